use std::path::{Path, PathBuf};

use clap::Args;
use lcdtext_fontgen::{FontKind, Size};
use lcdtext_host::{Display, Error, fonts, models::Model};

use crate::terminal;

const MOST_NOTICES: usize = 5;

/// The user's own glyphs.
#[derive(Args)]
pub struct FontOptions {
    /// Glyphs to use before the built-in ones: any file that `lcdtext glyphs` reads. May be repeated
    #[arg(long, value_name = "FILE", help_heading = "Display")]
    font: Vec<PathBuf>,
}

impl FontOptions {
    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        self.font.iter().map(PathBuf::as_path)
    }

    /// Refuses fonts whose glyphs can only be made once the text is known.
    pub fn refuse_typefaces(&self, encoding: Option<&str>) -> Result<(), Error> {
        for path in &self.font {
            if fonts::read(path, encoding)?.kind() == FontKind::Typeface {
                let message = "a typeface needs the text in advance; \
                               make a glyph sheet of it with `lcdtext glyphs`";
                return Err(Error::new(message).in_file(path.display().to_string()));
            }
        }
        Ok(())
    }

    /// Gives the display the fonts, with the glyphs that `text` needs of them.
    pub fn add_to(
        &self,
        mut display: Display,
        text: &str,
        encoding: Option<&str>,
    ) -> Result<Display, Error> {
        for path in self.font.iter().rev() {
            let loaded = match display.model() {
                Model::Character(model) => {
                    let size =
                        if model.glass.dot_rows() < 8 { Size::Dots5x7 } else { Size::Dots5x8 };
                    fonts::load(path, encoding, size, text, |c| model.charset.code(c).is_some())?
                }
                Model::Ra8816(model) => {
                    fonts::load(path, encoding, model.glyph_size(), text, |c| model.is_in_rom(c))?
                }
            };
            let notices =
                loaded.notices.iter().map(|notice| format!("{}: {notice}", path.display()));
            terminal::say_some("warning", notices, MOST_NOTICES, "notices about the font");
            display = display.user_font(&loaded);
        }
        Ok(display)
    }
}
