//! What a newcomer gets wrong, and what they are told.

use std::fs;

use tempfile::{TempDir, tempdir};

use crate::run::{piped, run, with_text, within};

const CHARSET: &str = "lcdtext-charset 1\nname mine\nsource A test\n20 figure - U+0020\n";

fn folder_with(files: &[(&str, &[u8])]) -> TempDir {
    let folder = tempdir().unwrap();
    files.iter().for_each(|(name, bytes)| fs::write(folder.path().join(name), bytes).unwrap());
    folder
}

#[test]
fn no_command_writes_over_what_it_reads() {
    let stream = with_text("encode -d lcd1602", "a").done().stdout;
    let cases = [
        ("preview -d lcd1602 -f in.txt", "a"),
        ("preview -d lcd1602 a --font in.txt", "#"),
        ("encode -d lcd1602 -f in.txt", "a"),
        ("encode -d lcd1602 a --charset in.txt", CHARSET),
        ("decode in.txt", &stream),
        ("probe -d lcd1602 --charset in.txt", CHARSET),
        ("charsets in.txt", CHARSET),
        ("glyphs a --charset in.txt", CHARSET),
        ("check -d lcd1602 in.txt", "a"),
        ("export -d lcd1602 other.txt --font in.txt", "#"),
    ];
    for (options, content) in cases {
        let folder = folder_with(&[("in.txt", content.as_bytes()), ("other.txt", b"a")]);
        within(&folder, &format!("{options} -o ./in.txt")).refused("both read and written");
        assert_eq!(fs::read_to_string(folder.path().join("in.txt")).unwrap(), content);
    }
}

#[test]
fn an_output_whose_name_was_forgotten_does_not_replace_a_catalogue() {
    let po = b"msgid \"a\"\nmsgstr \"b\"\n";
    let folder = folder_with(&[("cs.po", po), ("de.po", po), ("el.json", b"{}")]);
    for options in ["check --html", "check -o", "export --format c -o"] {
        within(&folder, &format!("{options} cs.po de.po -d lcd1602")).refused("of a catalogue");
    }
    within(&folder, "check -d lcd1602 --html el.json de.po").refused("use .html");
    within(&folder, "check -d lcd1602 --html a.html -o a.html de.po").refused("one file");
    assert_eq!(fs::read(folder.path().join("cs.po")).unwrap(), po);
}

#[test]
fn an_output_is_not_given_another_formats_name() {
    let folder = folder_with(&[("en.txt", b"a")]);
    within(&folder, "encode -d lcd1602 a -o a.png").refused("no .png is written");
    within(&folder, "export -d lcd1602 en.txt -o a.py").refused("use .rs or .h");
    within(&folder, "export -d lcd1602 en.txt -o a.py --format c").done();
}

#[test]
fn the_encoding_reaches_a_font_that_needs_it() {
    let rows = "#.#.#\n".repeat(8);
    let legacy = [b"lcdtext-glyphs 1\nglyph \x9E\n", rows.as_bytes()].concat();
    let unicode = format!("lcdtext-glyphs 1\nglyph ž\n{rows}");
    let folder = folder_with(&[("old", &legacy), ("new", unicode.as_bytes()), ("text", b"\x9E")]);
    within(&folder, "encode -d lcd0802 --font old a").refused("--encoding");
    for font in ["old", "new"] {
        let options =
            format!("encode -d lcd0802 --bus none -f text --encoding cp1250 --font {font}");
        assert!(within(&folder, &options).done().stdout.contains("data 15 15 15"), "{font}");
    }
    run("encode -d lcd0802 a --encoding cp125").refused("unknown encoding");
}

#[test]
fn a_charset_file_must_be_unicode_and_no_option_is_suggested() {
    let folder = folder_with(&[("old", &[CHARSET.as_bytes(), b"F0 figure - \x9E\n"].concat())]);
    for options in
        ["charsets", "encode a -d lcd1602 --charset", "encode a -d ra8816:18x4 --charset"]
    {
        within(&folder, &format!("{options} old"))
            .refused("old:5: not valid UTF-8; save the file as UTF-8\n");
    }
}

#[test]
fn decode_reads_a_code_block_and_names_other_json() {
    for format in ["json", "hex"] {
        let stream = with_text(&format!("encode -d lcd0802 --format {format}"), "Hi").done().stdout;
        assert_eq!(piped("decode", format!("\n```{format}\n{stream}```\n")).rows()[0], "Hi      ");
    }
    piped("decode -d lcd0802", "```\n08\nzz\n```").refused("standard input:3:");
    piped("decode", "// saved\n{\"init\": []}").refused("encode --format json");
    for other in [r#"{"stop": "Stop"}"#, r#"[{"i2c": 39, "bytes": [8]}]"#] {
        piped("decode -d lcd0802", other).refused("is JSON, but no saved stream");
    }
}

#[test]
fn a_turn_to_capitals_is_told_once() {
    // Nine small letters that ROM A00 lacks; their capitals are Latin shapes, but for four.
    let text = "вкмнт бгдж";
    let warnings = with_text("preview -d lcd1602", text).done().stderr;
    assert_eq!(warnings.lines().count(), 1, "{warnings}");
    assert!(warnings.contains("and 8 other cells: small letters are shown as capitals"));
    let findings = piped("check -d lcd1602 -", text).stdout;
    assert!(findings.starts_with("standard input:1: slots:"), "{findings}");
    assert!(findings.contains("8 slots: small letters as capitals; reword"), "{findings}");
}

#[test]
fn a_letter_under_a_heap_of_marks_is_refused_past_the_limit() {
    let heap = |marks| format!("a{}", "\u{301}".repeat(marks));
    piped("encode -d lcd1602 -f -", heap(900_000)).refused("limit of 64 KiB");
    assert!(piped("preview -d lcd0802 -f -", heap(1000)).rows()[0].starts_with('á'));
}

#[test]
fn a_whole_font_is_not_warned_of_its_declared_lookalikes() {
    let folder = tempdir().unwrap();
    assert_eq!(within(&folder, "glyphs --strict -o all.glyphs").done().stderr, "");
    let again = within(&folder, "glyphs --font all.glyphs").done().stderr;
    assert!(!again.contains("U+0391"), "{again}");
    assert!(run("glyphs AΑ").done().stderr.contains("same dots"));
}

#[test]
fn headings_may_name_their_languages_in_words() {
    let table = "English;German;Русский;Klingon\nEnglish;Deutsch;Русский;Klingon\n";
    let folder = folder_with(&[("sheet.csv", table.as_bytes())]);
    let source = within(&folder, "export -d lcd1602 sheet.csv").done().stdout;
    for variant in ["    En,", "    De,", "    Ru,", "    Klingon,", "\"Deutsch\""] {
        assert!(source.contains(variant), "no {variant} in {source}");
    }
}

#[test]
fn the_voltage_generator_is_for_the_chips_that_have_one() {
    run("encode -d lcd1602 a --voltage-generator on").refused("only to the pcf2116");
    let folder = tempdir().unwrap();
    let probe = |switch: &str| {
        let options = "probe -d pcf2116:24x2 --bus none -o probe.json --voltage-generator";
        within(&folder, &format!("{options} {switch}")).done();
        fs::read_to_string(folder.path().join("probe.json")).unwrap()
    };
    // Function set for eight bits and two lines, with bit G and without it.
    assert!(probe("on").contains(r#"{"instruction":58}"#));
    assert!(!probe("off").contains(r#"{"instruction":58}"#));
}

#[test]
fn the_probe_lengthens_the_waits_that_it_tests() {
    let folder = tempdir().unwrap();
    within(&folder, "probe -d ra8816:16x4 --bus none --wait-percent 300 -o probe.json").done();
    let stream = fs::read_to_string(folder.path().join("probe.json")).unwrap();
    assert!(stream.contains(r#"{"wait_us":3000}"#) && !stream.contains(r#"{"wait_us":1000}"#));
}

#[test]
fn a_wrong_page_name_suggests_a_page() {
    run("charsets ra8816-gbk").refused("did you mean ra8816-gb?");
}
