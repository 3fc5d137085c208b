//! The US2066 and SSD1311.

use core::time::Duration;
use std::boxed::Box;

use super::hd44780;
use crate::emulator::{
    controller::{Controller, Register},
    lines::Lines,
    model::{Bits, Frame, I2cPort, InstructionSet, Model, SpiPort},
    timing::Timing,
    violation::{Judge, Violation},
};

/// The datasheets give no execution times. Those for power-up and clear are the least that the
/// modules' own samples wait.
pub const MODEL: Model = Model {
    timing: Timing {
        power_up: Duration::from_millis(10),
        command: Duration::ZERO,
        clear: Duration::from_millis(2),
        home: Duration::ZERO,
        address_update: Duration::ZERO,
        ..hd44780::MODEL.timing
    },
    lines: |glass| match (glass.rows(), glass.address(0, 1)) {
        (3, _) => THREE_LINES,
        (_, Some(0x20)) => Lines::FOUR,
        _ => Lines::one_or_two(glass),
    },
    reset: |chip| {
        chip.contrast = Some(0x7F);
        Box::new(Us2066::default())
    },
    roms: &["us2066-a", "us2066-b", "us2066-c"],
    i2c: Some(I2cPort { addresses: 0x3C..=0x3D, limit_hz: 400_000, has_read_bit: false }),
    spi: Some(SpiPort { limit_hz: 1_000_000, frame }),
    ..hd44780::MODEL
};

const THREE_LINES: Lines = Lines::new(3, 0x20, 20);

/// A start byte, and then each byte as two, all with the lowest bit first.
fn frame(bits: &mut Bits, _: Register) -> Frame {
    let Some(value) = bits.take(24) else { return Ok(None) };
    let [_, start, low, high] = value.to_be_bytes().map(u8::reverse_bits);
    // The start byte serves a whole run.
    *bits = Bits { value: value >> 16, count: 8 };
    match (start, (low | high) >> 4) {
        (0x1F | 0x5F, 0) => Ok(Some((Register::from_rs(start == 0x5F), high << 4 | low))),
        _ => Err(Violation::BadFrame("a frame is 1F or 5F and two nibbles, lowest bit first")),
    }
}

#[derive(Debug, Default)]
struct Us2066 {
    /// Bits N, NW, RE and SD.
    n: bool,
    nw: bool,
    is_extended: bool,
    is_oled_open: bool,
    /// The instruction whose argument comes next.
    awaiting: Option<u8>,
}

impl InstructionSet for Us2066 {
    fn instruction(
        &mut self,
        chip: &mut Controller,
        byte: u8,
        judge: &mut Judge,
    ) -> Result<Duration, Violation> {
        match self.awaiting.take() {
            // What becomes of such a byte is not stated; it is taken for an instruction.
            Some(0x71 | 0x72) => {
                judge.note_if(true, "the byte after 71 or 72 must be sent as data")
            }
            Some(instruction) => {
                chip.contrast = if instruction == 0x81 { Some(byte) } else { chip.contrast };
                return Ok(Duration::ZERO);
            }
            None => {}
        }
        match byte {
            0x78 | 0x79 if self.is_extended => self.is_oled_open = byte == 0x79,
            0x23 | 0x81 | 0xD5 | 0xD9..=0xDC if self.is_oled_open => self.awaiting = Some(byte),
            _ if self.is_oled_open => {}
            0x20..=0x3F => (self.n, self.is_extended) = (byte & 0x08 != 0, byte & 0x02 != 0),
            0x08..=0x0F if self.is_extended => self.nw = byte & 1 != 0,
            0x71 | 0x72 if self.is_extended => self.awaiting = Some(byte),
            0x02.. if self.is_extended => {}
            _ => return Ok(chip.instruction(byte)),
        }
        chip.lines = match (self.n, self.nw) {
            (false, false) => Lines::ONE,
            (true, false) => Lines::TWO,
            (false, true) => THREE_LINES,
            (true, true) => Lines::FOUR,
        };
        Ok(Duration::ZERO)
    }

    fn takes_data(&mut self, chip: &mut Controller, byte: u8) -> bool {
        let instruction = self.awaiting.take_if(|instruction| matches!(instruction, 0x71 | 0x72));
        if instruction == Some(0x72) {
            chip.rom = usize::from(byte >> 2 & 3);
            chip.memory.glyph_codes = [16, 8, 6, 0][usize::from(byte & 3)];
        }
        instruction.is_some()
    }
}
