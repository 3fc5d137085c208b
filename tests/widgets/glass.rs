//! Drives the emulator through a backpack, and reads its glass.

use std::ops::Range;

use lcdtext::{
    Inexact, Lcd, Module, Region, Report,
    bus::{Pcf8574, PinMap},
    emulator::{Delay, Emulator, I2c},
    preview::Frame,
};

pub struct Bench<const N: usize> {
    pub lcd: Lcd<Pcf8574<I2c>, Delay, N>,
    emulator: Emulator,
}

impl<const N: usize> Bench<N> {
    pub fn new(module: Module<N>) -> Self {
        let emulator = Emulator::new(&module);
        let bus = Pcf8574::new(emulator.pcf8574(0x27, PinMap::YWROBOT), 0x27);
        Self { lcd: Lcd::new(module, bus, emulator.delay()), emulator }
    }

    /// The cursor's column and row.
    pub fn cursor(&self) -> Option<(usize, usize)> {
        self.emulator.snapshot().cursor()
    }

    pub fn flush(&mut self) -> Glass {
        let report = self.lcd.flush().unwrap();
        let snapshot = self.emulator.snapshot();
        let (rows, frame) = (snapshot.rows(), snapshot.frame());
        let cell = (5, usize::from(frame.height()) / rows.len());
        Glass::new(rows, frame, cell, report)
    }
}

pub fn show<const N: usize>(module: Module<N>, draw: impl FnOnce(Region<'_>)) -> Glass {
    let mut bench = Bench::new(module);
    draw(bench.lcd.screen());
    bench.flush()
}

/// What a flush left on the glass, and what it reported.
pub struct Glass {
    pub rows: Vec<String>,
    pub inexact: Vec<Inexact>,
    /// Rows and columns.
    pub clipped: Vec<(usize, usize)>,
    pub fits: bool,
    pub slots_needed: usize,
    /// Lines of `#`, `.` and `+`, and how many dots across and down make a cell.
    art: Vec<String>,
    cell: (usize, usize),
}

impl Glass {
    pub fn new(rows: Vec<String>, frame: Frame, cell: (usize, usize), report: Report<'_>) -> Self {
        let art = frame.to_string().replace(' ', "");
        Self {
            rows,
            inexact: report.inexact().collect(),
            clipped: report.clipped().map(|cell| (cell.row, cell.column)).collect(),
            fits: report.fits(),
            slots_needed: report.slots_needed(),
            art: art.split_whitespace().map(Into::into).collect(),
            cell,
        }
    }

    pub fn is_exact(&self) -> bool {
        self.fits && self.inexact.is_empty()
    }

    /// Some cells as dot art, with a space between neighbours.
    pub fn dots(&self, columns: Range<usize>, rows: Range<usize>) -> String {
        let (across, down) = self.cell;
        let lines = self.art[rows.start * down..rows.end * down].iter().map(|line| {
            columns.clone().map(|at| &line[at * across..][..across]).collect::<Vec<_>>().join(" ")
        });
        lines.collect::<Vec<_>>().join("\n")
    }

    /// Indentation and empty lines in `expected` do not count.
    #[track_caller]
    pub fn assert_dots(&self, columns: Range<usize>, rows: Range<usize>, expected: &str) {
        let lines = expected.lines().map(str::trim).filter(|line| !line.is_empty());
        let (expected, shown) = (lines.collect::<Vec<_>>().join("\n"), self.dots(columns, rows));
        assert!(shown == expected, "the glass shows\n{shown}\nand not\n{expected}");
    }

    /// The length in dots of the solid bar in a row.
    #[track_caller]
    pub fn length(&self, row: usize) -> usize {
        let lines = &self.art[row * self.cell.1..][..self.cell.1];
        let middle = &lines[lines.len() / 2];
        let is_even = lines.iter().all(|line| line == middle || !line.contains('#'));
        assert!(is_even && !middle.contains(".#"), "{lines:#?}");
        middle.matches('#').count()
    }

    /// The height in dots of the solid bar in each column of cells.
    #[track_caller]
    pub fn heights(&self) -> Vec<usize> {
        self.heights_in(0..self.rows.len())
    }

    /// The same, of bars that stand on the last of some rows.
    #[track_caller]
    pub fn heights_in(&self, rows: Range<usize>) -> Vec<usize> {
        let height = |column| {
            let art = self.dots(column..column + 1, rows.clone());
            let lit = art.lines().skip_while(|line| !line.contains('#'));
            assert!(lit.clone().all(|line| !line.contains('.')), "no bar:\n{art}");
            lit.count()
        };
        (0..self.art[0].len() / self.cell.0).map(height).collect()
    }

    /// A row of 5x8 cells as text, with `▀`, `▄`, `=`, `:` and `.` for the pieces of big digits.
    pub fn pieces(&self, row: usize) -> String {
        let piece = |(column, text)| {
            let art = self.dots(column..column + 1, row..row + 1);
            let art = art.replace("#####", "W").replace(".###.", "n").replace(".....", "-");
            match art.replace('\n', "").as_str() {
                "WW------" => '▀',
                "------WW" => '▄',
                "WW----WW" => '=',
                "---nn---" => ':',
                "-----nnn" => '.',
                _ => text,
            }
        };
        self.rows[row].chars().enumerate().map(piece).collect()
    }
}
