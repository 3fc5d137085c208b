//! The characters that a catalogue can bring to a 5x8 screen.

use std::collections::BTreeSet;

use lcdtext::{
    Direction, Lcd, Module, Policy,
    internal::{Capitals, Likeness, Repertoire, Shape},
};

use super::table::Table;
use crate::{
    Display,
    catalogue::placeholder::{Piece, Placeholder, Value},
    display::models::{CELLS, CharacterModel},
    fonts::joined_and_mirrored,
};

/// Those of the texts and their values, and all that the planner may put in their place.
pub(super) fn characters(
    display: &Display,
    model: CharacterModel,
    table: &Table<'_>,
) -> BTreeSet<char> {
    let module = display.module(model);
    let repertoire = module.repertoire();
    let mut pending = Vec::from_iter(" ?0123456789".chars());
    for piece in table.texts().flat_map(|text| text.template().0) {
        match piece {
            Piece::Text(text) => pending.extend(text.chars().chain(joined_and_mirrored(text))),
            Piece::Placeholder(placeholder) => pending.extend(printable(&placeholder)),
        }
    }
    let has_capitals = display.options.policy == Policy::Readable;
    let lacks_ascii = ('a'..='z').any(|small| repertoire.rom_code(small).is_none());
    let mut characters = BTreeSet::new();
    while let Some(character) = pending.pop() {
        if !characters.insert(character) {
            continue;
        }
        pending.extend(alone(module, character).into_iter().map(|(drawn, _)| drawn));
        pending.extend((character == '\u{AD}').then_some('-'));
        pending.extend(
            Likeness::of(character).iter().flat_map(|it| [Some(it.first), it.second]).flatten(),
        );
        for next in chain(repertoire, character) {
            pending.push(next);
            if repertoire.rom_code(next).is_some() {
                break;
            }
        }
        // When a script turns to capitals, even the small letters of the ROM do.
        if has_capitals && (lacks_ascii || !character.is_ascii()) {
            pending.push(Capitals::NONE.with_alphabet_of(character).apply(character));
        }
    }
    characters
}

/// The first two cells of a screen that shows one character. A voiced kana takes both.
pub(super) fn alone(module: Module<CELLS>, character: char) -> Vec<(char, Shape)> {
    let mut lcd = Lcd::new(module, (), ());
    lcd.row(0).direction(Direction::LeftToRight).print(character.encode_utf8(&mut [0; 4]));
    lcd.shapes().take(2).collect()
}

/// The ROM code of a character, or of the best that may replace it.
pub(super) fn nearest_code(repertoire: Repertoire<'_>, character: char) -> Option<u8> {
    chain(repertoire, character)
        .find_map(|next| repertoire.rom_code(next).or(repertoire.guess(next)))
}

fn chain(repertoire: Repertoire<'_>, character: char) -> impl Iterator<Item = char> {
    let fallbacks = repertoire.fallbacks(character, Capitals::NONE);
    [character].into_iter().chain(fallbacks.map(|(next, _)| next))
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
