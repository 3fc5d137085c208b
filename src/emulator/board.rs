//! The module as a whole: its controllers, its glass and the clock. Every bus ends here.

use core::time::Duration;
use std::{boxed::Box, sync::Arc, vec::Vec};

use super::{
    BusError, Rom, Snapshot, Violation,
    controller::{Controller, Fitted, Register},
    model::{InstructionSet, Model},
    panel::Panel,
    port::Port,
    reader::Reader,
    violation::Judge,
};
use crate::glass::Glass;

#[derive(Debug)]
pub(super) struct Board {
    pub model: &'static Model,
    fitted: Fitted,
    pub panel: Panel,
    /// One for each of the panel's controllers.
    decoders: Vec<Box<dyn InstructionSet>>,
    pub execution_percent: u32,
    pub port: Port,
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
    pub fn new(model: &'static Model, fitted: Fitted, glass: Glass, reader: Reader) -> Self {
        let (lines, reader) = ((model.lines)(&glass), Arc::new(reader));
        let mut board = Self {
            model,
            fitted,
            panel: Panel {
                glass,
                lines,
                controllers: Vec::new(),
                reader,
                backlight: true,
                colour: None,
            },
            decoders: Vec::new(),
            execution_percent: 100,
            port: Port::default(),
            now: Duration::ZERO,
            started_at: Duration::ZERO,
            judge: Judge::default(),
            unloaded_on_show: [0; 2],
            history: None,
            fails_after: None,
            bus_bytes: 0,
            pin_writes: 0,
        };
        board.power_up();
        board
    }

    pub fn power_up(&mut self) {
        let (model, panel) = (self.model, &mut self.panel);
        let chip = Controller::new(model.timing, model.memory, self.fitted);
        panel.controllers = std::vec![chip; panel.glass.controllers().into()];
        self.decoders = panel.controllers.iter_mut().map(model.reset).collect();
        (self.started_at, self.unloaded_on_show) = (self.now + model.timing.power_up, [0; 2]);
        self.follow_rom_choice();
    }

    /// Puts every register and all RAM in a state that noise could have left.
    pub fn scramble(&mut self, mut random: impl FnMut() -> u8) {
        for index in 0..self.decoders.len() {
            let chip = &mut self.panel.controllers[index];
            chip.ddram.fill_with(&mut random);
            chip.cgram.fill_with(|| Some(random()));
            for (code, operands) in [(0x04, 0x03), (0x08, 0x07), (0x20, 0x1F), (0x80, 0x7F)] {
                self.take_noise(index, code | random() & operands);
            }
            if random() & 1 != 0 {
                self.take_noise(index, 0x40 | random() & 0x3F);
            }
            let chip = &mut self.panel.controllers[index];
            chip.shift = random().into();
            chip.half_byte = (chip.is_four_bit && random() & 1 != 0).then(&mut random);
        }
    }

    /// Executes an instruction that no driver is to blame for.
    pub fn take_noise(&mut self, index: usize, byte: u8) {
        let chip = &mut self.panel.controllers[index];
        chip.glyph_row_written = None;
        self.decoders[index].instruction(chip, byte, &mut Judge::default()).ok();
        self.follow_rom_choice();
    }

    pub fn bad_frame(&mut self, reason: &'static str) -> Result<(), Violation> {
        self.judge.flag(Violation::BadFrame(reason))
    }

    pub fn bad_frame_if(&mut self, is_bad: bool, reason: &'static str) -> Result<(), Violation> {
        self.judge.flag_if(is_bad, Violation::BadFrame(reason))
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
        let Controller { busy_until, moved_at, .. } = self.panel.controllers[controller];
        if self.now < self.started_at {
            self.judge.flag(Violation::PowerUp { early_by: self.started_at - self.now })
        } else if self.now < busy_until {
            self.judge.flag(Violation::Busy { early_by: busy_until - self.now })
        } else {
            self.judge.note_if(
                self.now < moved_at,
                "an access follows data so closely that the slowest chips have not yet moved their \
                 address",
            );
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
        let is_bad = clears_dl && self.model.serial_needs_dl;
        self.bad_frame_if(is_bad, "\"function set\" must keep DL at 1 on a serial bus")?;
        self.write(0, register, byte)
    }

    /// Takes what the data lines hold at a falling E.
    pub fn strobe(&mut self, index: usize, register: Register, data: u8) -> Result<(), Violation> {
        self.check_ready(index)?;
        let byte = self.decoders[index].strobe(&mut self.panel.controllers[index], register, data);
        byte.map_or(Ok(()), |byte| self.execute(index, register, byte))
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
        self.panel.controllers[index].output(register, self.now) | u8::from(is_starting) << 7
    }

    pub fn finish_read(&mut self, index: usize) {
        self.panel.controllers[index].finish_read();
        self.occupy(index, self.model.timing.command);
    }

    fn execute(&mut self, index: usize, register: Register, byte: u8) -> Result<(), Violation> {
        let (chip, decoder) = (&mut self.panel.controllers[index], &mut self.decoders[index]);
        let (mut time, shift_before) = (self.model.timing.command, chip.shift);
        chip.glyph_row_written = None;
        match register {
            Register::Instruction => time = decoder.instruction(chip, byte, &mut self.judge)?,
            Register::Data if decoder.takes_data(chip, byte) => {}
            Register::Data if chip.is_in_cgram => chip.write(byte),
            Register::Data => {
                let address = chip.address;
                self.judge.flag_if(chip.lines != self.panel.lines, Violation::LineMode)?;
                self.judge.flag_if(!chip.lines.has(address), Violation::InvalidAddress(address))?;
                chip.address = chip.lines.spilled(address);
                chip.write(byte);
            }
        }
        let may_reveal_slot = match register {
            Register::Instruction => byte < 0x40,
            Register::Data => chip.shift != shift_before || byte < 0x10 && !chip.is_in_cgram,
        };
        self.occupy(index, time);
        if register == Register::Data {
            let update = self.model.timing.address_update * self.execution_percent / 100;
            let chip = &mut self.panel.controllers[index];
            chip.moved_at = chip.busy_until + update;
        }
        self.follow_rom_choice();
        if let Some(history) = &mut self.history {
            history.push(Snapshot::of(&self.panel));
        }
        if !may_reveal_slot && self.unloaded_on_show[index] == 0 {
            return Ok(());
        }
        let unloaded = self.panel.unloaded_on_show(index);
        let new = unloaded & !core::mem::replace(&mut self.unloaded_on_show[index], unloaded);
        self.judge.flag_if(new != 0, Violation::UnloadedSlot(new.trailing_zeros() as u8))
    }

    fn occupy(&mut self, index: usize, time: Duration) {
        self.panel.controllers[index].busy_until = self.now + time * self.execution_percent / 100;
    }

    /// Shows the ROM that software has chosen, unless the user has fitted one of their own.
    fn follow_rom_choice(&mut self) {
        let (names, shown) = (self.model.roms, self.panel.reader.rom.name());
        let chosen = names.get(self.panel.controllers[0].rom);
        let other = chosen.filter(|&&name| name != shown && names.contains(&shown));
        if let Some(rom) = other.and_then(|name| Rom::named(name)) {
            self.panel.reader = Arc::new(self.panel.reader.with_rom(rom.clone()));
        }
    }
}
