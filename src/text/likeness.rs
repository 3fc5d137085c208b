//! Shapes that readers take for a letter without effort, though no chain of stand-ins can say so:
//! only some ROMs have them, or they take two cells.

/// A shape for a letter that gets no slot.
#[derive(Clone, Copy, Debug)]
pub struct Likeness {
    /// The letter.
    pub letter: char,
    /// The character that looks like it, or like its left half.
    pub first: char,
    /// The character that looks like its right half, if it takes two cells.
    pub second: Option<char>,
}

/// Each letter once.
pub const LIKENESSES: &[Likeness] = &[
    single('Б', '6'),
    single('б', '6'),
    single('Ч', '4'),
    single('ч', '4'),
    single('Э', 'ヨ'),
    single('э', 'ヨ'),
    single('Г', '「'),
    pair('Ы', 'b', 'I'),
    pair('ы', 'b', 'I'),
    pair('Ю', 'I', 'O'),
    pair('ю', 'I', 'O'),
];

const fn single(letter: char, shape: char) -> Likeness {
    Likeness { letter, first: shape, second: None }
}

const fn pair(letter: char, first: char, second: char) -> Likeness {
    Likeness { letter, first, second: Some(second) }
}

impl Likeness {
    /// The likeness of a letter, if it has one.
    pub fn of(letter: char) -> Option<&'static Self> {
        LIKENESSES.iter().find(|likeness| likeness.letter == letter)
    }
}
