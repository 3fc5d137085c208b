//! What logic analysers export, played back.

use lcdtext_fontgen::Source;
use lcdtext_host::{Display, Options, Stream};

use crate::run::{Outcome, piped};

/// "Ok" (4F 6B) on a backpack with RS on P0, E on P2, the backlight on P3 and the nibble above.
const OK: &[u8] = &[0x09, 0x4D, 0x49, 0xFD, 0xF9, 0x6D, 0x69, 0xBD, 0xB9];
/// "Clear display" (01) on the same.
const CLEAR: &[u8] = &[0x08, 0x0C, 0x08, 0x1C, 0x18];

/// A write: the microseconds of silence before it, its address and its bytes.
type Write<'a> = (u32, u8, &'a [u8]);

/// A clock at 0x68 shares the bus.
const SHARED: &[Write] = &[(0, 0x68, &[0x00, 0x2C]), (40, 0x27, OK), (40, 0x68, &[0x0E])];

/// A line for each address and each byte, made from its time in microseconds, the number of its
/// write, the address, and the byte if it is one. A byte takes `byte_us`.
fn lines(
    writes: &[Write],
    byte_us: f64,
    line: impl Fn(f64, usize, u8, Option<u8>) -> Option<String>,
) -> String {
    let (mut text, mut now) = (String::new(), 1000.0);
    for (index, &(silence, address, bytes)) in writes.iter().enumerate() {
        now += f64::from(silence);
        for byte in [None].into_iter().chain(bytes.iter().copied().map(Some)) {
            text.extend(line(now, index, address, byte).map(|line| line + "\n"));
            now += byte_us;
        }
    }
    text
}

fn hex(byte: u8) -> String {
    format!("0x{byte:02X}")
}

fn export(
    writes: &[Write],
    byte_us: f64,
    number: fn(usize) -> usize,
    spell: fn(u8) -> String,
) -> String {
    let rows = lines(writes, byte_us, |time, index, address, byte| {
        let (id, address, byte) = (number(index), spell(address), spell(byte?));
        Some(format!("{:.9},{id},{address},{byte},Write,ACK", time / 1e6))
    });
    format!("Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK\n{rows}")
}

fn logic_1(writes: &[Write]) -> String {
    export(writes, 90.0, |index| index, hex)
}

fn logic_2(writes: &[Write]) -> String {
    let rows = lines(writes, 90.0, |time, _, address, byte| {
        let time = time / 1e6;
        Some(match byte {
            None => format!(
                "\"I2C\",\"start\",{time},2e-08,,,,\n\"Serial\",\"data\",{time},0.001,,,,0x55\n\
                 \"I2C\",\"address\",{time},8.5e-05,true,{},false,",
                hex(address)
            ),
            Some(byte) => format!("\"I2C\",\"data\",{time},8.5e-05,true,,,{}", hex(byte)),
        })
    });
    format!("name,type,start_time,duration,\"ack\",\"address\",\"read\",\"data\"\n{rows}")
}

fn protocols(writes: &[Write]) -> String {
    let rows = lines(writes, 90.0, |time, _, address, byte| {
        let event = byte.map_or(format!("Setup Write to [{}]", hex(address << 1)), hex);
        Some(format!("{},I2C,{event} + ACK", time / 1e6))
    });
    format!("Time [s], Analyzer Name, Decoded Protocol Result\n{rows}")
}

fn annotations(writes: &[Write], prefix: fn(u32) -> String) -> String {
    lines(writes, 90.0, |time, _, address, byte| {
        let prefix = prefix(time as u32);
        Some(match byte {
            None => format!("{prefix}Start\n{prefix}Write\n{prefix}Address write: {address:02X}"),
            Some(byte) => format!("{prefix}Data write: {byte:02X}\n{prefix}ACK"),
        })
    })
}

fn sigrok(writes: &[Write]) -> String {
    annotations(writes, |_| "i2c-1: ".into())
}

/// At two samples a microsecond.
fn pulseview(writes: &[Write]) -> String {
    annotations(writes, |time| format!("{}-{} I²C: Address/Data: ", 2 * time, 2 * time + 160))
}

fn decode(options: &str, capture: &str) -> Outcome {
    piped(&format!("decode -d lcd0802 --started --strict {options}"), capture)
}

#[track_caller]
fn assert_ok(options: &str, capture: &str) -> String {
    let outcome = decode(options, capture);
    assert_eq!(outcome.status, 0, "{}\n{capture}", outcome.stderr);
    let notes = outcome.stderr.clone();
    assert_eq!(outcome.rows()[0], "Ok      ", "{capture}");
    notes
}

#[test]
fn every_export_is_read_and_other_devices_are_passed_over() {
    let backwards = Vec::from_iter(pulseview(SHARED).lines().rev()).join("\n");
    let spreadsheet =
        format!("Bench 2;;\n;;\n{}", logic_2(SHARED).replace(',', ";").replace('.', ","));
    let dated = logic_2(SHARED).replace("\",0.", "\",2031-02-28T23:59:00.");
    let terminal = "write to 0x68 ack data: 0x00\nread to 0x68 ack data: 0x12\n\
                    write to 0x27 ack data: 0x09 0x4D 0x49 0xFD 0xF9 0x6D 0x69 0xBD 0xB9";
    let made = [logic_1, logic_2, protocols, sigrok, pulseview].map(|export| export(SHARED));
    for capture in made.into_iter().chain([backwards, spreadsheet, dated, terminal.into()]) {
        assert!(assert_ok("", &capture).contains("passed over those to 0x68"), "{capture}");
    }
}

#[test]
fn bytes_may_be_in_any_radix() {
    let spellings: [fn(u8) -> String; 6] = [
        |byte| byte.to_string(),
        |byte| format!("{byte:02X}"),
        |byte| format!("0b  {:04b}  {:04b}", byte >> 4, byte & 15),
        |byte| match byte {
            b',' => "COMMA".into(),
            b'!'..=b'~' => char::from(byte).into(),
            _ => format!("'{byte}'"),
        },
        |byte| {
            if byte.is_ascii_alphabetic() {
                char::from(byte).into()
            } else {
                format!("\\x{byte:02X}")
            }
        },
        |byte| format!("'{byte}' ({})", hex(byte)),
    ];
    for spell in spellings {
        assert_ok("", &export(SHARED, 90.0, |index| index, spell));
    }
}

#[test]
fn the_display_is_found_among_the_addresses() {
    for address in [0x20, 0x3F, 0x4E, 0x7E] {
        assert_ok("", &logic_1(&[(0, address, OK)]));
    }
    let two = sigrok(&[(0, 0x20, OK), (0, 0x3C, &[0x00, 0xAE])]);
    decode("", &two).refused("any of 0x20, 0x3C could be the display; choose with --address");
    assert_ok("--address 0x20", &two);
    decode("--address 0x21", &two).refused("none to the display");
}

#[test]
fn the_writes_to_a_boards_backlight_are_played_too() {
    let capture = sigrok(&[(0, 0x2D, &[0x02, 0x80]), (0, 0x3E, &[0x40, b'A']), (0, 0x68, &[0x00])]);
    let glass = piped("decode -d dfrobot-rgb-v2 --started", capture).done();
    assert!(glass.stderr.contains("passed over those to 0x68;"), "{}", glass.stderr);
    assert!(glass.stdout.contains("|A ") && glass.stdout.contains("#FF80FF"), "{}", glass.stdout);
}

#[test]
fn what_no_device_acknowledged_is_not_played() {
    let refused = "i2c-1: Address write: 27\ni2c-1: NACK\ni2c-1: Data write: 4D\n";
    decode("", refused).refused("no device acknowledges the writes to 0x27");
    assert!(assert_ok("", &(refused.to_owned() + &sigrok(SHARED))).contains("not acknowledged"));
    let cut = "i2c-1: Data write: 4D\n".to_owned() + &sigrok(SHARED);
    assert!(assert_ok("", &cut).contains("1 byte before the capture's first address"));
}

/// "Clear display" takes up to 2.2 ms, and the first E of "O" falls four bytes into its write.
#[test]
fn the_times_of_a_capture_are_checked() {
    let unnumbered = |writes: &[Write]| export(writes, 90.0, |_| 0, hex);
    for (export, options) in [
        (logic_1 as fn(&[Write]) -> String, ""),
        (logic_2, ""),
        (protocols, ""),
        (unnumbered, ""),
        (pulseview, "--clock 100k"),
    ] {
        let capture = |silence| export(&[(0, 0x27, CLEAR), (silence, 0x27, OK)]);
        assert_ok(options, &capture(1900));
        assert!(decode(options, &capture(1750)).stderr.contains("while the chip was busy"));
    }
    let hasty: &[Write] = &[(0, 0x27, CLEAR), (0, 0x27, OK)];
    assert!(assert_ok("", &pulseview(hasty)).contains("--clock"));
    assert_ok("", &sigrok(hasty));
    assert_ok("", &logic_1(&[hasty[0], (0, 0x68, &[0; 21]), hasty[1]]));
}

#[test]
fn the_clock_is_measured() {
    let writes: &[Write] = &[(0, 0x3A, &[0x40, 0xCF, 0xEB])];
    let played =
        |byte_us| piped("decode -d ea-t123 --started", export(writes, byte_us, |n| n, hex));
    assert!(!played(89.0).done().stderr.contains("warning"));
    assert!(played(22.5).done().stderr.contains("400 kHz is above the display's limit of 100 kHz"));
}

#[test]
fn pauses_part_the_writes_of_an_export_that_does_not_number_them() {
    let writes: &[Write] = &[(0, 0x3C, &[0x00, 0xC0]), (10, 0x3C, &[0x40, 0x4F, 0x6B])];
    let rows = piped("decode -d mc22005a6w --started --strict", export(writes, 90.0, |_| 0, hex));
    assert_eq!(rows.rows()[1].trim_end(), "Ok");
}

#[test]
fn a_dump_may_begin_its_lines_with_the_address() {
    for dump in [
        "4E 09 4D 49 FD F9\n4E 6D 69 BD B9",
        "4E 09 4D 49 FD F9 6D 69 BD B9",
        "27 09 4D 49 FD F9\n27 6D 69 BD B9",
        "7E 09 4D 49 FD F9\nD0 00\nD1 59\n7E 6D 69 BD B9",
    ] {
        assert!(assert_ok("", dump).contains("--address-byte off"), "{dump}");
    }
    let unusual = piped("decode -d lcd0802 --started", "42 09 4D 49 FD F9\n42 6D 69 BD B9");
    assert!(unusual.done().stderr.contains("add --address-byte on"));
    assert_ok("--address-byte on", "42 09 4D 49 FD F9\n42 6D 69 BD B9");
    assert_ok("--address 0x21", "42 09 4D 49 FD F9\n42 6D 69 BD B9");
    let as_data = piped("decode -d lcd0802 --started --address-byte off", "4E 09 4D 49 FD F9");
    assert!(!as_data.done().stderr.contains("--address-byte"));
}

#[test]
fn a_dump_may_be_in_binary() {
    let spellings: [fn(&u8) -> String; 4] = [
        |byte| format!("{byte:#010b} "),
        |byte| format!("{byte:#b}, "),
        |byte| format!("B{byte:08b},\n"),
        |byte| format!("0b{:04b}_{:04b}\n", byte >> 4, byte & 15),
    ];
    for spell in spellings {
        assert_ok("", &String::from_iter(OK.iter().map(spell)));
    }
    assert_ok("", "0b01 094d 49fd f96d 69bd b9");
}

#[test]
fn an_address_just_past_the_first_row_reaches_the_second() {
    let outcome = piped("decode -d lcd0802 --started", "instruction A8\ndata 4F 6B").done();
    assert!(outcome.stderr.contains("warning"));
    assert_eq!(outcome.rows(), ["        ", "Ok      "]);
}

#[test]
fn bad_captures_are_refused_with_their_cause() {
    let good = logic_1(&[(0, 0x27, OK)]);
    for (capture, words) in [
        (good.replace("0xFD", "0xFG"), "standard input:5: \"0xFG\" is no byte"),
        (good.replace("0.001270000", "soon"), "standard input:4: \"soon\" is no time"),
        (good.replace("0.001270000", "0.0001"), "standard input:4: the time runs backwards"),
        (
            good.replace("Write,ACK", "Read,ACK").replace("Read/Read", "Read/Write"),
            "without I2C writes",
        ),
        ("Time [s],Channel 0,Channel 1\n0.0,1,1".into(), "add an I2C analyser"),
        ("Time [s],Packet ID,MOSI,MISO\n0.0,0,0x41,0xFF".into(), "add an I2C analyser"),
        ("spi-1: 41".into(), "another bus"),
        ("i2c-1: Start\ni2c-1: Data write: xy".into(), "standard input:2:"),
    ] {
        decode("", &capture).refused(words);
    }
}

/// `FUZZ_ROUNDS` lengthens the run.
#[test]
fn damaged_captures_never_panic() {
    const PIECES: &str = "\" , ; \t \n ' 0x 0b - + . e99 9999999999999999999 T : [ ] ( ) \\x é NAK \
                          NACK Read FF 00 4E -1e308";
    let dated = logic_2(SHARED).replace("\",0.", "\",2031-02-28T23:59:00.");
    let made = [logic_1, logic_2, protocols, sigrok, pulseview].map(|export| export(SHARED));
    let others =
        [dated, "4E 09 0b1001\nwait 9\n4E 4D 49".into(), "write to 0x27 ack data: 0x09".into()];
    let samples = Vec::from_iter(made.into_iter().chain(others));
    let pieces = Vec::from_iter(PIECES.split(' ').chain([" "]));
    let displays = ["lcd0802", "ea-t123", "ra8816:8x2"].map(|name| Display::new(name).unwrap());
    let mut clocked = Options::default();
    clocked.set("clock", "50k").unwrap();
    let (mut random, mut played) = (fastrand::Rng::with_seed(15), 0);
    let rounds = std::env::var("FUZZ_ROUNDS").map_or(240, |rounds| rounds.parse().unwrap());
    for round in 0..rounds {
        let mut text = Vec::from_iter(samples[round % samples.len()].chars());
        for _ in 0..random.usize(1..5) {
            let start = random.usize(..=text.len());
            let end = text.len().min(start + random.usize(..4));
            text.splice(start..end, random.choice(&pieces).unwrap().chars());
        }
        let source = Source::decode("capture", String::from_iter(text).as_bytes(), None).unwrap();
        let options = if random.bool() { &clocked } else { &Options::default() };
        let display = &displays[random.usize(..8).saturating_sub(5)];
        match Stream::parse(&source).and_then(|stream| stream.play(display, options)) {
            Ok(_) => played += 1,
            Err(error) => assert!(error.line() <= Some(source.text().lines().count() + 1)),
        }
    }
    assert!(played > rounds / 8 && played < rounds);
}
