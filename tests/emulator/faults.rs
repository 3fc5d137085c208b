//! The means for fault tests.

use std::{
    pin::pin,
    task::{Context, Waker},
    time::Duration,
};

use embedded_hal::{digital::OutputPin, i2c::I2c};
use lcdtext::{
    Chip, Lcd, Module,
    bus::{Pcf8574, PinMap},
    charset,
    emulator::{BusError, Emulator, PinName, Violation},
    glass::{self, Glass},
    module,
};

use crate::support::{powered, send, started, text};

#[test]
fn bytes_before_a_failure_take_effect() {
    let (emulator, _) = started(&module::MC22005A6W, 0x38);
    let (mut i2c, before) = (emulator.i2c(0x3C), emulator.elapsed());
    emulator.fail_after(4);
    assert_eq!(i2c.write(0x3C, b"\x40abcd"), Err(BusError::Injected));
    assert_eq!(text(&emulator), ["ab", ""]);
    assert_eq!(emulator.bus_bytes(), 4);
    assert_eq!(emulator.elapsed() - before, Duration::from_micros(4 * 90));

    // The START ends the run of data, so this is a control byte and an instruction.
    i2c.write(0x3C, &[0x80, 0xC0, 0x40, b'z']).unwrap();
    assert_eq!(text(&emulator), ["ab", "z"]);
}

#[test]
fn a_pin_fails_once_and_keeps_its_level() {
    let emulator = powered(&module::LCD1602);
    let mut light = emulator.pin(PinName::Backlight);
    emulator.fail_after(1);
    assert_eq!([light.set_high(), light.set_low()], [Ok(()), Err(BusError::Injected)]);
    assert!(emulator.snapshot().backlight());
    assert_eq!(light.set_low(), Ok(()));
    assert!(!emulator.snapshot().backlight());
    emulator.fail_after(0);
    emulator.cancel_failure();
    assert_eq!(light.set_high(), Ok(()));
}

#[test]
fn a_dropped_future_leaves_half_a_transfer() {
    let (emulator, _) = started(&module::LCD2002, 0x38);
    let mut bridge = emulator.raa216(0x50);
    {
        let write = pin!(embedded_hal_async::i2c::I2c::write(&mut bridge, 0x50, b"\xFFabcd\0"));
        assert!(write.poll(&mut Context::from_waker(Waker::noop())).is_pending());
    }
    bridge.write(0x50, b"\xFF!\0").unwrap();
    assert_eq!(text(&emulator), ["ab!", ""]);
}

#[test]
fn a_power_cut_loses_the_text_the_modes_and_the_glyphs() {
    let (emulator, mut chip) = started(&module::LCD1602, 0x38);
    send(&mut chip, &[0x40]);
    chip.data(&[0x1F; 8]).unwrap();
    send(&mut chip, &[0x80]);
    chip.data(b"\0text").unwrap();
    emulator.power_cycle();
    chip.wait_us(40_000);
    assert!(!emulator.snapshot().is_on());
    assert_eq!(chip.data(b"x"), Err(Violation::LineMode));
    send(&mut chip, &[0x38, 0x0C]);
    assert_eq!(text(&emulator), ["", ""]);
    assert_eq!(chip.data(&[0]), Err(Violation::UnloadedSlot(0)));
}

#[test]
fn a_seed_decides_the_scrambled_state() {
    let scrambled = |seed| {
        let emulator = powered(&module::LCD1602);
        emulator.scramble(seed);
        emulator.snapshot()
    };
    assert_eq!(scrambled(1).cells(), scrambled(1).cells());
    assert_ne!(scrambled(1).cells(), scrambled(2).cells());
    let lit = (0..64).filter(|&seed| scrambled(seed).is_on()).count();
    assert!((16..48).contains(&lit), "{lit} of 64 are on");
}

#[test]
fn our_first_flush_recovers_from_any_scramble() {
    for seed in 0..64 {
        let emulator = powered(&module::LCD1602);
        let backpack = Pcf8574::new(emulator.pcf8574(0x27, PinMap::YWROBOT), 0x27);
        emulator.scramble(seed);
        let mut lcd = Lcd::new(module::LCD1602, backpack, emulator.delay());
        lcd.row(1).print("kůň");
        lcd.flush().unwrap();
        assert_eq!(text(&emulator), ["", "kůň"], "seed {seed}");
    }
}

#[test]
fn the_history_says_which_slot_is_half_loaded() {
    let (emulator, mut chip) = started(&module::LCD1602, 0x38);
    send(&mut chip, &[0x50]);
    chip.data(&[0x00; 8]).unwrap();
    send(&mut chip, &[0x80]);
    chip.data(&[2]).unwrap();
    assert_eq!(emulator.take_history(), []);

    let emulator = emulator.with_history();
    send(&mut chip, &[0x50]);
    chip.data(&[0x1F; 8]).unwrap();
    let history = emulator.take_history();
    assert_eq!(history.len(), 9);
    for (rows, glass) in history.iter().enumerate() {
        let (cell, is_half_loaded) = (glass.cells()[0], (1..8).contains(&rows));
        assert_eq!(cell.dots().rows().iter().filter(|&&row| row != 0).count(), rows);
        assert_eq!(glass.half_loaded_slot(), is_half_loaded.then_some(2));
        assert_eq!(cell.is_half_loaded(), is_half_loaded);
    }
    assert_eq!(emulator.take_history(), []);
}

#[test]
fn a_lenient_emulator_takes_any_bytes() {
    let mut random = fastrand::Rng::with_seed(1);
    let odd = [Glass::new(0, &[]), Glass::new(255, &[0xFF, 0x7F, 0x00]), Glass::dual(200)];
    for glass in [glass::G16X1, glass::G12X3, glass::G40X4].into_iter().chain(odd) {
        for (chip, address) in [(Chip::Rw1063, 0x3C), (Chip::Pcf2116, 0x3A)] {
            let module = Module::<160>::new(chip, glass, &charset::PCF2116_G);
            let emulator = Emulator::new(&module).lenient();
            let backpack = emulator.pcf8574(address, PinMap::LCD4004);
            let mut buses = [backpack, emulator.i2c(address), emulator.raa216(address)];
            for round in 0..300 {
                let bytes = [(); 5].map(|()| random.u8(..));
                assert_eq!(buses[round % 3].write(address, &bytes), Ok(()));
            }
            assert_ne!(emulator.violations(), []);
            assert_eq!(emulator.snapshot().frame().width(), 5 * u16::from(glass.columns()));
        }
    }
}
