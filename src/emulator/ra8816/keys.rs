//! The key scanner of section 6-6.

use core::time::Duration;

use super::chip::{Chip, ISR, KEYR, PWRR};

const LONG_PRESS: Duration = Duration::from_secs(1);
const RELEASE_CODE: u8 = 0x42;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Keys {
    /// A bit for each key that is down.
    down: u32,
    /// The latest of them, since when, and how many codes it has given.
    latest: Option<(u8, Duration, u8)>,
    code: u8,
}

impl Chip {
    pub fn press_key(&mut self, key: u8) {
        self.keys.down |= 1 << key;
        self.keys.latest = Some((key, self.now, 0));
        if self.is_asleep() && self.bit(PWRR, 3) {
            self.wake();
        }
    }

    pub fn release_keys(&mut self) {
        self.keys.down = 0;
        if self.keys.latest.take().is_some_and(|(.., codes)| codes > 0) {
            self.announce(RELEASE_CODE);
        }
    }

    pub fn scan_keys(&mut self) {
        let Some((key, since, codes)) = self.keys.latest else { return };
        if !(self.bit(KEYR, 7) && self.bit(KEYR, 3)) {
            // Only scans count towards the debounce.
            self.keys.latest = Some((key, self.now, codes));
            return;
        }
        let control = self.registers[KEYR];
        let debounce = Duration::from_micros(1024 << (control & 3)) * (8 << (control >> 5 & 3));
        let due = u8::from(self.now >= since + debounce)
            + u8::from(self.now >= since + debounce.max(LONG_PRESS));
        if due > codes {
            self.keys.latest = Some((key, since, due));
            let number = key + 20 * (due - 1);
            self.announce((number / 10) << 4 | (number % 10));
        }
    }

    pub fn key_data(&self) -> u8 {
        let strobe = self.registers[KEYR] & 3;
        let data = match self.bit(KEYR, 3) {
            true => self.keys.code,
            false if self.bit(KEYR, 7) && self.bit(KEYR, 4) => {
                strobe << 5 | (self.keys.down >> (5 * strobe)) as u8 & 0x1F
            }
            false => 0,
        };
        u8::from(self.bit(ISR, 1)) << 7 | data
    }

    fn announce(&mut self, code: u8) {
        self.keys.code = code;
        self.registers[ISR] |= 1 << 1;
    }
}
