//! The glyph sheet format.

use super::{Loss, Sheet};
use crate::{
    Bitmap, Error, Size, Source,
    syntax::{self, Line, excerpt},
};

const MAX_GLYPHS_PER_LINE: usize = 256;

pub(super) fn sheet(source: &Source) -> Result<Sheet, Error> {
    let mut sheet = Sheet::new(Size::Dots5x8);
    let mut lines = syntax::lines(source, "lcdtext-glyphs", "glyph sheet")?;
    while let Some(line) = lines.next() {
        let at_line = |error: Error| line.error(error.to_string());
        let drawn_twice = |character| {
            line.error(format!("{} is drawn twice; remove one", syntax::describe(character)))
        };
        let (keyword, rest) = line.keyword();
        match keyword.as_str() {
            "size" if sheet.glyphs.is_empty() => sheet.size = rest.parse().map_err(at_line)?,
            "size" => {
                return Err(line.error("the size comes too late; put it above the first glyph"));
            }
            "glyph" => {
                for (character, dots) in block(&line, rest, sheet.size, &mut lines)? {
                    if sheet.glyphs.contains_key(&character) {
                        return Err(drawn_twice(character));
                    }
                    sheet.insert(character, dots).map_err(at_line)?;
                }
            }
            "short" if sheet.size != Size::Dots5x8 => {
                return Err(line.error("short forms are 5x7, in a 5x8 sheet; remove this one"));
            }
            "short" => {
                for (character, dots) in block(&line, rest, Size::Dots5x7, &mut lines)? {
                    if sheet.short_forms.contains_key(&character) {
                        return Err(drawn_twice(character));
                    }
                    sheet.insert_short_form(character, dots).map_err(at_line)?;
                }
            }
            "name" => {
                let (character, name) = rest.split_once(char::is_whitespace).unwrap_or((rest, ""));
                sheet.insert_name(line.character(character)?, name.trim()).map_err(at_line)?;
            }
            word if word.starts_with(['.', '#']) => {
                return Err(
                    line.error("this dot row is one too many; remove it, or check the size")
                );
            }
            word => {
                let loss = Loss::from_keyword(word).ok_or_else(|| {
                    line.error(format!(
                        "unknown word \"{}\"; use size, glyph, short, name, accent, near or stand-in",
                        excerpt(word)
                    ))
                })?;
                stand_in(&mut sheet, &line, rest, loss)?;
            }
        }
    }
    Ok(sheet)
}

fn characters(line: &Line, words: &str) -> Result<Vec<char>, Error> {
    let count = words.split_whitespace().count();
    if !(1..=MAX_GLYPHS_PER_LINE).contains(&count) {
        return Err(line.error(format!(
            "this line names {count} characters; name 1 to {MAX_GLYPHS_PER_LINE}"
        )));
    }
    words.split_whitespace().map(|word| line.character(word)).collect()
}

fn stand_in(sheet: &mut Sheet, line: &Line, words: &str, loss: Loss) -> Result<(), Error> {
    let [character, replacement] = characters(line, words)?[..] else {
        return Err(line.error("these are not two characters; name one, then its replacement"));
    };
    sheet.insert_stand_in(character, replacement, loss).map_err(|e| line.error(e.to_string()))
}

fn is_heading(line: &Line) -> bool {
    let (word, _) = line.keyword();
    ["size", "glyph", "short", "name"].contains(&word.as_str())
        || Loss::from_keyword(&word).is_some()
}

/// Reads the glyphs that stand side by side under `heading`.
fn block<'a>(
    heading: &Line,
    words: &str,
    size: Size,
    lines: &mut impl Iterator<Item = Line<'a>>,
) -> Result<Vec<(char, Bitmap)>, Error> {
    let characters = characters(heading, words)?;
    let (count, height) = (characters.len(), size.height());
    let mut sizes = vec![size; count];
    let mut rows: Vec<Vec<&str>> = Vec::new();
    for y in 0..height {
        let Some(line) = lines.next().filter(|line| !is_heading(line)) else {
            return Err(heading.error(format!("only {y} dot rows follow; draw {height}")));
        };
        let row: Vec<_> = line.text.split_whitespace().take(count + 1).collect();
        if row.len() != count {
            return Err(line.error(format!(
                "this row does not match the characters above; draw {count}, with spaces between"
            )));
        }
        for (dots, size) in row.iter().zip(&mut sizes) {
            if y == 0 && *size == Size::Dots8x16 && dots.len() == Size::Dots16x16.width() {
                *size = Size::Dots16x16;
            }
            if dots.len() != size.width() || dots.contains(|dot| dot != '#' && dot != '.') {
                let (dots, width) = (excerpt(dots), size.width());
                return Err(
                    line.error(format!("\"{dots}\" is no dot row; draw {width} of # and ."))
                );
            }
        }
        rows.push(row);
    }
    let bitmap = |at: usize| Bitmap::from_fn(sizes[at], |x, y| rows[y][at].as_bytes()[x] == b'#');
    Ok(characters.into_iter().zip((0..count).map(bitmap)).collect())
}
