//! Bad input ends with status 2, a place and a remedy, and leaves the output as it was.

use crate::support::{Folder, entry};

fn assert_refused(command: &str, name: &str, bytes: impl AsRef<[u8]>, expected: &str) {
    let folder = Folder::with(&[("out", "before")]);
    folder.write(name, bytes);
    let run = folder.lcdtext(&format!("{command} -o out {name}"));
    assert!(run.status == 2 && run.err.contains(expected), "expected {expected}, got {}", run.err);
    assert_eq!(folder.read("out"), "before");
}

#[test]
fn broken_files_are_refused_at_their_line() {
    for (name, text, expected) in [
        ("a.po", "msgid \"a\"\nmsgstr \"b\n\n", "a.po:2: the string is not closed"),
        ("a.po", "msgid \"a\"\nmsgstr \"\"\n\"b", "a.po:3: the string is not closed"),
        ("a.po", "msgid \"a\"\nmsgstr \"b \"c\"\"", "a.po:2: text outside quotes"),
        ("a.po", "msgid \"a\"\n\nmsgid \"b\"\n", "a.po:3: expected msgstr"),
        ("a.po", "msgid \"a\"\nmsgstr \"\\q\"", "a.po:2: unknown escape"),
        ("a.po", "msgid \"a\"\nmsgstr \"\\xE4\"", "a.po:2: the escaped bytes are no character"),
        ("a.po", "", "a.po: holds no messages"),
        ("a.json", "{\n\"a\": \"b\"\n\"c\": 1}", "a.json:3: expected `,`"),
        ("a.json", "{\n\"a\":\n\"\\ud800\"}", "a.json:3: "),
        ("a.csv", "key,en\na,\"b\n", "a.csv:2: a quote is not closed"),
        ("a.csv", "key,en\na,b, c\n", "a.csv:2: more cells than headings"),
        ("a.csv", "key,c,en\na,wide,b\n", "a.csv:2: \"wide\" is not a size"),
        ("a.csv", "Stop,Zastavit\n", "a.csv:1: no header"),
        ("a.xlsx", "PK\u{3}\u{4}", "save the sheet as CSV"),
    ] {
        assert_refused("check -d lcd2004", name, text, expected);
    }
    let legacy = b"P\xF8\xEDli\x9A \x9Elu\x9Dou\xE8k\xFD k\xF9\xF2 \xFAp\xECl";
    assert_refused("check -d lcd2004", "a.txt", legacy, "--encoding windows-1250");
    assert_refused("check -d lcd2004 --source fr", "cs.txt", "a", "neither a file nor a language");
}

#[test]
fn input_past_a_limit_is_refused() {
    for (name, text, expected) in [
        ("a.json", "[".repeat(100_000) + &"]".repeat(100_000), "limit of 16"),
        ("a.json", format!("{{\"{}\": \"a\"}}", "k".repeat(1025)), "limit of 1024 bytes"),
        ("a.json", format!("[{}0]", "0,".repeat(250_000)), "limit of 250000 messages"),
        ("a.txt", "a\n".repeat(250_001), "a.txt:250001: more than the limit of 250000"),
        ("a.txt", "a".repeat(4097), "limit of 4096 characters"),
        ("a.csv", format!("key,en\n{}", ",".repeat(20_000)), "limit of 16384 columns"),
        ("a.txt", " ".repeat((32 << 20) + 1), "limit of 32 MiB"),
    ] {
        assert_refused("check -d lcd2004", name, text, expected);
    }
}

#[test]
fn what_cannot_be_exported_is_refused() {
    let broken = entry("", "a", "b") + "msgid \"c\"\nmsgstr \"\\q\"";
    assert_refused("export -d lcd2004", "cs.po", broken, "cs.po:6: unknown escape");
    let twice = entry("", "a", "b") + &entry("", "a", "c");
    assert_refused(
        "export -d lcd2004",
        "cs.po",
        twice,
        "cs.po:7: \"a\" already has another cs text",
    );
    assert_refused("export -d hd44780:40x4 --format c", "cs.txt", "a", "export for hd44780:40x2");
}

#[test]
fn strict_export_writes_nothing_if_there_are_findings() {
    let folder = Folder::with(&[("cs.po", &entry("c=2", "a", "long")), ("out.h", "before")]);
    let run = folder.lcdtext("export -d lcd2004 --strict -o out.h cs.po");
    assert_eq!((run.status, &*folder.read("out.h")), (1, "before"));
    let run = folder.lcdtext("export -d lcd2004 -o out.h cs.po");
    assert!(run.status == 0 && run.err.starts_with("warning: cs.po:3: too-long"), "{}", run.err);
}

#[test]
fn export_checks_the_source_texts_too() {
    let folder = Folder::with(&[("cs.po", &entry("c=4", "Cancel", "Zpět"))]);
    assert!(folder.findings("-d lcd2004 cs.po").is_empty());
    let run = folder.lcdtext("export -d lcd2004 --strict cs.po");
    assert!(run.status == 1 && run.err.contains("cs.po:2: too-long: [en]"), "{}", run.err);
}

#[test]
fn a_catalogue_is_never_overwritten() {
    let folder = Folder::with(&[("cs.json", "[\"a\"]")]);
    assert_eq!(folder.lcdtext("check -d lcd2004 -o ./cs.json cs.json").status, 2);
    assert_eq!(folder.read("cs.json"), "[\"a\"]");
}
