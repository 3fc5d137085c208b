use image::{Rgb, RgbImage, imageops};
use lcdtext_fontgen::{Import, Ink, Size};

use crate::{art, font, import, picture::encode};

const NOTE: &str = "..#.. ..##. ..#.# ..#.. .##.. ###.. ##... .....";
const SMALL: &str = "..... ..... .#.#. .###. ..#.. ..... ..... .....";

const PAGE: [u8; 3] = [240, 240, 244];
const WHITE: [u8; 3] = [255; 3];
const BLACK: [u8; 3] = [0; 3];
const GREEN: [u8; 3] = [130, 200, 60];
const BLUE: [u8; 3] = [30, 70, 220];

#[derive(Clone, Copy, Debug)]
struct Editor {
    lit: [u8; 3],
    unlit: [u8; 3],
    panel: [u8; 3],
    gap: u32,
}

const EDITORS: [Editor; 7] = [
    Editor { lit: BLACK, unlit: GREEN, panel: WHITE, gap: 3 },
    Editor { lit: BLACK, unlit: GREEN, panel: [40; 3], gap: 2 },
    Editor { lit: WHITE, unlit: BLUE, panel: [10, 20, 90], gap: 4 },
    // Only the lit dots are outlined, then only the unlit, then none.
    Editor { lit: BLACK, unlit: GREEN, panel: GREEN, gap: 3 },
    Editor { lit: BLACK, unlit: WHITE, panel: BLACK, gap: 1 },
    Editor { lit: BLACK, unlit: GREEN, panel: GREEN, gap: 0 },
    Editor { lit: WHITE, unlit: BLUE, panel: BLUE, gap: 0 },
];

fn fill(page: &mut RgbImage, [x, y, width, height]: [u32; 4], colour: [u8; 3]) {
    imageops::replace(page, &RgbImage::from_pixel(width, height, Rgb(colour)), x.into(), y.into());
}

impl Editor {
    fn draw(self, page: &mut RgbImage, left: u32, rows: &str) {
        let (side, top) = (17, 21);
        let pitch = side + self.gap;
        let rows: Vec<_> = rows.split(' ').collect();
        let (across, down) = (rows[0].len() as u32, rows.len() as u32);
        fill(page, [left, top, across * pitch + self.gap, down * pitch + self.gap], self.panel);
        for (y, row) in (0..).zip(rows) {
            for (x, dot) in (0..).zip(row.chars()) {
                let area = [left + self.gap + x * pitch, top + self.gap + y * pitch, side, side];
                fill(page, area, if dot == '#' { self.lit } else { self.unlit });
            }
        }
    }

    /// The sides divide by 5 and by 8, as those of a sprite sheet do.
    fn page(self, rows: &str) -> RgbImage {
        let mut page = RgbImage::from_pixel(260, 216, Rgb(PAGE));
        self.draw(&mut page, 13, rows);
        page
    }
}

fn glyphs(page: RgbImage, size: Size) -> Vec<String> {
    let imported = import(encode(page), size, "").unwrap();
    assert_eq!(imported.notices, []);
    imported.sheet.glyphs().keys().map(|&key| art(&imported, key)).collect()
}

#[test]
fn the_grid_is_found_in_any_style_and_at_any_zoom() {
    for editor in EDITORS {
        for rows in [NOTE, SMALL] {
            let page = editor.page(rows);
            let zoomed = imageops::resize(&page, 347, 288, imageops::FilterType::Triangle);
            assert_eq!(glyphs(page, Size::Dots5x8), [rows], "{editor:?}");
            assert_eq!(glyphs(zoomed, Size::Dots5x8), [rows], "{editor:?}, zoomed");
        }
    }
}

#[test]
fn buttons_and_a_pointer_do_no_harm() {
    let mut page = EDITORS[0].page(NOTE);
    (0..4).for_each(|button| fill(&mut page, [170, 20 + button * 30, 18, 18], BLUE));
    fill(&mut page, [28, 35, 9, 5], BLACK);
    assert_eq!(art(&import(encode(page), Size::Dots5x8, "♪").unwrap(), '♪'), NOTE);
}

#[test]
fn several_grids_are_read_in_order() {
    let mut page = EDITORS[0].page(NOTE);
    EDITORS[0].draw(&mut page, 121, SMALL);
    assert_eq!(glyphs(page, Size::Dots5x8), [NOTE, SMALL]);
}

#[test]
fn other_sizes_have_other_grids() {
    let rows = "........ .##..##. ######## ######## .######. ..####.. ...##... ........";
    assert_eq!(glyphs(EDITORS[0].page(rows), Size::Dots8x8), [rows]);
    assert_eq!(glyphs(EDITORS[0].page(&NOTE[..41]), Size::Dots5x8), [NOTE]);
}

#[test]
fn the_ink_can_be_named() {
    let file = font(encode(EDITORS[0].page(SMALL))).unwrap();
    let imported = Import::new(Size::Dots5x8).ink(Ink::Light).run(&file).unwrap();
    assert_eq!(art(&imported, '\u{E000}'), "##### ##### #.#.# #...# ##.## ##### ##### #####");
}
