use crate::wide::ra8816::bus::Access;

pub(super) mod wait {
    /// Table 9-8.
    pub const RESET_PULSE_US: u32 = 30_000;
    pub const AFTER_RESET_US: u32 = 150_000;
    /// Section 6-10.
    pub const WAKE_US: u32 = 250_000;
    // Assumed (waits): the datasheet gives none of these, and published drivers use them.
    pub const SETTLE_US: u32 = 5_000;
    pub const TEXT_US: u32 = 400;
    pub const GRAPHIC_US: u32 = 50;
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Command {
    pub access: Access,
    pub wait_us: u32,
}

pub(super) type Step = core::ops::ControlFlow<Command>;
