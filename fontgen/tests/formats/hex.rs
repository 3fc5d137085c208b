use lcdtext_fontgen::{Notice, Size};

use crate::{assert_fault, assert_same_as_saved, font, import};

pub const SAMPLE: &str = "\
# A wedge and a frame
0041:000000008040201008040201FF000000
01F514:FFFF80018001800180018001800180018001800180018001800180018001ffff
";

#[test]
fn both_widths_are_read() {
    let imported = import(SAMPLE, Size::Dots8x16, "").unwrap();
    let glyphs = imported.sheet.glyphs();
    assert_eq!(glyphs[&'A'].rows(), [0, 0, 0, 0, 128, 64, 32, 16, 8, 4, 2, 1, 255, 0, 0, 0]);
    assert_eq!(glyphs[&'🔔'].rows()[..2], [0xFFFF, 0x8001]);
    assert_eq!(imported.notices, []);
    assert_same_as_saved(SAMPLE, Size::Dots8x16);
}

#[test]
fn other_sizes_centre_or_crop() {
    assert_eq!(
        import(SAMPLE, Size::Dots16x16, "A").unwrap().sheet.glyphs()[&'A'].rows()[12],
        0x0FF0
    );
    assert_eq!(import(SAMPLE, Size::Dots5x8, "A").unwrap().notices, [Notice::Cropped('A')]);
}

#[test]
fn each_fault_has_its_line_and_remedy() {
    for (line, problem, remedy) in [
        ("0042".into(), "no glyph", "a colon"),
        (format!("004G:{:032}", 0), "no glyph", "code point"),
        (format!("0042:{:033}", 0), "not 8x16 or 16x16", "32 or 64"),
        (format!("0042:0é{:029}", 0), "not 8x16 or 16x16", "32 or 64"),
        (format!("0042:+1{:030}", 0), "not 8x16 or 16x16", "32 or 64"),
    ] {
        assert_fault(font(format!("{SAMPLE}{line}")), 4, problem, remedy);
    }
}
