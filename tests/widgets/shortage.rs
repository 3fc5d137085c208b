//! Widgets that together want more slots than there are.

use lcdtext::{
    Cause, Policy, font,
    module::*,
    widget::{Bar, BigDigits, Sparkline},
};

use crate::glass::{Bench, show};

const RAMP: [u8; 8] = [1, 2, 3, 4, 5, 6, 7, 8];

#[test]
fn text_holds_still_while_a_bar_beside_it_loses_precision() {
    let mut bench = Bench::new(LCD1602.fonts(&[&font::LATIN, &font::CYRILLIC]));
    for text in ["ąćęłńóśź", "бгджзилп"] {
        for value in 0..=80 {
            bench.lcd.row(0).print(text);
            bench.lcd.row(1).draw(Bar::new(value, 0..=80));
            let glass = bench.flush();
            assert_eq!(glass.rows[0].trim_end(), text);
            assert_eq!(glass.length(1), (value as usize + 2) / 5 * 5);
            assert_eq!(glass.inexact.len(), usize::from(value % 5 != 0));
        }
    }
}

#[test]
fn accents_give_way_to_big_digits() {
    let glass = show(LCD2004, |mut screen| {
        screen.reborrow().rows(..2).draw(BigDigits::new("20:48"));
        screen.row(2).print("Příliš žluťoučký");
    });
    assert_eq!(glass.pieces(0), "==█ █▀█:█▄█ █=█     ");
    assert_eq!(glass.pieces(1), "█▄▄ █▄█:  █ █▄█     ");
    assert_eq!(glass.rows[2], "Příliš žlutoucky    ");
    assert_eq!(glass.slots_needed, 11);
}

#[test]
fn a_sparkline_takes_the_nearest_heights_that_are_left() {
    let glass = show(LCD2004, |mut screen| {
        screen.reborrow().rows(..2).draw(BigDigits::new("20:48"));
        screen.row(3).columns(..8).draw(Sparkline::new(RAMP));
    });
    assert_eq!(glass.pieces(0), "==█ █▀█:█▄█ █=█     ");
    assert_eq!(glass.pieces(1), "█▄▄ █▄█:  █ █▄█     ");
    assert_eq!(glass.heights_in(3..4)[..8], [1, 2, 3, 4, 5, 8, 8, 8]);
    let inexact: Vec<_> =
        glass.inexact.iter().map(|cell| (cell.row, cell.column, cell.cause)).collect();
    assert_eq!(inexact, [(3, 5, Cause::Slots), (3, 6, Cause::Slots)]);
}

#[test]
fn with_no_slot_a_sparkline_is_low_or_high() {
    let glass = show(LCD0802.pinned("ąćęłńóśź"), |mut screen| {
        screen.reborrow().row(0).print("ąćęłńóśź");
        screen.row(1).draw(Sparkline::new(RAMP));
    });
    assert_eq!(glass.pieces(1), "____████");
    assert_eq!(glass.inexact.len(), 7);
}

#[test]
fn the_exact_policy_marks_what_it_cannot_draw() {
    let glass = show(LCD0802.pinned("ąćęłńóśź").policy(Policy::Exact), |mut screen| {
        screen.reborrow().row(0).print("ąćęłńóśź");
        screen.row(1).draw(Bar::new(12, 0..=40));
    });
    assert_eq!(glass.pieces(1), "██?     ");
}
