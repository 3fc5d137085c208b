//! The names that glyphs had in a program, and the constants that are made of them.

use std::collections::{BTreeMap, HashSet};

use unicode_normalization::UnicodeNormalization;

use super::Sheet;
use crate::{Error, syntax};

const LONGEST: usize = 80;
/// What a C header already puts after the table's name.
const RESERVED: [&str; 5] = ["BYTES", "COUNT", "DATA", "READ", "STORAGE"];

impl Sheet {
    /// The names of the glyphs that have one, such as those that came from `createChar` arrays.
    pub fn names(&self) -> &BTreeMap<char, String> {
        &self.names
    }

    /// Names a glyph that the sheet holds.
    pub(crate) fn insert_name(&mut self, character: char, name: &str) -> Result<(), Error> {
        if !self.glyphs.contains_key(&character) {
            let character = syntax::describe(character);
            return Err(Error::new(format!("{character} has no glyph yet; draw that first")));
        }
        let name: String = name.nfc().take(LONGEST + 1).collect();
        if !(1..=LONGEST).contains(&name.chars().count()) || !name.chars().all(is_letter) {
            let name = syntax::excerpt(&name);
            return Err(Error::new(format!(
                "\"{name}\" is no name; use 1 to {LONGEST} letters, digits and underscores"
            )));
        }
        self.names.insert(character, name);
        Ok(())
    }

    /// Each named glyph with its name and a constant for it that no other has, such as `TABLE_BELL`.
    pub(crate) fn constants(&self, table: &str) -> Vec<(char, &str, String)> {
        let codes = self.glyphs.keys().map(|&character| suffix(character));
        let mut taken: HashSet<String> = codes.chain(RESERVED.map(String::from)).collect();
        let mut constants = Vec::new();
        for (&character, name) in &self.names {
            let mut suffix = name.nfd().filter(char::is_ascii).collect::<String>().to_uppercase();
            while suffix.is_empty() || !taken.insert(suffix.clone()) {
                suffix += &format!("_{:04X}", u32::from(character));
            }
            constants.push((character, name.as_str(), format!("{table}_{suffix}")));
        }
        constants
    }
}

/// What follows a table's name in the name of one glyph, such as `U0119`.
pub(crate) fn suffix(character: char) -> String {
    format!("U{:04X}", u32::from(character))
}

/// A name made of any text, with room left for a number.
#[cfg(feature = "arrays")]
pub(crate) fn tidy(text: &str) -> Option<String> {
    let letters = text.nfc().map(|c| if is_letter(c) { c } else { '_' });
    Some(letters.take(LONGEST - 10).collect()).filter(|_| text.contains(char::is_alphanumeric))
}

fn is_letter(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}
