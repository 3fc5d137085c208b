//! Every chip that has a name. A new 5x8 chip is one row of [`CHIPS`]: every command, help text
//! and front end reads it from there. Its ROMs are those of its family in `charset::BUILT_IN`.

use lcdtext::{
    Chip, Module,
    bus::LedDriver,
    charset::{self, Charset},
    glass::{self, Glass},
    module as preset,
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
    pub amend: Amend,
    /// Its buses, unless they are all of the chip's.
    pub buses: Option<&'static [Bus]>,
    /// The chip beside it that drives its backlight.
    pub led_driver: Option<LedDriver>,
}

type Amend = fn(Module<CELLS>) -> Module<CELLS>;

/// Chips that look like an HD44780 and are not supported, and why they cannot be driven as one.
pub(crate) const NOT_PLAIN: &[(&[&str], &str)] = &[
    (
        &["ks0073", "hd66710", "hd66712"],
        "its four rows must be switched on in an extended instruction set",
    ),
    (&["ks0078", "ssd1803", "ssd1803a"], "it has four-row modes and serial frames of its own"),
    (&["ac780", "ks0066i"], "it has a serial port of its own, whose datasheet was not at hand"),
];

const HITACHI_SIZES: &str = "up to 80x1, 40x2 and 20x4, or 40x4 with two controllers";
const PHILIPS_SIZES: &str = "up to 24x1, 24x2, 12x3 and 12x4";
const I2C_AT_3E: Bus = i2c(0x3E, "0x3E", 400);
const PHILIPS_BUSES: &[Bus] = &[i2c(0x3A, "0x3A or 0x3B", 100), PCF8574, GPIO4, GPIO8, BARE];

pub(crate) static CHIPS: &[ChipRow] = &[
    ChipRow {
        names: &[
            "hd44780", "aip31066", "ks0066", "ks0070", "ks0076", "lc7985", "nt3881", "nt7603",
            "pt6314", "s6a0069", "sed1278", "splc780", "splc780d", "st7066", "st7066u",
        ],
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
        buses: &[I2C_AT_3E, SPI, BARE],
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
    ChipRow {
        names: &["pcf2119"],
        example: "16x2",
        sizes: "up to 32x1 and 16x2",
        buses: &[i2c(0x3B, "0x3A or 0x3B", 400), PCF8574, GPIO4, GPIO8, BARE],
        options: &["contrast"],
        modules: &[module("bt21605", "16x2"), module("bthq21605", "16x2")],
        family: Family::Character(CharacterChip {
            charset: &charset::PCF2119_R,
            telltales: [0x20, 0x5B, 0x80, 0xC1],
            ..philips(Chip::Pcf2119, philips_glass)
        }),
    },
    ChipRow {
        names: &["st7032", "st7032i"],
        example: "16x2",
        sizes: "up to 80x1, 40x2 and 20x4",
        buses: &[I2C_AT_3E, SPI, PCF8574, GPIO4, GPIO8, BARE],
        options: &["contrast", "icons"],
        modules: &[
            like("aqm0802", "8x2", |it| it.like(&preset::AQM0802)),
            like("aqm1602", "16x2", |it| it.like(&preset::AQM1602)),
            module("mccog21605", "16x2"),
            like("erc1602-4", "16x2", |it| it.like(&preset::ERC1602_4)),
            like("nhd-c0216ciz", "16x2", |it| it.like(&preset::NHD_C0216CIZ)),
        ],
        family: Family::Character(hitachi(Chip::St7032, &charset::ST7032)),
    },
    ChipRow {
        names: &["st7036", "st7036i"],
        example: "16x3",
        sizes: "up to 80x1, 40x2, 16x3 and 20x4",
        buses: &[i2c(0x3C, "0x3C to 0x3F", 100), SPI, PCF8574, GPIO4, GPIO8, BARE],
        options: &["contrast", "icons"],
        modules: &[
            like("nhd-c0220biz", "20x2", |it| it.like(&preset::NHD_C0220BIZ)),
            dogm("dogm081", "8x1", |it| it.like(&preset::DOGM081)),
            dogm("dogm162", "16x2", |it| it.like(&preset::DOGM162)),
            dogm("dogm163", "16x3", |it| it.like(&preset::DOGM163)),
        ],
        family: Family::Character(CharacterChip {
            glass: |columns, rows| match rows {
                3 => Some(Glass::new(columns, &[0x00, 0x10, 0x20])),
                _ => hitachi_glass(columns, rows),
            },
            ..hitachi(Chip::St7036, &charset::ST7032)
        }),
    },
    ChipRow {
        names: &["us2066", "ssd1311"],
        example: "20x4",
        sizes: "up to 20x4",
        buses: &[i2c(0x3C, "0x3C or 0x3D", 400), SPI, BARE],
        options: &["brightness"],
        modules: &[
            module("nhd-0420cw", "20x4"),
            module("nhd-0220cw", "20x2"),
            module("nhd-0216cw", "16x2"),
            like("nhd-0216aw", "16x2", |it| it.like(&preset::NHD_0216AW)),
            like("nhd-0216mw", "16x2", |it| it.like(&preset::NHD_0216AW)),
            like("widehk-1602", "16x2", |it| it.like(&preset::WIDEHK_1602)),
            module("so1602a", "16x2@00,20"),
            module("so2002a", "20x2@00,20"),
            like("oledm204", "20x4", |it| it.like(&preset::OLEDM204)),
        ],
        family: Family::Character(CharacterChip {
            glass: |columns, rows| match rows {
                1 | 2 => philips_glass(columns, rows),
                _ => Some(Glass::new(columns, [0x00, 0x20, 0x40, 0x60].get(..rows.into())?)),
            },
            telltales: [0x24, 0x80, 0xB1, 0xC1],
            ..hitachi(Chip::Us2066, &charset::US2066_A)
        }),
    },
    ChipRow {
        names: &["ws0010", "rs0010"],
        example: "16x2",
        sizes: "up to 80x1, 40x2 and 20x4",
        buses: &[PCF8574, MCP23008, MCP23017, HC595, GPIO4, GPIO8, SPI, BARE],
        options: &[],
        modules: &[module("weh001602", "16x2"), module("weh002004", "20x4")],
        family: Family::Character(hitachi(Chip::Ws0010, &charset::WS0010_JAPANESE)),
    },
];

const fn module(name: &'static str, size: &'static str) -> Preset {
    Preset { name, size, charset: None, amend: |module| module, buses: None, led_driver: None }
}

const fn like(name: &'static str, size: &'static str, amend: Amend) -> Preset {
    Preset { amend, ..module(name, size) }
}

/// These modules do not bring the chip's I2C out.
const fn dogm(name: &'static str, size: &'static str, amend: Amend) -> Preset {
    Preset { buses: Some(&[SPI, PCF8574, GPIO4, GPIO8, BARE]), ..like(name, size, amend) }
}

const fn lit(name: &'static str, led_driver: LedDriver) -> Preset {
    Preset { led_driver: Some(led_driver), buses: Some(&[I2C_AT_3E, BARE]), ..module(name, "16x2") }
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
