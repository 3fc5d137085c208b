//! What the order of a line depends on, and a cell's character does not tell.

use crate::text::direction::{Class, Level};

/// The direction marks before a cell, or else what its space stands for. It has three bits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Trace {
    #[default]
    None,
    LeftMark,
    RightMark,
    ArabicMark,
    LeftThenRightMark,
    RightThenLeftMark,
    Tab,
    NoBreakSpace,
}

impl Trace {
    pub const ALL: [Self; 8] = {
        use Trace::*;
        [
            None,
            LeftMark,
            RightMark,
            ArabicMark,
            LeftThenRightMark,
            RightThenLeftMark,
            Tab,
            NoBreakSpace,
        ]
    };

    /// These marks, and then one of this class.
    pub fn then_mark(self, class: Class) -> Self {
        match (self, class) {
            (Self::None | Self::LeftMark, Class::Left) => Self::LeftMark,
            (_, Class::Left) => Self::RightThenLeftMark,
            (Self::None | Self::RightMark | Self::ArabicMark, Class::Right) => Self::RightMark,
            (Self::None | Self::RightMark | Self::ArabicMark, _) => Self::ArabicMark,
            _ => Self::LeftThenRightMark,
        }
    }

    pub fn marks(self) -> &'static [Class] {
        match self {
            Self::LeftMark => &[Class::Left],
            Self::RightMark => &[Class::Right],
            Self::ArabicMark => &[Class::Arabic],
            Self::LeftThenRightMark => &[Class::Left, Class::Right],
            Self::RightThenLeftMark => &[Class::Right, Class::Left],
            Self::None | Self::Tab | Self::NoBreakSpace => &[],
        }
    }

    /// The lowest level that its marks have in a paragraph of level `base`.
    pub fn level_of_marks(self, base: Level) -> Option<Level> {
        let level = |&class: &Class| match (class, base) {
            (Class::Left, Level::Plain) => Level::Plain,
            (Class::Left, _) => Level::Nested,
            _ => Level::RightToLeft,
        };
        self.marks().iter().map(level).min()
    }
}
