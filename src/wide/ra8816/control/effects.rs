//! Blinking, inversion and scrolling, which share one window.

use core::ops::Range;

use super::{Control, Ticker};
use crate::wide::ra8816::registers::{Register, blink, scroll, window};

/// The frames between two steps of a scroll, in the order of their codes.
const FRAMES_PER_STEP: [u8; 16] =
    [1, 3, 5, 7, 17, 19, 21, 23, 129, 131, 133, 135, 145, 147, 149, 151];

/// Where an effect applies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Area {
    /// Everywhere.
    Screen,
    /// In the [window](Control::window).
    Window,
}

/// The way that the picture moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// To the right.
    Right,
    /// To the left.
    Left,
    /// Downwards.
    Down,
    /// Upwards.
    Up,
}

/// A shift of the window's picture. What leaves at one edge comes back at the other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Scroll {
    direction: Direction,
    offset: u8,
    /// The dots of a step, and the frames between steps.
    pace: Option<(u8, u8)>,
}

impl Scroll {
    /// A picture that stands still, shifted by some dots.
    pub const fn by(direction: Direction, dots: u8) -> Self {
        Self { direction, offset: dots, pace: None }
    }

    /// Has the chip move it on by 1 to 16 `dots` every so many `frames` of 1/60 s: the nearest of 1, 3, 5, 7,
    /// 17, 19, 21, 23, 129, 131, 133, 135, 145, 147, 149 and 151. A flush that draws starts it again.
    #[must_use]
    pub const fn moving(mut self, dots: u8, frames: u8) -> Self {
        self.pace = Some((dots, frames));
        self
    }
}

impl Control {
    /// Places the window, in half-width columns and dot rows, and ends any scroll. It is cut to the
    /// glass, and is never less than one column by one dot, which is how it starts.
    pub fn window(&mut self, columns: Range<u8>, dot_rows: Range<u8>) -> &mut Self {
        // Assumed (window): the range registers hold the distance from the first to the last.
        let span = |range: Range<u8>, extent: u8| {
            let first = range.start.min(extent.saturating_sub(1));
            (first, range.end.min(extent).saturating_sub(first).saturating_sub(1))
        };
        let ((left, across), (top, down)) =
            (span(columns, self.extent.0), span(dot_rows, self.extent.1));
        self.field(Register::WindowLeft, window::COLUMNS, left);
        self.field(Register::WindowWidth, window::COLUMNS, across);
        self.field(Register::WindowTop, window::DOT_ROWS, top);
        self.field(Register::WindowHeight, window::DOT_ROWS, down).scroll(None)
    }

    /// Has an area blink, or nothing.
    pub fn blink(&mut self, area: Option<Area>) -> &mut Self {
        self.switch(Register::Blink, blink::ON, area.is_some());
        self.switch(Register::Blink, blink::WINDOW_ONLY, area == Some(Area::Window))
    }

    /// Sets the time of a blink, the cursor's too: 8 (the default) to 128 frames in steps of 8,
    /// rounded down.
    pub fn blink_frames(&mut self, frames: u8) -> &mut Self {
        self.field(Register::Blink, blink::TIME, (frames / 8).saturating_sub(1))
    }

    /// Inverts an area, or nothing.
    pub fn invert(&mut self, area: Option<Area>) -> &mut Self {
        self.switch(Register::Blink, blink::INVERT, area.is_some());
        self.switch(Register::WindowHeight, window::LIMITS_INVERSION, area == Some(Area::Window))
    }

    /// Scrolls the window, or puts its picture back. Either ends a marquee.
    pub fn scroll(&mut self, shift: Option<Scroll>) -> &mut Self {
        let Scroll { direction, offset, pace } = shift.unwrap_or(Scroll::by(Direction::Right, 0));
        let length = match direction {
            Direction::Right | Direction::Left => {
                ((self.registers.get(Register::WindowWidth) & window::COLUMNS) + 1)
                    .saturating_mul(8)
            }
            Direction::Down | Direction::Up => {
                (self.registers.get(Register::WindowHeight) & window::DOT_ROWS) + 1
            }
        };
        self.registers.set(Register::ScrollOffset, offset.checked_rem(length).unwrap_or_default());
        self.registers.set(Register::Scroll, pace.map_or(0, |_| scroll::AUTO | scroll::RUNNING));
        let (dots, frames) = pace.unwrap_or_default();
        let speed = (0..).zip(FRAMES_PER_STEP).min_by_key(|(_, offered)| offered.abs_diff(frames));
        self.field(Register::ScrollPace, scroll::SPEED, speed.map_or(0, |(code, _)| code));
        self.field(Register::ScrollPace, scroll::STEP, dots.saturating_sub(1));
        self.ticker = None;
        self.field(Register::Scroll, scroll::DIRECTION, direction as u8)
    }

    /// Scrolls the window and the buffer dot by dot, with an interrupt whenever the buffer is due.
    pub(crate) fn start_ticker(
        &mut self,
        (row, direction): (Option<u8>, Direction),
        dot_rows: Range<u8>,
        frames: u8,
    ) {
        self.window(0..u8::MAX, dot_rows).scroll(Some(Scroll::by(direction, 0).moving(1, frames)));
        let buffered = scroll::EVERY_16_DOTS | scroll::WITH_BUFFER | scroll::INTERRUPT;
        self.registers.set(Register::Scroll, self.registers.get(Register::Scroll) | buffered);
        self.ticker = Some(Ticker { row, direction, offset: 0 });
    }
}
