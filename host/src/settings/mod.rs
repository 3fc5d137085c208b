//! Options by name: what each is called, what it takes, and which jobs read it.

mod make;
mod parse;
mod table;
mod wide;

use std::sync::LazyLock;

use crate::{
    Display, Error, Options,
    display::chips::{CHIPS, ChipRow},
    names,
};

/// A job that reads options.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Scope {
    /// Putting text on a display.
    Show,
    /// Showing screens in turn on a real display.
    Device,
    /// Checking or exporting a catalogue.
    Check,
    /// Playing a saved stream.
    Decode,
    /// Making the screens that tell displays apart.
    Probe,
    /// Drawing the glass.
    Picture,
}

type Store = Box<dyn Fn(&mut Options, &str) -> Result<(), Error> + Send + Sync>;

/// One of the [`Options`], described for a front end's arguments and help.
#[non_exhaustive]
pub struct Setting {
    /// Such as `max-transfer`.
    pub name: &'static str,
    /// What help calls its value, such as `BYTES`. A flag has none, and is set `on` or `off`.
    pub value_name: Option<&'static str>,
    /// The values that it takes, if they are few and the same for every display.
    pub choices: Vec<&'static str>,
    /// One line about it, which ends with its default.
    pub help: String,
    /// The heading under which help lists it.
    pub heading: &'static str,
    /// The jobs that read it.
    pub scopes: &'static [Scope],
    store: Store,
}

impl Setting {
    /// Every setting, in the order of help.
    pub fn all() -> &'static [Self] {
        static ALL: LazyLock<Vec<Setting>> = LazyLock::new(table::settings);
        &ALL
    }
}

impl Options {
    /// Sets one option. Whether it suits a display is for [`Display::with`](crate::Display::with).
    ///
    /// ```
    /// let mut options = lcdtext_host::Options::default();
    /// options.set("address", "0x3F")?;
    /// options.set("ellipsis", "on")?;
    /// assert!(options.set("align", "middle").is_err());
    /// # Ok::<(), lcdtext_host::Error>(())
    /// ```
    pub fn set(&mut self, name: &str, value: &str) -> Result<(), Error> {
        let setting =
            names::find("option", name, Setting::all().iter().map(|one| (one.name, one)))?;
        (setting.store)(self, value)?;
        self.given.retain(|(given, _)| *given != setting.name);
        if setting.value_name.is_some() || names::same(value, "on") {
            self.given.push((setting.name, value.into()));
        }
        Ok(())
    }
}

impl Display {
    /// Whether its chip has an option. Some belong to only a few chips.
    pub fn takes(&self, setting: &Setting) -> bool {
        let has = |chip: &ChipRow| chip.options.contains(&setting.name);
        has(self.chip) || !CHIPS.iter().any(has)
    }
}
