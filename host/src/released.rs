//! Hidden items that the tests of release 0.1.0 call. They lend tables for good, so they leak.

/// `lcdtext_cli::fonts`.
pub mod fonts {
    use std::{mem::ManuallyDrop, path::Path};

    use lcdtext_fontgen::{Error, Size};

    /// Reads and imports a font.
    pub fn load(
        path: &Path,
        encoding: Option<&str>,
        size: Size,
        text: &str,
        is_in_rom: impl Fn(char) -> bool,
    ) -> Result<crate::fonts::UserFont, Error> {
        let file = crate::files::read_font(path, encoding)?;
        crate::fonts::import(&file, size, text, is_in_rom, &mut ManuallyDrop::default())
    }
}

/// `lcdtext_cli::models`.
pub mod models {
    pub use crate::display::models::Model;

    #[doc(hidden)]
    impl crate::Display {
        pub fn model(&self) -> Model {
            std::mem::ManuallyDrop::new(self.clone()).model
        }
    }
}
