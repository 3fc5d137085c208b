//! A failure, or a dropped future, at every position on every bus.

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use lcdtext::{
    Cursor, Error,
    emulator::{
        BusError,
        ra8816::{Emulator, Interface, PinName},
    },
    ra8816::{Lcd, bus::WithReset},
};

use crate::rig::*;

const TINY: Panel = panel(16, 32);

/// What a flush is cut short in.
#[derive(Clone, Copy, PartialEq)]
enum Work {
    Start,
    /// Waking, a two-byte code, a dot, an icon, the cursor and a setting.
    Changes,
    /// A glyph that the repair needs too. Its 33 register writes are all alike to a bus.
    SlotLoad,
}

fn draw(lcd: &mut Display, work: Work, is_first: bool) {
    lcd.screen().print(match (work, is_first) {
        (Work::SlotLoad, true) => "한",
        (Work::SlotLoad, false) => "\n한",
        (_, true) => "温",
        (_, false) => "\na",
    });
    lcd.screen().show_cursor(0, is_first.into(), Cursor::Underline);
    let Ok(()) = Pixel(Point::new(12, 20), BinaryColor::from(is_first)).draw(&mut lcd.canvas());
    lcd.control().icon(9, is_first).contrast(is_first.into()).sleep(false);
}

/// Runs `interrupt` at each position until it no longer cuts anything short. Each time the next
/// flush, of another screen, must put everything right.
fn at_every_position(work: Work, buses: &[Wiring], interrupt: fn(&mut Rig, usize) -> bool) {
    let mut unharmed = Rig::new(TINY);
    draw(&mut unharmed.lcd, work, false);
    let expected = unharmed.show();
    let expected_frame = expected.frame();
    for &wiring in buses {
        let mut rig = Rig::on(TINY, wiring);
        for position in 0.. {
            if work == Work::Changes {
                rig.lcd.control().sleep(true);
                rig.flush();
            } else {
                rig = Rig::on(TINY, wiring);
            }
            if work == Work::SlotLoad {
                rig.flush();
            }
            if work != Work::Start {
                draw(&mut rig.lcd, work, true);
            }
            if !interrupt(&mut rig, position) {
                assert!(position > 25, "{wiring:?} ended at {position}");
                break;
            }
            draw(&mut rig.lcd, work, false);
            let glass = rig.show();
            assert_eq!(glass.frame(), expected_frame, "{wiring:?} at {position}");
            assert_eq!(
                (glass.icon(9), &glass.registers()[..0x17]),
                (false, &expected.registers()[..0x17])
            );
            assert_eq!(rig.emulator.violations(), []);
        }
    }
}

fn was_injected(error: Option<Error<BusError>>) -> bool {
    error.inspect(|error| assert_eq!(*error, Error::Bus(BusError::Injected))).is_some()
}

fn fail(rig: &mut Rig, position: usize) -> bool {
    rig.emulator.fail_after(position);
    was_injected(rig.lcd.flush().err())
}

fn fail_async(rig: &mut Rig, position: usize) -> bool {
    rig.emulator.fail_after(position);
    was_injected(block_on(rig.lcd.flush_async()).err())
}

fn drop_future(rig: &mut Rig, position: usize) -> bool {
    poll(rig.lcd.flush_async(), position).map(Result::unwrap).is_none()
}

#[test]
fn a_failed_start_is_repaired() {
    at_every_position(Work::Start, &EVERY_BUS, fail);
}

#[test]
fn a_failed_flush_is_repaired() {
    at_every_position(Work::Changes, &EVERY_BUS, fail);
}

#[test]
fn a_failed_async_flush_is_repaired() {
    at_every_position(Work::Changes, &EVERY_BUS, fail_async);
}

#[test]
fn a_dropped_start_is_repaired() {
    at_every_position(Work::Start, &EVERY_BUS, drop_future);
}

#[test]
fn a_dropped_flush_is_repaired() {
    at_every_position(Work::Changes, &EVERY_BUS, drop_future);
}

#[test]
fn a_half_loaded_slot_is_loaded_again() {
    for interrupt in [fail, drop_future] {
        at_every_position(Work::SlotLoad, &[None, Some(Interface::I8080EightBit)], interrupt);
    }
}

#[test]
fn a_failed_or_dropped_read_is_repaired_by_the_next() {
    for wiring in EVERY_BUS {
        let mut rig = Rig::on(TINY, wiring);
        rig.emulator.set_port(0x5A);
        rig.flush();
        for position in 0..150 {
            rig.emulator.fail_after(position);
            was_injected(rig.lcd.read_port().err());
            rig.emulator.cancel_failure();
            assert_eq!(rig.lcd.read_port(), Ok(0x5A), "{wiring:?} at {position}");
            poll(rig.lcd.read_port_async(), position);
            assert_eq!(block_on(rig.lcd.read_port_async()), Ok(0x5A), "{wiring:?} at {position}");
        }
        assert_eq!(rig.emulator.violations(), []);
    }
}

#[test]
fn a_start_with_the_reset_pin_is_repaired() {
    let (wiring, expected) = (Interface::M6800FourBit, show(TINY, "温"));
    for position in 0.. {
        let emulator = Emulator::new(&TINY).with_interface(wiring);
        let bus =
            WithReset::new(AnyBus::new(&emulator, Some(wiring)), emulator.pin(PinName::Reset));
        let mut lcd = Lcd::new(TINY, bus, emulator.delay());
        lcd.row(0).print("温");
        emulator.fail_after(position);
        if lcd.flush().is_ok() {
            break;
        }
        assert!(poll(lcd.flush_async(), position % 400).is_none());
        lcd.flush().unwrap();
        assert_eq!(emulator.snapshot(), expected, "at {position}");
    }
}

#[test]
fn a_refresh_undoes_noise_and_a_power_cut_without_a_clear() {
    let mut rig = Rig::new(panel(48, 54));
    draw(&mut rig.lcd, Work::SlotLoad, true);
    let expected = rig.show();
    for seed in 0..40 {
        rig.emulator.scramble(seed);
        rig.lcd.refresh().unwrap();
        assert!(writes_to(0x01, &rig.flush()).iter().all(|&power| power == 0x02));
        assert_eq!(rig.show(), expected, "seed {seed}");
    }
    rig.emulator.power_cycle();
    rig.wait_ms(150);
    block_on(rig.lcd.refresh_async()).unwrap();
    assert_eq!(rig.show(), expected);
}
