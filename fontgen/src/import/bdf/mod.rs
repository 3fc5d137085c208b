//! The Glyph Bitmap Distribution Format of X11.

mod codes;

use codes::Codes;

use super::{Drawing, Glyphs, MAX_FILE_GLYPHS, Placed, drawing};
use crate::{
    Error, Size, Source,
    syntax::{self, Line, excerpt},
};

pub(super) struct Bdf {
    glyphs: Glyphs<Glyph>,
    /// The rows above and below the baseline, as the font states them.
    stated_extent: Option<(i32, i32)>,
}

struct Glyph {
    drawing: Drawing,
    left: i32,
    /// The rows from the top of the drawing down to the baseline.
    ascent: i32,
    advance: i32,
}

impl Bdf {
    pub fn characters(&self) -> impl Iterator<Item = char> {
        self.glyphs.keys().copied()
    }

    /// The cell's own baseline, unless a nearby one lets the whole font fit.
    pub fn baseline(&self, size: Size) -> i32 {
        let (usual, height) = (drawing::baseline(size), size.height() as i32);
        let extents = self.glyphs.values().filter_map(|glyph| {
            let (first, end) = glyph.drawing.lit_rows()?;
            Some((glyph.ascent - first, end - glyph.ascent))
        });
        let drawn = extents.reduce(|all, one| (all.0.max(one.0), all.1.max(one.1)));
        let fitting =
            drawn.into_iter().chain(self.stated_extent).find(|(up, down)| up + down <= height);
        fitting.map_or(usual, |(up, down)| usual.clamp(up, height - down))
    }

    pub fn glyph(&self, character: char, size: Size, baseline: i32) -> Option<Placed> {
        let glyph = self.glyphs.get(&character)?;
        let size = drawing::cell(size, glyph.advance > 9 || glyph.drawing.width() > 9);
        let left = drawing::centre(glyph.advance, size).max(0) + glyph.left;
        Some(glyph.drawing.place(size, left, baseline - glyph.ascent))
    }
}

/// Whether the text is a font, or glyphs cut from one.
pub(super) fn is_font(source: &Source) -> bool {
    let first = lines(source).next().map(|line| line.keyword().0);
    first.is_some_and(|word| word.starts_with("startfont") || word == "startchar")
}

fn lines(source: &Source) -> impl Iterator<Item = Line<'_>> {
    syntax::all_lines(source).filter(|line| line.keyword().0 != "comment")
}

pub(super) fn parse(source: &Source, warnings: &mut Vec<Error>) -> Result<Bdf, Error> {
    let mut lines = lines(source);
    let (mut glyphs, mut codes) = (Glyphs::new(), None);
    let (mut ascent, mut descent, mut font_box) = (None, None, None);
    let (mut names, mut is_whole) = (Names::default(), false);
    while let Some(line) = lines.next() {
        let (keyword, rest) = line.keyword();
        match keyword.as_str() {
            "font" => names.font = rest.trim_matches('"'),
            "size" if rest.split_whitespace().nth(3).is_some_and(|bits| bits != "1") => {
                return Err(line.error("this font has shades of grey; save it with one bit a dot"));
            }
            "fontboundingbox" => font_box = Some(numbers(&line)?),
            "font_ascent" => ascent = Some(numbers::<1>(&line)?[0]),
            "font_descent" => descent = Some(numbers::<1>(&line)?[0]),
            "charset_registry" => (names.registry, codes) = (Some(line), None),
            "charset_encoding" => (names.variant, codes) = (rest.trim_matches('"'), None),
            "endfont" => is_whole = true,
            "startchar" => {
                let (code, glyph) = glyph(&line, font_box, &mut lines)?;
                let codes = *codes.insert(codes.map_or_else(|| names.codes(warnings), Ok)?);
                glyphs.extend(code.and_then(|code| codes.character(code)).map(|key| (key, glyph)));
                if glyphs.len() > MAX_FILE_GLYPHS {
                    let most = MAX_FILE_GLYPHS;
                    return Err(line.error(format!("a font holds at most {most} glyphs; split it")));
                }
            }
            _ => {}
        }
    }
    if glyphs.is_empty() {
        return Err(source.error(1, "no glyph has a character; check that the file is whole"));
    }
    if !is_whole {
        let message =
            "the file ends before ENDFONT; if a character is absent, check that it is whole";
        warnings.push(source.error(source.text().trim_end().lines().count(), message));
    }
    Ok(Bdf { glyphs, stated_extent: ascent.zip(descent) })
}

/// What a font says of its encoding.
#[derive(Default)]
struct Names<'a> {
    font: &'a str,
    registry: Option<Line<'a>>,
    variant: &'a str,
}

impl Names<'_> {
    fn codes(&self, warnings: &mut Vec<Error>) -> Result<Codes, Error> {
        let Some(line) = self.registry else {
            return Ok(Codes::in_font_name(self.font).unwrap_or(Codes::Unicode));
        };
        let (registry, variant) =
            (excerpt(line.keyword().1.trim_matches('"')), excerpt(self.variant));
        let fault = |problem| {
            let registry = registry.to_lowercase();
            line.error(format!("the encoding {registry}-{variant} {problem}"))
        };
        let codes = Codes::named(&registry, &variant)
            .ok_or_else(|| fault("is not known; use the ISO10646 form of the font"))?;
        if matches!(codes, Codes::Private) {
            warnings.push(fault("is the font's own, and is taken for Unicode; check the glyphs"));
        }
        Ok(codes)
    }
}

/// Reads from after STARTCHAR to ENDCHAR. A glyph with ENCODING -1 has no code.
fn glyph<'a>(
    start: &Line,
    mut bounds: Option<[i32; 4]>,
    lines: &mut impl Iterator<Item = Line<'a>>,
) -> Result<(Option<u32>, Glyph), Error> {
    let cut_short = || start.error("this glyph has no BITMAP and ENDCHAR; check that it is whole");
    let (mut code, mut advance) = (None, None);
    loop {
        let line = lines.next().ok_or_else(cut_short)?;
        match line.keyword().0.as_str() {
            "encoding" => code = u32::try_from(numbers::<1>(&line)?[0]).ok(),
            "dwidth" => advance = Some(numbers::<1>(&line)?[0]),
            "bbx" => bounds = Some(numbers(&line)?),
            "bitmap" => break,
            "startchar" | "endchar" => return Err(cut_short()),
            _ => {}
        }
    }
    let [width, height, left, bottom] =
        bounds.ok_or_else(|| start.error("this glyph has no size; add a BBX line"))?;
    let side = |dots| usize::try_from(dots).ok().filter(|&dots| dots <= Drawing::MAX_SIDE);
    let (Some(across), Some(down)) = (side(width), side(height)) else {
        let most = Drawing::MAX_SIDE;
        return Err(start.error(format!(
            "this glyph is {width}x{height}; use a font of at most {most} dots each way"
        )));
    };
    let mut rows = Vec::new();
    loop {
        let line = lines.next().ok_or_else(cut_short)?;
        let is_end = line.text.eq_ignore_ascii_case("endchar");
        if is_end && (rows.len() == down || across == 0) {
            break;
        } else if is_end || rows.len() == down {
            return Err(
                line.error(format!("BBX promises {down} rows; give that many, then ENDCHAR"))
            );
        } else if line.text.len() * 4 < across || !line.text.bytes().all(|b| b.is_ascii_hexdigit())
        {
            let row = excerpt(line.text);
            return Err(
                line.error(format!("\"{row}\" is no row; give {across} dots in hex digits"))
            );
        }
        rows.push(line.text.as_bytes());
    }
    let drawing = Drawing::from_fn(across, down, |x, y| {
        char::from(rows[y][x / 4]).to_digit(16).is_some_and(|digit| digit & 8 >> (x % 4) != 0)
    });
    Ok((code, Glyph { drawing, left, ascent: bottom + height, advance: advance.unwrap_or(width) }))
}

/// The first numbers after the keyword, small enough that sums of them cannot overflow.
fn numbers<const COUNT: usize>(line: &Line) -> Result<[i32; COUNT], Error> {
    let (keyword, rest) = line.keyword();
    let number = |word: &str| {
        word.trim_matches('"').parse().ok().filter(|n: &i32| n.unsigned_abs() < 1 << 24)
    };
    let numbers: Option<Vec<_>> = rest.split_whitespace().take(COUNT).map(number).collect();
    numbers.and_then(|numbers| numbers.try_into().ok()).ok_or_else(|| {
        let (keyword, rest) = (keyword.to_uppercase(), excerpt(rest));
        let wanted =
            if COUNT == 1 { "a whole number".into() } else { format!("{COUNT} whole numbers") };
        line.error(format!("\"{rest}\" does not suit {keyword}; give {wanted}"))
    })
}
