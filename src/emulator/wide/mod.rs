//! What the emulators of the chips with 16-dot characters share: reading their glass as text.

pub(super) mod reader;
pub(super) mod text;
pub(super) mod unifont;

use crate::preview::Pitch;

/// No module's drawing is at hand. These are square dots of a common size.
pub(super) const PITCH: Pitch = Pitch::new(450, 450, 40);
