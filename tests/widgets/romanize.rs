//! Words that a screen cannot show are spelt in Latin letters, and reported.

use fastrand::Rng;
use lcdtext::{
    Cause, Direction, Module, Policy, Region, Romanizer, font, module::*, widget::Marquee,
};

use crate::glass::{Bench, Glass};

const PANEL: Module<32> = LCD1602.fonts(font::ALL).direction(Direction::Auto);

fn drawn(module: Module<32>, text: &str, bytes: usize, draw: fn(Region<'_>, &str)) -> Glass {
    let (mut bench, mut buffer) = (Bench::new(module), vec![0; bytes]);
    let mut text = Romanizer::new(text, &mut buffer);
    loop {
        draw(bench.lcd.screen(), text.text());
        if !text.revise(&bench.lcd.plan().unwrap()) {
            return bench.flush();
        }
    }
}

fn show(module: Module<32>, text: &str) -> Glass {
    drawn(module, text, 2048, |mut screen, text| screen.print(text))
}

fn rows(glass: &Glass) -> Vec<&str> {
    glass.rows.iter().map(|row| row.trim()).collect()
}

#[test]
fn only_the_word_without_glyphs_is_spelt_and_each_of_its_letters_is_reported() {
    let glass = show(PANEL, "Čaj 茶 5 min");
    assert_eq!(rows(&glass), ["Čaj Cha 5 min", ""]);
    let reported = Vec::from_iter(glass.inexact.iter().map(|c| (c.column, c.shown, c.cause)));
    assert_eq!(reported, [(4, 'C'), (5, 'h'), (6, 'a')].map(|(x, c)| (x, c, Cause::Romanized)));
}

#[test]
fn well_known_names_get_their_usual_spelling() {
    for (name, spelling) in [
        ("北京", "BeiJing"),
        ("서울", "seoul"),
        ("사랑", "sarang"),
        ("भारत", "bharat"),
        ("नमस्ते", "namaste"),
        ("ಕನ್ನಡ", "kannada"),
        ("ไก่", "kai"),
        ("Москва", "Moskva"),
        ("باب", "bab"),
    ] {
        assert_eq!(rows(&show(LCD1602, name))[0], spelling);
    }
}

#[test]
fn chinese_wraps_between_syllables() {
    assert_eq!(rows(&show(PANEL, "月亮代表我的心")), ["YueLiangDaiBiao", "WoDeXin"]);
}

#[test]
fn a_word_that_gets_no_slots_is_spelt_and_the_others_stay() {
    let glass = show(PANEL, "გზა ზღვა\nფულწრე");
    assert_eq!(rows(&glass), ["გზა ზღვა", "pults're"]);
    assert!(glass.inexact.iter().all(|cell| (cell.row, cell.cause) == (1, Cause::Romanized)));
}

#[test]
fn lost_accents_and_capitals_are_no_reason() {
    for text in ["Příliš žluťoučký\nkůň úpěl ďábel ó", "Температура воды\nНагрев включён"]
    {
        let glass = show(PANEL, text);
        assert!(!glass.inexact.is_empty());
        assert!(glass.inexact.iter().all(|cell| cell.cause == Cause::Slots), "{text}");
    }
}

#[test]
fn under_the_exact_policy_a_spelling_replaces_the_mark() {
    let glass = show(PANEL.policy(Policy::Exact), "ąćęłńśźż kůň");
    assert_eq!(rows(&glass)[0], "ąćęłńśźż kun");
}

#[test]
fn what_has_no_spelling_keeps_its_mark() {
    assert_eq!(rows(&show(PANEL, "🦀 \u{E123} 茶"))[0], "? ? Cha");
}

#[test]
fn a_marquee_scrolls_the_spelling() {
    let draw: fn(Region<'_>, &str) =
        |screen, text| screen.row(0).draw(Marquee::new(text, 3).pause(0));
    assert_eq!(rows(&drawn(PANEL, "月亮代表我的心", 512, draw))[0], "LiangDaiBiaoWoDe");
}

#[test]
fn a_short_buffer_spells_the_words_that_fit() {
    let print: fn(Region<'_>, &str) = |mut screen, text| screen.print(text);
    let shown = |bytes| drawn(PANEL, "茶 茶", bytes, print).rows.remove(0);
    assert_eq!(
        [0, 14 + 8 * 3, 14 + 8 * 6].map(shown).each_ref().map(|row| row.trim()),
        ["? ?", "Cha ?", "Cha Cha"]
    );
}

#[test]
fn no_mark_is_left_among_random_words_of_many_scripts() {
    let alphabets =
        ['а'..='я', 'ա'..='ֆ', 'ა'..='ჰ', '\u{5D0}'..='\u{5EA}', '\u{627}'..='\u{63A}', 'क'..='ह'];
    let mut rng = Rng::with_seed(1);
    for _ in 0..150 {
        let words = (0..rng.usize(1..8)).map(|_| {
            let letters = rng.choice(&alphabets).unwrap();
            String::from_iter((0..rng.usize(1..7)).map(|_| rng.char(letters.clone())))
        });
        let text = Vec::from_iter(words).join(" ");
        assert!(!show(PANEL, &text).rows.concat().contains('?'), "{text}");
    }
}
