//! Hardware scrolling. The window, with the buffer if that is on, is a ring that the view moves round.

use core::{ops::Range, time::Duration};

use super::map::*;

/// Table 9-2 has 60 frames a second.
const FRAME: Duration = Duration::from_nanos(1_000_000_000 / 60);
const BUFFER_DOTS: usize = 16;

/// An automatic scroll so far.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Travel {
    start: usize,
    dots: usize,
    since_step: Duration,
}

impl Travel {
    pub fn starting_at(offset: u8) -> Self {
        Self { start: offset.into(), ..Self::default() }
    }

    pub fn go_on(&mut self, registers: &mut Registers, time: Duration) {
        if !(bit(registers, SCCR, 5) && bit(registers, SCCR, 0)) {
            return;
        }
        // Table 5-10 is one more than the speed's bits, spread out.
        let speed = u32::from(registers[ASCR] >> 4);
        let period =
            (FRAME * (1 + 2 * (speed & 3) + 4 * (speed & 4) + 16 * (speed & 8))).as_nanos();
        let waited = (self.since_step + time).as_nanos();
        let before = self.dots;
        self.dots += (waited / period) as usize * (usize::from(registers[ASCR] & 15) + 1);
        self.since_step = Duration::from_nanos((waited % period) as u64);
        let unit = [1, 1, 8, 16][usize::from(registers[SCCR] >> 6)];
        if bit(registers, SCCR, 1) && before / unit != self.dots / unit {
            registers[ISR] |= 1 << 2;
        }
    }
}

/// Where the scroll has put the picture at one moment.
pub(super) struct View {
    pub registers: Registers,
    pub travel: Travel,
}

impl View {
    /// The window's dots across and down, cut to the RAM.
    pub fn window(&self) -> [Range<usize>; 2] {
        let span = |start: usize, range: usize, mask: u8, end: usize| {
            let first = usize::from(self.registers[start] & mask);
            first.min(end)..(first + usize::from(self.registers[range] & mask) + 1).min(end)
        };
        let columns = span(SWSXR, SWRXR, 0x1F, BUFFER_COLUMN);
        [columns.start * 8..columns.end * 8, span(SWSYR, SWRYR, 0x3F, BUFFER_ROW)]
    }

    /// The dot of RAM that shows at a dot of the glass.
    pub fn scrolled(&self, x: usize, y: usize) -> (usize, usize) {
        let [across, down] = self.window();
        match bit(&self.registers, SCCR, 3) {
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
        match (bit(&self.registers, SCCR, 4), bit(&self.registers, SCCR, 3)) {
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
        if bit(&self.registers, SCCR, 5) {
            self.travel.start + self.travel.dots
        } else {
            self.registers[SCOR].into()
        }
    }

    /// The coordinate in RAM of a place on the ring, once the picture has moved by `offset`.
    fn round_ring(&self, place: usize, offset: usize) -> usize {
        let [across, down] = self.window();
        let (window, buffer) = if bit(&self.registers, SCCR, 3) {
            (down, BUFFER_ROW)
        } else {
            (across, BUFFER_COLUMN * 8)
        };
        let length = window.len() + if bit(&self.registers, SCCR, 4) { BUFFER_DOTS } else { 0 };
        let moves_back = bit(&self.registers, SCCR, 2);
        let place = (place + if moves_back { offset } else { length - offset % length }) % length;
        place.checked_sub(window.len()).map_or(window.start + place, |hidden| buffer + hidden)
    }
}
