//! The choices that front ends pass on by name.

use std::time::Duration;

use lcdtext::{
    Align, Colour, Cursor, Direction, Policy, Region, Vdd, Wrap,
    preview::Theme,
    ra8816::{Bias, BoosterClock, Drawing, Mirror, Ratio, Supply},
};

use crate::stream::Pins;

/// How a display is wired and set up, and how text is laid out and drawn on it.
///
/// Each choice is [set](Self::set) by the name and the spelling that the `lcdtext` command has for
/// it, so a front end needs no list of its own. [`Setting::all`](crate::Setting::all) lists them.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// The name and value of each that was set, except flags that are off.
    pub(crate) given: Vec<(&'static str, String)>,

    pub(crate) pinned: String,
    pub(crate) policy: Policy,
    pub(crate) upside_down: bool,
    pub(crate) voltage_generator: Option<bool>,
    pub(crate) vdd: Option<Vdd>,
    pub(crate) contrast: Option<u8>,
    pub(crate) brightness: Option<u8>,
    pub(crate) icons: Option<[u8; 16]>,
    pub(crate) no_backlight: bool,
    pub(crate) backlight_colour: Option<Colour>,
    pub(crate) display_off: bool,

    pub(crate) bus: Option<&'static str>,
    pub(crate) address: Option<u8>,
    pub(crate) pins: Option<Pins>,
    pub(crate) clock_hz: Option<u32>,
    pub(crate) max_transfer: Option<usize>,
    pub(crate) wait_percent: Option<u16>,
    pub(crate) started: bool,
    #[cfg_attr(not(feature = "formats"), allow(dead_code, reason = "only captures need it"))]
    pub(crate) address_byte: Option<bool>,

    pub(crate) drawing: Drawing,
    pub(crate) bias: Option<Bias>,
    /// `Some(None)` leaves it to the module's resistors.
    pub(crate) ratio: Option<Option<Ratio>>,
    pub(crate) supply: Option<Supply>,
    pub(crate) booster_clock: Option<BoosterClock>,
    pub(crate) drive_current: u8,
    pub(crate) waveform_rows: Option<u8>,
    pub(crate) mirror: Option<Mirror>,
    pub(crate) bold: bool,
    pub(crate) inverse: bool,

    pub(crate) wrap: Option<Wrap>,
    pub(crate) align: Option<Align>,
    pub(crate) direction: Direction,
    pub(crate) romanize: bool,
    pub(crate) ellipsis: bool,
    pub(crate) page: bool,
    pub(crate) marquee: bool,
    pub(crate) widgets: bool,
    pub(crate) cursor: bool,
    pub(crate) blink: bool,
    /// A row and a column.
    pub(crate) cursor_at: Option<(usize, usize)>,

    /// Columns and rows.
    pub(crate) size: Option<(usize, usize)>,
    pub(crate) placeholder_width: Option<usize>,

    pub(crate) scale: Option<u8>,
    pub(crate) theme: Theme,
    pub(crate) interval_ms: Option<u64>,
}

impl Options {
    /// Whether long lines scroll, so that the screens are the steps of an animation.
    pub fn is_marquee(&self) -> bool {
        self.marquee
    }

    /// How long each screen stays: as was set, or time enough to read it.
    pub fn interval(&self) -> Duration {
        Duration::from_millis(self.interval_ms.unwrap_or(if self.marquee { 300 } else { 2000 }))
    }

    /// The colours of pictures.
    pub fn theme(&self) -> Theme {
        self.theme
    }

    pub(crate) fn has(&self, name: &str) -> bool {
        self.given.iter().any(|(given, _)| *given == name)
    }

    /// Whether lines go on in the next row, so that a row is not simply a line.
    pub(crate) fn wraps(&self) -> bool {
        self.wrap != Some(Wrap::None) && !self.marquee && !self.widgets
    }

    /// The region, set to lay text out as these options say.
    pub(crate) fn style<'a>(&self, region: Region<'a>) -> Region<'a> {
        let wrap = if self.wraps() { Wrap::Word } else { Wrap::None };
        let region = self.align.into_iter().fold(region.wrap(wrap), Region::align);
        let region = if self.bold { region.bold() } else { region };
        let region = if self.inverse { region.inverse() } else { region };
        if self.ellipsis { region.ellipsis() } else { region }
    }

    /// The look of the cursor, if one is asked for.
    pub(crate) fn cursor(&self) -> Option<Cursor> {
        match (self.cursor, self.blink) {
            (true, true) => Some(Cursor::UnderlineAndBlink),
            (false, true) => Some(Cursor::Blink),
            (true, false) => Some(Cursor::Underline),
            (false, false) => self.cursor_at.map(|_| Cursor::Underline),
        }
    }
}
