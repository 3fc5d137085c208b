use lcdtext_fontgen::{Notice, Size};

use crate::{art, assert_fault, assert_same_as_saved, font, import};

pub const SAMPLE: &str = r#"STARTFONT 2.1
COMMENT STARTCHAR in a comment
FONTBOUNDINGBOX 5 7 0 -1
STARTPROPERTIES 2
CHARSET_REGISTRY "ISO10646"
CHARSET_ENCODING "1"
ENDPROPERTIES
CHARS 3
STARTCHAR L
ENCODING 177
DWIDTH 5 0
BBX 4 6 0 0
BITMAP
80
80
80
80
80
F0
ENDCHAR
STARTCHAR comma
ENCODING 44
DWIDTH 5 0
BBX 2 2 1 -1
BITMAP
40
80
ENDCHAR
STARTCHAR space
ENCODING 32
DWIDTH 5 0
BBX 0 0 0 0
BITMAP
ENDCHAR
ENDFONT
"#;

#[test]
fn letters_stand_on_the_seventh_row() {
    let imported = import(SAMPLE, Size::Dots5x8, "").unwrap();
    assert_eq!(art(&imported, '±'), "..... #.... #.... #.... #.... #.... ####. .....");
    assert_eq!(art(&imported, ','), "..... ..... ..... ..... ..... ..... ..#.. .#...");
    assert_eq!(imported.notices, []);
    assert_same_as_saved(SAMPLE, Size::Dots5x8);
}

#[test]
fn the_whole_font_moves_up_if_it_then_fits() {
    let imported = import(SAMPLE, Size::Dots5x7, "±").unwrap();
    assert_eq!(art(&imported, '±'), "#.... #.... #.... #.... #.... ####. .....");
}

#[test]
fn what_cannot_fit_is_cropped_and_the_baseline_stays() {
    let imported = import(SAMPLE.replace("2 2 1 -1", "2 2 1 -3"), Size::Dots5x8, "±,").unwrap();
    assert_eq!(imported.notices, [Notice::Cropped(','), Notice::Blank(',')]);
    assert!(art(&imported, '±').ends_with("####. ....."));
}

#[test]
fn legacy_codes_become_characters() {
    for (registry, variant, code, character) in [
        ("ISO8859", "2", 0xB1, 'ą'),
        ("ISO8859", "16", 0xDE, 'Ț'),
        ("ISO-8859", "5", 0xB6, 'Ж'),
        ("TIS620.2533", "0", 0xA1, 'ก'),
        ("RAWIN", "R", 0xC6, 'Ж'),
        ("KOI8", "R", 0xF6, 'Ж'),
        ("microsoft", "cp1251", 0xC6, 'Ж'),
        ("JISX0201.1976", "0", 0xB1, 'ｱ'),
        ("JISX0208.1983", "0", 0x2422, 'あ'),
        ("GB2312.1980", "0", 0x3021, '啊'),
        ("BIG5", "0", 0xA440, '一'),
    ] {
        let text = SAMPLE.replace("ISO10646", registry).replace("\"1\"", variant);
        let imported = import(text.replace("177", &code.to_string()), Size::Dots5x8, "").unwrap();
        assert!(imported.sheet.glyphs().contains_key(&character), "{registry}");
    }
}

#[test]
fn a_font_without_properties_has_its_encoding_in_its_name() {
    let text = SAMPLE.replace("CHARSET_REGISTRY \"ISO10646\"", "FONT -a-b-c-50-ISO8859-2");
    assert!(import(text, Size::Dots5x8, "").unwrap().sheet.glyphs().contains_key(&'ą'));
}

#[test]
fn what_is_doubtful_is_read_with_a_warning() {
    let whole = import(SAMPLE, Size::Dots5x8, "").unwrap().sheet;
    for (text, line, problem) in [
        (SAMPLE.replace("ENDFONT\n", ""), 34, "ends before ENDFONT"),
        (SAMPLE.replace("ISO10646", "XY").replace("\"1\"", "FontSpecific"), 5, "font's own"),
        (SAMPLE[SAMPLE.find("STARTCHAR L").unwrap()..].replace("ENDFONT", ""), 26, "ENDFONT"),
    ] {
        assert_eq!(import(&text, Size::Dots5x8, "").unwrap().sheet, whole);
        assert_fault(
            Err::<(), _>(font(text).unwrap().warnings()[0].clone()),
            line,
            problem,
            "check",
        );
    }
    assert_eq!(font(format!("COMMENT first\n{SAMPLE}")).unwrap().warnings(), []);
}

#[test]
fn a_latin_1_copyright_line_does_no_harm() {
    let (first, rest) = SAMPLE.split_once('\n').unwrap();
    let bytes = [first.as_bytes(), b"\nCOPYRIGHT \"\xA9\"\n", rest.as_bytes()].concat();
    assert_eq!(import(bytes, Size::Dots5x8, "").unwrap().sheet.glyphs().len(), 3);
}

#[test]
fn each_fault_has_its_line_and_remedy() {
    for (from, to, line, problem, remedy) in [
        ("ISO10646", "EBCDIC", 5, "ebcdic-1 is not known", "ISO10646"),
        ("177", "many", 10, "ENCODING", "whole number"),
        ("4 6 0 0", "4 6", 12, "BBX", "4 whole numbers"),
        ("4 6 0 0", "4 6 0 2147483647", 12, "BBX", "4 whole numbers"),
        ("4 6 0 0", "4 100000 0 0", 9, "4x100000", "at most 64"),
        ("4 6 0 0", "-4 6 0 0", 9, "-4x6", "at most 64"),
        ("4 6 0 0", "4 7 0 0", 20, "promises 7 rows", "that many"),
        ("4 6 0 0", "4 5 0 0", 19, "promises 5 rows", "that many"),
        ("4 6 0 0", "9 6 0 0", 14, "no row", "9 dots"),
        ("F0", "FG", 19, "no row", "hex digits"),
        ("BITMAP\n40", "40", 21, "no BITMAP", "whole"),
        ("ENDCHAR\nENDFONT\n", "", 29, "ENDCHAR", "whole"),
        ("CHARS 3", "SIZE 8 75 75 4", 8, "shades of grey", "one bit"),
    ] {
        assert_fault(font(SAMPLE.replace(from, to)), line, problem, remedy);
    }
    assert_fault(font("STARTFONT 2.1\nSTARTCHAR a\nBITMAP"), 2, "no size", "BBX");
    assert_fault(font("STARTFONT 2.1\nENDFONT"), 1, "no glyph", "whole");
}
