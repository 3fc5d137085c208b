use embedded_hal::digital::{ErrorType, InputPin, OutputPin};

use crate::emulator::{BusError, Emulator, board::Board, port::Levels};

/// A pin of the module.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PinName {
    /// Register select.
    Rs,
    /// Read, or write when low.
    Rw,
    /// Enable.
    E,
    /// The enable of the bottom controller of a 40x4.
    E2,
    /// Data line 0.
    D0,
    /// Data line 1.
    D1,
    /// Data line 2.
    D2,
    /// Data line 3.
    D3,
    /// Data line 4.
    D4,
    /// Data line 5.
    D5,
    /// Data line 6.
    D6,
    /// Data line 7.
    D7,
    /// Lights the backlight when high.
    Backlight,
}

impl PinName {
    const DATA: [Self; 8] =
        [Self::D0, Self::D1, Self::D2, Self::D3, Self::D4, Self::D5, Self::D6, Self::D7];

    /// The pin's bit in a byte on the data lines, or none.
    fn data_mask(self) -> u8 {
        Self::DATA.iter().position(|&name| name == self).map_or(0, |bit| 1 << bit)
    }
}

/// A GPIO pin that is wired to the module. A data pin can be read while RW and E are high.
#[derive(Debug)]
pub struct Pin {
    emulator: Emulator,
    name: PinName,
}

impl Emulator {
    /// Wires a GPIO pin, which starts low. Without one, RW is grounded, a data line is pulled high
    /// and the backlight is on.
    pub fn pin(&self, name: PinName) -> Pin {
        let pin = Pin { emulator: self.clone(), name };
        let mut board = self.board();
        board.port.levels = pin.levels_with(&mut board, false);
        pin
    }

    /// Wires D4 to D7.
    pub fn four_data_pins(&self) -> [Pin; 4] {
        [PinName::D4, PinName::D5, PinName::D6, PinName::D7].map(|name| self.pin(name))
    }

    /// Wires D0 to D7.
    pub fn eight_data_pins(&self) -> [Pin; 8] {
        PinName::DATA.map(|name| self.pin(name))
    }
}

impl Pin {
    fn write(&self, is_high: bool) -> Result<(), BusError> {
        let mut board = self.emulator.board();
        board.count_down_to_fault()?;
        board.pin_writes += 1;
        let pin_time = board.port.pin_time;
        board.now += pin_time;
        let levels = self.levels_with(&mut board, is_high);
        Ok(board.drive(levels)?)
    }

    /// The levels on the chip once this pin is set. The backlight, not being the chip's, follows at once.
    fn levels_with(&self, board: &mut Board, is_high: bool) -> Levels {
        let mut levels = board.port.levels;
        match self.name {
            PinName::Rs => levels.rs = is_high,
            PinName::Rw => levels.rw = is_high,
            PinName::E => levels.enables[0] = is_high,
            PinName::E2 => levels.enables[1] = is_high,
            PinName::Backlight => board.panel.backlight = is_high,
            line if is_high => levels.data |= line.data_mask(),
            line => levels.data &= !line.data_mask(),
        }
        levels
    }
}

impl ErrorType for Pin {
    type Error = BusError;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), BusError> {
        self.write(false)
    }

    fn set_high(&mut self) -> Result<(), BusError> {
        self.write(true)
    }
}

impl InputPin for Pin {
    fn is_high(&mut self) -> Result<bool, BusError> {
        let board = self.emulator.board();
        let levels = board.port.levels;
        Ok(match self.name {
            PinName::Rs => levels.rs,
            PinName::Rw => levels.rw,
            PinName::E => levels.enables[0],
            PinName::E2 => levels.enables[1],
            PinName::Backlight => board.panel.backlight,
            line => board.driven_by_chip().unwrap_or(levels.data) & line.data_mask() != 0,
        })
    }

    fn is_low(&mut self) -> Result<bool, BusError> {
        self.is_high().map(|is_high| !is_high)
    }
}
