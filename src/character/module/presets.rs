use super::{Chip, Module};
use crate::{
    charset,
    controller::{st7032, us2066},
    glass,
    glass::Glass,
};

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

const fn sitronix<const CELLS: usize>(chip: Chip, glass: Glass) -> Module<CELLS> {
    Module::new(chip, glass, &charset::ST7032)
}

/// The Akizuki AQM0802: an 8x2 ST7032 for 3.3 V.
pub const AQM0802: Module<16> = sitronix(Chip::St7032, glass::G8X2).fitted(&st7032::AQM0802);
/// The Akizuki AQM1602: a 16x2 ST7032 for 3.3 V.
pub const AQM1602: Module<32> = sitronix(Chip::St7032, glass::G16X2).fitted(&st7032::AQM1602);
/// The Midas MCCOG21605: a 16x2 ST7032. State its [`vdd`](Module::vdd).
pub const MCCOG21605: Module<32> = sitronix(Chip::St7032, glass::G16X2);
/// The EastRising ERC1602-4: a 16x2 ST7032. State its [`vdd`](Module::vdd).
pub const ERC1602_4: Module<32> = MCCOG21605.fitted(&st7032::ERC1602_4);
/// The Newhaven NHD-C0216CiZ: a 16x2 ST7032 for 3.3 V.
pub const NHD_C0216CIZ: Module<32> = MCCOG21605.fitted(&st7032::NHD_C0216CIZ);
/// The Newhaven NHD-C0220BiZ: a 20x2 ST7036 for 3.3 V, at I2C address 0x3C.
pub const NHD_C0220BIZ: Module<40> =
    sitronix(Chip::St7036, glass::G20X2).fitted(&st7032::NHD_C0220BIZ);
/// The EA DOGM081: an 8x1 ST7036. State its [`vdd`](Module::vdd).
pub const DOGM081: Module<8> =
    sitronix(Chip::St7036, Glass::new(8, &[0x00])).fitted(&st7032::DOGM081);
/// The EA DOGM162: a 16x2 ST7036. State its [`vdd`](Module::vdd).
pub const DOGM162: Module<32> = sitronix(Chip::St7036, glass::G16X2).fitted(&st7032::DOGM162);
/// The EA DOGM163: a 16x3 ST7036. State its [`vdd`](Module::vdd).
pub const DOGM163: Module<48> =
    sitronix(Chip::St7036, Glass::new(16, &[0x00, 0x10, 0x20])).fitted(&st7032::DOGM163);

/// The Batron BT21605 and BTHQ21605: a 16x2 PCF2119 with set R, at I2C address 0x3B.
pub const BT21605: Module<32> = Module::new(Chip::Pcf2119, glass::G16X2, &charset::PCF2119_R);

const fn us2066<const CELLS: usize>(columns: u8, row_starts: &[u8]) -> Module<CELLS> {
    Module::new(Chip::Us2066, Glass::new(columns, row_starts), &charset::US2066_A)
}

/// The Newhaven NHD-0420CW: a 20x4 OLED with a US2066.
pub const NHD_0420CW: Module<80> = us2066(20, &[0x00, 0x20, 0x40, 0x60]);
/// The Newhaven NHD-0220CW: a 20x2 OLED with a US2066.
pub const NHD_0220CW: Module<40> = us2066(20, &[0x00, 0x40]);
/// The Newhaven NHD-0216CW, and EastRising's 16x2 OLED, with a US2066.
pub const NHD_0216CW: Module<32> = us2066(16, &[0x00, 0x40]);
/// The Newhaven NHD-0216AW and NHD-0216MW: a small 16x2 OLED with a US2066.
pub const NHD_0216AW: Module<32> = NHD_0216CW.fitted(&us2066::NHD_0216AW);
/// Wide.hk's 16x2 OLED, with an SSD1311.
pub const WIDEHK_1602: Module<32> = NHD_0216CW.fitted(&us2066::WIDEHK_1602);
/// The Sunlike SO1602A: a 16x2 OLED with a US2066.
pub const SO1602A: Module<32> = us2066(16, &[0x00, 0x20]);
/// The Sunlike SO2002A: a 20x2 OLED with a US2066.
pub const SO2002A: Module<40> = us2066(20, &[0x00, 0x20]);
/// The EA OLEDM204: a 20x4 OLED with an SSD1311.
pub const OLEDM204: Module<80> = NHD_0420CW.fitted(&us2066::OLEDM204);

/// The Winstar WEH001602, and Raystar's and Adafruit's 16x2 OLEDs, with a WS0010.
pub const WEH001602: Module<32> =
    Module::new(Chip::Ws0010, glass::G16X2, &charset::WS0010_JAPANESE);
/// The Winstar WEH002004: a 20x4 OLED with a WS0010.
pub const WEH002004: Module<80> =
    Module::new(Chip::Ws0010, glass::G20X4, &charset::WS0010_JAPANESE);
