//! Drives a bus of plain pins through the phases of a frame.
//!
//! A phase only sets levels, so it can be done twice. The bus therefore remembers the phase that
//! was cut short and goes on from there, and the chip never sees half a frame.

use embedded_hal::delay::DelayNs;

/// Longer than any set-up time, pulse width or half cycle of these chips.
const PHASE_US: u32 = 1;

/// The frame under way, and its next phase.
pub(super) type Progress<Frame> = Option<(Frame, u8)>;

pub(super) trait Phases {
    /// What goes over the wires.
    type Frame: Copy;
    type Error;

    fn progress(&mut self) -> &mut Progress<Self::Frame>;

    /// Whether the chip's answer is to be sampled before this phase.
    fn samples(&self, _frame: Self::Frame, _phase: u8) -> bool {
        false
    }

    /// Sets the pins for a phase, and says whether another follows.
    fn set(&mut self, frame: Self::Frame, phase: u8) -> Result<bool, Self::Error>;
}

fn advance<P: Phases>(
    pins: &mut P,
    (frame, phase): (P::Frame, u8),
    sample: &mut impl FnMut(&mut P) -> Result<(), P::Error>,
) -> Result<(), P::Error> {
    if pins.samples(frame, phase) {
        sample(pins)?;
    }
    let goes_on = pins.set(frame, phase)?;
    *pins.progress() = goes_on.then_some((frame, phase.saturating_add(1)));
    Ok(())
}

/// Sees the frame that is under way through.
pub(super) fn run<P: Phases>(
    pins: &mut P,
    delay: &mut impl DelayNs,
    mut sample: impl FnMut(&mut P) -> Result<(), P::Error>,
) -> Result<(), P::Error> {
    while let Some(due) = *pins.progress() {
        delay.delay_us(PHASE_US);
        advance(pins, due, &mut sample)?;
    }
    Ok(())
}

#[cfg(feature = "async")]
pub(super) async fn run_async<P: Phases>(
    pins: &mut P,
    delay: &mut impl embedded_hal_async::delay::DelayNs,
    mut sample: impl FnMut(&mut P) -> Result<(), P::Error>,
) -> Result<(), P::Error> {
    while let Some(due) = *pins.progress() {
        delay.delay_us(PHASE_US).await;
        advance(pins, due, &mut sample)?;
    }
    Ok(())
}
