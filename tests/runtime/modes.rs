//! Display, cursor, backlight and timing.

use lcdtext::{Cursor, Lcd, bus::Pcf8574, bus::PinMap, emulator::Emulator, glass, module};

use crate::rig::{Rig, Wire, a00, assert_reads, t123};

#[test]
fn start_leaves_the_display_on_and_blank_and_keeps_the_drawing() {
    let chip = Emulator::new(&module::LCD1602);
    let mut lcd = Lcd::new(
        module::LCD1602,
        Pcf8574::new(chip.pcf8574(0x27, PinMap::YWROBOT), 0x27),
        chip.delay(),
    );
    lcd.row(0).print("kůň");
    for _ in 0..2 {
        lcd.start().unwrap();
        assert!(chip.snapshot().is_on());
        assert_reads(&chip.snapshot(), &[]);
        lcd.flush().unwrap();
        assert_reads(&chip.snapshot(), &["kůň"]);
    }
}

#[test]
fn display_and_backlight_switch_and_the_text_stays() {
    let module = a00(glass::G16X2);
    for wire in [Wire::BACKPACK, Wire::Backpack(PinMap::MJKDZ, 100_000), Wire::EightPins] {
        let mut rig = Rig::wired(module, wire, Emulator::new(&module), usize::MAX);
        for (display, backlight) in [(true, false), (false, false), (false, true), (true, true)] {
            rig.lcd.switch(display, backlight);
            rig.show("kůň");
            let glass = rig.chip.snapshot();
            assert_eq!((glass.is_on(), glass.backlight()), (display, backlight));
        }
        assert_reads(&rig.chip.snapshot(), &["kůň"]);
    }
}

#[test]
fn the_cursor_survives_new_glyphs_and_moves_between_controllers() {
    for module in [a00(glass::G40X4), a00(glass::G20X4), a00(glass::G20X4).upside_down()] {
        let mut rig = Rig::new(module);
        rig.lcd.screen().show_cursor(3, 0, Cursor::Underline);
        rig.show("a");
        rig.show("ą\n\n\nę");
        assert_eq!(
            (rig.chip.snapshot().cursor(), rig.chip.snapshot().blink()),
            (Some((3, 0)), None)
        );
        rig.lcd.screen().show_cursor(5, 3, Cursor::UnderlineAndBlink);
        rig.lcd.flush().unwrap();
        assert_eq!(
            (rig.chip.snapshot().cursor(), rig.chip.snapshot().blink()),
            (Some((5, 3)), Some((5, 3)))
        );
        let writes = rig.chip.pin_writes();
        rig.lcd.flush().unwrap();
        assert_eq!(rig.chip.pin_writes(), writes, "nothing has changed");
        rig.lcd.screen().hide_cursor();
        rig.lcd.flush().unwrap();
        assert_eq!((rig.chip.snapshot().cursor(), rig.chip.snapshot().blink()), (None, None));
    }
}

#[test]
fn longer_waits_serve_a_slow_panel_on_every_bus() {
    for module in [a00(glass::G16X2), t123()] {
        for wire in Wire::all(&module) {
            let slow = || Emulator::new(&module).with_execution_percent(1500);
            assert!(Rig::wired(module, wire, slow(), usize::MAX).lcd.flush().is_err());
            let mut rig = Rig::wired(module.wait_percent(1500), wire, slow(), usize::MAX);
            rig.show("kůň");
            assert_reads(&rig.chip.snapshot(), &["kůň"]);
        }
    }
}

#[test]
fn planning_changes_nothing_that_is_sent() {
    let bytes = |rehearses: bool| {
        let chip = Emulator::new(&module::LCD1602);
        let bus = Pcf8574::new(chip.pcf8574(0x27, PinMap::YWROBOT), 0x27);
        let mut lcd = Lcd::new(module::LCD1602, bus, chip.delay());
        if rehearses {
            lcd.row(0).print("ąćęłńóśź");
            assert!(lcd.plan().unwrap().is_exact());
        }
        lcd.row(0).print("kůň");
        lcd.flush().unwrap();
        chip.bus_bytes()
    };
    assert_eq!(bytes(true), bytes(false));
}
