//! Bars, big digits and live marquees from the shell.

use lcdtext_host::{Display, Options};

use crate::run::{encode, list, with_text};

fn rows(options: &str, text: &str) -> Vec<String> {
    with_text(&format!("preview --widgets --strict {options}"), text).rows()
}

#[test]
fn a_bar_takes_what_the_text_leaves() {
    assert_eq!(
        rows("-d lcd1602", "CPU {bar 50} 50%\n{bar 3/4}"),
        ["CPU ████     50%", "████████████    "]
    );
    assert_eq!(rows("-d lcd0802", "{bar 100%}|{bar 0,5/1,5}")[0], "████|█  ");
}

#[test]
fn a_gap_pushes_the_rest_to_the_right() {
    assert_eq!(
        rows("-d lcd1602 --align right", "Mon{gap}12:30\na{gap}b{gap}c"),
        ["Mon        12:30", "a       b      c"]
    );
}

#[test]
fn big_digits_take_two_rows() {
    let rows = rows("-d lcd2004 --align center", "Time\n{big 1}\nend");
    let middle = Vec::from_iter(rows.iter().map(|row| row.chars().nth(9).unwrap()));
    assert_eq!(middle, ['i', '█', '█', 'n']);
}

#[test]
fn other_braces_and_all_without_the_option_are_text() {
    assert_eq!(
        rows("-d lcd1602", "{bar x} {a} {\n{{gap}}")[..],
        ["{bar x} {a} {   ", "{              }"]
    );
    assert_eq!(with_text("preview -d lcd0802", "{bar 5}").rows()[0], "{bar 5} ");
}

#[test]
fn what_finds_no_room_is_reported() {
    let lost = |text| {
        let stream = encode("-d lcd0802 --widgets", text);
        let cuts = list(&stream["screens"][0]["clipped"]).iter();
        Vec::from_iter(cuts.map(|cut| cut["text"].as_str().unwrap().to_owned()))
    };
    assert_eq!(lost("Monday{gap}9:41"), ["day"]);
    assert_eq!(lost("{big 12:30}"), ["12:30"]);
    assert_eq!(lost("{big 1}\nbelow"), ["below"]);
    assert_eq!(lost("above\n{big 1}"), ["1"]);
}

#[test]
fn the_longest_text_scrolls_beside_the_others() {
    let rows = rows("-d lcd0802 --marquee", "abcdef{gap}9:41");
    let steps = Vec::from_iter(rows.iter().step_by(2).skip(3).take(3));
    assert_eq!(steps, ["abc 9:41", "bcd 9:41", "cde 9:41"]);
}

#[test]
fn a_live_title_goes_on_as_the_clock_changes_and_a_new_one_starts_afresh() {
    let mut options = Options::default();
    ["marquee", "widgets"].into_iter().for_each(|name| options.set(name, "on").unwrap());
    let display = Display::new("lcd0802").unwrap().with(&options).unwrap();
    let (mut driver, mut player) = (display.driver(), display.player());
    player.play(&driver.start()).unwrap();
    let mut show = |steps: usize, text: &str| {
        (0..steps).for_each(|_| driver.scroll());
        player.play(&driver.show(text).steps).unwrap();
        player.view(text).rows.join("|")
    };
    assert_eq!(show(0, "abcdef{gap}9:41\nUp since 9:41"), "abc 9:41|Up since");
    assert_eq!(show(5, "abcdef{gap}9:42\nUp since 9:42"), "cde 9:42| since 9");
    assert_eq!(show(1, "uvwxyz{gap}9:42\nUp since 9:42"), "uvw 9:42|since 9:");
}
