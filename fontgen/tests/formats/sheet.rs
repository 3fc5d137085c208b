use lcdtext_fontgen::{Loss, Notice, Sheet, Size};

use crate::{art, assert_fault, assert_same_as_saved, import, source};

pub const SAMPLE: &str = "\
lcdtext-glyphs 1
size 5x8

// A letter, a slash and a tail with no short form
glyph ę / U+E000
..... ....# .....
..... ....# .....
.###. ...#. .....
#...# ..#.. .....
##### .#... .....
#.... #.... ..#..
.###. #.... ..#..
...## ..... ..#..

short ę
.....
.###.
#...#
#####
#....
.###.
...##

accent ę e
near / |
stand-in U+E000 !
";

#[test]
fn glyphs_short_forms_and_stand_ins_are_read() {
    let sheet = Sheet::parse(&source(SAMPLE)).unwrap();
    assert_eq!(sheet.glyphs()[&'ę'].rows(), [0, 0, 0x0E, 0x11, 0x1F, 0x10, 0x0E, 0x03]);
    assert_eq!(sheet.glyphs()[&'/'].rows(), [1, 1, 2, 4, 8, 16, 16, 0]);
    assert_eq!(sheet.short_forms()[&'ę'].rows(), [0, 0x0E, 0x11, 0x1F, 0x10, 0x0E, 0x03]);
    let stand_ins: Vec<_> = sheet.stand_ins().values().copied().collect();
    assert_eq!(stand_ins, [('|', Loss::Near), ('e', Loss::Accent), ('!', Loss::StandIn)]);
}

#[test]
fn a_file_as_saved_reads_the_same() {
    assert_same_as_saved(SAMPLE, Size::Dots5x8);
    let shouted = SAMPLE.replace("glyph", "GLYPH").replace("5x8", "5X8").replace("U+E", "u+e");
    for text in [shouted, SAMPLE.replace('\n', "\n\n"), SAMPLE.replace(' ', "\u{A0}")] {
        assert_eq!(
            import(text, Size::Dots5x8, "").map(|all| all.sheet),
            Sheet::parse(&source(SAMPLE))
        );
    }
}

#[test]
fn seven_rows_take_the_short_form_or_are_cropped() {
    let imported = import(SAMPLE, Size::Dots5x7, "ę\u{E000}x").unwrap();
    assert_eq!(art(&imported, 'ę'), "..... .###. #...# ##### #.... .###. ...##");
    assert_eq!(imported.notices, [Notice::Cropped('\u{E000}'), Notice::Absent('x')]);
    assert_eq!(imported.sheet.stand_ins().keys().collect::<String>(), "ę\u{E000}");
}

#[test]
fn a_larger_cell_keeps_the_baseline() {
    let rows = |size| import(SAMPLE, size, "/").unwrap().sheet.glyphs()[&'/'].rows().to_vec();
    assert_eq!(rows(Size::Dots8x8), [4, 4, 8, 16, 32, 64, 64, 0]);
    assert_eq!(rows(Size::Dots8x16)[6..], [0, 4, 4, 8, 16, 32, 64, 64, 0, 0]);
}

#[test]
fn each_fault_has_its_line_and_remedy() {
    let rows = |count: usize| ".....\n".repeat(count);
    let a = format!("glyph a\n{}", rows(8));
    let short = format!("short a\n{}", rows(7));
    for (lines, line, problem, remedy) in [
        ("size 6x8".into(), 2, "unknown size", "5x7"),
        (format!("{a}size 5x7"), 11, "too late", "above the first glyph"),
        ("glyphs a".into(), 2, "unknown word", "glyph"),
        ("glyph".into(), 2, "names 0 characters", "1 to 256"),
        (format!("glyph {}", "a ".repeat(257)), 2, "names 257 characters", "1 to 256"),
        ("glyph ab".into(), 2, "not one character", "U+"),
        (format!("glyph a\n{}", rows(7)), 2, "only 7 dot rows", "draw 8"),
        (format!("glyph a\n{}{a}", rows(2)), 2, "only 2 dot rows", "draw 8"),
        (format!("{a}....."), 11, "one too many", "remove it"),
        ("glyph a b\n.....".into(), 3, "does not match", "draw 2"),
        ("glyph a\n......".into(), 3, "no dot row", "draw 5"),
        ("glyph a\n..o..".into(), 3, "no dot row", "# and ."),
        ("glyph a\nX...X".into(), 3, "no dot row", "# and ."),
        ("glyph a\n..é.".into(), 3, "no dot row", "# and ."),
        (format!("{a}{a}"), 11, "drawn twice", "remove one"),
        (format!("{a}{short}{short}"), 19, "drawn twice", "remove one"),
        (short.clone(), 2, "no glyph yet", "draw that first"),
        (format!("size 8x8\n{short}"), 3, "short forms are 5x7", "remove"),
        ("accent a".into(), 2, "not two characters", "its replacement"),
        ("near a 中".into(), 2, "below U+2000", "choose others"),
    ] {
        assert_fault(
            Sheet::parse(&source(&format!("lcdtext-glyphs 1\n{lines}"))),
            line,
            problem,
            remedy,
        );
    }
    assert_fault(import(a, Size::Dots5x8, ""), 1, "no glyph sheet", "lcdtext-glyphs 1");
}

#[test]
fn too_many_characters_are_refused() {
    let all: String = ('\0'..).take(Sheet::MAX_GLYPHS + 1).collect();
    assert_fault(import(SAMPLE, Size::Dots5x8, &all), None, "at most 65536", "take fewer");
}
