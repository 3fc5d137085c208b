//! Screens that tell which ROM and which glass a display has, and test what is assumed of its chip.

mod character;
mod live;
mod ra8816;
mod st7920;

use lcdtext::emulator::{Evidence, Rom};

use crate::{
    Display, Error, Screen, Step, Stream,
    display::{models::Model, wide::WideChip},
    escape::escape,
};

/// Two hexadecimal digits and a space.
const LABEL_CELLS: usize = 3;

/// Screens for a real display, and how to read them.
#[derive(Debug)]
#[non_exhaustive]
pub struct Probe {
    /// The screens. The first starts the chip too.
    pub stream: Stream,
    /// For each screen, what to look for and what it means.
    pub keys: Vec<String>,
    /// If the chip has a [last screen that reads](Display::probe_live), its key.
    pub live_key: Option<&'static str>,
}

/// A screen's steps and its key.
type Page = (Vec<Step>, String);

impl Display {
    /// The screens that tell displays like this one apart.
    pub fn probe(&self) -> Result<Probe, Error> {
        self.require_vdd()?;
        Ok(match self.model {
            Model::Character(model) => {
                let pages = [character::rom(self, model), character::layout(self, model)?];
                self.probe_of(pages.into_iter().chain(character::colour(self)).collect(), None)
            }
            Model::Wide(model) => match model.chip {
                WideChip::Ra8816 => {
                    self.probe_of(ra8816::assumptions(self, model)?, Some(live::KEY))
                }
                WideChip::St7920 => self.probe_of(st7920::assumptions(self)?, None),
            },
        })
    }

    /// Screens with every code of the ROM, each row after the number of its first.
    pub fn probe_codes(&self) -> Result<Probe, Error> {
        self.require_vdd()?;
        let pages = match self.model {
            Model::Character(model) => character::all_codes(self, model),
            Model::Wide(model) => match model.chip {
                WideChip::Ra8816 => ra8816::all_codes(self, model),
                WideChip::St7920 => st7920::all_codes(self),
            },
        };
        Ok(self.probe_of(pages?, None))
    }

    fn probe_of(&self, pages: Vec<Page>, live_key: Option<&'static str>) -> Probe {
        let count = pages.len();
        let parts = (1..).zip(pages).map(|(number, (steps, key))| {
            (Screen { steps, ..Screen::default() }, format!("Screen {number} of {count}: {key}"))
        });
        let (screens, keys) = parts.unzip();
        Probe { stream: Stream::new(self, Vec::new(), screens), keys, live_key }
    }
}

/// Refuses glass that is too narrow for the screens of a chip with 16-dot characters.
fn require_columns(display: &Display) -> Result<(), Error> {
    match display.columns() {
        ..8 => Err(Error::new("the probe needs at least 8 columns; name a wider display")),
        _ => Ok(()),
    }
}

/// The key to a screen of these rows of codes.
fn codes_key(rom: &Rom, rows: &[&[u8]]) -> String {
    let line = |codes: &&[u8]| format!("  {:02X}  {}\n", codes[0], escape(&spell(rom, codes)));
    let (name, listed) = (escape(rom.name()), String::from_iter(rows.iter().map(line)));
    format!("each row starts with its first code. {name} has:\n{listed}{}", legend(&listed))
}

/// What a ROM's table has at each code, parted by spaces.
fn spell(rom: &Rom, codes: &[u8]) -> String {
    let words = codes.iter().map(|&code| {
        let cell = rom.cell(code).filter(|cell| cell.evidence() != Evidence::Unknown);
        match cell.map(|cell| (cell.characters().first(), cell.turned())) {
            Some((Some(' '), _)) => "␣".into(),
            Some((Some(character), _)) => character.to_string(),
            Some((None, Some(turned))) => format!("↻{turned}"),
            Some((None, None)) => "◌".into(),
            None => "…".to_owned(),
        }
    });
    Vec::from_iter(words).join(" ")
}

/// A line that explains those marks of `spell` that the key holds.
fn legend(key: &str) -> String {
    let marks = [('…', "unknown"), ('◌', "no character"), ('↻', "upside down"), ('␣', "blank")];
    let used = marks.iter().filter(|(mark, _)| key.contains(*mark));
    match Vec::from_iter(used.map(|(mark, meaning)| format!("{mark} is {meaning}"))).join(", ") {
        legend if legend.is_empty() => legend,
        legend => format!("Here {legend}.\n"),
    }
}
