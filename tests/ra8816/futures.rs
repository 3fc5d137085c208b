use std::{
    pin::pin,
    task::{Context, Poll, Waker},
};

/// Polls a future at most `polls` times, and drops it.
pub fn poll<T>(future: impl Future<Output = T>, polls: usize) -> Option<T> {
    let mut future = pin!(future);
    (0..polls).find_map(|_| match future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(output) => Some(output),
        Poll::Pending => None,
    })
}

pub fn block_on<T>(future: impl Future<Output = T>) -> T {
    poll(future, usize::MAX).unwrap()
}
