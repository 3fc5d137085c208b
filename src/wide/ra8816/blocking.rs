//! The blocking driver: a thin consumer of the command stream.

use embedded_hal::delay::DelayNs;

use super::bus::{Bus, ReadBus};
use super::stream::{Command, Query, Question, Request};
use super::{Key, Lcd, Marquee, Status};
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

fn send<B: Bus>(
    commands: impl IntoIterator<Item = Command>,
    bus: &mut B,
    delay: &mut impl DelayNs,
) -> Result<(), Error<B::Error>> {
    for command in commands {
        bus.send(command.access, delay).map_err(Error::Bus)?;
        if command.wait_us > 0 {
            delay.delay_us(command.wait_us);
        }
    }
    Ok(())
}
