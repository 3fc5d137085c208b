use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use lcdtext::{
    ConfigError,
    ra8816::{self, Lcd, Module},
};

use crate::rig::*;

fn dot(rig: &mut Rig, x: i32, y: i32) {
    let Ok(()) = Pixel(Point::new(x, y), BinaryColor::On).draw(&mut rig.lcd.canvas());
}

#[test]
fn a_dot_is_one_byte_with_bit_7_leftmost() {
    let mut rig = Rig::new(GB);
    rig.lcd.row(0).print("a");
    rig.flush();
    dot(&mut rig, 17, 35);
    let sent = rig.flush();
    assert_eq!(writes(&sent), [(0x03, 0x00), (0x05, 2), (0x06, 35)]);
    assert_eq!(data(&sent), [0x40]);
}

#[test]
fn clearing_and_drawing_the_same_picture_sends_nothing() {
    let mut rig = Rig::new(GB);
    for expected_bytes in [3 * 20, 0] {
        let Ok(()) = rig.lcd.canvas().clear(BinaryColor::Off);
        let Ok(()) = rig
            .lcd
            .canvas()
            .fill_solid(&Rectangle::new(Point::new(4, 10), Size::new(16, 20)), BinaryColor::On);
        assert_eq!(data(&rig.flush()).len(), expected_bytes);
    }
}

#[test]
fn text_covers_the_canvas_and_gives_it_back() {
    let mut rig = Rig::new(GB);
    let Ok(()) = rig.lcd.canvas().clear(BinaryColor::On);
    let bare = rig.show();
    rig.lcd.row(0).print("温 Ж");
    let frame = rig.show().frame();
    assert_eq!([0, 16, 24, 32].map(|x| frame.is_lit(x, 0)), [false, true, false, true]);
    rig.lcd.screen().clear();
    assert_eq!(rig.show(), bare);
}

#[test]
fn the_canvas_reaches_below_the_last_row_of_text_and_no_further() {
    let mut rig = Rig::new(panel(32, 54));
    for (x, y) in [(31, 53), (32, 0), (0, 54), (-1, 0), (i32::MAX, i32::MIN)] {
        dot(&mut rig, x, y);
    }
    assert_eq!(data(&rig.flush()), [0x01]);
    assert!(rig.show().frame().is_lit(31, 53));
}

#[test]
fn a_picture_that_changes_in_its_cell_is_sent_again() {
    let draw = |rig: &mut Rig, x| {
        let mut picture = lcdtext::widget::Canvas::<1, 1>::new();
        let Ok(()) = Pixel(Point::new(x, 0), BinaryColor::On).draw(&mut picture);
        rig.lcd.row(0).draw(&picture);
        rig.show().frame()
    };
    let mut rig = Rig::new(GB);
    assert!(draw(&mut rig, 0).is_lit(0, 0));
    let frame = draw(&mut rig, 4);
    assert!(frame.is_lit(7, 1) && !frame.is_lit(0, 0));
}

#[test]
fn a_canvas_that_is_too_small_is_refused() {
    let mut lcd = Lcd::new(Module::<72>::new(144, 64, &ra8816::GB), (), ()).with_canvas::<1024>();
    assert_eq!(lcd.plan().err(), Some(ConfigError::Capacity));
}
