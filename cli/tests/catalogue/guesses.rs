//! How a file's format is told.

use lcdtext_cli::Reader;

use crate::{
    c_sources, keyed,
    read::{assert_has, read, read_with, refusal},
    support::Folder,
    xml,
};

/// A file of each text format behind the feature `formats`.
pub const SAMPLES: [(&str, &str); 9] = [
    ("de.h", c_sources::HEADER),
    ("de.xlf", xml::XLIFF_1),
    ("de.xliff", xml::XLIFF_2),
    ("pl.ts", xml::QT),
    ("pl.xml", xml::ANDROID),
    ("de.strings", keyed::APPLE),
    ("de.properties", keyed::PROPERTIES),
    ("de.ini", keyed::INI),
    ("de.yaml", keyed::YAML),
];

#[test]
fn a_format_is_told_by_its_content() {
    let short = [
        ("de.properties", "fan=Lüfter\noil.low = Öl fehlt\n"),
        ("de.ini", "[oven]\nFan=Lüfter\n"),
        ("de.ini", "FAN = \"Lüfter\"\n"),
        ("de.properties", "Fan=Lüfter\nOil=Öl fehlt\n"),
        ("de.yaml", "de:\n  fan: Lüfter\n"),
        ("de.json", keyed::RECORDS),
    ];
    for (name, text) in SAMPLES[..6].iter().chain(&short) {
        assert_eq!(read(&name[..2], text).texts, read(name, text).texts, "{name}");
    }
}

#[test]
fn the_lines_of_a_display_are_not_taken_for_a_format() {
    let lines = "Temp: 21\nMode: Auto\n[OK]\nX=0 Y=0\n";
    for name in ["screen.txt", "screen"] {
        let read = read(name, lines);
        assert_eq!((read.texts, &*read.notes), (lines.lines().map(String::from).collect(), ""));
    }
}

#[test]
fn a_doubt_is_a_note_that_names_the_option() {
    let text = "fan=Lüfter\noil=Öl\n";
    let as_lines = read("de.txt", text);
    assert_eq!(as_lines.texts, ["fan=Lüfter", "oil=Öl"]);
    assert_has(&as_lines.notes, "--input-format properties");
    assert_has(&read("de", text).notes, "--input-format text");

    let folder = Folder::with(&[("de.txt", text)]);
    let run = folder.lcdtext("check -d lcd1602 --size 6x1 de.txt");
    assert!(run.status == 1 && run.err.starts_with("note: de.txt:1: read as text"), "{}", run.err);
    let run = folder.lcdtext("check -d lcd1602 --size 6x1 --input-format properties de.txt");
    assert_eq!((run.status, &*run.err), (0, ""));
}

#[test]
fn every_listed_format_can_be_named() {
    for name in Reader::formats() {
        let result = Reader::new().format(name).parse([("a", "x")]);
        assert!(!result.is_err_and(|error| error.to_string().contains("unknown format")), "{name}");
    }
    let error = Reader::new().format("word").parse([("a", "x")]).unwrap_err();
    assert_has(&error.to_string(), "use one of gettext, json");
    assert_eq!(read_with(Reader::new().format("txt"), &[("a.csv", "a,b")]).texts, ["a,b"]);
}

#[test]
fn what_is_not_read_is_refused() {
    assert_has(&refusal("de.toml", "fan = \"Lüfter\""), "--input-format");
    assert_has(&refusal("de.xml", "<root><data/></root>"), "is XML, but not XLIFF");
    assert_has(&refusal("de", "<?xml version=\"1.0\"?><tmx/>"), "is XML, but not XLIFF");
    assert_has(&refusal("de", "<html>\n<p>Lüfter</p></html>"), "is XML, but not XLIFF");
    assert_has(&refusal("de", "// menu\n{\"a\": \"b\"}"), "take out the comment");
    let mut random = fastrand::Rng::with_seed(1);
    let noise = Vec::from_iter((0..2000).map(|_| random.u8(1..)));
    assert_has(&refusal("de.bin", noise), "is not text");
}

#[test]
fn export_and_glyphs_read_the_same_formats() {
    let folder = Folder::with(&[("pl.txt", "fan=Wyłącz\n")]);
    let run = folder.lcdtext("export -d lcd1602 --input-format ini pl.txt");
    assert_has(&run.out, "\"Wyłącz\",");
    folder.write("pl.txt", "fan=Wy\\u0142\n");
    let run = folder.lcdtext("glyphs -d lcd1602 --catalogue pl.txt --input-format properties");
    assert_has(&(run.out + &run.err), "ł");
}
