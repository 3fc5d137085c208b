//! The instructions that it takes to lay out, plan and encode a full 20x4 screen.
//!
//! `cargo bench -p lcdtext --bench instructions` runs itself under valgrind's callgrind, and counts
//! only the function `show`. Each screen replaces a full English one on a PCF8574 backpack.

use std::{convert::Infallible, error::Error, hint::black_box, process::Command};

use embedded_hal::{delay::DelayNs, i2c};
use lcdtext::{Lcd, Module, bus::Pcf8574, font, module};

const PANEL: Module<80> = module::LCD2004.fonts(&[&font::LATIN, &font::CYRILLIC]);
const BEFORE: [&str; 4] = [
    "Water temperature 45",
    "Heating is turned on",
    "Next cycle in 20 min",
    "Press OK to continue",
];
const SCREENS: [(&str, [&str; 4]); 3] = [
    (
        "Czech",
        [
            "Příliš vysoký výkon!",
            "Čištění nádoby: 45 %",
            "Další běh za 20 min.",
            "Potvrzení tlačítkem:",
        ],
    ),
    (
        "Pangram",
        [
            "Příliš žluťoučký kůň",
            "úpěl ďábelské ódy 45",
            "Další běh za 20 min.",
            "Potvrzení tlačítkem:",
        ],
    ),
    (
        "Russian",
        [
            "Температура воды: 45",
            "Нагреватель включён.",
            "Следующий цикл 20:00",
            "Нажмите для возврата",
        ],
    ),
];

/// A bus and a delay that do nothing, in a way that the compiler cannot see through.
struct Sink;

impl i2c::ErrorType for Sink {
    type Error = Infallible;
}

impl i2c::I2c for Sink {
    fn transaction(
        &mut self,
        _: u8,
        operations: &mut [i2c::Operation<'_>],
    ) -> Result<(), Infallible> {
        black_box(operations);
        Ok(())
    }
}

impl DelayNs for Sink {
    fn delay_ns(&mut self, nanos: u32) {
        black_box(nanos);
    }
}

type Display = Lcd<Pcf8574<Sink>, Sink, 80>;

#[inline(always)]
fn draw_and_flush(lcd: &mut Display, rows: &[&str]) -> usize {
    for (row, text) in rows.iter().enumerate() {
        lcd.row(row).print(text);
    }
    lcd.flush().expect("the bus cannot fail").slots_needed()
}

#[inline(never)]
fn show(lcd: &mut Display, rows: &[&str]) -> usize {
    draw_and_flush(lcd, rows)
}

fn main() -> Result<(), Box<dyn Error>> {
    if let Some((_, rows)) =
        SCREENS.iter().find(|(name, _)| std::env::args().any(|word| word == *name))
    {
        let mut lcd = Lcd::new(PANEL, Pcf8574::new(Sink, 0x27), Sink);
        draw_and_flush(&mut lcd, &BEFORE);
        print!("{}", show(black_box(&mut lcd), black_box(rows)));
        return Ok(());
    }
    for (name, _) in SCREENS {
        let profile = format!("{}/callgrind-{}.out", env!("CARGO_TARGET_TMPDIR"), name);
        let run = Command::new("valgrind")
            .args([
                "--tool=callgrind",
                "--toggle-collect=instructions::show",
                &format!("--callgrind-out-file={profile}"),
            ])
            .arg(std::env::current_exe()?)
            .arg(name)
            .output()
            .map_err(|cause| format!("cannot run valgrind: {cause}; install it"))?;
        let log = String::from_utf8(run.stderr)?;
        let count =
            log.lines().find_map(|line| line.split_once("Collected : ")).ok_or(log.clone())?.1;
        println!(
            "{name:8} {:>2} glyphs wanted {count:>7} instructions",
            String::from_utf8(run.stdout)?
        );
    }
    Ok(())
}
