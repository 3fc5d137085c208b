use lcdtext::{Align, Lcd, module::*, widget::Marquee};

use crate::glass::{Bench, show};

fn row(marquee: Marquee<'_>) -> String {
    let glass = show(LCD0802, |screen| screen.row(0).draw(marquee));
    assert!(glass.is_exact());
    glass.rows[0].clone()
}

#[test]
fn it_pauses_moves_and_comes_round() {
    let at = |tick| Marquee::new("Für Elise", tick).gap(2).pause(1);
    let mut bench = Bench::new(LCD0802);
    let mut frame = |tick| {
        bench.lcd.row(0).draw(at(tick));
        bench.flush().rows.remove(0)
    };
    #[rustfmt::skip]
    assert_eq!((0..14).map(&mut frame).collect::<Vec<_>>(), [
        "Für Elis", "Für Elis", "ür Elise", "r Elise ", " Elise  ", "Elise  F", "lise  Fü",
        "ise  Für", "se  Für ", "e  Für E", "  Für El", " Für Eli", "Für Elis", "Für Elis",
    ]);
    assert_eq!(at(0).period(bench.lcd.row(0)), 12);
}

#[test]
fn text_that_fits_stands_still_and_is_aligned() {
    assert_eq!(row(Marquee::new("12345678", 5)), "12345678");
    assert_eq!(row(Marquee::new("", 5)), "        ");
    let glass = show(LCD0802, |screen| screen.align(Align::Right).draw(Marquee::new("Aria", 9)));
    assert_eq!(glass.rows, ["    Aria", "        "]);
    assert_eq!(Marquee::new("Aria", 0).period(Lcd::new(LCD0802, (), ()).row(0)), 1);
}

#[test]
fn it_moves_by_cells_not_by_characters() {
    assert_eq!(row(Marquee::new("e\u{301}te\u{301} indien", 2).pause(0)), "é indien");
}

#[test]
fn line_breaks_become_spaces() {
    assert_eq!(row(Marquee::new("one\r\ntwo\n", 4)), "one two ");
    assert_eq!(row(Marquee::new("one\ntwo\nthree", 5).pause(0)), "wo three");
}

#[test]
fn any_tick_is_taken_modulo_the_period() {
    // 4,294,967,295 is 5 more than a multiple of 10.
    assert_eq!(row(Marquee::new("0123456789", u32::MAX).gap(0).pause(0)), "56789012");
}

#[test]
fn it_keeps_to_its_region_however_small() {
    let glass = show(LCD0802, |mut screen| {
        screen.reborrow().print("xxxxxxxxxxxxxxxx");
        screen.columns(3..4).ellipsis().draw(Marquee::new("abc", 1).pause(0));
    });
    assert_eq!(glass.rows, ["xxxbxxxx", "xxx xxxx"]);
    assert!(glass.is_exact());
    assert!(!show(LCD0802, |screen| screen.columns(..0).draw(Marquee::new("abc", 7))).fits);
}

#[test]
fn a_line_too_long_to_measure_is_reported() {
    let text = "x".repeat(70_000);
    assert!(!show(LCD0802, |mut screen| screen.draw(Marquee::new(&text, 65_540))).fits);
}
