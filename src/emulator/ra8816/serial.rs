//! The 3-wire and 4-wire interfaces, with the times of tables 9-5 to 9-7A.

use core::time::Duration;

use super::{Interface, PinName, board::Board};
use crate::emulator::Violation;

#[derive(Debug, Default)]
pub(super) struct Serial {
    /// The bits of this frame so far, the latest lowest. RS from its pin counts as the second.
    bits: u32,
    count: u32,
    is_complete: bool,
    /// The bits still to go out, the next highest.
    answer: Option<u8>,
    pulls_low: bool,
}

impl Serial {
    pub fn output(&self) -> bool {
        !self.pulls_low
    }

    fn push(&mut self, is_high: bool) {
        (self.bits, self.count) = (self.bits << 1 | u32::from(is_high), self.count + 1);
    }
}

impl Board {
    pub fn serial_edge(
        &mut self,
        name: PinName,
        is_high: bool,
        lasted: Duration,
    ) -> Result<(), Violation> {
        let is_selected = !self.line(PinName::Cs).is_high;
        match name {
            PinName::Cs if is_high => {
                let frame = core::mem::take(&mut self.serial);
                let is_cut = frame.count > 0 && !frame.is_complete;
                self.judge
                    .flag_if(is_cut, Violation::BadFrame("CS rose before the frame was whole"))
            }
            PinName::Cs => {
                let is_low = !self.line(PinName::Sck).is_high;
                self.judge
                    .flag_if(is_low, Violation::BadFrame("SCK must rest high, as in SPI mode 3"))
            }
            PinName::Sck if is_selected => {
                self.at_least(lasted, 100, "a pulse of SCK was too short")?;
                self.at_least(self.age(PinName::Cs), 20, "SCK moved too soon after CS fell")?;
                if is_high {
                    return self.clock_in();
                }
                if let Some(answer) = &mut self.serial.answer {
                    (self.serial.pulls_low, *answer) = (*answer < 0x80, *answer << 1);
                }
                Ok(())
            }
            PinName::Sda | PinName::Rs if is_selected && self.line(PinName::Sck).is_high => {
                self.at_least(self.age(PinName::Sck), 10, "a line changed too soon after SCK rose")
            }
            _ => Ok(()),
        }
    }

    fn clock_in(&mut self) -> Result<(), Violation> {
        if self.serial.is_complete {
            return self.judge.flag(Violation::BadFrame(
                "a frame had too many clocks; one CS pulse is one access",
            ));
        }
        let has_rs_pin = self.interface == Interface::FourWireA;
        let rs_age = if has_rs_pin { self.age(PinName::Rs) } else { Duration::MAX };
        self.at_least(
            self.age(PinName::Sda).min(rs_age),
            20,
            "a line changed too shortly before SCK rose",
        )?;
        self.serial.push(self.line(PinName::Sda).is_high);
        if has_rs_pin && self.serial.count == 1 {
            self.serial.push(self.line(PinName::Rs).is_high);
        }

        let Serial { bits, count, .. } = self.serial;
        let Some(payload_bits) = count.checked_sub(2) else { return Ok(()) };
        let (is_read, is_memory) =
            (bits >> (payload_bits + 1) & 1 == 1, bits >> payload_bits & 1 == 1);
        self.serial.is_complete = payload_bits == if is_memory { 8 } else { 16 };
        let (chip, judge) = (&mut self.chip, &mut self.judge);
        match (is_read, is_memory, payload_bits) {
            (false, true, 8) => chip.write_memory(judge, bits as u8)?,
            (false, false, 16) => chip.write(judge, (bits >> 8) as u8, bits as u8)?,
            (true, true, 0) => self.serial.answer = Some(chip.read_memory(judge)?),
            (true, false, 8) => self.serial.answer = Some(chip.read(judge, bits as u8)?),
            _ => {}
        }
        Ok(())
    }
}
