//! The drive voltage, sleep and the order of a start, against the datasheet and published firmware.

use lcdtext::ra8816::Ratio::{self, *};

use crate::rig::*;

const RATIOS: [Ratio; 8] = [X3, X3_5, X4, X4_5, X5, X5_5, X6, X6_4];

/// V0 by section 6-4-2 and table 5-16, from registers 10 and 12.
fn volts(contrast: u8, regulator: u8) -> f64 {
    let ratio = [3.0, 3.5, 4.0, 4.5, 5.0, 5.5, 6.0, 6.4][usize::from(regulator >> 3 & 7)];
    ratio * (1.0 - (62.0 - 2.0 * f64::from(contrast & 0x1F)) / 162.0) * 2.1
}

#[test]
fn the_default_drive_is_about_8_2_volts() {
    let mut rig = Rig::new(GB);
    let glass = rig.show();
    assert!((8.1..8.3).contains(&volts(glass.registers()[0x10], glass.registers()[0x12])));
    assert_eq!(rig.emulator.notes(), [""; 0]);
}

#[test]
fn no_write_takes_the_drive_past_12_volts() {
    let settings = RATIOS.into_iter().flat_map(|ratio| [0, 22, 27, 31].map(|level| (ratio, level)));
    let settings: Vec<_> = settings.collect();
    let (mut rig, mut held, mut highest) = (Rig::on(panel(16, 32), None), [0; 0x19], 0.0_f64);
    for (turn, &first) in settings.iter().rev().enumerate() {
        for (ratio, level) in settings.iter().flat_map(|&second| [first, second]) {
            rig.lcd.control().ratio(Some(ratio)).contrast(level);
            if turn % 8 == 1 {
                rig.lcd.refresh().unwrap();
            }
            for (register, value) in writes(&rig.flush()) {
                held[usize::from(register)] = value;
                highest = highest.max(volts(held[0x10], held[0x12]));
            }
            let is_cut = held[0x10] & 0x1F != level;
            assert_eq!(is_cut, volts(level, held[0x12]) > 12.0);
        }
    }
    assert!((11.9..=12.0).contains(&highest), "{highest}");
    assert_eq!(
        rig.emulator.notes(),
        ["the drive voltage is above the 9 V that the datasheet advises"]
    );
}

#[test]
fn sleep_follows_published_firmware_and_waking_restores_the_supply() {
    let mut rig = Rig::new(GB);
    let (awake, started) = (rig.show(), rig.emulator.elapsed());
    rig.lcd.control().sleep(true);
    let sent = writes(&rig.flush());
    assert_eq!(sent, [(0x12, 0x00), (0x10, 0x80), (0x11, 0x00), (0x01, 0x00), (0x01, 0x01)]);
    assert!((rig.emulator.elapsed() - started).as_millis() >= 10);
    rig.lcd.control().sleep(false);
    assert_eq!(rig.show().registers(), awake.registers());
    assert_eq!(rig.emulator.notes(), [""; 0]);
}

#[test]
fn the_glass_has_its_size_before_it_is_cleared() {
    let sent = writes(&Rig::on(panel(128, 64), None).flush());
    let clear = sent.iter().position(|&(register, value)| register == 0x01 && value & 0x40 != 0);
    assert!(sent[..clear.unwrap()].contains(&(0x02, 0x7B)));
}

#[test]
fn the_emulator_notes_what_is_unwise_and_refuses_none_of_it() {
    let cases: [(&[(u8, u8)], &str); 4] = [
        (&[(0x10, 0xEF), (0x12, 0xFC)], "9 V"),
        (&[(0x10, 0xFF), (0x12, 0xFC)], "limit of 12 V"),
        (&[(0x01, 0x03)], "supply on"),
        (&[(0x02, 0x00), (0x01, 0x42)], "before the glass's size"),
    ];
    for (writes, words) in cases {
        let emulator = Rig::new(GB).emulator;
        for &(register, value) in writes {
            emulator.bare().write(register, value).unwrap();
        }
        assert!(emulator.notes().last().unwrap().contains(words), "{words}");
    }
}
