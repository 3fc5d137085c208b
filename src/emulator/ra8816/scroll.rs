//! Hardware scrolling. The window, with the buffer if that is on, is a ring that the view moves round.

use core::{ops::Range, time::Duration};

use super::chip::{
    ASCR, BUFFER_COLUMN, BUFFER_ROW, Chip, ISR, SCCR, SCOR, SWRXR, SWRYR, SWSXR, SWSYR,
};

/// The datasheet gives no frame rate. This is about 70 Hz.
const FRAME: Duration = Duration::from_millis(14);
const BUFFER_DOTS: usize = 16;

/// An automatic scroll so far.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Travel {
    start: usize,
    dots: usize,
    since_step: Duration,
}

impl From<u8> for Travel {
    fn from(start: u8) -> Self {
        Self { start: start.into(), ..Self::default() }
    }
}

impl Chip {
    /// The window's dots across and down, cut to the RAM.
    pub fn window(&self) -> [Range<usize>; 2] {
        let span = |start: usize, range: usize, mask: u8, end: usize| {
            let first = usize::from(self.registers[start] & mask);
            first.min(end)..(first + usize::from(self.registers[range] & mask) + 1).min(end)
        };
        let columns = span(SWSXR, SWRXR, 0x1F, BUFFER_COLUMN);
        [columns.start * 8..columns.end * 8, span(SWSYR, SWRYR, 0x3F, BUFFER_ROW)]
    }

    pub fn scroll_on(&mut self, time: Duration) {
        if !(self.bit(SCCR, 5) && self.bit(SCCR, 0)) {
            return;
        }
        // Table 5-10 is one more than the speed's bits, spread out.
        let speed = u32::from(self.registers[ASCR] >> 4);
        let period =
            (FRAME * (1 + 2 * (speed & 3) + 4 * (speed & 4) + 16 * (speed & 8))).as_nanos();
        let waited = (self.travel.since_step + time).as_nanos();
        let before = self.travel.dots;
        self.travel.dots +=
            (waited / period) as usize * (usize::from(self.registers[ASCR] & 15) + 1);
        self.travel.since_step = Duration::from_nanos((waited % period) as u64);
        let unit = [1, 1, 8, 16][usize::from(self.registers[SCCR] >> 6)];
        if self.bit(SCCR, 1) && before / unit != self.travel.dots / unit {
            self.registers[ISR] |= 1 << 2;
        }
    }

    /// The dot of RAM that shows at a dot of the glass.
    pub fn scrolled(&self, x: usize, y: usize) -> (usize, usize) {
        let [across, down] = self.window();
        match self.bit(SCCR, 3) {
            _ if !across.contains(&x) || !down.contains(&y) => (x, y),
            true => (x, self.round_ring(y - down.start, self.offset())),
            false => (self.round_ring(x - across.start, self.offset()), y),
        }
    }

    /// The byte of RAM that an address reaches. The buffer's addresses follow the part that is out
    /// of view, 16 dots at a time.
    pub fn behind_buffer(&self, column: usize, y: usize) -> (usize, usize) {
        let [across, down] = self.window();
        let offset = self.offset() / BUFFER_DOTS * BUFFER_DOTS;
        match (self.bit(SCCR, 4), self.bit(SCCR, 3)) {
            (true, false) if column >= BUFFER_COLUMN && down.contains(&y) => {
                (self.round_ring(across.len() + (column - BUFFER_COLUMN) * 8, offset) / 8, y)
            }
            (true, true)
                if (BUFFER_ROW..BUFFER_ROW + BUFFER_DOTS).contains(&y)
                    && across.contains(&(column * 8)) =>
            {
                (column, self.round_ring(down.len() + y - BUFFER_ROW, offset))
            }
            _ => (column, y),
        }
    }

    fn offset(&self) -> usize {
        if self.bit(SCCR, 5) {
            self.travel.start + self.travel.dots
        } else {
            self.registers[SCOR].into()
        }
    }

    /// The coordinate in RAM of a place on the ring, once the picture has moved by `offset`.
    fn round_ring(&self, place: usize, offset: usize) -> usize {
        let [across, down] = self.window();
        let (window, buffer) =
            if self.bit(SCCR, 3) { (down, BUFFER_ROW) } else { (across, BUFFER_COLUMN * 8) };
        let length = window.len() + if self.bit(SCCR, 4) { BUFFER_DOTS } else { 0 };
        let moves_back = self.bit(SCCR, 2);
        let place = (place + if moves_back { offset } else { length - offset % length }) % length;
        place.checked_sub(window.len()).map_or(window.start + place, |hidden| buffer + hidden)
    }
}
