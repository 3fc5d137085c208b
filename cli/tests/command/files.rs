//! Files as people save them, users' own tables, and output that is never left half written.

use std::fs;

use serde_json::json;
use tempfile::tempdir;

use crate::run::{command, piped, with_text, within};

#[test]
fn text_gives_the_same_stream_however_it_was_saved() {
    let clean = with_text("encode -d lcd1602 --format json", "kůň\núpěl").done().stdout;
    let utf16 = Vec::from_iter("\u{FEFF}kůň\r\núpěl\r\n".encode_utf16().flat_map(u16::to_le_bytes));
    let cp1250 = b"k\xF9\xF2\r\n\xFAp\xECl\r\n";
    let files: [(&str, &[u8]); 5] = [
        ("", "\u{FEFF}kůň\r\núpěl\r\n".as_bytes()),
        ("", "kůň\rúpěl".as_bytes()),
        ("", "ku\u{30A}n\u{30C}\nu\u{301}pe\u{30C}l\n".as_bytes()),
        ("", &utf16),
        ("--encoding CP1250", cp1250),
    ];
    for (options, bytes) in files {
        let saved = piped(&format!("encode -d lcd1602 --format json -f - {options}"), bytes);
        assert_eq!(saved.done().stdout, clean, "{bytes:?}");
    }
    piped("encode -d lcd1602 -f -", cp1250).refused("--encoding");
}

#[test]
fn a_charset_file_serves_encode_and_is_found_again_by_decode() {
    let folder = tempdir().unwrap();
    let table = "lcdtext-charset 1\nname mine\nsource A test\n20 figure - U+0020\n\
                 F0 observed 1F:11:11:11:11:11:1F:00 Ж\n";
    fs::write(folder.path().join("my#1.charset"), table).unwrap();
    let options = "encode -d lcd0802 --bus none --charset my#1.charset Ж -o";
    for name in ["saved.json", "saved.hex"] {
        within(&folder, &format!("{options} {name}")).done();
        let replay = within(&folder, &format!("decode {name}")).done();
        assert!(replay.stdout.contains("█▀▀▀█") && replay.stdout.contains("|Ж       |"));
    }
    let saved: serde_json::Value =
        serde_json::from_slice(&fs::read(folder.path().join("saved.json")).unwrap()).unwrap();
    assert_eq!(saved["screens"][0]["steps"][1], json!({"data": [0xF0]}));
    assert!(within(&folder, "charsets my#1.charset").done().stdout.contains("F0    observed"));

    fs::write(folder.path().join("my#1.charset"), format!("{table}F1 hearsay - Z\n")).unwrap();
    within(&folder, &format!("{options} -")).refused("my#1.charset:6:");
}

#[test]
fn a_users_font_comes_before_ours() {
    let folder = tempdir().unwrap();
    let sheet = format!("lcdtext-glyphs 1\nglyph ž\n{}{}", "#.#.#\n".repeat(7), ".....\n");
    fs::write(folder.path().join("mine.glyphs"), sheet).unwrap();
    let listing =
        within(&folder, "encode -d lcd0802 --bus none --font mine.glyphs ž").done().stdout;
    assert!(listing.contains("data 15 15 15 15 15 15 15 00"), "{listing}");
}

#[test]
fn a_failed_run_leaves_the_output_as_it_was() {
    let folder = tempdir().unwrap();
    let path = folder.path().join("out");
    fs::write(&path, "before").unwrap();
    for command in ["encode", "preview"] {
        for text in ["漢", "123456789012345678"] {
            let strict = within(&folder, &format!("{command} -d lcd0802 --strict {text} -o out"));
            assert_eq!((strict.status, &*strict.stdout), (1, ""));
            assert!(strict.stderr.starts_with("error: row "), "{}", strict.stderr);
        }
        within(&folder, &format!("{command} -d lcd0802 -f gone -o out"))
            .refused("gone: cannot be read");
    }
    assert_eq!(fs::read_to_string(&path).unwrap(), "before");
    within(&folder, "encode -d lcd0802 a -o out").done();
    assert!(fs::read_to_string(&path).unwrap().starts_with("lcdtext-stream 1\n"));
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}

#[test]
fn an_unwritable_output_is_explained() {
    let folder = tempdir().unwrap();
    within(&folder, "encode -d lcd0802 a -o no/out")
        .refused("no/out: cannot be written: its folder");
    within(&folder, "encode -d lcd0802 a -o .").refused("cannot be written");
}

#[test]
fn a_closed_pipe_is_no_error() {
    let mut child = command("encode -d lcd0802 -f -").spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &*output.stderr), (Some(0), &b""[..]));
}

#[cfg(target_os = "linux")]
#[test]
fn links_are_written_through_and_permissions_are_kept() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = tempdir().unwrap();
    let [real, link, stdout] = ["real", "link", "stdout"].map(|name| folder.path().join(name));
    fs::write(&real, "before").unwrap();
    fs::set_permissions(&real, PermissionsExt::from_mode(0o640)).unwrap();
    symlink("real", &link).unwrap();
    within(&folder, "encode -d lcd0802 a -o link").done();
    assert!(link.is_symlink() && fs::read_to_string(&real).unwrap().starts_with("lcdtext-stream"));
    assert_eq!(fs::metadata(&real).unwrap().permissions().mode() & 0o777, 0o640);

    // As `/dev/stdout` is made.
    symlink("/proc/self/fd/1", &stdout).unwrap();
    assert!(
        within(&folder, "encode -d lcd0802 a -o stdout")
            .done()
            .stdout
            .starts_with("lcdtext-stream")
    );
}

#[cfg(target_os = "linux")]
#[test]
fn show_explains_a_device_that_is_missing_or_is_not_i2c() {
    let folder = tempdir().unwrap();
    fs::write(folder.path().join("plain"), "before").unwrap();
    within(&folder, "show -d lcd1602 --device gone a").refused("gone: there is no such device");
    within(&folder, "show -d lcd1602 --device plain --follow").refused("not an I2C device");
    within(&folder, "probe -d lcd1602 --device plain").refused("not an I2C device");
    assert_eq!(fs::read_to_string(folder.path().join("plain")).unwrap(), "before");
}
