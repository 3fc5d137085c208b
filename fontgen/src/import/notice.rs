use std::{collections::HashMap, fmt};

use super::Placed;
use crate::{Bitmap, syntax::describe};

/// Something about one glyph that its user should know.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Notice {
    /// The font lacks the character, so the sheet does too.
    Absent(char),
    /// Some dots lay outside the cell and were lost.
    Cropped(char),
    /// The picture or the pixel font was larger than the cell and was scaled down.
    Shrunk(char),
    /// No dot is lit, and the character is no space.
    Blank(char),
    /// The first character has the dots of the second, which came earlier.
    Same(char, char),
    /// It was moved up or down, off the baseline, to keep dots that lay outside the cell.
    Moved(char),
}

impl Notice {
    /// The character that it is about.
    pub fn character(self) -> char {
        let (Self::Absent(character)
        | Self::Cropped(character)
        | Self::Shrunk(character)
        | Self::Moved(character)
        | Self::Blank(character)
        | Self::Same(character, _)) = self;
        character
    }
}

impl fmt::Display for Notice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} ", describe(self.character()))?;
        match *self {
            Self::Absent(_) => f.write_str("is absent from the font"),
            Self::Cropped(_) => f.write_str("is cropped: it is larger than the cell"),
            Self::Shrunk(_) => f.write_str("is scaled down to fit the cell"),
            Self::Moved(_) => f.write_str("is moved off the baseline to fit the cell"),
            Self::Blank(_) => f.write_str("is blank"),
            Self::Same(_, other) => write!(f, "has the same dots as {}", describe(other)),
        }
    }
}

#[derive(Default)]
pub(super) struct Notices {
    list: Vec<Notice>,
    first_with: HashMap<Bitmap, char>,
}

impl Notices {
    pub fn note(&mut self, character: char, placed: Option<&Placed>) {
        let Some(placed) = placed else { return self.list.push(Notice::Absent(character)) };
        self.list.extend(placed.is_cropped.then_some(Notice::Cropped(character)));
        self.list.extend(placed.is_shrunk.then_some(Notice::Shrunk(character)));
        self.list.extend(placed.is_moved.then_some(Notice::Moved(character)));
        if placed.dots.is_blank() {
            return self
                .list
                .extend((!character.is_whitespace()).then_some(Notice::Blank(character)));
        }
        let first = *self.first_with.entry(placed.dots).or_insert(character);
        self.list.extend((first != character).then_some(Notice::Same(character, first)));
    }

    pub fn into_list(self) -> Vec<Notice> {
        self.list
    }
}
