//! The emulator refuses what the chip would get wrong, and follows the rest of the datasheet.

use embedded_hal::{delay::DelayNs, digital::OutputPin, spi::SpiDevice};
use lcdtext::emulator::{
    BusError, Violation,
    st7920::{Emulator, PinName},
};

use crate::rig::*;

/// A started chip after some instructions and then some data.
fn played(instructions: &[u8], data: &[u8]) -> Result<Emulator, Violation> {
    let emulator = Rig::new(GB).emulator;
    instructions.iter().try_for_each(|&byte| emulator.bare().instruction(byte))?;
    emulator.bare().data(data).map(|()| emulator)
}

#[test]
fn codes_and_addresses_that_do_not_exist_are_refused() {
    let verdict = |instructions, data| played(instructions, data).err();
    assert_eq!(verdict(&[], &[0x81, 0x40]), Some(Violation::UnknownCode(0x8140)));
    assert_eq!(verdict(&[], &[0x00, 0x01]), Some(Violation::UnknownCode(0x0001)));
    assert_eq!(verdict(&[], &[0x00, 0x04]), Some(Violation::UnloadedSlot(2)));
    assert_eq!(verdict(&[0xC0], b"a"), Some(Violation::InvalidAddress(0x40)));
    assert_eq!(
        verdict(&[0x34, 0x80, 0x90], &[0]),
        Some(Violation::InvalidPosition { x: 16, y: 0 })
    );
    for (instructions, data) in
        [(&[][..], &[b'a', 0xCE][..]), (&[0x34, 0x80], &[0]), (&[0x34, 0x03, 0x30, 0x40], &[0])]
    {
        assert!(matches!(verdict(instructions, data), Some(Violation::BadAccess(_))));
    }
}

#[test]
fn haste_and_bad_frames_are_refused() {
    let refusal = |emulator: &Emulator, hertz, bytes: &[u8]| {
        emulator.pin(PinName::Cs).set_high().unwrap();
        match emulator.spi().clock_hz(hertz).write(bytes) {
            Err(BusError::Violation(violation)) => violation,
            other => panic!("{other:?}"),
        }
    };
    let (started, home) = (|| Rig::new(GB).emulator, [0xF8, 0x00, 0x20]);
    assert!(matches!(refusal(&Emulator::new(&GB), 1_000_000, &home), Violation::PowerUp { .. }));
    assert!(matches!(refusal(&started(), 1_000_000, &home.repeat(2)), Violation::Busy { .. }));
    assert!(matches!(refusal(&started(), 2_000_000, &home), Violation::FastClock { .. }));
    assert!(matches!(refusal(&started(), 1_000_000, &[0xF8, 0x0C, 0x00]), Violation::BadFrame(_)));

    let emulator = started();
    let mut enable = emulator.pin(PinName::E);
    enable.set_high().unwrap();
    emulator.delay().delay_ns(400);
    assert_eq!(enable.set_low(), Err(Violation::ShortPulse.into()));
    assert_eq!(enable.set_high(), Err(Violation::ShortCycle.into()));
}

#[test]
fn a_chip_that_is_not_selected_hears_nothing() {
    let emulator = Rig::new(GB).emulator;
    emulator.spi().write(&[0xFA, 0x40, 0x10]).unwrap();
    assert_eq!(lines(&emulator.snapshot()), [""; 4]);
}

#[test]
fn row_0_runs_on_into_row_2() {
    let glass = played(&[0x87], b"abcd").unwrap().snapshot();
    assert_eq!(lines(&glass), ["              ab", "", "cd", ""]);
}

#[test]
fn a_function_set_changes_one_bit_at_a_time() {
    assert_eq!(played(&[0x36], &[]).unwrap().notes(), [""; 0]);
    assert!(played(&[0x34, 0x36], &[]).unwrap().notes()[0].contains("noise"));
    assert!(played(&[0x34, 0x08], &[]).unwrap().notes()[0].contains("extended set"));
}

#[test]
fn shift_scroll_reverse_and_standby_change_the_picture() {
    let after = |instructions: &[u8]| {
        let emulator = played(&[0x91], b"ab").unwrap();
        instructions.iter().for_each(|&byte| emulator.bare().instruction(byte).unwrap());
        emulator.snapshot()
    };
    assert_eq!(after(&[0x18]), show(GB, "\nab"));
    assert_eq!(after(&[0x34, 0x03, 0x50]), show(GB, "  ab"));
    assert_eq!(
        after(&[0x34, 0x04]).frame().to_string().lines().filter(|row| !row.contains('.')).count(),
        32
    );
    assert_eq!(after(&[0x34, 0x04, 0x04]), show(GB, "\n  ab"));
    assert!(!after(&[0x34, 0x01]).is_on());
}
