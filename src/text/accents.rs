//! Letters as a base and an accent, in both directions.
//!
//! `RUNS` lists the runs of composed letters, and `ENTRIES` their parts in the same order. The low
//! five bits of an entry index `MARKS`, which has each accent's distance from U+0300; past its end,
//! the letter has no parts. The high three give the base: 0 for that of the entry before, 1 for the
//! letter after that, and otherwise 2 plus an index into `PAGES`, with the low byte following.

include!(concat!(env!("OUT_DIR"), "/accents.rs"));

const MARK_BITS: u32 = 5;
const FIRST_MARK: u32 = 0x300;

/// Neighbouring letters.
struct Run {
    /// The first letter, and in the lowest bit whether capitals and small letters alternate. Each
    /// such pair has one entry.
    head: u16,
    letters: u8,
    bytes: u8,
}

/// `MARKS`, `PAGES`, the bytes of each run, and `ENTRIES`, which the C library reads in the same way.
pub fn accent_tables()
-> (&'static [u8], &'static [u8], impl Iterator<Item = [u8; 4]>, &'static [u8]) {
    let bytes = |run: &Run| [run.head as u8, (run.head >> 8) as u8, run.letters, run.bytes];
    (MARKS, PAGES, RUNS.iter().map(bytes), ENTRIES)
}

/// A letter's base, and in the lowest byte its last accent.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Parts(u32);

impl Parts {
    const NONE: Self = Self(0);

    fn new(base: u32, mark: u8) -> Self {
        Self(base << 8 | u32::from(mark))
    }

    fn base(self) -> u32 {
        self.0 >> 8
    }

    fn mark(self) -> u8 {
        self.0 as u8
    }
}

/// Finds a letter by its code point, or by its parts if that is 0. Returns both, or else zeros.
fn find(letter: u32, parts: Parts) -> (u32, Parts) {
    let mut start = 0;
    for run in RUNS {
        let first = u32::from(run.head >> 1);
        if letter == 0 || letter.wrapping_sub(first) < run.letters.into() {
            let mut reader = Reader { at: start, base: 0, mark: 0 };
            for offset in 0..run.letters.into() {
                let found = reader.next(offset & u32::from(run.head) & 1 != 0);
                if first + offset == letter || found == parts && found != Parts::NONE {
                    return (first + offset, found);
                }
            }
        }
        start += usize::from(run.bytes);
    }
    (0, Parts::NONE)
}

/// A place in `ENTRIES`, and the last entry read.
struct Reader {
    at: usize,
    base: u32,
    mark: usize,
}

impl Reader {
    fn byte(&mut self) -> u32 {
        self.at += 1;
        ENTRIES.get(self.at - 1).map_or(0, |&byte| byte.into())
    }

    /// The parts of the next letter, which may be the small form of the last.
    fn next(&mut self, is_small: bool) -> Parts {
        if !is_small {
            let entry = self.byte();
            let step = entry >> MARK_BITS;
            self.mark = entry as usize % (1 << MARK_BITS);
            self.base = match PAGES.get((step as usize).wrapping_sub(2)) {
                Some(&page) => u32::from(page) << 8 | self.byte(),
                None => self.base + step,
            };
        }
        let base = if is_small { small_letter(self.base) } else { self.base };
        MARKS.get(self.mark).map_or(Parts::NONE, |&mark| Parts::new(base, mark))
    }
}

fn small_letter(capital: u32) -> u32 {
    capital + if capital < 0x100 || capital.wrapping_sub('А' as u32) < 0x20 { 0x20 } else { 1 }
}

fn split(letter: char) -> Parts {
    find(letter as u32, Parts::NONE).1
}

fn join(base: u32, mark: u8) -> u32 {
    find(0, Parts::new(base, mark)).0
}

/// The mask changes no letter of the table, and spares a check for surrogates.
fn letter(code: u32) -> Option<char> {
    char::from_u32(code & 0x7FFF).filter(|_| code != 0)
}

/// The letter without its last accent. A struck-out sign is no accented letter.
pub(crate) fn base_letter(composed: char) -> Option<char> {
    letter(if composed == '≠' { 0 } else { split(composed).base() })
}

/// The one character that Unicode makes of `base` followed by `mark`.
pub(crate) fn compose(base: char, mark: char) -> Option<char> {
    let mut mark = u8::try_from((mark as u32).wrapping_sub(FIRST_MARK)).ok()?;
    let (earlier, mut base) = (split(base), base as u32);
    // Marks in different places may be typed in any order, as in Vietnamese ê plus dot below.
    if earlier != Parts::NONE && place(mark) < place(earlier.mark()) {
        (base, mark) = (join(earlier.base(), mark), earlier.mark());
    }
    letter(join(base, mark))
}

/// Unicode's canonical order of the places where marks sit: attached below, the horn, below, above.
fn place(mark: u8) -> u8 {
    match mark {
        0x27 | 0x28 => 0,
        0x1B => 1,
        0x15.. => 2,
        _ => 3,
    }
}
