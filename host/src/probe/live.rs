//! The probe's last screen for the RA8816, which tests the assumptions that take reads.

use embedded_hal::{delay::DelayNs, i2c};
use lcdtext::ra8816::{Key, KeyScan, Lcd, Marquee, TextSize, bus::I2c};

use crate::{
    Display,
    display::{
        models::Model,
        ra8816::set_drive,
        wide::{WideChip, WideModel},
    },
};

const POLL_MS: u32 = 20;
const POLLS: u32 = 1_500;

pub const KEY: &str = "Last, for half a minute: keys, flags. Hold each key briefly. The top row should show \
its number,\nfrom 0 to 19, twice over, and the second row should scroll through the alphabet with none \
missing.\n";

impl Display {
    /// Runs the probe's last screen on a real I2C bus, if the chip has one. It shows each key as its
    /// code and as the matrix gives it, over a marquee that shares their flags.
    pub fn probe_live<I: i2c::I2c>(
        &self,
        i2c: I,
        mut delay: impl DelayNs + Clone,
    ) -> Result<(), lcdtext::Error<I::Error>> {
        let Model::Wide(mut model @ WideModel { chip: WideChip::Ra8816, .. }) = self.model else {
            return Ok(());
        };
        model.size = TextSize::Large;
        let mut lcd = Lcd::new(
            model.ra8816(&self.options),
            I2c::new(i2c, self.wiring.address),
            delay.clone(),
        );
        set_drive(lcd.control(), &self.options);
        lcd.control().scan_keys(Some(KeyScan::default()));
        lcd.row(0).print("Key?");
        let mut alphabet = Marquee::across(1, "abcdefghijklmnopqrstuvwxyz");
        for _ in 0..POLLS {
            lcd.feed(&mut alphabet)?;
            if let Some(Key::Pressed(key)) = lcd.read_key()? {
                let matrix = lcd.read_key_matrix()?;
                let down =
                    if matrix.count_ones() == 1 { matrix.ilog2().to_string() } else { "??".into() };
                lcd.row(0).print(&format!("{key} = {down}"));
                lcd.flush()?;
            }
            delay.delay_ms(POLL_MS);
        }
        Ok(())
    }
}
