//! The RA8816: Chinese, mixed-width text and graphics on up to 144 by 64 dots.

mod font;
mod page;

pub use font::{Font, Glyph, GlyphSource, TextSize};
pub use page::{BIG1, BIG2, BIG5, CodePage, GB, Rom, SMALL};
