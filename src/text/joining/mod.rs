//! Arabic letters take their joined forms. Text arrives a character at a time, so a letter is first
//! written as if it ended its word, and revised when the next one joins it.

mod forms;

pub(crate) use forms::letter_of_own_form;

use super::direction::{Class, is_direction_mark};

const LAM: char = '\u{644}';
const NON_JOINER: char = '\u{200C}';
const JOINER: char = '\u{200D}';

/// The last character that was not a mark.
#[derive(Clone, Copy, Default)]
pub(crate) struct Joiner {
    letter: char,
    /// Whether its cell is joined to the one before.
    is_joined: bool,
    /// Whether it is an alef that shares its cell with a lam.
    follows_lam: bool,
}

/// What a character does to the cells.
pub(crate) struct Change {
    /// The new form of the last letter.
    pub revised: Option<char>,
    /// What to write next, unless the character has become part of the last letter.
    pub next: Option<char>,
}

impl Joiner {
    pub fn take(&mut self, character: char, class: Class) -> Change {
        if let Some(letter) = forms::compose(self.letter, character) {
            self.letter = letter;
        } else if self.letter == LAM && forms::lam_alef(character, false).is_some() {
            (self.letter, self.follows_lam) = (character, true);
        } else if is_transparent(character, class) {
            return Change { revised: None, next: Some(character) };
        } else {
            let is_joined =
                joining(self.letter) == Joining::Both && joining(character) != Joining::None;
            let revised = (is_joined && self.letter != JOINER).then(|| self.form(true));
            *self = Self { letter: character, is_joined, follows_lam: false };
            return Change { revised, next: Some(self.form(false)) };
        }
        Change { revised: Some(self.form(false)), next: None }
    }

    fn form(self, joins_next: bool) -> char {
        let ligature = forms::lam_alef(self.letter, self.is_joined).filter(|_| self.follows_lam);
        ligature.unwrap_or_else(|| forms::form(self.letter, self.is_joined, joins_next))
    }
}

/// Unicode's joining types.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Joining {
    None,
    /// Only to the letter before it, which is on its right.
    Back,
    /// Dual-joining and join-causing.
    Both,
}

/// For the blocks Arabic and Arabic Supplement.
fn joining(character: char) -> Joining {
    match character as u32 {
        0x621 | 0x674 | 0x6D4 => Joining::None,
        0x622..=0x625 | 0x627 | 0x629 | 0x62F..=0x632 | 0x648 | 0x671..=0x677 => Joining::Back,
        0x688..=0x699 | 0x6C0 | 0x6C3..=0x6CB | 0x6CD | 0x6CF | 0x6D2..=0x6D5 => Joining::Back,
        0x6EE | 0x6EF | 0x759..=0x75B | 0x76B | 0x76C | 0x771 | 0x773 | 0x774 => Joining::Back,
        0x778 | 0x779 => Joining::Back,
        0x620..=0x64A | 0x66E | 0x66F | 0x678..=0x6D1 | 0x6FA..=0x6FC | 0x6FF => Joining::Both,
        0x750..=0x77F => Joining::Both,
        _ if character == JOINER => Joining::Both,
        _ => Joining::None,
    }
}

/// Whether letters join across a character.
fn is_transparent(character: char, class: Class) -> bool {
    match character {
        NON_JOINER | JOINER | '\0'..='\u{9F}' => false,
        _ => class.is_transparent() || is_direction_mark(character),
    }
}
