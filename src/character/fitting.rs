//! Letters on a display that is upside down, has seven dot rows, or has a ROM with a low baseline
//! or with codes that are only inferred.

use super::setup::{Fitting, Setup};
use crate::font::{Font, Glyph};

impl Fitting {
    /// `None` if codes and dots serve as they are.
    pub const fn of(setup: &Setup) -> Option<&'static Self> {
        let is_needed = setup.upside_down
            || has_seven_rows(setup)
            || setup.charset.low_baseline
            || setup.charset.has_inferred_codes();
        if is_needed { Some(&Self { code, letter, dots }) } else { None }
    }
}

fn code(setup: &Setup, character: char, wants_guess: bool) -> Option<u8> {
    let rom = setup.charset;
    let code = if setup.upside_down { rom.turned_code(character) } else { rom.code(character) };
    let whole = code.filter(|&code| !(has_seven_rows(setup) && rom.has_tail(code)));
    // Inferred ASCII stays in use, under any of its names: no screen could do without it.
    let is_ascii = |code| (' '..='~').any(|ascii| rom.code(ascii) == Some(code));
    let is_guess = |code| rom.is_inferred(code) && !character.is_ascii() && !is_ascii(code);
    whole.filter(|&code| is_guess(code) == wants_guess)
}

fn letter(setup: &Setup, font: &Font, character: char) -> Option<Glyph> {
    let glyph = font.glyph(character)?;
    let is_seven = has_seven_rows(setup);
    let is_low = !is_seven && setup.charset.low_baseline != setup.upside_down;
    // Box drawings and blocks belong to the cell, not to the baseline.
    if !(is_seven || is_low) || matches!(character, '\u{2500}'..='\u{259F}') {
        return Some(glyph);
    }
    let short = match glyph.uses_eighth_row() {
        true => font.short_form(character).filter(|short| !short.uses_eighth_row()),
        false => Some(glyph),
    };
    // A row too high is better than a lost tail.
    if is_low { Some(short.map_or(glyph, Glyph::lowered)) } else { short }
}

fn dots(setup: &Setup, glyph: Glyph) -> Glyph {
    glyph.fitted(setup.glass.dot_rows(), setup.upside_down)
}

const fn has_seven_rows(setup: &Setup) -> bool {
    setup.glass.dot_rows() < 8
}
