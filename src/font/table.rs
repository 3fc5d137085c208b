use super::Glyph;

const INDEX_BITS: u32 = 11;

/// Glyphs by character.
#[derive(Debug)]
pub(crate) enum Table {
    /// As users write them.
    Listed(&'static [(char, Glyph)]),
    /// The built-in form: five bytes a glyph, and four for each run of neighbouring characters.
    Packed(&'static [Run], &'static [Glyph]),
}

/// The first character of a run and the index of its glyph. It ends where the next run's glyphs begin.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Run(u32);

impl Run {
    pub const fn new(first: char, index: u16) -> Self {
        Self((first as u32) << INDEX_BITS | index as u32)
    }

    fn first(self) -> u32 {
        self.0 >> INDEX_BITS
    }

    fn index(self) -> usize {
        (self.0 & ((1 << INDEX_BITS) - 1)) as usize
    }
}

impl Table {
    pub fn get(&self, character: char) -> Option<&'static Glyph> {
        match *self {
            Self::Listed(glyphs) => {
                glyphs.iter().find(|entry| entry.0 == character).map(|entry| &entry.1)
            }
            Self::Packed(..) => self.get_packed(character),
        }
    }

    pub fn get_packed(&self, character: char) -> Option<&'static Glyph> {
        let Self::Packed(runs, glyphs) = *self else { return None };
        let mut index = usize::MAX;
        for run in runs {
            match (character as u32).checked_sub(run.first()) {
                Some(offset) => index = run.index() + offset as usize,
                None if index < run.index() => break,
                None => return None,
            }
        }
        glyphs.get(index)
    }

    pub fn characters(&self) -> impl Iterator<Item = char> {
        (0..).map_while(|index| self.character_at(index))
    }

    fn character_at(&self, index: usize) -> Option<char> {
        match *self {
            Self::Listed(glyphs) => glyphs.get(index).map(|entry| entry.0),
            Self::Packed(runs, glyphs) => {
                let run = runs.iter().rfind(|run| run.index() <= index && index < glyphs.len())?;
                char::from_u32(run.first() + (index - run.index()) as u32)
            }
        }
    }
}
