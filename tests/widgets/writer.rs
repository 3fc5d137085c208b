//! Writing at a position, and raw ROM codes.

use lcdtext::{
    Align, Cause, Direction, Lcd, Module,
    bus::{Pcf8574, PinMap},
    charset,
    emulator::Emulator,
    font,
    module::*,
    with_raw_codes,
};

use crate::glass::{Bench, show};

#[test]
fn text_replaces_only_the_cells_that_it_takes() {
    let mut bench = Bench::new(LCD1602);
    bench.lcd.screen().print("Inside: --- C ok\nFan: off, manual");
    bench.flush();
    write!(bench.lcd.screen().at(8, 0), "{:3}", 21).unwrap();
    let mut writer = bench.lcd.screen().align(Align::Right).at(5, 1);
    writer.print("on");
    writer.print("");
    writer.print(", ");
    let glass = bench.flush();
    assert_eq!(glass.rows, ["Inside:  21 C ok", "Fan: on,  manual"]);
    assert!(glass.is_exact());
}

#[test]
fn an_accent_takes_no_cell_of_its_own() {
    let glass = show(LCD0802, |mut screen| {
        screen.print("12345678");
        let accent = '\u{301}';
        write!(screen.at(2, 0), "e{accent}x").unwrap();
    });
    assert_eq!(glass.rows[0], "12éx5678");
}

#[test]
fn a_position_counts_within_its_region() {
    let glass = show(LCD0802, |screen| screen.rows(1..).columns(3..).at(1, 0).print("ab"));
    assert_eq!(glass.rows, ["        ", "    ab  "]);
}

#[test]
fn what_passes_the_row_is_reported() {
    let glass = show(LCD0802, |screen| screen.at(6, 0).print("abc"));
    assert_eq!(glass.rows, ["      ab", "        "]);
    assert_eq!(glass.clipped, [(0, 7)]);
    for (column, row) in [(8, 0), (0, 2), (usize::MAX, usize::MAX)] {
        assert!(!show(LCD0802, |screen| screen.at(column, row).print("a")).fits);
    }
}

const RAW: Module<32> = LCD1602.charset(with_raw_codes!(charset::HD44780_A00));

#[test]
fn every_code_of_the_rom_can_be_sent_beside_text() {
    let chip = Emulator::new(&RAW);
    let bus = Pcf8574::new(chip.pcf8574(0x27, PinMap::YWROBOT), 0x27);
    let mut lcd = Lcd::new(RAW, bus, chip.delay());
    for code in 0x10..=0xFF {
        write!(lcd.row(0), "{}ä", charset::raw(code)).unwrap();
        assert!(lcd.flush().unwrap().is_exact());
        let codes: Vec<_> = chip.snapshot().cells()[..2].iter().map(|cell| cell.code()).collect();
        assert_eq!(codes, [code, 0xE1]);
    }
}

#[test]
fn a_raw_code_is_missing_where_it_was_not_asked_for_or_names_a_slot() {
    for (module, code) in [(LCD1602, 0x41), (RAW, 0x0F)] {
        let glass = show(module, |mut screen| write!(screen, "{}", charset::raw(code)).unwrap());
        assert_eq!((glass.inexact[0].shown, glass.inexact[0].cause), ('?', Cause::Missing));
    }
}

#[test]
fn writing_beside_right_to_left_text_leaves_its_order() {
    const PANEL: Module<16> = LCD0802.fonts(&[&font::HEBREW]).direction(Direction::Auto);
    let glass = show(PANEL, |mut screen| {
        screen.print("חום");
        screen.at(0, 0).print("21");
    });
    assert_eq!(glass.rows[0], "21   םוח");
}
