//! The characters that a text can put in cells, wherever it is laid out.

use super::{
    compose, compose_wide,
    direction::{Class, mirrored},
    joining::Joiner,
    spacing_sound_mark, split_voiced, to_half_width,
};

/// The characters of a text, and all that layout may make of them on any chip: composed letters,
/// joined forms, mirrored brackets and the parts of a voiced kana. Some come more than once.
pub fn cell_characters(text: &str) -> impl Iterator<Item = char> {
    let (mut base, mut joiner) = (' ', Joiner::default());
    text.chars().flat_map(move |character| {
        let composed = compose(base, character).or_else(|| compose_wide(base, character));
        let class = Class::of(character);
        base = composed.unwrap_or(if class.is_transparent() { base } else { character });
        let change = joiner.take(character, class);
        let (kana, mark) = split_voiced(base).unzip();
        let alone = [character, to_half_width(character), mirrored(character)];
        let made = [composed, change.revised, change.next, kana, mark.map(spacing_sound_mark)];
        alone.into_iter().chain(made.into_iter().flatten())
    })
}
