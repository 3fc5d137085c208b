//! The supply, the levels and the chosen ROMs, from the command line.

use std::collections::BTreeSet;

use crate::run::{run, with_text};

#[test]
fn a_supply_that_matters_is_asked_for_before_any_byte_is_made() {
    with_text("encode -d st7032:16x2", "A").refused("--vdd 3.3 or --vdd 5");
    run("probe -d dogm163").refused("--vdd 3.3 or --vdd 5");
    with_text("encode -d aqm0802 --vdd 5", "A").refused("not rated for 5 V");
    with_text("encode -d aqm0802", "A").done();
    with_text("encode -d lcd1602 --vdd 3.3", "A").done();
    assert_eq!(with_text("preview -d dogm081", "25°C").rows(), ["25°C    "]);
}

#[test]
fn a_level_is_sent_or_refused_with_its_range() {
    let sent = |options| with_text(&format!("encode --bus none {options}"), "A").done().stdout;
    // The booster's bit 04 stays, beside the top bits of 63.
    assert!(sent("-d aqm1602 --contrast 63").contains("57"));
    assert!(sent("-d nhd-0216cw --brightness 202").contains("CA"));
    with_text("encode -d bt21605 --contrast 59", "A").refused("from 5 to 58");
    with_text("encode -d lcd1602 --contrast 9", "A").refused("--contrast applies only to");
    with_text("encode -d weh001602 --brightness 9", "A").refused("--brightness applies only to");
    with_text("encode -d aqm1602 --icons 10,20", "A").refused("from 00 to 1F");
}

#[test]
fn the_probe_selects_the_rom_that_is_named_and_tells_each_from_the_others() {
    let families = [
        ("weh001602", "ws0010", &["japanese", "european1", "russian", "european2"][..]),
        ("nhd-0216cw", "us2066", &["a", "b", "c"]),
        ("bt21605", "pcf2119", &["a", "d", "f", "i", "r", "s"]),
    ];
    for (display, chip, roms) in families {
        let top_row =
            |rom| run(&format!("probe -d {display} --charset {chip}-{rom}")).rows().remove(0);
        assert_eq!(BTreeSet::from_iter(roms.iter().map(top_row)).len(), roms.len(), "{chip}");
    }
}

#[test]
fn other_names_are_taken_or_refused_with_the_reason() {
    let bytes = |display| with_text(&format!("encode -d {display}"), "A").done().stdout;
    assert_eq!(bytes("ST7066U:16x2"), bytes("hd44780:16x2"));
    with_text("encode -d ks0073:20x4", "A").refused("extended instruction set");
    with_text("encode -d ssd1803", "A").refused("not a plain HD44780");
}
