use super::{
    Command, Commands, Interface, Link,
    transfer::{Framed, Framing, Port, Transfer, i2c_bus},
};
use crate::{
    controller::{Chip, I2cSpeed},
    error::ConfigError,
};

// Assumed from the wording of the datasheet, whose figures are lost: an instruction is `00 i`, and
// data is `FF d1 … dN 00`.
const INSTRUCTION: u8 = 0x00;
const DATA: u8 = 0xFF;
const END_OF_DATA: u8 = 0x00;
const MAX_DATA: usize = 20;
/// Assumed: the datasheet gives no clock, so anything up to Fast-mode is let through.
const FASTEST: I2cSpeed = I2cSpeed::Fast;

// No data byte may be `END_OF_DATA`.
const ALIAS_OF_SLOT_0: u8 = 0x08;
const IGNORED_DOT: u8 = 0x20;

/// The RAA216, an I2C bridge to an HD44780's eight-bit interface. It has no backlight switch.
#[derive(Debug)]
pub struct Raa216<I> {
    i2c: I,
    port: Port,
}

impl<I> Raa216<I> {
    /// A bridge at a 7-bit address, which its datasheet does not give, with a 100 kHz clock.
    pub const fn new(i2c: I, address: u8) -> Self {
        Self { i2c, port: Port::new(address) }
    }

    /// States the bus clock. Above about 145 kHz each character takes a transfer of its own, so
    /// that the chip keeps up.
    #[must_use]
    pub const fn clock_hz(mut self, clock_hz: u32) -> Self {
        self.port = self.port.clock_hz(clock_hz);
        self
    }

    fn parts(&mut self, commands: &Commands<'_>) -> (&mut I, Port, Frames) {
        let is_paced_by_bus = u32::from(self.port.byte_us) >= commands.pace_us();
        (&mut self.i2c, self.port, Frames { is_paced_by_bus })
    }
}

i2c_bus!(Raa216);

impl<I> Interface for Raa216<I> {
    fn link(&self, chip: Chip) -> Result<Link, ConfigError> {
        if !chip.ports().suits_raa216 {
            return Err(ConfigError::Bus);
        }
        self.port.check(matches!(self.port.address, 0x08..=0x77), FASTEST, 3)?;
        // An address costs its own transfer of three bytes, and three to open and end a new frame.
        let is_streamed = u16::from(self.port.byte_us) >= chip.timing().command_us;
        Ok(Link::EIGHT_BIT.cheap_gap(if is_streamed { 5 } else { 0 }))
    }
}

struct Frames {
    is_paced_by_bus: bool,
}

impl Framing for Frames {
    fn add(&mut self, command: Command, transfer: &mut Transfer) -> Framed {
        let (kind, byte) = match command {
            Command::Wake(byte) | Command::Instruction(byte) => (INSTRUCTION, byte),
            Command::Code(END_OF_DATA) => (DATA, ALIAS_OF_SLOT_0),
            Command::Code(code) => (DATA, code),
            Command::GlyphRow(row) => (DATA, row | IGNORED_DOT),
            _ => return Framed::Added,
        };
        let has_room = transfer.has_room(2);
        match transfer.bytes() {
            [] => transfer.push(kind),
            [DATA, data @ ..] if kind == DATA && has_room && data.len() < MAX_DATA => {}
            _ => return Framed::NoRoom,
        }
        transfer.push(byte);
        if self.is_paced_by_bus { Framed::Added } else { Framed::AddedLast }
    }

    fn close(&mut self, transfer: &mut Transfer) {
        if let [DATA, ..] = transfer.bytes() {
            transfer.push(END_OF_DATA);
        }
    }
}
