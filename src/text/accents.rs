//! Letters as a base and an accent, in both directions.
//!
//! `RUNS` holds the first letter and the length of each run of composed letters, `PAIRS` their
//! parts in the same order, and `MARKS` each accent's distance from U+0300.

include!(concat!(env!("OUT_DIR"), "/accents.rs"));

const MARK_BITS: u32 = 5;
/// Bases in Latin Extended Additional are stored from here, to fit in eleven bits.
const FOLDED_BLOCK: u32 = 0x500;
const FOLD: u32 = 0x1E00 - FOLDED_BLOCK;

/// A base letter and an index into `MARKS`.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Pair(u16);

impl Pair {
    const NONE: Self = Self(0);

    const fn new(base: char, mark_index: u16) -> Self {
        let base = base as u32;
        let stored = if base >= FOLDED_BLOCK + FOLD { base - FOLD } else { base };
        Self((stored << MARK_BITS) as u16 | mark_index)
    }

    fn parts(self) -> Option<(char, char)> {
        let stored = u32::from(self.0 >> MARK_BITS);
        let base = if stored >= FOLDED_BLOCK { stored + FOLD } else { stored };
        let mark = MARKS.get(usize::from(self.0) % (1 << MARK_BITS))?;
        Some((char::from_u32(base)?, char::from_u32(0x300 + u32::from(*mark))?))
            .filter(|_| self != Self::NONE)
    }
}

#[inline(never)]
fn split(letter: char) -> Option<(char, char)> {
    let mut start = 0;
    for &(first, count) in RUNS {
        let offset = (letter as usize).checked_sub(first.into())?;
        if offset < count.into() {
            return PAIRS.get(start + offset)?.parts();
        }
        start += usize::from(count);
    }
    None
}

#[inline(never)]
fn join(base: char, mark: char) -> Option<char> {
    let mut pairs = PAIRS.iter();
    for &(first, count) in RUNS {
        for letter in first..first + count {
            if pairs.next()?.parts() == Some((base, mark)) {
                return char::from_u32(letter.into());
            }
        }
    }
    None
}

/// The letter without its last accent. A struck-out sign is no accented letter.
pub(crate) fn base_letter(letter: char) -> Option<char> {
    split(letter).map(|(base, _)| base).filter(|_| letter != '≠')
}

pub(super) fn compose(base: char, mark: char) -> Option<char> {
    join(base, mark).or_else(|| {
        // Marks in different places may be typed in any order, as in Vietnamese ê plus dot below.
        let (bare, earlier) = split(base).filter(|&(_, earlier)| place(mark) < place(earlier))?;
        join(join(bare, mark)?, earlier)
    })
}

/// Unicode's canonical order of the places where marks sit.
fn place(mark: char) -> u8 {
    match mark {
        '\u{327}' | '\u{328}' => 0,
        '\u{31B}' => 1,
        '\u{315}'.. => 2,
        _ => 3,
    }
}
