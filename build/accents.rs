//! Unicode's canonical compositions for the Latin, Greek and Cyrillic alphabets.

use std::collections::BTreeMap;

use unicode_normalization::{
    UnicodeNormalization,
    char::{compose, decompose_canonical},
};

/// Where composed characters are looked for; the last is the not-equal sign.
const BLOCKS: [(char, char); 5] =
    [('À', 'ɏ'), ('Ά', 'ώ'), ('Ѐ', 'ӿ'), ('\u{1E00}', '\u{1EFF}'), ('≠', '≠')];

/// A gap of this many characters costs no more than starting a new run.
const MAX_GAP: u32 = 2;

/// The tables that `src/text/accents.rs` describes.
pub fn tables() -> String {
    let letters = BLOCKS.into_iter().flat_map(|(first, last)| first..=last);
    let splits: BTreeMap<_, _> = letters.filter_map(|c| Some((c as u32, split(c)?))).collect();
    let mut marks: Vec<u32> = splits.values().map(|&(_, mark)| mark as u32 - 0x300).collect();
    marks.sort_unstable();
    marks.dedup();

    let mut runs: Vec<(u32, u32)> = Vec::new();
    for &letter in splits.keys() {
        match runs.last_mut() {
            Some((first, count)) if letter <= *first + *count + MAX_GAP => {
                *count = letter - *first + 1
            }
            _ => runs.push((letter, 1)),
        }
    }
    let pairs = runs.iter().flat_map(|&(first, count)| first..first + count).map(|letter| {
        splits.get(&letter).map_or("Pair::NONE,".into(), |&(base, mark)| {
            let index = marks.partition_point(|&other| other < mark as u32 - 0x300);
            format!("Pair::new({base:?}, {index}),")
        })
    });
    format!(
        "static MARKS: &[u8] = &{marks:?};\nstatic RUNS: &[(u16, u16)] = &{runs:?};\n\
         static PAIRS: &[Pair] = &[{}];\n",
        pairs.collect::<String>()
    )
}

/// The letter and the last mark that compose to `letter`.
fn split(letter: char) -> Option<(char, char)> {
    let mut parts = Vec::new();
    decompose_canonical(letter, |part| parts.push(part));
    let mark = parts.pop()?;
    let base = parts.into_iter().nfc().collect::<String>().parse().ok()?;
    (compose(base, mark) == Some(letter)).then_some((base, mark))
}
