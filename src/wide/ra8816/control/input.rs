//! The key matrix and the I/O port.

use super::Control;
use crate::wide::ra8816::registers::{Register, keys, power, status};

/// How many scans a key must be down for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Debounce {
    /// 8.
    #[default]
    Scans8,
    /// 16.
    Scans16,
    /// 32.
    Scans32,
    /// 64.
    Scans64,
}

/// How long each of the four strobes of a scan lasts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum KeyPulse {
    /// 256 µs.
    #[default]
    Us256,
    /// 512 µs.
    Us512,
    /// 1,024 µs.
    Us1024,
    /// 2,048 µs.
    Us2048,
}

/// How the chip scans its 4x5 keys.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct KeyScan {
    debounce: Debounce,
    pulse: KeyPulse,
}

impl KeyScan {
    /// A scan at this pace. The default is the fastest.
    pub const fn new(debounce: Debounce, pulse: KeyPulse) -> Self {
        Self { debounce, pulse }
    }
}

/// What happened at the keys. The key between KST*s* and KIN*r* has the number 5*s* + *r*.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Key {
    /// A key went down.
    Pressed(u8),
    /// It has been down for a second.
    Held(u8),
    /// It came up.
    Released,
}

impl Key {
    /// Assumed (keys): the codes are BCD, as table 6-4 says, though table 5-9 does not.
    pub(crate) fn decode(register: u8) -> Option<Self> {
        let (tens, units) = (register >> 4 & 7, register & 0x0F);
        match tens * 10 + units {
            _ if register & keys::IS_NEW == 0 || units > 9 => None,
            number @ 0..20 => Some(Self::Pressed(number)),
            number @ 20..40 => Some(Self::Held(number - 20)),
            42 => Some(Self::Released),
            _ => None,
        }
    }
}

/// Whether the chip is busy, and why it pulls INT low.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Status {
    /// It is writing to its display RAM.
    pub is_busy: bool,
    /// A key waits to be read.
    pub has_key: bool,
    /// An input of the port has changed since the port was last read.
    pub port_changed: bool,
    /// A marquee waits to be fed.
    pub has_scrolled: bool,
}

impl Status {
    pub(crate) fn decode(register: u8) -> Self {
        let has = |bit| register & bit != 0;
        Self {
            is_busy: has(status::BUSY),
            has_key: has(status::KEY),
            port_changed: has(status::PORT),
            has_scrolled: has(status::SCROLL),
        }
    }
}

impl Control {
    /// Has the chip scan its keys and pull INT low for them, or stop.
    pub fn scan_keys(&mut self, scan: Option<KeyScan>) -> &mut Self {
        self.registers
            .set(Register::Keys, scan.map_or(0, |_| keys::SCAN | keys::AUTO | keys::INTERRUPT));
        let KeyScan { debounce, pulse } = scan.unwrap_or_default();
        self.field(Register::Keys, keys::DEBOUNCE, debounce as u8);
        self.field(Register::Keys, keys::PULSE, pulse as u8)
    }

    /// Lets a key wake the chip.
    pub fn wake_on_key(&mut self, is_on: bool) -> &mut Self {
        self.switch(Register::Power, power::KEY_WAKE, is_on)
    }

    /// Makes outputs of the port's pins whose bits are set in `outputs`, and drives them to
    /// `levels`. The others are inputs.
    pub fn port(&mut self, outputs: u8, levels: u8) -> &mut Self {
        self.registers.set(Register::PortDirection, outputs);
        self.registers.set(Register::PortData, levels & outputs);
        self
    }

    /// Has the chip pull INT low when an input of the port changes.
    pub fn port_interrupt(&mut self, is_on: bool) -> &mut Self {
        self.switch(Register::Power, power::PORT_INTERRUPT, is_on)
    }

    /// Lets an input of the port wake the chip.
    pub fn wake_on_port(&mut self, is_on: bool) -> &mut Self {
        self.switch(Register::Power, power::PORT_WAKE, is_on)
    }
}
