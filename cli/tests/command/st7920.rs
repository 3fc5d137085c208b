//! Every command on the ST7920.

use std::fs;

use tempfile::tempdir;

use crate::run::{piped, run, with_text, within};

const BUSES: [&str; 4] = ["spi", "gpio4", "gpio8", "none"];

#[test]
fn chinese_is_encoded_as_the_codes_of_the_part() {
    let sent = |options, text| with_text(&format!("encode -d {options}"), text).done().stdout;
    assert!(sent("st7920:16x4 --bus none", "A温度").contains("\ndata 41 20 CE C2 B6 C8\n"));
    assert!(sent("st7920:128x64 --charset st7920-big5 --bus none", "中").contains("data A4 A4\n"));
    assert!(sent("lcd12864 --bus none", "Ж").contains("instruction 9F // graphics address 1F\n"));
    let serial = sent("lcd12864", "温");
    assert!(["F8 80 00", "FA C0 E0", "FA C0 20"].iter().all(|frame| serial.contains(frame)));
}

#[test]
fn every_bus_decodes_to_its_text() {
    for (bus, format) in BUSES.into_iter().zip(["hex", "json", "hex", "json"]) {
        let options =
            format!("encode -d st7920:6x2 --charset st7920-big5 --bus {bus} --format {format}");
        let stream = with_text(&options, "溫度 é").done().stdout;
        assert_eq!(piped("decode --strict", stream).rows(), ["溫度 é", "      "], "{bus}");
    }
}

#[test]
fn decode_reads_a_bare_capture_and_finds_what_the_chip_would_get_wrong() {
    let decode = |steps| piped("decode -d lcd12864 --started", steps).done();
    assert!(decode("F8 90 00 FA 40 F0 FA 40 B0").rows()[1].starts_with("OK"));
    assert!(decode("data 41 CE C2 20").stderr.contains("even column"));
}

#[test]
fn a_preview_says_whose_dots_it_draws_only_where_they_are_not_the_roms() {
    assert_eq!(with_text("preview -d reprap-full-graphic --strict", "Ready ♥").done().stderr, "");
    assert!(with_text("preview -d lcd12864 --inverse", "温度").done().stderr.contains("Unifont"));
}

#[test]
fn what_the_chip_lacks_is_refused() {
    for size in ["15x2", "18x4", "16x3", "16x8", "34x2", "16x4@32", "122x32", "99999x2"] {
        with_text(&format!("preview -d st7920:{size}"), "a").refused("cannot drive");
    }
    assert_eq!(with_text("preview -d st7920:256x32", "a").rows()[1].len(), 32);
    for (option, words) in [
        ("--contrast 3", "only to the"),
        ("--bold", "--draw everything"),
        ("--rotate 180", "cannot turn"),
        ("--charset ra8816-gb", "st7920-gb, st7920-big5"),
        ("--bus i2c", "spi, gpio4"),
    ] {
        with_text(&format!("preview -d lcd12864 {option}"), "a").refused(words);
    }
    with_text("preview -d ra8816:16x4 --charset st7920-gb", "a").refused("does not suit");
}

#[test]
fn the_lists_name_its_modules_and_its_roms() {
    assert!(
        run("displays")
            .done()
            .stdout
            .lines()
            .any(|line| line.starts_with("lcd12864") && line.contains("st7920-gb"))
    );
    let charsets = run("charsets").done().stdout;
    for (name, count) in
        [("st7920-half", " 126 "), ("st7920-gb", " 7445 "), ("st7920-big5", " 5807 ")]
    {
        assert!(charsets.lines().any(|line| line.starts_with(name) && line.contains(count)));
    }
}

#[test]
fn the_probe_tells_the_parts_apart_on_every_bus() {
    let probe = run("probe -d st7920:8x2").done();
    // B0A1 in GB 2312 and in BIG5.
    assert!(probe.stdout.contains("  啊") && probe.stdout.contains("  陛"));
    assert_eq!(probe.rows()[..3], ["Row 1   ", "Row 2   ", "啊度林你"]);
    assert!(
        run("probe -d lcd12864 --codes").rows().iter().any(|row| row.starts_with("40 @ABCDEFG"))
    );
    let folder = tempdir().unwrap();
    for bus in BUSES {
        within(&folder, &format!("probe -d st7920:8x2 --bus {bus} -o probe.json")).done();
        assert_eq!(within(&folder, "decode probe.json --strict").rows()[4], "abcdef  ");
    }
}

#[test]
fn check_counts_the_blank_before_a_hanzi_and_ranks_the_parts_and_export_keeps_what_is_used() {
    let folder = tempdir().unwrap();
    let write = |text| {
        fs::write(
            folder.path().join("zh.po"),
            format!("#. c=7\nmsgid \"Heat\"\nmsgstr \"{text}\"\n"),
        )
    };
    write("X軸溫度").unwrap();
    let checked = within(&folder, "check -d lcd12864 --charset st7920-big5 zh.po");
    assert!(checked.status == 1 && checked.stdout.contains("8 columns"), "{}", checked.stdout);

    write("溫度Ж♥").unwrap();
    let ranked = within(&folder, "check -d lcd12864 --rank zh.po").done().stdout;
    assert!(ranked.rfind("st7920-big5").unwrap() < ranked.rfind("st7920-gb").unwrap(), "{ranked}");
    within(&folder, "export -d lcd12864 zh.po -o out.rs").done();
    let source = fs::read_to_string(folder.path().join("out.rs")).unwrap();
    assert!(source.contains("\"st7920-gb\"") && source.contains("(0x5EA6, 0xB6C8)"));
    assert_eq!(
        ['溫', 'Ж', '度', '♥'].map(|one| source.contains(&format!("('{one}', ["))),
        [true, true, false, false]
    );
}
