/// What a character does to the text around it. From `Visible` on, each takes a cell unless it
/// continues a cluster.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// Joiners, selectors and direction marks, which change nothing at this size.
    Invisible,
    /// A place to break, with nothing to see.
    ZeroWidthSpace,
    /// A place to break, with a hyphen.
    SoftHyphen,
    Space,
    NoBreakSpace,
    Tab,
    LineEnd,
    /// Control characters too, which end as a replacement mark.
    Visible,
    Dash,
    /// Belongs to the cell before it.
    Mark,
    SkinTone,
    Picture,
    HalfFlag,
    /// Chinese and Japanese, which break between characters. Korean breaks at spaces.
    Unspaced,
    /// The mark that voices a kana.
    SoundMark,
}

impl Role {
    pub fn is_picture(self) -> bool {
        matches!(self, Self::SkinTone | Self::Picture | Self::HalfFlag)
    }

    pub fn is_unspaced(self) -> bool {
        matches!(self, Self::Unspaced | Self::SoundMark)
    }
}

/// The first code point of each range, and its role. It ends where the next starts.
const RANGES: &[(u32, Role)] = {
    use Role::*;
    &[
        (0x0000, Visible),
        (0x0009, Tab),
        (0x000A, LineEnd),
        (0x000E, Visible),
        (0x0020, Space),
        (0x0021, Visible),
        (0x002D, Dash),
        (0x002E, Visible),
        (0x0085, LineEnd),
        (0x0086, Visible),
        (0x00A0, NoBreakSpace),
        (0x00A1, Visible),
        (0x00AD, SoftHyphen),
        (0x00AE, Visible),
        (0x0300, Mark),
        (0x0370, Visible),
        (0x0483, Mark),
        (0x048A, Visible),
        (0x061C, Invisible),
        (0x061D, Visible),
        // Hangul vowels and finals.
        (0x1160, Mark),
        (0x1200, Visible),
        (0x1AB0, Mark),
        (0x1B00, Visible),
        (0x1DC0, Mark),
        (0x1E00, Visible),
        (0x2000, Space),
        (0x2007, NoBreakSpace),
        (0x2008, Space),
        (0x200B, ZeroWidthSpace),
        (0x200C, Invisible),
        (0x2010, Dash),
        (0x2011, Visible),
        (0x2013, Dash),
        (0x2015, Visible),
        (0x2028, LineEnd),
        (0x202A, Invisible),
        (0x202F, NoBreakSpace),
        (0x2030, Visible),
        (0x205F, Space),
        (0x2060, Invisible),
        (0x2070, Visible),
        (0x20D0, Mark),
        (0x2100, Visible),
        (0x2190, Picture),
        (0x2C00, Visible),
        (0x2E80, Unspaced),
        (0x3000, Space),
        (0x3001, Unspaced),
        (0x3099, SoundMark),
        (0x309B, Unspaced),
        (0xA000, Visible),
        (0xF900, Unspaced),
        (0xFE00, Invisible),
        (0xFE10, Unspaced),
        (0xFE20, Mark),
        (0xFE30, Unspaced),
        (0xFEFF, Invisible),
        (0xFF00, Unspaced),
        (0xFFF0, Visible),
        (0x1F000, Picture),
        (0x1F1E6, HalfFlag),
        (0x1F200, Picture),
        (0x1F3FB, SkinTone),
        (0x1F400, Picture),
        (0x1FB00, Visible),
        (0x20000, Unspaced),
        (0x40000, Visible),
        (0xE0000, Invisible),
        // The tags of regional flags.
        (0xE0020, Mark),
        (0xE0080, Invisible),
        (0xE1000, Visible),
    ]
};

/// A range in two bytes; an awkward length takes several.
#[derive(Clone, Copy)]
struct Span {
    /// Six bits, and above them how many times to multiply those by 16.
    length: u8,
    role: Role,
}

impl Span {
    const DIGIT_BITS: u32 = 6;

    /// The longest span of at most `length`.
    const fn within(mut length: u32, role: Role) -> Self {
        let mut scale = 0;
        while length >> Self::DIGIT_BITS != 0 && scale < 3 {
            (length, scale) = (length / 16, scale + 1);
        }
        let digits = if length >> Self::DIGIT_BITS == 0 { length as u8 } else { 0x3F };
        Self { length: scale << Self::DIGIT_BITS | digits, role }
    }

    const fn length(self) -> u32 {
        (self.length as u32 % (1 << Self::DIGIT_BITS)) << ((self.length >> Self::DIGIT_BITS) * 4)
    }
}

/// Packs `RANGES` as far as there is room, and returns how many spans they take.
const fn pack(spans: &mut [Span]) -> usize {
    let (mut ranges, mut reached, mut count) = (RANGES, 0, 0);
    while let [(_, role), rest @ ..] = ranges
        && let [(end, _), ..] = rest
    {
        let span = Span::within(*end - reached, *role);
        if count < spans.len() {
            spans[count] = span;
        }
        (reached, count) = (reached + span.length(), count + 1);
        if reached == *end {
            ranges = rest;
        }
    }
    count
}

static SPANS: [Span; pack(&mut [])] = {
    let mut spans = [Span::within(0, Role::Visible); pack(&mut [])];
    pack(&mut spans);
    spans
};

/// Whether a character is visible and no dash, and belongs to the Latin alphabet or its signs.
pub(crate) fn is_plain(character: char) -> bool {
    matches!(character, '.'..='~' | '®'..='\u{2FF}')
}

pub fn role(character: char) -> Role {
    if is_plain(character) || matches!(character, '\u{370}'..='\u{482}') {
        return Role::Visible;
    }
    let mut end = 0;
    for span in &SPANS {
        end += span.length();
        if end > character as u32 {
            return span.role;
        }
    }
    Role::Visible
}

/// Whether a picture is the second half of a flag, or the next part of a joined emoji.
/// `previous` is the character before it, and `base` what the open cell holds.
pub(crate) fn continues_emoji(base: char, previous: char, next: Role, base_is_alone: bool) -> bool {
    match previous {
        '\u{200D}' => role(base).is_picture(),
        _ => base_is_alone && next == Role::HalfFlag && role(previous) == Role::HalfFlag,
    }
}

#[cfg(test)]
mod tests {
    use super::{RANGES, role};

    #[test]
    fn packing_keeps_the_role_of_every_character() {
        for character in '\0'..=char::MAX {
            let started = RANGES.partition_point(|range| range.0 <= character as u32);
            assert!(role(character) == RANGES[started - 1].1, "{character:?}");
        }
    }
}
