//! The names of displays: modules, and `CHIP:COLUMNSxROWS`.

use lcdtext::{
    Chip, Module,
    charset::{self, Charset},
    glass::{self, Glass},
    module,
};

use super::ra8816;
pub use super::ra8816::{Drive, PAGES, Ra8816Model, built_in_ranges, read_ranges};
use crate::{Error, names};

/// Room for the largest glass, a 40x4.
pub(crate) const CELLS: usize = 160;

/// A chip and its glass.
#[derive(Clone, Copy, Debug)]
pub enum Model {
    /// A chip with 5x8 characters.
    Character(CharacterModel),
    /// The RA8816.
    Ra8816(Ra8816Model),
}

/// A chip with 5x8 characters, its glass, and what it usually comes with.
#[derive(Clone, Copy, Debug)]
pub struct CharacterModel {
    /// The chip.
    pub chip: Chip,
    /// The glass.
    pub glass: Glass,
    /// The ROM.
    pub charset: &'static Charset,
    /// Whether the chip makes its own LCD voltage.
    pub voltage_generator: bool,
}

const fn preset<const N: usize>(
    module: Module<N>,
    charset: &'static Charset,
    voltage_generator: bool,
) -> Model {
    let (chip, glass) = (module.chip(), module.glass());
    Model::Character(CharacterModel { chip, glass, charset, voltage_generator })
}

const fn hd44780<const N: usize>(module: Module<N>) -> Model {
    preset(module, &charset::HD44780_A00, false)
}

/// The modules that have names.
pub static MODULES: &[(&str, Model)] = &[
    ("lcd0802", hd44780(module::LCD0802)),
    ("lcd1601", hd44780(module::LCD1601)),
    ("lcd1602", hd44780(module::LCD1602)),
    ("lcd1604", hd44780(module::LCD1604)),
    ("lcd2002", hd44780(module::LCD2002)),
    ("lcd2004", hd44780(module::LCD2004)),
    ("lcd2402", hd44780(module::LCD2402)),
    ("lcd4002", hd44780(module::LCD4002)),
    ("lcd4004", hd44780(module::LCD4004)),
    ("mc22005a6w", preset(module::MC22005A6W, &charset::RW1063_JAPANESE, false)),
    ("ea-t123", preset(module::EA_T123, &charset::PCF2116_C, true)),
    ("lph3827", preset(module::LPH3827, &charset::PCF2116_A, true)),
];

/// A chip as `CHIP:COLUMNSxROWS` names it.
#[derive(Debug)]
pub struct ChipEntry {
    /// Its name.
    pub name: &'static str,
    /// A size that it drives.
    pub example: &'static str,
    /// Every size that it drives, in words.
    pub sizes: &'static str,
    /// The chip with a glass, if it can drive it. The RA8816's glass has no row addresses.
    model: Option<fn(Shape) -> Option<Model>>,
}

const HITACHI_SIZES: &str = "up to 80x1, 40x2 and 20x4, or 40x4 with two controllers";
const PHILIPS_SIZES: &str = "up to 24x1, 24x2, 12x3 and 12x4";

/// The chips.
pub static CHIPS: &[ChipEntry] = &[
    ChipEntry {
        name: "hd44780",
        example: "20x4",
        sizes: HITACHI_SIZES,
        model: Some(|shape| character(Chip::Hd44780, &charset::HD44780_A00, shape)),
    },
    ChipEntry {
        name: "rw1063",
        example: "20x2",
        sizes: HITACHI_SIZES,
        model: Some(|shape| character(Chip::Rw1063, &charset::RW1063_JAPANESE, shape)),
    },
    ChipEntry {
        name: "pcf2116",
        example: "24x2",
        sizes: PHILIPS_SIZES,
        model: Some(|shape| character(Chip::Pcf2116, &charset::PCF2116_C, shape)),
    },
    ChipEntry {
        name: "pcf2114",
        example: "12x2",
        sizes: PHILIPS_SIZES,
        model: Some(|shape| character(Chip::Pcf2114, &charset::PCF2116_C, shape)),
    },
    ChipEntry { name: "ra8816", example: "18x4", sizes: ra8816::SIZES, model: None },
];

/// What follows the chip's name: `20x4`, or `16x4@00,40,14,54` with the address of each row.
struct Shape {
    columns: u8,
    rows: u8,
    row_starts: Option<Vec<u8>>,
}

impl Shape {
    fn parse(text: &str) -> Option<Self> {
        let (size, starts) = text.split_once('@').map_or((text, None), |(a, b)| (a, Some(b)));
        let (columns, rows) = size.split_once(['x', '×'])?;
        let address = |hex: &str| u8::from_str_radix(hex.trim().trim_start_matches("0x"), 16).ok();
        let row_starts = match starts {
            Some(starts) => Some(starts.split(',').map(address).collect::<Option<_>>()?),
            None => None,
        };
        // Sizes past any chip's are refused later, with the sizes that the chip does drive.
        let count = |text: &str| text.trim().parse::<u64>().ok().map(|n| n.min(255) as u8);
        Some(Self { columns: count(columns)?, rows: count(rows)?, row_starts })
    }
}

fn character(chip: Chip, charset: &'static Charset, shape: Shape) -> Option<Model> {
    let Shape { columns, rows, row_starts } = shape;
    let is_philips = matches!(chip, Chip::Pcf2116 | Chip::Pcf2114);
    let glass = match (row_starts, rows) {
        (Some(starts), _) if starts.len() == usize::from(rows) => Glass::new(columns, &starts),
        (Some(_), _) => return None,
        (_, 1) if columns == 16 && !is_philips => glass::G16X1,
        (_, 1) => Glass::new(columns, &[0x00]),
        (_, 2) if chip == Chip::Pcf2114 && columns <= 12 => Glass::new(columns, &[0x00, 0x0C]),
        (_, 2) => Glass::new(columns, &[0x00, 0x40]),
        (_, 3) if is_philips => Glass::new(columns, &[0x00, 0x20, 0x40]).seven_dot_rows(),
        (_, 4) if is_philips => Glass::new(columns, &[0x00, 0x20, 0x40, 0x60]),
        (_, 4) if columns <= 20 => Glass::new(columns, &[0x00, 0x40, columns, 0x40 + columns]),
        (_, 4) => Glass::dual(columns),
        _ => return None,
    };
    Module::<CELLS>::new(chip, glass, charset).check().ok()?;
    Some(Model::Character(CharacterModel { chip, glass, charset, voltage_generator: false }))
}

/// The model that a name stands for, and the name in its usual spelling.
pub(crate) fn parse(name: &str) -> Result<(String, Model), Error> {
    let name = name.trim().to_lowercase();
    let Some((chip, size)) = name.split_once(':') else { return module(&name) };
    let chip = names::find("chip", chip, CHIPS.iter().map(|entry| (entry.name, entry)))?;
    let Some(model) = chip.model else { return ra8816::parse(size) };
    let (chip_name, quoted) = (chip.name, names::shortened(size));
    let shape = Shape::parse(size).ok_or_else(|| {
        let example = chip.example;
        Error::new(format!(
            "\"{quoted}\" is not a size; write COLUMNSxROWS, as in {chip_name}:{example}"
        ))
    })?;
    let mut name = format!("{chip_name}:{}x{}", shape.columns, shape.rows);
    let mut remedy = format!("it drives {}, columns first", chip.sizes);
    if let Some(starts) = &shape.row_starts {
        let starts: Vec<_> = starts.iter().map(|start| format!("{start:02x}")).collect();
        name += &format!("@{}", starts.join(","));
        remedy += ", and each row needs an address of its own within the chip's lines";
    }
    let refusal = || Error::new(format!("the {chip_name} cannot drive {quoted} glass; {remedy}"));
    Ok((name, model(shape).ok_or_else(refusal)?))
}

fn module(name: &str) -> Result<(String, Model), Error> {
    if let Some(&(name, model)) = MODULES.iter().find(|(module, _)| names::same(module, name)) {
        return Ok((name.into(), model));
    }
    if let Some(ChipEntry { name, example, .. }) = CHIPS.iter().find(|c| names::same(c.name, name))
    {
        return Err(Error::new(format!("{name} is a chip; add its glass, as in {name}:{example}")));
    }
    if let Some(Shape { columns, rows, .. }) = Shape::parse(name) {
        let remedy = format!("add its chip, as in hd44780:{columns}x{rows}");
        return Err(Error::new(format!("{columns}x{rows} is only a size; {remedy}")));
    }
    let examples: Vec<_> = CHIPS.iter().map(|c| format!("{}:{}", c.name, c.example)).collect();
    let known: Vec<_> =
        MODULES.iter().map(|(name, _)| *name).chain(examples.iter().map(String::as_str)).collect();
    Err(names::unknown("display", name, &known, "`lcdtext displays` lists the names"))
}
