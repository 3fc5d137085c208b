//! The characters that a catalogue can bring to a 5x8 screen.

use std::collections::BTreeSet;

use lcdtext::{
    Policy,
    font::{self, Font, Loss},
};
use unicode_normalization::UnicodeNormalization;

use super::table::Table;
use crate::{
    Display,
    catalogue::placeholder::{Piece, Placeholder, Value},
    models::CharacterModel,
};

/// A chain of stand-ins may go round in a circle.
const MAX_STEPS: usize = 8;

pub(super) struct Repertoire {
    /// Those of the texts and their values, and all that the planner may put in their place.
    pub characters: BTreeSet<char>,
    fonts: &'static [&'static Font],
    model: CharacterModel,
    is_upside_down: bool,
}

impl Repertoire {
    pub fn new(display: &Display, model: CharacterModel, table: &Table<'_>) -> Self {
        let settings = *display.clone().settings();
        let (fonts, is_upside_down) = (display.fonts(), settings.upside_down);
        let mut this = Self { characters: BTreeSet::new(), fonts, model, is_upside_down };
        let mut used = BTreeSet::from_iter(" ?0123456789".chars());
        for piece in table.texts().flat_map(|text| text.template().0) {
            match piece {
                Piece::Text(text) => used.extend(text.chars()),
                Piece::Placeholder(placeholder) => used.extend(printable(&placeholder)),
            }
        }
        let mut pending = Vec::from_iter(used);
        while let Some(character) = pending.pop() {
            if !this.characters.insert(character) {
                continue;
            }
            pending.extend(cells_of(character));
            if this.rom_code(character).is_none() {
                pending.extend(this.next_best(character));
            }
            // When a script turns to capitals, even the small letters of the ROM do.
            let may_turn = matches!(character, '\u{370}'..='\u{52F}')
                || character.is_ascii() && ('a'..='z').any(|small| this.rom_code(small).is_none());
            if may_turn && settings.policy == Policy::Readable {
                let is_greek = character < '\u{400}';
                let bare = character.nfd().next().filter(|_| is_greek).unwrap_or(character);
                pending.extend(bare.to_uppercase());
            }
        }
        this
    }

    /// The code that shows a character whole on this glass.
    pub fn rom_code(&self, character: char) -> Option<u8> {
        let charset = self.model.charset;
        let code = if self.is_upside_down {
            charset.turned_code(character)
        } else {
            charset.code(character)
        };
        code.filter(|code| self.model.glass.dot_rows() == 8 || !charset.tail_codes().contains(code))
    }

    /// The font that draws a character. Only the user's own replace the ROM's shapes.
    pub fn font(&self, character: char) -> Option<&'static Font> {
        let built_in = if self.rom_code(character).is_some() { font::ALL.len() } else { 0 };
        let fits = |font: &&Font| match font.glyph(character) {
            Some(glyph) if self.model.glass.dot_rows() < 8 && glyph.rows()[7] != 0 => {
                font.short_form(character).is_some() || matches!(character, '\u{2500}'..='\u{259F}')
            }
            glyph => glyph.is_some(),
        };
        self.fonts[..self.fonts.len().saturating_sub(built_in)].iter().copied().find(fits)
    }

    pub fn stand_in(&self, character: char) -> Option<(char, Loss)> {
        self.fonts.iter().find_map(|font| font.stand_in(character))
    }

    /// The ROM code of a character, or of the best that may replace it.
    pub fn nearest_code(&self, character: char) -> Option<u8> {
        let chain = std::iter::successors(Some(character), |&last| self.next_best(last));
        chain.take(MAX_STEPS).find_map(|next| self.rom_code(next))
    }

    fn next_best(&self, character: char) -> Option<char> {
        match (self.stand_in(character), character) {
            (Some((replacement, _)), _) => Some(replacement),
            (None, 'ぁ'..='ゖ') => char::from_u32(character as u32 + ('ア' as u32 - 'あ' as u32)),
            (None, _) => {
                let parts = Vec::from_iter(character.nfd());
                parts[..parts.len() - 1].iter().copied().nfc().next()
            }
        }
    }
}

/// What layout puts in cells for a character that it does not put there itself.
fn cells_of(character: char) -> Vec<char> {
    match character {
        '\u{AD}' => vec!['-'],
        '\u{3099}' => vec!['゛'],
        '\u{309A}' => vec!['゜'],
        'ぁ'..='ヺ' => character.nfd().collect(),
        '！'..='～' => character.nfkc().collect(),
        _ => Vec::new(),
    }
}

/// What a placeholder may print besides digits.
fn printable(placeholder: &Placeholder<'_>) -> Vec<char> {
    let is_hex = placeholder.written.trim_end_matches('}').ends_with(['x', 'X']);
    match placeholder.value {
        Value::Integer if is_hex => "+-xabcdefABCDEF".chars().collect(),
        Value::Integer => "+-".chars().collect(),
        Value::Float => "+-.eEinfNa".chars().collect(),
        Value::Character | Value::Text | Value::Any => (' '..='~').collect(),
    }
}
