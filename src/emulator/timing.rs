use core::time::Duration;

/// A chip's limits, at its slowest oscillator and lowest supply.
#[derive(Clone, Copy, Debug)]
pub(super) struct Timing {
    pub power_up: Duration,
    pub command: Duration,
    pub clear: Duration,
    pub home: Duration,
    /// After data, from the end of `command` until the address counter has moved.
    pub address_update: Duration,
    /// From a change of RS or RW to the rise of E.
    pub address_setup: Duration,
    /// From a change of the data lines to the fall of E.
    pub data_setup: Duration,
    pub enable_pulse: Duration,
    /// From one rise of E to the next.
    pub enable_cycle: Duration,
}

/// How long some clocks take, rounded down to a nanosecond.
pub(super) const fn clocks(count: u64, hz: u32) -> Duration {
    Duration::from_nanos(count * 1_000_000_000 / if hz == 0 { 1 } else { hz as u64 })
}
