//! Apple's strings, properties, INI, YAML, and JSON with more than messages in it.

use lcdtext_cli::Reader;

use crate::read::{assert_has, read, read_with, refusal};

pub const APPLE: &str = r#"/* c=5 */
"fan" = "Lüfter";
// "old" = "Alt";
oil = "\U00D6l \"%@\"";
"lid" = "Deckel
"off" = "Filter bitte wechseln";
"#;

pub const PROPERTIES: &str = r"# c=5
fan=L\u00fcfter
! old=Alt
oil\ level : Öl \
    bei {0} ''C
lid Deckel\u00
off = Filter bitte wechseln
";

pub const INI: &str = r#"[oven]
fan=Lüfter ; c=5
; old=Alt
oil = "\"Öl\" "
Deckel
off: Filter bitte wechseln
"#;

pub const YAML: &str = r#"de:
  fan: Lüfter # c=5
  answers: [No, 'Öl ''A''']
  off: >
    Filter bitte
    wechseln
  eggs:
    one: Ein Ei
    other: "%{count} Eier"
  version: 3
"#;

pub const RECORDS: &str = r#"[
{"id": "fan", "max": 5, "author": "QA", "en": "Fan",
 "de": "Lüfter"},
{"id": "oil", "comment": "Shown on the first row", "en": "Oil", "de": "Öl"}]"#;

#[test]
fn apple_strings() {
    let read = read("de.lproj/Menu.strings", APPLE);
    assert_eq!(read.texts[..2], ["Lüfter", "Öl \"X\""]);
    assert_eq!(
        read.findings,
        ["2 de fan too-long", "5 de \"lid\" = \"Deckel unreadable", "6 de off too-long"]
    );
}

#[test]
fn properties() {
    let read = read("menu_de.properties", PROPERTIES);
    assert_eq!(read.texts[..2], ["Lüfter", "Öl bei X 'C"]);
    assert_eq!(read.findings, ["2 de fan too-long", "6 de lid unreadable", "7 de off too-long"]);
}

#[test]
fn ini_sections_are_contexts_or_languages() {
    let one = read("de.ini", INI);
    assert_eq!(one.texts[..2], ["Lüfter", "\"Öl\" "]);
    assert_eq!(one.findings, ["2 de fan too-long", "5 de Deckel unreadable", "6 de off too-long"]);
    let all = read("all.ini", "[meta]\nby=QA\n[English]\nfan=Fan %d\n[de]\nfan=Lüfter\n");
    assert_eq!(all.findings, ["6 de fan placeholder"]);
    assert_has(&all.notes, "all.ini:2: \"by=QA\" is passed over");
}

#[test]
fn yaml() {
    let read = read("menu.yml", YAML);
    assert_eq!(read.texts, ["Lüfter", "No", "Öl 'A'", "Filter bitte wechseln", "Ein Ei", "X Eier"]);
    assert_eq!(read.findings, ["2 de fan too-long", "4 de off too-long"]);
    assert_has(&read.notes, "menu.yml:10: numbers, true and false are passed over");
}

#[test]
fn json_records_have_keys_limits_and_remarks() {
    let read = read("records.json", RECORDS);
    assert_eq!(read.texts, ["Fan", "Lüfter", "Oil", "Öl"]);
    assert_eq!(read.findings, ["3 de fan too-long"]);
    assert_has(&read.notes, "records.json:2: \"author\" is passed over");
}

#[test]
fn remarks_beside_json_messages_are_no_messages() {
    let described = r#"{"fan": {"message": "Lüfter", "description": "On the first row, c=5"}}"#;
    let read_described = read("de.json", described);
    assert_eq!(read_described.texts, ["Lüfter"]);
    assert_eq!(read_described.findings, ["1 de fan too-long"]);
    let commented = r#"{"fan": {"note": "Shown on the first row", "en": "Fan", "de": "Lüfter"}}"#;
    assert_eq!(read("all.json", commented).texts, ["Fan", "Lüfter"]);
    for shape in [
        r#"{"fan": "Lüfter", "fan_comment": "On the first row, c=5"}"#,
        r#"{"fan": {"string": "Lüfter", "developer_comment": "Row 1", "character_limit": 5}}"#,
        r#"[{"term": "fan", "definition": "Lüfter", "context": "", "comment": "c=5"}]"#,
    ] {
        let read = read("de.json", shape);
        assert_eq!([read.texts, read.findings], [["Lüfter"], ["1 de fan too-long"]], "{shape}");
    }
    let menu = r#"{"fan": {"title": "Lüfter", "description": "Kühlt"}}"#;
    assert_eq!(read("de.json", menu).texts, ["Lüfter", "Kühlt"]);
}

#[test]
fn an_empty_source_needs_no_translation() {
    let files = [("en.json", r#"{"a": "", "b": "Oil"}"#), ("de.json", r#"{"a": "", "b": ""}"#)];
    assert_eq!(read_with(Reader::new(), &files).findings, ["1 de b untranslated"]);
}

#[test]
fn a_language_that_is_not_begun_is_a_note() {
    let read = read_with(Reader::new(), &[("en.ini", "fan=Fan"), ("de.ini", "; to do")]);
    assert_has(&read.notes, "de.ini:1: holds no messages");
}

#[test]
fn what_programs_differ_on_is_a_note() {
    let ini = read("de.ini", "a=Fach #2\nb=Lüfter  # geprüft\n");
    assert_eq!(ini.texts, ["Fach #2", "Lüfter"]);
    assert_has(&ini.notes, "de.ini:1: what follows ; or # is taken for text");
    assert_has(&ini.notes, "de.ini:2: what follows ; or # is taken for a comment");
    assert_has(&read("de.properties", "a=\"Öl\"").notes, "quotes are part of the text");
}

#[test]
fn the_usual_slips_of_syntax_are_named() {
    for (name, text, expected) in [
        ("a.json", "{\n\"a\": \"b\",\n}", "take out the comma"),
        ("a.json", "// menu\n{}", "take out the comment"),
        ("a.yaml", "```yaml\na: b\n```", "take out the ``` lines"),
        ("a.yaml", "de:\n  a:\u{A0}b\n  c: d", "not a no-break space"),
    ] {
        assert_has(&refusal(name, text), expected);
    }
}
