use core::time::Duration;

use crate::{
    bus::Controllers,
    emulator::{Emulator, Violation, board::Board, controller::Register},
};

/// The chip with no bus in front of it: whole bytes, whatever the interface's width.
///
/// Each access first lets the time of an ordinary instruction pass, so only power-up, "clear display"
/// and "return home" need a wait.
#[derive(Clone, Debug)]
pub struct Bare {
    emulator: Emulator,
    selected: Controllers,
}

impl Emulator {
    /// A way to feed the chip instructions and data directly.
    pub fn bare(&self) -> Bare {
        Bare { emulator: self.clone(), selected: Controllers::Top }
    }
}

impl Bare {
    /// Chooses the controllers of a 40x4 that the next accesses reach. At first it is the top one.
    pub fn select(&mut self, controllers: Controllers) {
        self.selected = controllers;
    }

    /// Sends an instruction.
    pub fn instruction(&mut self, byte: u8) -> Result<(), Violation> {
        self.write(Register::Instruction, byte)
    }

    /// Writes to DDRAM or CGRAM.
    pub fn data(&mut self, bytes: &[u8]) -> Result<(), Violation> {
        bytes.iter().try_for_each(|&byte| self.write(Register::Data, byte))
    }

    /// Reads the data register.
    pub fn read_data(&mut self) -> Result<u8, Violation> {
        let mut board = self.emulator.board();
        let index = self.begin(&mut board).next().unwrap_or(0);
        board.read(index, Register::Data)
    }

    /// Reads the busy flag, in bit 7, and the address counter.
    pub fn read_status(&mut self) -> u8 {
        let mut board = self.emulator.board();
        let index = self.begin(&mut board).next().unwrap_or(0);
        board.output(index, Register::Instruction)
    }

    /// Lets time pass.
    pub fn wait_us(&mut self, micros: u32) {
        self.emulator.board().now += Duration::from_micros(micros.into());
    }

    fn write(&mut self, register: Register, byte: u8) -> Result<(), Violation> {
        let mut board = self.emulator.board();
        self.begin(&mut board).try_for_each(|index| board.write(index, register, byte))
    }

    /// Paces an access, and names the controllers that it reaches.
    fn begin(&self, board: &mut Board) -> core::ops::Range<usize> {
        let last_move = board.panel.controllers.iter().map(|chip| chip.moved_at).max();
        board.now = (board.now + board.model.timing.command).max(last_move.unwrap_or_default());
        match self.selected {
            Controllers::Top => 0..1,
            Controllers::Bottom => 1..board.panel.controllers.len(),
            Controllers::Both => 0..board.panel.controllers.len(),
        }
    }
}
