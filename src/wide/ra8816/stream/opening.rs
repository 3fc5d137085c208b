//! Starts, wakes or recovers the chip.

use core::ops::ControlFlow::{Break, Continue};

use super::chip::{ChipState, SLOTS};
use super::command::{Command, Step, wait};
use crate::wide::ra8816::module::{MAX_COLUMNS, Setup};
use crate::wide::ra8816::registers::{Register, light, mode, power};
use crate::wide::ra8816::{Control, TextSize, bus::Access};
use crate::{health::Health, screen::Cell};

#[derive(Clone, Copy)]
enum Action {
    Resume,
    ResetPin(bool),
    Wake,
    Woken,
    SoftReset,
    Set(Register),
    Clear,
    EndHalfCode,
}

/// The registers are in the order that published firmware uses, with the power stages last, but
/// the port has its levels before it drives them. The clear follows the size of the glass.
const SCRIPT: &[Action] = {
    use {Action::*, Register::*};
    &[
        Resume,
        ResetPin(false),
        ResetPin(true),
        Wake,
        Woken,
        SoftReset,
        Set(Waveform),
        Set(Power),
        Set(System),
        Clear,
        Set(Mode),
        Set(Cursor),
        Set(X),
        Set(Y),
        Set(Keys),
        Set(Scroll),
        Set(WindowLeft),
        Set(WindowTop),
        Set(WindowWidth),
        Set(WindowHeight),
        Set(ScrollOffset),
        Set(ScrollPace),
        Set(Status),
        Set(Contrast),
        Set(Regulator),
        Set(Blink),
        Set(PortData),
        Set(PortDirection),
        Set(Light),
        Set(Supply),
        EndHalfCode,
    ]
};

pub(super) struct Opening {
    script: core::slice::Iter<'static, Action>,
    health: Health,
    has_reset_pin: bool,
}

impl Opening {
    pub fn new(chip: &mut ChipState, has_reset_pin: bool) -> Self {
        if chip.health != Health::Known {
            (chip.x, chip.y, chip.slots) = (None, None, [Cell::BLANK; SLOTS]);
        }
        let script = match chip.health {
            Health::Known => &[Action::Wake, Action::Woken],
            _ => SCRIPT,
        };
        Self { script: script.iter(), health: chip.health, has_reset_pin }
    }

    pub fn step(&mut self, chip: &mut ChipState, control: &Control, setup: &Setup) -> Step {
        while let Some(&action) = self.script.next() {
            self.act(action, chip, control, setup)?;
        }
        Continue(())
    }

    fn act(&self, action: Action, chip: &mut ChipState, control: &Control, setup: &Setup) -> Step {
        let is_start = self.health == Health::Unstarted;
        let pulses = is_start && self.has_reset_pin;
        let awake = control.registers.get(Register::Power) & !power::SLEEP;
        let (access, wait_us) = match action {
            // The wait covers what the last stream was cut off in, or else the chip's own power-up.
            Action::Resume if pulses => (Access::Resume, 0),
            Action::Resume if chip.may_sleep => (Access::Resume, wait::WAKE_US),
            Action::Resume if is_start => (Access::Resume, wait::AFTER_RESET_US),
            Action::Resume => (Access::Resume, wait::SETTLE_US),
            Action::ResetPin(false) if pulses => {
                (Access::ResetPin { is_high: false }, wait::RESET_PULSE_US)
            }
            Action::ResetPin(true) if pulses => {
                (Access::ResetPin { is_high: true }, wait::AFTER_RESET_US)
            }
            // An earlier run of the firmware may have left the chip asleep.
            Action::Wake if !pulses && (is_start || chip.may_sleep) => {
                chip.may_sleep = true;
                // Just this bit changes, since a key may be waking the chip, which then hears nothing.
                let held = chip.registers.get(Register::Power) & !power::SLEEP;
                (chip.write(Register::Power, if is_start { 0 } else { held }).access, wait::WAKE_US)
            }
            Action::Woken => {
                chip.may_sleep = false;
                return Continue(());
            }
            Action::SoftReset if is_start && !pulses => {
                return Break(chip.write(Register::Power, power::RESET));
            }
            Action::Clear if is_start => {
                let command = chip.write(Register::Power, awake | power::CLEAR);
                chip.registers.set(Register::Power, awake);
                chip.icons = [0; MAX_COLUMNS];
                return Break(command);
            }
            Action::Set(register) => {
                let wanted = control.wanted(register);
                let value = match register {
                    Register::Power => awake,
                    Register::System => setup.system().unwrap_or_default(),
                    Register::Mode if !is_start && setup.text.size == TextSize::Large => mode::FULL,
                    Register::Mode if !is_start => mode::SMALL,
                    Register::Scroll => 0,
                    Register::Contrast => control.interim_contrast_register(),
                    Register::Light if is_start => 0,
                    // A repair neither forgets a key nor starts the backlight's time again.
                    Register::Status if !is_start => return Continue(()),
                    Register::Light if wanted & light::ON != 0 => return Continue(()),
                    _ => wanted,
                };
                return Break(chip.write(register, value));
            }
            // The chip may be waiting for the second byte of a code.
            // Assumed (half-code): a space is whole either way. The repaint covers whatever it draws.
            Action::EndHalfCode if !is_start => {
                chip.icons = control.icons.map(|byte| !byte);
                (Access::Memory(b' '), wait::TEXT_US)
            }
            _ => return Continue(()),
        };
        Break(Command { access, wait_us })
    }
}
