//! Options that only the RA8816 has.

use clap::{Args, ValueEnum, value_parser};
use lcdtext::ra8816::{Bias, Drawing, Ratio};
use lcdtext_host::{
    Display, Error,
    models::{Drive, Model, Ra8816Model},
};

#[derive(Clone, Copy, ValueEnum)]
pub(super) enum Draw {
    /// What the ROM lacks, with full-width glyphs through the slots
    Slots,
    /// What the ROM lacks, all in graphic mode
    Graphic,
    /// All that the fonts have, in graphic mode
    Everything,
}

impl Draw {
    pub(super) fn apply(self, display: Display) -> Result<Display, Error> {
        let drawing = match self {
            Self::Slots => Drawing::Slots,
            Self::Graphic => Drawing::Graphic,
            Self::Everything => Drawing::Everything,
        };
        let mut model = model_for("--draw", &display)?;
        model.drawing = drawing;
        Ok(display.with_model(Model::Ra8816(model)))
    }
}

/// How the chip drives its glass.
#[derive(Args)]
pub struct DriveOptions {
    /// The contrast, from 0 to 31 [default: 15]
    #[arg(long, value_name = "LEVEL", value_parser = value_parser!(u8).range(..32), help_heading = "RA8816")]
    contrast: Option<u8>,

    /// The LCD bias: 5 to 9, for 1/5 to 1/9 [default: 9]
    #[arg(long, value_name = "N", value_parser = value_parser!(u8).range(5..=9), help_heading = "RA8816")]
    bias: Option<u8>,

    /// The regulator's ratio [default: 6.4]
    #[arg(long, value_parser = RATIO_NAMES, help_heading = "RA8816")]
    ratio: Option<String>,
}

const RATIO_NAMES: [&str; 8] = ["3", "3.5", "4", "4.5", "5", "5.5", "6", "6.4"];

impl DriveOptions {
    /// The display with these settings.
    pub fn apply(&self, display: Display) -> Result<Display, Error> {
        use {Bias::*, Ratio::*};
        let mut ratios = RATIO_NAMES.into_iter().zip([X3, X3_5, X4, X4_5, X5, X5_5, X6, X6_4]);
        let drive = Drive {
            contrast: self.contrast,
            bias: self
                .bias
                .map(|bias| [Fifth, Sixth, Seventh, Eighth, Ninth][usize::from(bias) - 5]),
            ratio: ratios
                .find(|(name, _)| Some(*name) == self.ratio.as_deref())
                .map(|(_, ratio)| ratio),
        };
        if drive == Drive::default() {
            return Ok(display);
        }
        let mut model = model_for("--contrast, --bias or --ratio", &display)?;
        model.drive = drive;
        Ok(display.with_model(Model::Ra8816(model)))
    }
}

/// Refuses an option that would have no effect on another chip.
pub(super) fn model_for(option: &str, display: &Display) -> Result<Ra8816Model, Error> {
    match display.model() {
        Model::Ra8816(model) => Ok(model),
        Model::Character(_) => Err(Error::new(format!(
            "{option} applies only to the ra8816, and not to {}; leave it out",
            display.name()
        ))),
    }
}
