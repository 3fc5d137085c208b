use core::time::Duration;

use crate::emulator::Emulator;

/// A delay that advances the emulator's clock and takes no real time.
#[derive(Clone, Debug)]
pub struct Delay(Emulator);

impl Emulator {
    /// A delay on the emulator's clock.
    pub fn delay(&self) -> Delay {
        Delay(self.clone())
    }
}

impl Delay {
    fn pass(&self, nanos: u32) {
        self.0.board().now += Duration::from_nanos(nanos.into());
    }
}

impl embedded_hal::delay::DelayNs for Delay {
    fn delay_ns(&mut self, nanos: u32) {
        self.pass(nanos);
    }
}

/// Pending once, when half of the time has passed.
#[cfg(feature = "async")]
impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, nanos: u32) {
        self.pass(nanos / 2);
        super::pause().await;
        self.pass(nanos - nanos / 2);
    }
}
