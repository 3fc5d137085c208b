use core::{
    any::{Any, TypeId},
    time::Duration,
};
use std::{
    boxed::Box,
    collections::BTreeMap,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
    vec::Vec,
};

use super::{
    Rom, Snapshot, Violation, board::Board, chips, controller::Fitted, reader::Reader,
    target::Target,
};
use crate::Module;

/// A module with a 5x8 chip, just powered up, and a simulated clock.
///
/// Clones and devices share the one module. Time passes only through their delays and bus traffic.
/// A [`Violation`] fails the call that commits it, unless the emulator is [lenient](Self::lenient).
#[derive(Clone, Debug)]
pub struct Emulator {
    board: Arc<Mutex<Board>>,
    /// The I2C devices, at most one of each kind. Locked before the board.
    targets: Arc<Mutex<Targets>>,
}

type Targets = BTreeMap<TypeId, Box<dyn Target>>;

impl Emulator {
    /// Emulates a module. Its ROM is the built-in [`Rom`] with the name of its charset. Failing
    /// that, it holds what the charset says, with dots from our fonts.
    pub fn new<const CELLS: usize>(module: &Module<CELLS>) -> Self {
        let model = if module.is_lph3827() { &chips::LPH3827 } else { chips::model(module.chip()) };
        let fitted = Fitted { vdd: module.setup.choices.vdd, slots: module.slots() };
        let board = Board::new(model, fitted, module.glass(), Reader::new(module));
        Self { board: Arc::new(Mutex::new(board)), targets: Arc::default() }
    }

    /// Gives the chip another ROM.
    #[must_use]
    pub fn with_rom(self, rom: Rom) -> Self {
        self.configure(|board| board.panel.reader = Arc::new(board.panel.reader.with_rom(rom)))
    }

    /// Has a violation be recorded and no more: the access takes effect as if it were in order.
    #[must_use]
    pub fn lenient(self) -> Self {
        self.configure(|board| board.judge.is_lenient = true)
    }

    /// Scales the time that instructions take: 200 is a panel half as fast as the datasheet allows.
    #[must_use]
    pub fn with_execution_percent(self, percent: u16) -> Self {
        self.configure(|board| board.execution_percent = percent.into())
    }

    /// Says how long the host takes to write a [pin](Self::pin). The default is no time at all.
    #[must_use]
    pub fn with_pin_time_ns(self, nanos: u32) -> Self {
        self.configure(|board| board.port.pin_time = Duration::from_nanos(nanos.into()))
    }

    /// Keeps a snapshot after every command, for [`take_history`](Self::take_history).
    #[must_use]
    pub fn with_history(self) -> Self {
        self.configure(|board| board.history = Some(Vec::new()))
    }

    /// What the glass shows.
    pub fn snapshot(&self) -> Snapshot {
        Snapshot::of(&self.board().panel)
    }

    /// The glass after each command since the last call. Empty without
    /// [`with_history`](Self::with_history).
    pub fn take_history(&self) -> Vec<Snapshot> {
        self.board().history.as_mut().map(core::mem::take).unwrap_or_default()
    }

    /// Every violation so far, in order.
    pub fn violations(&self) -> Vec<Violation> {
        self.board().judge.violations.clone()
    }

    /// What has been unwise so far, each once, such as a PCF8574 above its rated clock. A note
    /// fails no access.
    pub fn notes(&self) -> Vec<&'static str> {
        self.board().judge.notes.clone()
    }

    /// The simulated time since the emulator was made.
    pub fn elapsed(&self) -> Duration {
        self.board().now
    }

    /// How many bytes have crossed the I2C or SPI bus, address bytes included.
    pub fn bus_bytes(&self) -> usize {
        self.board().bus_bytes
    }

    /// How often a [pin](Self::pin) has been written.
    pub fn pin_writes(&self) -> usize {
        self.board().pin_writes
    }

    /// Lets `count` more bus bytes or pin writes take effect, and fails the next one with
    /// [`BusError::Injected`](super::BusError::Injected). The bus then works again.
    pub fn fail_after(&self, count: usize) {
        self.board().fails_after = Some(count);
    }

    /// Calls off a failure that has not come yet.
    pub fn cancel_failure(&self) {
        self.board().fails_after = None;
    }

    /// Cuts the module's power and restores it. A backpack restarts too; GPIO pins stay as they are.
    pub fn power_cycle(&self) {
        self.board().power_up();
        self.targets().values_mut().for_each(|target| target.power_up(&mut self.board()));
    }

    /// Randomises the modes, the shift, the address counter, DDRAM and CGRAM, and may leave half a
    /// byte pending. The same seed gives the same state.
    pub fn scramble(&self, seed: u64) {
        self.board().scramble(random_bytes(seed));
    }

    pub(super) fn board(&self) -> MutexGuard<'_, Board> {
        self.board.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(super) fn targets(&self) -> MutexGuard<'_, Targets> {
        self.targets.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Changes the I2C device of this kind, if the module has one.
    pub(super) fn with_target<T: Target>(&self, change: impl FnOnce(&mut T)) {
        let mut targets = self.targets();
        let target = targets.get_mut(&TypeId::of::<T>());
        target.and_then(|target| (&mut **target as &mut dyn Any).downcast_mut()).map(change);
    }

    fn configure(self, change: impl FnOnce(&mut Board)) -> Self {
        change(&mut self.board());
        self
    }
}

/// SplitMix64, whose output is well mixed even for the seeds 0, 1, 2.
pub(super) fn random_bytes(mut seed: u64) -> impl FnMut() -> u8 {
    move || {
        seed = seed.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (seed ^ seed >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        ((mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB) >> 56) as u8
    }
}
