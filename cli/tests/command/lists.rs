//! `displays`, `charsets`, `probe` and `completions`.

use std::{collections::BTreeSet, fs};

use tempfile::tempdir;

use crate::run::{run, with_text, within};

#[test]
fn every_listed_display_works_on_every_listed_bus() {
    let list = run("displays").done().stdout;
    let lines = Vec::from_iter(list.lines().skip(1).take_while(|line| !line.is_empty()));
    assert!(lines.len() >= 16);
    for line in lines {
        let words = Vec::from_iter(line.split_whitespace());
        for bus in &words[5..] {
            let address = if *bus == "raa216" { "--address 0x50" } else { "" };
            let options = format!("preview -d {} --bus {bus} {address} --strict", words[0]);
            assert!(with_text(&options, "Ab 1").rows()[0].starts_with("Ab 1"), "{options}");
        }
    }
}

#[test]
fn charsets_counts_evidence_and_shows_one_rom() {
    let list = run("charsets").done().stdout;
    let a00 = list.lines().find(|line| line.starts_with("hd44780-a00")).unwrap();
    // The datasheet's figure has every code from 10 to FF, but its ü gives way to a sibling's.
    assert_eq!(Vec::from_iter(a00.split_whitespace().skip(1).take(5)), ["239", "0", "0", "0", "1"]);
    let table = run("charsets PCF2116-C").done().stdout;
    assert!(table.lines().any(|line| line.starts_with("D0") && line.contains("P U+0050")));

    let folder = tempdir().unwrap();
    assert!(within(&folder, "charsets pcf2116-a -o a.png").done().stderr.contains("own font"));
    assert!(fs::read(folder.path().join("a.png")).unwrap().starts_with(b"\x89PNG"));
    within(&folder, "charsets -o all.png").refused("name it");
}

#[test]
fn the_probes_first_screen_tells_the_roms_apart() {
    let families = [
        ("lcd0802", &["hd44780-a00", "hd44780-a02", "rw1063-european", "rw1063-cyrillic"][..]),
        ("ea-t123", &["pcf2116-a", "pcf2116-c", "pcf2116-g"]),
    ];
    for (display, roms) in families {
        let top_row = |rom| run(&format!("probe -d {display} --charset {rom}")).rows().remove(0);
        assert_eq!(BTreeSet::from_iter(roms.iter().map(top_row)).len(), roms.len());
    }
}

#[test]
fn the_probes_second_screen_tells_the_two_16x1s_apart() {
    assert_eq!(run("probe -d hd44780:16x1").rows()[1], "ABCDEFGHabcdefgh");
    assert_eq!(run("probe -d hd44780:16x1@00").rows()[1], "ABCDEFGHIJKLMNOP");
}

#[test]
fn the_probe_pages_through_every_code_with_labels_that_need_no_rom() {
    for (display, step) in
        [("lcd0802", 4), ("lcd2004", 16), ("pcf2116:12x4 --charset pcf2116-g", 8)]
    {
        let rows = run(&format!("probe --codes -d {display}")).rows();
        let labels = rows.iter().filter_map(|row| u8::from_str_radix(&row[..2], 16).ok());
        assert!(labels.eq((0x10..=0xFF).step_by(step)), "{display}: {rows:?}");
    }
    assert!(run("probe --codes -d ea-t123").rows().contains(&"D0 PQRSTUVW ".into()));
}

#[test]
fn completions_know_the_options() {
    for shell in ["bash", "zsh", "fish"] {
        assert!(run(&format!("completions {shell}")).done().stdout.contains("max-transfer"));
    }
}
