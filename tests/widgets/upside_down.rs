use lcdtext::{
    Module, Region,
    module::*,
    widget::{Bar, BigDigits, Sparkline},
};

use crate::glass::show;

#[test]
fn capitals_and_digits_take_no_slot_on_the_ea_t123() {
    let glass = show(EA_T123.upside_down(), |mut screen| screen.print("AB 12"));
    assert!(glass.is_exact() && glass.slots_needed == 0);
    glass.assert_dots(
        0..5,
        0..1,
        ".###. ####. ..... ..#.. .###.
         #...# #...# ..... .##.. #...#
         #...# #...# ..... ..#.. ....#
         #...# ####. ..... ..#.. ...#.
         ##### #...# ..... ..#.. ..#..
         #...# #...# ..... ..#.. .#...
         #...# ####. ..... .###. #####",
    );
}

/// The emulator shows the glass as its viewer sees it.
fn assert_alike<const N: usize>(module: Module<N>, draw: impl Fn(Region<'_>)) {
    let (upright, turned) = (show(module, &draw), show(module.upside_down(), &draw));
    let whole = (0..module.glass().columns().into(), 0..module.glass().rows().into());
    let expected = upright.dots(whole.0.clone(), whole.1.clone());
    turned.assert_dots(whole.0, whole.1, &expected);
    assert!(turned.is_exact() && expected.contains('#'));
}

#[test]
fn widgets_look_the_same_to_the_viewer() {
    let widgets: [fn(Region<'_>); 4] = [
        |screen| screen.row(0).draw(Bar::new(37, 0..=100)),
        |screen| screen.columns(1..2).draw(Bar::new(37, 0..=100).vertical()),
        |mut screen| screen.draw(Sparkline::new([3, 1, 4, 1, 5, 9, 2, 6])),
        |mut screen| screen.draw(BigDigits::new("2:7.4")),
    ];
    for draw in widgets {
        assert_alike(LCD1602, draw);
        assert_alike(EA_T123, draw);
    }
}

#[test]
fn a_canvas_looks_the_same_to_the_viewer() {
    use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};

    let mut canvas = lcdtext::widget::Canvas::<2, 2>::new();
    let Ok(()) = canvas.draw_iter((0..10).map(|x| Pixel(Point::new(x, x + 2), BinaryColor::On)));
    assert_alike(LCD1602, |mut screen| screen.draw(&canvas));
    assert_alike(EA_T123, |mut screen| screen.draw(&canvas));
}
