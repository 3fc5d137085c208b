//! Each format, as people save it, with the true line of each finding.

use crate::support::Folder;

const PO: &str = r#"msgid ""
msgstr ""
"Language: cs_CZ\n"
"Content-Type: text/plain; charset=UTF-8\n"

#. MSG_STOP c=5
#: main.c:1
msgctxt "menu"
msgid "Stop"
msgstr ""
"Zas" "ta\x76"
"\151t"

#, fuzzy
#~ msgid "Old"
#~ msgstr "語"

# c=6
msgid "Cancel"
msgstr "Zrušit"

#, fuzzy, c-format
#| msgid "Previous"
msgid "Next"
msgstr "Další"
msgid "Back"
msgstr ""

#, no-c-format
msgid "5 %s"
msgstr "5 %"
"#;

const CSV: &str = "key,c,en,cs\nstop,5,Stop,Zastavit\n\nhello,,\"Hi,\n{name}\",Čau\nback,6,Back,\n";

fn utf16(text: &str) -> Vec<u8> {
    format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect()
}

fn windows_1250(text: &str) -> Vec<u8> {
    let byte = |c| match c {
        'š' => 0x9A,
        'í' => 0xED,
        'Č' => 0xC8,
        _ => u8::try_from(c).unwrap_or(b'?'),
    };
    text.chars().map(byte).collect()
}

fn findings(name: &str, bytes: impl AsRef<[u8]>, options: &str) -> Vec<String> {
    let folder = Folder::with(&[]);
    folder.write(name, bytes);
    folder.findings(&format!("-d lcd2004 {options} {name}"))
}

fn languages(folder: &Folder, files: &str) -> Vec<String> {
    let report = folder.check(&format!("-d lcd2004 {files}"));
    let languages = report["languages"].as_array().unwrap().iter();
    languages.map(|one| one["language"].as_str().unwrap().into()).collect()
}

#[test]
fn gettext_is_read_however_it_was_saved() {
    let expected =
        ["a.po:10 Stop too-long", "a.po:25 Next untranslated", "a.po:27 Back untranslated"];
    let declared = PO.replace("UTF-8", "CP1250");
    for bytes in [
        PO.into(),
        format!("\u{FEFF}{}", PO.replace('\n', "\r\n")).into(),
        PO.replace('\n', "\r").replace('š', "s\u{30C}").into(),
        utf16(PO),
        windows_1250(&declared),
        declared.into(),
    ] {
        assert_eq!(findings("a.po", bytes, ""), expected);
    }
    assert_eq!(findings("a.po", windows_1250(PO), "--encoding windows-1250"), expected);
    let report = Folder::with(&[("a.po", PO)]).check("-d lcd2004 a.po");
    assert_eq!(report["messages"], 5);
    assert_eq!(report["findings"][0]["text"], "Zastavit");
    assert_eq!(report["findings"][0]["context"], "menu");
    assert_eq!(report["languages"][0]["language"], "cs-CZ");
}

#[test]
fn a_wrapped_string_that_lacks_its_last_quote_is_a_warning() {
    let folder = Folder::with(&[("a.po", &PO.replace("151t\"", "151t"))]);
    let run = folder.lcdtext("check -d lcd2004 a.po");
    assert!(run.err.starts_with("warning: a.po:12: the string is not closed"), "{}", run.err);
    assert!(run.out.contains("takes 8 columns"), "{}", run.out);
}

#[test]
fn a_template_is_checked_in_its_source_language() {
    let template = "#. c=3\nmsgid \"Stop\"\nmsgstr \"\"\n\nmsgid \"Go\"\nmsgstr \"\"\n";
    assert_eq!(findings("a.pot", template, ""), ["a.pot:2 Stop too-long"]);
}

#[test]
fn tables_are_read_however_they_were_saved() {
    let expected = |name: &str, down: usize| {
        let found = [(2, "stop too-long"), (5, "hello placeholder"), (6, "back untranslated")];
        found.map(|(line, rest)| format!("{name}:{} {rest}", line + down))
    };
    let separated = |separator| CSV.replace(',', separator);
    for text in [
        CSV.into(),
        separated(";").replace('\n', "\r\n"),
        separated(", "),
        CSV.replace("key,c,en,cs", "KEY,Columns,English,Czech (cs),,"),
        CSV.replace("\n\n", "\n,,,\n").replace(",5,", ",5.0E+00,"),
    ] {
        assert_eq!(findings("a.csv", &text, ""), expected("a.csv", 0), "{text}");
    }
    assert_eq!(
        findings("a.csv", format!("Menu texts, draft 2\n\n{CSV}"), ""),
        expected("a.csv", 2)
    );
    assert_eq!(findings("a.tsv", separated("\t"), ""), expected("a.tsv", 0));
    assert_eq!(findings("a.txt", utf16(&separated("\t")), ""), expected("a.txt", 0));
    assert_eq!(findings("a.csv", windows_1250(CSV), "--encoding cp1250"), expected("a.csv", 0));
}

#[test]
fn a_table_may_name_another_source() {
    let table = "id,size,de,id\na,4x1,%d mal,kali\n";
    assert_eq!(findings("a.csv", table, ""), ["a.csv:2 a too-long", "a.csv:2 a placeholder"]);
    let report = Folder::with(&[("a.csv", table)]).check("-d lcd2004 --source ID a.csv");
    assert_eq!(report["findings"][1]["language"], "de");
}

#[test]
fn json_is_compared_with_its_source() {
    let source = r#"{"menu": {"stop": "Stop", "@stop": "c=5", "hi": "Hi {{name}}"},
        "days": ["Mon", "Tue"], "gone": "Gone", "version": 3}"#;
    let czech =
        "{\n\"menu\": {\n\"stop\": \"Zastavit\",\n\n\"hi\": \"Ahoj\"},\n\"days\": [\"Po\",\nnull]}";
    let folder = Folder::with(&[("en.json", source), ("base.json", source), ("cs.json", czech)]);
    let expected = [
        "cs.json:3 menu.stop too-long",
        "cs.json:5 menu.hi placeholder",
        "cs.json:7 days.1 untranslated",
        "cs.json:1 gone untranslated",
    ];
    for files in
        ["cs.json en.json", "--source base.json cs.json", "--source base base.json cs.json"]
    {
        assert_eq!(folder.findings(&format!("-d lcd2004 {files}")), expected, "{files}");
    }
    assert_eq!(folder.findings("-d lcd2004 cs.json"), expected[2..3]);
}

#[test]
fn json_may_hold_several_languages() {
    let by_language = "{\"en\": {\"a\": \"%d\"},\n\"cs\": {\"a\": \"x\"}}";
    let by_key = "{\"a\": {\"en\": \"%d\",\n\"cs\": \"x\"}}";
    for text in [by_language, by_key] {
        assert_eq!(findings("all.json", text, ""), ["all.json:2 a placeholder"]);
    }
    assert_eq!(findings("io/all.json", by_language, ""), ["io/all.json:2 a placeholder"]);
    let picker = r#"{"ok": "OK", "language": {"en": "English", "cs": "Čeština"}}"#;
    assert_eq!(languages(&Folder::with(&[("base.json", picker)]), "base.json"), ["base"]);
    assert_eq!(
        languages(&Folder::with(&[("menu.json", r#"{"no": "No"}"#)]), "menu.json"),
        ["menu"]
    );
}

#[test]
fn plain_text_has_a_message_on_each_line() {
    let text = "Krátký\r\n\r\nTento řádek je dlouhý\r\n";
    assert_eq!(
        findings("cs.txt", text, "--size 20x1"),
        ["cs.txt:3 Tento řádek je dlouhý too-long"]
    );
}

#[test]
fn a_path_names_the_language() {
    let names = ["Menu_pt_br.txt", "de/LC_MESSAGES/app.txt", "app.zh-Hant.txt", "notes.txt"];
    let folder = Folder::with(&names.map(|name| (name, "x")));
    assert_eq!(languages(&folder, &names.join(" ")), ["pt-BR", "de", "zh-Hant", "notes"]);
}
