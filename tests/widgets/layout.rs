use lcdtext::{Align, Region, Wrap, module::*};

use crate::glass::show;

fn wrapped(text: &str) -> Vec<String> {
    show(LCD0802, |mut screen| screen.print(text)).rows
}

#[test]
fn a_region_replaces_its_own_cells_and_no_others() {
    let glass = show(LCD1604, |mut screen| {
        screen.reborrow().print(&"x".repeat(64));
        screen.rows(1..3).columns(4..=9).print("one two");
    });
    assert_eq!(
        glass.rows,
        ["xxxxxxxxxxxxxxxx", "xxxxone   xxxxxx", "xxxxtwo   xxxxxx", "xxxxxxxxxxxxxxxx"]
    );
    assert!(glass.is_exact());
}

#[test]
fn regions_nest_and_stop_at_their_parent() {
    let glass = show(LCD0802, |screen| screen.columns(2..6).columns(1..99).row(1).print("abcdef"));
    assert_eq!(glass.rows, ["        ", "   abc  "]);
    assert_eq!(glass.clipped, [(1, 5)]);
}

#[test]
fn text_outside_the_screen_is_reported() {
    let places: [fn(Region<'_>) -> Region<'_>; 4] = [
        |screen| screen.row(2),
        |screen| screen.row(usize::MAX),
        |screen| screen.columns(8..),
        |screen| screen.columns(3..3),
    ];
    for place in places {
        let glass = show(LCD0802, |screen| place(screen).print("lost"));
        assert_eq!(glass.rows, ["        ", "        "]);
        assert!(!glass.fits);
    }
}

#[test]
fn each_row_is_aligned_without_the_space_that_broke_it() {
    let aligned = |align| show(LCD0802, |screen| screen.align(align).print("first second")).rows;
    assert_eq!(aligned(Align::Left), ["first   ", "second  "]);
    assert_eq!(aligned(Align::Center), [" first  ", " second "]);
    assert_eq!(aligned(Align::Right), ["   first", "  second"]);
}

#[test]
fn an_ellipsis_ends_only_what_does_not_fit() {
    let glass = show(LCD0802, |mut screen| {
        screen.reborrow().row(0).ellipsis().print("Settings");
        screen.row(1).ellipsis().print("Preferences");
    });
    assert_eq!(glass.rows, ["Settings", "Prefere…"]);
    assert_eq!(glass.clipped, [(1, 7)]);
}

#[test]
fn an_ellipsis_follows_the_last_whole_word_of_wrapped_text() {
    let glass = show(LCD0802, |screen| screen.ellipsis().print("Close the door now"));
    assert_eq!(glass.rows, ["Close   ", "the doo…"]);
    let glass = show(LCD0802, |screen| screen.ellipsis().print("Close the window"));
    assert_eq!(glass.rows, ["Close   ", "the…    "]);
    let glass = show(LCD0802, |screen| screen.row(0).columns(..1).ellipsis().print("ab"));
    assert_eq!(glass.rows[0], "…       ");
}

#[test]
fn rows_break_at_spaces_and_hyphens() {
    assert_eq!(wrapped("fan speed"), ["fan     ", "speed   "]);
    assert_eq!(wrapped("exactly8   next"), ["exactly8", "next    "]);
    assert_eq!(wrapped("auto-level"), ["auto-   ", "level   "]);
    assert_eq!(wrapped("unbreakable"), ["unbreaka", "ble     "]);
}

#[test]
fn a_minus_stays_with_its_number() {
    assert_eq!(wrapped("below -120"), ["below   ", "-120    "]);
}

#[test]
fn a_soft_hyphen_shows_only_where_it_breaks() {
    assert_eq!(wrapped("Heiz\u{AD}bett"), ["Heizbett", "        "]);
    assert_eq!(wrapped("Tem\u{AD}pe\u{AD}ra\u{AD}tur"), ["Tempera-", "tur     "]);
    // The later place leaves no cell for the hyphen.
    assert_eq!(wrapped("Aus\u{AD}gleic\u{AD}hen"), ["Aus-    ", "gleichen"]);
}

#[test]
fn no_break_spaces_do_not_break() {
    assert_eq!(wrapped("max 250 mm"), ["max 250 ", "mm      "]);
    for space in ['\u{A0}', '\u{202F}', '\u{2007}'] {
        assert_eq!(wrapped(&format!("max 250{space}mm")), ["max     ", "250 mm  "]);
    }
}

#[test]
fn punctuation_moves_with_its_word_and_keeps_its_space() {
    assert_eq!(wrapped("abc def !"), ["abc     ", "def !   "]);
    assert_eq!(wrapped("offset 1 .5"), ["offset 1", ".5      "]);
}

#[test]
fn a_voiced_kana_stays_with_its_mark() {
    let glass = show(LCD0802, |mut screen| screen.print("abcdef(ガ"));
    assert_eq!(glass.rows[0], "abcdef( ");
    let glass = show(LCD0802, |screen| screen.row(0).print("abcdefgガ"));
    assert_eq!(glass.rows[0], "abcdefg ");
    assert!(!glass.fits);
}

#[test]
fn every_kind_of_line_end_is_one_break() {
    for end in ["\n", "\r\n", "\r", "\u{2028}"] {
        assert_eq!(wrapped(&format!("a{end}b{end}")), ["a       ", "b       "]);
    }
}

#[test]
fn without_wrapping_each_line_is_cut() {
    let glass = show(LCD0802, |screen| screen.wrap(Wrap::None).print("first line\nsecond"));
    assert_eq!(glass.rows, ["first li", "second  "]);
    assert_eq!(glass.clipped, [(0, 7)]);
}

#[test]
fn measuring_counts_cells_and_draws_nothing() {
    let glass = show(LCD0802, |screen| {
        let size = |region: &Region<'_>, text| {
            let size = region.measure(text);
            (size.columns, size.rows)
        };
        assert_eq!(size(&screen, ""), (0, 0));
        assert_eq!(size(&screen, "ku\u{30A}n\u{30C}"), (3, 1));
        assert_eq!(size(&screen, "ガス"), (3, 1));
        assert_eq!(size(&screen, "one two three four five"), (7, 4));
        assert_eq!(size(&screen, "Tem\u{AD}pe\u{AD}ra\u{AD}tur"), (8, 2));
        assert_eq!(size(&screen.row(0), "one two three\nfour"), (13, 2));
    });
    assert_eq!(glass.rows, ["        ", "        "]);
    assert!(glass.is_exact());
}

#[test]
fn formatted_text_wraps_and_aligns_as_a_whole() {
    let (name, number) = ("Bed", 1234);
    let glass =
        show(LCD0802, |screen| write!(screen.align(Align::Right), "{name} at{number}mm").unwrap());
    assert_eq!(glass.rows, ["     Bed", "at1234mm"]);
}
