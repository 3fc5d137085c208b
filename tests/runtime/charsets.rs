//! Every code of every table, in both directions. The expected values are the charset files' lines.

use lcdtext::{
    Cause, Chip,
    charset::{self, Charset},
    glass,
};
use lcdtext_fontgen::{Evidence, Size, lookalikes};

use crate::rig::{Rig, panel};

pub fn table(charset: &Charset) -> lcdtext_fontgen::Charset {
    lcdtext_fontgen::Charset::read(format!("charsets/roms/{}.charset", charset.name())).unwrap()
}

pub fn chip_of(charset: &Charset) -> Chip {
    match charset.name().split('-').next() {
        Some("pcf2116") => Chip::Pcf2116,
        Some("pcf2119") => Chip::Pcf2119,
        Some("st7032") => Chip::St7032,
        Some("us2066") => Chip::Us2066,
        Some("ws0010") => Chip::Ws0010,
        _ => Chip::Hd44780,
    }
}

#[test]
fn each_listed_character_reaches_the_glass_as_its_lowest_code() {
    let files = std::fs::read_dir("charsets/roms").unwrap();
    let sizes =
        files.map(|file| lcdtext_fontgen::Charset::read(file.unwrap().path()).unwrap().size());
    assert_eq!(charset::BUILT_IN.len(), sizes.filter(|&size| size == Size::Dots5x8).count());
    for &charset in charset::BUILT_IN {
        let table = table(charset);
        let mut rig = Rig::new(
            panel(chip_of(charset), glass::G16X2, charset)
                .fonts(&[])
                .direction(lcdtext::Direction::LeftToRight),
        );
        for &character in table.cells().iter().flat_map(|cell| &cell.characters) {
            // A soft hyphen is only a place to break a line.
            if character == '\u{AD}' {
                continue;
            }
            // A no-break space is laid out as a space.
            let character = if character.is_whitespace() { ' ' } else { character };
            let lowest = table.cells().iter().find(|cell| cell.characters.contains(&character));
            let is_guess = lowest.unwrap().evidence == Evidence::Inferred && !character.is_ascii();
            let inexact = rig.show(&character.to_string()).inexact;
            let causes = Vec::from_iter(inexact.iter().map(|cell| cell.cause));
            assert_eq!(causes, Vec::from_iter(is_guess.then_some(Cause::Inferred)));
            let sent = rig.chip.snapshot().cells()[0].code();
            assert_eq!(sent, lowest.unwrap().code, "{character} in {}", charset.name());
        }
    }
}

#[test]
fn each_code_is_given_only_for_what_its_cell_shows() {
    for &charset in charset::BUILT_IN {
        let table = table(charset);
        for (character, code) in ('\0'..'\u{20000}').filter_map(|c| Some((c, charset.code(c)?))) {
            let cell = table.cells().iter().find(|cell| cell.code == code).unwrap();
            let is_served =
                |&listed: &char| listed == character || lookalikes(listed).contains(&character);
            assert!(cell.characters.iter().any(is_served), "{character} in {}", charset.name());
            assert_ne!(cell.evidence, Evidence::Unknown);
        }
    }
}

#[test]
fn ascii_goes_through_the_table() {
    assert_eq!(
        ['\\', '~', '¥', '→'].map(|c| charset::HD44780_A00.code(c)),
        [None, None, Some(0x5C), Some(0x7E)]
    );
    assert_eq!(['{', '|', '}'].map(|c| charset::RW1063_CYRILLIC.code(c)), [None; 3]);
    assert_eq!(
        ['A', '$', '@'].map(|c| charset::PCF2116_C.code(c)),
        [Some(0xC1), Some(0x82), Some(0x80)]
    );
    assert_eq!(charset::PCF2116_G.code('#'), None);
}
