//! N1, N2, I1 and I2: the level of each character of a paragraph.

use super::{Class, Direction, Kind, LOOKAHEAD, Way, pairs::Pairs};

/// How many times a character's run is reversed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Level {
    /// Left to right, in a paragraph that runs so.
    Plain,
    RightToLeft,
    /// Left to right, inside right-to-left text.
    Nested,
}

impl Level {
    pub fn of_paragraph(direction: Direction) -> Self {
        if direction == Direction::RightToLeft { Self::RightToLeft } else { Self::Plain }
    }
}

/// Takes the characters of a paragraph in logical order.
#[derive(Clone, Copy)]
pub(crate) struct Levels {
    pairs: Pairs,
    paragraph: Level,
    last: Level,
    /// What reading ahead found for the current run of neutrals, and for that of spaces.
    neutrals: Option<Way>,
    spaces_end_in_tab: Option<bool>,
}

impl Levels {
    pub fn new(direction: Direction) -> Self {
        let paragraph = Level::of_paragraph(direction);
        let pairs = Pairs::new(if paragraph == Level::Plain { Way::Left } else { Way::Right });
        Self { pairs, paragraph, last: paragraph, neutrals: None, spaces_end_in_tab: None }
    }

    /// The level of the next character. `ahead` is the rest of the paragraph.
    pub fn next(&mut self, class: Class, ahead: impl Iterator<Item = Class> + Clone) -> Level {
        if class.is_transparent() {
            return self.last;
        }
        let ahead = ahead.filter(|class| !class.is_transparent()).take(LOOKAHEAD);
        let kind = self.pairs.next(class, ahead.clone());
        self.neutrals = match kind {
            Kind::Neutral => self.neutrals.or_else(|| Some(self.way_of_neutrals(ahead.clone()))),
            _ => None,
        };
        let ends_in_tab = || { ahead }.find(|&next| next != Class::Space) == Some(Class::Tab);
        self.spaces_end_in_tab =
            (class == Class::Space).then(|| self.spaces_end_in_tab.unwrap_or_else(ends_in_tab));
        self.last = match self.neutrals.map_or(kind, Kind::Letter) {
            // L1: a tab parts columns, which follow the paragraph.
            _ if class == Class::Tab || self.spaces_end_in_tab == Some(true) => self.paragraph,
            Kind::Letter(Way::Right) => Level::RightToLeft,
            Kind::Letter(Way::Left) if self.paragraph == Level::Plain => Level::Plain,
            _ => Level::Nested,
        };
        self.last
    }

    /// Neutrals go the way of the text on both sides of them, or else that of the paragraph.
    fn way_of_neutrals(&self, mut ahead: impl Iterator<Item = Class> + Clone) -> Way {
        let (mut pairs, Pairs { before, paragraph, .. }) = (self.pairs, self.pairs);
        while before != paragraph
            && let Some(class) = ahead.next()
        {
            if let Some(after) = pairs.next(class, ahead.clone()).pull() {
                return after;
            }
        }
        paragraph
    }
}
