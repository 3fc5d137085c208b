//! What the ROM offers a letter that gets no glyph, beside the fallback chain: a code that is only
//! inferred, or a likeness.

use super::{
    Shape,
    choice::{Choice, Chooser, Offers},
    pairs,
    tally::Price,
};
use crate::{
    character::setup::Setup,
    font::Loss,
    screen::Cell,
    text::{Capitals, LIKENESSES, Likeness, Policy},
};

impl Offers {
    /// `None` if the ROM has no inferred code, and the fonts no letter that has a likeness.
    pub const fn of(setup: &Setup) -> Option<&'static Self> {
        let (mut is_needed, mut fonts) = (setup.charset.has_inferred_codes(), setup.fonts);
        while let [font, other_fonts @ ..] = fonts {
            let mut likenesses = LIKENESSES;
            while let [likeness, others @ ..] = likenesses {
                is_needed |= font.has(likeness.letter);
                likenesses = others;
            }
            fonts = other_fonts;
        }
        if is_needed {
            Some(&Self { improve, widen: pairs::widen, source: pairs::source })
        } else {
            None
        }
    }
}

/// Goes down the chain as far as the choice went. A guess beats any later step, and a likeness beats
/// a stand-in.
fn improve(chooser: &Chooser<'_>, drawn: Cell, choice: &mut Choice) {
    let (Some(drawn), Some(chosen)) = (drawn.character(), choice.replacement) else { return };
    let (repertoire, is_pinned) = (chooser.repertoire, choice.price == Price::Pinned);
    let capitals = if is_pinned { Capitals::NONE } else { chooser.capitals };
    let (mut letter, mut loss) = (capitals.apply(drawn), Loss::Accent);
    let mut chain = repertoire.fallbacks(letter, capitals);
    while letter != chosen {
        let may_replace = repertoire.setup.policy != Policy::Exact;
        let next = chain.next().filter(|_| may_replace);
        let is_last_hope = may_replace && next.is_none_or(|(_, loss)| loss == Loss::StandIn);
        let guess = repertoire.guess(letter).map(|code| (code, letter, Price::Likeness));
        let offer = guess.or_else(|| likeness(chooser, drawn, letter).filter(|_| is_last_hope));
        if let Some((code, shown, price)) = offer {
            let price = if is_pinned { Price::Pinned } else { price.max(loss.into()) };
            *choice = Choice { shape: Shape::Rom(code), replacement: Some(shown), price };
            return;
        }
        let Some(next) = next else { return };
        (letter, loss) = next;
    }
}

/// The code, character and price of a letter's likeness, or of its left half.
fn likeness(chooser: &Chooser<'_>, drawn: char, letter: char) -> Option<(u8, char, Price)> {
    let (Chooser { repertoire, surface, cells, .. }, likeness) = (chooser, Likeness::of(letter)?);
    let code = repertoire.rom_code(likeness.first)?;
    let Some(second) = likeness.second else {
        return Some((code, likeness.first, Price::Likeness));
    };
    // Only a letter as it was drawn is widened, and none while a cursor points at a cell.
    let fits = Likeness::of(drawn).is_some()
        && surface.cursor.is_none()
        && repertoire.rom_code(second).is_some()
        && pairs::have_room(cells, surface.columns, drawn);
    fits.then_some((code, likeness.first, Price::Pair))
}
