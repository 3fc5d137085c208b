use super::Commands;
use crate::colour::Colour;

/// The colour that a backlight is to have, and the one that it was last given.
#[derive(Clone, Copy, Debug)]
pub(super) struct Lamp {
    pub wanted: Colour,
    sent: Colour,
}

impl Lamp {
    pub const WHITE: Self = Self { wanted: Colour::WHITE, sent: Colour::BLACK };

    /// The colour to send with a stream, if any. It counts as sent, since the stream after a
    /// failed one starts the chip, and that always sends it.
    pub fn take_due(&mut self, commands: &Commands<'_>) -> Option<Colour> {
        let colour = if commands.is_lit() { self.wanted } else { Colour::BLACK };
        let has_changed = core::mem::replace(&mut self.sent, colour) != colour;
        (has_changed || commands.starts_chip()).then_some(colour)
    }
}
