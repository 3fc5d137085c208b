use std::{path::Path, time::Duration};

use embedded_hal::{delay::DelayNs, i2c::I2c};
use lcdtext::{Chip, Module, bus::PinMap, charset, emulator::Emulator, glass::Glass, ra8816};

use lcdtext_host::Display;

use super::*;

impl Adapter for Emulator {
    fn write(&mut self, address: u8, bytes: &[u8]) -> io::Result<()> {
        self.pcf8574(0x27, PinMap::YWROBOT).write(address, bytes).map_err(io::Error::other)
    }

    fn wait(&mut self, time: Duration) {
        self.delay().delay_us(time.as_micros() as u32);
    }
}

#[test]
fn a_module_that_is_not_what_its_owner_thinks_gives_itself_away() {
    let believed = Display::new("lcd1604").unwrap();
    let probe = believed.probe().unwrap();
    let glass = Glass::new(16, &[0x00, 0x40, 0x14, 0x54]);
    let real = Emulator::new(&Module::<64>::new(Chip::Hd44780, glass, &charset::HD44780_A02));
    let rows_after = |keys: &str| {
        let device = Device::open(Path::new("bench"), &believed, |_, _| Ok(real.clone()));
        walk_through(&probe, &mut device.unwrap(), &mut keys.as_bytes()).unwrap();
        real.snapshot().rows()
    };
    let line_with =
        |key: &str, name| key.lines().find(|line| line.contains(name)).unwrap().to_owned();

    // Codes B1, B6, E0 and E1 of the datasheet's table for A02.
    assert_eq!(rows_after("")[0].trim_end(), "± ¶ à á");
    assert!(line_with(&probe.keys[0], "hd44780-a02").contains("± ¶ à á"));
    let rows = rows_after("\n");
    assert!(line_with(&probe.keys[1], "@00,40,14,54").contains(&rows.join(" / ")), "{rows:?}");
}

#[test]
fn a_40x4_shows_which_way_round_its_enables_are() {
    let probe = Display::new("lcd4004").unwrap().probe().unwrap();
    assert!(
        probe.keys[1].contains("3, 4, 1, 2") && probe.keys[1].contains("--pins lcd4004-swapped")
    );
    for (pins, order) in [("lcd4004", "1234"), ("lcd4004-swapped", "3412")] {
        let mut options = lcdtext_host::Options::default();
        options.set("pins", pins).unwrap();
        let mut real = Display::new("lcd4004").unwrap().with(&options).unwrap().player();
        real.play(&probe.stream.screens[1].steps).unwrap();
        assert_eq!(String::from_iter(real.view("").rows.iter().map(|row| &row[..1])), order);
    }
}

/// A module on which key 13 goes down after a second.
struct Bench(lcdtext::emulator::ra8816::Emulator);

impl Adapter for Bench {
    fn write(&mut self, address: u8, bytes: &[u8]) -> io::Result<()> {
        self.0.i2c(0x3C).write(address, bytes).map_err(io::Error::other)
    }

    fn read(&mut self, address: u8, register: u8) -> io::Result<u8> {
        let mut value = [0];
        self.0.i2c(0x3C).write_read(address, &[register], &mut value).map_err(io::Error::other)?;
        Ok(value[0])
    }

    fn wait(&mut self, time: Duration) {
        let before = self.0.elapsed().as_secs();
        self.0.delay().delay_ns(time.as_nanos() as u32);
        if (before, self.0.elapsed().as_secs()) == (0, 1) {
            self.0.press_key(13);
        }
    }
}

#[test]
fn a_key_shows_its_number_twice() {
    let display = Display::new("ra8816:16x4").unwrap();
    let chip =
        lcdtext::emulator::ra8816::Emulator::new(&ra8816::Module::<64>::new(128, 64, &ra8816::GB));
    let device = Device::open(Path::new("bench"), &display, |_, _| Ok(Bench(chip.clone())));
    device.unwrap().probe_live(&display).unwrap();
    assert_eq!(chip.snapshot().rows()[0].trim_end(), "13 = 13");
}
