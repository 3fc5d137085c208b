use embedded_hal::digital::InputPin;
use lcdtext::{
    emulator::ra8816::PinName,
    ra8816::{Key, KeyScan},
};

use crate::rig::*;

fn scanning(wiring: Wiring) -> Rig {
    let mut rig = Rig::on(GB, wiring);
    rig.lcd.control().scan_keys(Some(KeyScan::default())).wake_on_key(true);
    rig.flush();
    rig
}

#[test]
fn every_key_is_read_on_every_bus() {
    for wiring in EVERY_BUS {
        let mut rig = scanning(wiring);
        let mut int = rig.emulator.pin(PinName::Int);
        for key in 0..20 {
            rig.emulator.press_key(key);
            rig.wait_ms(10);
            assert!(int.is_low().unwrap() && rig.lcd.read_status().unwrap().has_key);
            assert_eq!(rig.lcd.read_key(), Ok(Some(Key::Pressed(key))));
            assert_eq!((rig.lcd.read_key(), int.is_high()), (Ok(None), Ok(true)));
            rig.wait_ms(1000);
            assert_eq!(block_on(rig.lcd.read_key_async()), Ok(Some(Key::Held(key))));
            rig.emulator.release_keys();
            assert_eq!(rig.lcd.read_key(), Ok(Some(Key::Released)));
        }
    }
}

#[test]
fn key_codes_are_the_bcd_of_table_6_4() {
    let rig = scanning(None);
    rig.emulator.press_key(17);
    for (millis, code) in [(10, 0x17), (1000, 0x37)] {
        rig.wait_ms(millis);
        assert_eq!(rig.emulator.bare().read(0x07), Ok(0x80 | code));
    }
}

#[test]
fn the_matrix_gives_several_keys_at_once_and_scanning_goes_on() {
    let mut rig = scanning(None);
    [0, 7, 19].into_iter().for_each(|key| rig.emulator.press_key(key));
    assert_eq!(rig.lcd.read_key_matrix(), Ok(1 << 19 | 1 << 7 | 1));
    assert_eq!(block_on(rig.lcd.read_key_matrix_async()), Ok(1 << 19 | 1 << 7 | 1));
    assert_eq!(rig.show().registers()[0x07], 0x8C);
}

#[test]
fn the_port_is_driven_and_read_on_every_bus() {
    for wiring in EVERY_BUS {
        let mut rig = Rig::on(GB, wiring);
        rig.lcd.control().port(0x0F, 0xF5).port_interrupt(true);
        assert_eq!(rig.lcd.read_port(), Ok(0x05));
        rig.emulator.set_port(0xA2);
        assert!(block_on(rig.lcd.read_status_async()).unwrap().port_changed);
        assert_eq!(block_on(rig.lcd.read_port_async()), Ok(0xA5));
        assert!(!rig.lcd.read_status().unwrap().port_changed);
        assert_eq!(rig.show().port(), 0x05);
    }
}

#[test]
fn a_key_wakes_the_chip_and_is_not_lost() {
    let mut rig = scanning(None);
    rig.lcd.control().sleep(true);
    assert!(!rig.show().is_on());
    rig.emulator.press_key(3);
    rig.lcd.control().sleep(false);
    assert!(rig.show().is_on());
    rig.lcd.refresh().unwrap();
    assert_eq!(rig.lcd.read_key(), Ok(Some(Key::Pressed(3))));
}

#[test]
fn a_key_that_is_down_at_the_start_is_seen() {
    let mut rig = Rig::on(GB, None);
    rig.emulator.press_key(7);
    rig.lcd.control().scan_keys(Some(KeyScan::default()));
    rig.flush();
    rig.wait_ms(10);
    assert_eq!(rig.lcd.read_key(), Ok(Some(Key::Pressed(7))));
}
