use core::time::Duration;
use std::{
    sync::{Arc, Mutex, MutexGuard, PoisonError},
    vec::Vec,
};

use super::chip::{Chip, LINE, Modes, Target};
use super::{Snapshot, board::Board};
use crate::emulator::{Delay, Violation, handle::random_bytes, wide::reader::Reader};
use crate::wide::st7920::Module;

/// A module with an ST7920, just powered up, and a simulated clock.
///
/// Clones and devices share the one module. Time passes only through their delays and bus traffic.
/// A [`Violation`] fails the call that commits it, unless the emulator is [lenient](Self::lenient).
#[derive(Clone, Debug)]
pub struct Emulator(Arc<Mutex<Board>>);

impl Emulator {
    /// Emulates a module. Its ROM is the whole page of the module's part, GB or BIG5.
    pub fn new(module: &Module) -> Self {
        let text = module.text;
        let reader = Reader::new(
            (text.size, text.drawing),
            text.page,
            [text.small_table; 3],
            (text.fonts, text.fit),
        );
        let height = usize::from(module.height).min(64);
        let columns = usize::from(module.width / 8).min(if height > 32 { LINE / 2 } else { LINE });
        let chip = Chip::new(Arc::new(reader), (columns, height), Duration::ZERO);
        Self(Arc::new(Mutex::new(Board::new(chip))))
    }

    /// Has a violation be recorded and no more: the access takes effect if it can.
    #[must_use]
    pub fn lenient(self) -> Self {
        self.board().judge.is_lenient = true;
        self
    }

    /// Scales the time that instructions take: 200 is a chip half as fast as the datasheet allows.
    #[must_use]
    pub fn with_execution_percent(self, percent: u16) -> Self {
        self.board().chip.execution_percent = percent.into();
        self
    }

    /// A delay on the emulator's clock.
    pub fn delay(&self) -> Delay {
        Delay::on(self.0.clone())
    }

    /// What the glass shows.
    pub fn snapshot(&self) -> Snapshot {
        Snapshot::of(&self.board().chip)
    }

    /// Every violation so far, in order.
    pub fn violations(&self) -> Vec<Violation> {
        self.board().judge.violations.clone()
    }

    /// What has been unwise so far, each once. A note fails no access.
    pub fn notes(&self) -> Vec<&'static str> {
        self.board().judge.notes.clone()
    }

    /// The simulated time since the emulator was made.
    pub fn elapsed(&self) -> Duration {
        self.board().chip.now
    }

    /// How many bytes have crossed the SPI bus.
    pub fn bus_bytes(&self) -> usize {
        self.board().bus_bytes
    }

    /// Lets `count` more bus bytes or pin writes take effect, and fails the next one with
    /// [`BusError::Injected`](crate::emulator::BusError::Injected). The bus then works again.
    pub fn fail_after(&self, count: usize) {
        self.board().fails_after = Some(count);
    }

    /// Calls off a failure that has not come yet.
    pub fn cancel_failure(&self) {
        self.board().fails_after = None;
    }

    /// Cuts the module's power and restores it. GPIO pins stay as they are.
    pub fn power_cycle(&self) {
        let Board { chip, frame, .. } = &mut *self.board();
        let fresh = Chip::new(chip.reader.clone(), chip.glass, chip.now);
        (*chip, *frame) =
            (Chip { execution_percent: chip.execution_percent, ..fresh }, Default::default());
    }

    /// Randomises the RAM and the modes, and may leave half a byte or half an address pending. No
    /// line is reversed, since only RST is sure to undo that. The same seed gives the same state.
    pub fn scramble(&self, seed: u64) {
        let (Board { chip, frame, .. }, mut random) = (&mut *self.board(), random_bytes(seed));
        chip.text.fill_with(&mut random);
        chip.slots
            .iter_mut()
            .chain(chip.dots.as_flattened_mut())
            .for_each(|byte| *byte = Some(random()));
        let bits = random();
        let bit = |number: u8| bits >> number & 1 == 1;
        chip.modes = Modes {
            is_four_bit: chip.modes.is_four_bit && bit(0),
            is_extended: bit(1),
            shows_graphics: bit(2),
            display: random() % 8,
            entry: random() % 4,
            shift: random() % 16,
            chooses_scroll: bit(3),
            scroll: random() % 64,
            reversed_line: None,
            is_standing_by: bit(4),
            target: if bit(5) { Target::HalfAddress(random() % 64) } else { Target::Slots },
            counter: random() % 64,
            is_second_byte: bit(6),
        };
        frame.nibble = bit(7).then(random);
    }

    pub(super) fn board(&self) -> MutexGuard<'_, Board> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
