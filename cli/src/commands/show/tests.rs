//! `show`, from its arguments down to the device, which is the strict emulator here.

use std::{
    cell::RefCell,
    io::{self, BufReader},
    time::Duration,
};

use clap::Parser;
use embedded_hal::{delay::DelayNs, i2c::I2c};
use lcdtext::{
    Colour,
    bus::{LedDriver, PinMap},
    emulator::{self, BusError, Emulator},
    module,
};

use super::{Args, follow, show};
use crate::{Failure, commands::Command, device::Adapter, run::Cli};

const EACCES: i32 = 13;
const EINVAL: i32 = 22;
const ETIMEDOUT: i32 = 110;
const EREMOTEIO: i32 = 121;

/// A display on a bench, and the screens that stayed on it for long enough to be read.
struct Bench {
    emulator: Emulator,
    bus: emulator::I2c,
    seen: RefCell<Vec<String>>,
    /// The bus fails once this many screens have been seen.
    lifetime: usize,
    /// The adapter refuses a longer write.
    longest_write: usize,
}

impl Bench {
    fn new(emulator: Emulator, bus: impl Fn(&Emulator) -> emulator::I2c) -> Self {
        let (lifetime, longest_write) = (usize::MAX, usize::MAX);
        Self { bus: bus(&emulator), emulator, seen: RefCell::default(), lifetime, longest_write }
    }

    fn lcd0802() -> Self {
        Self::new(Emulator::new(&module::LCD0802), |lcd| lcd.pcf8574(0x27, PinMap::YWROBOT))
    }

    fn glass(&self) -> String {
        self.emulator.snapshot().rows().join("|")
    }

    fn show(&self, arguments: &[&str]) -> Result<(), Failure> {
        show(&args(arguments), |_, _| Ok(self))
    }

    /// The input arrives `chunk` bytes at a time.
    fn follow(&self, options: &[&str], input: &[u8], chunk: usize) -> Result<(), Failure> {
        let arguments = [&["-d", "lcd0802", "--follow"], options].concat();
        let input = BufReader::with_capacity(chunk, io::Cursor::new(input.to_vec()));
        follow(&args(&arguments), "feed", input, |_, _| Ok(self))
    }
}

impl Adapter for &Bench {
    fn write(&mut self, address: u8, bytes: &[u8]) -> io::Result<()> {
        if self.seen.borrow().len() >= self.lifetime {
            return Err(io::Error::from_raw_os_error(ETIMEDOUT));
        }
        if bytes.len() > self.longest_write {
            return Err(io::Error::from_raw_os_error(EINVAL));
        }
        self.bus.clone().write(address, bytes).map_err(|error| match error {
            BusError::NoAcknowledge => io::Error::from_raw_os_error(EREMOTEIO),
            other => panic!("{other}"),
        })
    }

    fn wait(&mut self, time: Duration) {
        if time >= Duration::from_millis(200) {
            self.seen.borrow_mut().push(self.glass());
        }
        self.emulator.delay().delay_us(time.as_micros() as u32);
    }
}

fn args(arguments: &[&str]) -> Args {
    match Cli::try_parse_from([&["lcdtext", "show"], arguments].concat()).unwrap().command {
        Command::Show(args) => args,
        _ => unreachable!(),
    }
}

fn message(outcome: Result<(), Failure>) -> String {
    match outcome {
        Err(Failure::Input(error)) => error.to_string(),
        other => panic!("{other:?}"),
    }
}

#[test]
fn text_reaches_the_glass_on_each_i2c_bus() {
    let backpack =
        Bench::new(Emulator::new(&module::LCD0802), |lcd| lcd.pcf8574(0x3F, PinMap::MJKDZ));
    backpack.show(&["-d", "lcd0802", "--address", "0x3F", "--pins", "mjkdz", "kůň"]).unwrap();
    assert_eq!(backpack.glass(), "kůň     |        ");

    let bridge = Bench::new(Emulator::new(&module::LCD0802), |lcd| lcd.raa216(0x50));
    bridge.show(&["-d", "lcd0802", "--bus", "raa216", "--address", "0x50", "kůň"]).unwrap();
    assert_eq!(bridge.glass(), "kůň     |        ");

    let midas =
        Bench::new(Emulator::new(&module::MC22005A6W), |lcd| lcd.i2c(0x3C).clock_hz(400_000));
    midas.show(&["-d", "mc22005a6w", "kůň"]).unwrap();
    assert!(midas.glass().starts_with("kůň "));

    let philips = Bench::new(Emulator::new(&module::EA_T123), |lcd| lcd.i2c(0x3A));
    philips.show(&["-d", "ea-t123", "kůň"]).unwrap();
    assert!(philips.glass().starts_with("kůň ") && philips.emulator.snapshot().voltage_generator());
}

#[test]
fn screens_take_turns_and_the_last_stays() {
    let bench = Bench::lcd0802();
    bench.show(&["-d", "lcd0802", "one\x0Ctwo\x0Cthree"]).unwrap();
    assert_eq!(*bench.seen.borrow(), ["one     |        ", "two     |        "]);
    assert_eq!(bench.glass(), "three   |        ");
}

#[test]
fn repeat_goes_round_until_the_bus_fails() {
    let bench = Bench { lifetime: 3, ..Bench::lcd0802() };
    let outcome = bench.show(&["-d", "lcd0802", "--repeat", "a\x0Clonger"]);
    assert_eq!(
        *bench.seen.borrow(),
        ["a       |        ", "longer  |        ", "a       |        "]
    );
    assert!(message(outcome).contains("timed out"));
}

#[test]
fn strict_sends_nothing() {
    let bench = Bench::lcd0802();
    assert!(matches!(
        bench.show(&["-d", "lcd0802", "--strict", "ok\x0C漢"]),
        Err(Failure::Findings)
    ));
    assert_eq!(bench.emulator.bus_bytes(), 0);
}

#[test]
fn a_silent_address_is_explained() {
    let message = message(Bench::lcd0802().show(&[
        "-d",
        "lcd0802",
        "--device",
        "7",
        "--address",
        "0x3F",
        "a",
    ]));
    assert!(message.starts_with("/dev/i2c-7: nothing answers at the address 0x3F"), "{message}");
    assert!(message.contains("`i2cdetect 7`"), "{message}");
}

#[test]
fn writes_get_shorter_until_the_adapter_takes_them() {
    let text = "Příliš žluťoučký kůň\núpěl ďábelské ódy...";
    let (hitachi, midas) = (module::LCD2002, module::MC22005A6W);
    // Linux's driver of the CP2112 takes 61 bytes.
    for longest_write in [61, 32, 2] {
        let own = |hz| Bench::new(Emulator::new(&midas), move |lcd| lcd.i2c(0x3C).clock_hz(hz));
        let backpack =
            Bench::new(Emulator::new(&hitachi), |lcd| lcd.pcf8574(0x27, PinMap::YWROBOT));
        let benches = [
            (backpack, "-d lcd2002"),
            (
                Bench::new(Emulator::new(&hitachi), |lcd| lcd.mcp23017(0x20)),
                "-d lcd2002 --bus mcp23017",
            ),
            (own(400_000), "-d mc22005a6w"),
            (own(100_000), "-d mc22005a6w --clock 100k"),
        ];
        for (bench, options) in benches {
            let arguments = Vec::from_iter(options.split(' ').chain([text]));
            bench.show(&arguments).unwrap();
            let expected = bench.glass();
            assert!(expected.starts_with('P') && expected.ends_with("dy..."), "{expected}");
            bench.emulator.power_cycle();
            let bench = Bench { longest_write, ..bench };
            bench.show(&arguments).unwrap();
            assert_eq!(bench.glass(), expected, "{options} in writes of {longest_write}");
        }
    }
    let useless = Bench { longest_write: 0, ..Bench::lcd0802() };
    assert!(message(useless.show(&["-d", "lcd0802", "a"])).contains("cannot make this write"));
}

#[test]
fn a_grove_board_gets_its_colour_and_one_of_another_version_is_told_apart() {
    let board = Emulator::new(&module::AIP31068_16X2);
    let bench = Bench::new(board, |lcd| lcd.i2c(0x3E).led_driver(LedDriver::GroveV5));
    bench.show(&["-d", "grove-rgb-v5", "--backlight-colour", "#ff8000", "kůň"]).unwrap();
    assert!(bench.glass().starts_with("kůň "));
    assert_eq!(bench.emulator.snapshot().backlight_colour(), Some(Colour::new(255, 128, 0)));
    let message = message(bench.show(&["-d", "grove-rgb-v4", "a"]));
    assert!(message.contains("not its backlight at 0x62"), "{message}");
}

#[test]
fn a_permission_error_is_explained() {
    let denied = |_: &_, _| Err::<&Bench, _>(io::Error::from_raw_os_error(EACCES));
    assert!(message(show(&args(&["-d", "lcd0802", "a"]), denied)).contains("usermod -aG i2c"));
}

#[test]
fn a_bus_that_is_not_i2c_is_refused() {
    let outcome = Bench::lcd0802().show(&["-d", "lcd0802", "--bus", "gpio4", "a"]);
    assert!(message(outcome).contains("gpio4 is not I2C"));
}

#[test]
fn following_shows_the_last_lines_however_the_bytes_arrive() {
    let cases = [
        ("one\ntwo\nkůň\n", "two     |kůň     "),
        ("one\r\ntwo\r\nno end", "two     |no end  "),
        ("one\ntwo\x0Cthree\n", "three   |        "),
        ("one\ntwo\n\x0C", "one     |two     "),
        ("one\x0C\x0C", "        |        "),
        ("one\n\n", "one     |        "),
        ("one\na longer line\n", "a longer|line    "),
    ];
    for (input, glass) in cases {
        for chunk in [1, 3, 4096] {
            let bench = Bench::lcd0802();
            bench.follow(&[], input.as_bytes(), chunk).unwrap();
            assert_eq!(bench.glass(), glass, "{input:?} in chunks of {chunk}");
        }
    }
}

#[test]
fn following_decodes_a_named_encoding_and_refuses_an_unnamed_one() {
    let (bench, input) = (Bench::lcd0802(), b"one\nk\xF9\xF2\n");
    assert!(message(bench.follow(&[], input, 1)).starts_with("feed:2: not valid UTF-8"));
    assert_eq!(bench.glass(), "one     |        ");
    bench.follow(&["--encoding", "windows-1250"], input, 1).unwrap();
    assert_eq!(bench.glass(), "one     |kůň     ");
}

#[test]
fn following_refuses_an_endless_line() {
    assert!(message(Bench::lcd0802().follow(&[], &[b'a'; 70_000], 4096)).contains("64 KiB"));
}

#[test]
fn a_followed_marquee_moves_while_no_input_comes() {
    use std::io::Write;

    let (bench, (input, mut feed)) = (Bench::lcd0802(), io::pipe().unwrap());
    feed.write_all(b"abcdefghij\n12:00\x0C").unwrap();
    let chip = bench.emulator.clone();
    let feeder = std::thread::spawn(move || {
        let has_moved = |_| {
            std::thread::sleep(Duration::from_millis(10));
            matches!(chip.snapshot().rows()[0].chars().next(), Some('b'..='j'))
        };
        let has_moved = (0..3000).any(has_moved);
        feed.write_all(b"abcdefghij\n12:01\x0C").unwrap();
        has_moved
    });
    let arguments = args(&["-d", "lcd0802", "--follow", "--marquee", "--interval", "20"]);
    follow(&arguments, "feed", BufReader::new(input), |_, _| Ok(&bench)).unwrap();
    assert!(feeder.join().unwrap());
    assert!(bench.glass().ends_with("|12:01   "));
}

impl Adapter for emulator::ra8816::Emulator {
    fn write(&mut self, address: u8, bytes: &[u8]) -> io::Result<()> {
        self.i2c(0x20).clock_hz(400_000).write(address, bytes).map_err(io::Error::other)
    }

    fn wait(&mut self, time: Duration) {
        self.delay().delay_us(time.as_micros() as u32);
    }
}

#[test]
fn an_ra8816_is_driven_at_both_of_its_addresses() {
    let module = lcdtext::ra8816::Module::<16>::new(64, 32, &lcdtext::ra8816::GB);
    let chip = emulator::ra8816::Emulator::new(&module);
    let arguments = args(&["-d", "ra8816:8x2", "--address", "0x20", "温度 25"]);
    assert!(show(&arguments, |_, _| Ok(chip.clone())).is_ok());
    assert_eq!(chip.snapshot().rows()[0], "温度 25 ");
}
