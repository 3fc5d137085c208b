//! W2 to W7: which separators and units belong to a number, and which way a number counts.

use super::{Class, Kind, Way};

#[derive(Clone, Copy)]
pub(super) struct Numbers {
    /// The class of the last letter.
    letter: Class,
    previous: Class,
    /// Whether the last unit touched a number.
    is_unit_of_number: bool,
}

impl Numbers {
    pub fn new(paragraph: Way) -> Self {
        let letter = if paragraph == Way::Left { Class::Left } else { Class::Right };
        Self { letter, previous: letter, is_unit_of_number: false }
    }

    /// The kind of the next character, which `ahead` follows.
    pub fn next(&mut self, class: Class, ahead: impl Iterator<Item = Class>) -> Kind {
        use Class::*;
        let is_arabic = self.letter == Arabic;
        let in_context = |class| if class == Digit && is_arabic { ArabicDigit } else { class };
        let (class, mut ahead) = (in_context(class), ahead.map(in_context));
        let previous = core::mem::replace(&mut self.previous, class);
        if class == Unit && previous != Unit {
            self.is_unit_of_number =
                previous == Digit || ahead.find(|&next| next != Unit) == Some(Digit);
        }
        let counts_as = match (previous, class) {
            (Digit, Sign | Separator) | (ArabicDigit, Separator)
                if ahead.next() == Some(previous) =>
            {
                previous
            }
            (_, Unit) if self.is_unit_of_number => Digit,
            _ => class,
        };
        match counts_as {
            Left | Right | Arabic => {
                self.letter = class;
                Kind::Letter(if class == Left { Way::Left } else { Way::Right })
            }
            Digit if self.letter == Left => Kind::Letter(Way::Left),
            Digit | ArabicDigit => Kind::Number,
            _ => Kind::Neutral,
        }
    }
}
