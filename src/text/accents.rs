//! Letters as a base and an accent, in both directions.
//!
//! `RUNS` lists the runs of composed letters, `PAIRS` their parts in the same order, and `MARKS`
//! each accent's distance from U+0300.

include!(concat!(env!("OUT_DIR"), "/accents.rs"));

const MARK_BITS: u32 = 5;
/// Bases in Latin Extended Additional are stored from here, to fit in eleven bits.
const FOLDED_BLOCK: u32 = 0x500;
const FOLD: u32 = 0x1E00 - FOLDED_BLOCK;

/// Neighbouring letters.
struct Run {
    first: u16,
    count: u8,
    /// Whether capitals and small letters alternate, and share a `Pair`.
    is_cased: bool,
}

/// A base letter and an index into `MARKS`; 0 for a letter that has no parts.
struct Pair(u16);

impl Pair {
    const NONE: Self = Self(0);

    const fn new(base: char, mark_index: u16) -> Self {
        let base = base as u32;
        let stored = if base >= FOLDED_BLOCK + FOLD { base - FOLD } else { base };
        Self((stored << MARK_BITS) as u16 | mark_index)
    }
}

/// The code points of a letter's base and last accent.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Parts {
    base: u32,
    mark: u32,
}

impl Parts {
    const NONE: Self = Self { base: 0, mark: 0 };
}

impl Run {
    /// The parts of the letter at `offset`, in a run whose pairs begin at `start`.
    fn parts(&self, start: usize, offset: usize) -> Parts {
        let pair = PAIRS
            .get(start + (offset >> usize::from(self.is_cased)))
            .map_or(0, |pair| u32::from(pair.0));
        let mark = MARKS.get(pair as usize % (1 << MARK_BITS)).filter(|_| pair != 0);
        let Some(&mark) = mark else { return Parts::NONE };
        let mut base = pair >> MARK_BITS;
        if offset & usize::from(self.is_cased) != 0 {
            base += if base < 0x100 || base.wrapping_sub('А' as u32) < 0x20 { 0x20 } else { 1 };
        }
        Parts {
            base: if base >= FOLDED_BLOCK { base + FOLD } else { base },
            mark: 0x300 + u32::from(mark),
        }
    }

    fn pairs(&self) -> usize {
        usize::from(self.count) >> usize::from(self.is_cased)
    }
}

fn split(letter: char) -> Parts {
    let mut start = 0;
    for run in RUNS {
        let offset = (letter as usize).wrapping_sub(run.first.into());
        if offset < run.count.into() {
            return run.parts(start, offset);
        }
        start += run.pairs();
    }
    Parts::NONE
}

/// The code point of the letter with these parts, or 0.
fn join(base: u32, mark: u32) -> u32 {
    let mut start = 0;
    for run in RUNS {
        for offset in 0..run.count.into() {
            if run.parts(start, offset) == (Parts { base, mark }) {
                return u32::from(run.first) + offset as u32;
            }
        }
        start += run.pairs();
    }
    0
}

fn letter(code: u32) -> Option<char> {
    char::from_u32(code).filter(|_| code != 0)
}

/// The letter without its last accent. A struck-out sign is no accented letter.
pub(crate) fn base_letter(composed: char) -> Option<char> {
    letter(if composed == '≠' { 0 } else { split(composed).base })
}

/// The one character that Unicode makes of `base` followed by `mark`.
pub(crate) fn compose(base: char, mark: char) -> Option<char> {
    let (earlier, mark) = (split(base), mark as u32);
    // Marks in different places may be typed in any order, as in Vietnamese ê plus dot below.
    letter(match place(mark) < place(earlier.mark) && earlier != Parts::NONE {
        true => join(join(earlier.base, mark), earlier.mark),
        false => join(base as u32, mark),
    })
}

/// Unicode's canonical order of the places where marks sit: attached below, the horn, below, above.
fn place(mark: u32) -> u8 {
    match mark {
        0x327 | 0x328 => 0,
        0x31B => 1,
        0x315.. => 2,
        _ => 3,
    }
}
