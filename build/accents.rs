//! Unicode's canonical compositions for the Latin, Greek and Cyrillic alphabets.

use std::collections::BTreeMap;

use unicode_normalization::{
    UnicodeNormalization,
    char::{compose, decompose_canonical},
};

/// Where composed characters are looked for; the last is the not-equal sign.
const BLOCKS: [(char, char); 5] =
    [('À', 'ɏ'), ('Ά', 'ώ'), ('Ѐ', 'ӿ'), ('\u{1E00}', '\u{1EFF}'), ('≠', '≠')];

/// A gap of this many entries costs no more than starting a new run.
const MAX_GAP: u32 = 2;

/// The tables that `src/text/accents.rs` describes.
pub fn tables() -> String {
    let letters = BLOCKS.into_iter().flat_map(|(first, last)| first..=last);
    let splits: BTreeMap<_, _> = letters.filter_map(|c| Some((c as u32, split(c)?))).collect();
    let mut marks: Vec<u32> = splits.values().map(|&(_, mark)| mark as u32 - 0x300).collect();
    marks.sort_unstable();
    marks.dedup();

    let runs = runs(&splits);
    let letters = runs.iter().flat_map(|run| (run.first..run.end).step_by(run.step()));
    let pairs = letters.map(|letter| {
        splits.get(&letter).map_or("Pair::NONE,".into(), |&(base, mark)| {
            let index = marks.partition_point(|&other| other < mark as u32 - 0x300);
            format!("Pair::new({base:?}, {index}),")
        })
    });
    let runs = runs.iter().map(|Run { first, end, is_cased }| {
        format!("Run {{ first: {first}, count: {}, is_cased: {is_cased} }},", end - first)
    });
    format!(
        "static MARKS: &[u8] = &{marks:?};\nstatic RUNS: &[Run] = &[{}];\nstatic PAIRS: &[Pair] = &[{}];\n",
        runs.collect::<String>(),
        pairs.collect::<String>()
    )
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
