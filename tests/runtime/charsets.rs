//! Every code of every table, in both directions. The expected values are the charset files' lines.

use lcdtext::{
    Cause, Chip, Module,
    charset::{self, Charset},
    glass,
};
use lcdtext_fontgen::{Evidence, lookalikes};

use crate::rig::Rig;

/// The tables of the RA8816, which are not 5x8.
const WIDE_ROMS: usize = 3;

pub fn table(charset: &Charset) -> lcdtext_fontgen::Charset {
    lcdtext_fontgen::Charset::read(format!("charsets/roms/{}.charset", charset.name())).unwrap()
}

pub fn chip_of(charset: &Charset) -> Chip {
    if charset.name().starts_with("pcf") { Chip::Pcf2116 } else { Chip::Hd44780 }
}

#[test]
fn each_listed_character_reaches_the_glass_as_its_lowest_code() {
    assert_eq!(charset::ALL.len(), std::fs::read_dir("charsets/roms").unwrap().count() - WIDE_ROMS);
    for &charset in charset::ALL {
        let table = table(charset);
        let mut rig = Rig::new(Module::new(chip_of(charset), glass::G24X2, charset).fonts(&[]));
        for &character in table.cells().iter().flat_map(|cell| &cell.characters) {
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
    for &charset in charset::ALL {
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
