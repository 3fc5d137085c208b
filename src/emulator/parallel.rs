//! The parallel interface, which GPIO pins, the backpacks and the RAA216 all drive.

use core::{mem, time::Duration};

use super::{Violation, board::Board, controller::Register, port::Levels};
use crate::bus::PinMap;

impl Board {
    /// What the chip puts on the data lines, if it is being read.
    pub fn driven_by_chip(&self) -> Option<u8> {
        let Levels { rs, rw, enables, .. } = self.port.levels;
        let index = (0..self.panel.controllers.len()).find(|&index| rw && enables[index])?;
        Some(match self.panel.controllers[index].half_byte {
            Some(byte) => byte << 4 | 0x0F,
            None => self.output(index, Register::from_rs(rs)),
        })
    }

    /// Changes any of the pins at one instant. A falling E latches what they held before it.
    pub fn drive(&mut self, new: Levels) -> Result<(), Violation> {
        let old = mem::replace(&mut self.port.levels, new);
        let data_held_for = self.now - self.port.data_changed_at;
        let address_changes = (old.rs, old.rw) != (new.rs, new.rw);
        if address_changes {
            self.port.address_changed_at = self.now;
        }
        if old.data != new.data {
            self.port.data_changed_at = self.now;
        }
        let mut outcome = Ok(());
        for index in 0..self.panel.controllers.len() {
            outcome = outcome.and(match (old.enables[index], new.enables[index]) {
                (false, true) => self.rise(index),
                (true, false) => self.fall(index, old, data_held_for),
                (true, true) if !self.port.is_high_from_power[index] => {
                    self.judge.flag_if(address_changes, Violation::AddressSetup)
                }
                _ => Ok(()),
            });
        }
        outcome
    }

    /// The levels that a byte on a port expander makes. The backlight follows at once.
    pub fn wire(&mut self, pins: PinMap, byte: u8) -> Levels {
        let is_high = |mask: u8| byte & mask != 0;
        self.panel.backlight =
            pins.backlight == 0 || is_high(pins.backlight) != pins.is_backlight_inverted;
        let high = (4..8).zip(pins.data).filter(|&(_, mask)| is_high(mask));
        Levels {
            rs: is_high(pins.rs),
            rw: is_high(pins.rw),
            enables: [pins.enable, pins.second_enable].map(is_high),
            data: high.fold(0x0F, |data, (bit, _)| data | 1 << bit),
        }
    }

    /// What is read from an expander's pins, which the chip can pull low if they are weakly high.
    pub fn pulled_down(&self, pins: PinMap, byte: u8) -> u8 {
        let driven = self.driven_by_chip().unwrap_or(0xFF);
        let low = (4..8).zip(pins.data).filter(|(bit, _)| driven >> bit & 1 == 0);
        low.fold(byte, |port, (_, mask)| port & !mask)
    }

    /// Sets the pins as an expander has them if it powers up with every output high.
    pub fn start_high(&mut self, pins: PinMap) {
        self.port.levels = self.wire(pins, 0xFF);
        self.port.is_high_from_power = self.port.levels.enables;
    }

    fn rise(&mut self, index: usize) -> Result<(), Violation> {
        let (now, timing) = (self.now, self.model.timing);
        let last_rise = self.port.rose_at[index].replace(now);
        let is_unsettled = now - self.port.address_changed_at < timing.address_setup;
        self.judge.flag_if(is_unsettled, Violation::AddressSetup)?;
        let is_too_soon = last_rise.is_some_and(|then| now - then < timing.enable_cycle);
        self.judge.flag_if(is_too_soon, Violation::ShortCycle)
    }

    fn fall(&mut self, index: usize, held: Levels, held_for: Duration) -> Result<(), Violation> {
        let register = Register::from_rs(held.rs);
        if mem::take(&mut self.port.is_high_from_power[index]) {
            self.take_stray_edge(index, held);
            return Ok(());
        }
        let width = self.now - self.port.rose_at[index].unwrap_or_default();
        self.judge.flag_if(width < self.model.timing.enable_pulse, Violation::ShortPulse)?;
        if held.rw {
            return self.read_strobe(index, register);
        }
        self.judge.flag_if(held_for < self.model.timing.data_setup, Violation::DataSetup)?;
        self.strobe(index, register, held.data)
    }

    fn read_strobe(&mut self, index: usize, register: Register) -> Result<(), Violation> {
        if register == Register::Data {
            self.check_ready(index)?;
        }
        let byte = self.output(index, register);
        let controller = &mut self.panel.controllers[index];
        if controller.is_four_bit && controller.half_byte.take().is_none() {
            controller.half_byte = Some(byte);
        } else if register == Register::Data {
            self.finish_read(index);
        }
        Ok(())
    }

    /// The first fall of E on a PCF8574 reads or writes a byte, unless the chip is still starting.
    fn take_stray_edge(&mut self, index: usize, held: Levels) {
        let controller = &mut self.panel.controllers[index];
        match (held.rw, held.rs) {
            _ if self.now < self.started_at => {}
            _ if controller.is_four_bit => {
                controller.half_byte = controller.half_byte.xor(Some(held.data));
            }
            (true, true) => controller.finish_read(),
            (true, false) => {}
            (false, true) => controller.write(held.data),
            (false, false) => self.take_noise(index, held.data),
        }
    }
}
