//! The Glyph Bitmap Distribution Format of X11.

use encoding_rs::{BIG5, EUC_JP, EUC_KR, Encoding, GBK, SHIFT_JIS};

use super::{Drawing, FontFile, Glyphs, Placed, drawing};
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

pub(super) fn parse(source: &Source) -> Result<Bdf, Error> {
    let mut lines = syntax::all_lines(source).filter(|line| line.keyword().0 != "comment");
    let mut glyphs = Glyphs::new();
    let (mut ascent, mut descent, mut font_box) = (None, None, None);
    let (mut registry, mut variant, mut is_whole) = (None, "", false);
    while let Some(line) = lines.next() {
        let (keyword, rest) = line.keyword();
        match keyword.as_str() {
            "fontboundingbox" => font_box = Some(numbers(&line)?),
            "font_ascent" => ascent = Some(numbers::<1>(&line)?[0]),
            "font_descent" => descent = Some(numbers::<1>(&line)?[0]),
            "charset_registry" => registry = Some((line, rest.trim_matches('"'))),
            "charset_encoding" => variant = rest.trim_matches('"'),
            "endfont" => is_whole = true,
            "startchar" => {
                let (code, glyph) = glyph(&line, font_box, &mut lines)?;
                let codes = match registry {
                    Some((line, registry)) => Codes::named(&line, registry, variant)?,
                    None => Codes::Unicode,
                };
                glyphs.extend(code.and_then(|code| codes.character(code)).map(|key| (key, glyph)));
                if glyphs.len() > FontFile::MAX_GLYPHS {
                    let most = FontFile::MAX_GLYPHS;
                    return Err(line.error(format!("a font holds at most {most} glyphs; split it")));
                }
            }
            _ => {}
        }
    }
    if !is_whole {
        let last = source.text().lines().count();
        return Err(source.error(last, "the file ends before ENDFONT; check that it is whole"));
    }
    if glyphs.is_empty() {
        return Err(source.error(1, "no glyph has a character; check that the file is whole"));
    }
    Ok(Bdf { glyphs, stated_extent: ascent.zip(descent) })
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

/// What the numbers after ENCODING mean.
enum Codes {
    Unicode,
    /// Bytes of this encoding, once the bits of the mask are set.
    Legacy(&'static Encoding, u16),
}

impl Codes {
    fn named(line: &Line, registry: &str, variant: &str) -> Result<Self, Error> {
        let (registry, variant) = (excerpt(registry).to_lowercase(), excerpt(variant));
        let by_label = |label: String| Encoding::for_label_no_replacement(label.as_bytes());
        let family = registry.split('.').next().unwrap_or_default();
        Ok(match family {
            "" | "iso10646" | "unicode" | "iso646" | "fontspecific" | "misc" | "adobe" => {
                Self::Unicode
            }
            "iso8859" if variant == "1" => Self::Unicode,
            "jisx0201" => Self::Legacy(SHIFT_JIS, 0),
            "jisx0208" => Self::Legacy(EUC_JP, 0x8080),
            "gb2312" => Self::Legacy(GBK, 0x8080),
            "ksc5601" | "ksx1001" => Self::Legacy(EUC_KR, 0x8080),
            "big5" => Self::Legacy(BIG5, 0),
            _ => {
                match by_label(format!("{family}-{variant}")).or_else(|| by_label(variant.clone()))
                {
                    Some(encoding) => Self::Legacy(encoding, 0),
                    None => {
                        return Err(line.error(format!(
                        "the encoding {registry}-{variant} is not known; use the ISO10646 form of the font"
                    )));
                    }
                }
            }
        })
    }

    fn character(&self, code: u32) -> Option<char> {
        let &Self::Legacy(encoding, mask) = self else { return char::from_u32(code) };
        let bytes = (u16::try_from(code).ok()? | mask).to_be_bytes();
        let bytes = bytes.strip_prefix(&[0]).unwrap_or(&bytes);
        encoding.decode_without_bom_handling_and_without_replacement(bytes)?.parse().ok()
    }
}
