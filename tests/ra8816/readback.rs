use lcdtext::{
    Cursor,
    ra8816::{Font, Glyph},
};

use crate::rig::*;

const STAIRS: [u16; 16] =
    [0x8001, 0x4002, 0x2004, 0x1008, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 0xFF00];
static FONT: Font = Font::new().full(&[('\u{E000}', STAIRS)]);
static MODULE: Panel = panel(48, 32).fonts(&[&FONT]);

#[test]
fn dots_and_slots_read_back_on_every_bus() {
    for wiring in EVERY_BUS {
        let mut rig = Rig::on(MODULE, wiring);
        rig.lcd.row(1).columns(3..).print("\u{E000}");
        rig.lcd.screen().show_cursor(0, 0, Cursor::Underline);
        let (before, bytes) = (rig.show(), &mut [0xEE; 8]);
        assert_eq!(rig.lcd.read_dots(2, 17, bytes).unwrap(), [0, 0x40, 0x02, 0]);
        assert_eq!(block_on(rig.lcd.read_dots_async(3, 31, &mut bytes[..2])).unwrap(), [0xFF, 0]);
        assert_eq!(rig.lcd.read_slot(0), Ok(Some(Glyph::full(STAIRS))));
        assert_eq!(block_on(rig.lcd.read_slot_async(0)), Ok(Some(Glyph::full(STAIRS))));
        assert_eq!(rig.emulator.snapshot(), before);
    }
}

#[test]
fn there_is_nothing_to_read_past_the_glass_or_in_sleep() {
    let (mut rig, bytes) = (Rig::new(MODULE), &mut [0; 4]);
    assert!(rig.lcd.read_dots(6, 0, bytes).unwrap().is_empty());
    assert!(rig.lcd.read_dots(0, 32, bytes).unwrap().is_empty());
    assert_eq!(rig.lcd.read_slot(8), Ok(None));
    rig.lcd.control().sleep(true);
    assert!(rig.lcd.read_dots(0, 0, bytes).unwrap().is_empty());
}

#[test]
fn a_failed_read_is_repaired_by_the_next() {
    for wiring in EVERY_BUS {
        let mut rig = Rig::on(MODULE, wiring);
        rig.lcd.row(0).print("\u{E000}");
        rig.flush();
        for position in (0..300).step_by(7) {
            rig.emulator.fail_after(position);
            _ = rig.lcd.read_dots(0, 0, &mut [0; 2]);
            rig.emulator.cancel_failure();
            assert_eq!(rig.lcd.read_dots(0, 0, &mut [0; 2]).unwrap(), [0x80, 0x01]);
        }
        assert_eq!(rig.emulator.violations(), []);
    }
}
