//! A failure, a dropped future or a restart of the host, at every position on every bus.

use lcdtext::{Cursor, Error, emulator::BusError, st7920::Font, st7920::Module};

use crate::rig::*;

/// Two rows of dots each, so that a flush is short.
static FONT: Font = Font::new()
    .half(&[('ř', [0, 0, 0xFF, 0x81, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0])])
    .full(&[('한', [0x0701; 16])]);
static TINY: Module = panel(16, 32).fonts(&[&FONT]);

/// What a flush is cut short in.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Work {
    Start,
    /// Text, graphics in the extended set, and the cursor.
    Changes,
    SlotLoad,
}

fn draw(rig: &mut Rig, text: &str, row: usize) {
    rig.lcd.screen().print(text);
    rig.lcd.screen().show_cursor(0, row, Cursor::Underline);
}

/// Runs `interrupt` at each position until it no longer cuts anything short. Each time the next
/// flush, of another screen, must put everything right.
fn at_every_position(
    work: Work,
    buses: &[Wiring],
    interrupt: fn(&mut Rig, usize) -> bool,
    restarts: bool,
) {
    let (first, second) = match work {
        Work::Start => ("", "温"),
        Work::Changes => ("ř\n温", if restarts { "a" } else { "ař" }),
        Work::SlotLoad => ("한", "\n한"),
    };
    let mut unharmed = Rig::new(TINY);
    draw(&mut unharmed, second, 0);
    let expected = unharmed.show().frame();
    for &wiring in buses {
        let mut rig = Rig::on(TINY, wiring);
        for position in 0.. {
            if work != Work::Changes {
                rig = Rig::on(TINY, wiring);
            } else if restarts || position == 0 {
                draw(&mut rig, "ař", 0);
            }
            if work != Work::Start {
                rig.flush();
                draw(&mut rig, first, 1);
            }
            if !interrupt(&mut rig, position) {
                assert!(position > 25, "{wiring:?} ended at {position}");
                break;
            }
            if restarts {
                rig = Rig::attached(TINY, wiring, rig.emulator);
            }
            draw(&mut rig, second, 0);
            rig.lcd.flush().unwrap();
            assert_eq!(rig.emulator.snapshot().frame(), expected, "{wiring:?} at {position}");
            assert_eq!(rig.emulator.violations(), []);
        }
    }
}

fn fail(rig: &mut Rig, position: usize) -> bool {
    rig.emulator.fail_after(position);
    let error = rig.lcd.flush().err();
    error.inspect(|error| assert_eq!(*error, Error::Bus(BusError::Injected))).is_some()
}

fn drop_future(rig: &mut Rig, position: usize) -> bool {
    poll(rig.lcd.flush_async(), position).map(Result::unwrap).is_none()
}

#[test]
fn a_failed_or_dropped_start_is_repaired() {
    at_every_position(Work::Start, &EVERY_BUS, fail, false);
    at_every_position(Work::Start, &[Wiring::Spi, Wiring::Four], drop_future, false);
}

#[test]
fn a_failed_flush_is_repaired() {
    let buses = [Wiring::Spi, Wiring::TwoWires, Wiring::Four, Wiring::Eight];
    at_every_position(Work::Changes, &buses, fail, false);
}

#[test]
fn a_dropped_flush_is_repaired() {
    at_every_position(
        Work::Changes,
        &[Wiring::Spi, Wiring::TwoWires, Wiring::Four],
        drop_future,
        false,
    );
}

#[test]
fn a_half_loaded_slot_is_loaded_again() {
    at_every_position(Work::SlotLoad, &[Wiring::Spi], fail, false);
}

/// Without chip select, nothing can end a frame that a restart has cut short.
#[test]
fn the_host_can_restart_anywhere_even_in_the_extended_set() {
    let buses = [Wiring::Spi, Wiring::Serial, Wiring::Four, Wiring::Eight];
    at_every_position(Work::Changes, &buses, fail, true);
}

#[test]
fn a_refresh_undoes_noise_and_a_power_cut_without_a_clear() {
    for (wiring, text) in
        EVERY_BUS.into_iter().flat_map(|wiring| [(wiring, "温"), (wiring, "한\nř")])
    {
        let mut rig = Rig::on(TINY, wiring);
        draw(&mut rig, text, 1);
        let expected = rig.show();
        for seed in 0..24 {
            rig.emulator.scramble(seed);
            rig.lcd.refresh().unwrap();
            assert!(!rig.flush().contains("0C 01"));
            assert_eq!(rig.emulator.snapshot(), expected, "{wiring:?}, seed {seed}");
        }
        rig.emulator.power_cycle();
        embedded_hal::delay::DelayNs::delay_ms(&mut rig.emulator.delay(), 40);
        block_on(rig.lcd.refresh_async()).unwrap();
        assert_eq!(rig.show(), expected);
    }
}
