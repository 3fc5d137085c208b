//! What the fonts cover, and that their letters can be told apart.

use std::collections::HashMap;

use lcdtext::{Direction, charset, font, glass};
use lcdtext_fontgen::{Sheet, lookalikes};

use crate::{
    charsets::{chip_of, table},
    rig::{Rig, a00, panel, show, t123},
};

fn letters() -> impl Iterator<Item = char> {
    font::ALL.iter().flat_map(|font| font.characters()).filter(|&c| script(c).is_some())
}

fn script(character: char) -> Option<&'static str> {
    match character {
        _ if !character.is_alphabetic() => None,
        'A'..='z' | 'À'..='ʯ' | '\u{1E00}'..='\u{1EFF}' => Some("Latin"),
        'Ά'..='ώ' => Some("Greek"),
        'Ѐ'..='ԯ' => Some("Cyrillic"),
        'Ա'..='և' => Some("Armenian"),
        'ა'..='ჰ' => Some("Georgian"),
        '\u{5D0}'..='\u{5F2}' => Some("Hebrew"),
        'ァ'..='ヺ' => Some("katakana"),
        _ => None,
    }
}

#[test]
fn the_tables_hold_the_dots_of_their_sheets() {
    let names = [
        "latin",
        "cyrillic",
        "greek",
        "vietnamese",
        "latin-extra",
        "katakana",
        "symbols",
        "icons",
        "armenian",
        "georgian",
        "hebrew",
        "arabic",
    ];
    for (font, name) in font::ALL.iter().zip(names) {
        let sheet = Sheet::read(format!("charsets/fonts/{name}.glyphs")).unwrap();
        for (&character, dots) in sheet.glyphs() {
            assert_eq!(font.glyph(character).map(|glyph| glyph.rows()), Some(dots.to_5x8()));
            let short = sheet.short_forms().get(&character).map(|dots| dots.to_5x8());
            assert_eq!(font.short_form(character).map(|glyph| glyph.rows()), short);
        }
        let with_glyphs = ('\0'..'\u{20000}').filter(|&c| font.glyph(c).is_some());
        assert!(with_glyphs.eq(font.characters()));
    }
}

#[test]
fn whole_alphabets_are_covered() {
    let latin = (' '..='~').chain('¡'..='ſ').filter(|&c| c != '\u{AD}').chain("ȘșȚțƏə€“”".chars());
    assert_eq!(latin.filter(|&c| font::LATIN.glyph(c).is_none()).collect::<String>(), "");
    let others = ('Ạ'..='ỹ').chain('Ѐ'..='џ').chain('ά'..='ώ').chain('Α'..='Ρ').chain('Σ'..='Ω');
    let others = others.chain("ƠơƯưҐґӘәҒғҚқҢңӨөҰұҮүҺһẞẀẃƐɛƆɔ←↑→↓✓₽½⅓²⁴₂█".chars());
    let others = others.chain('Ա'..='Ֆ').chain('ա'..='և').chain('ა'..='ჰ');
    let others = others.chain('\u{5D0}'..='\u{5EA}').chain('\u{621}'..='\u{63A}');
    let others = others.chain('\u{640}'..='\u{64A}').chain('\u{FE80}'..='\u{FEFC}');
    let others = others.chain('\u{660}'..='\u{669}').chain('\u{6F0}'..='\u{6F9}');
    let missing = others.filter(|&c| font::ALL.iter().all(|font| font.glyph(c).is_none()));
    assert_eq!(missing.collect::<String>(), "");
}

/// Judged on the glass, where ROM letters and ours meet, in their seven-row and lowered forms too.
#[test]
fn no_two_letters_of_a_script_look_alike_nor_like_other_ascii() {
    let roms = charset::BUILT_IN
        .iter()
        .filter(|rom| table(rom).cells().iter().all(|cell| cell.dots.is_some()));
    let mut clashes = std::collections::BTreeSet::new();
    for module in roms.map(|rom| panel(chip_of(rom), glass::G16X2, rom)).chain([t123()]) {
        let mut rig = Rig::new(module.direction(Direction::LeftToRight));
        let mut seen: HashMap<[u8; 8], Vec<(char, bool)>> = HashMap::new();
        for character in ('!'..='~').filter(|&c| script(c).is_none()).chain(letters()) {
            assert_eq!(rig.show(&character.to_string()).inexact, []);
            let cell = rig.chip.snapshot().cells()[0];
            let alike = seen.entry(cell.dots().rows()).or_default();
            for &(other, is_other_ours) in alike.iter() {
                let must_differ = other.is_ascii() || script(other) == script(character);
                let is_our_doing = is_other_ours || cell.slot().is_some();
                let is_twin = lookalikes(other).contains(&character);
                if must_differ && is_our_doing && !is_twin {
                    clashes.insert(format!("{:?} {other}{character}", module.chip()));
                }
            }
            alike.push((character, cell.slot().is_some()));
        }
    }
    // These ROMs squeeze a letter into the very dots that we drew for another.
    let pcf2119 =
        "3З nח ÎĪ ÕŌ Ùù ÛŪ îĪ õŌ ûŪ ăǎ ĺľ".split(' ').map(|pair| format!("Pcf2119 {pair}"));
    let us2066 = "mო ãā şș".split(' ').map(|pair| format!("Us2066 {pair}"));
    assert_eq!(clashes, pcf2119.chain(us2066).collect());
}

#[test]
fn lookalikes_are_drawn_alike() {
    let glyph = |c| font::ALL.iter().find_map(|font| font.glyph(c));
    for letter in letters() {
        for &twin in lookalikes(letter) {
            assert_eq!(glyph(twin), glyph(letter), "{twin} and {letter}");
        }
    }
}

#[test]
fn glyphs_stand_on_the_baseline_of_the_rom() {
    for (rom, baseline) in [(&charset::HD44780_A00, 6), (&charset::HD44780_A02, 7)] {
        let (glass, _) = show(a00(glass::G16X2).charset(rom), "ačłŽж");
        for cell in &glass.cells()[..5] {
            assert_eq!(cell.dots().rows().iter().rposition(|&row| row != 0), Some(baseline));
        }
    }
}

#[test]
fn seven_row_glass_gets_the_short_form_of_a_tail() {
    let (glass, outcome) = show(t123(), "ę");
    assert_eq!(outcome.inexact, []);
    assert_eq!(Some(glass.cells()[0].dots()), font::LATIN.short_form('ę'));
}

#[test]
fn a_tail_with_no_short_form_is_reported() {
    const TAILED: font::Font = font::Font::new(&[('ę', font::Glyph::from_rows([4; 8]))]);
    assert_eq!(show(t123().fonts(&[&TAILED]), "ę").1.pairs(), [('ę', 'e')]);
}

#[test]
fn a_rom_letter_with_a_tail_is_not_used_on_seven_row_glass() {
    let (glass, outcome) = show(a00(glass::G16X2.seven_dot_rows()), "µ");
    assert_eq!(outcome.inexact, []);
    assert!(glass.cells()[0].slot().is_some());
}

#[test]
fn a_capital_differs_from_its_small_letter_by_three_dots_or_more() {
    let forms = |letter| {
        let font = font::ALL.iter().find(|font| font.glyph(letter).is_some())?;
        let glyph = font.glyph(letter)?;
        Some([glyph, font.short_form(letter).unwrap_or(glyph)])
    };
    let distance = |(one, other): (font::Glyph, font::Glyph)| -> u32 {
        one.rows().iter().zip(other.rows()).map(|(one, other)| (one ^ other).count_ones()).sum()
    };
    let reads_alike = |capital: &char| {
        let small = capital.to_lowercase().to_string().parse().ok().and_then(forms);
        let pairs = forms(*capital).into_iter().flatten().zip(small.into_iter().flatten());
        pairs.map(distance).any(|dots| dots < 3)
    };
    let capitals = letters().filter(|letter| letter.is_uppercase());
    assert_eq!(capitals.filter(reads_alike).collect::<String>(), "");
}
