use super::Glyph;

const INDEX_BITS: u32 = 11;

/// Glyphs by character.
#[derive(Clone, Copy, Debug)]
pub(super) enum Table {
    /// As users write them.
    Listed(&'static [(char, Glyph)]),
    /// The built-in form: five bytes a glyph, and four for each run of neighbouring characters.
    Packed(&'static [Run], &'static [Glyph]),
}

/// The first character of a run and the index of its glyph. It ends where the next run's glyphs begin.
#[derive(Clone, Copy, Debug)]
pub(super) struct Run(u32);

impl Run {
    pub const fn new(first: char, index: u16) -> Self {
        Self((first as u32) << INDEX_BITS | index as u32)
    }

    const fn first(self) -> u32 {
        self.0 >> INDEX_BITS
    }

    const fn index(self) -> usize {
        (self.0 & ((1 << INDEX_BITS) - 1)) as usize
    }
}

impl Table {
    pub fn get(&self, character: char) -> Option<Glyph> {
        match *self {
            Self::Listed(glyphs) => {
                glyphs.iter().find(|entry| entry.0 == character).map(|entry| entry.1)
            }
            Self::Packed(runs, glyphs) => {
                let next = runs.partition_point(|run| run.first() <= character.into());
                let run = runs.get(next.checked_sub(1)?)?;
                let index = run.index() + (u32::from(character) - run.first()) as usize;
                let is_in_run = runs.get(next).is_none_or(|next| index < next.index());
                glyphs.get(index).copied().filter(|_| is_in_run)
            }
        }
    }

    pub const fn has(mut self, character: char) -> bool {
        loop {
            self = match self {
                Self::Listed([(listed, _), ..]) if *listed == character => return true,
                Self::Listed([_, others @ ..]) => Self::Listed(others),
                Self::Packed([run, later @ ..], glyphs) => {
                    let end = if let [next, ..] = later { next.index() } else { glyphs.len() };
                    let offset = (character as u32).wrapping_sub(run.first()) as usize;
                    if offset < end.saturating_sub(run.index()) {
                        return true;
                    }
                    Self::Packed(later, glyphs)
                }
                _ => return false,
            };
        }
    }

    pub fn characters(self) -> impl Iterator<Item = char> {
        (0..).map_while(move |index| match self {
            Self::Listed(glyphs) => glyphs.get(index).map(|entry| entry.0),
            Self::Packed(runs, glyphs) => {
                let run = runs.iter().rfind(|run| run.index() <= index && index < glyphs.len())?;
                char::from_u32(run.first() + (index - run.index()) as u32)
            }
        })
    }
}
