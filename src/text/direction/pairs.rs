//! BD16 and N0: both brackets of a pair go the same way.

use super::{Class, Kind, Way, numbers::Numbers};

/// How many brackets may be open. Deeper ones count as plain punctuation.
const MAX_DEPTH: usize = 16;

#[derive(Clone, Copy)]
pub(super) struct Pairs {
    numbers: Numbers,
    pub paragraph: Way,
    /// The way of the last character that was not neutral.
    pub before: Way,
    /// The open brackets, outermost first: which each is, and what its pair counts as.
    open: [(u8, Kind); MAX_DEPTH],
    depth: usize,
}

impl Pairs {
    pub fn new(paragraph: Way) -> Self {
        let (numbers, open) = (Numbers::new(paragraph), [(0, Kind::Neutral); MAX_DEPTH]);
        Self { numbers, paragraph, before: paragraph, open, depth: 0 }
    }

    /// The kind of the next character, which `ahead` follows.
    pub fn next(&mut self, class: Class, ahead: impl Iterator<Item = Class> + Clone) -> Kind {
        let mut kind = self.numbers.next(class, ahead.clone());
        let outside = self.depth;
        self.nest(class);
        if self.depth > outside {
            kind = self.kind_of_pair(ahead);
            if let Some(bracket) = self.open.get_mut(outside) {
                bracket.1 = kind;
            }
        } else if self.depth < outside {
            kind = self.open.get(self.depth).map_or(kind, |bracket| bracket.1);
        }
        self.before = kind.pull().unwrap_or(self.before);
        kind
    }

    /// A bracket that closes also ends those that were left open inside it.
    fn nest(&mut self, class: Class) {
        match (class, self.open.get_mut(self.depth)) {
            (Class::Open(which), Some(free)) => {
                free.0 = which;
                self.depth += 1;
            }
            (Class::Close(which), _) => {
                let mut open = self.open.iter().take(self.depth);
                self.depth = open.rposition(|bracket| bracket.0 == which).unwrap_or(self.depth);
            }
            _ => {}
        }
    }

    /// Reads on to the partner of the bracket that has just opened.
    fn kind_of_pair(mut self, mut ahead: impl Iterator<Item = Class> + Clone) -> Kind {
        let (inside, mut kind) = (self.depth, Kind::Neutral);
        while let Some(class) = ahead.next() {
            match self.numbers.next(class, ahead.clone()).pull() {
                Some(way) if way == self.paragraph => kind = Kind::Letter(way),
                // Text that runs against the paragraph turns the pair only after more of its kind.
                Some(_) if kind == Kind::Neutral => kind = Kind::Letter(self.before),
                _ => {}
            }
            self.nest(class);
            if self.depth < inside {
                return if self.depth + 1 == inside { kind } else { Kind::Neutral };
            }
        }
        Kind::Neutral
    }
}
