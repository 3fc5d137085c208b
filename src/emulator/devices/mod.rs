//! The emulator's embedded-hal devices.
//!
//! Each operation is written once, as a future that is pending halfway through. The blocking traits
//! poll it to its end.

mod bare;
mod delay;
mod i2c;
mod leds;
mod mcp230xx;
mod own_i2c;
mod pcf8574;
mod pin;
mod raa216;
mod spi;

use core::{
    future::poll_fn,
    pin::pin,
    task::{Context, Poll, Waker},
};

pub use bare::Bare;
pub(super) use delay::Clock;
pub use delay::Delay;
pub use i2c::I2c;
pub use pin::{Pin, PinName};
pub use spi::Spi;

/// Is pending once, which gives a test the chance to drop the future.
pub(super) async fn pause() {
    let mut has_paused = false;
    poll_fn(|context| {
        if core::mem::replace(&mut has_paused, true) {
            return Poll::Ready(());
        }
        context.waker().wake_by_ref();
        Poll::Pending
    })
    .await;
}

pub(super) fn finish<T>(future: impl Future<Output = T>) -> T {
    let mut future = pin!(future);
    loop {
        if let Poll::Ready(output) = future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            return output;
        }
    }
}
