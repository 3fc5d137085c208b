//! The probe's screens for the RA8816: one for each assumption that writes alone can test, and the
//! three ASCII tables. They are raw accesses, so that they test the chip and not the driver.

use lcdtext::{
    emulator::Rom as Table,
    ra8816::{Rom, TextSize, bus::Access},
};

use super::{LABEL_CELLS, Page, codes_key, require_columns};
use crate::{
    Display, Error, Step,
    display::models::{Model, WideModel},
    stream::buses::Ends,
};

// Registers, and the modes of the first.
const MWMR: u8 = 0x03;
const CURCR: u8 = 0x04;
const SCOR: u8 = 0x0C;
const SCCR: u8 = 0x0E;
const BLTR: u8 = 0x13;
const ELCR: u8 = 0x16;
const GRAPHIC: u8 = 0x00;
const SMALL: u8 = 0x01;
const FIRST_TABLE: u8 = 0x02;
const SECOND_TABLE: u8 = 0x12;
const FULL: u8 = 0x03;
const BUFFER: u8 = 0x80;
const DOTS_US: u32 = 350;
const TEXT_US: u32 = 1_000;
const FIRST_SLOT: [u8; 2] = [0xFF, 0xF0];

/// Accesses, each with the wait that the driver would give it.
#[derive(Default)]
struct Script(Vec<(Access, u32)>);

impl Script {
    fn set(mut self, register: u8, value: u8) -> Self {
        self.0.push((Access::Write { register, value }, DOTS_US));
        self
    }

    fn at(self, x: u8, y: u8) -> Self {
        self.set(0x05, x).set(0x06, y)
    }

    fn put(self, mode: u8, (x, y): (u8, u8), bytes: &[u8]) -> Self {
        let mut script = self.set(MWMR, mode).at(x, y);
        script.0.extend(
            bytes.iter().map(|&byte| {
                (Access::Memory(byte), if mode == GRAPHIC { DOTS_US } else { TEXT_US })
            }),
        );
        script
    }

    fn window(self, first_column: u8, last_column: u8, inverts: bool) -> Self {
        let script =
            self.set(0x08, first_column).set(0x09, 0).set(0x0A, last_column - first_column);
        script.set(0x0B, 15 | u8::from(inverts) << 7)
    }

    fn load_slot(self, rows: [u16; 16]) -> Self {
        let bytes = [8, 0].into_iter().flat_map(|shift| rows.map(|row| (row >> shift) as u8));
        bytes.fold(self.set(0x17, 0), |script, byte| script.set(0x18, byte))
    }

    /// Each page starts the chip afresh, so that one wrong assumption spoils no other.
    fn steps(self, display: &Display) -> Vec<Step> {
        let Ends::Ra8816(record, _) = display.bus.ends else { unreachable!("it is an RA8816") };
        let (mut tape, percent) = (display.tape(100), display.options.wait_percent.unwrap_or(100));
        let mut bus = record(&display.wiring, &tape);
        for (access, wait_us) in self.0 {
            bus.record(access, &mut tape);
            tape.push(Step::Wait(wait_us * u32::from(percent) / 100));
        }
        [display.driver().start(), tape.take()].concat()
    }
}

fn large(display: &Display, mut model: WideModel) -> Result<Display, Error> {
    require_columns(display)?;
    model.size = TextSize::Large;
    Ok(display.with_model(Model::Wide(model)))
}

/// A screen for each assumption, by its name in the manual.
pub fn assumptions(display: &Display, model: WideModel) -> Result<Vec<Page>, Error> {
    let display = &large(display, model)?;
    let (new, columns) = (Script::default, display.columns() as u8);
    let wedge = std::array::from_fn(|y| !(0x7FFF >> y));
    let ends: &[u16] = match model.page.rom() {
        Rom::Gb => &[0xA1A2, 0xA4F3, 0xA8E9, 0xA9EF, 0xB0A1, 0xD7F9, 0xD8A1, 0xF7FE],
        _ => &[0xA141, 0xA2AF, 0xA374, 0xA3BA, 0xA440, 0xB0A1, 0xC640, 0xC67E],
    };
    let ends = Vec::from_iter(ends.iter().flat_map(|code| code.to_be_bytes()));
    let letters = Vec::from_iter((b'A'..).take(columns.into()));
    let drawn_wedge = (0..)
        .zip(wedge)
        .fold(new(), |script, (y, row): (u8, u16)| script.put(GRAPHIC, (3, y), &row.to_be_bytes()));

    // Whether the key quotes the glass, and what it says.
    let screens = [
        (
            new().put(FULL, (0, 0), b"RA8816").put(FULL, (0, 16), b"01234567"),
            true,
            "i2c, 4-bit, 4-wire-b, waits. A blank glass means that the bus's frames are wrong, or\n\
          --contrast, --bias or --ratio. Lost characters mean too short waits: try --wait-percent.",
        ),
        (
            new().put(FULL, (0, 0), &ends[..8]).put(FULL, (0, 16), &ends[8..]),
            true,
            "pages. These codes lie at the ends of the ranges. If all are wrong, try the other\n\
          --charset; if some are, the ROM holds less.",
        ),
        (
            drawn_wedge.load_slot(wedge).put(FULL, (0, 0), &FIRST_SLOT),
            false,
            "slot-order. Two triangles should look the same. If the left one is torn, use --draw graphic.",
        ),
        (
            new().load_slot(wedge).put(FULL, (0, 0), &FIRST_SLOT).load_slot([u16::MAX; 16]).put(
                FULL,
                (3, 0),
                &FIRST_SLOT,
            ),
            false,
            "slot-reuse. There should be a triangle and a square. If there are two squares, use --draw graphic.",
        ),
        (
            new().put(FULL, (0, 0), &ends[8..9]).put(FULL, (0, 0), b" ").put(FULL, (0, 16), b"OK"),
            false,
            "half-code. The second row should read OK, whatever the first shows.",
        ),
        (
            new().put(FULL, (0, 0), b"abcd").window(1, 2, true).set(BLTR, 0x10),
            false,
            "window. Of abcd, just b and c should be inverted, 16 dots high.",
        ),
        (
            new().put(FULL, (0, 0), b"abcd").set(MWMR, FIRST_TABLE).at(1, 0).set(CURCR, 0x31),
            false,
            "cursor. Of abcd, just b should have a bar at its foot, 4 dots high.",
        ),
        // Fed at an offset of 32 dots, where C and D are out of view, and then moved on by 16.
        (
            new()
                .put(FULL, (0, 0), &letters)
                .put(FULL | BUFFER, (0x20, 0), b"12")
                .window(0, columns - 1, false)
                .set(SCOR, 32)
                .set(SCCR, 0x34)
                .put(FULL | BUFFER, (0x20, 0), b"34")
                .set(SCCR, 0)
                .set(SCOR, 48)
                .set(SCCR, 0x34),
            false,
            "scroll-buffer. The top row should end in 12AB34. If it ends in 34ABCD, the buffer's\n\
          addresses stay put, and a hardware marquee will show wrong text.",
        ),
        (
            new().put(FULL, (0, 0), b"EL 4 s").set(ELCR, 0x84),
            false,
            "backlight. An EL backlight should light now, and go out after about 4 seconds.",
        ),
    ];
    let mut player = display.player();
    let pages = screens.into_iter().map(|(script, quotes, key)| {
        let steps = script.steps(display);
        player.play(&steps)?;
        let rows = player.view("").rows;
        let quote =
            format!("The glass should read: {} / {}\n", rows[0].trim_end(), rows[1].trim_end());
        Ok((steps, format!("{key}\n{}", if quotes { &quote } else { "" })))
    });
    pages.collect()
}

/// Every code of the three ASCII tables, each row after the number of its first.
pub fn all_codes(display: &Display, model: WideModel) -> Result<Vec<Page>, Error> {
    let display = &large(display, model)?;
    let codes = Vec::from_iter(0..=u8::MAX);
    let rows = Vec::from_iter(codes.chunks(1 << (display.columns() - LABEL_CELLS).ilog2()));
    let mut pages = Vec::new();
    for (name, mode, height) in [
        ("ra8816-small", SMALL, 8),
        ("ra8816-big1", FIRST_TABLE, 16),
        ("ra8816-big2", SECOND_TABLE, 16),
    ] {
        let table = Table::named(name).expect("the ASCII tables are built in");
        for rows in rows.chunks((model.height / height).into()) {
            let mut script = Script::default();
            for (row, codes) in (0..).zip(rows) {
                let label = format!("{:02X} ", codes[0]);
                script = script.put(mode, (0, row * height), &[label.as_bytes(), codes].concat());
            }
            pages.push((script.steps(display), codes_key(table, rows)));
        }
    }
    Ok(pages)
}
