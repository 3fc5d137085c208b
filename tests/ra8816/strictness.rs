//! The emulator refuses what the chip would get wrong.

use embedded_hal::{delay::DelayNs, digital::OutputPin, i2c::I2c};
use lcdtext::emulator::{
    BusError, Violation,
    ra8816::{Emulator, Interface, Origin, PinName},
};

use crate::rig::*;

/// What a started chip makes of some register writes and then some data.
fn verdict(module: Panel, registers: &[(u8, u8)], bytes: &[u8]) -> Result<(), Violation> {
    let mut chip = Rig::new(module).emulator.bare();
    registers.iter().try_for_each(|&(register, value)| chip.write(register, value))?;
    bytes.iter().try_for_each(|&byte| chip.data(byte))
}

#[test]
fn codes_that_the_rom_lacks_are_refused() {
    let full = [(0x03, 0x03)];
    assert_eq!(verdict(GB, &full, &[0xCE, 0xC2]), Ok(()));
    assert_eq!(verdict(GB, &full, &[0x81, 0x40]), Err(Violation::UnknownCode(0x8140)));
    assert_eq!(verdict(BIG5, &full, &[0xC9, 0x40]), Err(Violation::UnknownCode(0xC940)));
    assert_eq!(
        verdict(GB, &[(0x03, 0x03), (0x02, 0x83)], &[0xCE, 0xC2]),
        Err(Violation::UnknownCode(0xCEC2))
    );
    assert_eq!(
        verdict(GB, &[(0x03, 0x03), (0x17, 2), (0x18, 0)], &[0xFF, 0xF2]),
        Err(Violation::UnloadedSlot(2))
    );
}

#[test]
fn nothing_may_cross_an_edge_or_miss_its_range() {
    let position = |x, y| Err(Violation::InvalidPosition { x, y });
    assert_eq!(verdict(GB, &[(0x03, 0x03), (0x05, 17)], &[0xCE, 0xC2]), position(17, 0));
    assert_eq!(verdict(GB, &[(0x03, 0x03), (0x05, 17)], b"ab"), position(18, 0));
    assert_eq!(verdict(GB, &[(0x03, 0x02), (0x06, 49)], b"a"), position(0, 49));
    assert_eq!(verdict(GB, &[(0x05, 0x20)], &[0]), position(0x20, 0));
    assert_eq!(verdict(GB, &[(0x03, 0x80)], &[0]), position(0, 0));
    assert_eq!(verdict(GB, &[(0x03, 0x40), (0x05, 0x20)], &[0, 0]), Ok(()));
}

#[test]
fn accesses_that_the_datasheet_rules_out_are_refused() {
    for write in [
        (0x19, 0),
        (0x02, 0x9B),
        (0x02, 0x7B),
        (0x04, 0x08),
        (0x11, 0xE0),
        (0x01, 0x01),
        (0x0E, 0x21),
    ] {
        assert!(matches!(verdict(GB, &[write], &[0]), Err(Violation::BadAccess(_))), "{write:?}");
    }
}

#[test]
fn an_unknown_ascii_code_is_a_chequerboard() {
    let emulator = Rig::new(GB).emulator;
    emulator.bare().write(0x03, 0x12).unwrap();
    emulator.bare().data(0xF0).unwrap();
    assert_eq!(emulator.snapshot().origin(0, 0), Some(Origin::Unknown));
}

#[test]
fn haste_is_refused() {
    let refusal = |result: Result<(), BusError>| match result {
        Err(BusError::Violation(violation)) => violation,
        other => panic!("{other:?}"),
    };
    assert!(matches!(
        refusal(Emulator::new(&GB).i2c(0x10).write(0x10, &[0, 0])),
        Violation::PowerUp { .. }
    ));
    let emulator = Rig::new(GB).emulator;
    let mut i2c = emulator.i2c(0x10).clock_hz(500_000);
    i2c.write(0x11, &[0]).unwrap();
    assert!(matches!(refusal(i2c.write(0x11, &[0])), Violation::Busy { .. }));
    emulator.delay().delay_ms(1);
    assert!(matches!(refusal(i2c.write(0x10, &[5, 0, 0])), Violation::BadFrame(_)));
    assert!(matches!(
        refusal(i2c.clone().clock_hz(500_001).write(0x10, &[5, 0])),
        Violation::FastClock { .. }
    ));
    assert_eq!(i2c.write(0x12, &[5, 0]), Err(BusError::NoAcknowledge));
}

/// Whether a chip takes some edges, each `nanos` after the one before.
fn takes(interface: Interface, nanos: u32, edges: &[(PinName, bool)]) -> bool {
    let emulator = Emulator::new(&GB).with_interface(interface).with_pin_time_ns(nanos);
    emulator.delay().delay_ms(150);
    edges.iter().all(|&(name, is_high)| emulator.pin(name).set_state(is_high.into()).is_ok())
}

#[test]
fn a_serial_frame_must_be_whole_and_slow_enough() {
    use PinName::{Cs, Sck, Sda};
    let frame = |clocks| {
        [
            vec![(Sda, false), (Cs, false)],
            [(Sck, false), (Sck, true)].repeat(clocks),
            vec![(Cs, true)],
        ]
        .concat()
    };
    assert_eq!(
        [16, 18, 24].map(|clocks| takes(Interface::ThreeWire, 100, &frame(clocks))),
        [false, true, false]
    );
    assert!(!takes(Interface::ThreeWire, 99, &frame(18)));
    assert!(!takes(Interface::ThreeWire, 100, &[(Sck, false), (Cs, false)]));
}

#[test]
fn a_strobe_must_be_long_enough_and_undisturbed() {
    use PinName::{Cs, Rd, Rs, Wr};
    let cycle = [(Rs, false), (Cs, false), (Wr, false), (Wr, true)];
    assert_eq!([89, 90].map(|nanos| takes(Interface::I8080EightBit, nanos, &cycle)), [false, true]);
    assert!(!takes(Interface::I8080EightBit, 500, &[(Cs, false), (Wr, false), (Rs, false)]));
    assert!(!takes(Interface::I8080EightBit, 500, &[(Cs, false), (Wr, false), (Rd, false)]));
    assert!(!takes(
        Interface::I8080EightBit,
        500,
        &[(PinName::Reset, false), (PinName::Reset, true)]
    ));
}
