use std::{
    io::{self, IsTerminal},
    path::Path,
};

use lcdtext_fontgen::{Error, Sheet};

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    /// A glyph sheet to edit (.glyphs, .txt)
    Art,
    /// A font for the lcdtext crate (.rs)
    Rust,
    /// A header for C and C++, as Arduino's createChar takes it (.h)
    C,
    /// A module for RPLCD and MicroPython (.py)
    Python,
    /// For other tools (.json)
    Json,
    /// A chart (.png)
    Png,
}

impl Format {
    pub fn choose(named: Option<Self>, output: Option<&Path>) -> Result<Self, Error> {
        let output = output.filter(|path| *path != Path::new("-"));
        let extension =
            output.and_then(Path::extension).map(|text| text.to_string_lossy().to_lowercase());
        match (named, extension.as_deref()) {
            (Some(Self::Png), _) if output.is_none() && io::stdout().is_terminal() => {
                Err(Error::new("a PNG cannot go to the terminal; name a file with -o"))
            }
            (Some(format), _) => Ok(format),
            (None, None | Some("glyphs" | "txt")) => Ok(Self::Art),
            (None, Some("rs")) => Ok(Self::Rust),
            (None, Some("h" | "hpp" | "c" | "cpp" | "ino")) => Ok(Self::C),
            (None, Some("py")) => Ok(Self::Python),
            (None, Some("json")) => Ok(Self::Json),
            (None, Some("png")) => Ok(Self::Png),
            (None, Some(other)) => Err(Error::new(format!(
                "no format goes with .{other}; use .rs, .h, .py, .json, .glyphs or .png, or add --format"
            ))),
        }
    }

    pub fn write(self, sheet: &Sheet, name: &str) -> Result<Vec<u8>, Error> {
        let name = &name.to_ascii_uppercase().replace('-', "_");
        let text = match self {
            Self::Art => sheet.to_dot_art(),
            Self::Rust => sheet.to_rust(name)?,
            Self::C => sheet.to_c(name)?,
            Self::Python => sheet.to_python(name)?,
            Self::Json => sheet.to_json(),
            Self::Png => return sheet.to_png(),
        };
        Ok(text.into_bytes())
    }
}
