//! Arabic letters take the forms that Unicode's joining types and decompositions give them.

use fastrand::Rng;
use lcdtext::{Cause, Direction, Module, font, module::*};
use unicode_joining_type::{JoiningType, get_joining_type};
use unicode_normalization::UnicodeNormalization;

use crate::glass::{Bench, show};

/// Without the font, the report names the form in every cell.
const FONTLESS: Module<32> = LCD1602.direction(Direction::RightToLeft);
const PANEL: Module<32> = FONTLESS.fonts(&[&font::ARABIC]);

const ALEF: char = '\u{627}';
const BEH: char = '\u{628}';
const LAM: char = '\u{644}';
const FATHA: char = '\u{64E}';

/// In reading order. The text comes a character at a time.
fn forms(bench: &mut Bench<32>, text: &[char]) -> Vec<char> {
    let mut row = bench.lcd.row(0);
    text.iter().for_each(|character| write!(row, "{character}").unwrap());
    bench.flush().inexact.iter().rev().map(|cell| cell.text).collect()
}

/// Unicode lists the forms of a letter in the order isolated, final, initial, medial.
fn presentation_forms(letter: char) -> Vec<char> {
    let blocks = ('\u{FE80}'..='\u{FEF4}').chain('\u{FB50}'..='\u{FBFF}');
    blocks.filter(|form| form.nfkd().eq(letter.nfkd())).collect()
}

fn joins(previous: Option<&char>, next: Option<&char>) -> bool {
    use JoiningType::*;
    let [previous, next] = [previous, next].map(|side| side.copied().map(get_joining_type));
    matches!(previous, Some(DualJoining | JoinCausing))
        && matches!(next, Some(DualJoining | JoinCausing | RightJoining))
}

#[test]
fn every_letter_joins_its_neighbours_as_its_type_says() {
    let (mut bench, beh) = (Bench::new(FONTLESS), presentation_forms(BEH));
    let letters = ('\u{620}'..='\u{6FF}').chain('\u{750}'..='\u{77F}');
    for letter in
        letters.filter(|c| c.is_alphabetic() && get_joining_type(*c) != JoiningType::Transparent)
    {
        let shown = forms(&mut bench, &[BEH, letter, BEH]);
        let before = if joins(Some(&BEH), Some(&letter)) { beh[2] } else { beh[0] };
        let after = if joins(Some(&letter), Some(&BEH)) { beh[1] } else { beh[0] };
        assert_eq!((shown[0], shown[2]), (before, after), "{letter:?}");
    }
}

#[test]
fn random_words_take_their_presentation_forms() {
    let (mut rng, mut bench) = (Rng::with_seed(1), Bench::new(FONTLESS));
    let letters = Vec::from_iter(('\u{621}'..='\u{6D3}').filter(|&letter| {
        get_joining_type(letter) != JoiningType::Transparent
            && letter != '\u{677}'
            && presentation_forms(letter).len() > 1
    }));
    let others = [' ', FATHA, '\u{200C}', '\u{200D}', '\u{640}', '\u{200F}'];
    for _ in 0..300 {
        let mut text = vec![BEH];
        for _ in 0..rng.usize(..12) {
            let pool = if rng.u8(..4) == 0 { &others[..] } else { &letters };
            let next = *rng.choice(pool).unwrap();
            // Lam is left to the next test, and a mark needs a letter to sit on.
            if next != LAM && (next != FATHA || text.last().unwrap().is_alphabetic()) {
                text.push(next);
            }
        }
        let mut joining = text.clone();
        joining.retain(|&character| get_joining_type(character) != JoiningType::Transparent);
        let expected =
            joining.iter().enumerate().filter(|(_, c)| c.is_alphabetic()).map(|(at, letter)| {
                let before = joins(joining.get(at.wrapping_sub(1)), Some(letter));
                let after = joins(Some(letter), joining.get(at + 1));
                let form = usize::from(before) + 2 * usize::from(after);
                *presentation_forms(*letter).get(form).unwrap_or(letter)
            });
        assert_eq!(forms(&mut bench, &text), Vec::from_iter(expected), "{text:?}");
    }
}

#[test]
fn lam_and_alef_share_a_cell() {
    let mut bench = Bench::new(FONTLESS);
    assert_eq!(forms(&mut bench, &[LAM, ALEF, BEH]), ['\u{FEFB}', '\u{FE8F}']);
    assert_eq!(forms(&mut bench, &[BEH, LAM, FATHA, '\u{622}']), ['\u{FE91}', '\u{FEF6}']);
    assert_eq!(forms(&mut bench, &[LAM, '\u{200C}', ALEF]), ['\u{FEDD}', '\u{FE8D}']);
    assert_eq!(bench.lcd.row(0).measure(&String::from_iter([BEH, LAM, ALEF])).columns, 2);
}

#[test]
fn a_hamza_typed_apart_makes_the_same_letter() {
    let mut bench = Bench::new(FONTLESS);
    for letter in ('\u{621}'..='\u{6D3}').filter(|letter| letter.nfd().count() == 2) {
        let text = [LAM, letter, BEH];
        let apart = Vec::from_iter(text.into_iter().nfd());
        assert_eq!(forms(&mut bench, &apart), forms(&mut bench, &text));
    }
}

#[test]
fn presentation_forms_are_shown_as_they_are() {
    let text = ['\u{FE92}', '\u{FE8F}', '\u{FE8F}', '\u{FEDF}', '\u{FE8E}'];
    assert_eq!(forms(&mut Bench::new(FONTLESS), &text), text);
}

#[test]
fn a_vowel_mark_is_dropped_and_reported() {
    let [marked, bare] = [&[BEH, FATHA, BEH][..], &[BEH, BEH]]
        .map(|text| show(PANEL, |mut screen| screen.print(&String::from_iter(text))));
    assert_eq!(marked.dots(0..16, 0..1), bare.dots(0..16, 0..1));
    assert_eq!(
        Vec::from_iter(marked.inexact.iter().map(|c| (c.column, c.cause))),
        [(15, Cause::Cluster)]
    );
}

#[test]
fn a_word_that_is_cut_off_stays_joined() {
    let glass =
        show(FONTLESS, |screen| screen.row(0).columns(..2).print(&String::from_iter([BEH; 3])));
    assert_eq!(
        Vec::from_iter(glass.inexact.iter().map(|cell| cell.text)),
        ['\u{FE92}', '\u{FE91}']
    );
}

#[test]
fn the_font_has_every_form_of_its_letters() {
    let mut bench = Bench::new(PANEL);
    for letter in
        ('\u{621}'..='\u{6D5}').filter(|&c| c.is_alphabetic() && font::ARABIC.glyph(c).is_some())
    {
        bench.lcd.row(0).print(&format!("{letter} {letter}{letter}{letter} {BEH}{letter}"));
        let glass = bench.flush();
        assert!(glass.is_exact(), "{letter:?}: {:?}", glass.inexact);
        if get_joining_type(letter) == JoiningType::DualJoining {
            let joining_row =
                |column| glass.dots(column..column + 1, 0..1).lines().nth(4).map(String::from);
            assert!(joining_row(13).unwrap().starts_with('#'), "{letter:?} reaches no neighbour");
        }
    }
}
