//! Unicode's canonical compositions for the Latin, Greek and Cyrillic alphabets.

use std::collections::{BTreeMap, BTreeSet};

use unicode_normalization::{
    UnicodeNormalization,
    char::{compose, decompose_canonical},
};

/// Where composed characters are looked for; the last is the not-equal sign.
const BLOCKS: [(char, char); 5] =
    [('À', 'ɏ'), ('Ά', 'ώ'), ('Ѐ', 'ӿ'), ('\u{1E00}', '\u{1EFF}'), ('≠', '≠')];

/// A gap of this many entries costs no more than starting a new run.
const MAX_GAP: u32 = 4;
const MARK_BITS: u32 = 5;
const NO_PARTS: u8 = (1 << MARK_BITS) - 1;

/// The tables that `src/text/accents.rs` describes.
pub fn tables() -> String {
    let letters = BLOCKS.into_iter().flat_map(|(first, last)| first..=last);
    let splits: BTreeMap<_, _> = letters.filter_map(|c| Some((c as u32, split(c)?))).collect();
    let marks = sorted(splits.values().map(|&(_, mark)| (mark as u32 - 0x300) as u8));
    let pages = sorted(splits.values().map(|&(base, _)| (base as u32 >> 8) as u8));
    assert!(marks.len() <= NO_PARTS.into() && pages.len() <= 6, "an entry has too few bits");

    let (mut heads, mut entries) = (String::new(), Vec::new());
    for run in runs(&splits) {
        let (start, mut before) = (entries.len(), 0);
        for letter in (run.first..run.end).step_by(run.step()) {
            let Some(&(base, mark)) = splits.get(&letter) else {
                entries.push(NO_PARTS);
                continue;
            };
            let [low, page, ..] = (base as u32).to_le_bytes();
            let mark = index(&marks, (mark as u32 - 0x300) as u8);
            match (base as u32).wrapping_sub(before) {
                step @ (0 | 1) => entries.push((step as u8) << MARK_BITS | mark),
                _ => entries.extend([(2 + index(&pages, page)) << MARK_BITS | mark, low]),
            }
            before = base as u32;
        }
        heads += &format!(
            "Run {{ head: {}, letters: {}, bytes: {} }},",
            run.first << 1 | u32::from(run.is_cased),
            run.end - run.first,
            entries.len() - start
        );
    }
    format!(
        "static MARKS: &[u8] = &{marks:?};\nstatic PAGES: &[u8] = &{pages:?};\n\
         static RUNS: &[Run] = &[{heads}];\nstatic ENTRIES: &[u8] = &{entries:?};\n"
    )
}

fn sorted(bytes: impl Iterator<Item = u8>) -> Vec<u8> {
    BTreeSet::from_iter(bytes).into_iter().collect()
}

fn index(sorted: &[u8], byte: u8) -> u8 {
    sorted.partition_point(|&other| other < byte) as u8
}

struct Run {
    first: u32,
    end: u32,
    is_cased: bool,
}

impl Run {
    fn step(&self) -> usize {
        1 + usize::from(self.is_cased)
    }
}

fn runs(splits: &BTreeMap<u32, (char, char)>) -> Vec<Run> {
    let mut runs: Vec<Run> = Vec::new();
    for (&letter, &(base, mark)) in splits {
        // The rule by which the runtime gets from a capital's parts to the small letter's.
        let distance = if base < '\u{100}' || ('А'..='Я').contains(&base) { 0x20 } else { 1 };
        let small = char::from_u32(base as u32 + distance).map(|base| (base, mark));
        let is_cased = splits.get(&(letter + 1)).copied() == small;
        let step = 1 + u32::from(is_cased);
        match runs.last_mut() {
            Some(run) if letter < run.end => {}
            Some(run)
                if run.is_cased == is_cased
                    && letter - run.end <= MAX_GAP * step
                    && (letter - run.end).is_multiple_of(step) =>
            {
                run.end = letter + step
            }
            _ => runs.push(Run { first: letter, end: letter + step, is_cased }),
        }
    }
    runs
}

/// The letter and the last mark that compose to `letter`.
fn split(letter: char) -> Option<(char, char)> {
    let mut parts = Vec::new();
    decompose_canonical(letter, |part| parts.push(part));
    let mark = parts.pop()?;
    let base = parts.into_iter().nfc().collect::<String>().parse().ok()?;
    (compose(base, mark) == Some(letter)).then_some((base, mark))
}
