use lcdtext_fontgen::Source;

use crate::{assert_fault, font};

const CZECH: &str = "Příliš žluťoučký kůň\núpěl ďábelské ódy\n";

fn decode(bytes: &[u8], encoding: Option<&str>) -> String {
    Source::decode("f", bytes, encoding).unwrap().text().into()
}

#[test]
fn marks_and_line_ends_leave_no_trace() {
    assert_eq!(decode(b"\xEF\xBB\xBFa\r\nb\rc\nd\r\r\ne\x1A", None), "a\nb\nc\nd\ne");
    assert_eq!(decode(b"\xFF\xFE\x59\x01\r\0\n\0", None), "ř\n");
    assert_eq!(decode(b"\xFE\xFF\x01\x59\0\n", None), "ř\n");
    assert_eq!(decode(b"a\0 \0\x59\x01\n\0", None), "a ř\n");
    assert_eq!(decode(b"", None), "");
}

#[test]
fn a_named_encoding_is_used_unless_a_mark_says_otherwise() {
    assert_eq!(decode(b"\xF8\x9A", Some("Windows-1250")), "řš");
    assert_eq!(decode(b"\xEF\xBB\xBF\xC5\x99", Some("windows-1250")), "ř");
}

#[test]
fn undeclared_bytes_get_their_line_and_likely_encoding() {
    let russian = "Съешь же ещё этих мягких французских булок";
    for (text, encoding) in
        [(CZECH, encoding_rs::WINDOWS_1250), (russian, encoding_rs::WINDOWS_1251)]
    {
        let bytes = [b"one\r\ntwo\r\n", &*encoding.encode(text).0].concat();
        let remedy = format!("--encoding {}", encoding.name());
        assert_fault(Source::decode("f", &bytes, None), 3, "not valid UTF-8", &remedy);
    }
}

#[test]
fn what_cannot_be_decoded_is_refused() {
    assert_fault(Source::decode("f", b"a", Some("klingon")), None, "klingon", "windows-1250");
    assert_fault(Source::decode("f", b"\xFF\xFE\0\0a\0\0\0", None), None, "UTF-32", "UTF-8");
    assert_fault(Source::decode("f", b"\xFF\xFEa\0\n\0b", None), 2, "not valid UTF-16LE", "UTF-8");
    assert_fault(
        Source::decode("f", &vec![0; Source::MAX_BYTES + 1], None),
        None,
        "32 MiB",
        "split",
    );
    assert_fault(Source::read("f", None), None, "cannot be read", "check the path");
}

#[test]
fn errors_cannot_steer_a_terminal() {
    let message = crate::source("").error(1, "\x1B[2J\u{9B}\n").to_string();
    assert_eq!(message, r"f:1: \u{1b}[2J\u{9b}\n");
}

#[test]
fn files_that_are_no_font_say_what_to_do() {
    for (bytes, problem, remedy) in [
        (&b"wOF2...."[..], "web font", "TTF"),
        (b"\x01fcp....", "PCF", "BDF"),
        (b"\x1F\x8B\x08\0", "compressed", "unpack"),
        (b"\xFF\xD8\xFF\xE0", "not read", "PNG"),
        (b"Dear reader", "no font", "BDF"),
        (b"", "no font", "BDF"),
    ] {
        assert_fault(font(bytes), None, problem, remedy);
    }
}
