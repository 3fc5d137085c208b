use std::sync::LazyLock;

use lcdtext_fontgen::{FontFile, Import, Imported, Notice, Size};

use crate::{SIZES, art, assert_fault, font, import, pixel_font};

static MONO: LazyLock<FontFile> = LazyLock::new(|| font(dejavu::sans_mono::regular()).unwrap());

fn mono(size: Size, characters: &str) -> Imported {
    Import::new(size).characters(characters.chars()).run(&MONO).unwrap()
}

/// The first and the last lit row, counted from 1.
fn extent(imported: &Imported, character: char) -> (usize, usize) {
    let rows = imported.sheet.glyphs()[&character].rows();
    (
        rows.iter().position(|&row| row != 0).unwrap() + 1,
        rows.iter().rposition(|&row| row != 0).unwrap() + 1,
    )
}

#[test]
fn plain_capitals_come_out_as_in_the_hd44780_rom() {
    let imported = mono(Size::Dots5x8, "HTL");
    assert_eq!(art(&imported, 'H'), "#...# #...# #...# ##### #...# #...# #...# .....");
    assert_eq!(art(&imported, 'T'), "##### ..#.. ..#.. ..#.. ..#.. ..#.. ..#.. .....");
    assert!(art(&imported, 'L').starts_with("#.... #.... #.... #.... #.... #.... ####"));
}

#[test]
fn letters_share_a_baseline_and_their_heights() {
    for size in SIZES {
        let imported = mono(size, "ABEOSZБΣ08acemnosxzжéÄ");
        let extents =
            |letters: &str| letters.chars().map(|c| extent(&imported, c)).collect::<Vec<_>>();
        let baseline = if size.height() == 16 { 14 } else { 7 };
        let (capital, small) = (extent(&imported, 'E').0, extent(&imported, 'x').0);
        assert_eq!(extents("ABEOSZБΣ08"), [(capital, baseline); 10], "{size}");
        assert_eq!(extents("acemnosxzж"), [(small, baseline); 10], "{size}");
        assert!(capital + 2 <= small && extents("éÄ").iter().all(|extent| extent.1 == baseline));
    }
}

#[test]
fn an_alphabet_is_whole_and_its_letters_differ() {
    for size in SIZES {
        for letters in [
            "abcdefghijklmnopqrstuvwxyząćęłńóśż",
            "ABCDEFGHIJKLMNOPQRSTUVWXYZÀÁÂÃÄÈÉÊĚÒÓŽ",
            "абвгдежзийклмнопрстуфхцчшщъыьэюя",
        ] {
            assert_eq!(mono(size, letters).notices, [], "{size}");
        }
    }
}

#[test]
fn a_tail_takes_the_eighth_row_and_has_a_short_form() {
    let imported = mono(Size::Dots5x8, "pę");
    assert_eq!([extent(&imported, 'p'), extent(&imported, 'ę')], [(3, 8); 2]);
    assert_eq!(imported.sheet.short_forms(), mono(Size::Dots5x7, "pę").sheet.glyphs());
}

#[test]
fn a_glyph_does_not_depend_on_its_company() {
    let dots = |characters| art(&mono(Size::Dots8x16, characters), 'ß');
    assert_eq!(dots("ß"), dots("WÅ@ß"));
}

#[test]
fn blocks_and_lines_reach_the_edges() {
    let imported = mono(Size::Dots8x16, "█─");
    assert_eq!(imported.sheet.glyphs()[&'█'].rows(), [0xFF; 16]);
    assert!(imported.sheet.glyphs()[&'─'].rows().contains(&0xFF));
}

#[test]
fn absent_and_equal_characters_are_reported() {
    let notices = mono(Size::Dots5x8, "A中 \u{391}").notices;
    assert_eq!(notices, [Notice::Absent('中'), Notice::Same('\u{391}', 'A')]);
}

#[test]
fn a_pixel_font_keeps_its_own_dots() {
    let glyphs = [
        ('H', "..... ..... #..#. #..#. ####. #..#. #..#. ....."),
        ('y', "..... ..... ..... #.#.. #.#.. .##.. ..#.. ##..."),
        ('▒', "#.#.# .#.#. #.#.# .#.#. #.#.# .#.#. #.#.# .#.#."),
    ];
    let imported = import(pixel_font::ttf(&glyphs), Size::Dots5x8, "").unwrap();
    for (character, rows) in glyphs {
        assert_eq!(art(&imported, character), rows);
    }
}

#[test]
fn a_pixel_font_that_passes_the_cell_is_moved_or_cropped_with_a_notice() {
    let font = pixel_font::ttf(&[
        ('H', "#...# #...# #...# ##### #...# #...# #...#"),
        ('W', "#.....# #.....# #..#..# #..#..# #.#.#.# #.#.#.# .#...#."),
        ('j', "...#. ..... ..##. ...#. ...#. ...#. ...#. #..#. .##.."),
        ('y', "..... ..... #...# #...# #...# #...# .#### ....# .###."),
    ]);
    let imported = import(font, Size::Dots5x8, "HWjy").unwrap();
    assert_eq!(art(&imported, 'y'), "..... #...# #...# #...# #...# .#### ....# .###.");
    assert_eq!(art(&imported, 'j'), "...#. ..... ..##. ...#. ...#. ...#. ...#. #..#.");
    assert_eq!(imported.notices, [Notice::Shrunk('W'), Notice::Cropped('j'), Notice::Moved('y')]);
}

#[test]
fn a_damaged_font_is_refused() {
    assert_fault(font(&dejavu::sans_mono::regular()[..100]), None, "damaged font", "get it again");
}

#[test]
fn a_character_map_of_billions_is_refused() {
    let whole = pixel_font::ttf(&[('H', "#")]);
    let map = whole.windows(8).position(|range| range == b"\0\0\0H\0\0\0H").unwrap();
    // The number of ranges, and the end of the first.
    for at in [map - 4, map + 4] {
        let mut bytes = whole.clone();
        bytes[at] = 0x7F;
        assert_fault(font(bytes), None, "bad character map", "get it again");
    }
}
