//! Every chip that has a name. A new 5x8 chip is one row of [`CHIPS`]: every command, help text
//! and front end reads it from there. Its ROMs are those of its family in `charset::ALL`.

use lcdtext::{
    Chip, Module,
    bus::LedDriver,
    charset::{self, Charset},
    glass::{self, Glass},
};

use super::wide::WideChip;
use crate::stream::buses::{
    self, BARE, Bus, GPIO4, GPIO8, HC595, MCP23008, MCP23017, PCF8574, RAA216, SPI, i2c,
};

/// Room for the largest glass, a 40x4.
pub(crate) const CELLS: usize = 160;

#[derive(Debug)]
pub(crate) struct ChipRow {
    /// As `CHIP:COLUMNSxROWS` has them, the usual one first.
    pub names: &'static [&'static str],
    /// A size that it drives.
    pub example: &'static str,
    /// Every size that it drives, in words.
    pub sizes: &'static str,
    /// The usual one first.
    pub buses: &'static [Bus],
    /// Its options, of those that not every chip has.
    pub options: &'static [&'static str],
    pub modules: &'static [Preset],
    pub family: Family,
}

#[derive(Debug)]
pub(crate) enum Family {
    Character(CharacterChip),
    Wide(WideChip),
}

#[derive(Debug)]
pub(crate) struct CharacterChip {
    pub chip: Chip,
    /// Its usual ROM.
    pub charset: &'static Charset,
    /// How glass of so many columns and rows is usually wired to it.
    pub glass: fn(u8, u8) -> Option<Glass>,
    /// Codes at which its ROMs differ plainly.
    pub telltales: [u8; 4],
}

/// A module that has a name of its own.
#[derive(Debug)]
pub(crate) struct Preset {
    pub name: &'static str,
    /// As it follows the chip's name.
    pub size: &'static str,
    /// Its ROM, unless that is the chip's usual one.
    pub charset: Option<&'static Charset>,
    /// What else sets it apart from the bare chip.
    pub amend: fn(Module<CELLS>) -> Module<CELLS>,
    /// The chip beside it that drives its backlight.
    pub led_driver: Option<LedDriver>,
}

const HITACHI_SIZES: &str = "up to 80x1, 40x2 and 20x4, or 40x4 with two controllers";
const PHILIPS_SIZES: &str = "up to 24x1, 24x2, 12x3 and 12x4";
const PHILIPS_BUSES: &[Bus] = &[i2c(0x3A, "0x3A or 0x3B", 100), PCF8574, GPIO4, GPIO8, BARE];

pub(crate) static CHIPS: &[ChipRow] = &[
    ChipRow {
        names: &["hd44780"],
        example: "20x4",
        sizes: HITACHI_SIZES,
        buses: &[PCF8574, MCP23008, MCP23017, HC595, RAA216, GPIO4, GPIO8, BARE],
        options: &[],
        modules: &[
            module("lcd0802", "8x2"),
            module("lcd1601", "16x1"),
            module("lcd1602", "16x2"),
            module("lcd1604", "16x4"),
            module("lcd2002", "20x2"),
            module("lcd2004", "20x4"),
            module("lcd2402", "24x2"),
            module("lcd4002", "40x2"),
            module("lcd4004", "40x4"),
        ],
        family: Family::Character(hitachi(Chip::Hd44780, &charset::HD44780_A00)),
    },
    ChipRow {
        names: &["rw1063"],
        example: "20x2",
        sizes: HITACHI_SIZES,
        buses: &[i2c(0x3C, "0x3C to 0x3F", 400), SPI, PCF8574, GPIO4, GPIO8, BARE],
        options: &[],
        modules: &[module("mc22005a6w", "20x2")],
        family: Family::Character(hitachi(Chip::Rw1063, &charset::RW1063_JAPANESE)),
    },
    ChipRow {
        names: &["aip31068"],
        example: "16x2",
        sizes: "up to 80x1, 40x2 and 20x4",
        buses: &[i2c(0x3E, "0x3E", 400), BARE],
        options: &[],
        modules: &[
            lit("grove-rgb-v4", LedDriver::GroveV4),
            lit("grove-rgb-v5", LedDriver::GroveV5),
            lit("waveshare-rgb", LedDriver::WaveshareRgb),
            lit("waveshare-1602", LedDriver::Sn3193),
            lit("dfrobot-rgb-v1", LedDriver::WaveshareRgb),
            lit("dfrobot-rgb-v2", LedDriver::DfrobotV2),
            lit("dfrobot-1602", LedDriver::Sn3193),
        ],
        family: Family::Character(hitachi(Chip::Aip31068, &charset::AIP31068_JAPANESE)),
    },
    ChipRow {
        names: &["pcf2116"],
        example: "24x2",
        sizes: PHILIPS_SIZES,
        buses: PHILIPS_BUSES,
        options: &["voltage-generator"],
        modules: &[
            Preset { amend: |chip| chip.voltage_generator(true), ..module("ea-t123", "12x3") },
            Preset {
                charset: Some(&charset::PCF2116_A),
                amend: Module::as_lph3827,
                ..module("lph3827", "12x3")
            },
        ],
        family: Family::Character(philips(Chip::Pcf2116, philips_glass)),
    },
    ChipRow {
        names: &["pcf2114"],
        example: "12x2",
        sizes: PHILIPS_SIZES,
        buses: PHILIPS_BUSES,
        options: &["voltage-generator"],
        modules: &[],
        family: Family::Character(philips(Chip::Pcf2114, |columns, rows| match (columns, rows) {
            (..=12, 2) => Some(Glass::new(columns, &[0x00, 0x0C])),
            _ => philips_glass(columns, rows),
        })),
    },
    ChipRow {
        names: &["ra8816"],
        example: "18x4",
        sizes: "2 to 18 half-width cells in steps of 2, in 2, 3 or 4 rows, or 6 or 8 rows of 8x8",
        buses: buses::RA8816,
        options: &[
            "draw",
            "bold",
            "inverse",
            "contrast",
            "bias",
            "ratio",
            "supply",
            "booster-clock",
            "drive-current",
            "waveform-rows",
            "mirror",
        ],
        modules: &[],
        family: Family::Wide(WideChip::Ra8816),
    },
    ChipRow {
        names: &["st7920"],
        example: "16x4",
        sizes: "16x4 half-width cells, or 2 to 32 in steps of 2 in 2 rows",
        buses: buses::ST7920,
        options: &["draw", "bold", "inverse"],
        modules: &[module("lcd12864", "16x4"), module("reprap-full-graphic", "16x4")],
        family: Family::Wide(WideChip::St7920),
    },
];

const fn module(name: &'static str, size: &'static str) -> Preset {
    Preset { name, size, charset: None, amend: |module| module, led_driver: None }
}

const fn lit(name: &'static str, led_driver: LedDriver) -> Preset {
    Preset { led_driver: Some(led_driver), ..module(name, "16x2") }
}

const fn hitachi(chip: Chip, charset: &'static Charset) -> CharacterChip {
    let telltales = [0xB1, 0xB6, 0xE0, 0xE1];
    CharacterChip { chip, charset, glass: hitachi_glass, telltales }
}

const fn philips(chip: Chip, glass: fn(u8, u8) -> Option<Glass>) -> CharacterChip {
    let (charset, telltales) = (&charset::PCF2116_C, [0x41, 0xB1, 0xC1, 0xD0]);
    CharacterChip { chip, charset, glass, telltales }
}

fn hitachi_glass(columns: u8, rows: u8) -> Option<Glass> {
    match (columns, rows) {
        (16, 1) => Some(glass::G16X1),
        (_, 1 | 2) => Some(Glass::new(columns, &[0x00, 0x40][..rows.into()])),
        (..=20, 4) => Some(Glass::new(columns, &[0x00, 0x40, columns, 0x40 + columns])),
        (_, 4) => Some(Glass::dual(columns)),
        _ => None,
    }
}

fn philips_glass(columns: u8, rows: u8) -> Option<Glass> {
    match rows {
        1 | 2 => Some(Glass::new(columns, &[0x00, 0x40][..rows.into()])),
        3 => Some(Glass::new(columns, &[0x00, 0x20, 0x40]).seven_dot_rows()),
        4 => Some(Glass::new(columns, &[0x00, 0x20, 0x40, 0x60])),
        _ => None,
    }
}

impl ChipRow {
    pub fn name(&self) -> &'static str {
        self.names[0]
    }

    /// The name of a display with this chip.
    pub fn example(&self) -> String {
        format!("{}:{}", self.name(), self.example)
    }
}

/// The name of every bus, once.
pub(crate) fn bus_names() -> Vec<&'static str> {
    let mut names = Vec::new();
    for bus in CHIPS.iter().flat_map(|chip| chip.buses) {
        names.extend((!names.contains(&bus.name)).then_some(bus.name));
    }
    names
}
