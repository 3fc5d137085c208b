//! What counts as a fault.

use crate::support::{Folder, PLURALS, entry};

/// The kinds of finding for one translation.
fn kinds(options: &str, comment: &str, id: &str, text: &str) -> String {
    let findings =
        Folder::with(&[("cs.po", &entry(comment, id, text))]).findings(&format!("{options} cs.po"));
    Vec::from_iter(findings.iter().map(|finding| finding.rsplit(' ').next().unwrap())).join(" ")
}

fn fits(options: &str, comment: &str, text: &str) -> bool {
    match &*kinds(options, comment, text, text) {
        "" => true,
        "too-long" => false,
        other => panic!("{text}: {other}"),
    }
}

#[test]
fn a_message_must_fit_its_stated_size() {
    for (comment, text, expected) in [
        ("c=6", "Zrušit", true),
        ("c=6", "Zrus\u{30C}it   ", true),
        ("c=5", "Zrušit", false),
        ("c=5", "ab cd ef", false),
        ("c=5", "ab\ncd", false),
        ("c=5", "ab\n", true),
        ("c=5 r=2", "ab cd ef", true),
        ("c=5 r=2", "abc def ghi", false),
        ("r=1", "twenty-one characters", false),
        ("src=1 c=0", "with no size, a message has the whole display", true),
        ("c=2", "ガ", true),
        ("c=1", "ガ", false),
    ] {
        assert_eq!(fits("-d lcd2004", comment, text), expected, "{comment} {text}");
    }
    assert!(!fits("-d lcd2004 --wrap none", "c=5 r=2", "ab cd ef"));
    assert!(!fits("-d lcd2004 --size 5x1", "", "ab cd ef"));
}

#[test]
fn a_size_larger_than_the_display_is_narrowed_and_paged() {
    assert!(!fits("-d lcd1602", "c=20", "seventeen columns"));
    assert!(fits("-d lcd1602", "c=3 r=5", "a\nb\nc\nd\ne"));
    assert!(!fits("-d lcd1602", "c=3 r=5", "a\nb\nc\nd\ne\nf"));
    assert!(fits("-d lcd1602", "c=99999999999999999999 r=99999999999999999999", "a"));
    assert_eq!(kinds("-d lcd1602", "c=9 r=4", "x", "a\nb\nąćęłńóśźż"), "slots");
    assert_eq!(kinds("-d lcd1602", "c=9 r=4", "x", "ąćęłń\nb\nóśźż"), "");
}

#[test]
fn slots_and_missing_characters_depend_on_the_display() {
    assert_eq!(kinds("-d lcd2004", "", "x", "ąćęłńóśź"), "");
    assert_eq!(kinds("-d lcd2004", "", "x", "ąćęłńóśźż"), "slots");
    assert_eq!(kinds("-d ea-t123", "", "x", "ąćęłńóśźż"), "");
    assert_eq!(kinds("-d lcd2004", "", "x", "語"), "missing");
    assert_eq!(kinds("-d lcd2004", "c=2", "x", "abc語"), "too-long missing");
}

#[test]
fn placeholders_count_at_their_stated_width() {
    for (text, cells) in [
        ("%5.1f°", 6),
        ("%-10s|", 11),
        ("%1$s %2$3d", 5),
        ("%.7s", 7),
        ("%+1.3fmm", 8),
        ("%d%%", 2),
        ("100% done", 9),
        ("100%-os", 7),
        ("{0:>5}{name}", 6),
        ("{{a}}", 3),
        ("{ a }", 5),
    ] {
        assert!(fits("-d lcd2004", &format!("c={cells}"), text), "{text}");
        assert!(!fits("-d lcd2004", &format!("c={}", cells - 1), text), "{text}");
    }
    assert!(fits("-d lcd2004 --placeholder-width 4", "c=7", "%s%2d%c"));
    assert!(!fits("-d lcd2004 --placeholder-width 4", "c=6", "%s%2d%c"));
    assert!(!fits("-d lcd2004", "", "%99999999999999999999d"));
}

#[test]
fn placeholders_must_take_the_values_of_the_source() {
    for (source, text, expected) in [
        ("%d of %s", "%3i z %-4s", ""),
        ("%d of %s", "%2$s: %1$d", ""),
        ("%d of %s", "%s: %d", "placeholder"),
        ("%d of %s", "%d", "placeholder"),
        ("%ld", "%d", "placeholder"),
        ("done", "%s", "placeholder"),
        ("100% done", "100 % hotovo", ""),
        ("{a} {b}", "{b:>3} {a}", ""),
        ("{} {}", "{1} {0}", ""),
        ("{name}", "{jméno}", "placeholder"),
    ] {
        assert_eq!(kinds("-d lcd2004", "", source, text), expected, "{source} as {text}");
    }
}

#[test]
fn a_plural_form_may_omit_only_a_count_that_it_implies() {
    let findings = |text: &str| Folder::with(&[("a.po", text)]).findings("-d lcd2004 a.po");
    assert!(findings(PLURALS).is_empty());
    let omitted = PLURALS.replace("\"%d soubor\"", "\"Jeden\"");
    assert_eq!(findings(&omitted), ["a.po:9 %d file placeholder"]);
    assert!(findings(&omitted.replace("n%10==1 &&", "n==1 &&")).is_empty());
    assert_eq!(
        findings(&PLURALS.replace("%d soubory", "%d velké soubory")),
        ["a.po:10 %d file too-long"]
    );
    assert_eq!(findings(&PLURALS.replace("msgstr[2]", "#")), ["a.po:7 %d file untranslated"]);
}

#[test]
fn a_users_font_supplies_a_missing_character() {
    let font = format!("lcdtext-glyphs 1\nsize 5x8\nglyph 語\n{}.....\n", "#.#.#\n".repeat(7));
    let folder = Folder::with(&[("ja.txt", "語"), ("mine.glyphs", &font)]);
    assert_eq!(folder.findings("-d lcd1602 ja.txt"), ["ja.txt:1 語 missing"]);
    assert!(folder.findings("-d lcd1602 --font mine.glyphs ja.txt").is_empty());
}

#[test]
fn the_ra8816_counts_in_half_width_cells() {
    assert!(fits("-d ra8816:18x4", "c=5", "温度:"));
    assert!(!fits("-d ra8816:18x4", "c=4", "温度:"));
    assert!(!fits("-d ra8816:18x4", "c=1 r=4", "温"));
    let folder = Folder::with(&[("zh.txt", "温度")]);
    assert!(folder.lcdtext("export -d ra8816:18x4 zh.txt").out.contains("\"温度\","));
    assert_eq!(folder.lcdtext("export -d ra8816:18x4 --format c zh.txt").status, 2);
}
