//! Sheets as source code and as text.

mod art;
mod c;
mod json;
mod python;

use crate::{Bitmap, Size};

/// The bytes that load a glyph: eight for five dots, and for sixteen the left half, then the right.
fn cgram_bytes(dots: &Bitmap) -> Vec<u8> {
    let half = |shift: u16| dots.rows().iter().map(move |row| (row >> shift) as u8);
    match dots.size() {
        Size::Dots5x7 | Size::Dots5x8 => dots.to_5x8().to_vec(),
        Size::Dots8x8 | Size::Dots8x16 => half(0).collect(),
        Size::Dots16x16 => half(8).chain(half(0)).collect(),
    }
}

/// How [`cgram_bytes`] are laid out, for a comment.
fn layout(size: Size) -> &'static str {
    match size {
        Size::Dots5x7 | Size::Dots5x8 => "Eight rows from the top, bit 4 leftmost.",
        Size::Dots8x8 => "Rows from the top, bit 7 leftmost.",
        Size::Dots8x16 | Size::Dots16x16 => {
            "Rows from the top, bit 7 leftmost. Of 16 dots, the left half comes first."
        }
    }
}

fn hex_list(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:#04X}")).collect::<Vec<_>>().join(", ")
}
