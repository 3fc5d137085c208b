//! An `lcdtext_font`: shapes, stand-ins and capitals.

use std::collections::BTreeMap;

use lcdtext::{
    Module,
    font::{Font, Glyph, Loss},
    internal::{Capitals, Likeness, Shape},
};

use super::source::{Map, Source, every_character, key, map_bytes};
use crate::display::models::CELLS;

/// Lower values of a font's map are codes of the ROM.
const FIRST_GLYPH: u16 = 0x100;

/// The losses of `format.h`.
#[derive(Clone, Copy)]
pub enum Price {
    Accent,
    Near,
    StandIn = 4,
    Mark,
}

impl From<Loss> for Price {
    fn from(loss: Loss) -> Self {
        match loss {
            Loss::Accent => Self::Accent,
            Loss::Near => Self::Near,
            _ => Self::StandIn,
        }
    }
}

#[derive(Default)]
pub struct Table {
    /// Glyphs are as the library stores them, which for a low baseline is not as it loads them.
    pub shapes: BTreeMap<u16, Shape>,
    /// A key, what may replace it, and at what loss.
    pub stand_ins: Vec<(u16, u16, Price)>,
    capitals: Map,
    /// Whether it links the code for likenesses and inferred codes.
    pub needs_offers: bool,
}

impl Table {
    /// A font for any ROM, from a module that has no other. Its ASCII is left to the ROM's tables,
    /// since a ROM lacks very little of that.
    pub fn built_in(module: Module<CELLS>, font: &Font) -> Self {
        let (mut table, characters) =
            (Self::default(), || font.characters().filter(|it| !it.is_ascii()));
        let shape = |character| key(character).zip(font.glyph(character).map(Shape::Glyph));
        table.shapes = characters().filter_map(shape).collect();
        let is_listed = |&it: &char| !it.is_ascii() && font.stand_in(it).is_some();
        table.add_stand_ins(module, every_character().filter(is_listed));
        table.add_capitals(characters());
        table.needs_offers = characters().any(|letter| Likeness::of(letter).is_some());
        table
    }

    /// Adds the first step of each character's chain, unless it is the one that needs no font.
    pub fn add_stand_ins(&mut self, module: Module<CELLS>, characters: impl Iterator<Item = char>) {
        let first = |module: Module<CELLS>, character| {
            module.repertoire().fallbacks(character, Capitals::NONE).next()
        };
        for character in characters {
            if let Some((next, loss)) = first(module, character)
                && first(module.fonts(&[]), character) != Some((next, loss))
                && let Some((from, to)) = key(character).zip(key(next))
            {
                self.stand_ins.push((from, to, loss.into()));
            }
        }
    }

    /// Adds the capitals of each alphabet of which one of these letters could want a slot.
    pub fn add_capitals(&mut self, letters: impl Iterator<Item = char>) {
        let alphabets = letters.fold(Capitals::NONE, Capitals::with_alphabet_of);
        let changed = every_character().filter(|&letter| alphabets.apply(letter) != letter);
        self.capitals = changed.filter_map(|it| key(it).zip(key(alphabets.apply(it)))).collect();
    }

    /// Adds the arrays to `source`, and returns the fields that point to them.
    pub fn fields(&self, source: &mut Source, prefix: &str) -> String {
        let (mut map, mut dots) = (Map::new(), Vec::new());
        for (&key, &shape) in &self.shapes {
            let value = match shape {
                Shape::Rom(code) => code.into(),
                Shape::Glyph(glyph) => {
                    dots.push(columns(glyph));
                    FIRST_GLYPH + dots.len() as u16 - 1
                }
            };
            map.insert(key, value);
        }
        let mut stand_ins = Vec::from_iter(self.stand_ins.iter().flat_map(|&(from, to, price)| {
            [&from.to_le_bytes()[..], &to.to_le_bytes(), &[price as u8]].concat()
        }));
        if !stand_ins.is_empty() {
            stand_ins.extend([0, 0]);
        }
        let parts = [
            ("shapes", map_bytes(&map)),
            ("dots", dots.concat()),
            ("stand_ins", stand_ins),
            ("capitals", map_bytes(&self.capitals)),
        ];
        let arrays = parts
            .map(|(part, bytes)| source.array(&format!("{prefix}{part}"), &bytes))
            .join(",\n    ");
        format!("{arrays},\n    {}", if self.needs_offers { "&lcdtext_offers_" } else { "NULL" })
    }
}

/// From the left, with the lowest bit on top.
fn columns(glyph: Glyph) -> [u8; 5] {
    let rows = glyph.rows();
    std::array::from_fn(|x| (0..8).map(|y| (rows[y] >> (4 - x) & 1) << y).sum())
}
