use core::time::Duration;

use crate::emulator::{
    controller::Memory,
    lines::Lines,
    model::{Model, plain_instructions},
    timing::Timing,
};

pub const MODEL: Model = Model {
    timing: Timing {
        power_up: Duration::from_millis(40),
        command: Duration::from_micros(53),
        clear: Duration::from_micros(2_200),
        home: Duration::from_micros(2_200),
        // To 60.5 µs, which is 11.5 clocks at 190 kHz.
        address_update: Duration::from_nanos(7_500),
        address_setup: Duration::from_nanos(60),
        data_setup: Duration::from_nanos(195),
        enable_pulse: Duration::from_nanos(450),
        enable_cycle: Duration::from_nanos(1_000),
    },
    memory: Memory { cgram_rows: 64, glyph_codes: 16, reads_back_writes: true },
    lines: Lines::one_or_two,
    reset: plain_instructions,
    roms: &[],
    i2c: None,
    spi: None,
    serial_needs_dl: false,
};
