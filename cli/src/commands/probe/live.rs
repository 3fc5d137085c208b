//! The probe's last screen for the RA8816, which tests the assumptions that take reads.

use std::cell::RefCell;

use embedded_hal::delay::DelayNs;
use lcdtext::ra8816::{Key, KeyScan, Lcd, Marquee, TextSize, bus::I2c};
use lcdtext_host::{Display, Error, models::Ra8816Model};

use crate::device::{Adapter, Device, Shared};

const POLL_MS: u32 = 20;
const POLLS: u32 = 1_500;

pub const KEY: &str = "Last, for half a minute: keys, flags. Hold each key briefly. The top row should show \
its number,\nfrom 0 to 19, twice over, and the second row should scroll through the alphabet with none \
missing.\n";

/// Shows each key as its code and as the matrix gives it, over a marquee that shares their flags.
pub fn run(
    display: &Display,
    mut model: Ra8816Model,
    device: Device<impl Adapter>,
    address: u8,
) -> Result<(), Error> {
    model.size = TextSize::Large;
    let device = RefCell::new(device);
    let module = model.module(*display.clone().settings());
    let mut lcd = Lcd::new(module, I2c::new(Shared(&device), address), Shared(&device));
    model.drive.apply(lcd.control());
    lcd.control().scan_keys(Some(KeyScan::default()));
    lcd.row(0).print("Key?");
    let mut alphabet = Marquee::across(1, "abcdefghijklmnopqrstuvwxyz");
    let mut poll = || {
        lcd.feed(&mut alphabet)?;
        if let Some(Key::Pressed(key)) = lcd.read_key()? {
            let matrix = lcd.read_key_matrix()?;
            let down =
                if matrix.count_ones() == 1 { matrix.ilog2().to_string() } else { "??".into() };
            lcd.row(0).print(&format!("{key} = {down}"));
            lcd.flush()?;
        }
        Shared(&device).delay_ms(POLL_MS);
        Ok(())
    };
    (0..POLLS).try_for_each(|_| poll()).map_err(|error| match error {
        lcdtext::Error::Bus(failure) => failure.0,
        other => Error::new(other.to_string()),
    })
}

#[cfg(test)]
mod tests {
    use std::{io, path::Path, time::Duration};

    use embedded_hal::i2c::I2c;
    use lcdtext::{emulator::ra8816::Emulator, ra8816};
    use lcdtext_host::{models::Model, stream::Wiring};

    use super::*;

    /// A module on which key 13 goes down after a second.
    struct Bench(Emulator);

    impl Adapter for Bench {
        fn write(&mut self, address: u8, bytes: &[u8]) -> io::Result<()> {
            self.0.i2c(0x3C).write(address, bytes).map_err(io::Error::other)
        }

        fn read(&mut self, address: u8, register: u8) -> io::Result<u8> {
            let mut value = [0];
            self.0
                .i2c(0x3C)
                .write_read(address, &[register], &mut value)
                .map_err(io::Error::other)?;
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
        let Model::Ra8816(model) = display.model() else { panic!() };
        let chip = Emulator::new(&ra8816::Module::<64>::new(128, 64, &ra8816::GB));
        let device = Device::open(Path::new("bench"), &Wiring::usual(&display), |_, _| {
            Ok(Bench(chip.clone()))
        });
        run(&display, model, device.unwrap(), 0x3C).unwrap();
        assert_eq!(chip.snapshot().rows()[0].trim_end(), "13 = 13");
    }
}
