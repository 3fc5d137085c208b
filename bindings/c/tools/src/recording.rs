//! What a program sent to a PCF8574 at 0x27, and what it says that the glass must show, as text.
//!
//! | Line | Means |
//! |---|---|
//! | `i2c HEX` | One transfer |
//! | `wait MICROSECONDS` | The bus was idle |
//! | `glass ROW\|ROW` | The glass shows these rows, with blanks after each |
//! | `state WORDS` | Exactly these hold: `off`, `dark`, `cursor=COLUMN,ROW`, `blink=COLUMN,ROW` |
//! | `dots HEX` | The top left cell has these eight rows |
//! | `power` | The module lost its power for a moment |
//! | `fail TEXT` | The program found a fault by itself |

use embedded_hal::{delay::DelayNs, i2c::I2c};
use lcdtext::{bus::PinMap, emulator::Emulator};

use crate::Result;

const ADDRESS: u8 = 0x27;
/// The fastest that the library allows, which leaves the chip the least time.
const CLOCK_HZ: u32 = 400_000;

/// Plays one line. Returns false if it is of none of the kinds above.
pub fn play(emulator: &Emulator, pins: PinMap, line: &str) -> Result<bool> {
    let (kind, rest) = line.split_once(' ').unwrap_or((line, ""));
    let mut holds = true;
    match kind {
        "i2c" => {
            emulator.pcf8574(ADDRESS, pins).clock_hz(CLOCK_HZ).write(ADDRESS, &bytes(rest)?)?
        }
        "wait" => emulator.delay().delay_us(rest.parse()?),
        "power" => emulator.power_cycle(),
        "glass" => holds = shows(emulator, rest),
        "state" => holds = state(emulator) == rest,
        "dots" => holds = emulator.snapshot().cells()[0].dots().rows()[..] == bytes(rest)?,
        "fail" => holds = false,
        _ => return Ok(false),
    }
    match holds {
        true => Ok(true),
        false => Err(format!("{line}\nbut: {} {:?}", state(emulator), emulator.snapshot()).into()),
    }
}

fn bytes(hex: &str) -> Result<Vec<u8>> {
    let byte = |digits| Ok(u8::from_str_radix(str::from_utf8(digits)?, 16)?);
    hex.as_bytes().chunks(2).map(byte).collect()
}

fn shows(emulator: &Emulator, rows: &str) -> bool {
    let glass = emulator.snapshot();
    let expected = rows.split('|').chain(std::iter::repeat(""));
    glass.rows().iter().zip(expected).enumerate().all(|(row, (seen, expected))| {
        let cells = expected.chars().chain(std::iter::repeat(' '));
        let cells = cells.take(seen.chars().count().max(expected.chars().count()));
        cells.enumerate().all(|(column, character)| glass.shows(column, row, character))
    })
}

fn state(emulator: &Emulator) -> String {
    let glass = emulator.snapshot();
    let words = [
        (!glass.is_on()).then(|| "off".into()),
        (!glass.backlight()).then(|| "dark".into()),
        glass.cursor().map(|(column, row)| format!("cursor={column},{row}")),
        glass.blink().map(|(column, row)| format!("blink={column},{row}")),
    ];
    Vec::from_iter(words.into_iter().flatten()).join(" ")
}
