use super::{
    Command, Commands, Interface, Link,
    transfer::{FAST_HZ, Framed, Framing, Port, Transfer, i2c_bus},
};
use crate::{
    controller::{Chip, I2cSpeed},
    error::ConfigError,
};

/// In a control byte: one byte follows and then another control byte, not a run to the end.
const CONTINUES: u8 = 0x80;
/// In a control byte: data follows, not an instruction.
const DATA: u8 = 0x40;

/// A chip's own I2C interface, on which control bytes say what follows. It has no backlight switch.
#[derive(Debug)]
pub struct I2c<I> {
    pub(super) i2c: I,
    port: Port,
    is_clock_stated: bool,
}

impl<I> I2c<I> {
    /// A chip at a 7-bit address, which must be one that the chip can have.
    pub const fn new(i2c: I, address: u8) -> Self {
        Self { i2c, port: Port::new(address), is_clock_stated: false }
    }

    /// States the bus clock. Without it the chip's fastest is assumed, at which characters may
    /// need control bytes or waits to space them out.
    #[must_use]
    pub const fn clock_hz(mut self, clock_hz: u32) -> Self {
        self.port = self.port.clock_hz(clock_hz);
        self.is_clock_stated = true;
        self
    }

    fn port(&self, chip: Chip) -> Port {
        let may_be_fast = chip.ports().i2c.is_some_and(|own| own.fastest >= I2cSpeed::Fast);
        if may_be_fast && !self.is_clock_stated { self.port.clock_hz(FAST_HZ) } else { self.port }
    }

    fn parts(&mut self, commands: &Commands<'_>) -> (&mut I, Port, ControlBytes) {
        let port = self.port(commands.chip());
        let spacing = Spacing::new(port, commands.pace_us());
        (&mut self.i2c, port, ControlBytes { spacing, is_in_run: false })
    }
}

i2c_bus!(I2c);

impl<I> Interface for I2c<I> {
    fn link(&self, chip: Chip) -> Result<Link, ConfigError> {
        let (port, own) = (self.port(chip), chip.ports().i2c.ok_or(ConfigError::Bus)?);
        port.check(own.addresses.contains(&port.address), own.fastest, 2)?;
        // A run lasts to the end of its transfer, so leaving one costs four bytes.
        let is_streamed = Spacing::new(port, chip.timing().command_us.into()) == Spacing::Streamed;
        Ok(Link::EIGHT_BIT.cheap_gap(if is_streamed { 4 } else { 0 }))
    }
}

/// What it takes to keep commands far enough apart.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Spacing {
    Streamed,
    /// A control byte before each.
    Paired,
    /// A transfer and a wait for each.
    Single,
}

impl Spacing {
    fn new(port: Port, pace_us: u32) -> Self {
        match u32::from(port.byte_us) {
            byte_us if byte_us >= pace_us => Self::Streamed,
            byte_us if byte_us * 2 >= pace_us => Self::Paired,
            _ => Self::Single,
        }
    }
}

struct ControlBytes {
    spacing: Spacing,
    is_in_run: bool,
}

impl Framing for ControlBytes {
    fn add(&mut self, command: Command, transfer: &mut Transfer) -> Framed {
        let (kind, byte) = match command {
            Command::Wake(byte) | Command::Instruction(byte) => (0, byte),
            Command::Code(byte) | Command::GlyphRow(byte) => (DATA, byte),
            _ => return Framed::Added,
        };
        if self.is_in_run && kind != DATA || !transfer.has_room(if self.is_in_run { 1 } else { 2 })
        {
            return Framed::NoRoom;
        }
        if !self.is_in_run {
            self.is_in_run = kind == DATA && self.spacing == Spacing::Streamed;
            transfer.push(if self.is_in_run { kind } else { CONTINUES | kind });
        }
        transfer.push(byte);
        if self.spacing == Spacing::Single { Framed::AddedLast } else { Framed::Added }
    }

    fn close(&mut self, transfer: &mut Transfer) {
        if let (false, [.., last_control, _]) = (self.is_in_run, transfer.bytes()) {
            *last_control &= !CONTINUES;
        }
        self.is_in_run = false;
    }
}
