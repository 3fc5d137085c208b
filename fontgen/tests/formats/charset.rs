use lcdtext_fontgen::{Charset, Evidence, Family, Source};

use crate::{as_saved, assert_fault, source};

const HEAD: &str = "lcdtext-charset 1\nname mine\nsource a probe\n";
pub const SAMPLE: &str = "\
lcdtext-charset 1
name mine // a comment
source https://example.org/a
family pcf2116

DF driver - ° é
41 figure 0E:11:11:11:1F:11:11:00 A
0x42 observed - U+0020 turned=A
43 unknown
E0 figure 00:00:0F:11:11:0F:01:0E g
C1 sibling - A
";

#[test]
fn settings_and_cells_are_read() {
    let charset = Charset::parse(&source(SAMPLE)).unwrap();
    assert_eq!((charset.name(), charset.title()), ("mine", "mine"));
    assert_eq!(
        (charset.source(), charset.family()),
        ("https://example.org/a", Some(Family::Pcf2116))
    );
    let codes: Vec<_> = charset.cells().iter().map(|cell| cell.code).collect();
    assert_eq!(codes, [0x41, 0x42, 0x43, 0xC1, 0xDF, 0xE0]);
    let [a, space, unknown, ..] = charset.cells() else { panic!() };
    assert_eq!(a.dots.unwrap().rows(), [0x0E, 0x11, 0x11, 0x11, 0x1F, 0x11, 0x11, 0]);
    assert_eq!((&space.characters[..], space.turned, space.dots), (&[' '][..], Some('A'), None));
    assert_eq!(unknown.evidence, Evidence::Unknown);
}

#[test]
fn the_code_page_has_the_lower_code_the_lookalikes_and_the_tails() {
    let page = Charset::parse(&source(SAMPLE)).unwrap().code_page();
    let [latin, cyrillic, greek] = ['A', '\u{410}', '\u{391}'].map(|letter| page.codes[&letter]);
    assert_eq!([latin, cyrillic, greek, page.turned[&0x41]], [0x41, 0x41, 0x41, 0x42]);
    assert_eq!(page.tails, [0xE0]);
}

#[test]
fn a_file_as_saved_reads_the_same() {
    let shouted =
        SAMPLE.replace("name", "NAME").replace("figure", "Figure").replace("turned", "Turned");
    for bytes in as_saved(SAMPLE).into_iter().chain([shouted.into_bytes()]) {
        let saved = Charset::parse(&Source::decode("f", &bytes, None).unwrap());
        assert_eq!(saved, Charset::parse(&source(SAMPLE)));
    }
}

#[test]
fn each_fault_has_its_line_and_remedy() {
    let crowded = format!("41 figure - {}", "A ".repeat(65));
    for (lines, problem, remedy) in [
        ("family st7036", "unknown family", "hd44780"),
        ("baseline 6", "unknown baseline", "7 or 8"),
        ("size 16x16", "this size", "8x16"),
        ("41 figure - A\nsize 8x8", "too late", "above the first code"),
        ("41 figure - A\n41 figure - B", "listed twice", "remove one"),
        ("colour green", "no setting and no code", "00 to FF"),
        ("100 figure - A", "no setting and no code", "00 to FF"),
        ("+41 figure - A", "no setting and no code", "00 to FF"),
        ("0F figure - A", "glyph slot", "10 to FF"),
        ("41 guessed - A", "no kind of evidence", "observed"),
        ("41", "no kind of evidence", "observed"),
        ("41 unknown - A", "serves no character", "evidence"),
        ("41 figure 0E:11 A", "not a shape", "8 rows"),
        ("41 figure 20:00:00:00:00:00:00:00 A", "not a shape", "00 to 1F"),
        ("41 figure A", "not a shape", "or -"),
        ("41 figure - AB", "not one character", "U+"),
        ("41 figure - U+D800", "not one character", "U+"),
        ("41 figure - U++41", "not one character", "U+"),
        ("41 figure - turned=", "not one character", "U+"),
        (&crowded, "at most 64", "remove some"),
    ] {
        let result = Charset::parse(&source(&format!("{HEAD}{lines}")));
        assert_fault(result, 3 + lines.lines().count(), problem, remedy);
    }
    for (text, problem, remedy) in [
        ("", "no charset", "lcdtext-charset 1"),
        ("lcdtext-glyphs 1", "no charset", "lcdtext-charset 1"),
        ("lcdtext-charset", "no version", "lcdtext-charset 1"),
        ("lcdtext-charset 2", "reads version 1", "update"),
        ("lcdtext-charset 1\nsource a\n41 figure - A", "no name", "add a line"),
        ("lcdtext-charset 1\nname a\n41 figure - A", "no source", "add a line"),
        (HEAD, "no code", "add lines"),
    ] {
        assert_fault(Charset::parse(&source(text)), 1, problem, remedy);
    }
}

#[test]
fn names_stay_text_in_rust() {
    let text = format!("{HEAD}name a\"\\\x1B\ntitle */ \"]\n41 figure - '");
    let rust = Charset::parse(&source(&text)).unwrap().to_rust("ROM").unwrap();
    for piece in
        [r#"Charset::new("a\"\\\u{1b}", "#, r#"#[doc = "*/ \"]."]"#, r"Code::run('\'', 0x41, 1)"]
    {
        assert!(rust.contains(piece), "{rust}");
    }
}
