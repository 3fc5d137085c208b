use lcdtext::{Cause, font, module::*, widget::icon};

use crate::glass::show;

#[test]
fn icons_are_characters_among_text() {
    let module = LCD0802.fonts(&[&font::ICONS]);
    let (battery, signal) = (icon::battery(40, 0..=100), icon::signal(-50, -100..=-50));
    let (bell, lock, thermometer) = (icon::BELL, icon::LOCKED, icon::THERMOMETER);
    let glass = show(module, |mut screen| {
        write!(screen, "{battery}{signal}{bell}{lock}{thermometer}1").unwrap()
    });
    glass.assert_dots(
        0..6,
        0..1,
        ".###. ..... ..#.. .###. ..#.. ..#..
         ##.## ....# .###. #...# ..##. .##..
         #...# ...## .###. #...# ..#.. ..#..
         #...# ..### .###. ##### ..##. ..#..
         ##### .#### ##### ##.## ..#.. ..#..
         ##### ##### ..... ##.## .###. ..#..
         ##### ##### ..#.. ##### .###. .###.
         ..... ..... ..... ..... ..... .....",
    );
    assert!(glass.is_exact());
}

#[test]
fn levels_reach_their_ends_only_at_the_ends_of_the_range() {
    let batteries = [i32::MIN, 0, 1, 40, 60, 99, 100, i32::MAX].map(|v| icon::battery(v, 0..=100));
    assert_eq!(batteries.map(|icon| icon as u32 - 0xE100), [0, 0, 1, 2, 3, 4, 5, 5]);
    let signals = [-120, -99, -75, -51, -50].map(|dbm| icon::signal(dbm, -100..=-50));
    assert_eq!(signals.map(|icon| icon as u32 - 0xE110), [0, 1, 2, 3, 4]);
}

#[test]
fn set_c_has_the_batteries_and_the_bell() {
    let text: String =
        (0..=5).map(|level| icon::battery(level, 0..=5)).chain([icon::BELL]).collect();
    let glass = show(EA_T123, |mut screen| screen.print(&text));
    glass.assert_dots(
        0..7,
        0..1,
        ".###. .###. .###. .###. .###. .###. ..#..
         ##.## ##.## ##.## ##.## ##.## ##### .###.
         #...# #...# #...# #...# ##### ##### .###.
         #...# #...# #...# ##### ##### ##### .###.
         #...# #...# ##### ##### ##### ##### #####
         #...# ##### ##### ##### ##### ##### ..#..
         ##### ##### ##### ##### ##### ##### .....",
    );
    assert!(glass.is_exact() && glass.slots_needed == 0);
}

#[test]
fn an_icon_without_its_font_is_reported() {
    let glass = show(LCD0802, |mut screen| write!(screen, "{}", icon::DROP).unwrap());
    assert_eq!(glass.rows[0], "?       ");
    assert_eq!(glass.inexact[0].cause, Cause::Missing);
}
