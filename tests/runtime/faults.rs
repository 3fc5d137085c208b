//! Bus errors, dropped futures and scrambled chips.

use lcdtext::{
    Chip, Cursor,
    bus::PinMap,
    charset,
    emulator::{Emulator, Snapshot},
    font,
    glass::{self, Glass},
};

use crate::rig::{Panel, Rig, Wire, a00, assert_reads, newer_chips, panel, t123};

// The second screen takes a slot that the first still shows.
const FIRST: &str = "ąćęłńóśź";
const SECOND: [&str; 2] = ["čaę", "ś"];

/// Every bus, with each chip on the buses that only it has.
fn benches() -> impl Iterator<Item = (Panel, Wire)> {
    let (hitachi, twins) = (a00(glass::G8X2), a00(Glass::dual(8)));
    let rockworks = panel(Chip::Rw1063, glass::G8X2, &charset::RW1063_JAPANESE);
    let i_core = panel(Chip::Aip31068, glass::G8X2, &charset::AIP31068_JAPANESE);
    let [st7032, st7036, pcf2119, us2066, ws0010] = newer_chips(glass::G8X2);
    [
        (hitachi, Wire::BACKPACK),
        (hitachi.fonts(&[&font::LATIN]), Wire::BACKPACK),
        (hitachi, Wire::Backpack(PinMap::MJKDZ, 400_000)),
        (hitachi, Wire::Mcp23008(100_000)),
        (hitachi, Wire::Shield(400_000)),
        (hitachi, Wire::ShiftRegister),
        (hitachi, Wire::Bridge(100_000)),
        (hitachi, Wire::FourPins),
        (twins, Wire::EightPins),
        (twins, Wire::Backpack(PinMap::LCD4004, 100_000)),
        (rockworks, Wire::Native(400_000)),
        (rockworks, Wire::Spi),
        (i_core, Wire::Native(100_000)),
        (i_core, Wire::Native(400_000)),
        (t123(), Wire::Native(100_000)),
        (i_core, Wire::Spi),
        (st7032, Wire::Native(400_000)),
        (st7032, Wire::BACKPACK),
        (st7036, Wire::Spi),
        (pcf2119, Wire::Native(400_000)),
        (pcf2119, Wire::BACKPACK),
        (us2066, Wire::Native(400_000)),
        (us2066, Wire::Spi),
        (ws0010, Wire::BACKPACK),
        (ws0010, Wire::EightPins),
        (ws0010, Wire::Spi),
    ]
    .into_iter()
}

/// A fault may leave a pin halfway through a strobe, which no driver can end within the datasheet's
/// rules. So the emulator goes on after a violation, and the glass is what is judged.
fn rig(module: Panel, wire: Wire, is_started: bool) -> Rig {
    let mut rig = Rig::wired(module, wire, Emulator::new(&module).lenient(), usize::MAX);
    if is_started {
        rig.show(FIRST);
    }
    rig.lcd.screen().print(&SECOND.join("\n"));
    rig.lcd.screen().show_cursor(1, 1, Cursor::Blink);
    rig
}

/// The glass of a display that has had no fault.
fn healthy(module: Panel, wire: Wire) -> [Snapshot; 2] {
    let mut rig = rig(module, wire, true);
    assert!(flush(&mut rig, false));
    let second = rig.chip.snapshot();
    assert_reads(&second, &SECOND);
    assert_eq!(second.blink(), Some((1, 1)));
    rig.show("aś");
    [second, rig.chip.snapshot()]
}

#[track_caller]
fn assert_repaired(rig: &mut Rig, [second, third]: &[Snapshot; 2]) {
    let look = |glass: &Snapshot| {
        (glass.blink(), Vec::from_iter(glass.cells().iter().map(|cell| cell.dots())))
    };
    assert_eq!(look(&rig.chip.snapshot()), look(second));
    // The driver's picture of the chip is right again too, with not a rule broken.
    let violations = rig.chip.violations().len();
    rig.show("aś");
    assert_eq!(
        (look(&rig.chip.snapshot()), rig.chip.violations().len()),
        (look(third), violations)
    );
}

fn flush(rig: &mut Rig, is_async: bool) -> bool {
    if is_async { rig.lcd.flush_async(usize::MAX).unwrap() } else { rig.lcd.flush() }.is_ok()
}

fn fail_at_every_position(is_async: bool) {
    for ((module, wire), is_started) in benches().flat_map(|bench| [(bench, true), (bench, false)])
    {
        let healthy = healthy(module, wire);
        let failures = (0..).take_while(|&position| {
            let mut rig = rig(module, wire, is_started);
            rig.chip.fail_after(position);
            let has_failed = !flush(&mut rig, is_async);
            rig.chip.cancel_failure();
            assert!(flush(&mut rig, is_async), "{wire:?} at {position}");
            assert_repaired(&mut rig, &healthy);
            has_failed
        });
        let mut rig = rig(module, wire, is_started);
        let traffic = |rig: &Rig| rig.chip.bus_bytes() + rig.chip.pin_writes();
        let before = traffic(&rig);
        assert!(flush(&mut rig, is_async) && traffic(&rig) > before + 10);
        assert_eq!(failures.count(), traffic(&rig) - before, "{wire:?} must report each error");
    }
}

#[test]
fn the_flush_after_an_error_at_any_position_repairs_the_glass() {
    fail_at_every_position(false);
}

#[test]
fn so_does_an_async_one() {
    fail_at_every_position(true);
}

#[test]
fn so_does_the_flush_after_a_dropped_future() {
    for (module, wire) in benches() {
        let healthy = healthy(module, wire);
        let drops = (1..).take_while(|&polls| {
            let mut rig = rig(module, wire, true);
            let is_dropped = rig.lcd.flush_async(polls).is_none();
            assert!(flush(&mut rig, true));
            assert_repaired(&mut rig, &healthy);
            is_dropped
        });
        assert!(drops.count() > 0, "{wire:?} never yielded");
    }
}

#[test]
fn refresh_recovers_from_any_state_and_from_a_power_cut() {
    for (module, wire) in benches() {
        let healthy = healthy(module, wire);
        for seed in 0..64 {
            let mut rig = rig(module, wire, true);
            assert!(flush(&mut rig, false));
            if seed < 2 {
                rig.chip.power_cycle()
            } else {
                rig.chip.scramble(seed)
            }
            if seed % 2 == 0 { rig.lcd.refresh() } else { rig.lcd.refresh_async() }.unwrap();
            assert_repaired(&mut rig, &healthy);
        }
    }
}

#[test]
fn refreshing_a_healthy_display_breaks_no_rule_and_cannot_be_seen() {
    for (module, wire) in benches() {
        let mut rig = Rig::wired(module, wire, Emulator::new(&module).with_history(), usize::MAX);
        rig.show(FIRST);
        rig.chip.take_history();
        let before = rig.chip.snapshot();
        rig.lcd.refresh().unwrap();
        let history = rig.chip.take_history();
        let changed: Vec<&Snapshot> = history.iter().filter(|moment| **moment != before).collect();
        assert!(changed.is_empty(), "{wire:?}: {changed:?}");
        // A start-up of at least four instructions, every glyph and every cell.
        let slots =
            std::collections::BTreeSet::from_iter(before.cells().iter().filter_map(|it| it.slot()));
        assert!(history.len() > 4 + 8 * slots.len() + before.cells().len(), "{wire:?}");
        assert!(history.iter().all(Snapshot::is_on));
    }
}
