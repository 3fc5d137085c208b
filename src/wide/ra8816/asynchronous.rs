//! The async driver: the same stream as the blocking one. If one of its futures is dropped, the
//! next flush repairs the glass.

use embedded_hal_async::delay::DelayNs;

use super::bus::{AsyncBus, AsyncReadBus, AsyncReadMemory};
use super::registers::Register;
use super::stream::{Command, Place, Query, Question, Readback, Request};
use super::{Glyph, Key, Lcd, Marquee, Status};
use crate::health::{Health, Task};
use crate::{Error, Report};

impl<B: AsyncBus, D: DelayNs, const CELLS: usize, const BYTES: usize> Lcd<B, D, CELLS, BYTES> {
    /// As [`flush`](Self::flush). If the future is dropped, the next flush repairs the glass.
    pub async fn flush_async(&mut self) -> Result<Report<'_>, Error<B::Error>> {
        self.run_async(Task::Flush).await?;
        Ok(self.engine.conclude())
    }

    /// As [`refresh`](Self::refresh).
    pub async fn refresh_async(&mut self) -> Result<Report<'_>, Error<B::Error>> {
        self.run_async(Task::Refresh).await?;
        Ok(self.engine.conclude())
    }

    /// As [`start`](Self::start).
    pub async fn start_async(&mut self) -> Result<(), Error<B::Error>> {
        self.run_async(Task::Start).await
    }

    async fn run_async(&mut self, task: Task) -> Result<(), Error<B::Error>> {
        self.engine.check(BYTES).and(self.bus.check())?;
        let mut commands = self.engine.commands(task, &mut self.dots, self.bus.has_reset_pin());
        send(&mut commands, &mut self.bus, &mut self.delay).await?;
        commands.finish();
        Ok(())
    }
}

impl<B: AsyncReadBus, D: DelayNs, const CELLS: usize, const BYTES: usize> Lcd<B, D, CELLS, BYTES> {
    /// As [`read_status`](Self::read_status).
    pub async fn read_status_async(&mut self) -> Result<Status, Error<B::Error>> {
        Ok(Status::decode(self.ask_async(Question::Status).await? as u8))
    }

    /// As [`read_key`](Self::read_key).
    pub async fn read_key_async(&mut self) -> Result<Option<Key>, Error<B::Error>> {
        Ok(Key::decode(self.ask_async(Question::Key).await? as u8))
    }

    /// As [`read_key_matrix`](Self::read_key_matrix).
    pub async fn read_key_matrix_async(&mut self) -> Result<u32, Error<B::Error>> {
        self.ask_async(Question::Matrix).await
    }

    /// As [`read_port`](Self::read_port).
    pub async fn read_port_async(&mut self) -> Result<u8, Error<B::Error>> {
        Ok(self.ask_async(Question::Port).await? as u8)
    }

    /// As [`feed`](Self::feed).
    pub async fn feed_async<'a>(
        &'a mut self,
        marquee: &'a mut Marquee<'_>,
    ) -> Result<Option<Report<'a>>, Error<B::Error>> {
        let status = match marquee.is_running(&mut self.engine) {
            true => Some(Status::decode(self.ask_async(Question::Scroll).await? as u8)),
            false => self.run_async(Task::Flush).await.map(|()| None)?,
        };
        if !marquee.advance(&mut self.engine, status) {
            return Ok(None);
        }
        let mut commands = marquee.commands(&mut self.engine);
        send(&mut commands, &mut self.bus, &mut self.delay).await?;
        commands.finish();
        Ok(Some(marquee.report(&self.engine)))
    }

    async fn ask_async(&mut self, question: Question) -> Result<u32, Error<B::Error>> {
        if self.engine.chip.health != Health::Known {
            self.run_async(Task::Flush).await?;
        }
        let mut query = Query::new(&mut self.engine.chip, &self.engine.setup, question);
        while let Some(request) = query.next() {
            match request {
                Request::Read(register) => {
                    query.hear(self.bus.read(register, &mut self.delay).await.map_err(Error::Bus)?)
                }
                Request::Send(command) => send([command], &mut self.bus, &mut self.delay).await?,
            }
        }
        Ok(query.finish())
    }
}

impl<B: AsyncReadMemory, D: DelayNs, const CELLS: usize, const BYTES: usize>
    Lcd<B, D, CELLS, BYTES>
{
    /// As [`read_dots`](Self::read_dots).
    pub async fn read_dots_async<'b>(
        &mut self,
        column: u8,
        dot_row: u8,
        bytes: &'b mut [u8],
    ) -> Result<&'b [u8], Error<B::Error>> {
        let count = self.read_back_async(Place::Dots(column, dot_row), bytes).await?;
        Ok(bytes.get(..count).unwrap_or_default())
    }

    /// As [`read_slot`](Self::read_slot).
    pub async fn read_slot_async(&mut self, slot: u8) -> Result<Option<Glyph>, Error<B::Error>> {
        let mut halves = [[0; 16]; 2];
        let count = self.read_back_async(Place::Slot(slot), halves.as_flattened_mut()).await?;
        Ok((count > 0).then(|| Glyph::from_halves(halves)))
    }

    async fn read_back_async(
        &mut self,
        place: Place,
        bytes: &mut [u8],
    ) -> Result<usize, Error<B::Error>> {
        self.run_async(Task::Flush).await?;
        let count = self.engine.readable(place, bytes.len());
        if count == 0 {
            return Ok(0);
        }
        let mut commands = Readback::new(&mut self.engine.chip, place);
        send(&mut commands, &mut self.bus, &mut self.delay).await?;
        for byte in bytes.iter_mut().take(count) {
            *byte = match place {
                Place::Dots(..) => self.bus.read_memory(&mut self.delay).await,
                Place::Slot(_) => self.bus.read(Register::SlotData as u8, &mut self.delay).await,
            }
            .map_err(Error::Bus)?;
        }
        commands.finish();
        // This puts back the cursor and a moving scroll.
        self.run_async(Task::Flush).await.map(|()| count)
    }
}

async fn send<B: AsyncBus>(
    commands: impl IntoIterator<Item = Command>,
    bus: &mut B,
    delay: &mut impl DelayNs,
) -> Result<(), Error<B::Error>> {
    for command in commands {
        bus.send(command.access, delay).await.map_err(Error::Bus)?;
        let wait_us = command.wait_us_on(bus);
        if wait_us > 0 {
            delay.delay_us(wait_us).await;
        }
    }
    Ok(())
}
