use crate::{character::plan::Slots, health::Health};

/// What the chip has been told, or is to be, apart from its DDRAM.
#[derive(Debug)]
pub(crate) struct ChipState {
    pub health: Health,
    pub is_hidden: bool,
    pub(super) is_dark: bool,
    pub(super) is_backlight_due: bool,
    pub(super) adjustment: Adjustment,
    pub(super) told: [Told; 2],
    pub slots: Slots,
}

/// What has become of the level and the icons.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Adjustment {
    Untouched,
    Due,
    Sent,
}

/// What the last stream left in one controller, as far as that is known.
#[derive(Clone, Copy, Debug)]
pub(super) struct Told {
    /// The last "display control" instruction.
    pub control: Option<u8>,
    pub counter: Option<Counter>,
}

/// Where a controller's address counter points.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Counter {
    Ddram(u8),
    /// At the top row of this slot.
    Slot(u8),
}

impl Told {
    const NOTHING: Self = Self { control: None, counter: None };
}

impl ChipState {
    pub const UNSTARTED: Self = Self {
        health: Health::Unstarted,
        is_hidden: false,
        is_dark: false,
        is_backlight_due: false,
        adjustment: Adjustment::Untouched,
        told: [Told::NOTHING; 2],
        slots: Slots::EMPTY,
    };

    pub fn set_backlight(&mut self, is_on: bool) {
        self.is_backlight_due ^= self.is_dark == is_on;
        self.is_dark = !is_on;
    }

    /// Has the next stream send the level and the icons, which moves the address counter.
    pub fn adjust(&mut self) {
        (self.adjustment, self.told[0].counter) = (Adjustment::Due, None);
    }

    /// Expects nothing of a chip that is about to be started, which also sets the backlight.
    pub(super) fn forget(&mut self) {
        self.slots.mark_all_unsent();
        if self.adjustment == Adjustment::Sent {
            self.adjustment = Adjustment::Due;
        }
        (self.told, self.is_backlight_due) = ([Told::NOTHING; 2], false);
    }
}
