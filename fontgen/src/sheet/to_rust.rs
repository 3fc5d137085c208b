//! A sheet as a font for the runtime.

use std::collections::BTreeMap;

use super::Sheet;
use crate::{Bitmap, Error, rust};

impl Sheet {
    /// Rust source for `pub const NAME: lcdtext::font::Font`.
    pub fn to_rust(&self, name: &str) -> Result<String, Error> {
        rust::check_name(name)?;
        if self.size.width() != 5 {
            return Err(Error::new("a font for the 5x8 chips is five dots wide; use size 5x8"));
        }
        let mut font = format!("Font::new({})", entries(&self.glyphs));
        if !self.short_forms.is_empty() {
            font += &format!("\n    .short_forms({})", entries(&self.short_forms));
        }
        if !self.stand_ins.is_empty() {
            let stand_ins = self.stand_ins.iter().map(|(character, (replacement, loss))| {
                format!("StandIn::new({character:?}, {replacement:?}, Loss::{loss:?})")
            });
            font += &format!("\n    .stand_ins({})", rust::slice(stand_ins));
        }
        Ok(format!(
            "/// Glyphs for lcdtext.\n\
             pub const {name}: lcdtext::font::Font = {{\n    use lcdtext::font::*;\n    {font}\n}};\n"
        ))
    }
}

fn entries(glyphs: &BTreeMap<char, Bitmap>) -> String {
    rust::slice(
        glyphs.iter().map(|(character, dots)| format!("({character:?}, {})", rust::glyph(dots))),
    )
}
