//! Every command on the RA8816.

use std::fs;

use serde_json::json;
use tempfile::tempdir;

use crate::run::{encode, list, piped, run, with_text, within};

const BUSES: [&str; 9] =
    ["i2c", "8080-8", "8080-4", "6800-8", "6800-4", "3-wire", "4-wire-a", "4-wire-b", "none"];

fn first_screen(options: &str, text: &str) -> Vec<serde_json::Value> {
    list(&encode(&format!("-d ra8816:18x4 {options}"), text)["screens"][0]["steps"]).to_vec()
}

#[test]
fn chinese_is_encoded_as_the_codes_of_the_part() {
    let listing = with_text("encode -d ra8816:18x4 --charset ra8816-gb --bus none", "温度设置");
    assert!(listing.done().stdout.contains("data CE C2 B6 C8 C9 E8 D6 C3\n"));
    let set = |register, value| json!({"register": register, "value": value});
    assert_eq!(
        first_screen("--charset RA8816-BIG5 --bus none --bold --inverse", "中"),
        [set(3, 0x0F), set(5, 0), set(6, 0), json!({"data": [0xA4, 0xA4]})]
    );
}

#[test]
fn each_bus_has_its_own_steps() {
    let cases = [
        ("i2c --address 0x20", json!({"i2c": 0x21, "bytes": [0x41]})),
        ("8080-8", json!({"strobe": 0x41, "rs": 1})),
        ("6800-4", json!({"strobe": 0x01, "rs": 1})),
        ("3-wire", json!({"bits": "0101000001"})),
        ("4-wire-a", json!({"bits": "001000001", "rs": 1})),
    ];
    for (bus, step) in cases {
        assert!(
            first_screen(&format!("--bus {bus}"), "A").ends_with(&[step, json!({"wait_us": 1000})]),
            "{bus}"
        );
    }
}

#[test]
fn every_bus_decodes_to_its_text_in_both_formats() {
    for (bus, format) in BUSES.into_iter().flat_map(|bus| [(bus, "hex"), (bus, "json")]) {
        let options = format!(
            "encode -d ra8816:6x2 --charset ra8816-big5 --rotate 180 --bus {bus} --format {format}"
        );
        let stream = with_text(&options, "溫度 é").done().stdout;
        assert_eq!(piped("decode --strict", stream).rows(), ["溫度 é", "      "], "{bus} {format}");
    }
}

#[test]
fn decode_finds_what_the_chip_would_get_wrong() {
    let decode = |steps| piped("decode -d ra8816:18x4 --started", steps);
    assert!(decode("register 03: 03\ndata 81 40").done().stderr.contains("code 8140"));
    assert!(decode("bits 0101").done().stderr.contains("before the frame was whole"));
    decode("register 03").refused("index and its value");
    decode("bits 012").refused("0 and 1");
    decode("instruction 01").refused("not of a kind");
}

#[test]
fn a_preview_needs_no_font_and_says_whose_dots_it_draws() {
    let preview = with_text("preview -d ra8816:12x3 --strict", "溫度 한글\nΑβ Tiếng");
    assert!(preview.stderr.contains("Unifont"));
    assert_eq!(preview.rows()[..2], ["溫度 한글   ", "Αβ Tiếng    "]);
}

#[test]
fn a_name_sets_the_duty_and_the_text_size() {
    for (name, system, rows) in [
        ("18x8", 0x8B, 8),
        ("18x4@32", 0x88, 4),
        ("16x3@54", 0x7A, 3),
        ("2x6", 0x09, 6),
        ("128x64", 0x7B, 4),
    ] {
        let stream = encode(&format!("-d ra8816:{name} --bus none"), "a");
        assert!(list(&stream["init"]).contains(&json!({"register": 2, "value": system})), "{name}");
        assert_eq!(piped("decode", stream.to_string()).rows().len(), rows);
    }
    for name in ["17x4", "20x4", "18x1", "18x5", "18x4@48", "18x0", "0x4", "18x999"] {
        with_text(&format!("preview -d ra8816:{name}"), "a").refused("cannot drive");
    }
}

#[test]
fn its_options_reach_the_registers_and_are_refused_elsewhere() {
    let init = encode(
        "-d ra8816:18x4 --bus none --contrast 12 --bias 6 --ratio 5 --rotate 180",
        "",
    )["init"]
        .clone();
    for (register, value) in [(0x10, 0x2C), (0x11, 0xFB), (0x12, 0xE4)] {
        assert!(list(&init).contains(&json!({"register": register, "value": value})));
    }
    let uses =
        |draw, step| first_screen(&format!("--bus none --draw {draw}"), "한温").contains(&step);
    assert!(uses("slots", json!({"register": 0x17, "value": 0})));
    assert!(!uses("graphic", json!({"register": 0x17, "value": 0})));
    assert!(!uses("everything", json!({"register": 3, "value": 3})));
    for option in ["--bold", "--inverse", "--draw graphic", "--contrast 3"] {
        with_text(&format!("preview -d lcd1602 {option}"), "a").refused("only to the ra8816");
    }
    with_text("preview -d lcd1602 --charset ra8816-gb", "a").refused("does not suit");
    with_text("preview -d ra8816:18x4 --charset hd44780-a00", "a").refused("does not suit");
    with_text("preview -d ra8816:18x4 --bus pcf8574", "a").refused("3-wire");
    with_text("preview -d ra8816:18x4 --address 0x27", "a").refused("even");
}

#[test]
fn the_supply_is_set_by_options_and_kept_within_12_volts() {
    let last = |options: &str, register: u8| {
        let stream = encode(&format!("-d ra8816:16x4 --bus none {options}"), "");
        let mut steps = list(&stream["init"]).iter();
        steps.rfind(|step| step["register"] == register).unwrap()["value"].as_u64().unwrap()
    };
    // The values of tables 5-13 to 5-17 and 6-2.
    for (options, register, value) in [
        ("--contrast 15 --ratio 6.4", 0x10, 0xEF),
        ("--contrast 15 --ratio 6.4", 0x12, 0xFC),
        ("--contrast 31 --ratio 6.4", 0x10, 0xE0 | 22),
        ("--ratio external --booster-clock 4 --drive-current 3", 0x12, 0x43),
        ("--supply external-vlcd --mirror left-right", 0x11, 0x79),
        ("--mirror top-bottom --rotate 180", 0x11, 0xF9),
        ("--waveform-rows 13", 0x00, 0x8D),
    ] {
        assert_eq!(last(options, register), value, "{options}");
    }
    with_text("preview -d lcd1602 --supply external", "a").refused("only to the ra8816");
}

#[test]
fn what_is_only_unwise_is_a_note_and_passes_strict() {
    // A clear before the size, 10.8 V, an inferred code, and 400 µs after a byte of text.
    let steps = "wait 150000\ni2c 3C: 01 42\ni2c 3C: 02 7B\ni2c 3C: 10 EF\ni2c 3C: 12 FC\ni2c 3C: 11 F8\n\
                 i2c 3C: 03 02\ni2c 3D: 82\nwait 400\ni2c 3D: 41\n";
    let decoded = piped("decode -d ra8816:16x4 --strict", steps).done();
    for words in ["before the glass's size", "9 V", "only inferred", "shorter than"] {
        assert!(decoded.stderr.contains(words), "{words}: {}", decoded.stderr);
    }
    assert!(decoded.rows()[0].starts_with("éA"));
}

#[test]
fn files_bring_a_font_a_page_and_an_ascii_table() {
    let folder = tempdir().unwrap();
    let write = |name: &str, text: &str| fs::write(folder.path().join(name), text).unwrap();
    let sent = |options: &str| {
        within(&folder, &format!("encode -d ra8816:18x4 --bus none {options}")).done().stdout
    };
    write("one.hex", &format!("0416:{}\n", "5A".repeat(16)));
    assert_eq!(sent("--font one.hex Ж").matches("data 5A").count(), 16);
    write("mine.ranges", "lcdtext-ranges 1\nname mine\nencoding big5\nC940-C97E\n");
    assert!(sent("--charset mine.ranges 乂").contains("data C9 40"));
    write(
        "mine.charset",
        "lcdtext-charset 1\nname ra8816-big1\nsource probe\nsize 8x16\n81 observed - ü\n",
    );
    write("saved.txt", &sent("--charset mine.charset ü"));
    assert!(sent("--charset mine.charset ü").contains("data 81"));
    assert!(within(&folder, "decode saved.txt").rows()[0].starts_with('ü'));
}

#[test]
fn charsets_lists_both_pages() {
    let counts = run("charsets").done().stdout;
    for (name, count) in [("ra8816-gb", " 7445 "), ("ra8816-big5", " 5807 ")] {
        assert!(counts.lines().any(|line| line.starts_with(name) && line.contains(count)));
    }
    assert!(
        run("charsets ra8816-gb")
            .done()
            .stdout
            .lines()
            .any(|line| line.starts_with("CEC2") && line.contains('温'))
    );
}

#[test]
fn the_probes_screens_show_what_their_keys_promise() {
    let rows = run("probe -d ra8816:8x2 --bus 3-wire").rows();
    assert_eq!(rows[..4], ["RA8816  ", "01234567", "、んㄩ╋", "啊座亍齄"]);
    assert_eq!(rows[9], "OK      ");
    let labels = run("probe -d ra8816:18x4 --codes").rows();
    assert!(labels.iter().any(|row| row.starts_with("40 @ABCDEFG")));
    let keys = run("probe -d ra8816:18x4 --codes").stdout;
    assert_eq!(keys.lines().filter(|line| line.starts_with("  F8  ")).count(), 3);
}

#[test]
fn the_probe_saves_a_stream_that_the_chip_takes_on_every_bus() {
    let folder = tempdir().unwrap();
    for bus in BUSES {
        within(
            &folder,
            &format!("probe -d ra8816:8x2 --charset ra8816-big5 --bus {bus} -o probe.json"),
        )
        .done();
        assert_eq!(within(&folder, "decode probe.json --strict").rows()[3], "一陛讖籲");
    }
}

#[test]
fn check_counts_two_cells_for_a_hanzi_and_export_keeps_only_what_is_used() {
    let folder = tempdir().unwrap();
    let entry = |id, text| format!("#. c=8\nmsgid \"{id}\"\nmsgstr \"{text}\"\n\n");
    fs::write(folder.path().join("zh.po"), entry("Heat", "温度한Ж") + &entry("Done", "温度设置完"))
        .unwrap();
    let checked = within(&folder, "check -d ra8816:18x4 zh.po");
    assert_eq!((checked.status, checked.stdout.matches("too-long").count().min(1)), (1, 1));
    assert!(checked.stdout.contains("takes 10 columns"), "{}", checked.stdout);

    fs::write(folder.path().join("zh.po"), entry("Heat", "温°한Ж")).unwrap();
    within(&folder, "export -d ra8816:18x4 zh.po -o out.rs").done();
    let source = fs::read_to_string(folder.path().join("out.rs")).unwrap();
    assert!(source.contains("(0x6E29, 0xCEC2)") && !source.contains("0xC9E8"));
    // The ROM's is full-width, so without this glyph the firmware's text would be longer.
    assert!(source.contains("('°', ["));
    assert!(
        source.contains("('한', [") && source.contains("('Ж', [") && !source.contains("('温', [")
    );
}
