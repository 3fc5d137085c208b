//! Texts as the bytes that the header's functions read.

use std::{
    collections::{BTreeSet, HashMap},
    ops::RangeInclusive,
};

use lcdtext::{
    Align, Direction, Lcd, Module,
    internal::{Shape, level},
};

use crate::{
    Layout,
    catalogue::placeholder::{Placeholder, Value},
    display::models::{CELLS, CharacterModel},
    export::{
        repertoire::{self, nearest_code},
        table::{Entry, Table, Text},
    },
    fonts::has_right_to_left,
    layout::Pages,
};

/// Bytes that are no ROM code. The header names them alike.
#[derive(Clone, Copy)]
enum Mark {
    End,
    Page,
    Row,
    Glyph,
    Value,
    /// Begins a row that ends at the right edge, however long its values are.
    Right,
}

/// Symbols from here on are glyphs, and those below are ROM codes.
const FIRST_GLYPH: usize = 256;
/// Placeholders are laid out as characters of this private plane, which no font has. They take no
/// slot.
const FIRST_FILLER: u32 = 0x10_8000;
/// In right-to-left text, a number has to be ordered as digits are. No font has these either.
const DIGIT_FILLERS: RangeInclusive<char> = '\u{1D7CE}'..='\u{1D7FF}';

pub(super) struct Encoder<'a> {
    layout: &'a Layout,
    module: Module<CELLS>,
    /// The DDRAM address of each cell, as the reader sees them.
    pub addresses: Vec<Vec<u8>>,
    /// Eight rows of dots each, then the ROM code to show if no slot is left.
    pub glyphs: Vec<[u8; 9]>,
    numbers: HashMap<[u8; 8], usize>,
    stand_ins: HashMap<[u8; 8], u8>,
    characters: BTreeSet<char>,
}

impl<'a> Encoder<'a> {
    pub fn new(layout: &'a Layout, model: CharacterModel, table: &Table<'_>) -> Self {
        let glass = model.glass;
        let row = |row| {
            Vec::from_iter((0..glass.columns()).filter_map(|column| glass.address(column, row)))
        };
        let mut addresses = Vec::from_iter((0..glass.rows()).map(row));
        if layout.display.options.upside_down {
            addresses.reverse();
            addresses.iter_mut().for_each(|row| row.reverse());
        }
        let (glyphs, numbers, stand_ins) = Default::default();
        let module = layout.display.module(model);
        let characters = repertoire::characters(&layout.display, model, table);
        let mut encoder =
            Self { layout, module, addresses, glyphs, numbers, stand_ins, characters };
        for &character in &encoder.characters {
            if let (Shape::Glyph(glyph), Some(code)) =
                (encoder.alone(character), nearest_code(module.repertoire(), character))
            {
                encoder.stand_ins.entry(glyph.rows()).or_insert(code);
            }
        }
        encoder
    }

    /// The symbol of each printable ASCII character, for the values of placeholders.
    pub fn ascii(&mut self) -> Vec<usize> {
        let symbol = |character| match self.alone(character) {
            Shape::Glyph(_) if !self.characters.contains(&character) => {
                let repertoire = self.module.repertoire();
                nearest_code(repertoire, character).unwrap_or(repertoire.mark().1).into()
            }
            Shape::Glyph(glyph) => self.glyph_symbol(glyph.rows()),
            Shape::Rom(code) => code.into(),
        };
        (' '..='~').map(symbol).collect()
    }

    /// For each page: its columns and rows, its cells, and the mark of a further page or of the end.
    pub fn encode(&mut self, text: &Text<'_>, entry: &Entry<'_>) -> Vec<u8> {
        let (template, area) = (text.template(), self.layout.area(text.message));
        let fillers = self.fillers(text.text, template.placeholders());
        let filled = template.fill(self.layout.placeholder_width, |index, _| fillers[index]);
        let blank = self.alone(' ');
        let placeholders = template.placeholders().map(Some);
        let mut unplaced = HashMap::<_, _>::from_iter(fillers.iter().copied().zip(placeholders));
        let (mut pages, mut bytes) = (Pages::new(area, &filled), Vec::new());
        let mut lcd = Lcd::new(self.module, (), ());
        if area.columns < self.layout.display.columns() {
            // A cursor keeps each letter to one cell, so that none is pushed out of the area.
            lcd.screen().show_cursor(0, 0, lcdtext::Cursor::Underline);
        }
        while let Some(rows) = pages.draw_next(lcd.screen()) {
            let cells = Vec::from_iter(lcd.shapes());
            bytes.extend([area.columns as u8, rows as u8]);
            let mut ink = bytes.len();
            for (number, row) in cells.chunks(self.layout.display.columns()).take(rows).enumerate()
            {
                let mut row = &row[..area.columns];
                let has_value = row.iter().any(|(drawn, _)| unplaced.contains_key(drawn));
                let start = has_value.then(|| right_aligned_from(&mut lcd, number, row)).flatten();
                if let Some(start) = start {
                    bytes.push(Mark::Right as u8);
                    row = &row[start..];
                }
                let mut row_ink = bytes.len();
                for &(drawn, shape) in row {
                    let placeholder = unplaced.get_mut(&drawn);
                    let is_blank = placeholder.is_none() && shape == blank;
                    match (placeholder, shape) {
                        (Some(one), _) => {
                            bytes.extend(one.take().into_iter().flat_map(|one| value(one, entry)))
                        }
                        (None, Shape::Rom(code)) => bytes.push(code),
                        (None, Shape::Glyph(glyph)) => {
                            let symbol = self.glyph_symbol(glyph.rows());
                            bytes.extend([Mark::Glyph as u8, symbol as u8, (symbol >> 8) as u8]);
                        }
                    }
                    if !is_blank || start.is_some() {
                        (row_ink, ink) = (bytes.len(), bytes.len());
                    }
                }
                bytes.truncate(row_ink);
                bytes.push(Mark::Row as u8);
            }
            bytes.truncate(ink);
            bytes.push(Mark::Page as u8);
        }
        bytes.pop();
        bytes.push(Mark::End as u8);
        bytes
    }

    /// The character that stands for each placeholder.
    fn fillers<'p>(
        &self,
        text: &str,
        placeholders: impl Iterator<Item = &'p Placeholder<'p>>,
    ) -> Vec<char> {
        let is_ordered = self.layout.display.options.direction == Direction::RightToLeft
            || has_right_to_left(text);
        let mut digits = DIGIT_FILLERS.filter(|&digit| is_ordered && !text.contains(digit));
        let fillers = (FIRST_FILLER..).zip(placeholders).map(|(private, placeholder)| {
            let is_word = matches!(placeholder.value, Value::Text | Value::Character);
            let digit = if is_word { None } else { digits.next() };
            digit.or(char::from_u32(private)).unwrap_or('?')
        });
        fillers.collect()
    }

    fn alone(&self, character: char) -> Shape {
        repertoire::alone(self.module, character)[0].1
    }

    fn glyph_symbol(&mut self, rows: [u8; 8]) -> usize {
        FIRST_GLYPH
            + *self.numbers.entry(rows).or_insert_with(|| {
                let (_, mark) = self.module.repertoire().mark();
                let mut glyph = [*self.stand_ins.get(&rows).unwrap_or(&mark); 9];
                glyph[..8].copy_from_slice(&rows);
                self.glyphs.push(glyph);
                self.glyphs.len() - 1
            })
    }
}

/// The first column of a row's text, if its paragraph runs right to left.
fn right_aligned_from(
    lcd: &mut Lcd<(), (), CELLS>,
    row: usize,
    cells: &[(char, Shape)],
) -> Option<usize> {
    let report = lcd.plan().ok()?;
    let reversed = (0..cells.len()).rev().take_while(|&column| level(&report, row, column) > 0);
    reversed.last().filter(|&start| cells[..start].iter().all(|&(drawn, _)| drawn == ' '))
}

/// Which value to print, in how many cells at least and at most, where, and with what padding.
fn value(placeholder: &Placeholder<'_>, entry: &Entry<'_>) -> [u8; 6] {
    let byte = |number: Option<usize>, none| number.map_or(none, |number| number.min(255) as u8);
    let halves_before = match placeholder.align {
        Some(Align::Right) => 2,
        Some(Align::Center) => 1,
        None if placeholder.is_number() || placeholder.has_zeros => 2,
        _ => 0,
    };
    [
        Mark::Value as u8,
        byte(entry.index_of(placeholder.argument), 255),
        byte(placeholder.width, 0),
        byte(placeholder.precision.filter(|_| placeholder.value == Value::Text), 255),
        halves_before,
        if placeholder.has_zeros { b'0' } else { b' ' },
    ]
}
