//! `--direction` and `--romanize`. Right-to-left rows are compared from the left of the glass.

use serde_json::Value;

use crate::run::{encode, list, with_text};

const SHALOM: &str = "\u{5E9}\u{5DC}\u{5D5}\u{5DD}";

fn rows(options: &str, text: &str) -> Vec<String> {
    let rows = with_text(&format!("preview {options}"), text).rows();
    rows.iter().map(|row| row.trim_end().into()).collect()
}

/// The column, the text and the cause of each inexact cell of a screen.
fn inexact(screen: &Value) -> Vec<(u64, &str, &str)> {
    let cells = list(&screen["inexact"]).iter();
    let cells = cells.map(|cell| (cell["column"].as_u64(), &cell["text"], &cell["cause"]));
    cells
        .map(|(x, text, cause)| (x.unwrap(), text.as_str().unwrap(), cause.as_str().unwrap()))
        .collect()
}

#[test]
fn hebrew_runs_from_the_right_on_every_kind_of_chip() {
    let reversed = String::from_iter(SHALOM.chars().rev());
    for display in ["lcd1602", "ra8816:16x2", "st7920:16x4"] {
        let row = |options| {
            rows(&format!("-d {display} --strict {options}"), &format!("{SHALOM} 12!")).remove(0)
        };
        assert_eq!(row(""), format!("        !12 {reversed}"));
        assert_eq!(row("--align left"), format!("!12 {reversed}"));
        assert_eq!(row("--direction ltr"), format!("12 {reversed}!"));
    }
    assert_eq!(rows("-d lcd0802 --direction rtl", "ok!")[0], "     !ok");
}

#[test]
fn each_dropped_point_is_reported_with_its_own_letter() {
    let [first, second] = ["\u{5D1}\u{5B8}", "\u{5D1}\u{5B4}"];
    let stream = encode("-d lcd0802", &format!("{first} 1 {second}"));
    assert_eq!(inexact(&stream["screens"][0]), [(3, second, "cluster"), (7, first, "cluster")]);
}

#[test]
fn a_joined_form_that_unicode_lacks_is_drawn_half_width_on_the_ra8816() {
    // Two Pashto letters, of which the first joins the second.
    let stream = encode("-d ra8816:2x2 --wrap none", "\u{69A}\u{69A}");
    assert_eq!(list(&stream["screens"][0]["clipped"]).len(), 0);
}

#[test]
fn a_spelt_word_is_reported_in_each_of_its_cells() {
    let stream = encode("-d lcd1602 --romanize", "Čaj दिल 茶");
    let words = [(4..7, "दिल"), (8..11, "茶")].into_iter();
    let expected = words.flat_map(|(columns, word)| columns.map(move |x| (x, word, "romanized")));
    assert_eq!(inexact(&stream["screens"][0]), Vec::from_iter(expected));
    assert_eq!(rows("-d lcd1602 --romanize", "Čaj दिल 茶")[0], "Čaj dil Cha");
    assert_eq!(with_text("encode -d lcd1602 --romanize --strict", "茶").status, 1);
}

#[test]
fn the_ra8816_keeps_the_chinese_that_it_has() {
    assert_eq!(rows("-d ra8816:16x2 --romanize --strict", "北京")[0], "北京");
}

#[test]
fn what_is_cut_off_is_reported_as_it_was_typed() {
    let stream = encode("-d lcd0802 --romanize", "北京上海深圳");
    assert_eq!(stream["screens"][0]["clipped"][0]["text"], "深圳");
}

#[test]
fn pages_lose_no_letter_of_a_spelling_that_is_longer_than_one() {
    let text = format!("{} {}", "भारत".repeat(5), "茶 ".repeat(1500));
    let stream = with_text("encode -d lcd0802 --format json --romanize --page", &text).done();
    let stream: Value = serde_json::from_str(&stream.stdout).unwrap();
    let cells = list(&stream["screens"]).iter().flat_map(|screen| list(&screen["inexact"]));
    let shown = String::from_iter(cells.map(|cell| cell["shown"].as_str().unwrap()));
    assert_eq!(shown, format!("{}bharat{}", "bharata".repeat(4), "Cha".repeat(1500)));
}

#[test]
fn no_word_changes_while_a_marquee_scrolls() {
    let stream = encode("-d lcd0802 --romanize --marquee", "Track 12: 月亮");
    let screens = list(&stream["screens"]);
    assert_eq!(screens.len(), "Track 12: YueLiang".len() + 3 + 3);
    assert!(screens.iter().flat_map(inexact).all(|(.., cause)| cause == "romanized"));
}
