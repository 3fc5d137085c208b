//! Contrast, brightness and icons, on the chips that have them.

use super::lcd::Lcd;
use crate::{controller::Level, error::ConfigError, font::Glyph};

impl<B, D, const CELLS: usize> Lcd<B, D, CELLS> {
    /// Sets the contrast at the next flush: 0 to 63 on an ST7032 or ST7036, and 5 to 58 on a
    /// PCF2119. Higher is darker. Until then it is what the module's maker gives.
    pub fn set_contrast(&mut self, level: u8) -> Result<(), ConfigError> {
        self.set_level(Level::Contrast, level)
    }

    /// Sets the brightness of a US2066 at the next flush, from 0 to 255. Until then it is 127.
    pub fn set_brightness(&mut self, level: u8) -> Result<(), ConfigError> {
        self.set_level(Level::Brightness, level)
    }

    /// Sets the icons of an ST7032 or ST7036 at the next flush. Each of the low five bits of each
    /// byte is an icon; the module's datasheet says which.
    pub fn set_icons(&mut self, icons: [u8; 16]) -> Result<(), ConfigError> {
        let setup = &mut self.engine.module.setup;
        setup.controller.extras.filter(|it| it.has_icons).ok_or(ConfigError::Unsupported)?;
        let half = |first: usize| core::array::from_fn(|row| icons[(first + row) % icons.len()]);
        let icons = [0, 8].map(|first| Glyph::from_rows(half(first)));
        let were_shown = core::mem::replace(&mut setup.choices.shows_icons, true);
        if core::mem::replace(self.engine.state.slots.icons(), icons) != icons || !were_shown {
            self.engine.state.adjust();
        }
        Ok(())
    }

    fn set_level(&mut self, kind: Level, level: u8) -> Result<(), ConfigError> {
        let setup = &mut self.engine.module.setup;
        let own = setup.controller.extras.and_then(|extras| extras.level.as_ref());
        let (_, safe) = own.filter(|(own, _)| *own == kind).ok_or(ConfigError::Unsupported)?;
        if !safe.contains(&level) {
            return Err(ConfigError::Level);
        }
        if setup.choices.level.replace(level) != Some(level) {
            self.engine.state.adjust();
        }
        Ok(())
    }
}
