use lcdtext::{
    Align, Cursor, Region,
    module::*,
    widget::{self, Field, Marquee, Menu, Widget},
};

use crate::glass::{Bench, show};

#[test]
fn a_value_keeps_its_room() {
    let glass = show(LCD1604, |mut screen| {
        screen.reborrow().row(0).align(Align::Center).draw(Field::new("Fan", 75));
        screen
            .reborrow()
            .row(1)
            .draw(Field::new("Innentemperatur", format_args!("{}.{} V", 3, 30)));
        screen.reborrow().row(2).ellipsis().draw(Field::new("Innentemperatur", -12));
        screen.row(3).draw(Field::new("Sixteen letters!", ""));
    });
    assert_eq!(
        glass.rows,
        ["Fan           75", "Innentemp 3.30 V", "Innentemper… -12", "Sixteen letters!"]
    );
    assert_eq!(glass.clipped, [(1, 8), (2, 11)]);
}

#[test]
fn a_value_that_leaves_no_room_or_has_none_is_reported() {
    let field = |columns, value: u32| {
        let glass = show(LCD0802, |screen| screen.columns(..columns).draw(Field::new("n", value)));
        (glass.rows[0].clone(), glass.fits)
    };
    assert_eq!(field(8, 123_456), ("n 123456".into(), true));
    assert_eq!(field(8, 1_234_567), (" 1234567".into(), false));
    assert_eq!(field(8, 123_456_789), ("1234567…".into(), false));
    assert_eq!(field(1, 7), ("7       ".into(), false));
    assert_eq!(field(0, 7), ("        ".into(), false));
}

const DAYS: [&str; 6] = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];

fn menu(rows: usize, items: &[&str], selected: usize) -> Vec<String> {
    let glass = show(LCD1604, |mut screen| {
        screen.reborrow().rows(..rows).print(&"x".repeat(16 * rows));
        screen.rows(..rows).draw(Menu::new(items, selected));
    });
    assert!(glass.is_exact());
    glass.rows.iter().take(rows).map(|row| row.trim_end().into()).collect()
}

#[test]
fn a_menu_scrolls_to_keep_its_selection_in_view() {
    assert_eq!(menu(3, &DAYS, 0), [">Mon", " Tue", " Wed"]);
    assert_eq!(menu(3, &DAYS, 1), [" Mon", ">Tue", " Wed"]);
    assert_eq!(menu(3, &DAYS, 3), [" Wed", ">Thu", " Fri"]);
    assert_eq!(menu(3, &DAYS, 5), [" Thu", " Fri", ">Sat"]);
    assert_eq!(menu(2, &DAYS, 2), [">Wed", " Thu"]);
    assert_eq!(menu(1, &DAYS, 4), [">Fri"]);
}

#[test]
fn short_lists_and_selections_out_of_range() {
    assert_eq!(menu(3, &DAYS[..2], 1), [" Mon", ">Tue", ""]);
    assert_eq!(menu(2, &[], 0), ["", ""]);
    assert_eq!(menu(2, &DAYS, usize::MAX), [" Fri", " Sat"]);
}

#[test]
fn a_menu_with_no_room_for_its_items_is_reported() {
    let glass = show(LCD0802, |screen| screen.rows(..1).columns(..1).draw(Menu::new(&DAYS, 1)));
    assert_eq!((glass.rows[0].as_str(), glass.fits), (">       ", false));
    assert!(!show(LCD0802, |screen| screen.rows(..0).draw(Menu::new(&DAYS, 1))).fits);
}

#[test]
fn items_are_widgets_indented_by_the_mark() {
    let title = Marquee::new("A long and winding name", 2).pause(0);
    let items: [&dyn Widget; 3] = [&"Back", &Field::new("Volume", 12), &title];
    let glass = show(LCD1604, |mut screen| screen.draw(Menu::new(&items, 1).mark("→ ")));
    assert_eq!(glass.rows[..3], ["  Back          ", "→ Volume      12", "  long and windi"]);
}

#[test]
fn editing_underlines_a_digit_until_it_ends() {
    let items = [Field::new("Hour", 7), Field::new("Min", 11)];
    let mut bench = Bench::new(LCD0802);
    bench.lcd.screen().draw(Menu::new(&items, 1).editing(1, Cursor::Underline));
    bench.flush().assert_dots(
        6..8,
        1..2,
        "..#.. ..#..
         .##.. .##..
         ..#.. ..#..
         ..#.. ..#..
         ..#.. ..#..
         ..#.. ..#..
         .###. .###.
         ##### .....",
    );
    bench.lcd.screen().draw(Menu::new(&items, 1));
    assert_eq!(bench.flush().rows, [" Hour  7", ">Min  11"]);
    assert!(bench.flush().dots(6..8, 1..2).ends_with("..... ....."));
}

#[test]
fn the_cursor_blinks_on_seven_row_glass() {
    let menu = Menu::new(&["a"], 0).editing(0, Cursor::Underline);
    let glass = show(EA_T123, |mut screen| screen.draw(&menu));
    glass.assert_dots(11..12, 0..1, &"+++++\n".repeat(7));
}

#[test]
fn a_cursor_elsewhere_is_left_alone() {
    let glass = show(LCD0802, |mut screen| {
        screen.show_cursor(0, 1, Cursor::Underline);
        screen.columns(1..).draw(Menu::new(&DAYS, 0));
    });
    assert!(glass.dots(0..1, 1..2).ends_with("#####"));
}

/// Whether the cursor that `show` puts at the end of the first row outlasts `then`.
fn cursor_outlasts(show: fn(Region<'_>), then: fn(Region<'_>)) -> bool {
    let mut bench = Bench::new(LCD0802);
    show(bench.lcd.screen());
    assert!(bench.flush().dots(7..8, 0..1).contains('+'));
    then(bench.lcd.screen());
    bench.flush().dots(7..8, 0..1).contains('+')
}

fn edit(mut screen: Region<'_>) {
    screen.draw(Menu::new(&DAYS, 0).editing(0, Cursor::Blink));
}

#[test]
fn the_cursor_of_a_menu_goes_with_its_cell() {
    assert!(!cursor_outlasts(edit, |mut screen| screen.clear()));
    assert!(!cursor_outlasts(edit, |screen| screen.row(0).print("Saved")));
    assert!(!cursor_outlasts(edit, |screen| screen.row(0).draw(Marquee::new("Saved for good", 9))));
    assert!(cursor_outlasts(edit, |screen| screen.row(1).print("Help")));
    assert!(cursor_outlasts(edit, |screen| screen.at(0, 0).print("Monday")));
    assert!(cursor_outlasts(edit, edit));
}

#[test]
fn a_cursor_of_the_callers_own_stays() {
    let own = |mut screen: Region<'_>| {
        edit(screen.reborrow());
        screen.show_cursor(7, 0, Cursor::Blink);
    };
    assert!(cursor_outlasts(own, |mut screen| screen.clear()));
}

#[test]
fn items_may_be_closures_and_strings() {
    let tenths = 215;
    let target = widget::from_fn(|mut row| {
        row.draw(Field::new("Set", format_args!("{}.{}", tenths / 10, tenths % 10)));
    });
    let items: [&dyn Widget; 2] = [&format!("Zone {}", 2), &target];
    let glass = show(LCD1602, |mut screen| screen.draw(Menu::new(&items, 1)));
    assert_eq!(glass.rows, [" Zone 2         ", ">Set        21.5"]);
}
