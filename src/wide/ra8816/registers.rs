//! The chip's registers, as section 5 of its datasheet lays them out.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Register {
    Waveform = 0x00,
    Power = 0x01,
    System = 0x02,
    Mode = 0x03,
    Cursor = 0x04,
    X = 0x05,
    Y = 0x06,
    Keys = 0x07,
    WindowLeft = 0x08,
    WindowTop = 0x09,
    WindowWidth = 0x0A,
    WindowHeight = 0x0B,
    ScrollOffset = 0x0C,
    ScrollPace = 0x0D,
    Scroll = 0x0E,
    Status = 0x0F,
    Contrast = 0x10,
    Supply = 0x11,
    Regulator = 0x12,
    Blink = 0x13,
    PortDirection = 0x14,
    PortData = 0x15,
    Light = 0x16,
    Slot = 0x17,
    SlotData = 0x18,
}

/// A value for each register.
#[derive(Clone, Debug)]
pub(super) struct Registers([u8; Register::SlotData as usize + 1]);

impl Registers {
    pub const RESET: Self = Self([0; Register::SlotData as usize + 1]);

    pub const fn with(mut self, register: Register, value: u8) -> Self {
        self.0[register as usize] = value;
        self
    }

    pub fn get(&self, register: Register) -> u8 {
        self.0.get(register as usize).copied().unwrap_or_default()
    }

    pub fn has(&self, register: Register, bits: u8) -> bool {
        self.get(register) & bits != 0
    }

    pub fn set(&mut self, register: Register, value: u8) {
        self.set_field(register, u8::MAX, value);
    }

    /// Puts `value` in the neighbouring bits of `mask`, or their highest value if it does not fit.
    pub fn set_field(&mut self, register: Register, mask: u8, value: u8) {
        let shift = mask.trailing_zeros() % 8;
        if let Some(held) = self.0.get_mut(register as usize) {
            *held = *held & !mask | value.min(mask >> shift) << shift;
        }
    }
}

pub(super) mod waveform {
    pub const TYPE_C: u8 = 0x80;
    pub const LINES: u8 = 0x3F;
}

pub(super) mod power {
    pub const RESET: u8 = 0x80;
    pub const CLEAR: u8 = 0x40;
    pub const PORT_INTERRUPT: u8 = 0x10;
    pub const KEY_WAKE: u8 = 0x08;
    pub const PORT_WAKE: u8 = 0x04;
    pub const DISPLAY: u8 = 0x02;
    /// Set to sleep, as section 5-2 has it. Section 6-10 has it backwards.
    pub const SLEEP: u8 = 0x01;
}

pub(super) mod system {
    pub const WIDTH_SHIFT: u8 = 4;
    pub const GB: u8 = 0x08;
}

pub(super) mod mode {
    pub const SCROLL_BUFFER: u8 = 0x80;
    pub const SECOND_TABLE: u8 = 0x10;
    pub const BOLD: u8 = 0x08;
    pub const INVERSE: u8 = 0x04;
    pub const KIND: u8 = 0x03;
    pub const GRAPHIC: u8 = 0;
    pub const SMALL: u8 = 1;
    pub const HALF: u8 = 2;
    pub const FULL: u8 = 3;
}

pub(super) mod cursor {
    pub const HEIGHT_SHIFT: u8 = 4;
    pub const BLINK: u8 = 0x04;
    pub const SHOWN: u8 = 0x01;
    pub const BUFFER_X: u8 = 0x20;
    pub const BUFFER_Y: u8 = 0x40;
    pub const ICON_Y: u8 = 0x50;
}

pub(super) mod keys {
    pub const SCAN: u8 = 0x80;
    pub const DEBOUNCE: u8 = 0x60;
    pub const MANUAL_STROBE: u8 = 0x10;
    pub const AUTO: u8 = 0x08;
    pub const INTERRUPT: u8 = 0x04;
    pub const PULSE: u8 = 0x03;
    // When read:
    pub const IS_NEW: u8 = 0x80;
    pub const RETURN_LINES: u8 = 0x1F;
}

pub(super) mod window {
    pub const COLUMNS: u8 = 0x1F;
    pub const DOT_ROWS: u8 = 0x3F;
    /// In `WindowHeight`.
    pub const LIMITS_INVERSION: u8 = 0x80;
}

pub(super) mod scroll {
    pub const EVERY_16_DOTS: u8 = 0xC0;
    pub const AUTO: u8 = 0x20;
    pub const WITH_BUFFER: u8 = 0x10;
    pub const DIRECTION: u8 = 0x0C;
    pub const INTERRUPT: u8 = 0x02;
    pub const RUNNING: u8 = 0x01;
    // In `ScrollPace`:
    pub const SPEED: u8 = 0xF0;
    pub const STEP: u8 = 0x0F;
}

pub(super) mod status {
    pub const BUSY: u8 = 0x80;
    pub const PORT: u8 = 0x08;
    pub const SCROLL: u8 = 0x04;
    pub const KEY: u8 = 0x02;

    /// Assumed (flags): writing 1 leaves a flag as it is.
    pub const fn clearing(flags: u8) -> u8 {
        0x0F & !flags
    }
}

pub(super) mod contrast {
    pub const BIAS: u8 = 0xE0;
    pub const LEVEL: u8 = 0x1F;
}

pub(super) mod supply {
    pub const STAGES: u8 = 0xF0;
    pub const ICONS_FOLLOW: u8 = 0x08;
    pub const UPSIDE_DOWN: u8 = 0x03;
}

pub(super) mod regulator {
    pub const BOOSTER_CLOCK: u8 = 0xC0;
    pub const RATIO: u8 = 0x38;
    pub const INTERNAL: u8 = 0x04;
    pub const CURRENT: u8 = 0x03;
}

pub(super) mod blink {
    pub const ON: u8 = 0x80;
    pub const WINDOW_ONLY: u8 = 0x40;
    pub const INVERT: u8 = 0x10;
    pub const TIME: u8 = 0x0F;
}

pub(super) mod light {
    pub const ON: u8 = 0x80;
    pub const TIME: u8 = 0x0F;

    /// A step is two seconds at the 45 kHz of table 5-19, but table 9-2 has the chip at 95 kHz.
    pub const fn time_code(seconds: u8) -> u8 {
        const CLOCK_KHZ: u16 = 95;
        const STEP: u16 = 2 * 45;
        let steps = (seconds as u16 * CLOCK_KHZ + STEP / 2) / STEP;
        match steps {
            0 => 1,
            1..=15 => steps as u8,
            _ => TIME,
        }
    }
}
