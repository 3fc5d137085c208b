//! The chip behind its interfaces: what each register access does. Section numbers are the datasheet's.

use core::time::Duration;
use std::{sync::Arc, vec, vec::Vec};

use super::{
    advice,
    keys::Keys,
    map::*,
    scroll::{Travel, View},
};
use crate::emulator::{Violation, violation::Judge, wide::reader::Reader};
use crate::wide::ra8816::module::Setup;

pub(super) const START_UP: Duration = Duration::from_millis(150);
const WAKE_UP: Duration = Duration::from_millis(250);
const CLEAR_OR_RESET: Duration = Duration::from_micros(50);
/// Table 5-19 gives the backlight's times for this clock, and table 9-2 the chip's typical one.
const TIMER_TABLE_KHZ: u32 = 45;
const CLOCK_KHZ: u32 = 95;

#[derive(Clone, Debug)]
pub(super) struct Chip {
    pub setup: Setup,
    pub reader: Arc<Reader>,
    pub now: Duration,
    pub registers: [u8; REGISTERS],
    pub ram: Vec<[Byte; RAM_COLUMNS]>,
    pub slots: [[Option<u8>; 32]; 8],
    slot_byte: usize,
    /// The first byte of a full-width code. Only a reset drops it.
    pub lead: Option<u8>,
    pub started_at: Duration,
    pub busy_until: Duration,
    /// The end of the longest wait that firmware makes after a memory write, until the busy flag is
    /// seen to be clear.
    pub doubtful_until: Duration,
    /// How many bytes of the character at the cursor have been read.
    pub bytes_read: usize,
    /// The scroll offset was written after the scroll control.
    has_new_offset: bool,
    /// The scroll control has cleared such an offset, and it has not been written again.
    pub has_lost_offset: bool,
    pub execution_percent: u32,
    pub travel: Travel,
    pub keys: Keys,
    pub port_inputs: u8,
    lit_until: Duration,
}

impl Chip {
    /// A chip whose power has just come, with noise in its RAM.
    pub fn new(setup: Setup, reader: Arc<Reader>, now: Duration) -> Self {
        Self {
            setup,
            reader,
            now,
            registers: [0; REGISTERS],
            ram: vec![[Byte::NOISE; RAM_COLUMNS]; RAM_ROWS],
            slots: [[None; 32]; 8],
            slot_byte: 0,
            lead: None,
            started_at: now + START_UP,
            busy_until: now,
            doubtful_until: now,
            bytes_read: 0,
            has_new_offset: false,
            has_lost_offset: false,
            execution_percent: 100,
            travel: Travel::default(),
            keys: Keys::default(),
            port_inputs: 0,
            lit_until: now,
        }
    }

    pub fn bit(&self, register: usize, number: u8) -> bool {
        bit(&self.registers, register, number)
    }

    pub fn view(&self) -> View {
        View { registers: self.registers, travel: self.travel }
    }

    pub fn is_asleep(&self) -> bool {
        self.bit(PWRR, 0)
    }

    pub fn is_lit(&self) -> bool {
        self.bit(ELCR, 7) && self.now < self.lit_until
    }

    /// Whether INT is low.
    pub fn interrupts(&self) -> bool {
        let enabled = [self.bit(MWMR, 5), self.bit(KEYR, 2), self.bit(SCCR, 1), self.bit(PWRR, 4)];
        (0..).zip(enabled).any(|(flag, is_enabled)| is_enabled && self.bit(ISR, flag))
    }

    pub fn pass(&mut self, time: Duration) {
        self.now += time;
        if !self.is_asleep() {
            self.travel.go_on(&mut self.registers, time);
            self.keys.scan(&mut self.registers, self.now);
        }
    }

    pub fn reset(&mut self) {
        (self.registers, self.lead, self.slot_byte) = ([0; REGISTERS], None, 0);
    }

    pub fn wake(&mut self) {
        self.registers[PWRR] &= !1;
        self.occupy(WAKE_UP);
    }

    pub fn occupy(&mut self, time: Duration) {
        self.busy_until = self.now + time * self.execution_percent / 100;
    }

    pub fn press_key(&mut self, key: u8) {
        self.keys.press(key, self.now);
        if self.is_asleep() && self.bit(PWRR, 3) {
            self.wake();
        }
    }

    pub fn set_port_inputs(&mut self, levels: u8) {
        let changed =
            (levels ^ core::mem::replace(&mut self.port_inputs, levels)) & !self.registers[IODR];
        if changed != 0 && self.bit(PWRR, 4) {
            self.registers[ISR] |= 1 << 3;
        }
        if changed != 0 && self.is_asleep() && self.bit(PWRR, 2) {
            self.wake();
        }
    }

    /// Refuses an access before start-up, and unless it is harmless, while the chip is busy.
    pub fn check_ready(&self, judge: &mut Judge, may_be_busy: bool) -> Result<(), Violation> {
        if self.now < self.started_at {
            judge.flag(Violation::PowerUp { early_by: self.started_at - self.now })
        } else if self.now < self.busy_until && !may_be_busy {
            judge.flag(Violation::Busy { early_by: self.busy_until - self.now })
        } else {
            judge.note_if(
                self.now < self.doubtful_until && !may_be_busy,
                "a wait after a byte of text or dots was shorter than some published firmware makes it",
            );
            Ok(())
        }
    }

    pub fn read(&mut self, judge: &mut Judge, index: u8) -> Result<u8, Violation> {
        let index = usize::from(index);
        self.check_ready(judge, index == ISR)?;
        let outputs = self.registers[IODR];
        Ok(match index {
            KEYR => self.keys.data(&self.registers),
            ISR if self.now < self.busy_until => self.registers[ISR] | 0x80,
            ISR => {
                self.doubtful_until = self.now;
                self.registers[ISR]
            }
            IODAR => self.registers[IODAR] & outputs | self.port_inputs & !outputs,
            CGMD => self.next_slot_byte().unwrap_or_default(),
            REGISTERS.. => {
                judge.flag(Violation::BadAccess("there is no such register")).map(|()| 0)?
            }
            _ => self.registers[index],
        })
    }

    pub fn write(&mut self, judge: &mut Judge, index: u8, value: u8) -> Result<(), Violation> {
        let index = usize::from(index);
        // Waking a chip that a key is waking already changes nothing, whether it hears or not.
        self.check_ready(judge, index == PWRR && value == self.registers[PWRR])?;
        let Some(unused) = UNUSED.get(index) else {
            return judge.flag(Violation::BadAccess("there is no such register"));
        };
        let mut refuse = |is_wrong, reason| judge.flag_if(is_wrong, Violation::BadAccess(reason));
        refuse(value & unused != 0, "a bit that the register does not have was set")?;
        refuse(
            self.is_asleep() && !matches!(index, PWRR | ISR),
            "a register was written in sleep",
        )?;
        refuse(index == SYSR && value >> 4 > 8, "that number of segments is reserved")?;
        let is_listed = matches!(value >> 4, 0b1111 | 0b0111 | 0b1011 | 0b0011 | 0b0001 | 0b0000);
        refuse(index == DRCR_A && !is_listed, "table 6-2 has no such set of power stages")?;

        let held = self.registers;
        let before = core::mem::replace(&mut self.registers[index], value);
        advice::review(judge, index, &held, &self.registers);
        match index {
            PWRR => self.power(judge, before),
            MWMR | X_CUR | Y_CUR => self.bytes_read = 0,
            CURCR if value & 2 != 0 => {
                (self.registers[CURCR], self.registers[X_CUR]) = (value & !2, 0)
            }
            SCOR => (self.has_new_offset, self.has_lost_offset) = (value != 0, false),
            SCCR => self.control_scroll(before),
            ISR => self.registers[ISR] = before & value,
            ELCR if before & 0x80 == 0 => {
                let listed = Duration::from_secs((u64::from(value & 0x0F) * 2).max(1));
                self.lit_until = self.now + listed * TIMER_TABLE_KHZ / CLOCK_KHZ;
            }
            CGMI => self.slot_byte = 0,
            CGMD => *self.next_slot_byte() = Some(value),
            _ => {}
        }
        Ok(())
    }

    /// Section 5-2: without SCR_MD, a write of the scroll control clears the offset.
    fn control_scroll(&mut self, before: u8) {
        let has_new_offset = core::mem::take(&mut self.has_new_offset);
        if !self.bit(SCCR, 5) {
            self.has_lost_offset = has_new_offset && self.registers[SCCR] != 0;
            self.registers[SCOR] = 0;
        } else if before & 0x20 == 0 {
            self.travel = Travel::starting_at(self.registers[SCOR]);
        }
    }

    /// The bytes across and the dots down that the system register sets.
    pub fn extent(&self) -> (usize, usize) {
        let system = usize::from(self.registers[SYSR]);
        (((system >> 4).min(8) + 1) * 2, [32, 48, 54, 64][system & 3])
    }

    pub fn fits_glass(&self) -> bool {
        let setup = &self.setup;
        self.extent() == (usize::from(setup.width / 8), setup.height.into())
    }

    fn power(&mut self, judge: &mut Judge, before: u8) {
        let (resets, clears) = (self.bit(PWRR, 7), self.bit(PWRR, 6));
        self.registers[PWRR] &= 0x3F;
        if clears {
            judge.note_if(
                !self.fits_glass(),
                "the RAM was cleared before the glass's size was set, so some of it may keep its dots",
            );
            for row in (0..BUFFER_ROW).chain([ICON_ROW]) {
                self.ram[row][..BUFFER_COLUMN].fill(Byte::BLANK);
            }
        }
        if resets {
            self.reset();
        }
        if before & 1 == 1 && !self.is_asleep() {
            self.wake();
        } else if resets || clears {
            self.occupy(CLEAR_OR_RESET);
        }
    }

    fn next_slot_byte(&mut self) -> &mut Option<u8> {
        let byte = self.slot_byte;
        self.slot_byte = (byte + 1) % 32;
        &mut self.slots[usize::from(self.registers[CGMI] & 7)][byte]
    }
}
