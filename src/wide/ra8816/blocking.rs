//! The blocking driver: a thin consumer of the command stream.

use embedded_hal::delay::DelayNs;

use super::bus::{Bus, ReadBus, ReadMemory};
use super::registers::Register;
use super::stream::{Command, Place, Query, Question, Readback, Request};
use super::{Glyph, Key, Lcd, Marquee, Status};
use crate::health::{Health, Task};
use crate::{Error, Report};

impl<B: Bus, D: DelayNs, const CELLS: usize, const BYTES: usize> Lcd<B, D, CELLS, BYTES> {
    /// Starts the chip if need be, and sends what has changed.
    /// After an error, the next flush repairs the glass by itself.
    pub fn flush(&mut self) -> Result<Report<'_>, Error<B::Error>> {
        self.run(Task::Flush)?;
        Ok(self.engine.conclude())
    }

    /// Recovers from noise or a power cut, without a visible clear: restores the registers and
    /// repaints. A marquee starts again when it is next fed.
    pub fn refresh(&mut self) -> Result<Report<'_>, Error<B::Error>> {
        self.run(Task::Refresh)?;
        Ok(self.engine.conclude())
    }

    /// Resets the chip and blanks the glass now, which the first flush would otherwise do.
    /// What has been drawn stays for the next flush.
    pub fn start(&mut self) -> Result<(), Error<B::Error>> {
        self.run(Task::Start)
    }

    fn run(&mut self, task: Task) -> Result<(), Error<B::Error>> {
        self.engine.check(BYTES).and(self.bus.check())?;
        let mut commands = self.engine.commands(task, &mut self.dots, self.bus.has_reset_pin());
        send(&mut commands, &mut self.bus, &mut self.delay)?;
        commands.finish();
        Ok(())
    }
}

/// Each of these first flushes if the chip has yet to be started or repaired.
impl<B: ReadBus, D: DelayNs, const CELLS: usize, const BYTES: usize> Lcd<B, D, CELLS, BYTES> {
    /// Reads the status, and clears none of its flags.
    pub fn read_status(&mut self) -> Result<Status, Error<B::Error>> {
        Ok(Status::decode(self.ask(Question::Status)? as u8))
    }

    /// Takes the latest event at the keys, if there is a new one. It needs
    /// [`Control::scan_keys`](super::Control::scan_keys).
    pub fn read_key(&mut self) -> Result<Option<Key>, Error<B::Error>> {
        Ok(Key::decode(self.ask(Question::Key)? as u8))
    }

    /// Strobes the keys now, without debouncing, and returns a bit for each [`Key`] number that is
    /// down. It takes 8 ms. A sleeping chip has none down.
    pub fn read_key_matrix(&mut self) -> Result<u32, Error<B::Error>> {
        self.ask(Question::Matrix)
    }

    /// Reads the levels of the port's pins, and clears its interrupt.
    pub fn read_port(&mut self) -> Result<u8, Error<B::Error>> {
        Ok(self.ask(Question::Port)? as u8)
    }

    /// Starts a marquee, after a flush, or refills the scroll buffer if the chip has emptied it.
    /// Call it when INT falls, or at least once for each dot of movement. The report, if there was
    /// anything to send, is of the cells in the buffer.
    ///
    /// The marquee has its rows and the window until [`Control::scroll`](super::Control::scroll).
    /// A flush that draws in other rows sets it back to where it was last fed.
    pub fn feed<'a>(
        &'a mut self,
        marquee: &'a mut Marquee<'_>,
    ) -> Result<Option<Report<'a>>, Error<B::Error>> {
        let status = match marquee.is_running(&mut self.engine) {
            true => Some(Status::decode(self.ask(Question::Scroll)? as u8)),
            false => self.run(Task::Flush).map(|()| None)?,
        };
        if !marquee.advance(&mut self.engine, status) {
            return Ok(None);
        }
        let mut commands = marquee.commands(&mut self.engine);
        send(&mut commands, &mut self.bus, &mut self.delay)?;
        commands.finish();
        Ok(Some(marquee.report(&self.engine)))
    }

    fn ask(&mut self, question: Question) -> Result<u32, Error<B::Error>> {
        if self.engine.chip.health != Health::Known {
            self.run(Task::Flush)?;
        }
        let mut query = Query::new(&mut self.engine.chip, &self.engine.setup, question);
        while let Some(request) = query.next() {
            match request {
                Request::Read(register) => {
                    query.hear(self.bus.read(register, &mut self.delay).map_err(Error::Bus)?)
                }
                Request::Send(command) => send([command], &mut self.bus, &mut self.delay)?,
            }
        }
        Ok(query.finish())
    }
}

/// Each of these first flushes. A sleeping chip gives nothing.
impl<B: ReadMemory, D: DelayNs, const CELLS: usize, const BYTES: usize> Lcd<B, D, CELLS, BYTES> {
    /// Reads the display RAM in one dot row, from a half-width column on: eight dots a byte, the
    /// highest bit leftmost. Returns the bytes that were read, which end with the glass.
    pub fn read_dots<'b>(
        &mut self,
        column: u8,
        dot_row: u8,
        bytes: &'b mut [u8],
    ) -> Result<&'b [u8], Error<B::Error>> {
        let count = self.read_back(Place::Dots(column, dot_row), bytes)?;
        Ok(bytes.get(..count).unwrap_or_default())
    }

    /// Reads the glyph in one of the slots 0 to 7.
    pub fn read_slot(&mut self, slot: u8) -> Result<Option<Glyph>, Error<B::Error>> {
        let mut halves = [[0; 16]; 2];
        let count = self.read_back(Place::Slot(slot), halves.as_flattened_mut())?;
        Ok((count > 0).then(|| Glyph::from_halves(halves)))
    }

    fn read_back(&mut self, place: Place, bytes: &mut [u8]) -> Result<usize, Error<B::Error>> {
        self.run(Task::Flush)?;
        let count = self.engine.readable(place, bytes.len());
        if count == 0 {
            return Ok(0);
        }
        let mut commands = Readback::new(&mut self.engine.chip, place);
        send(&mut commands, &mut self.bus, &mut self.delay)?;
        for byte in bytes.iter_mut().take(count) {
            *byte = match place {
                Place::Dots(..) => self.bus.read_memory(&mut self.delay),
                Place::Slot(_) => self.bus.read(Register::SlotData as u8, &mut self.delay),
            }
            .map_err(Error::Bus)?;
        }
        commands.finish();
        // This puts back the cursor and a moving scroll.
        self.run(Task::Flush).map(|()| count)
    }
}

fn send<B: Bus>(
    commands: impl IntoIterator<Item = Command>,
    bus: &mut B,
    delay: &mut impl DelayNs,
) -> Result<(), Error<B::Error>> {
    for command in commands {
        bus.send(command.access, delay).map_err(Error::Bus)?;
        let wait_us = command.wait_us_on(bus);
        if wait_us > 0 {
            delay.delay_us(wait_us);
        }
    }
    Ok(())
}
