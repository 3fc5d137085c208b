//! The character that stands for each form of a letter: Unicode's presentation form if it has one.

/// Letters and their isolated forms, which the final, initial and medial ones follow.
#[rustfmt::skip]
const FOUR_FORMS: &[(u16, u16)] = &[
    (0x626, 0xFE89), (0x628, 0xFE8F), (0x62A, 0xFE95), (0x62B, 0xFE99), (0x62C, 0xFE9D),
    (0x62D, 0xFEA1), (0x62E, 0xFEA5), (0x633, 0xFEB1), (0x634, 0xFEB5), (0x635, 0xFEB9),
    (0x636, 0xFEBD), (0x637, 0xFEC1), (0x638, 0xFEC5), (0x639, 0xFEC9), (0x63A, 0xFECD),
    (0x641, 0xFED1), (0x642, 0xFED5), (0x643, 0xFED9), (0x644, 0xFEDD), (0x645, 0xFEE1),
    (0x646, 0xFEE5), (0x647, 0xFEE9), (0x64A, 0xFEF1), (0x679, 0xFB66), (0x67A, 0xFB5E),
    (0x67B, 0xFB52), (0x67E, 0xFB56), (0x67F, 0xFB62), (0x680, 0xFB5A), (0x683, 0xFB76),
    (0x684, 0xFB72), (0x686, 0xFB7A), (0x687, 0xFB7E), (0x6A4, 0xFB6A), (0x6A6, 0xFB6E),
    (0x6A9, 0xFB8E), (0x6AD, 0xFBD3), (0x6AF, 0xFB92), (0x6B1, 0xFB9A), (0x6B3, 0xFB96),
    (0x6BB, 0xFBA0), (0x6BE, 0xFBAA), (0x6C1, 0xFBA6), (0x6CC, 0xFBFC), (0x6D0, 0xFBE4),
];
/// Letters and their isolated forms, which the final ones follow.
#[rustfmt::skip]
const TWO_FORMS: &[(u16, u16)] = &[
    (0x622, 0xFE81), (0x623, 0xFE83), (0x624, 0xFE85), (0x625, 0xFE87), (0x627, 0xFE8D),
    (0x629, 0xFE93), (0x62F, 0xFEA9), (0x630, 0xFEAB), (0x631, 0xFEAD), (0x632, 0xFEAF),
    (0x648, 0xFEED), (0x649, 0xFEEF), (0x671, 0xFB50), (0x688, 0xFB88), (0x68C, 0xFB84),
    (0x68D, 0xFB82), (0x68E, 0xFB86), (0x691, 0xFB8C), (0x698, 0xFB8A), (0x6BA, 0xFB9E),
    (0x6C0, 0xFBA4), (0x6C5, 0xFBE0), (0x6C6, 0xFBD9), (0x6C7, 0xFBD7), (0x6C8, 0xFBDB),
    (0x6C9, 0xFBE2), (0x6CB, 0xFBDE), (0x6D2, 0xFBAE), (0x6D3, 0xFBB0),
];
/// Unicode keeps the initial and medial forms of alef maksura apart from its others.
const ALEF_MAKSURA: (u32, u32) = (0x649, 0xFBE8);

/// Letters of Pashto, Sindhi, Kurdish and Urdu that have no initial or medial presentation form.
/// Each gets one for both, among the code points that Unicode leaves to a program's own use. Glyph
/// sheets name these, so the order is fixed.
const OWN_FORMS: [u16; 12] =
    [0x67C, 0x67D, 0x681, 0x685, 0x69A, 0x6AA, 0x6AB, 0x6B5, 0x6BA, 0x6BC, 0x6C2, 0x6CE];
const FIRST_OWN_FORM: u32 = 0xFDD0;

/// A letter's form between its neighbours. Where it has none, the character itself.
pub(super) fn form(letter: char, joins_previous: bool, joins_next: bool) -> char {
    let (code, previous) = (letter as u32, u32::from(joins_previous));
    if !matches!(code, 0x622..=0x6D3) {
        return letter;
    }
    let isolated = |table: &[(u16, u16)]| {
        table.iter().find(|entry| u32::from(entry.0) == code).map(|entry| u32::from(entry.1))
    };
    let form = match isolated(FOUR_FORMS) {
        Some(first) => Some(first + 2 * u32::from(joins_next) + previous),
        None if !joins_next => isolated(TWO_FORMS).map(|first| first + previous),
        None if code == ALEF_MAKSURA.0 => Some(ALEF_MAKSURA.1 + previous),
        None => {
            (FIRST_OWN_FORM..).zip(OWN_FORMS).find(|own| u32::from(own.1) == code).map(|own| own.0)
        }
    };
    form.and_then(char::from_u32).unwrap_or(letter)
}

/// The letter, if the character is one of our own forms, which mean nothing to anyone else.
pub(crate) fn letter_of_own_form(character: char) -> Option<char> {
    let index = (character as u32).wrapping_sub(FIRST_OWN_FORM);
    char::from_u32((*OWN_FORMS.get(index as usize)?).into())
}

/// The one shape that a lam makes with an alef after it.
pub(super) fn lam_alef(alef: char, joins_previous: bool) -> Option<char> {
    let isolated = match alef as u32 {
        0x622 => 0xFEF5,
        0x623 => 0xFEF7,
        0x625 => 0xFEF9,
        0x627 => 0xFEFB,
        _ => return None,
    };
    char::from_u32(isolated + u32::from(joins_previous))
}

/// The letter that Unicode makes of another and a hamza or a madda.
pub(super) fn compose(letter: char, mark: char) -> Option<char> {
    char::from_u32(match (letter as u32, mark as u32) {
        (0x627, 0x653) => 0x622,
        (0x627, 0x654) => 0x623,
        (0x627, 0x655) => 0x625,
        (0x648, 0x654) => 0x624,
        (0x64A, 0x654) => 0x626,
        (0x6C1, 0x654) => 0x6C2,
        (0x6D2, 0x654) => 0x6D3,
        (0x6D5, 0x654) => 0x6C0,
        _ => return None,
    })
}
