//! How a snapshot reads the glass.

use lcdtext::{
    Lcd, Module,
    bus::{Pcf8574, PinMap},
    charset,
    emulator::{Emulator, Snapshot},
    font::{self, Font, Glyph},
    module,
};

use crate::support::{send, started, text};

const FLAG: [u8; 8] = [0x1F, 0x1E, 0x1C, 0x10, 0x10, 0x10, 0x10, 0x00];
const TAILED: [u8; 8] = [0x00, 0x1B, 0x11, 0x1B, 0x02, 0x02, 0x04, 0x08];
const SHORT: [u8; 8] = [0x00, 0x1B, 0x11, 0x1B, 0x02, 0x04, 0x08, 0x00];
const MINE: Font = Font::new(&[('⚑', Glyph::from_rows(FLAG)), ('ȹ', Glyph::from_rows(TAILED))])
    .short_forms(&[('ȹ', Glyph::from_rows(SHORT))]);

/// The glass with these dots in the first cell that the chip drives.
fn with_glyph<const N: usize>(module: Module<N>, dots: [u8; 8]) -> Snapshot {
    let (emulator, mut chip) = started(&module.fonts(&[&MINE]), 0x3C);
    send(&mut chip, &[0x40]);
    chip.data(&dots).unwrap();
    send(&mut chip, &[0x80]);
    chip.data(&[0]).unwrap();
    emulator.snapshot()
}

fn lowered(mut dots: [u8; 8]) -> [u8; 8] {
    dots.rotate_right(1);
    dots
}

#[test]
fn a_rom_code_serves_its_look_alikes() {
    let (emulator, mut chip) = started(&module::LCD1602, 0x38);
    chip.data(b"P").unwrap();
    let glass = emulator.snapshot();
    assert!("PРΡ".chars().all(|character| glass.shows(0, 0, character)));
    assert!(!"pRB ".chars().any(|character| glass.shows(0, 0, character)));
    assert!(!glass.shows(16, 0, ' ') && !glass.shows(0, 2, ' '));
}

#[test]
fn glyphs_are_recognised_by_their_dots() {
    assert!(with_glyph(module::LCD1602, FLAG).rows()[0].starts_with("⚑ "));
    assert!(with_glyph(module::LCD1602, SHORT).shows(0, 0, 'ȹ'));
    let rom_t = [0x1F, 0x04, 0x04, 0x04, 0x04, 0x04, 0x04, 0x00];
    assert!(with_glyph(module::LCD1602, rom_t).shows(0, 0, 'T'));

    let off_the_baseline = with_glyph(module::LCD1602, lowered(FLAG));
    assert!(off_the_baseline.rows()[0].starts_with('\u{FFFD}'));
    assert!(!off_the_baseline.shows(0, 0, '⚑'));
}

#[test]
fn a_low_baseline_moves_glyphs_down() {
    let low = module::LCD1602.charset(&charset::HD44780_A02);
    assert!(with_glyph(low, lowered(FLAG)).shows(0, 0, '⚑'));
    assert!(with_glyph(low, lowered(SHORT)).shows(0, 0, 'ȹ'));
    assert!(!with_glyph(low, FLAG).shows(0, 0, '⚑'));
}

#[test]
fn seven_row_glass_cuts_the_tail_and_the_cursor() {
    let cut = with_glyph(module::EA_T123, TAILED);
    assert_eq!(cut.cells()[0].dots().rows()[6..], [0x04, 0x00]);
    assert!(!cut.shows(0, 0, 'ȹ'));
    assert!(with_glyph(module::EA_T123, SHORT).shows(0, 0, 'ȹ'));

    let (emulator, mut chip) = started(&module::EA_T123, 0x2E);
    let without_cursor = emulator.snapshot().frame();
    send(&mut chip, &[0x0E]);
    assert_eq!(emulator.snapshot().frame(), without_cursor);
    assert_eq!((without_cursor.width(), without_cursor.height()), (60, 21));
}

#[test]
fn upside_down_glass_is_read_from_the_other_corner() {
    let turned_flag = [0x01, 0x01, 0x01, 0x01, 0x07, 0x0F, 0x1F, 0x00];
    assert!(with_glyph(module::LCD1602.upside_down(), turned_flag).shows(15, 1, '⚑'));
    assert!(with_glyph(module::EA_T123.upside_down(), turned_flag).shows(11, 2, '⚑'));
    let low = module::LCD1602.charset(&charset::HD44780_A02).upside_down();
    assert!(with_glyph(low, lowered(turned_flag)).shows(15, 1, '⚑'));
    assert!(!with_glyph(low, turned_flag).shows(15, 1, '⚑'));

    let (emulator, mut chip) = started(&module::LCD0802.upside_down(), 0x38);
    chip.data(b"NH(6").unwrap();
    assert_eq!(text(&emulator), ["", "    9)HN"]);
    assert!(!emulator.snapshot().shows(4, 1, '6'));
}

#[test]
fn exact_characters_are_recognised_on_every_rom_either_way_up() {
    let characters: Vec<char> = font::ALL.iter().flat_map(|font| font.characters()).collect();
    let modules = charset::BUILT_IN.iter().flat_map(|&rom| {
        let module = |chip, glass| Module::<48>::new(chip, glass, rom).fonts(font::ALL);
        let (hd44780, t123) = (module::LCD1602, module::EA_T123);
        [module(hd44780.chip(), hd44780.glass()), module(t123.chip(), t123.glass())]
    });
    let modules = modules.filter(|m| m.check().is_ok()).flat_map(|m| [m, m.upside_down()]);
    for (index, module) in modules.enumerate() {
        let emulator = Emulator::new(&module);
        let backpack = Pcf8574::new(emulator.pcf8574(0x27, PinMap::YWROBOT), 0x27);
        let mut lcd = Lcd::new(module, backpack, emulator.delay());
        // Each module takes a different fifth of the characters, less the soft hyphen.
        for &character in characters.iter().skip(index % 5).step_by(5).filter(|&&c| c != '\u{AD}') {
            lcd.row(0).print(character.encode_utf8(&mut [0; 4]));
            let is_exact = lcd.flush().unwrap().is_exact();
            let glass = emulator.snapshot();
            let takes_one_cell = glass.shows(1, 0, ' ');
            let is_fine = !is_exact || !takes_one_cell || glass.shows(0, 0, character);
            assert!(is_fine, "{character:?} on {:?}{glass:?}", module.chip());
        }
    }
}

#[test]
fn a_failure_prints_text_and_dot_art() {
    let (emulator, mut chip) = started(&module::LCD0802, 0x38);
    send(&mut chip, &[0x0F]);
    chip.data(b"T").unwrap();
    let printed = format!("{:?}", emulator.snapshot());
    let lines: Vec<_> = printed.lines().map(|line| &line[..line.len().min(11)]).collect();
    assert_eq!(lines[1..5], ["|T       |", "|        |", "##### +++++", "..#.. +++++"]);
    assert_eq!(lines[10], "..... #####");
}
