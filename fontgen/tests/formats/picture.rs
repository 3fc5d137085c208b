use std::io::Cursor;

use image::{DynamicImage, GrayImage, ImageFormat, Rgba, RgbaImage};
use lcdtext_fontgen::{Import, Ink, Notice, Size};

use crate::{art, assert_fault, font, import};

const BELL: &str = "..#.. .###. .###. .###. ##### ..... ..#.. .....";
const BATTERY: &str = ".###. ##### ##### ##### ##### ##### ##### .....";
const BOX: &str = "##### #...# #...# #...# #...# #...# ##### .....";

const BLACK: [u8; 4] = [0, 0, 0, 255];
const WHITE: [u8; 4] = [255; 4];

pub fn encode(picture: impl Into<DynamicImage>) -> Vec<u8> {
    let mut png = Cursor::new(Vec::new());
    picture.into().write_to(&mut png, ImageFormat::Png).unwrap();
    png.into_inner()
}

fn draw(rows: &str, scale: u32, ink: [u8; 4], paper: [u8; 4]) -> RgbaImage {
    let rows: Vec<_> = rows.split(' ').map(str::as_bytes).collect();
    RgbaImage::from_fn(rows[0].len() as u32 * scale, rows.len() as u32 * scale, |x, y| {
        Rgba(if rows[(y / scale) as usize][(x / scale) as usize] == b'#' { ink } else { paper })
    })
}

fn beside(left: &str, gutter: &str, right: &str) -> String {
    let rows =
        left.split(' ').zip(right.split(' ')).map(|(left, right)| [left, gutter, right].concat());
    rows.collect::<Vec<_>>().join(" ")
}

fn sample() -> Vec<u8> {
    encode(draw(&beside(BELL, ".", BOX), 2, BLACK, WHITE))
}

#[test]
fn any_colours_and_any_whole_scale_give_the_same_dots() {
    let colours = [
        (BLACK, WHITE),
        (WHITE, BLACK),
        (BLACK, [0; 4]),
        (WHITE, [255, 255, 255, 0]),
        ([0, 0, 0, 100], [0; 4]),
        ([30, 50, 20, 255], [120, 160, 40, 255]),
        ([230, 230, 255, 255], [20, 40, 220, 255]),
        ([255, 0, 0, 255], [0, 110, 0, 255]),
    ];
    for (ink, paper) in colours {
        for (rows, scale) in
            [BELL, BATTERY, BOX].into_iter().flat_map(|rows| [(rows, 1), (rows, 7)])
        {
            let imported =
                import(encode(draw(rows, scale, ink, paper)), Size::Dots5x8, "").unwrap();
            assert_eq!(art(&imported, '\u{E000}'), rows, "{ink:?} on {paper:?} at {scale}");
            assert_eq!((imported.sheet.glyphs().len(), imported.notices), (1, vec![]));
        }
    }
}

#[test]
fn grey_and_deep_colour_are_read() {
    let picture = DynamicImage::from(draw(BELL, 1, BLACK, WHITE));
    for png in
        [encode(picture.to_luma8()), encode(picture.to_rgb16()), encode(picture.to_luma_alpha8())]
    {
        assert_eq!(art(&import(png, Size::Dots5x8, "a").unwrap(), 'a'), BELL);
    }
}

#[test]
fn sprite_sheets_are_read_across_then_down() {
    let blank = ["....."; 8].join(" ");
    for (gutter, between_rows) in [("", " "), (".", " ........... ")] {
        let rows = [beside(BELL, gutter, BOX), beside(BATTERY, gutter, &blank)].join(between_rows);
        for (scale, names) in [(1, "abc"), (3, "abc"), (2, "")] {
            let imported =
                import(encode(draw(&rows, scale, WHITE, BLACK)), Size::Dots5x8, names).unwrap();
            let glyphs: Vec<_> =
                imported.sheet.glyphs().keys().map(|&key| art(&imported, key)).collect();
            assert_eq!(glyphs, [BELL, BOX, BATTERY]);
        }
    }
}

#[test]
fn seven_rows_serve_eight_and_eight_serve_seven() {
    let seven = BELL.strip_suffix(" .....").unwrap();
    let png = |rows| encode(draw(rows, 4, BLACK, WHITE));
    assert_eq!(art(&import(png(seven), Size::Dots5x8, "a").unwrap(), 'a'), BELL);
    assert_eq!(art(&import(png(BELL), Size::Dots5x7, "").unwrap(), '\u{E000}'), seven);
}

#[test]
fn the_ink_can_be_named() {
    let file = font(encode(draw(BOX, 1, BLACK, WHITE))).unwrap();
    let imported = Import::new(Size::Dots5x8).ink(Ink::Light).run(&file).unwrap();
    assert_eq!(art(&imported, '\u{E000}'), "..... .###. .###. .###. .###. .###. ..... #####");
}

#[test]
fn a_large_icon_is_scaled_down_when_it_has_one_character() {
    let is_cross = |x: u32, y: u32| x.abs_diff(31) < 6 || y.abs_diff(31) < 6;
    let png = encode(RgbaImage::from_fn(63, 63, |x, y| {
        Rgba(if is_cross(x, y) { BLACK } else { [0; 4] })
    }));
    let imported = import(&png, Size::Dots5x8, "+").unwrap();
    assert_eq!(art(&imported, '+'), "..... ..#.. ..#.. ##### ..#.. ..#.. ..... .....");
    assert_eq!(imported.notices, [Notice::Shrunk('+')]);
    assert_fault(import(&png, Size::Dots5x8, ""), None, "63x63 pixels", "one character");
}

#[test]
fn a_sprite_sheet_with_one_character_is_not_squashed_into_it() {
    assert_fault(import(sample(), Size::Dots5x8, "a"), None, "holds 2 glyphs", "one for each");
}

#[test]
fn damaged_and_huge_pictures_are_refused() {
    assert_fault(font(&sample()[..60]), None, "damaged PNG", "save it again");
    assert_fault(font(encode(GrayImage::new(2049, 2048))), None, "4194304 pixels", "scale it down");
}
