use std::path::{Path, PathBuf};

use clap::Args;
use lcdtext_fontgen::FontKind;
use lcdtext_host::{Display, Error, files, words};

use super::Settings;
use crate::terminal;

const MOST_NOTICES: usize = 5;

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

    /// Glyphs to use before the built-in ones: any file that `lcdtext glyphs` reads. May be repeated
    #[arg(long, value_name = "FILE")]
    font: Vec<PathBuf>,

    #[command(flatten)]
    pub settings: Settings,
}

/// What `--display` and `--charset` name.
pub fn named_display(name: &str, charset: Option<&str>) -> Result<Display, Error> {
    charset.into_iter().try_fold(Display::new(name)?, Display::charset)
}

impl DisplayOptions {
    /// The files that it may read.
    pub fn inputs(&self) -> impl Iterator<Item = &Path> {
        self.font.iter().map(PathBuf::as_path).chain(self.charset.as_ref().map(Path::new))
    }

    /// The display that the options describe, but for its fonts.
    pub fn display(&self) -> Result<Display, Error> {
        named_display(&self.display, self.charset.as_deref())?.with(&self.settings.0)
    }

    /// Gives the display the fonts, with the glyphs that `text` needs, if that is known yet.
    pub fn add_fonts(
        &self,
        mut display: Display,
        text: Option<&str>,
        encoding: Option<&str>,
    ) -> Result<Display, Error> {
        for path in self.font.iter().rev() {
            let (file, name) = (files::read_font(path, encoding)?, path.display());
            if text.is_none() && file.kind() == FontKind::Typeface {
                let message = "a typeface needs the text in advance; \
                               make a glyph sheet of it with `lcdtext glyphs`";
                return Err(Error::new(message).in_file(name.to_string()));
            }
            let notices = display.add_font(&file, text.unwrap_or(""))?;
            let notices = notices.iter().map(|notice| format!("{name}: {notice}"));
            let notices = file.warnings().iter().map(ToString::to_string).chain(notices);
            terminal::warn(&words::some(notices, MOST_NOTICES, "notices about the font"));
        }
        Ok(display)
    }
}
