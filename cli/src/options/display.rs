use clap::{Args, ValueEnum};
use lcdtext::Policy;
use lcdtext_host::{Display, Error};

/// Which display, and how text may be fitted to it.
#[derive(Args)]
#[command(next_help_heading = "Display")]
pub struct DisplayOptions {
    /// A module such as lcd2004, or CHIP:COLUMNSxROWS; `lcdtext displays` lists them
    #[arg(short, long, value_name = "NAME")]
    display: String,

    /// The ROM: a charset file, or a name that `lcdtext charsets` lists
    #[arg(long, value_name = "NAME|FILE")]
    charset: Option<String>,

    /// Characters that keep their glyphs when slots run out
    #[arg(long, value_name = "CHARS")]
    pinned: Option<String>,

    /// Never turn Cyrillic or Greek into capitals to save slots
    #[arg(long)]
    no_capitals: bool,

    /// Turn the picture, for glass that is mounted upside down
    #[arg(long, value_name = "DEGREES", default_value = "0")]
    rotate: Rotation,

    /// What is drawn from fonts, and how [default: slots]
    #[arg(long, value_name = "WHAT", help_heading = "RA8816")]
    draw: Option<super::ra8816::Draw>,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Rotation {
    #[value(name = "0")]
    Upright,
    #[value(name = "180")]
    UpsideDown,
}

impl DisplayOptions {
    /// The value of `--charset`.
    pub fn charset(&self) -> Option<&str> {
        self.charset.as_deref()
    }

    /// The display that the options describe.
    pub fn display(&self) -> Result<Display, Error> {
        let mut display = Display::new(&self.display)?;
        if let Some(charset) = &self.charset {
            display = display.charset(charset)?;
        }
        if let Some(draw) = self.draw {
            display = draw.apply(display)?;
        }
        let settings = display.settings();
        settings.pinned = self.pinned.clone().unwrap_or_default().leak();
        settings.policy = if self.no_capitals { Policy::KeepCase } else { Policy::Readable };
        settings.upside_down = self.rotate == Rotation::UpsideDown;
        Ok(display)
    }
}
