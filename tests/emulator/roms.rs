//! ROM tables from the chip's side.

use lcdtext::{
    Chip, Module,
    charset::{self, Charset, Code, Family},
    emulator::{Evidence, Origin, Rom, RomCell, Snapshot},
    glass, module,
};

use crate::support::started;

fn show_code(charset: &'static Charset, chip: Chip, code: u8) -> Snapshot {
    let (emulator, mut chip) = started(&Module::<16>::new(chip, glass::G8X2, charset), 0x38);
    chip.data(&[code]).unwrap();
    emulator.snapshot()
}

#[test]
fn every_table_is_listed() {
    assert_eq!(Rom::built_in().len(), std::fs::read_dir("charsets/roms").unwrap().count());
    assert!(Rom::built_in().iter().all(|rom| !rom.title().is_empty() && !rom.source().is_empty()));
    let big = Rom::named("RA8816-big1").unwrap();
    assert_eq!((big.size(), big.family()), ((8, 16), Some(Family::Ra8816)));

    let h = Rom::named("pcf2116-c").unwrap().cell(0xC8).unwrap();
    assert_eq!((h.characters()[0], h.evidence()), ('H', Evidence::Figure));
    assert_eq!(h.dots(), Some(&[0x11, 0x11, 0x11, 0x1F, 0x11, 0x11, 0x11, 0x00][..]));
}

#[test]
fn every_code_shows_its_characters_and_every_character_has_such_a_code() {
    for &page in charset::BUILT_IN {
        let rom = Rom::named(page.name()).unwrap();
        let chip =
            if rom.family() == Some(Family::Pcf2116) { Chip::Pcf2116 } else { Chip::Hd44780 };
        for cell in rom.cells().iter().filter(|cell| cell.evidence() != Evidence::Unknown) {
            let glass = show_code(page, chip, cell.code());
            if let Some(dots) = cell.dots() {
                assert_eq!(glass.cells()[0].dots().rows(), dots);
            }
            for &character in cell.characters() {
                assert!(glass.shows(0, 0, character), "{} {character:?}", rom.name());
                let sent = rom.cell(page.code(character).unwrap()).unwrap();
                assert!(sent.characters().contains(&character), "{} {character:?}", rom.name());
            }
        }
    }
}

#[test]
fn unknown_dots_are_ours_and_unknown_codes_a_chequerboard() {
    let glass = show_code(&charset::PCF2116_G, Chip::Pcf2116, b'A');
    assert_eq!(glass.cells()[0].origin(), Origin::Font);
    assert_eq!(Some(glass.cells()[0].dots()), lcdtext::font::LATIN.glyph('A'));

    let glass = show_code(&charset::PCF2116_G, Chip::Pcf2116, 0xF0);
    assert_eq!(glass.cells()[0].origin(), Origin::Unknown);
    assert_eq!(glass.cells()[0].dots().rows()[..2], [0x15, 0x0A]);
    assert!(glass.rows()[0].starts_with('\u{FFFD}'));
}

#[test]
fn a_charset_of_ones_own_needs_no_rom() {
    static ODD: Charset = Charset::new("odd", &[Code::new(' ', 0x20), Code::run('A', 0x90, 3)]);
    let glass = show_code(&ODD, Chip::Hd44780, 0x91);
    assert_eq!(glass.rows()[0], "B       ");
    assert_eq!(glass.cells()[0].origin(), Origin::Font);
}

#[test]
fn a_rom_of_ones_own_gives_the_dots() {
    let dots = [0x04, 0x04, 0x1F, 0x04, 0x0A, 0x0A, 0x11, 0x00];
    let cells = [
        RomCell::new(0x41, Evidence::Observed, &['大']).with_dots(&dots),
        RomCell::new(0x20, Evidence::Observed, &[' ']),
    ];
    let (emulator, mut chip) = started(&module::LCD0802, 0x38);
    chip.data(b"AB").unwrap();
    let glass = emulator.with_rom(Rom::new("mine", cells)).snapshot();
    assert_eq!(glass.rows()[0], "大\u{FFFD}      ");
    assert_eq!((glass.cells()[0].dots().rows(), glass.cells()[0].origin()), (dots, Origin::Rom));
}

#[test]
fn the_u_umlaut_of_a00_stands_on_the_baseline_as_on_the_rw1063() {
    let glass = show_code(&charset::HD44780_A00, Chip::Hd44780, 0xF5);
    assert_eq!(glass.cells()[0].dots().rows(), [0x0A, 0x00, 0x11, 0x11, 0x11, 0x13, 0x0D, 0x00]);
}
