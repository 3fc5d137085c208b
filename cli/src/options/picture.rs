use std::{
    path::{Path, PathBuf},
    time::Duration,
};

use clap::{Args, ValueEnum, value_parser};
use lcdtext::preview::{Picture, Theme};
use lcdtext_host::Error;

/// How the glass is drawn.
#[derive(Args)]
#[command(next_help_heading = "Picture")]
pub struct PictureOptions {
    /// A .png, .gif or .txt file to write, in place of drawing in the terminal
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    /// Pixels from one dot to the next
    #[arg(long, value_name = "PIXELS", default_value_t = 8, value_parser = value_parser!(u8).range(1..=64))]
    scale: u8,

    /// The colours of the module
    #[arg(long, alias = "colors", default_value = "yellow-green")]
    colours: Colours,

    /// Show the screens in turn, not as one sheet. A .gif and a marquee always do
    #[arg(long)]
    pub animate: bool,

    /// Milliseconds for each screen of an animation [default: 2000, or 300 for a marquee]
    #[arg(long, value_name = "MS", value_parser = value_parser!(u16).range(20..=60_000))]
    interval: Option<u16>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Colours {
    YellowGreen,
    WhiteOnBlue,
    BlackOnWhite,
}

/// What kind of picture is wanted.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Target {
    Terminal,
    Text,
    Png,
    AnimatedPng,
    Gif,
}

impl PictureOptions {
    pub fn path(&self) -> Option<&Path> {
        self.output.as_deref()
    }

    /// The kind of picture, by the output's name. A name with no extension gets a PNG.
    pub fn target(&self, is_marquee: bool) -> Result<Target, Error> {
        let Some(path) = self.path() else { return Ok(Target::Terminal) };
        let extension = path.extension().map(|found| found.to_string_lossy().to_lowercase());
        match extension.as_deref().unwrap_or("png") {
            "png" if !self.animate && !is_marquee => Ok(Target::Png),
            "png" | "apng" => Ok(Target::AnimatedPng),
            "gif" => Ok(Target::Gif),
            "txt" => Ok(Target::Text),
            _ => {
                let message = "no such picture can be made; end the name in .png, .gif or .txt";
                Err(Error::new(message).in_file(path.display().to_string()))
            }
        }
    }

    pub fn theme(&self) -> Theme {
        match self.colours {
            Colours::YellowGreen => Theme::YellowGreen,
            Colours::WhiteOnBlue => Theme::WhiteOnBlue,
            Colours::BlackOnWhite => Theme::BlackOnWhite,
        }
    }

    pub fn picture(&self) -> Picture {
        Picture::new().theme(self.theme()).scale(self.scale)
    }

    pub fn interval(&self, is_marquee: bool) -> Duration {
        crate::screens::interval(self.interval, is_marquee)
    }
}
