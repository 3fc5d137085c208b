//! Texts as the bytes that the header's functions read.

use std::collections::{BTreeSet, HashMap};

use lcdtext::{Align, Lcd, Module, internal::Shape};

use crate::{
    Layout,
    catalogue::placeholder::{Placeholder, Value},
    display::models::{CELLS, CharacterModel},
    export::{
        repertoire::{self, nearest_code},
        table::{Entry, Table, Text},
    },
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
}

/// Symbols from here on are glyphs, and those below are ROM codes.
const FIRST_GLYPH: usize = 256;
/// Placeholders are laid out as characters of this private plane, which no font has. They take no
/// slot.
const FIRST_FILLER: u32 = 0x10_8000;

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
        let filler = |index: usize| char::from_u32(FIRST_FILLER + index as u32).unwrap_or('?');
        let filled = template.fill(self.layout.placeholder_width, |index, _| filler(index));
        let blank = self.alone(' ');
        let mut unplaced = Vec::from_iter(template.placeholders().map(Some));
        let (mut pages, mut bytes) = (Pages::new(area, &filled), Vec::new());
        let mut lcd = Lcd::new(self.module, (), ());
        while let Some(rows) = pages.draw_next(lcd.screen()) {
            let cells = Vec::from_iter(lcd.shapes());
            bytes.extend([area.columns as u8, rows as u8]);
            let mut ink = bytes.len();
            for row in cells.chunks(self.layout.display.columns()).take(rows) {
                let mut row_ink = bytes.len();
                for &(drawn, shape) in &row[..area.columns] {
                    let index = u32::from(drawn).checked_sub(FIRST_FILLER);
                    let placeholder = index.and_then(|index| unplaced.get_mut(index as usize));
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
                    if !is_blank {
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
