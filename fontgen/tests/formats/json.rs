use lcdtext_fontgen::Size;

use crate::{art, assert_fault, assert_same_as_saved, font, import};

pub const SAMPLE: &str = r#"{"format": "lcdtext-glyphs", "version": 1, "size": "5x7",
 "glyphs": [{"character": "é", "rows": [2, 4, 14, 17, 31, 16, 14], "note": "ignored"}],
 "stand_ins": [{"character": "U+00E9", "replacement": "e", "loss": "accent"}]}
"#;

#[test]
fn glyphs_are_read() {
    let imported = import(SAMPLE, Size::Dots5x8, "").unwrap();
    assert_eq!(art(&imported, 'é'), "...#. ..#.. .###. #...# ##### #.... .###. .....");
    assert_eq!(imported.sheet.stand_ins()[&'é'].0, 'e');
    assert_same_as_saved(SAMPLE, Size::Dots5x7);
}

#[test]
fn each_fault_has_its_place_and_remedy() {
    for (from, to, line, problem, remedy) in [
        ("lcdtext-glyphs", "other", Some(1), "no font", "--format json"),
        (": 1,", ": 2,", Some(1), "version 1", "update"),
        ("[2,", "[2", Some(2), "expected", "--format json"),
        ("[2,", "[-2,", Some(2), "-2", "--format json"),
        ("[2,", "[32,", None, "é (U+00E9) is not 5x7", "7 rows of 5 bits"),
        ("[2,", "[", None, "é (U+00E9) is not 5x7", "7 rows of 5 bits"),
        ("\"é\"", "\"ab\"", None, "not one character", "U+"),
        ("accent", "slight", None, "unknown loss", "accent"),
        ("5x7", "5x9", None, "unknown size", "5x8"),
    ] {
        assert_fault(font(SAMPLE.replace(from, to)), line, problem, remedy);
    }
}

#[test]
fn deep_nesting_does_not_overflow_the_stack() {
    assert_fault(font(format!("{{\"a\": {}", "[".repeat(200_000))), 1, "EOF", "--format json");
}
