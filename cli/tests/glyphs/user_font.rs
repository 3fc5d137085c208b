use lcdtext::ra8816::{Glyph, TextSize};
use lcdtext_cli::fonts;
use lcdtext_fontgen::{Notice, Size};

use crate::{Folder, HEART};

#[test]
fn a_typeface_gives_what_the_rom_lacks_and_what_may_replace_it() {
    let folder = Folder::new();
    let path = folder.write("mono.ttf", dejavu::sans_mono::regular());
    let text = "Ab и\u{306}\n中";
    let loaded = fonts::load(&path, None, Size::Dots5x8, text, |c| c.is_ascii()).unwrap();
    assert_eq!(loaded.font.characters().collect::<String>(), "ИЙий");
    assert_eq!(loaded.notices, [Notice::Absent('中')]);
}

#[test]
fn a_sheet_is_taken_whole_and_the_ra8816_scales_it() {
    let folder = Folder::new();
    folder.glyphs("--font icons.txt AB -o icons.json").done();
    let path = folder.0.path().join("icons.json");
    let loaded = fonts::load(&path, None, Size::Dots8x16, "A", |_| true).unwrap();
    assert_eq!(loaded.font.characters().collect::<String>(), "AB");
    assert_eq!(loaded.font.glyph('A').unwrap().rows(), HEART);
    assert!(loaded.source.glyph('A', TextSize::Large).is_some());
}

#[test]
fn a_large_font_reaches_the_ra8816() {
    let folder = Folder::new();
    let path =
        folder.write("a.hex", format!("0104:{}\n4E00:{}\n", "81".repeat(16), "8001".repeat(16)));
    let loaded = fonts::load(&path, None, Size::Dots8x16, "Ą一", |_| false).unwrap();
    let glyphs = ['Ą', '一'].map(|character| loaded.source.glyph(character, TextSize::Large));
    assert_eq!(glyphs, [Some(Glyph::half([0x81; 16])), Some(Glyph::full([0x8001; 16]))]);
}

#[test]
fn encode_loads_the_fonts_dots() {
    let words = "encode -d lcd1602 --bus none --format json --font icons.txt \u{E000}";
    let json = Folder::new().run(env!("CARGO_BIN_EXE_lcdtext"), words.split(' ')).done().stdout;
    let json: serde_json::Value = serde_json::from_str(&json).unwrap();
    let steps = json["screens"][0]["steps"].as_array().unwrap();
    assert!(steps.iter().any(|step| step["data"] == serde_json::json!(HEART)), "{steps:?}");
}
