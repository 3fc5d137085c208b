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

/// The first code point of each range and its role, in order. A range ends where the next starts.
const RANGES: &[(u16, Role)] = {
    use Role::*;
    &[
        (0x0009, Tab),
        (0x000A, LineEnd),
        (0x000E, Visible),
        (0x0020, Space),
        (0x0021, Visible),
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
        (0x2010, Visible),
        (0x2028, LineEnd),
        (0x202A, Invisible),
        (0x202F, NoBreakSpace),
        (0x2030, Visible),
        (0x205F, Space),
        (0x2060, Invisible),
        (0x2070, Visible),
        (0x20D0, Mark),
        (0x2100, Visible),
        (0x3000, Space),
        (0x3001, Visible),
        (0x3099, Mark),
        (0x309B, Visible),
        (0xFE00, Invisible),
        (0xFE10, Visible),
        (0xFE20, Mark),
        (0xFE30, Visible),
        (0xFEFF, Invisible),
        (0xFF00, Visible),
    ]
};

pub(crate) fn role(character: char) -> Role {
    match character {
        '!'..='~' | '®'..='\u{2FF}' => Role::Visible,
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
