use embedded_graphics::{
    mock_display::MockDisplay,
    mono_font::{MonoTextStyle, iso_8859_5},
    pixelcolor::BinaryColor,
    prelude::*,
    text::Text,
};
use lcdtext::{
    font,
    ra8816::{Font, Glyph, GlyphSource, TextSize},
};

use crate::rig::*;

fn art(module: Panel, text: &str, height: u16) -> Vec<String> {
    let frame = show(module, text).frame();
    (0..height)
        .map(|y| (0..8).map(|x| if frame.is_lit(x, y) { '#' } else { '.' }).collect())
        .collect()
}

#[test]
fn the_first_font_with_a_character_serves_it_and_sets_its_width() {
    static UNSORTED: Font = Font::new().half(&[('Я', [1; 16]), ('Ж', [2; 16]), ('Б', [3; 16])]);
    static WIDE: Font =
        Font::new().full(&[('Ж', [4; 16]), ('\u{E000}', [5; 16])]).small(&[('Ж', [6; 8])]);
    static MODULE: Panel = GB.fonts(&[&UNSORTED, &WIDE]);
    assert_eq!(UNSORTED.glyph('Я', TextSize::Large), Some(Glyph::half([1; 16])));
    assert_eq!(art(MODULE, "Ж", 1), ["......#."]);
    assert_eq!(art(MODULE.text_size(TextSize::Small), "Ж", 1), [".....##."]);
    assert_eq!(Rig::new(MODULE).lcd.screen().measure("Ж\u{E000}").columns, 3);
}

#[test]
fn a_5x8_font_is_scaled_to_the_cell() {
    const CROSS: font::Glyph = font::Glyph::from_rows([0x11, 0x0A, 0x04, 0, 0, 0, 0, 0]);
    static ICONS: font::Font = font::Font::new(&[('\u{E000}', CROSS)]);
    static MODULE: Panel = GB.fonts(&[&ICONS]);
    let large =
        ["#.....#.", "#.....#.", ".##.##..", ".##.##..", "...#....", "...#....", "........"];
    assert_eq!(art(MODULE, "\u{E000}", 7), large);
    assert_eq!(
        art(MODULE.text_size(TextSize::Small), "\u{E000}", 3),
        [".#...#..", "..#.#...", "...#...."]
    );
}

#[test]
fn a_mono_font_gives_the_dots_that_embedded_graphics_draws() {
    static MODULE: Panel = GB.fonts(&[&iso_8859_5::FONT_6X13]);
    let mut expected = MockDisplay::new();
    let style = MonoTextStyle::new(&iso_8859_5::FONT_6X13, BinaryColor::On);
    Text::new("Щ", Point::new(1, 13), style).draw(&mut expected).unwrap();
    let frame = show(MODULE, "Щ").frame();
    for (x, y) in (0..16).flat_map(|y| (0..8).map(move |x| (x, y))) {
        assert_eq!(
            frame.is_lit(x, y),
            expected.get_pixel(Point::new(x.into(), y.into())).is_some(),
            "{frame:?}"
        );
    }
}

#[test]
fn a_mono_font_offers_nothing_that_it_lacks_or_that_does_not_fit() {
    assert_eq!(iso_8859_5::FONT_6X13.glyph('ř', TextSize::Large), None);
    assert_eq!(iso_8859_5::FONT_6X13.glyph('Щ', TextSize::Small), None);
    assert_eq!(iso_8859_5::FONT_10X20.glyph('Щ', TextSize::Large), None);
    assert!(iso_8859_5::FONT_5X8.glyph('Щ', TextSize::Small).is_some());
}

#[test]
fn a_fonts_stand_ins_are_honoured() {
    use lcdtext::font::{Font, Loss, StandIn};
    static SIGNS: Font = Font::new(&[]).stand_ins(&[StandIn::new('✓', 'v', Loss::StandIn)]);
    static MODULE: Panel = GB.fonts(&[&SIGNS]);
    assert_eq!(lines(&show(MODULE, "✓✗"))[0], "v?");
}
