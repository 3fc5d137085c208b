//! How each character is spelt in ASCII, and whether it belongs in a word.
//!
//! `BLOCKS` gives each 64 characters the number of a block of `ENTRIES`, and an entry says where in
//! `POOL` a spelling starts. Both are of little-endian pairs of bytes. A spelling ends in 1 for a
//! letter or mark, and otherwise in 0.

static BLOCKS: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/spelling-blocks.bin"));
static ENTRIES: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/spelling-entries.bin"));
static POOL: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/spelling-pool.bin"));
const BLOCK: usize = 64;

pub(super) fn spelling(character: char) -> &'static [u8] {
    look_up(character).map_or(&[], |(spelling, _)| spelling)
}

pub(super) fn is_in_words(character: char) -> bool {
    look_up(character).is_some_and(|(_, end)| end == 1)
}

fn look_up(character: char) -> Option<(&'static [u8], u8)> {
    let pair = |table: &[u8], index: usize| {
        Some(usize::from(u16::from_le_bytes(*table.as_chunks().0.get(index)?)))
    };
    let code = usize::try_from(u32::from(character)).ok()?;
    let start = pair(ENTRIES, pair(BLOCKS, code / BLOCK)? * BLOCK + code % BLOCK)?;
    let rest = POOL.get(start..)?;
    let (length, &end) = rest.iter().enumerate().find(|&(_, &byte)| byte <= 1)?;
    Some((rest.get(..length)?, end))
}
