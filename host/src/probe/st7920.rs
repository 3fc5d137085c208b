//! The probe's screens for the ST7920. They are raw accesses, so that they test the chip and not
//! the driver.

use lcdtext::{emulator::Rom, st7920::bus::Access};

use super::{LABEL_CELLS, Page, codes_key, require_columns};
use crate::{
    Display, Error, Step,
    display::wide::{ST7920_HALF, WideChip},
    stream::buses::Ends,
};

const ROW_STARTS: [u8; 4] = [0x80, 0x90, 0x88, 0x98];
const ACCESS_US: u32 = 83;
/// Codes that both parts have, for different hanzi.
const TELLTALES: [u8; 8] = [0xB0, 0xA1, 0xB6, 0xC8, 0xC1, 0xD6, 0xC4, 0xE3];

/// Text from the start of a row, in whole pairs.
fn row(row: usize, bytes: &[u8]) -> Vec<Access> {
    let padded = bytes.iter().chain(b" ").take(bytes.len().next_multiple_of(2));
    [Access::Instruction(ROW_STARTS[row])]
        .into_iter()
        .chain(padded.map(|&byte| Access::Data(byte)))
        .collect()
}

/// Graphics that are solid behind the second pair of cells, and clear elsewhere.
fn solid_pair(function: u8) -> Vec<Access> {
    let mut accesses = vec![Access::Instruction(function | 0x04)];
    for y in 0..32 {
        accesses.extend([0x80 | y, 0x80].map(Access::Instruction));
        accesses.extend((0..32).map(|x| Access::Data(if y < 16 && x / 2 == 1 { 0xFF } else { 0 })));
    }
    accesses.extend([function | 0x06, function | 0x02].map(Access::Instruction));
    accesses
}

/// Each page starts the chip afresh. `script` gets the function set that suits the bus.
fn steps(display: &Display, script: impl FnOnce(u8) -> Vec<Access>) -> Vec<Step> {
    let Ends::St7920(record, _) = display.bus.ends else { unreachable!("it is an ST7920") };
    let percent = display.options.wait_percent.unwrap_or(100);
    let mut tape = display.tape(percent);
    let mut bus = record(&tape);
    for access in script(if bus.is_four_bit() { 0x20 } else { 0x30 }) {
        bus.record(access, &mut tape);
        tape.push(Step::Wait(ACCESS_US * u32::from(percent) / 100));
    }
    [display.driver().start(), tape.take()].concat()
}

/// A screen for each assumption, by its name in the manual.
pub fn assumptions(display: &Display) -> Result<Vec<Page>, Error> {
    require_columns(display)?;
    let numbered = |index| row(index, format!("Row {}", index + 1).as_bytes());
    let rows = steps(display, |_| (0..display.rows()).flat_map(numbered).collect());
    let part = steps(display, |_| row(0, &TELLTALES));
    let mut readings = String::new();
    for page in WideChip::St7920.pages() {
        let mut player = display.clone().charset(page.name())?.player();
        player.play(&part)?;
        readings +=
            &format!("  {}  --charset {}\n", player.view("").rows[0].trim_end(), page.name());
    }
    let xor = steps(display, |function| [row(0, b"abcdef"), solid_pair(function)].concat());
    let wiring = "4-bit, pins. The rows should be numbered from the top. If the glass is blank, turn the\n\
                  contrast resistor and check PSB: low for spi, high for gpio. Lost characters mean too\n\
                  short waits: try --wait-percent.\n";
    let inverted = "xor. Of abcdef, c and d should be light on dark. If they are a solid block, do\n\
                    without inverse text, or use --draw everything.\n";
    Ok(vec![
        (rows, wiring.into()),
        (part, format!("part. What the glass reads tells its ROM:\n{readings}")),
        (xor, inverted.into()),
    ])
}

/// Every half-width code, each row after the number of its first.
pub fn all_codes(display: &Display) -> Result<Vec<Page>, Error> {
    require_columns(display)?;
    let table = Rom::named(ST7920_HALF).expect("the half-width table is built in");
    let codes = Vec::from_iter(table.cells().iter().map(|cell| cell.code()));
    let per_row = 1 << (display.columns() - LABEL_CELLS).ilog2();
    let rows = Vec::from_iter(codes.chunk_by(|one, next| one / per_row == next / per_row));
    let labelled = |(index, codes): (usize, &&[u8])| {
        row(index, &[format!("{:02X} ", codes[0]).as_bytes(), codes].concat())
    };
    let page = |rows: &[&[u8]]| {
        (
            steps(display, |_| rows.iter().enumerate().flat_map(labelled).collect()),
            codes_key(table, rows),
        )
    };
    Ok(rows.chunks(display.rows()).map(page).collect())
}
