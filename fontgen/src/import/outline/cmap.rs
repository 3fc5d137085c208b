//! fontdue visits every code that a font's character map spans, which takes minutes when damage
//! has made a range billions long.

use ttf_parser::{RawFace, Tag};

/// All of Unicode, for each of the few maps that a font has.
const MAX_CODES: u64 = 4 * 0x11_0000;
/// The formats that are lists of 32-bit ranges.
const RANGE_FORMATS: [u16; 2] = [12, 13];

/// Whether the ranges lie inside the file and are no longer than Unicode.
pub(super) fn is_bounded(font: &[u8]) -> bool {
    let cmap = RawFace::parse(font, 0).ok().and_then(|face| face.table(Tag::from_bytes(b"cmap")));
    cmap.is_none_or(|cmap| within_limit(cmap).is_some())
}

fn within_limit(cmap: &[u8]) -> Option<()> {
    let short = |at: usize| Some(u16::from_be_bytes(*cmap.get(at..)?.first_chunk()?));
    let long = |at: usize| Some(u32::from_be_bytes(*cmap.get(at..)?.first_chunk()?));
    let mut codes_left = MAX_CODES;
    for record in 0..usize::from(short(2)?) {
        let map = long(8 + record * 8)? as usize;
        if RANGE_FORMATS.contains(&short(map)?) {
            for range in (0..long(map + 12)? as usize).map(|index| map + 16 + index * 12) {
                let length = long(range + 4)?.checked_sub(long(range)?)?;
                codes_left = codes_left.checked_sub(u64::from(length) + 1)?;
            }
        }
    }
    Some(())
}
