use embedded_graphics::{
    pixelcolor::BinaryColor::{Off, On},
    prelude::*,
    primitives::{Line, PrimitiveStyle},
};
use lcdtext::{Cause, module::*, widget::Canvas};

use crate::glass::{Bench, show};

fn outline<const C: usize, const R: usize>(canvas: &mut Canvas<C, R>) {
    let Ok(()) = canvas.bounding_box().into_styled(PrimitiveStyle::with_stroke(On, 1)).draw(canvas);
}

/// A different picture in each cell, and for each `shift`.
pub fn distinct<const C: usize>(shift: i32) -> Canvas<C, 1> {
    let mut canvas = Canvas::new();
    let dot = |cell| Pixel(Point::new(cell * 5 + (cell + shift) % 5, (cell + shift) / 5), On);
    let Ok(()) = canvas.draw_iter((0..C as i32).map(dot));
    canvas
}

#[test]
fn a_drawing_spans_cells_and_ignores_dots_outside() {
    let mut canvas = Canvas::<2, 1>::new();
    outline(&mut canvas);
    let line = Line::new(Point::new(-4, -5), Point::new(21, 20));
    let Ok(()) = line.into_styled(PrimitiveStyle::with_stroke(On, 1)).draw(&mut canvas);
    let Ok(()) =
        canvas.draw_iter([Pixel(Point::zero(), Off), Pixel(Point::new(i32::MAX, i32::MIN), On)]);
    let glass = show(LCD0802, |mut screen| {
        screen.reborrow().print("xxxx");
        screen.columns(..3).draw(&canvas);
    });
    glass.assert_dots(
        0..3,
        0..1,
        ".#### ##### .....
         #.#.. ....# .....
         #..#. ....# .....
         #...# ....# .....
         #.... #...# .....
         #.... .#..# .....
         #.... ..#.# .....
         ##### ##### .....",
    );
    assert!(glass.is_exact());
}

#[test]
fn seven_row_glass_loses_no_row_between_cells() {
    let mut canvas = Canvas::<1, 2>::for_glass(EA_T123.glass());
    assert_eq!(canvas.size(), Size::new(5, 14));
    outline(&mut canvas);
    let glass = show(EA_T123, |screen| screen.rows(..2).draw(&canvas));
    glass.assert_dots(0..1, 0..2, &format!("#####\n{}#####", "#...#\n".repeat(12)));
    assert!(glass.is_exact());
}

#[test]
fn lit_dots_outside_the_region_are_reported() {
    let mut canvas = Canvas::<2, 1>::new();
    assert!(show(LCD0802, |screen| screen.columns(..1).draw(&canvas)).fits);
    outline(&mut canvas);
    assert_eq!(show(LCD0802, |screen| screen.columns(..1).draw(&canvas)).clipped, [(0, 0)]);
    assert_eq!(show(EA_T123, |screen| screen.row(0).draw(&canvas)).clipped, [(0, 11)]);
    assert!(!show(LCD0802, |screen| screen.columns(..0).draw(&canvas)).fits);
    assert!(show(LCD0802, |mut screen| screen.draw(Canvas::<0, 0>::new())).is_exact());
}

#[test]
fn equal_cells_share_a_slot_and_solid_ones_take_none() {
    let mut canvas = Canvas::<16, 2>::new();
    outline(&mut canvas);
    assert_eq!(show(LCD1602, |mut screen| screen.draw(&canvas)).slots_needed, 6);
    let Ok(()) = canvas.clear(On);
    let glass = show(LCD1602, |mut screen| screen.draw(&canvas));
    assert_eq!((glass.heights(), glass.slots_needed), (vec![16; 16], 0));
}

#[test]
fn a_ninth_picture_is_marked_and_reported() {
    let glass = show(LCD1602, |mut screen| screen.draw(distinct::<9>(0)));
    assert_eq!(glass.rows[0].chars().nth(8), Some('?'));
    let inexact: Vec<_> =
        glass.inexact.iter().map(|cell| (cell.column, cell.shown, cell.cause)).collect();
    assert_eq!(inexact, [(8, '?', Cause::Slots)]);
}

#[test]
fn pictures_that_are_drawn_over_make_room() {
    let mut bench = Bench::new(LCD0802);
    for shift in [0, 8, 3, 20] {
        bench.lcd.row(0).draw(distinct::<8>(shift));
        let glass = bench.flush();
        assert!(glass.is_exact());
        let fresh = show(LCD0802, |mut screen| screen.draw(distinct::<8>(shift)));
        assert_eq!(glass.dots(0..8, 0..1), fresh.dots(0..8, 0..1));
    }
}
