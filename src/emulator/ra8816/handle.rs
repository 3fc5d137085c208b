use core::time::Duration;
use std::{
    sync::{Arc, Mutex, MutexGuard, PoisonError},
    vec::Vec,
};

use super::map::{Byte, PWRR};
use super::{Interface, Snapshot, board::Board, chip::Chip, parallel::Parallel, serial::Serial};
use crate::emulator::{Delay, Violation, handle::random_bytes, wide::reader::Reader};
use crate::wide::ra8816::Module;

const KEYS: u8 = 20;

/// A module with an RA8816, just powered up, and a simulated clock.
///
/// Clones and devices share the one module. Time passes only through their delays and bus traffic.
/// A [`Violation`] fails the call that commits it, unless the emulator is [lenient](Self::lenient).
#[derive(Clone, Debug)]
pub struct Emulator(Arc<Mutex<Board>>, Arc<Mutex<Frames>>);

/// How far an access on the pins has come.
#[derive(Debug, Default)]
pub(super) struct Frames {
    pub parallel: Parallel,
    pub serial: Serial,
}

impl Emulator {
    /// Emulates a module. Its ROM is the whole page of the module's part, GB or BIG5.
    pub fn new<const CELLS: usize>(module: &Module<CELLS>) -> Self {
        let text = module.setup.text;
        let tables = [text.small_table, text.big_tables[0], text.big_tables[1]];
        let reader =
            Reader::new((text.size, text.drawing), text.page, tables, (text.fonts, text.fit));
        let chip = Chip::new(module.setup, Arc::new(reader), Duration::ZERO);
        Self(Arc::new(Mutex::new(Board::new(chip))), Arc::default())
    }

    /// Chooses the interface on the [pins](Self::pin). The default is 8080 in 8 bits.
    #[must_use]
    pub fn with_interface(self, interface: Interface) -> Self {
        self.board().strap(interface);
        self
    }

    /// Has a violation be recorded and no more: the access takes effect if it can.
    #[must_use]
    pub fn lenient(self) -> Self {
        self.board().judge.is_lenient = true;
        self
    }

    /// Scales the time that the chip is busy: 200 is a chip half as fast as is assumed.
    #[must_use]
    pub fn with_execution_percent(self, percent: u16) -> Self {
        self.board().chip.execution_percent = percent.into();
        self
    }

    /// Says how long the host takes to write a [pin](Self::pin). The default is no time at all.
    #[must_use]
    pub fn with_pin_time_ns(self, nanos: u32) -> Self {
        self.board().pin_time = Duration::from_nanos(nanos.into());
        self
    }

    /// A delay on the emulator's clock.
    pub fn delay(&self) -> Delay {
        Delay::on(self.0.clone())
    }

    /// What the glass shows, and what the chip holds.
    pub fn snapshot(&self) -> Snapshot {
        Snapshot::of(self.board().chip.clone())
    }

    /// Every violation so far, in order.
    pub fn violations(&self) -> Vec<Violation> {
        self.board().judge.violations.clone()
    }

    /// What has been unwise so far, each once: too high a drive voltage, a sleep with the supply on,
    /// and the like. A note fails no access.
    pub fn notes(&self) -> Vec<&'static str> {
        let board = self.board();
        let lost = "register 0E cleared the scroll offset that was written before it";
        board
            .judge
            .notes
            .iter()
            .copied()
            .chain(board.chip.has_lost_offset.then_some(lost))
            .collect()
    }

    /// The simulated time since the emulator was made.
    pub fn elapsed(&self) -> Duration {
        self.board().chip.now
    }

    /// How many bytes have crossed the I2C bus, address bytes included.
    pub fn bus_bytes(&self) -> usize {
        self.board().bus_bytes
    }

    /// How often a [pin](Self::pin) has been written.
    pub fn pin_writes(&self) -> usize {
        self.board().pin_writes
    }

    /// Holds down a key, numbered 0 to 19 as [`Key`](crate::ra8816::Key) has it. There are no others.
    pub fn press_key(&self, key: u8) {
        if key < KEYS {
            self.board().chip.press_key(key);
        }
    }

    /// Lets go of every key.
    pub fn release_keys(&self) {
        let chip = &mut self.board().chip;
        chip.keys.release(&mut chip.registers);
    }

    /// Drives those of the port's pins that are inputs. They start low.
    pub fn set_port(&self, levels: u8) {
        self.board().chip.set_port_inputs(levels);
    }

    /// Lets `count` more bus bytes, pin writes or pin reads take effect, and fails the next one with
    /// [`BusError::Injected`](crate::emulator::BusError::Injected). The bus then works again.
    pub fn fail_after(&self, count: usize) {
        self.board().fails_after = Some(count);
    }

    /// Calls off a failure that has not come yet.
    pub fn cancel_failure(&self) {
        self.board().fails_after = None;
    }

    /// Cuts the module's power and restores it. GPIO pins and keys stay as they are.
    pub fn power_cycle(&self) {
        let board = &mut *self.board();
        let old = &board.chip;
        let mut chip = Chip::new(old.setup, old.reader.clone(), old.now);
        (chip.keys, chip.port_inputs, chip.execution_percent) =
            (old.keys, old.port_inputs, old.execution_percent);
        board.chip = chip;
        *self.frames() = Frames::default();
    }

    /// Randomises the registers, the RAM and the slots, and may leave half a code pending. The chip
    /// stays awake. The same seed gives the same state.
    pub fn scramble(&self, seed: u64) {
        let (chip, mut random) = (&mut self.board().chip, random_bytes(seed));
        chip.registers.fill_with(&mut random);
        chip.registers[PWRR] &= 0x1E;
        chip.ram.as_flattened_mut().fill_with(|| Byte { dots: random(), ..Byte::NOISE });
        chip.slots.as_flattened_mut().fill_with(|| Some(random()));
        chip.lead = Some(random()).filter(|&byte| byte >= 0x80);
    }

    pub(super) fn frames(&self) -> MutexGuard<'_, Frames> {
        self.1.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(super) fn board(&self) -> MutexGuard<'_, Board> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
