//! Adafruit's backpacks, backlights in colour, and buttons.

use std::{convert::Infallible, fmt::Debug};

use embedded_hal::{i2c, spi};
use lcdtext::{
    Colour, ConfigError, Error, Lcd, Module,
    bus::{AsyncBus, Bus, Buttons, ColourBus, Hc595, I2c, LedDriver, Mcp23008, Mcp23017},
    emulator::{BusError, Delay, Emulator},
    module::{self, LCD1602},
};

use crate::rig::{Tape, assert_reads, poll};

const BOARD: Module<32> = module::AIP31068_16X2;
const ORANGE: Colour = Colour::new(0xFF, 0x80, 0x01);
const DIM: Colour = Colour::grey(0x40);
const LED_DRIVERS: [(LedDriver, Colour); 5] = [
    (LedDriver::GroveV4, ORANGE),
    (LedDriver::GroveV5, ORANGE),
    (LedDriver::WaveshareRgb, ORANGE),
    (LedDriver::DfrobotV2, ORANGE),
    (LedDriver::Sn3193, DIM),
];

/// Keeps each write as text, on I2C after its address.
#[derive(Default)]
struct Log(Vec<String>);

fn hex(bytes: &[u8]) -> String {
    Vec::from_iter(bytes.iter().map(|byte| format!("{byte:02X}"))).join(" ")
}

impl i2c::ErrorType for Log {
    type Error = Infallible;
}

impl i2c::I2c for Log {
    fn transaction(&mut self, to: u8, parts: &mut [i2c::Operation<'_>]) -> Result<(), Infallible> {
        let [i2c::Operation::Write(bytes)] = parts else { panic!("not one write") };
        self.0.push(format!("{to:02X}: {}", hex(bytes)));
        Ok(())
    }
}

impl spi::ErrorType for Log {
    type Error = Infallible;
}

impl spi::SpiDevice for Log {
    fn transaction(&mut self, parts: &mut [spi::Operation<'_, u8>]) -> Result<(), Infallible> {
        let [spi::Operation::Write(bytes)] = parts else { panic!("not one write") };
        self.0.push(hex(bytes));
        Ok(())
    }
}

/// Starts a display, and then shows an A, which is the address 80 and the code 41.
fn with_an_a<B: Bus<Error: Debug>>(bus: B) -> B {
    let mut lcd = Lcd::new(LCD1602, bus, Tape::default());
    lcd.start().unwrap();
    lcd.screen().print("A");
    lcd.flush().unwrap();
    lcd.release().0
}

#[test]
fn the_mcp23008_is_set_up_once_and_then_streams_to_its_port() {
    let Log(sent) = with_an_a(Mcp23008::new(Log::default(), 0x20)).release();
    assert_eq!(sent[..3], ["20: 05 20", "20: 00 00", "20: 09 80"]);
    assert!(sent[2..].iter().all(|write| write.starts_with("20: 09 ")));
    assert_eq!(sent[sent.len() - 1], "20: 09 80 C4 C0 84 80 82 A6 A2 8E 8A");
}

#[test]
fn the_74hc595_latches_each_value_and_has_its_data_lines_reversed() {
    let Log(sent) = with_an_a(Hc595::new(Log::default())).release();
    assert!(sent.iter().all(|write| write.len() == 2));
    assert_eq!(sent[sent.len() - 10..].join(" "), "80 8C 88 84 80 82 96 92 C6 C2");
}

#[test]
fn the_shield_splits_its_banks_and_then_streams_to_port_b() {
    let mut bus = Mcp23017::new(Log::default(), 0x20);
    bus.set_colour(Colour::RED).unwrap();
    let Log(sent) = with_an_a(bus).release();
    let set_up = ["05 00", "0A A0", "0A 80", "00 3F", "06 1F", "10 00", "19 01"];
    assert_eq!(sent[..7], set_up.map(|bytes| format!("20: {bytes}")));
    assert_eq!(sent[sent.len() - 1], "20: 19 01 23 03 21 01 81 A5 85 B1 91");
}

#[test]
fn each_led_driver_gets_the_bytes_of_its_makers_driver() {
    let expected = [
        ("62", "00 00, 08 FF, 01 20, 04 FF, 03 80, 02 01"),
        ("30", "00 07, 04 15, 06 FF, 07 80, 08 01"),
        ("60", "00 00, 08 FF, 01 20, 04 FF, 03 80, 02 01"),
        ("2D", "01 FF, 02 80, 03 01"),
        ("6B", "00 20, 02 00, 03 00, 04 40, 07 00"),
    ];
    for ((driver, colour), (address, writes)) in LED_DRIVERS.into_iter().zip(expected) {
        let bus = I2c::new(Log::default(), 0x3E).led_driver(driver);
        let mut lcd = Lcd::new(BOARD, bus, Tape::default());
        lcd.set_backlight_colour(colour).unwrap();
        lcd.flush().unwrap();
        lcd.flush().unwrap();
        let Log(mut sent) = lcd.release().0.release();
        sent.retain(|write| !write.starts_with("3E"));
        assert_eq!(sent, Vec::from_iter(writes.split(", ").map(|it| format!("{address}: {it}"))));
    }
}

fn shield(chip: &Emulator) -> Lcd<Mcp23017<lcdtext::emulator::I2c>, Delay, 32> {
    Lcd::new(LCD1602, Mcp23017::new(chip.mcp23017(0x20), 0x20), chip.delay())
}

/// The colour follows the switch, and comes back after any fault.
fn check_colour<B, const N: usize>(
    module: Module<N>,
    colour: Colour,
    wire: impl Fn(&Emulator) -> Lcd<B, Delay, N>,
) where
    B: ColourBus + Bus<Error: Debug> + AsyncBus<Error: Debug>,
{
    let chip = Emulator::new(&module);
    let mut lcd = wire(&chip);
    let after = |outcome: bool| (outcome, chip.snapshot().backlight_colour().unwrap());
    assert_eq!(after(lcd.flush().is_ok()), (true, Colour::WHITE));
    lcd.set_backlight(false);
    lcd.set_backlight_colour(colour).unwrap();
    assert_eq!(after(lcd.flush().is_ok()), (true, Colour::BLACK));
    lcd.set_backlight(true);
    assert_eq!(after(lcd.flush().is_ok()), (true, colour));
    chip.power_cycle();
    assert_eq!(after(true), (true, Colour::BLACK));
    assert_eq!(after(lcd.refresh().is_ok()), (true, colour));

    for (is_started, restarts) in [(false, false), (true, false), (false, true), (true, true)] {
        let failures = (0..).take_while(|&position| {
            let chip = Emulator::new(&module).lenient();
            let mut lcd = wire(&chip);
            assert!(!is_started || lcd.flush().is_ok());
            let draw = |lcd: &mut Lcd<B, Delay, N>| {
                lcd.screen().print("ř");
                lcd.set_backlight_colour(colour).unwrap();
            };
            draw(&mut lcd);
            chip.fail_after(position);
            let has_failed = poll(lcd.flush_async(), usize::MAX).unwrap().is_err();
            chip.cancel_failure();
            if restarts {
                lcd = wire(&chip);
                draw(&mut lcd);
            }
            lcd.flush().unwrap();
            assert_reads(&chip.snapshot(), &["ř"]);
            assert_eq!(chip.snapshot().backlight_colour(), Some(colour), "at {position}");
            has_failed
        });
        assert!(failures.count() > 15);
    }
}

#[test]
fn the_shield_keeps_its_colour() {
    check_colour(LCD1602, Colour::YELLOW, shield);
    check_colour(LCD1602, Colour::BLUE, shield);
}

#[test]
fn so_does_each_led_driver() {
    for (driver, colour) in LED_DRIVERS {
        check_colour(BOARD, colour, |chip| {
            let bus = I2c::new(chip.i2c(0x3E).led_driver(driver), 0x3E).clock_hz(100_000);
            Lcd::new(BOARD, bus.led_driver(driver), chip.delay())
        });
    }
}

#[test]
fn a_colour_that_the_leds_cannot_mix_is_refused() {
    let chip = Emulator::new(&LCD1602);
    let mut lcd = shield(&chip);
    assert_eq!(lcd.set_backlight_colour(ORANGE), Err(ConfigError::Colour));
    lcd.flush().unwrap();
    assert_eq!(chip.snapshot().backlight_colour(), Some(Colour::WHITE));
    let mut one_colour = I2c::new((), 0x3E).led_driver(LedDriver::Sn3193);
    assert_eq!(one_colour.set_colour(Colour::RED), Err(ConfigError::Colour));
}

#[test]
fn a_board_of_another_version_shows_its_text_and_does_not_acknowledge() {
    let chip = Emulator::new(&BOARD);
    let bus = I2c::new(chip.i2c(0x3E).led_driver(LedDriver::GroveV4), 0x3E);
    let mut lcd = Lcd::new(BOARD, bus.led_driver(LedDriver::GroveV5), chip.delay());
    lcd.screen().print("Hi");
    assert_eq!(lcd.flush().err(), Some(Error::Bus(BusError::NoAcknowledge)));
    assert_reads(&chip.snapshot(), &["Hi"]);
}

#[test]
fn buttons_are_read_before_between_and_after_flushes() {
    let none = Buttons::default();
    let each = [
        Buttons { select: true, ..none },
        Buttons { right: true, ..none },
        Buttons { down: true, ..none },
        Buttons { up: true, ..none },
        Buttons { left: true, ..none },
    ];
    let chip = Emulator::new(&LCD1602);
    let mut lcd = shield(&chip);
    assert_eq!(lcd.buttons(), Ok(none));
    for (pin, held) in each.into_iter().enumerate() {
        chip.hold_buttons(held);
        assert_eq!(lcd.buttons(), Ok(held));
        write!(lcd.screen(), "A{pin}").ok();
        lcd.flush().unwrap();
        assert_eq!(poll(lcd.buttons_async(), usize::MAX), Some(Ok(held)));
        // They are A0 to A4 in this order, and low when pressed.
        let mut port = [0];
        i2c::I2c::write_read(&mut chip.mcp23017(0x20), 0x20, &[0x09], &mut port).unwrap();
        assert_eq!(!port[0] & 0x1F, 1 << pin);
    }
    assert_reads(&chip.snapshot(), &["A4"]);
}

#[test]
fn an_expander_refuses_what_it_cannot_do() {
    let refusal = |bus: Mcp23008<Tape>| Lcd::new(LCD1602, bus, Tape::default()).flush().err();
    let at = |address| Mcp23008::new(Tape::default(), address);
    assert_eq!(refusal(at(0x3F)), Some(ConfigError::Address.into()));
    assert_eq!(refusal(at(0x20).clock_hz(1_000_000)), Some(ConfigError::Clock.into()));
    assert_eq!(refusal(at(0x20).max_transfer(9)), Some(ConfigError::Transfer.into()));
}
