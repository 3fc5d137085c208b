//! From Unicode as people write it to cells.

use lcdtext::{Cause, Lcd, Module, charset, font, glass, module};
use unicode_normalization::UnicodeNormalization;

use crate::rig::{Outcome, a00, assert_reads, show, t123};

#[track_caller]
fn reads(text: &str, rows: &[&str]) -> Outcome {
    let (glass, outcome) = show(a00(glass::G20X4), text);
    assert_reads(&glass, rows);
    outcome
}

#[track_caller]
fn reads_exactly_from_rom(text: &str, rows: &[&str]) {
    assert_eq!(reads(text, rows), Outcome { inexact: vec![], fits: true, slots_needed: 0 });
}

#[test]
fn a_degree_sign_is_a_degree_sign() {
    let (glass, _) = show(a00(glass::G16X2), "25°C");
    assert_eq!(glass.cells()[..4].iter().map(|cell| cell.code()).collect::<Vec<_>>(), b"25\xDFC");
}

#[test]
fn identical_shapes_take_no_slot() {
    reads_exactly_from_rom("РЕСТОРАН ΚΑΤΩ сера", &["PECTOPAH KATΩ cepa"]);
}

/// With no ROM and no font, the report names the character in each cell.
fn cells_of(text: &str) -> Vec<(char, Cause)> {
    static EMPTY: charset::Charset = charset::Charset::new("empty", &[]);
    const BARE: Module<16> = module::LCD0802.charset(&EMPTY).fonts(&[]);
    let mut lcd = Lcd::new(BARE, (), ());
    lcd.screen().print(text);
    lcd.plan().unwrap().inexact().map(|cell| (cell.text, cell.cause)).collect()
}

#[test]
fn decomposed_text_equals_composed_for_every_letter() {
    let letters = ('À'..='ɏ').chain('Ά'..='ώ').chain('Ѐ'..='ӿ').chain('Ḁ'..='ỿ').chain(['≠']);
    for letter in letters.filter(|letter| letter.to_string().nfc().eq([*letter])) {
        let decomposed: String = letter.to_string().nfd().collect();
        assert_eq!(cells_of(&decomposed), [(letter, Cause::Missing)]);
    }
}

#[test]
fn a_letter_and_a_mark_never_become_a_letter_that_unicode_does_not_make_of_them() {
    for base in ['\0'].into_iter().chain('A'..='z').chain('À'..='ſ').chain('Ѐ'..='џ') {
        for mark in '\u{300}'..='\u{338}' {
            let text = String::from_iter([base, mark]);
            match cells_of(&text)[..] {
                [(kept, Cause::Cluster)] => assert_eq!(kept, base),
                [(letter, _)] => assert!(letter.to_string().nfd().eq(text.nfd()), "{text:?}"),
                _ => panic!("{text:?} is not one cell"),
            }
        }
    }
}

#[test]
fn vietnamese_marks_may_come_in_any_order() {
    assert_eq!(
        reads("ê\u{323} e\u{302}\u{323} ọ\u{31B} a\u{306}\u{301}", &["ệ ệ ợ ắ"]).inexact,
        []
    );
}

#[test]
fn a_letter_with_no_glyph_loses_its_accents() {
    let (_, outcome) = show(a00(glass::G16X2).fonts(&[&font::LATIN]), "ếṩ");
    assert_eq!(outcome.pairs(), [('ế', 'ê'), ('ṩ', 's')]);
    assert!(outcome.inexact.iter().all(|cell| cell.cause == Cause::Missing));
}

#[test]
fn a_struck_out_sign_never_becomes_its_opposite() {
    assert_eq!(show(a00(glass::G16X2).fonts(&[]), "≠").1.pairs(), [('≠', '?')]);
}

#[test]
fn a_cluster_takes_one_cell_and_is_reported() {
    let outcome = reads("q\u{303}|👨‍👩‍👧|🇨🇿🇸🇰|👍🏽|", &["q|?|??|?|"]);
    let columns: Vec<_> = outcome.inexact.iter().map(|cell| (cell.column, cell.cause)).collect();
    assert_eq!(columns, [0, 2, 4, 5, 7].map(|column| (column, Cause::Cluster)));
}

#[test]
fn katakana_of_either_width_uses_the_rom() {
    for text in ["ガスパン", "ｶﾞｽﾊﾟﾝ", "カ\u{3099}スハ\u{309A}ン"] {
        let (glass, outcome) = show(a00(glass::G16X2), text);
        let codes: Vec<_> = glass.cells()[..6].iter().map(|cell| cell.code()).collect();
        assert_eq!((codes, outcome.inexact), (vec![0xB6, 0xDE, 0xBD, 0xCA, 0xDF, 0xDD], vec![]));
    }
}

#[test]
fn every_voiced_kana_splits_as_unicode_says() {
    for kana in ('ぁ'..='ゖ').chain('ァ'..='ヺ') {
        let decomposed: String = kana.to_string().nfd().collect();
        assert_eq!(show(a00(glass::G8X2), &kana.to_string()), show(a00(glass::G8X2), &decomposed));
    }
}

#[test]
fn hiragana_falls_back_to_katakana() {
    assert_eq!(reads("すぐ", &["スク゛"]).pairs(), [('す', 'ス'), ('く', 'ク')]);
}

#[test]
fn katakana_is_drawn_for_a_rom_that_lacks_it() {
    let (glass, outcome) = show(t123(), "メニューｶ");
    assert_reads(&glass, &["メニューカ"]);
    assert_eq!(outcome.inexact, []);
}

#[test]
fn full_width_ascii_and_typographic_spaces_and_dashes_use_the_rom() {
    reads_exactly_from_rom("ＡＢ１２！\u{3000}x", &["AB12! x"]);
    reads_exactly_from_rom("1\u{A0}2\u{2009}3\u{202F}4 a–b—c −5 l’a", &["1 2 3 4 a-b-c -5 l'a"]);
}

#[test]
fn line_ends_tabs_and_invisible_characters() {
    reads_exactly_from_rom("a\r\nb\rc\u{2028}d\n", &["a", "b", "c", "d"]);
    reads_exactly_from_rom("a\tb\tc\nabcd\te", &["a   b   c", "abcd    e"]);
    reads_exactly_from_rom("\u{FEFF}a\u{200B}b\u{200D}c\u{AD}d\u{202E}e\u{FE0F}", &["abcde"]);
}

#[test]
fn control_characters_never_reach_the_chip() {
    let controls = ('\0'..='\u{8}').chain('\u{E}'..='\u{1F}').chain('\u{7F}'..='\u{84}');
    for control in controls {
        assert_eq!(reads(&format!("ž{control}b"), &["ž?b"]).pairs(), [(control, '?')]);
    }
}
