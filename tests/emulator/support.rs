use embedded_hal::{delay::DelayNs, digital::OutputPin};
use lcdtext::{
    Module,
    emulator::{Bare, BusError, Emulator, Pin, PinName},
};

/// An emulator that has had the time to start up.
pub fn powered<const N: usize>(module: &Module<N>) -> Emulator {
    let emulator = Emulator::new(module);
    emulator.delay().delay_ms(40);
    emulator
}

/// A chip that has been given this "function set", with the display on.
pub fn started<const N: usize>(module: &Module<N>, function_set: u8) -> (Emulator, Bare) {
    let emulator = powered(module);
    let mut chip = emulator.bare();
    send(&mut chip, &[function_set, 0x0C]);
    (emulator, chip)
}

#[track_caller]
pub fn send(chip: &mut Bare, instructions: &[u8]) {
    for &instruction in instructions {
        chip.instruction(instruction).unwrap();
    }
}

/// The rows, without the spaces at their ends.
pub fn text(emulator: &Emulator) -> Vec<String> {
    emulator.snapshot().rows().iter().map(|row| row.trim_end().into()).collect()
}

/// A microcontroller on the parallel interface, which keeps to every limit.
pub struct Host {
    emulator: Emulator,
    pub rs: Pin,
    pub rw: Pin,
    pub enable: Pin,
    pub data: Vec<Pin>,
}

impl Host {
    pub fn new(emulator: &Emulator, data: impl Into<Vec<Pin>>) -> Self {
        let [rs, rw, enable] = [PinName::Rs, PinName::Rw, PinName::E].map(|pin| emulator.pin(pin));
        Self { emulator: emulator.clone(), rs, rw, enable, data: data.into() }
    }

    /// One pulse of E for each value, which is a byte or a nibble as there are pins.
    pub fn write(&mut self, is_data: bool, values: &[u8]) -> Result<(), BusError> {
        values.iter().try_for_each(|value| {
            self.rs.set_state(is_data.into())?;
            for (bit, pin) in self.data.iter_mut().enumerate() {
                pin.set_state((value >> bit & 1 != 0).into())?;
            }
            self.pulse(|_| ())
        })
    }

    /// Pulses E, and looks at the data pins while it is high.
    pub fn pulse<T>(&mut self, look: impl FnOnce(&mut [Pin]) -> T) -> Result<T, BusError> {
        self.emulator.delay().delay_us(60);
        self.enable.set_high()?;
        self.emulator.delay().delay_us(1);
        let seen = look(&mut self.data);
        self.enable.set_low().map(|()| seen)
    }
}
