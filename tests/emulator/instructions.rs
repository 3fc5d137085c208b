//! The instruction set that the RW1063 shares with the HD44780, from the RW1063's datasheet.

use embedded_hal::digital::{InputPin, OutputPin};
use lcdtext::{Chip, Module, bus::Controllers, charset, emulator::Pin, glass::Glass, module};

use crate::support::{Host, powered, send, started, text};

/// The addresses on show: unshifted, after a shift left, and after a shift right.
fn shift_figure(columns: u8, row_starts: &[u8], function_set: u8) -> [Vec<u8>; 3] {
    let glass = Glass::new(columns, row_starts);
    let module = Module::<32>::new(Chip::Rw1063, glass, &charset::RW1063_JAPANESE);
    let (emulator, mut chip) = started(&module, function_set);
    for _ in 0..80 {
        let address = chip.read_status();
        chip.data(&[0x80 | address]).unwrap();
    }
    assert_eq!(chip.read_status(), 0, "80 cells lead back to the first");
    [&[][..], &[0x18], &[0x1C, 0x1C]].map(|shifts| {
        send(&mut chip, shifts);
        emulator.snapshot().cells().iter().map(|cell| cell.code() & 0x7F).collect()
    })
}

#[test]
fn figure_3_one_line_of_8() {
    let [still, left, right] = shift_figure(8, &[0x00], 0x30);
    assert_eq!(still, [0x00, 0x01, 0x02, 0x03, 0x04, 0x05, 0x06, 0x07]);
    assert_eq!(left, [0x01, 0x02, 0x03, 0x04, 0x05, 0x06, 0x07, 0x08]);
    assert_eq!(right, [0x4F, 0x00, 0x01, 0x02, 0x03, 0x04, 0x05, 0x06]);
}

#[test]
fn figures_5_and_6_two_lines_of_8_and_of_16() {
    for n in [8, 16] {
        let [still, left, right] = shift_figure(n, &[0x00, 0x40], 0x38);
        assert_eq!(still, Vec::from_iter((0x00..n).chain(0x40..0x40 + n)));
        assert_eq!(left, Vec::from_iter((0x01..=n).chain(0x41..=0x40 + n)));
        let top = [0x27].into_iter().chain(0x00..n - 1);
        assert_eq!(right, Vec::from_iter(top.chain([0x67]).chain(0x40..0x3F + n)));
    }
}

#[test]
fn text_runs_through_a_20x4_in_the_order_of_its_addresses() {
    let (emulator, mut chip) = started(&module::LCD2004, 0x38);
    chip.data(&[[b'1'; 20], [b'2'; 20], [b'3'; 20], [b'4'; 20]].concat()).unwrap();
    assert_eq!(text(&emulator), ["1", "3", "2", "4"].map(|digit| digit.repeat(20)));
}

#[test]
fn decrementing_writes_leftwards_and_shifts_right() {
    let (emulator, mut chip) = started(&module::LCD1602, 0x38);
    send(&mut chip, &[0x04, 0x82]);
    chip.data(b"abc").unwrap();
    assert_eq!((text(&emulator)[0].as_str(), chip.read_status()), ("cba", 0x67));
    send(&mut chip, &[0x05]);
    chip.data(b"d").unwrap();
    assert_eq!(text(&emulator), [" cba", "d"]);
}

#[test]
fn clear_resets_the_direction_and_the_shift_but_not_bit_s() {
    let (emulator, mut chip) = started(&module::LCD1602, 0x38);
    chip.data(b"old text").unwrap();
    send(&mut chip, &[0x05, 0x18, 0x01]);
    assert_eq!(chip.read_status(), 0x80, "busy, at address 0");
    chip.wait_us(2_200);
    send(&mut chip, &[0x82]);
    chip.data(b"ab").unwrap();
    assert_eq!(text(&emulator), ["ab", ""]);
}

#[test]
fn cgram_has_aliases_and_neither_shifts_nor_shows_a_cursor() {
    let (emulator, mut chip) = started(&module::LCD1602, 0x38);
    send(&mut chip, &[0x0F, 0x07, 0xC0, 0x40]);
    chip.data(&[0xEE, 0x11, 0x11, 0x1F, 0x11, 0x11, 0x11, 0x00]).unwrap();
    assert_eq!((emulator.snapshot().cursor(), emulator.snapshot().blink()), (None, None));
    send(&mut chip, &[0x06, 0x80]);
    chip.data(&[0x00, 0x08]).unwrap();
    let glass = emulator.snapshot();
    for cell in &glass.cells()[..2] {
        assert_eq!(cell.dots().rows(), [0x0E, 0x11, 0x11, 0x1F, 0x11, 0x11, 0x11, 0x00]);
    }
    assert_eq!((glass.cursor(), glass.blink()), (Some((2, 0)), Some((2, 0))));
}

#[test]
fn a_read_after_a_write_is_stale_until_the_cursor_moves() {
    let (_, mut chip) = started(&module::MC22005A6W, 0x38);
    chip.data(b"ABCDE").unwrap();
    send(&mut chip, &[0x80]);
    chip.data(b"x").unwrap();
    assert_eq!([chip.read_data(), chip.read_data()], [Ok(b'x'), Ok(b'C')]);
    send(&mut chip, &[0x14]);
    assert_eq!(chip.read_data(), Ok(b'E'));
}

#[test]
fn four_pins_read_the_status_and_data_in_nibbles() {
    let (emulator, mut chip) = started(&module::LCD1602, 0x28);
    chip.data(b"Hi").unwrap();
    let mut host = Host::new(&emulator, emulator.four_data_pins());
    host.write(false, &[0x8, 0x1]).unwrap();
    let nibble = |pins: &mut [Pin]| {
        pins.iter_mut().rfold(0, |high, pin| high << 1 | u8::from(pin.is_high().unwrap()))
    };
    host.rw.set_high().unwrap();
    host.rs.set_high().unwrap();
    assert_eq!([host.pulse(nibble), host.pulse(nibble)], [Ok(0x6), Ok(0x9)]);
    host.rs.set_low().unwrap();
    assert_eq!([host.pulse(nibble), host.pulse(nibble)], [Ok(0x0), Ok(0x2)]);
}

#[test]
fn turning_the_display_off_keeps_the_text() {
    let (emulator, mut chip) = started(&module::LCD1602, 0x38);
    chip.data(b"kept").unwrap();
    send(&mut chip, &[0x0B]);
    assert_eq!(emulator.snapshot(), powered(&module::LCD1602).snapshot());
    assert_eq!(text(&emulator), ["", ""]);
    send(&mut chip, &[0x0C]);
    assert_eq!(text(&emulator), ["kept", ""]);
}

#[test]
fn one_line_mode_leaves_the_second_row_undriven() {
    let (emulator, mut chip) = started(&module::LCD1602, 0x38);
    chip.data(&[b'x'; 41]).unwrap();
    send(&mut chip, &[0x30]);
    assert_eq!(text(&emulator), ["xxxxxxxxxxxxxxxx", ""]);
}

#[test]
fn the_controllers_of_a_40x4_have_a_cgram_each() {
    let emulator = powered(&module::LCD4004);
    let mut chip = emulator.bare();
    for (controllers, row) in [(Controllers::Top, 0x11), (Controllers::Bottom, 0x0E)] {
        chip.select(controllers);
        send(&mut chip, &[0x38, 0x0C, 0x40]);
        chip.data(&[row; 8]).unwrap();
    }
    chip.select(Controllers::Both);
    send(&mut chip, &[0xC0]);
    chip.data(&[0]).unwrap();
    let glass = emulator.snapshot();
    let first_rows = [0, 1, 2, 3].map(|row| glass.cell(0, row).unwrap().dots().rows()[0]);
    assert_eq!(first_rows, [0x00, 0x11, 0x00, 0x0E]);
}
