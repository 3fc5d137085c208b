use core::{fmt::Debug, time::Duration};
use std::sync::Arc;

use crate::emulator::Emulator;

/// A delay that advances the emulator's clock and takes no real time.
#[derive(Clone, Debug)]
pub struct Delay(Arc<dyn Clock>);

/// The time of an emulator, whichever its chip.
pub(in crate::emulator) trait Clock: Debug + Send + Sync {
    fn pass(&self, time: Duration);
}

impl Clock for Emulator {
    fn pass(&self, time: Duration) {
        self.board().now += time;
    }
}

impl Emulator {
    /// A delay on the emulator's clock.
    pub fn delay(&self) -> Delay {
        Delay::on(Arc::new(self.clone()))
    }
}

impl Delay {
    pub(in crate::emulator) fn on(clock: Arc<dyn Clock>) -> Self {
        Self(clock)
    }

    fn pass(&self, nanos: u32) {
        self.0.pass(Duration::from_nanos(nanos.into()));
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
