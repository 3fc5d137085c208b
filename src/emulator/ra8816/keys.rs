//! The key scanner of section 6-6.

use core::time::Duration;

use super::map::{ISR, KEYR, Registers, bit};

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

impl Keys {
    pub fn press(&mut self, key: u8, now: Duration) {
        self.down |= 1 << key;
        self.latest = Some((key, now, 0));
    }

    pub fn release(&mut self, registers: &mut Registers) {
        self.down = 0;
        if self.latest.take().is_some_and(|(.., codes)| codes > 0) {
            self.announce(registers, RELEASE_CODE);
        }
    }

    pub fn scan(&mut self, registers: &mut Registers, now: Duration) {
        let Some((key, since, codes)) = self.latest else { return };
        if !(bit(registers, KEYR, 7) && bit(registers, KEYR, 3)) {
            // Only scans count towards the debounce.
            self.latest = Some((key, now, codes));
            return;
        }
        let control = registers[KEYR];
        let debounce = Duration::from_micros(1024 << (control & 3)) * (8 << (control >> 5 & 3));
        let due =
            u8::from(now >= since + debounce) + u8::from(now >= since + debounce.max(LONG_PRESS));
        if due > codes {
            self.latest = Some((key, since, due));
            let number = key + 20 * (due - 1);
            self.announce(registers, (number / 10) << 4 | (number % 10));
        }
    }

    pub fn data(&self, registers: &Registers) -> u8 {
        let strobe = registers[KEYR] & 3;
        let data = match bit(registers, KEYR, 3) {
            true => self.code,
            false if bit(registers, KEYR, 7) && bit(registers, KEYR, 4) => {
                strobe << 5 | (self.down >> (5 * strobe)) as u8 & 0x1F
            }
            false => 0,
        };
        u8::from(bit(registers, ISR, 1)) << 7 | data
    }

    fn announce(&mut self, registers: &mut Registers, code: u8) {
        self.code = code;
        registers[ISR] |= 1 << 1;
    }
}
