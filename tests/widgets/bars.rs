use lcdtext::{
    charset,
    module::*,
    widget::{Bar, Sparkline},
};

use crate::glass::{Bench, show};

fn length(bar: Bar) -> usize {
    show(LCD2002, |screen| screen.row(0).draw(bar)).length(0)
}

#[test]
fn a_bar_ends_within_a_cell() {
    let glass = show(LCD0802, |screen| screen.row(0).columns(..3).draw(Bar::new(7, 0..=15)));
    glass.assert_dots(0..3, 0..1, &"##### ##... .....\n".repeat(8));
    assert_eq!(glass.slots_needed, 1);
}

#[test]
fn every_dot_of_a_long_bar_can_be_reached() {
    let mut bench = Bench::new(LCD4002);
    for value in -100..=100 {
        bench.lcd.screen().draw(Bar::new(value, -100..=100));
        let glass = bench.flush();
        let dots = (value + 100) as usize;
        assert_eq!((glass.length(0), glass.length(1)), (dots, dots));
        assert_eq!(glass.slots_needed, usize::from(!dots.is_multiple_of(5)));
    }
}

#[test]
fn it_rounds_to_the_nearest_dot_but_never_to_an_end() {
    assert_eq!(length(Bar::new(334, 0..=1000)), 33);
    assert_eq!(length(Bar::new(335, 0..=1000)), 34);
    assert_eq!(length(Bar::new(1, 0..=1000)), 1);
    assert_eq!(length(Bar::new(999, 0..=1000)), 99);
}

#[test]
#[allow(clippy::reversed_empty_ranges)]
fn values_and_ranges_out_of_the_ordinary() {
    assert_eq!(length(Bar::new(i32::MIN, 0..=10)), 0);
    assert_eq!(length(Bar::new(i32::MAX, 0..=10)), 100);
    assert_eq!(length(Bar::new(0, i32::MIN..=i32::MAX)), 50);
    assert_eq!(length(Bar::new(1 << 30, i32::MIN..=i32::MAX)), 75);
    assert_eq!(length(Bar::new(0, 0..=0)), 0);
    assert_eq!(length(Bar::new(1, 0..=0)), 100);
    assert_eq!(length(Bar::new(5, 10..=0)), 0);
}

#[test]
fn one_cell_and_none() {
    let glass = show(LCD0802, |screen| screen.row(0).columns(..1).draw(Bar::new(60, 0..=100)));
    glass.assert_dots(0..2, 0..1, &"###.. .....\n".repeat(8));
    assert!(!show(LCD0802, |screen| screen.columns(..0).draw(Bar::new(1, 0..=2))).fits);
    assert!(!show(LCD0802, |screen| screen.row(2).draw(Sparkline::new([1, 2]))).fits);
}

#[test]
fn a_vertical_bar_grows_from_the_bottom_over_what_was_there() {
    let glass = show(LCD0802, |mut screen| {
        screen.reborrow().print("xxxxxxxxxxxxxxxx");
        screen.columns(..2).draw(Bar::new(11, 0..=16).vertical());
    });
    glass.assert_dots(0..2, 0..2, &("..... .....\n".repeat(5) + &"##### #####\n".repeat(11)));
}

#[test]
fn seven_row_glass_has_seven_steps_to_a_cell() {
    let mut bench = Bench::new(EA_T123);
    for value in 0..=21 {
        bench.lcd.screen().columns(..1).draw(Bar::new(value, 0..=21).vertical());
        assert_eq!(bench.flush().heights()[0], value as usize);
    }
}

#[test]
fn shapes_that_the_rom_has_take_no_slot() {
    // Set C has the full block at 3D, and bars one and five dots high at 15 and 1B.
    let glass = show(EA_T123, |screen| screen.row(2).draw(Sparkline::new([7, 1, 5]).range(1..=7)));
    assert_eq!(glass.heights()[9..], [7, 1, 5]);
    assert_eq!(glass.slots_needed, 0);
}

#[test]
fn a_rom_without_a_full_block_gives_it_a_slot() {
    let module = LCD0802.charset(&charset::HD44780_A02);
    let glass = show(module, |screen| screen.row(0).draw(Bar::new(23, 0..=40)));
    assert_eq!((glass.length(0), glass.slots_needed), (23, 2));
}

#[test]
fn a_sparkline_scales_to_the_values_in_view() {
    let values: [i16; 10] = [900, -900, 10, 20, 30, 40, 50, 60, 70, 80];
    let glass = show(LCD0802, |screen| screen.row(1).draw(Sparkline::new(values)));
    glass.assert_dots(
        0..8,
        1..2,
        "..... ..... ..... ..... ..... ..... ..... #####
         ..... ..... ..... ..... ..... ..... ##### #####
         ..... ..... ..... ..... ..... ##### ##### #####
         ..... ..... ..... ..... ##### ##### ##### #####
         ..... ..... ..... ##### ##### ##### ##### #####
         ..... ..... ##### ##### ##### ##### ##### #####
         ..... ##### ##### ##### ##### ##### ##### #####
         ##### ##### ##### ##### ##### ##### ##### #####",
    );
    assert!(glass.is_exact());
}

#[test]
fn a_short_series_stands_on_the_right() {
    let heights = |values: &[i32]| {
        let sparkline = Sparkline::new(values.iter().copied()).range(0..=15);
        show(LCD0802, |mut screen| screen.draw(sparkline)).heights()
    };
    assert_eq!(heights(&[i32::MIN, 0, 9, 15, i32::MAX]), [0, 0, 0, 1, 1, 10, 16, 16]);
    assert_eq!(heights(&[]), [0; 8]);
}

#[test]
fn a_flat_series_is_a_line() {
    let glass = show(LCD0802, |mut screen| screen.draw(Sparkline::new([5; 20])));
    assert_eq!(glass.heights(), [1; 8]);
}

#[test]
fn a_bar_takes_any_number() {
    assert_eq!(length(Bar::of(51_u8, 0..=255)), 20);
    assert_eq!(length(Bar::of(0_i8, -128..=127)), 50);
    assert_eq!(length(Bar::of(3_u32 << 30, 0..=u32::MAX)), 75);
    assert_eq!(length(Bar::of(3_usize, 0..=4)), 75);
    assert_eq!(length(Bar::of(3.75_f32, 3.3..=4.2)), 50);
    assert_eq!(length(Bar::of(-0.5, -1.0..=1.0)), 25);
    assert_eq!([1, u64::MAX - 1].map(|value| length(Bar::of(value, 0..=u64::MAX))), [1, 99]);
    let odd = [f64::NAN, f64::NEG_INFINITY, 1e-300, 1.0 - 1e-15, f64::INFINITY];
    assert_eq!(odd.map(|value| length(Bar::of(value, 0.0..=1.0))), [0, 0, 1, 99, 100]);
}
