//! A chip with its glass and its ROM, and the names that stand for them.

use lcdtext::{Chip, ConfigError, Module, charset::Charset, glass::Glass};

pub(crate) use super::chips::CELLS;
use super::chips::{CHIPS, CharacterChip, ChipRow, Family, NOT_PLAIN, Preset};
pub(crate) use super::wide::WideModel;
use crate::{Error, names};

/// A chip, its glass and its ROM.
#[derive(Clone, Copy, Debug)]
pub enum Model {
    /// With 5x8 characters.
    Character(CharacterModel),
    /// With 16-dot characters.
    Wide(WideModel),
}

/// A chip with 5x8 characters, its glass and its ROM.
#[derive(Clone, Copy, Debug)]
pub struct CharacterModel {
    pub chip: Chip,
    pub glass: Glass,
    pub charset: &'static Charset,
    /// The built-in ROM that was last named, which a chip that chooses its ROM is told to show.
    pub(crate) built_in: &'static Charset,
    /// The module, if it was named as one.
    pub(crate) preset: Option<&'static Preset>,
    pub(crate) facts: &'static CharacterChip,
}

impl CharacterModel {
    pub(crate) fn can_exist(&self) -> bool {
        matches!(self.module().check(), Ok(()) | Err(ConfigError::Vdd))
    }

    /// The module, before any option.
    pub(crate) fn module(&self) -> Module<CELLS> {
        let bare = Module::new(self.chip, self.glass, self.built_in).charset(self.charset);
        self.preset.map_or(bare, |preset| (preset.amend)(bare))
    }
}

/// The two numbers of `20x4`, and what follows an `@` after them.
fn split_size(text: &str) -> Option<(u16, u8, Option<&str>)> {
    let (size, rest) = text.split_once('@').map_or((text, None), |(size, rest)| (size, Some(rest)));
    let (columns, rows) = size.split_once(['x', '×'])?;
    Some((count(columns)?, count(rows)?, rest))
}

/// Sizes past any chip's are refused later, with the sizes that the chip does drive.
fn count<T: TryFrom<u64> + From<u8>>(text: &str) -> Option<T> {
    text.trim().parse::<u64>().ok().map(|count| count.try_into().unwrap_or(u8::MAX.into()))
}

/// The name in its usual spelling, and what it stands for.
pub(super) fn parse(name: &str) -> Result<(String, &'static ChipRow, Model), Error> {
    let name = name.trim().to_lowercase();
    let is_named = |chip: &&str| names::same(chip, name.split(':').next().unwrap_or(&name));
    if let Some((chips, reason)) = NOT_PLAIN.iter().find(|(chips, _)| chips.iter().any(is_named)) {
        let chip = chips.iter().copied().find(is_named).unwrap_or_default();
        return Err(Error::new(format!(
            "the {chip} is not a plain HD44780, and is not supported: {reason}; \
             `lcdtext displays` lists the chips that are"
        )));
    }
    let chips = || CHIPS.iter().flat_map(|chip| chip.names.iter().map(move |&name| (name, chip)));
    if let Some((chip, size)) = name.split_once(':') {
        let chip = names::find("chip", chip, chips())?;
        let (size, model) = sized(chip, size)?;
        return Ok((format!("{}:{size}", chip.name()), chip, model));
    }
    let mut presets = CHIPS.iter().flat_map(|chip| chip.modules.iter().map(move |one| (chip, one)));
    if let Some((chip, preset)) = presets.find(|(_, preset)| names::same(preset.name, &name)) {
        let (_, mut model) = sized(chip, preset.size)?;
        if let Model::Character(model) = &mut model {
            model.charset = preset.charset.unwrap_or(model.charset);
            model.preset = Some(preset);
        }
        return Ok((preset.name.into(), chip, model));
    }
    if let Some((name, chip)) = chips().find(|(chip, _)| names::same(chip, &name)) {
        let example = chip.example;
        return Err(Error::new(format!("{name} is a chip; add its glass, as in {name}:{example}")));
    }
    if let Some((columns, rows, _)) = split_size(&name) {
        let remedy = format!("add its chip, as in hd44780:{columns}x{rows}");
        return Err(Error::new(format!("{columns}x{rows} is only a size; {remedy}")));
    }
    let known = super::Display::names();
    let known = Vec::from_iter(known.iter().map(String::as_str));
    // The nearest spelling to "1602A" is an OLED's, which would mislead.
    let number = String::from_iter(name.chars().take_while(char::is_ascii_digit));
    if let Some(usual) = known.iter().find(|known| known.strip_prefix("lcd") == Some(&number)) {
        let remedy = format!("for the usual module that is marked {number}, write {usual}");
        return Err(names::unknown("display", &name, &[], &remedy));
    }
    Err(names::unknown("display", &name, &known, "`lcdtext displays` lists the names"))
}

/// The chip with the glass that `size` describes, and that size in its usual spelling.
fn sized(chip: &'static ChipRow, size: &str) -> Result<(String, Model), Error> {
    let quoted = names::shortened(size);
    let no_size = || {
        let example = chip.example();
        Error::new(format!("\"{quoted}\" is not a size; write COLUMNSxROWS, as in {example}"))
    };
    let (across, rows, rest) = split_size(size).ok_or_else(no_size)?;
    let (found, advice) = match &chip.family {
        Family::Character(facts) => {
            let hex = |hex: &str| u8::from_str_radix(hex.trim().trim_start_matches("0x"), 16).ok();
            let starts = rest.map(|list| list.split(',').map(hex).collect::<Option<Vec<_>>>());
            let starts = starts.map(|starts| starts.ok_or_else(no_size)).transpose()?;
            let advice = match starts {
                Some(_) => {
                    "columns first, and each row needs an address of its own within the chip's lines"
                }
                None => "columns first",
            };
            (character(facts, across.min(255) as u8, rows, starts), advice)
        }
        &Family::Wide(wide) => {
            let dots = rest.map(|dots| count(dots).ok_or_else(no_size)).transpose()?;
            let found = WideModel::new(wide, across, rows, dots);
            (found.map(|(size, model)| (size, Model::Wide(model))), wide.advice())
        }
    };
    let (name, sizes) = (chip.name(), chip.sizes);
    found.ok_or_else(|| {
        Error::new(format!("the {name} cannot drive {quoted} glass; it drives {sizes}, {advice}"))
    })
}

/// `20x4`, or `16x4@00,40,14,54` with the address at which each row starts.
fn character(
    facts: &'static CharacterChip,
    columns: u8,
    rows: u8,
    starts: Option<Vec<u8>>,
) -> Option<(String, Model)> {
    let mut size = format!("{columns}x{rows}");
    let glass = match starts {
        Some(starts) => {
            let spelt = Vec::from_iter(starts.iter().map(|start| format!("{start:02x}")));
            size += &format!("@{}", spelt.join(","));
            (starts.len() == usize::from(rows)).then(|| Glass::new(columns, &starts))?
        }
        None => (facts.glass)(columns, rows)?,
    };
    let CharacterChip { chip, charset, .. } = *facts;
    let model = CharacterModel { chip, glass, charset, built_in: charset, preset: None, facts };
    model.can_exist().then_some((size, Model::Character(model)))
}
