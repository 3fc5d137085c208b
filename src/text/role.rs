/// What a character does to the text around it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    /// Takes a cell. Control characters do too, and end as a replacement mark.
    Visible,
    Space,
    NoBreakSpace,
    Tab,
    LineEnd,
    /// A place to break, with a hyphen.
    SoftHyphen,
    /// A place to break, with nothing to see.
    ZeroWidthSpace,
    /// Joiners, selectors and direction marks, which change nothing at this size.
    Invisible,
    /// Belongs to the cell before it.
    Mark,
}

/// The first code point of a range, and its role. It ends where the next starts.
#[repr(C, packed)]
struct Range(u16, Role);

const RANGES: &[Range] = {
    use Role::*;
    &[
        Range(0x0009, Tab),
        Range(0x000A, LineEnd),
        Range(0x000E, Visible),
        Range(0x0020, Space),
        Range(0x0021, Visible),
        Range(0x0085, LineEnd),
        Range(0x0086, Visible),
        Range(0x00A0, NoBreakSpace),
        Range(0x00A1, Visible),
        Range(0x00AD, SoftHyphen),
        Range(0x00AE, Visible),
        Range(0x0300, Mark),
        Range(0x0370, Visible),
        Range(0x0483, Mark),
        Range(0x048A, Visible),
        // Hangul vowels and finals.
        Range(0x1160, Mark),
        Range(0x1200, Visible),
        Range(0x1AB0, Mark),
        Range(0x1B00, Visible),
        Range(0x1DC0, Mark),
        Range(0x1E00, Visible),
        Range(0x2000, Space),
        Range(0x2007, NoBreakSpace),
        Range(0x2008, Space),
        Range(0x200B, ZeroWidthSpace),
        Range(0x200C, Invisible),
        Range(0x2010, Visible),
        Range(0x2028, LineEnd),
        Range(0x202A, Invisible),
        Range(0x202F, NoBreakSpace),
        Range(0x2030, Visible),
        Range(0x205F, Space),
        Range(0x2060, Invisible),
        Range(0x2070, Visible),
        Range(0x20D0, Mark),
        Range(0x2100, Visible),
        Range(0x3000, Space),
        Range(0x3001, Visible),
        Range(0x3099, Mark),
        Range(0x309B, Visible),
        Range(0xFE00, Invisible),
        Range(0xFE10, Visible),
        Range(0xFE20, Mark),
        Range(0xFE30, Visible),
        Range(0xFEFF, Invisible),
        Range(0xFF00, Visible),
    ]
};

/// Whether a character is visible and no dash, and belongs to the Latin alphabet or its signs.
pub(crate) fn is_plain(character: char) -> bool {
    matches!(character, '.'..='~' | '®'..='\u{2FF}')
}

pub(crate) fn role(character: char) -> Role {
    match character {
        _ if is_plain(character) => Role::Visible,
        // Skin tones, and the tags of regional flags.
        '\u{1F3FB}'..='\u{1F3FF}' | '\u{E0020}'..='\u{E007F}' => Role::Mark,
        '\u{E0000}'..='\u{E0FFF}' => Role::Invisible,
        _ => {
            let started = RANGES.iter().take_while(|range| u32::from(range.0) <= character as u32);
            started.last().map_or(Role::Visible, |range| range.1)
        }
    }
}

/// Whether `next` is the second half of a flag, or the next picture of a joined emoji.
/// `previous` is the character before it, and `base` what the open cell holds.
pub(crate) fn continues_emoji(base: char, previous: char, next: char, base_is_alone: bool) -> bool {
    let is_half_flag = |c| matches!(c, '\u{1F1E6}'..='\u{1F1FF}');
    let is_picture = |c| matches!(c, '\u{2190}'..='\u{2BFF}' | '\u{1F000}'..='\u{1FAFF}');
    is_picture(next)
        && match previous {
            '\u{200D}' => is_picture(base),
            _ => base_is_alone && is_half_flag(previous) && is_half_flag(next),
        }
}
