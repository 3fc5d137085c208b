use crate::wide::ra8816::bus::{Access, Interface};

pub(super) mod wait {
    /// Table 9-8.
    pub const RESET_PULSE_US: u32 = 30_000;
    pub const AFTER_RESET_US: u32 = 150_000;
    /// Section 6-10.
    pub const WAKE_US: u32 = 250_000;
    // Assumed (waits): the datasheet gives none of these. They are the longest of published drivers.
    pub const SETTLE_US: u32 = 5_000;
    pub const TEXT_US: u32 = 1_000;
    pub const GRAPHIC_US: u32 = 350;
    pub const BEFORE_SLEEP_US: u32 = 10_000;
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Command {
    pub access: Access,
    pub wait_us: u32,
}

impl Command {
    /// The wait that is left to the driver, on a bus that may have waited for the busy flag.
    pub fn wait_us_on(&self, bus: &impl Interface) -> u32 {
        if bus.awaits_busy_flag() && matches!(self.access, Access::Memory(_)) {
            0
        } else {
            self.wait_us
        }
    }
}

pub(super) type Step = core::ops::ControlFlow<Command>;
