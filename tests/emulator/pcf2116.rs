//! The worked examples and figures of the Philips PCF2116 datasheet.

use embedded_hal::i2c::I2c;
use lcdtext::{Chip, Module, charset, emulator::Emulator, glass, module};

use crate::support::{Host, powered, send, started, text};

const ONE_LINE: Module<24> = Module::new(Chip::Pcf2116, glass::G24X1, &charset::PCF2116_A);
const TWO_LINES: Module<48> = Module::new(Chip::Pcf2116, glass::G24X2, &charset::PCF2116_A);
const FOUR_LINES: Module<48> = Module::new(Chip::Pcf2116, glass::G12X4, &charset::PCF2116_A);

#[track_caller]
fn assert_shows(emulator: &Emulator, rows: &[&str], cursor: (usize, usize)) {
    assert_eq!(text(emulator), rows);
    assert_eq!(emulator.snapshot().cursor(), Some(cursor));
}

#[test]
fn table_5_four_bits_one_line() {
    let emulator = powered(&ONE_LINE);
    let mut host = Host::new(&emulator, emulator.four_data_pins());
    host.write(false, &[0x2]).unwrap();
    assert!(emulator.snapshot().voltage_generator(), "the open pins read as ones");
    host.write(false, &[0x2, 0x0]).unwrap();
    assert!(!emulator.snapshot().voltage_generator());
    assert!(!emulator.snapshot().is_on());
    host.write(false, &[0x0, 0xE, 0x0, 0x6]).unwrap();
    assert_shows(&emulator, &[""], (0, 0));
    host.write(true, &[0x5, 0x0]).unwrap();
    assert_shows(&emulator, &["P"], (1, 0));
}

#[test]
fn table_6_eight_bits_one_line() {
    let emulator = powered(&ONE_LINE);
    let mut host = Host::new(&emulator, emulator.eight_data_pins());
    let mut step = |is_data, bytes: &[u8], row, cursor| {
        host.write(is_data, bytes).unwrap();
        assert_shows(&emulator, &[row], (cursor, 0));
    };
    step(false, &[0x30, 0x0E, 0x06], "", 0);
    step(true, b"P", "P", 1);
    step(true, b"HILIPS", "PHILIPS", 7);
    step(false, &[0x07], "PHILIPS", 7);
    // Steps 10 and 11 are printed unshifted, as "PHILIPS_" and "PHILIPS M_". Section 9.3.2 says that
    // each write now shifts the display, and step 13 agrees, so the description is followed.
    step(true, b" ", "HILIPS", 7);
    step(true, b"M", "ILIPS M", 7);
    step(true, b"ICROKO", "MICROKO", 7);
    step(false, &[0x10], "MICROKO", 6);
    step(false, &[0x10], "MICROKO", 5);
    step(true, b"C", "ICROCO", 5);
    step(false, &[0x1C], "MICROCO", 6);
    step(false, &[0x14], "MICROCO", 7);
    step(true, b"M", "ICROCOM", 7);
    // The table prints only the first nine cells.
    step(false, &[0x02], "PHILIPS MICROCOM", 0);
}

#[test]
fn table_7_eight_bits_two_lines() {
    let emulator = powered(&TWO_LINES);
    let mut host = Host::new(&emulator, emulator.eight_data_pins());
    let mut step = |is_data, bytes: &[u8], rows: [&str; 2], cursor| {
        host.write(is_data, bytes).unwrap();
        assert_shows(&emulator, &rows, cursor);
    };
    step(false, &[0x38, 0x0E, 0x06], ["", ""], (0, 0));
    step(true, b"PHILIPS", ["PHILIPS", ""], (7, 0));
    step(false, &[0xC0], ["PHILIPS", ""], (0, 1));
    step(true, b"MICROCO", ["PHILIPS", "MICROCO"], (7, 1));
    step(false, &[0x07], ["PHILIPS", "MICROCO"], (7, 1));
    // Step 13 is printed with "PHILIPS" on top, but its own description says that both lines shift.
    step(true, b"M", ["HILIPS", "ICROCOM"], (7, 1));
    step(false, &[0x02], ["PHILIPS", "MICROCOM"], (0, 0));
}

#[test]
fn table_8_i2c_with_reads() {
    let emulator = powered(&ONE_LINE);
    let mut i2c = emulator.i2c(0x3A);
    i2c.write(0x3A, &[0x00, 0x20, 0x0E, 0x06]).unwrap();
    assert_shows(&emulator, &[""], (0, 0));
    i2c.write(0x3A, b"\x40PHILIPS").unwrap();
    assert_shows(&emulator, &["PHILIPS"], (7, 0));
    i2c.write(0x3A, &[0x80, 0x02, 0x60]).unwrap();
    assert_shows(&emulator, &["PHILIPS"], (0, 0));

    let mut read = [0; 3];
    i2c.read(0x3A, &mut read).unwrap();
    assert_ne!(read[0], b'P', "\"return home\" does not load the data register");
    assert_eq!(read[1..], *b"HI");
    assert_shows(&emulator, &["PHILIPS"], (3, 0));

    i2c.write_read(0x3A, &[0x20], &mut read[..1]).unwrap();
    assert_eq!(read[0], 3, "the address counter");
}

#[test]
fn philips_in_set_c() {
    let emulator = powered(&module::EA_T123);
    let mut i2c = emulator.i2c(0x3A);
    i2c.write(0x3A, &[0x00, 0x2E, 0x0C, 0xC2]).unwrap();
    i2c.write(0x3A, &[0x40, 0xD0, 0xC8, 0xC9, 0xCC, 0xC9, 0xD0, 0xD3]).unwrap();
    assert_eq!(text(&emulator), ["", "", "  PHILIPS"]);
    assert!(emulator.snapshot().voltage_generator());
}

#[test]
fn four_lines_wrap_as_section_8_11_says() {
    let (_, mut chip) = started(&FOUR_LINES, 0x3C);
    for (last, next) in [(0x13, 0x20), (0x33, 0x40), (0x53, 0x60), (0x73, 0x00)] {
        send(&mut chip, &[0x80 | last, 0x14]);
        assert_eq!(chip.read_status(), next);
        send(&mut chip, &[0x10]);
        assert_eq!(chip.read_status(), last);
    }
}

#[test]
fn each_of_four_lines_shifts_around_itself() {
    let (emulator, mut chip) = started(&FOUR_LINES, 0x3C);
    for letter in *b"ABCD" {
        chip.data(&[letter; 19]).unwrap();
        chip.data(&[letter.to_ascii_lowercase()]).unwrap();
    }
    send(&mut chip, &[0x1C]);
    assert_eq!(text(&emulator), ["aAAAAAAAAAAA", "bBBBBBBBBBBB", "cCCCCCCCCCCC", "dDDDDDDDDDDD"]);
}

#[test]
fn figures_16_and_17_fold_one_line_on_the_pcf2114() {
    let folded = Module::<24>::new(Chip::Pcf2114, glass::G12X2, &charset::PCF2116_A);
    let (emulator, mut chip) = started(&folded, 0x30);
    chip.data(b"ABCDEFGHIJKLMNOPQRSTUVWXY").unwrap();
    send(&mut chip, &[0x80 | 0x4F]);
    chip.data(b"9").unwrap();
    assert_eq!(text(&emulator), ["ABCDEFGHIJKL", "MNOPQRSTUVWX"]);
    send(&mut chip, &[0x1C]);
    assert_eq!(text(&emulator), ["9ABCDEFGHIJK", "LMNOPQRSTUVW"]);
    send(&mut chip, &[0x18, 0x18]);
    assert_eq!(text(&emulator), ["BCDEFGHIJKLM", "NOPQRSTUVWXY"]);
}

#[test]
fn set_cgram_address_keeps_bit_6() {
    let (emulator, mut chip) = started(&TWO_LINES, 0x38);
    send(&mut chip, &[0xC0, 0x48]);
    assert_eq!(chip.read_status(), 0x48);
    chip.data(&[0x11; 8]).unwrap();
    send(&mut chip, &[0x80, 0x78]);
    // The counter runs on from slot 7 into slot 8.
    chip.data(&[[0x0A; 8], [0x04; 8]].concat()).unwrap();
    send(&mut chip, &[0x80]);
    chip.data(&[9, 7, 8]).unwrap();
    let glass = emulator.snapshot();
    let rows = [0, 1, 2].map(|column| glass.cell(column, 0).unwrap().dots().rows());
    assert_eq!(rows, [[0x11; 8], [0x0A; 8], [0x04; 8]]);
}

#[test]
fn only_addresses_and_reads_load_the_data_register() {
    let (_, mut chip) = started(&ONE_LINE, 0x30);
    chip.data(b"ABCD").unwrap();
    send(&mut chip, &[0x80, 0x14]);
    chip.data(b"x").unwrap();
    assert_eq!([chip.read_data(), chip.read_data()], [Ok(b'A'), Ok(b'D')]);
}
