//! Bare dot art: blocks of rows, below each other or side by side.

use super::Drawing;
use crate::{
    Error, Sheet, Source,
    syntax::{self, Line},
};

const LIT: &str = "#Xx*@1█■";
const UNLIT: &str = ".-_0·░□";
/// A row of 256 glyphs at their widest, with a space after each dot.
const MAX_LINE_BYTES: usize = 256 * 16 * 4;

pub(super) fn is_row(line: &str) -> bool {
    !line.is_empty() && line.chars().all(|dot| is_dot(dot) || dot.is_whitespace())
}

/// Whether a character draws a lit dot, if it draws one at all.
pub(super) fn dot(character: char) -> Option<bool> {
    LIT.contains(character).then_some(true).or(UNLIT.contains(character).then_some(false))
}

fn is_dot(character: char) -> bool {
    dot(character).is_some()
}

pub(super) fn parse(source: &Source) -> Result<Vec<Drawing>, Error> {
    let mut drawings = Vec::new();
    let mut lines = syntax::all_lines(source).peekable();
    while let Some(first) = lines.next() {
        let mut rows = vec![words(&first)?];
        while let Some(line) = lines.next_if(|line| line.number() == first.number() + rows.len()) {
            let row = words(&line)?;
            if !row.iter().map(Vec::len).eq(rows[0].iter().map(Vec::len)) {
                return Err(line.error(
                    "this row is not as wide as the one above; draw every dot, with . where unlit",
                ));
            }
            if rows.len() == Drawing::MAX_SIDE {
                return Err(
                    first.error("this glyph is too tall; leave a blank line between glyphs")
                );
            }
            rows.push(row);
        }
        for (at, word) in rows[0].iter().enumerate() {
            drawings.push(Drawing::from_fn(word.len(), rows.len(), |x, y| rows[y][at][x]));
        }
        if drawings.len() > Sheet::MAX_GLYPHS {
            let most = Sheet::MAX_GLYPHS;
            return Err(first.error(format!("a file holds at most {most} glyphs; split it")));
        }
    }
    Ok(drawings)
}

/// The dots of each glyph on a line.
fn words(line: &Line) -> Result<Vec<Vec<bool>>, Error> {
    let too_wide =
        || line.error("this row is too wide; leave a space between glyphs, 256 to a line");
    if line.text.len() > MAX_LINE_BYTES {
        return Err(too_wide());
    }
    if let Some(other) = line.text.chars().find(|&dot| !is_dot(dot) && !dot.is_whitespace()) {
        let other = syntax::describe(other);
        return Err(
            line.error(format!("{other} is no dot; draw # and ., and start comments with //"))
        );
    }
    let dots = |word: &str| word.chars().map(|dot| LIT.contains(dot)).collect();
    let mut words: Vec<Vec<bool>> = line.text.split_whitespace().map(dots).collect();
    // Some type a space after each dot, to make the picture square.
    if words.iter().all(|word| word.len() == 1) {
        words = vec![words.concat()];
    }
    if words.iter().any(|word| word.len() > Drawing::MAX_SIDE) {
        Err(too_wide())
    } else {
        Ok(words)
    }
}
