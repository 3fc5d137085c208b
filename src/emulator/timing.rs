use core::time::Duration;

use crate::Chip;

/// A chip's limits, at its slowest oscillator and lowest supply.
#[derive(Clone, Copy, Debug)]
pub(super) struct Timing {
    pub power_up: Duration,
    pub command: Duration,
    pub clear: Duration,
    pub home: Duration,
    /// From a change of RS or RW to the rise of E.
    pub address_setup: Duration,
    /// From a change of the data lines to the fall of E.
    pub data_setup: Duration,
    pub enable_pulse: Duration,
    /// From one rise of E to the next.
    pub enable_cycle: Duration,
}

const HD44780: Timing = Timing {
    power_up: Duration::from_millis(40),
    command: Duration::from_micros(53),
    clear: Duration::from_micros(2_200),
    home: Duration::from_micros(2_200),
    address_setup: Duration::from_nanos(60),
    data_setup: Duration::from_nanos(195),
    enable_pulse: Duration::from_nanos(450),
    enable_cycle: Duration::from_nanos(1_000),
};

/// Its parallel bus is assumed to be as slow as the HD44780's.
const RW1063: Timing = Timing {
    command: Duration::from_nanos(26_300),
    clear: Duration::from_micros(1_080),
    home: Duration::from_micros(1_080),
    ..HD44780
};

const PCF2116: Timing = Timing {
    power_up: Duration::from_millis(2),
    command: cycles_at_90_khz(3),
    clear: cycles_at_90_khz(165),
    home: cycles_at_90_khz(3),
    address_setup: Duration::from_nanos(50),
    data_setup: Duration::from_nanos(60),
    enable_pulse: Duration::from_nanos(220),
    enable_cycle: Duration::from_nanos(500),
};

impl Timing {
    pub fn of(chip: Chip) -> Self {
        match chip {
            Chip::Hd44780 => HD44780,
            Chip::Rw1063 => RW1063,
            Chip::Pcf2116 | Chip::Pcf2114 => PCF2116,
        }
    }
}

const fn cycles_at_90_khz(cycles: u64) -> Duration {
    clocks(cycles, 90_000)
}

/// How long some clocks take, rounded down to a nanosecond.
pub(super) const fn clocks(count: u64, hz: u32) -> Duration {
    Duration::from_nanos(count * 1_000_000_000 / if hz == 0 { 1 } else { hz as u64 })
}
