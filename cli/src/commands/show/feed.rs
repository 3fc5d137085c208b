//! Input that arrives when it will, and the ticks of a clock in between.

use std::{
    io::{self, BufRead},
    sync::mpsc::{self, Receiver, RecvTimeoutError},
    thread,
    time::{Duration, Instant},
};

pub enum Event {
    /// There are none at the end of the input.
    Bytes(io::Result<Vec<u8>>),
    Tick,
}

/// The events of `input`, with a tick after each `interval` if there is one.
pub fn events(
    input: impl BufRead + Send + 'static,
    interval: Option<Duration>,
) -> impl Iterator<Item = Event> {
    let (chunks, mut last_tick, mut has_ticked) = (read_ahead(input), Instant::now(), false);
    std::iter::from_fn(move || {
        let Some(interval) = interval else { return chunks.recv().ok().map(Event::Bytes) };
        // A busy feed must not hold the clock up, nor a slow bus the feed.
        let left = interval.saturating_sub(last_tick.elapsed());
        let chunk = match left.is_zero() && !std::mem::take(&mut has_ticked) {
            true => Err(RecvTimeoutError::Timeout),
            false => chunks.recv_timeout(left),
        };
        match chunk {
            Ok(bytes) => Some(Event::Bytes(bytes)),
            Err(RecvTimeoutError::Disconnected) => None,
            Err(RecvTimeoutError::Timeout) => {
                (last_tick, has_ticked) = (Instant::now(), true);
                Some(Event::Tick)
            }
        }
    })
}

/// Reads on a thread of its own, since a read cannot time out.
fn read_ahead(mut input: impl BufRead + Send + 'static) -> Receiver<io::Result<Vec<u8>>> {
    let (sender, receiver) = mpsc::sync_channel(1);
    thread::spawn(move || {
        loop {
            let chunk = input.fill_buf().map(<[u8]>::to_vec);
            let length = chunk.as_ref().map_or(0, Vec::len);
            input.consume(length);
            if sender.send(chunk).is_err() || length == 0 {
                return;
            }
        }
    });
    receiver
}
