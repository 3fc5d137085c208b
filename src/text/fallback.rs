//! The one answer to "what may stand for this character, and at what loss?".
//!
//! The chain starts from the character in a cell, so direction and joining come before it: they
//! settle which character that is. It knows nothing of ROMs and slots. Whoever asks takes the first
//! step that it can show, and a replacement mark if there is none.

use super::{Capitals, accents::base_letter, kana::to_katakana};
use crate::font::Loss;

/// Ends a chain of stand-ins that goes round in a circle.
const MAX_STEPS: usize = 6;

/// What may be shown in place of a character that has no code and gets no slot.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Policy {
    /// Whatever reads best: letters lose their accents, then Cyrillic and Greek turn into capitals,
    /// then near shapes and stand-ins replace the rarest letters.
    #[default]
    Readable,
    /// The same, but never capitals.
    KeepCase,
    /// No other character: the cell shows the replacement mark.
    Exact,
}

/// What may replace `character`, best first, each with the worst loss on the way to it.
///
/// Each step is what `stand_in` gives for the one before, which is the fonts' word; or else that
/// letter without its last accent, or hiragana as katakana.
pub(crate) fn fallbacks(
    character: char,
    capitals: Capitals,
    stand_in: impl Fn(char) -> Option<(char, Loss)>,
) -> impl Iterator<Item = (char, Loss)> {
    let plainer = |letter| Some((base_letter(letter).or(to_katakana(letter))?, Loss::Accent));
    let mut last = (character, Loss::Accent);
    (0..MAX_STEPS).map_while(move |_| {
        let (next, loss) = stand_in(last.0).or_else(|| plainer(last.0))?;
        last = (capitals.apply(next), loss.max(last.1));
        Some(last)
    })
}
