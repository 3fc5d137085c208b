//! Saved streams and hex dumps, played back.

use crate::run::{piped, with_text};

/// Start-up by the HD44780 datasheet and then "Hi", on a backpack with RS on P0, E on P2, the
/// backlight on P3 and the nibble on P4 to P7.
const HI: [u8; 30] = [
    0x08, 0x3C, 0x38, 0x3C, 0x38, 0x3C, 0x38, 0x2C, 0x28, 0x2C, 0x28, 0x8C, 0x88, 0x0C, 0x08, 0xCC,
    0xC8, 0x0C, 0x08, 0x1C, 0x18, 0x09, 0x4D, 0x49, 0x8D, 0x89, 0x6D, 0x69, 0x9D, 0x99,
];

fn spelt(bytes: &[u8], each: impl Fn(u8) -> String, between: &str) -> String {
    Vec::from_iter(bytes.iter().copied().map(each)).join(between)
}

fn plain(bytes: &[u8]) -> String {
    spelt(bytes, |byte| format!("{byte:02x}"), " ")
}

#[test]
fn both_formats_replay_on_every_bus_with_no_option() {
    let setups = [
        "-d lcd1602 --pins mjkdz --address 0x20 --clock 400k --charset hd44780-a02",
        "-d lcd1602 --bus raa216 --address 0x50",
        "-d lcd1602 --bus gpio4 --no-backlight",
        "-d lcd1601 --bus gpio8",
        "-d lcd4004",
        "-d lcd4004 --bus none --align right",
        "-d lcd4004 --bus gpio4",
        "-d mc22005a6w --clock 400k",
        "-d mc22005a6w --bus spi",
        "-d ea-t123 --rotate 180",
        "-d pcf2114:12x2 --bus gpio4",
        "-d pcf2116:24x2 --bus pcf8574",
    ];
    let text = "kůň // 1\n\n\nódy\x0Cscreen";
    for setup in setups {
        let preview = with_text(&format!("preview {setup}"), text).done().stdout;
        assert!(preview.contains("kůň // 1") && preview.contains("screen"), "{setup}");
        let dots =
            |text: &str| String::from_iter(text.lines().filter(|line| line.starts_with('│')));
        for format in ["hex", "json"] {
            let saved = with_text(&format!("encode {setup} --format {format}"), text).done().stdout;
            let replay = piped("decode --strict", saved).done();
            assert_eq!(dots(&replay.stdout), dots(&preview), "{setup} as {format}");
        }
    }
}

#[test]
fn bare_json_needs_only_a_display() {
    let commands = r#"{"init": [{"wait_us": 50000}, {"instruction": 56}, {"instruction": 12}],
        "screens": [{"steps": [{"instruction": 192}, {"data": [65, 66]}], "inexact": [], "more": 1}]}"#;
    assert_eq!(piped("decode -d lcd0802 --strict", commands).rows(), ["        ", "AB      "]);
    piped("decode", commands).refused("give one with -d");

    let writes = format!(r#"{{"screens": [{{"steps": [{{"i2c": 63, "bytes": {HI:?}}}]}}]}}"#);
    assert_eq!(piped("decode -d lcd0802 --strict", writes).rows()[0], "Hi      ");
}

#[test]
fn dumps_are_read_as_people_paste_them() {
    let prefixed = |between| spelt(&HI, |byte| format!("0x{byte:02X}"), between);
    let pairs = |bytes: &[u8]| {
        Vec::from_iter(bytes.chunks(2).map(|pair| plain(pair).replace(' ', ""))).join(" ")
    };
    let dumps = [
        plain(&HI),
        plain(&HI).replace(' ', ""),
        plain(&HI).replace(' ', ";"),
        format!(
            "\u{FEFF}# captured\r\n\r\n{} ; start\r\n{} // Hi\r\n",
            plain(&HI[..21]),
            plain(&HI[21..])
        ),
        format!("const uint8_t hi[30] = {{ /* two\nlines: */\n{},\n}};", prefixed(",\n")),
        format!("{{{}}}", prefixed(", ")),
        format!("[{}]", prefixed(",")),
        format!("b'{}'", spelt(&HI, |byte| format!("\\x{byte:02x}"), "")),
        spelt(&HI, |byte| format!("{byte:X}h"), "\t"),
        format!("0x27: {}", plain(&HI)),
        format!("00000000: {}  .<8<8#=\n00000010: {}  ..MI\n", pairs(&HI[..16]), pairs(&HI[16..])),
        format!(
            "00000000  {}  |.<8#|\n00000010  {}  |..MI|\n0000001e\n",
            plain(&HI[..16]),
            plain(&HI[16..])
        ),
    ];
    for dump in dumps {
        assert_eq!(piped("decode -d lcd0802 --strict -", &dump).rows()[0], "Hi      ", "{dump}");
    }
}

#[test]
fn on_the_chips_own_i2c_each_line_is_a_write() {
    let rows = piped("decode -d mc22005a6w --strict", "00 38 0C\n40 48 69\n00 C0\n40 21").rows();
    assert_eq!(Vec::from_iter(rows.iter().map(|row| row.trim_end())), ["Hi", "!"]);
}

#[test]
fn a_capture_without_the_start_up_needs_started() {
    let commands = "instruction C0\ndata 48 69";
    assert!(piped("decode -d lcd0802", commands).done().stderr.contains("--started"));
    assert_eq!(piped("decode -d lcd0802 --started --strict", commands).rows()[1], "Hi      ");
    assert_eq!(
        piped("decode -d lcd0802 --started --strict", plain(&HI[21..])).rows()[0],
        "Hi      "
    );
}

#[test]
fn violations_are_warnings_or_with_strict_findings() {
    let hasty = "init\nwait 50000\ninstruction 38 0C\nscreen\ninstruction 01\ndata 41\nscreen\nwait 3000\ndata 03";
    let lenient = piped("decode -d lcd0802", hasty).done();
    assert!(lenient.stderr.contains("screen 1: an access came while the chip was busy"));
    assert!(lenient.stderr.contains("screen 2: a visible cell shows CGRAM slot 3"));
    assert_eq!(lenient.rows()[0], "A       ");
    let strict = piped("decode -d lcd0802 --strict", hasty);
    assert_eq!((strict.status, &*strict.stdout), (1, ""));
}

#[test]
fn bad_streams_are_refused_with_their_line() {
    let cases = [
        ("", "holds no bytes"),
        ("3C 38\n3C 3G", "standard input:2: \"3g\" is not a byte"),
        ("0x138", "is not a byte"),
        ("+ 3C", "no run to go on from"),
        ("wait soon", "\"soon\" is no number"),
        ("lcdtext-stream 2\nwhatever", "use a newer lcdtext"),
        (r#"{"version": 2, "init": [{"new": 1}]}"#, "use a newer lcdtext"),
        ("{\"init\": [\n{\"i2c\": 39}]}", "standard input:2: an i2c step needs its bytes"),
        (r#"{"init": [{"data": [256]}]}"#, "256"),
        (r#"{"init": [{"data": [1], "wait_us": 1}]}"#, "exactly one key"),
        (r#"{"init": ["#, "standard input:1:"),
        ("27: 08\n26: 08", "nothing answers at 0x26"),
        ("27: 08\ndata 41", "name the stream's bus with --bus"),
        ("bus none\n41 42", "say nothing of RS"),
        ("bottom data 41", "only one controller"),
        ("charset gone.charset\n08", "needs --charset"),
    ];
    for (stream, words) in cases {
        piped("decode -d lcd0802", stream).refused(words);
    }
    piped("decode -d lcd0802", format!("{{\"init\": {}", "[".repeat(100_000)))
        .refused("standard input:1:");
    piped("decode -d lcd0802", "screen\n".repeat(20_001)).refused("20000 screens");
}
