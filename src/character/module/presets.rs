use super::{Chip, Module};
use crate::{charset, glass, glass::Glass};

const fn hd44780<const CELLS: usize>(glass: Glass) -> Module<CELLS> {
    Module::new(Chip::Hd44780, glass, &charset::HD44780_A00)
}

/// An 8x2 HD44780 with ROM A00.
pub const LCD0802: Module<16> = hd44780(glass::G8X2);
/// A 16x1 HD44780 with ROM A00, of the common kind: see [`glass::G16X1`].
pub const LCD1601: Module<16> = hd44780(glass::G16X1);
/// A 16x2 HD44780 with ROM A00.
pub const LCD1602: Module<32> = hd44780(glass::G16X2);
/// A 16x4 HD44780 with ROM A00.
pub const LCD1604: Module<64> = hd44780(glass::G16X4);
/// A 20x2 HD44780 with ROM A00.
pub const LCD2002: Module<40> = hd44780(glass::G20X2);
/// A 20x4 HD44780 with ROM A00.
pub const LCD2004: Module<80> = hd44780(glass::G20X4);
/// A 24x2 HD44780 with ROM A00.
pub const LCD2402: Module<48> = hd44780(glass::G24X2);
/// A 40x2 HD44780 with ROM A00.
pub const LCD4002: Module<80> = hd44780(glass::G40X2);
/// A 40x4 with two HD44780s with ROM A00.
pub const LCD4004: Module<160> = hd44780(glass::G40X4);

/// The Midas MC22005A6W: a 20x2 RW1063 with the Japanese ROM, on the chip's own I2C.
pub const MC22005A6W: Module<40> =
    Module::new(Chip::Rw1063, glass::G20X2, &charset::RW1063_JAPANESE);

/// A 16x2 AiP31068 with the Japanese ROM, as on the I2C boards of Grove, Waveshare and DFRobot.
/// Each has a [`LedDriver`](crate::bus::LedDriver) for its backlight.
pub const AIP31068_16X2: Module<32> =
    Module::new(Chip::Aip31068, glass::G16X2, &charset::AIP31068_JAPANESE);

/// The EA T123-I2C: a 12x3 PCF2116 with set C and seven dot rows, its voltage generator on.
pub const EA_T123: Module<36> =
    Module::new(Chip::Pcf2116, glass::G12X3, &charset::PCF2116_C).voltage_generator(true);

/// The Philips LPH3827-1: the glass of the EA T123, with set A. It starts as in Philips' own
/// firmware, with the function set 34 and so without the voltage generator.
pub const LPH3827: Module<36> =
    Module::new(Chip::Pcf2116, glass::G12X3, &charset::PCF2116_A).as_lph3827();
