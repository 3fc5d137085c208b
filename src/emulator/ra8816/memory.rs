//! Memory cycles: text and dots into the display RAM and the scroll buffer.

use core::time::Duration;

use super::{chip::Chip, map::*};
use crate::emulator::wide::reader::{CHEQUERBOARD, Halves, Table};
use crate::emulator::{Violation, violation::Judge};

/// The shortest waits that published firmware makes, and the longest.
const TEXT_BYTE: Duration = Duration::from_micros(400);
const GRAPHIC_BYTE: Duration = Duration::from_micros(50);
const SLOW_TEXT_BYTE: Duration = Duration::from_millis(1);
const SLOW_GRAPHIC_BYTE: Duration = Duration::from_micros(350);

/// What one write puts in RAM.
struct Stamp {
    halves: Halves,
    width: usize,
    height: usize,
    character: Option<char>,
    source: Source,
}

impl Stamp {
    fn of(found: Option<(char, Halves)>, width: usize, height: usize) -> Self {
        let halves = found.map_or(CHEQUERBOARD, |(_, halves)| halves);
        Self {
            halves,
            width,
            height,
            character: found.map(|(character, _)| character),
            source: Source::Unknown,
        }
    }
}

impl Chip {
    pub fn write_memory(&mut self, judge: &mut Judge, byte: u8) -> Result<(), Violation> {
        self.check_ready(judge, false)?;
        let mut refuse = |is_wrong, reason| judge.flag_if(is_wrong, Violation::BadAccess(reason));
        refuse(self.is_asleep(), "memory was written in sleep")?;
        refuse(!self.fits_glass(), "the system register does not fit the glass")?;

        let kind = self.registers[MWMR] & 3;
        self.occupy(if kind == 0 { GRAPHIC_BYTE } else { TEXT_BYTE });
        self.doubtful_until = self.now + if kind == 0 { SLOW_GRAPHIC_BYTE } else { SLOW_TEXT_BYTE };
        self.registers[ISR] |= u8::from(self.bit(MWMR, 5));
        let table = if self.bit(MWMR, 4) { Table::Second } else { Table::First };
        let mut stamp = match (kind, self.lead) {
            (0, _) => {
                Stamp { halves: [[byte; 16]; 2], source: Source::Graphic, ..Stamp::of(None, 1, 1) }
            }
            (1, _) => self.half_width(judge, Table::Small, byte, 8),
            (3, Some(lead)) => self.full_width(judge, lead, byte)?,
            (3, None) if byte >= 0x80 => {
                self.lead = Some(byte);
                return Ok(());
            }
            _ => self.half_width(judge, table, byte, 16),
        };
        if kind != 0 {
            let [left, right] = &mut stamp.halves;
            for (left, right) in left.iter_mut().zip(right) {
                let row = u16::from_be_bytes([*left, *right]);
                let row = if self.bit(MWMR, 3) { row | row >> 1 } else { row };
                [*left, *right] = (if self.bit(MWMR, 2) { !row } else { row }).to_be_bytes();
            }
        }
        self.print(judge, &stamp)
    }

    /// Reads the next byte at the cursor: in the text modes, each half of a character from the top.
    pub fn read_memory(&mut self, judge: &mut Judge) -> Result<u8, Violation> {
        self.check_ready(judge, false)?;
        judge.flag_if(self.is_asleep(), Violation::BadAccess("memory was read in sleep"))?;
        let (width, height) =
            [(1, 1), (1, 8), (1, 16), (2, 16)][usize::from(self.registers[MWMR] & 3)];
        let corner = self.locate(judge, width, height)?;
        let (half, line) = (self.bytes_read / height % width, self.bytes_read % height);
        self.bytes_read = (self.bytes_read + 1) % (width * height);
        if self.bytes_read == 0 {
            self.registers[X_CUR] = self.registers[X_CUR].wrapping_add(width as u8);
        }
        Ok(corner.map_or(0, |(x, y)| self.ram[y + line][x + half].dots))
    }

    fn half_width(&self, judge: &mut Judge, table: Table, code: u8, height: usize) -> Stamp {
        self.reader.review(judge, table, code);
        Stamp::of(self.reader.narrow(table, code), 1, height)
    }

    fn full_width(&mut self, judge: &mut Judge, lead: u8, trail: u8) -> Result<Stamp, Violation> {
        self.lead = None;
        if let (0xFF, 0xF0..=0xF7) = (lead, trail) {
            let bytes = self.slots[usize::from(trail & 7)];
            judge.flag_if(bytes.contains(&None), Violation::UnloadedSlot(trail & 7))?;
            let half = |first: usize| {
                core::array::from_fn(|y| bytes[first + y].unwrap_or(Byte::NOISE.dots))
            };
            return Ok(Stamp {
                halves: [half(0), half(16)],
                source: Source::Slot,
                ..Stamp::of(None, 2, 16)
            });
        }
        let code = u16::from_be_bytes([lead, trail]);
        let found = self.reader.wide(code).filter(|_| self.bit(SYSR, 3) == self.reader.is_gb());
        // A space is the one way to end half a code without knowing that there is one.
        judge.flag_if(found.is_none() && trail != b' ', Violation::UnknownCode(code))?;
        Ok(Stamp::of(found, 2, 16))
    }

    fn print(&mut self, judge: &mut Judge, stamp: &Stamp) -> Result<(), Violation> {
        if let Some((left, top)) = self.locate(judge, stamp.width, stamp.height)? {
            for half in 0..stamp.width {
                let source = stamp.character.map_or(stamp.source, |character| Source::Rom {
                    character,
                    half: half as u8,
                    width: stamp.width as u8,
                });
                for line in 0..stamp.height {
                    let (x, y) = self.view().behind_buffer(left + half, top + line);
                    self.ram[y][x] = Byte { dots: stamp.halves[half][line], source };
                }
            }
        }
        // How the cursor wraps is not known, so it stays past the edge, where a write is refused.
        self.registers[X_CUR] = self.registers[X_CUR].wrapping_add(stamp.width as u8);
        Ok(())
    }

    /// The place in RAM of a rectangle at the cursor, if all of it lies in one part of the RAM.
    fn locate(
        &self,
        judge: &mut Judge,
        width: usize,
        height: usize,
    ) -> Result<Option<(usize, usize)>, Violation> {
        let (x, y) = (self.registers[X_CUR], self.registers[Y_CUR]);
        let (left, top) = (usize::from(x), usize::from(y));
        let (columns, dot_rows) = self.extent();
        let (fits_across, fits_down) = (left + width <= columns, top + height <= dot_rows);
        let range = self.registers[MWMR] >> 6;
        let corner = match (left, top) {
            (0x20.., _) if range != 0 && left + width <= 0x22 && fits_down => {
                (left - 0x20 + BUFFER_COLUMN, top)
            }
            (_, BUFFER_ROW..) if range != 0 && fits_across && top + height <= ICON_ROW => {
                (left, top)
            }
            (_, ICON_ROW) if range < 2 && fits_across && height == 1 => (left, top),
            _ if range < 2 && fits_across && fits_down => {
                let reason = "the display RAM was used while the chip was scrolling by itself";
                judge.flag_if(self.bit(SCCR, 5), Violation::BadAccess(reason))?;
                (left, top)
            }
            _ => return judge.flag(Violation::InvalidPosition { x, y }).map(|()| None),
        };
        Ok(Some(corner))
    }
}
