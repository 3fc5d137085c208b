//! Screens and the layout options, read off the terminal preview.

use crate::run::{encode, list, with_text};

fn glass(options: &str, text: &str) -> Vec<String> {
    with_text(&format!("preview -d lcd0802 {options}"), text).rows()
}

#[test]
fn a_final_line_feed_or_form_feed_adds_no_screen() {
    let cases = [
        ("", 1),
        ("\n", 1),
        ("\x0C", 1),
        ("a\x0C", 1),
        ("a\n\x0C\n", 1),
        ("a\x0Cb\n", 2),
        ("a\x0C\x0C", 2),
    ];
    for (text, screens) in cases {
        assert_eq!(
            list(&encode("-d lcd0802 --strict", text)["screens"]).len(),
            screens,
            "{text:?}"
        );
    }
    assert_eq!(glass("--strict", "a\nb\n"), ["a       ", "b       "]);
}

#[test]
fn wrap_align_and_ellipsis() {
    assert_eq!(glass("", "one two three"), ["one two ", "three   "]);
    assert_eq!(glass("--wrap NONE", "one two three"), ["one two ", "        "]);
    assert_eq!(glass("--align right", "one\ntwo"), ["     one", "     two"]);
    assert_eq!(glass("--align centre", "1234"), ["  1234  ", "        "]);
    assert_eq!(glass("--wrap none --ellipsis", "123456789"), ["1234567…", "        "]);
}

#[test]
fn paging_loses_nothing() {
    let pages = glass("--page --strict", "one two three four five\x0Csix");
    assert_eq!(pages, ["one two ", "three   ", "four    ", "five    ", "six     ", "        "]);
}

#[test]
fn a_page_ends_early_to_stay_exact() {
    assert_eq!(
        glass("--page --strict", "ąćęłńóśź ż"),
        ["ąćęłńóśź", "        ", "ż       ", "        "]
    );
}

#[test]
fn a_marquee_scrolls_long_lines_and_leaves_short_ones() {
    let rows = glass("--marquee --strict", "123456789\nstill");
    let mut top = Vec::from_iter(rows.iter().step_by(2));
    top.dedup();
    assert_eq!(top[..3], ["12345678", "23456789", "3456789 "]);
    assert_eq!(top[top.len() - 1], " 1234567");
    assert!(rows.iter().skip(1).step_by(2).all(|row| row == "still   "));
    assert_eq!(with_text("encode -d lcd0802 --marquee --strict", "a\nb\nlost").status, 1);
}

#[test]
fn the_rotated_ea_t123_uses_its_turned_letters() {
    let stream = encode("-d ea-t123 --bus none --rotate 180", "AB 12");
    let is_cgram =
        |step: &serde_json::Value| matches!(step["instruction"].as_u64(), Some(0x40..0x80));
    assert!(!list(&stream["screens"][0]["steps"]).iter().any(is_cgram));
    assert_eq!(with_text("preview -d ea-t123 --rotate 180", "AB 12").rows()[0], "AB 12       ");
}

#[test]
fn shapes_that_serve_several_characters_are_read_as_typed() {
    assert_eq!(glass("", "Größe °C\nPop Рор"), ["Größe °C", "Pop Рор "]);
}
