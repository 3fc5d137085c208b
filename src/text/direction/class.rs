//! What each character means for the order of a line.
//!
//! `STARTS` has the first character of each range, in order, and `CLASSES` its class.

include!(concat!(env!("OUT_DIR"), "/directions.rs"));

/// Unicode's bidirectional classes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Class {
    /// L: a left-to-right letter.
    Left,
    /// R: a right-to-left letter.
    Right,
    /// AL: an Arabic letter, after which all digits count as Arabic.
    Arabic,
    /// EN.
    Digit,
    /// AN.
    ArabicDigit,
    /// ES: plus and minus.
    Sign,
    /// ET: per cent, degrees and currencies.
    Unit,
    /// CS: what may stand inside a number.
    Separator,
    /// WS.
    Space,
    /// S.
    Tab,
    /// ON.
    Other,
    /// A bracket that opens, with its index in `BRACKETS`.
    Open(u8),
    Close(u8),
    /// NSM: a vowel mark, point or accent.
    Mark,
    /// BN, and the codes for embeddings, overrides and isolates.
    Ignored,
}

/// The pairs that go the same way as one another, and are mirrored.
const BRACKETS: &[[char; 2]] = &[
    ['(', ')'],
    ['[', ']'],
    ['{', '}'],
    ['⁽', '⁾'],
    ['₍', '₎'],
    ['⌈', '⌉'],
    ['⌊', '⌋'],
    ['⟨', '⟩'],
    ['〈', '〉'],
    ['《', '》'],
    ['「', '」'],
    ['『', '』'],
    ['【', '】'],
    ['〔', '〕'],
    ['〖', '〗'],
    ['（', '）'],
    ['［', '］'],
    ['｛', '｝'],
    ['｢', '｣'],
];
/// The pairs that are only mirrored.
const MIRRORED: &[[char; 2]] =
    &[['<', '>'], ['«', '»'], ['‹', '›'], ['≤', '≥'], ['∈', '∋'], ['⊂', '⊃'], ['＜', '＞']];

impl Class {
    pub fn of(character: char) -> Self {
        let range = STARTS.partition_point(|&start| start <= character).wrapping_sub(1);
        let class = CLASSES.get(range).copied().unwrap_or(Self::Left);
        if class != Self::Other {
            return class;
        }
        let bracket = (0..).zip(BRACKETS).find_map(|(index, &[open, close])| match character {
            _ if character == open => Some(Self::Open(index)),
            _ if character == close => Some(Self::Close(index)),
            _ => None,
        });
        bracket.unwrap_or(class)
    }

    /// Whether it goes with the character before it, and changes nothing for any other.
    pub fn is_transparent(self) -> bool {
        matches!(self, Self::Mark | Self::Ignored)
    }
}

/// L4: what a character looks like in right-to-left text.
pub(crate) fn mirrored(character: char) -> char {
    let other = BRACKETS.iter().chain(MIRRORED).find_map(|&[left, right]| match character {
        _ if character == left => Some(right),
        _ if character == right => Some(left),
        _ => None,
    });
    other.unwrap_or(character)
}

/// Whether a character counts as a letter, and has nothing to see.
pub(crate) fn is_direction_mark(character: char) -> bool {
    matches!(character, '\u{200E}' | '\u{200F}' | '\u{61C}')
}

/// Needs no table, since firmware without right-to-left layout asks it.
pub(crate) fn is_right_to_left_letter(character: char) -> bool {
    matches!(
        character,
        '\u{5D0}'..='\u{5F4}'
            | '\u{620}'..='\u{64A}'
            | '\u{671}'..='\u{6D5}'
            | '\u{6FA}'..='\u{7F5}'
            | '\u{800}'..='\u{8C9}'
            | '\u{FB2A}'..='\u{FD3D}'
            | '\u{FE70}'..='\u{FEFC}'
            | '\u{10800}'..='\u{10FFF}'
            | '\u{1E800}'..='\u{1EFFF}'
    )
}
