use lcdtext_fontgen::{Sheet, Size, Source};

use crate::{BELL, Folder, HEART, ICONS};

#[track_caller]
fn sheet(folder: &Folder, words: &str) -> Sheet {
    let art = folder.glyphs(words).done().stdout;
    Sheet::parse(&Source::decode("output", art.as_bytes(), None).unwrap()).unwrap()
}

#[track_caller]
fn characters(folder: &Folder, words: &str) -> String {
    sheet(folder, words).glyphs().keys().collect()
}

#[test]
fn characters_come_from_arguments_and_ranges() {
    let folder = Folder::new();
    assert_eq!(characters(&folder, "żaa z\u{307} U+0105 ♥\u{FE0F}"), "aąż♥");
    assert_eq!(characters(&folder, "--range U+0410-U+0412,41..42 --range 0x7a"), "ABzАБВ");
}

#[test]
fn the_default_font_follows_the_size() {
    let folder = Folder::new();
    let ours = lcdtext::font::LATIN.glyph('ę').unwrap();
    assert_eq!(sheet(&folder, "ę").glyphs()[&'ę'].to_5x8(), ours.rows());
    let short = lcdtext::font::LATIN.short_form('ę').unwrap();
    assert_eq!(sheet(&folder, "ę --size 5X7").glyphs()[&'ę'].to_5x8(), short.rows());

    let large = sheet(&folder, "一ę\u{378} --size 8x16");
    let sizes: Vec<_> = large.glyphs().values().map(|dots| dots.size()).collect();
    assert_eq!(sizes, [Size::Dots8x16, Size::Dots16x16]);
    assert_eq!(large.glyphs()[&'一'].rows().iter().filter(|&&row| row != 0).count(), 1);
}

#[test]
fn a_catalogue_needs_only_what_the_rom_lacks() {
    let folder = Folder::new();
    folder.write("de.po", "msgid \"Größe é\"\nmsgstr \"Größe %d €\"\n");
    folder.write("ru.txt", b"\xD0\xC6\n");
    assert_eq!(characters(&folder, "--catalogue de.po -d lcd1602"), "€");
    let russian = "--catalogue ru.txt --encoding windows-1251 --charset hd44780-a00";
    assert_eq!(characters(&folder, russian), "Ж", "the Cyrillic Р is the ROM's P");
    assert_eq!(characters(&folder, "ガ -d lcd1602"), "");
    assert_eq!(characters(&folder, "ガ --charset hd44780-a02"), "゛カ");
    assert_eq!(sheet(&folder, "ę -d ea-t123").size(), Size::Dots5x7);
}

#[test]
fn characters_name_bare_art_even_where_the_rom_has_them() {
    let sheet = sheet(&Folder::new(), "--font icons.txt zA -d lcd1602");
    assert_eq!(['z', 'A'].map(|name| sheet.glyphs()[&name].to_5x8()), [HEART, BELL]);
}

#[test]
fn the_format_follows_the_option_or_else_the_extension() {
    let folder = Folder::new();
    for (words, name, start) in [
        ("", "a.rs", &b"/// Glyphs"[..]),
        ("", "a.H", b"/* 5x8"),
        ("", "a.py", b"# 5x8"),
        ("", "a.json", b"{"),
        ("", "a.glyphs", b"lcdtext-glyphs 1"),
        ("", "a.png", b"\x89PNG"),
        ("--format C ", "a.txt", b"/* 5x8"),
    ] {
        folder.glyphs(&format!("{words}ę -o {name}")).done();
        assert!(folder.read(name).starts_with(start), "{name}");
    }
    for name in ["a.json", "a.glyphs"] {
        assert_eq!(sheet(&folder, &format!("--font {name}")), sheet(&folder, "ę"));
    }
}

#[test]
fn notices_are_warnings_and_strict_makes_them_findings() {
    let folder = Folder::new();
    folder.write("odd.txt", "###### ..... #####\n");
    let warnings = "\
warning: a (U+0061) is cropped: it is larger than the cell
warning: b (U+0062) is blank
warning: c (U+0063) has the same dots as a (U+0061)
warning: U+001B is absent from the font
";
    assert_eq!(folder.glyphs("--font odd.txt abc U+001B").done().stderr, warnings);
    let strict = folder.glyphs("--font odd.txt abc U+001B --strict");
    let errors = warnings.replace("warning:", "error:");
    assert_eq!((strict.status, &*strict.stdout, strict.stderr), (1, "", errors));

    let many = folder.glyphs("a --range 4E00-4EFF").done().stderr;
    assert_eq!(many.lines().nth(20), Some("warning: likewise 236 more: U+4E14-U+4EFF"));
}

#[test]
fn bad_input_names_the_remedy_and_leaves_the_output_alone() {
    let folder = Folder::new();
    folder.write("ragged.txt", "#####\n##\n");
    folder.write("out.h", "old");
    for (words, message) in [
        ("中 -o out.h", "choose another with --font"),
        ("--font ragged.txt -o out.h", "ragged.txt:2: "),
        ("--font none.ttf -o out.h", "none.ttf: cannot be read"),
        ("a --size 6x8 -o out.h", "use 5x7, 5x8"),
        ("--range 50-40 -o out.h", "lower end first"),
        ("--range я -o out.h", "hexadecimal"),
        ("--range 0-10FFFF -o out.h", "at most 65536"),
        ("--catalogue icons.txt -o out.h", "add --display or --charset"),
        ("a --name a;b -o out.h", "cannot name a table"),
        ("a -o out.bin", "add --format"),
        ("--font icons.txt -o ./icons.txt", "both read and written"),
    ] {
        let outcome = folder.glyphs(words);
        assert!(outcome.status == 2 && outcome.stderr.contains(message), "{}", outcome.stderr);
        assert_eq!((folder.read("out.h"), folder.read("icons.txt")), ("old".into(), ICONS.into()));
    }
}

#[cfg(target_os = "linux")]
#[test]
fn input_past_a_limit_is_refused_in_256_mib_of_memory() {
    let folder = Folder::new();
    // A PNG that claims 60,000 by 60,000 pixels.
    let header =
        b"\x89PNG\r\n\x1A\n\0\0\0\x0DIHDR\0\0\xEA\x60\0\0\xEA\x60\x08\x06\0\0\0\x80\xD2\x75\x42";
    folder.write("bomb.png", [&header[..], b"\0\0\0\x01IDAT\0"].concat());
    folder.write("wide.txt", "# ".repeat(4 << 20));
    folder.write("huge.bdf", "STARTFONT 2.1\nSTARTCHAR a\nBBX 9999999 9999999 0 0\nBITMAP\n");
    for (file, message) in [
        ("bomb.png", "limit of 4194304 pixels"),
        ("wide.txt", "too wide"),
        ("huge.bdf", "at most 64 dots"),
        ("/dev/zero", "limit of 32 MiB"),
    ] {
        let script = r#"ulimit -v 262144 && exec "$0" glyphs --font "$1""#;
        let outcome = folder.run("sh", ["-c", script, env!("CARGO_BIN_EXE_lcdtext"), file]);
        assert!(outcome.status == 2 && outcome.stderr.contains(message), "{}", outcome.stderr);
    }
}
