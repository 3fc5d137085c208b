//! The same widgets in the RA8816's cells, where characters may be two cells wide.

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use fastrand::Rng;
use lcdtext::{
    Align, Cause, Cursor, Region,
    emulator::ra8816::{Emulator, Interface, PinName},
    ra8816::{
        GB, Lcd, Module, TextSize,
        bus::{Serial, ThreeWire},
    },
    widget::{Bar, BigDigits, Canvas, Field, Marquee, Menu, Sparkline},
};

use crate::{
    canvas::distinct,
    glass::Glass,
    properties::{Place, draw_anything},
};

/// 10 by 2 cells of 8x16 dots, and 10 by 4 of 8x8.
const LARGE: Module<40> = Module::new(80, 32, &GB);
const SMALL: Module<40> = LARGE.text_size(TextSize::Small);

pub fn show(module: Module<40>, draw: impl FnOnce(Region<'_>)) -> Glass {
    let emulator = Emulator::new(&module).with_interface(Interface::ThreeWire);
    let [cs, sck, sda] = [PinName::Cs, PinName::Sck, PinName::Sda].map(|name| emulator.pin(name));
    let mut lcd = Lcd::new(module, Serial::new(cs, sck, ThreeWire(sda)), emulator.delay());
    draw(lcd.screen());
    let report = lcd.flush().unwrap();
    let snapshot = emulator.snapshot();
    Glass::new(snapshot.rows(), snapshot.frame(), (8, 32 / module.size().rows), report)
}

#[test]
fn bars_have_every_dot_of_the_larger_cells() {
    for module in [LARGE, SMALL] {
        for value in [0, 1, 7, 8, 9, 43, 79, 80] {
            let glass = show(module, |screen| screen.row(1).draw(Bar::new(value, 0..=80)));
            assert_eq!(glass.length(1), value as usize);
        }
        let glass =
            show(module, |screen| screen.columns(..1).draw(Bar::new(19, 0..=32).vertical()));
        assert_eq!(glass.heights()[..2], [19, 0]);
    }
}

#[test]
fn a_horizontal_bar_keeps_clear_of_the_rows_around_it() {
    let glass = show(SMALL, |screen| screen.rows(..2).columns(..2).draw(Bar::new(11, 0..=16)));
    let margin = "........ ........\n".repeat(2);
    glass.assert_dots(0..2, 0..2, &[&*margin, &"######## ###.....\n".repeat(12), &margin].concat());
}

#[test]
fn a_sparkline_has_more_heights_than_there_are_slots() {
    let values = [1u8, 2, 3, 5, 7, 11, 13, 20, 25, 31];
    let glass = show(LARGE, |mut screen| screen.draw(Sparkline::new(values).range(1..=32)));
    assert_eq!(glass.heights(), values.map(usize::from));
    assert!(glass.is_exact());
}

#[test]
fn big_digits_fill_both_sizes_of_cell() {
    let band = |rows: usize, art: &str| format!("{art}\n").repeat(rows);
    let glass = show(LARGE, |mut screen| screen.draw(BigDigits::new("5:")));
    let expected = [
        band(4, "######## ######## ######## ........"),
        band(2, "######## ........ ........ ........"),
        band(4, "######## ........ ........ ..####.."),
        band(2, "######## ........ ........ ........"),
        band(4, "######## ######## ######## ........"),
        band(6, "........ ........ ######## ........"),
        band(4, "........ ........ ######## ..####.."),
        band(2, "........ ........ ######## ........"),
        band(4, "######## ######## ######## ........"),
    ];
    glass.assert_dots(0..4, 0..2, &expected.concat());

    let glass = show(SMALL, |mut screen| screen.draw(BigDigits::new("7.")));
    let expected = [
        band(2, "######## ######## ######## ........"),
        band(11, "........ ........ ######## ........"),
        band(3, "........ ........ ######## ..####.."),
    ];
    glass.assert_dots(0..4, 0..2, &expected.concat());
}

#[test]
fn a_full_width_unit_follows_big_digits() {
    let glass = show(LARGE, |screen| screen.align(Align::Right).draw(BigDigits::new("8度")));
    assert!(
        glass.is_exact() && glass.rows[1].starts_with("     ") && glass.rows[1].ends_with('度')
    );
}

#[test]
fn a_marquee_never_shows_half_a_character() {
    let at = |tick| {
        let marquee = Marquee::new("温度设置ok", tick).gap(1).pause(0);
        show(LARGE, |screen| screen.columns(..6).draw(marquee)).rows.remove(0)
    };
    assert_eq!(at(0), "温度设    ");
    assert_eq!(at(1), " 度设     ");
    assert_eq!(at(4), "设置ok    ");
    assert_eq!(at(6), "置ok      ");
    assert_eq!(at(7), " ok 温    ");
}

#[test]
fn a_field_counts_two_cells_for_a_full_width_character() {
    let glass = show(LARGE, |mut screen| {
        screen.reborrow().row(0).draw(Field::new("语言", "中文"));
        screen.row(1).draw(Field::new("喷嘴温度", "21℃"));
    });
    assert_eq!(glass.rows, ["语言  中文", "喷嘴  21℃"]);
    assert!(!glass.fits);
}

#[test]
fn chinese_wraps_between_characters_but_not_before_a_full_stop() {
    let glass = show(LARGE, |mut screen| screen.print("请关闭机门。"));
    assert_eq!(glass.rows, ["请关闭机  ", "门。      "]);
}

#[test]
fn a_menu_highlights_the_whole_of_its_selected_row() {
    let menu = || Menu::new(&["设置", "返回"], 1).mark("●");
    let plain = show(LARGE, |mut screen| screen.draw(menu()));
    assert_eq!(plain.rows, ["  设置    ", "●返回    "]);
    let lit = show(LARGE, |mut screen| screen.draw(menu().highlight()));
    lit.assert_dots(0..10, 0..1, &plain.dots(0..10, 0..1));
    let inverse = plain.dots(0..10, 1..2).replace('#', "o").replace('.', "#").replace('o', ".");
    lit.assert_dots(0..10, 1..2, &inverse);
}

#[test]
fn a_menu_shows_the_cursor_while_editing() {
    let menu = Menu::new(&["a"], 0).editing(0, Cursor::Underline);
    let glass = show(LARGE, |mut screen| screen.draw(&menu));
    assert!(glass.dots(9..10, 0..1).ends_with("########"));
}

#[test]
fn a_canvas_is_stretched_to_the_cells() {
    let mut canvas = Canvas::<1, 1>::new();
    let corners = [Point::zero(), Point::new(4, 7)];
    let Ok(()) = canvas.draw_iter(corners.map(|point| Pixel(point, BinaryColor::On)));
    let expected = ["##......\n".repeat(2), "........\n".repeat(12), "......##\n".repeat(2)];
    show(LARGE, |mut screen| screen.draw(&canvas)).assert_dots(0..1, 0..1, &expected.concat());
}

#[test]
fn a_ninth_picture_is_marked_and_reported() {
    let glass = show(LARGE, |mut screen| screen.draw(distinct::<9>(0)));
    assert_eq!(glass.rows[0].chars().nth(8), Some('?'));
    let inexact: Vec<_> = glass.inexact.iter().map(|cell| (cell.column, cell.cause)).collect();
    assert_eq!(inexact, [(8, Cause::Slots)]);
}

#[test]
fn any_drawing_is_a_stream_that_the_chip_accepts() {
    let mut rng = Rng::with_seed(7);
    for module in [LARGE, SMALL].repeat(5) {
        let glass = show(module, |mut screen| {
            for _ in 0..200 {
                draw_anything(&mut rng.fork(), Place::random(&mut rng).of(screen.reborrow()));
            }
        });
        // What the report says stands in for a character is in its row.
        assert!(
            glass
                .inexact
                .iter()
                .all(|cell| glass.rows[cell.row].contains(cell.shown)
                    || cell.cause == Cause::Cluster)
        );
    }
}

#[test]
fn paging_mixed_widths_loses_nothing() {
    let text = "请关闭机门，然后按 Start 键。温度 215℃，剩余 12 分钟。";
    for columns in [2, 3, 7, 10] {
        let (mut rest, mut read) = (text, String::new());
        while !rest.is_empty() {
            let glass = show(LARGE, |screen| rest = screen.columns(..columns).page(rest));
            assert!(glass.is_exact());
            read += &glass.rows.concat();
        }
        assert_eq!(read.replace(' ', ""), text.replace(' ', ""));
    }
}
