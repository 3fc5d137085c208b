//! The module as a whole: its controllers, its glass and the clock. Every bus ends here.

use core::time::Duration;
use std::{sync::Arc, vec, vec::Vec};

use super::{
    BusError, Snapshot, Violation,
    controller::{Controller, Register},
    lines::{LineMode, is_philips},
    parallel::Port,
    reader::Reader,
    timing::Timing,
    violation::Judge,
};
use crate::{Chip, glass::Glass};

/// What drives one cell of the glass.
#[derive(Clone, Copy, Debug)]
pub(super) struct Place {
    pub controller: usize,
    /// While the display is not shifted.
    pub address: u8,
}

#[derive(Debug)]
pub(super) struct Board {
    pub chip: Chip,
    pub glass: Glass,
    /// In reading order, for glass that is the right way up.
    pub places: Vec<Place>,
    lines: LineMode,
    pub timing: Timing,
    pub execution_percent: u32,
    pub controllers: Vec<Controller>,
    pub port: Port,
    /// The last control byte on the chip's own I2C, which outlives its transfer.
    pub control_byte: u8,
    pub backlight: bool,
    pub reader: Arc<Reader>,
    pub now: Duration,
    pub started_at: Duration,
    pub judge: Judge,
    /// For each controller, a bit for each unloaded slot on show, so that it is flagged once.
    unloaded_on_show: [u16; 2],
    pub history: Option<Vec<Snapshot>>,
    pub fails_after: Option<usize>,
    pub bus_bytes: usize,
    pub pin_writes: usize,
}

impl Board {
    pub fn new(chip: Chip, glass: Glass, reader: Reader) -> Self {
        let rows_each = (glass.rows() / glass.controllers()).max(1);
        let places = (0..glass.rows()).flat_map(|row| {
            (0..glass.columns()).map(move |column| Place {
                controller: usize::from(row / rows_each),
                address: glass.address(column, row).unwrap_or(0) & 0x7F,
            })
        });
        let timing = Timing::of(chip);
        Self {
            chip,
            glass,
            places: places.collect(),
            lines: LineMode::for_glass(chip, &glass),
            timing,
            execution_percent: 100,
            controllers: vec![Controller::new(chip); glass.controllers().into()],
            port: Port::default(),
            control_byte: 0,
            backlight: true,
            reader: Arc::new(reader),
            now: Duration::ZERO,
            started_at: timing.power_up,
            judge: Judge::default(),
            unloaded_on_show: [0; 2],
            history: None,
            fails_after: None,
            bus_bytes: 0,
            pin_writes: 0,
        }
    }

    pub fn power_cycle(&mut self) {
        self.controllers.fill(Controller::new(self.chip));
        self.started_at = self.now + self.timing.power_up;
        (self.control_byte, self.unloaded_on_show) = (0, [0; 2]);
        self.reset_expander();
    }

    /// Lets a byte cross a serial bus, unless the fault is due.
    pub fn carry_byte(&mut self, time: Duration) -> Result<(), BusError> {
        self.count_down_to_fault()?;
        self.bus_bytes += 1;
        self.now += time;
        Ok(())
    }

    pub fn count_down_to_fault(&mut self) -> Result<(), BusError> {
        let is_due = self.fails_after == Some(0);
        self.fails_after = self.fails_after.and_then(|count| count.checked_sub(1));
        if is_due { Err(BusError::Injected) } else { Ok(()) }
    }

    pub fn check_ready(&mut self, controller: usize) -> Result<(), Violation> {
        let busy_until = self.controllers[controller].busy_until;
        if self.now < self.started_at {
            self.judge.flag(Violation::PowerUp { early_by: self.started_at - self.now })
        } else if self.now < busy_until {
            self.judge.flag(Violation::Busy { early_by: busy_until - self.now })
        } else {
            Ok(())
        }
    }

    /// Takes a whole byte, as the serial interfaces deliver it.
    pub fn write(&mut self, index: usize, register: Register, byte: u8) -> Result<(), Violation> {
        self.check_ready(index)?;
        self.execute(index, register, byte)
    }

    /// Takes a byte from the chip's own I2C or SPI.
    pub fn write_serial(&mut self, register: Register, byte: u8) -> Result<(), Violation> {
        let clears_dl = register == Register::Instruction && byte & 0xF0 == 0x20;
        self.judge.flag_if(
            clears_dl && !is_philips(self.chip),
            Violation::BadFrame("\"function set\" must keep DL at 1 on a serial bus"),
        )?;
        self.write(0, register, byte)
    }

    /// Reads a whole byte.
    pub fn read(&mut self, index: usize, register: Register) -> Result<u8, Violation> {
        let byte = self.output(index, register);
        if register == Register::Data {
            self.check_ready(index)?;
            self.finish_read(index);
        }
        Ok(byte)
    }

    pub fn output(&self, index: usize, register: Register) -> u8 {
        let is_starting = register == Register::Instruction && self.now < self.started_at;
        self.controllers[index].output(register, self.now) | u8::from(is_starting) << 7
    }

    pub fn finish_read(&mut self, index: usize) {
        self.controllers[index].finish_read();
        self.occupy(index, self.timing.command);
    }

    pub fn execute(&mut self, index: usize, register: Register, byte: u8) -> Result<(), Violation> {
        let controller = &mut self.controllers[index];
        let shift_before = controller.shift;
        match register {
            Register::Instruction => controller.instruction(byte),
            Register::Data if controller.is_in_cgram => controller.write(byte),
            Register::Data => {
                let address = controller.address;
                self.judge.flag_if(controller.lines != self.lines, Violation::LineMode)?;
                self.judge
                    .flag_if(!controller.lines.has(address), Violation::InvalidAddress(address))?;
                controller.write(byte);
            }
        }
        let may_reveal_slot = match register {
            Register::Instruction => byte < 0x40,
            Register::Data => {
                controller.shift != shift_before || byte < 0x10 && !controller.is_in_cgram
            }
        };
        let time = match (register, byte) {
            (Register::Instruction, 0x00) if is_philips(self.chip) => Duration::ZERO,
            (Register::Instruction, 0x01) => self.timing.clear,
            (Register::Instruction, 0x02 | 0x03) => self.timing.home,
            _ => self.timing.command,
        };
        self.occupy(index, time);
        if let Some(mut history) = self.history.take() {
            history.push(Snapshot::of(self));
            self.history = Some(history);
        }
        if may_reveal_slot || self.unloaded_on_show[index] != 0 {
            self.check_slots(index)?;
        }
        Ok(())
    }

    /// The address that a cell shows now. Rows that the line mode does not drive show none.
    pub fn shown_address(&self, place: Place) -> Option<u8> {
        let controller = &self.controllers[place.controller];
        let is_on_first_line = place.address < self.lines.stride();
        (is_on_first_line || controller.lines.stride() <= self.lines.stride())
            .then(|| controller.lines.shifted(place.address, controller.shift) & 0x7F)
    }

    pub fn is_loaded(&self, index: usize, slot: u8) -> bool {
        let rows = self.controllers[index].slot_rows(slot);
        rows.iter().take(self.glass.dot_rows().into()).all(Option::is_some)
    }

    fn occupy(&mut self, index: usize, time: Duration) {
        self.controllers[index].busy_until = self.now + time * self.execution_percent / 100;
    }

    fn check_slots(&mut self, index: usize) -> Result<(), Violation> {
        let controller = &self.controllers[index];
        let unloaded = (self.places.iter())
            .filter(|place| place.controller == index && controller.is_on)
            .filter_map(|&place| self.shown_address(place))
            .filter_map(|address| controller.slot(controller.ddram[usize::from(address)]))
            .filter(|&slot| !self.is_loaded(index, slot))
            .fold(0_u16, |slots, slot| slots | 1 << slot);
        let new = unloaded & !core::mem::replace(&mut self.unloaded_on_show[index], unloaded);
        self.judge.flag_if(new != 0, Violation::UnloadedSlot(new.trailing_zeros() as u8))
    }
}
