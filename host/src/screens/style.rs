//! How text is put on the screen.

use lcdtext::{Align, Region, Wrap};

/// How text is put on the screen.
#[derive(Clone, Copy, Debug)]
pub struct Style {
    /// What happens to a line that is longer than a row.
    pub wrap: Wrap,
    /// Where text stands in its row.
    pub align: Align,
    /// Whether text that is cut off ends with `…`.
    pub ellipsis: bool,
    /// Bold text, where the chip has it.
    pub bold: bool,
    /// Light text on dark, where the chip has it.
    pub inverse: bool,
    /// Whether what does not fit goes on further screens.
    pub page: bool,
    /// Whether each line that is longer than its row scrolls, a screen for each step.
    pub marquee: bool,
}

impl Style {
    /// Whether lines go on in the next row, so that a row is not simply a line.
    pub(crate) fn wraps(&self) -> bool {
        self.wrap == Wrap::Word && !self.marquee
    }

    /// The region, set to lay text out in this style.
    pub fn apply<'a>(&self, region: Region<'a>) -> Region<'a> {
        let wrap = if self.wraps() { Wrap::Word } else { Wrap::None };
        let region = region.wrap(wrap).align(self.align);
        let region = if self.bold { region.bold() } else { region };
        let region = if self.inverse { region.inverse() } else { region };
        if self.ellipsis { region.ellipsis() } else { region }
    }
}
