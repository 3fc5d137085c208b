use std::collections::BTreeSet;

use lcdtext::{Align, module::*, widget::BigDigits};

use crate::glass::show;

fn pieces(text: &str) -> [String; 2] {
    let glass = show(LCD2002, |mut screen| screen.draw(BigDigits::new(text)));
    assert!(glass.is_exact());
    [0, 1].map(|row| glass.pieces(row).trim_end().into())
}

#[test]
fn the_ten_digits() {
    assert_eq!(pieces("01234"), ["█▀█ ▀█  ==█ ▀=█ █▄█", "█▄█ ▄█▄ █▄▄ ▄▄█   █"]);
    assert_eq!(pieces("56789"), ["█== █== ▀▀█ █=█ █=█", "▄▄█ █▄█   █ █▄█ ▄▄█"]);
}

#[test]
fn a_clock_fits_sixteen_columns_and_four_slots() {
    let (hour, minute) = (20, 48);
    let glass =
        show(LCD1602, |mut screen| screen.draw(BigDigits::new(format_args!("{hour}:{minute}"))));
    glass.assert_dots(
        4..11,
        0..2,
        "##### ##### ##### ..... ##### ..... #####
         ##### ##### ##### ..... ##### ..... #####
         ##### ..... ##### ..... ##### ..... #####
         ##### ..... ##### .###. ##### ..... #####
         ##### ..... ##### .###. ##### ..... #####
         ##### ..... ##### ..... ##### ..... #####
         ##### ..... ##### ..... ##### ##### #####
         ##### ..... ##### ..... ##### ##### #####

         ##### ..... ##### ..... ..... ..... #####
         ##### ..... ##### ..... ..... ..... #####
         ##### ..... ##### ..... ..... ..... #####
         ##### ..... ##### .###. ..... ..... #####
         ##### ..... ##### .###. ..... ..... #####
         ##### ..... ##### ..... ..... ..... #####
         ##### ##### ##### ..... ..... ..... #####
         ##### ##### ##### ..... ..... ..... #####",
    );
    assert!(glass.is_exact() && glass.slots_needed == 4);
}

#[test]
fn seven_row_glass_keeps_the_bottom_strokes() {
    let glass = show(EA_T123, |mut screen| screen.draw(BigDigits::new("6.")));
    glass.assert_dots(
        0..4,
        0..2,
        "##### ##### ##### .....
         ##### ##### ##### .....
         ##### ..... ..... .....
         ##### ..... ..... .....
         ##### ..... ..... .....
         ##### ##### ##### .....
         ##### ##### ##### .....

         ##### ..... ##### .....
         ##### ..... ##### .....
         ##### ..... ##### .....
         ##### ..... ##### .....
         ##### ..... ##### .....
         ##### ##### ##### .###.
         ##### ##### ##### .###.",
    );
}

#[test]
fn a_reading_with_a_sign_a_point_and_a_unit() {
    assert_eq!(pieces("-7.1 kg"), [" ▄▄ ▀▀█ ▀█", "      █.▄█▄ kg"]);
}

#[test]
fn padding_and_a_blinking_colon_move_no_digit() {
    assert_eq!(pieces("17:01"), ["▀█  ▀▀█:█▀█ ▀█", "▄█▄   █:█▄█ ▄█▄"]);
    assert_eq!(pieces(" 7 01"), ["    ▀▀█ █▀█ ▀█", "      █ █▄█ ▄█▄"]);
}

#[test]
fn figures_are_aligned_and_replace_the_whole_region() {
    let top = |align| {
        let glass = show(LCD1604, |mut screen| {
            screen.reborrow().print(&"x".repeat(64));
            screen.align(align).draw(BigDigits::new(80));
        });
        assert_eq!(glass.rows[2..].concat().trim(), "");
        glass.pieces(0)
    };
    assert_eq!(top(Align::Left), "█=█ █▀█         ");
    assert_eq!(top(Align::Center), "    █=█ █▀█     ");
    assert_eq!(top(Align::Right), "         █=█ █▀█");
}

#[test]
fn a_number_that_does_not_fit_is_plain_text_never_a_part() {
    let small = |columns, rows, value: i32| {
        let glass = show(LCD0802, |screen| {
            screen.columns(..columns).rows(..rows).draw(BigDigits::new(value))
        });
        assert!(!glass.fits);
        glass.rows
    };
    assert_eq!(small(8, 2, 123), ["123     ", "        "]);
    assert_eq!(small(8, 1, 5), ["5       ", "        "]);
    assert_eq!(small(8, 2, i32::MIN), ["-214748…", "        "]);
    assert_eq!(small(1, 1, 5), ["5       ", "        "]);
    assert_eq!(small(0, 2, 5), ["        ", "        "]);
}

#[test]
fn digits_stay_distinct_with_no_slot_at_all() {
    let module = LCD1604.pinned("ąćęłńóśź");
    let starved = |text: &str| {
        let glass = show(module, |mut screen| {
            screen.reborrow().row(3).print("ąćęłńóśź");
            screen.rows(..2).draw(BigDigits::new(text));
        });
        assert!(!glass.inexact.is_empty());
        [0, 1].map(|row| glass.pieces(row).trim_end().to_owned())
    };
    assert_eq!(starved("20:48"), ["==█ █^█.█_█ █=█", "█__ █_█.  █ █_█"]);
    let figures: BTreeSet<_> = "0123456789-:.".chars().map(|c| starved(&c.to_string())).collect();
    assert_eq!(figures.len(), 13);
}
