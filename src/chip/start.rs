//! Brings a chip from any state, even half a byte, to a known one.

/// One action of the sequence.
#[derive(Clone, Copy)]
pub(super) enum Action {
    /// The datasheets ask for over 40 ms. A repair waits too, as the fault may have been a power cut.
    AwaitPower,
    /// Lowers the enable lines, which a fault may have left high.
    Rest,
    SelectBoth,
    /// Over 4.1 ms, which also covers whatever instruction a stray nibble completed.
    AwaitResync,
    /// Over 100 µs.
    Settle,
    Wake,
    WakeToFourBits,
    FunctionSet,
    DisplayOff,
    /// A first start clears the glass. A repair only undoes any shift, so the glass shows what it can.
    ClearOrHome,
    AwaitClear,
    Increment,
}

pub(super) const POWER_US: u32 = 50_000;
pub(super) const RESYNC_US: u32 = 4_500;
pub(super) const SETTLE_US: u32 = 150;

#[rustfmt::skip]
pub(super) const SEQUENCE: &[Action] = {
    use Action::*;
    &[
        AwaitPower, Rest, SelectBoth, AwaitResync,
        Wake, AwaitResync, Wake, Settle, Wake, Settle, WakeToFourBits,
        FunctionSet, Settle, DisplayOff, Settle, ClearOrHome, AwaitClear, Increment, Settle,
    ]
};
