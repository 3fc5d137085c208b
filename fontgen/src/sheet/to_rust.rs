//! A sheet as a font for the runtime.

use std::collections::BTreeMap;

use super::Sheet;
use crate::{Bitmap, Error, Size, rust};

impl Sheet {
    /// Rust source for `pub const NAME: lcdtext::font::Font`, or at the sizes of the
    /// RA8816 for a `lcdtext::ra8816::Font`. A glyph with a name has a constant for its
    /// character, such as `NAME_BELL`.
    pub fn to_rust(&self, name: &str) -> Result<String, Error> {
        rust::check_name(name)?;
        let mut text =
            if self.size.width() == 5 { self.to_5x8_rust(name) } else { self.to_ra8816_rust(name) };
        for (character, own, constant) in self.constants(name) {
            text += &format!(
                "/// The glyph `{own}`.\n#[allow(dead_code)]\npub const {constant}: char = {character:?};\n"
            );
        }
        Ok(text)
    }

    fn to_5x8_rust(&self, name: &str) -> String {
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
        format!(
            "/// Glyphs for lcdtext.\n\
             pub const {name}: lcdtext::font::Font = {{\n    use lcdtext::font::*;\n    {font}\n}};\n"
        )
    }

    fn to_ra8816_rust(&self, name: &str) -> String {
        let mut font = String::from("lcdtext::ra8816::Font::new()");
        for (method, size) in
            [("small", Size::Dots8x8), ("half", Size::Dots8x16), ("full", Size::Dots16x16)]
        {
            let digits = 2 + size.width() / 4;
            let entry = |(character, dots): (&char, &Bitmap)| {
                let rows: Vec<_> =
                    dots.rows().iter().map(|row| format!("{row:#0digits$X}")).collect();
                format!("({character:?}, [{}])", rows.join(", "))
            };
            let mut glyphs = self.glyphs.iter().filter(|(_, dots)| dots.size() == size).peekable();
            if glyphs.peek().is_some() {
                font += &format!("\n    .{method}({})", rust::slice(glyphs.map(entry)));
            }
        }
        format!("/// Glyphs for lcdtext.\npub const {name}: lcdtext::ra8816::Font = {font};\n")
    }
}

fn entries(glyphs: &BTreeMap<char, Bitmap>) -> String {
    rust::slice(
        glyphs.iter().map(|(character, dots)| format!("({character:?}, {})", rust::glyph(dots))),
    )
}
