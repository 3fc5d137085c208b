//! An `lcdtext_rom`: its codes, and all else that depends on the ROM.

use std::collections::BTreeSet;

use lcdtext::{
    Lcd, Module,
    charset::Charset,
    font::{self, Glyph},
    internal::{Likeness, Shape},
    widget::{Bar, Widget},
};

use super::{
    font::{Price, Table},
    source::{Map, Source, every_character, key, map_bytes},
};
use crate::{display::models::CELLS, export::repertoire::alone};

/// Plus the lit columns of a bar's cell.
const KEY_BAR: u16 = 0xFDD0;
const CELL_DOTS: u16 = 5;

/// Adds the arrays to `source`, and returns the fields. The ROM's own font serves `characters`,
/// ASCII and bars, whichever fonts a program names.
pub fn fields(
    source: &mut Source,
    module: Module<CELLS>,
    rom: &Charset,
    mut characters: BTreeSet<char>,
) -> String {
    let (repertoire, is_low) = (module.repertoire(), rom.has_low_baseline());
    let code = |character| key(character).zip(repertoire.rom_code(character).map(u16::from));
    let codes = Map::from_iter(every_character().filter_map(code));
    let guess = |character| key(character).zip(repertoire.guess(character).map(u16::from));
    let guesses = Map::from_iter(every_character().filter_map(guess));

    characters.extend(' '..='~');
    characters.retain(|&it| {
        repertoire
            .rom_code(it)
            .is_none_or(|code| repertoire.shape(it, true) != Some(Shape::Rom(code)))
    });
    let mut own = Table::default();
    let shape = |&it: &char| Some((key(it)?, stored(repertoire.shape(it, true)?, is_low)));
    own.shapes = characters.iter().filter_map(shape).collect();
    let replaces_codes = own.shapes.keys().any(|key| codes.contains_key(key));
    let lacking = || characters.iter().copied().filter(|&it| repertoire.rom_code(it).is_none());
    own.add_stand_ins(module, lacking());
    own.add_capitals(lacking());
    own.needs_offers = !guesses.is_empty() || lacking().any(|it| Likeness::of(it).is_some());
    add_bars(&mut own, module, is_low);

    let mut forms = Table::default();
    for fonts in font::ALL.chunks(1) {
        for character in fonts[0].characters().filter(|it| !it.is_ascii()) {
            if let (Some(key), None) = (key(character), repertoire.rom_code(character))
                && let Some(shape) = module.fonts(fonts).repertoire().shape(character, true)
                && Some(stored(shape, is_low)) != fonts[0].glyph(character).map(Shape::Glyph)
            {
                forms.shapes.insert(key, stored(shape, is_low));
            }
        }
    }
    let blank = match alone(module.fonts(&[]), ' ')[0].1 {
        Shape::Rom(code) => code,
        Shape::Glyph(_) => b' ',
    };
    format!(
        "{{{}}},\n    {{{}}},\n    {},\n    {},\n    {:#04X}, {blank:#04X}, {}, {}",
        own.fields(source, ""),
        forms.fields(source, "form_"),
        source.array("codes", &map_bytes(&codes)),
        source.array("guesses", &map_bytes(&guesses)),
        repertoire.mark().1,
        u8::from(is_low),
        u8::from(replaces_codes),
    )
}

/// For a low baseline the library loads all dots a row lower, with the last on top.
fn stored(shape: Shape, is_low: bool) -> Shape {
    let Shape::Glyph(glyph) = shape else { return shape };
    let mut rows = glyph.rows();
    rows.rotate_left(is_low.into());
    Shape::Glyph(Glyph::from_rows(rows))
}

/// The end of a bar is rounded to a full cell or to none, and a full cell ends as `#`.
fn add_bars(own: &mut Table, module: Module<CELLS>, is_low: bool) {
    for lit in 1..=CELL_DOTS {
        let mut lcd = Lcd::new(module, (), ());
        Bar::new(lit.into(), 0..=CELL_DOTS.into()).paint(lcd.row(0).columns(..1));
        let shape = lcd.shapes().next().map(|(_, shape)| (KEY_BAR + lit, stored(shape, is_low)));
        own.shapes.extend(shape);
        own.stand_ins.push(match lit {
            CELL_DOTS => (KEY_BAR + lit, b'#'.into(), Price::Mark),
            3.. => (KEY_BAR + lit, KEY_BAR + CELL_DOTS, Price::Accent),
            _ => (KEY_BAR + lit, b' '.into(), Price::Accent),
        });
    }
}
