//! Each violation, at the limit where there is one.

use std::time::Duration;

use embedded_hal::{delay::DelayNs, digital::OutputPin, i2c::I2c, spi::SpiDevice};
use lcdtext::{
    Module,
    bus::PinMap,
    emulator::{BusError, Emulator, Origin, Violation},
    module,
};

use crate::support::{Host, powered, send, started, text};

const BYTE_AT_100_KHZ: Duration = Duration::from_micros(90);

fn violation(result: Result<(), BusError>) -> Violation {
    match result {
        Err(BusError::Violation(violation)) => violation,
        other => panic!("expected a violation, got {other:?}"),
    }
}

#[track_caller]
fn assert_bad_frame(result: Result<(), BusError>, words: &str) {
    let found = violation(result);
    assert!(matches!(found, Violation::BadFrame(reason) if reason.contains(words)), "{found}");
}

/// Sends two instructions whose latching edges are `gap_ns` apart.
fn two_instructions(emulator: &Emulator, first: u8, gap_ns: u32) -> Result<(), BusError> {
    emulator.delay().delay_ms(10);
    let mut host = Host::new(emulator, emulator.eight_data_pins());
    host.write(false, &[first])?;
    emulator.delay().delay_ns(gap_ns - 1_000);
    host.enable.set_high()?;
    emulator.delay().delay_ns(1_000);
    host.enable.set_low()
}

#[test]
fn busy_for_as_long_as_the_slowest_oscillator_takes() {
    fn check<const N: usize>(module: Module<N>, [ordinary, clear, home]: [u32; 3]) {
        for (instruction, nanos) in [(0x06, ordinary), (0x01, clear), (0x02, home)] {
            assert_eq!(two_instructions(&powered(&module), instruction, nanos), Ok(()));
            let found = violation(two_instructions(&powered(&module), instruction, nanos - 1));
            assert_eq!(found, Violation::Busy { early_by: Duration::from_nanos(1) });
        }
    }
    check(module::LCD1602, [53_000, 2_200_000, 2_200_000]);
    check(module::MC22005A6W, [26_300, 1_080_000, 1_080_000]);
    check(module::EA_T123, [33_333, 1_833_333, 33_333]);
}

#[test]
fn a_slow_panel_is_busy_for_longer() {
    let emulator = powered(&module::LCD1602).with_execution_percent(200);
    let found = violation(two_instructions(&emulator, 0x06, 100_000));
    assert_eq!(found, Violation::Busy { early_by: Duration::from_micros(6) });
}

#[test]
fn the_rw1063_cannot_take_a_stream_at_400_khz() {
    let mut i2c = powered(&module::MC22005A6W).i2c(0x3C).clock_hz(400_000);
    i2c.write(0x3C, &[0x80, 0x38, 0x80, 0x0C, 0xC0, b'a']).unwrap();
    let found = violation(i2c.write(0x3C, b"\x40bc"));
    assert_eq!(found, Violation::Busy { early_by: Duration::from_nanos(26_300 - 22_500) });
}

#[test]
fn too_soon_after_power() {
    let found = violation(Emulator::new(&module::MC22005A6W).i2c(0x3C).write(0x3C, &[0x00, 0x38]));
    let early_by = Duration::from_millis(40) - 3 * BYTE_AT_100_KHZ;
    assert_eq!(found, Violation::PowerUp { early_by });

    let emulator = powered(&module::EA_T123);
    emulator.power_cycle();
    let early_by = Duration::from_millis(2) - 3 * BYTE_AT_100_KHZ;
    let found = violation(emulator.i2c(0x3A).write(0x3A, &[0x00, 0x2E]));
    assert_eq!(found, Violation::PowerUp { early_by });
}

#[test]
fn rs_must_settle_before_e_rises_and_stay_while_it_is_high() {
    for bytes in [&[0x08, 0x0D][..], &[0x08, 0x0C, 0x0D], &[0x08, 0x0E]] {
        let mut i2c = powered(&module::LCD1602).pcf8574(0x27, PinMap::YWROBOT);
        assert_eq!(violation(i2c.write(0x27, bytes)), Violation::AddressSetup);
    }
}

#[test]
fn a_backpacks_first_edge_is_no_violation_but_takes_effect() {
    let emulator = Emulator::new(&module::LCD1602);
    assert_eq!(emulator.pcf8574(0x27, PinMap::YWROBOT).write(0x27, &[0x08]), Ok(()));

    // With RW grounded, the edge writes FF.
    let emulator = powered(&module::LCD4004);
    assert_eq!(emulator.pcf8574(0x27, PinMap::LCD4004).write(0x27, &[0x08]), Ok(()));
    assert_eq!(emulator.snapshot().cells()[0].code(), 0xFF);
}

#[test]
fn the_limits_of_a_pulse_on_e() {
    let pulses = |setup, width, late_data: Option<u32>, low| {
        let emulator = powered(&module::LCD1602);
        let (mut host, mut delay) =
            (Host::new(&emulator, emulator.four_data_pins()), emulator.delay());
        host.rs.set_high()?;
        host.rs.set_low()?;
        delay.delay_ns(setup);
        host.enable.set_high()?;
        delay.delay_ns(width);
        if let Some(nanos) = late_data {
            host.data[1].set_high()?;
            delay.delay_ns(nanos);
        }
        host.enable.set_low()?;
        delay.delay_ns(low);
        host.enable.set_high()
    };
    assert_eq!(pulses(60, 450, None, 550), Ok(()));
    assert_eq!(pulses(60, 450, Some(195), 550), Ok(()));
    assert_eq!(violation(pulses(59, 450, None, 550)), Violation::AddressSetup);
    assert_eq!(violation(pulses(60, 449, None, 551)), Violation::ShortPulse);
    assert_eq!(violation(pulses(60, 450, None, 549)), Violation::ShortCycle);
    assert_eq!(violation(pulses(60, 450, Some(194), 550)), Violation::DataSetup);
}

#[test]
fn a_slow_host_needs_no_delays_between_pins() {
    let emulator = powered(&module::LCD1602).with_pin_time_ns(500);
    let mut host = Host::new(&emulator, emulator.four_data_pins());
    assert_eq!(host.enable.set_high().and(host.enable.set_low()), Ok(()));
    assert_eq!(emulator.pin_writes(), 2);
}

#[test]
fn bad_frames_on_the_bridge() {
    let write = |bytes: &[u8]| started(&module::LCD2002, 0x38).0.raa216(0x50).write(0x50, bytes);
    let data = |count| [&[0xFF][..], &vec![b'x'; count], &[0x00]].concat();
    assert_eq!(write(&data(20)), Ok(()));
    assert_bad_frame(write(&data(21)), "at most 20");
    assert_bad_frame(write(&[0x40, b'x']), "00 or FF");
    assert_bad_frame(write(&[0xFF, b'x']), "end with 00");
    assert_bad_frame(write(&[0x00]), "lacks its instruction");
    assert_bad_frame(write(&[0x00, 0x80, 0x80]), "follows the end");
}

#[test]
fn the_bridge_needs_a_wait_after_clear_only() {
    let mut i2c = started(&module::LCD2002, 0x38).0.raa216(0x50).clock_hz(400_000);
    i2c.write(0x50, b"\xFFquick\0").unwrap();
    i2c.write(0x50, &[0x00, 0x01]).unwrap();
    assert!(matches!(violation(i2c.write(0x50, &[0x00, 0x80])), Violation::Busy { .. }));
}

#[test]
fn bad_frames_on_the_chips_own_buses() {
    let (rw1063, pcf2116) = (powered(&module::MC22005A6W), powered(&module::EA_T123));
    assert_bad_frame(rw1063.i2c(0x3C).write(0x3C, &[0x38]), "control byte");
    assert_bad_frame(rw1063.i2c(0x3C).write(0x3C, &[0x00, 0x28]), "DL");
    assert_bad_frame(rw1063.spi().write(&[0x28]), "DL");
    assert_bad_frame(rw1063.spi().read(&mut [0]), "cannot be read");
    assert_bad_frame(pcf2116.spi().write(&[0x38]), "only the RW1063");
    assert_bad_frame(pcf2116.i2c(0x3A).read(0x3A, &mut [0]), "R/W");
    assert_bad_frame(pcf2116.i2c(0x3A).write(0x3A, &[0x60, 0x41]), "for reading");
}

#[test]
fn too_fast_a_clock() {
    let (rw1063, pcf2116) = (powered(&module::MC22005A6W), powered(&module::EA_T123));
    let fast = |hz| Violation::FastClock { hz, limit_hz: hz - 1 };
    assert_eq!(violation(pcf2116.i2c(0x3A).clock_hz(100_001).write(0x3A, &[])), fast(100_001));
    assert_eq!(violation(rw1063.i2c(0x3C).clock_hz(400_001).write(0x3C, &[])), fast(400_001));
    assert_eq!(violation(rw1063.spi().clock_hz(1_562_501).write(&[0x38])), fast(1_562_501));
}

#[test]
fn nothing_answers_at_other_addresses() {
    let (hd44780, rw1063) = (powered(&module::LCD1602), powered(&module::MC22005A6W));
    let silent = Err(BusError::NoAcknowledge);
    assert_eq!(hd44780.pcf8574(0x27, PinMap::YWROBOT).write(0x3F, &[0]), silent);
    assert_eq!(hd44780.pcf8574(0x28, PinMap::YWROBOT).write(0x28, &[0]), silent);
    assert_eq!(hd44780.i2c(0x3C).write(0x3C, &[0]), silent);
    assert_eq!(rw1063.i2c(0x3A).write(0x3A, &[0]), silent);
    assert_eq!(rw1063.i2c(0x3C).read(0x3C, &mut [0]), silent);
    assert_eq!(hd44780.violations(), []);
}

#[test]
fn an_invalid_address_matters_only_at_a_write() {
    let (_, mut chip) = started(&module::LCD1602, 0x38);
    send(&mut chip, &[0xA8]);
    assert_eq!(chip.data(b"x"), Err(Violation::InvalidAddress(0x28)));
    let (_, mut chip) = started(&module::EA_T123, 0x2E);
    send(&mut chip, &[0x94]);
    assert_eq!(chip.data(b"x"), Err(Violation::InvalidAddress(0x14)));
}

#[test]
fn an_unloaded_slot_matters_once_it_is_visible() {
    let (emulator, mut chip) = started(&module::LCD1602, 0x38);
    send(&mut chip, &[0x58]);
    chip.data(&[0x1F; 7]).unwrap();
    send(&mut chip, &[0x90]);
    chip.data(&[0x0B]).unwrap();
    assert_eq!(chip.instruction(0x18), Err(Violation::UnloadedSlot(3)));
    assert_eq!(emulator.snapshot().cells()[15].origin(), Origin::Unloaded);
    send(&mut chip, &[0x08]);
    assert_eq!(chip.instruction(0x0C), Err(Violation::UnloadedSlot(3)));
}

#[test]
fn the_wrong_line_mode() {
    let wrong = Err(Violation::LineMode);
    assert_eq!(started(&module::LCD1602, 0x30).1.data(b"x"), wrong);
    assert_eq!(started(&module::LCD1601, 0x30).1.data(b"x"), wrong);
    assert_eq!(started(&module::EA_T123, 0x28).1.data(b"x"), wrong);
    assert_eq!(started(&module::EA_T123, 0x24).1.data(b"x"), wrong);
    assert_eq!(started(&module::LCD1602, 0x3C).1.data(b"x"), Ok(()), "two lines ignore F");
}

#[test]
fn strict_drops_the_write_and_lenient_goes_on() {
    for (is_lenient, shown) in [(false, ""), (true, "x")] {
        let (mut emulator, mut chip) = started(&module::LCD1602, 0x38);
        if is_lenient {
            emulator = emulator.lenient();
        }
        send(&mut chip, &[0x02]);
        assert_eq!(chip.data(b"x").is_ok(), is_lenient);
        assert_eq!(text(&emulator), [shown, ""]);
        let early_by = Duration::from_micros(2_200 - 53);
        assert_eq!(emulator.violations(), [Violation::Busy { early_by }]);
    }
}
