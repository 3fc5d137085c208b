//! Right-to-left text. Hebrew letters are written as capitals, since an editor would reorder
//! them. The random cases are judged by the `unicode-bidi` crate.

use std::ops::Range;

use fastrand::Rng;
use lcdtext::{
    Align, Cause, Cursor, Direction, Lcd, Module, Region, font,
    module::*,
    ra8816,
    widget::{Field, Marquee, Menu},
};
use unicode_bidi::{BidiInfo, Level};

use crate::glass::{Bench, show};

const FONTS: &[&font::Font] = &[&font::LATIN, &font::HEBREW, &font::ARABIC, &font::SYMBOLS];
const SMALL: Module<32> = LCD1602.fonts(FONTS).direction(Direction::Auto);
const LARGE: Module<80> = LCD2004.fonts(FONTS).direction(Direction::Auto);

/// Capitals stand for Hebrew letters: `A` for alef, `B` for bet and so on.
fn hebrew(text: &str) -> String {
    let letter = |c: char| char::from_u32(c as u32 - 'A' as u32 + 0x5D0).unwrap();
    text.chars().map(|c| if c.is_ascii_uppercase() { letter(c) } else { c }).collect()
}

#[track_caller]
fn assert_rows(rows: &[String], expected: &[&str]) {
    assert_eq!(rows, Vec::from_iter(expected.iter().map(|row| hebrew(row))));
}

/// Every class, in few enough shapes to fit the slots. The hamza is an Arabic letter that never joins.
const PIECES: &[&str] = &[
    "a",
    "bc",
    "\u{5D0}",
    "\u{5D1}\u{5D2}",
    "\u{621}",
    "1",
    "23",
    "\u{662}",
    "\u{6F4}",
    " ",
    " ",
    "+",
    "-",
    "%",
    "$",
    ",",
    ".",
    ":",
    "!",
    "(",
    ")",
    "(",
    ")",
    "[",
    "]",
    "<",
    "\u{A0}",
];
const MARKS: &[&str] = &["\u{200E}", "\u{200F}", "\u{61C}"];

fn random_text(rng: &mut Rng, most: usize) -> String {
    let mut text = String::new();
    for _ in 0..rng.usize(1..=most) {
        while rng.u8(..10) == 0 {
            text += rng.choice(MARKS).unwrap();
        }
        text += rng.choice(PIECES).unwrap();
    }
    text
}

fn random_direction(rng: &mut Rng) -> (Direction, Option<Level>) {
    let given = [(Direction::LeftToRight, Level::ltr()), (Direction::RightToLeft, Level::rtl())];
    given.get(rng.usize(..4)).map_or((Direction::Auto, None), |given| (given.0, Some(given.1)))
}

/// One line of a paragraph as the reference orders it, and whether the paragraph runs right to left.
fn reference(text: &str, line: Range<usize>, level: Option<Level>) -> (String, bool) {
    let info = BidiInfo::new(text, level);
    let paragraph = &info.paragraphs[0];
    let levels = info.reordered_levels(paragraph, line.clone());
    let cells = text.char_indices().filter(|(offset, _)| line.contains(offset));
    let (characters, levels): (Vec<_>, Vec<_>) = cells.map(|(at, c)| (c, levels[at])).unzip();
    let shown = |index: usize| match (characters[index], levels[index].is_rtl()) {
        ('\u{A0}', _) => ' ',
        ('(', true) => ')',
        (')', true) => '(',
        ('[', true) => ']',
        (']', true) => '[',
        ('<', true) => '>',
        (character, _) => character,
    };
    let visual = BidiInfo::reorder_visual(&levels).into_iter().map(shown);
    (visual.filter(|c| !MARKS.contains(&&*c.to_string())).collect(), paragraph.level.is_rtl())
}

fn padded((line, is_right_to_left): (String, bool), width: usize) -> String {
    if is_right_to_left { format!("{line:>width$}") } else { format!("{line:<width$}") }
}

#[test]
fn lines_are_ordered_as_the_reference_orders_them() {
    let (mut rng, mut bench) = (Rng::with_seed(1), Bench::new(LARGE));
    for _ in 0..600 {
        let lines = [(); 4].map(|()| random_text(&mut rng, 10));
        let (direction, level) = random_direction(&mut rng);
        bench.lcd.screen().direction(direction).print(&lines.join("\n"));
        let glass = bench.flush();
        let expected =
            lines.each_ref().map(|line| padded(reference(line, 0..line.len(), level), 20));
        assert_eq!(glass.rows, expected, "{lines:?} {direction:?}");
        assert!(glass.is_exact());
    }
}

#[test]
fn a_paragraph_is_broken_in_logical_order_and_then_reordered() {
    let (mut rng, mut bench) = (Rng::with_seed(2), Bench::new(LARGE));
    let mut breaker = Lcd::new(LARGE, (), ());
    for _ in 0..600 {
        // Spaces past the end of a row take no cell, so with two in a row the lines would differ.
        let (text, width) = (random_text(&mut rng, 30), rng.usize(4..=12));
        let is_word = |part: &&str| part.chars().any(|c| !MARKS.contains(&&*c.to_string()));
        let text = Vec::from_iter(text.split(' ').filter(is_word)).join(" ");
        let (direction, level) = random_direction(&mut rng);
        bench.lcd.screen().clear();
        bench.lcd.screen().columns(..width).direction(direction).print(&text);
        let (rows, mut start) = (bench.flush().rows, 0);
        for (index, row) in rows.iter().enumerate() {
            let rest = breaker.screen().rows(..=index).columns(..width).page(&text);
            let end = text.len() - rest.len();
            let is_gap = |c: char| c == ' ' || MARKS.contains(&&*c.to_string());
            let ink = start + text[start..end].trim_end_matches(is_gap).len();
            if start < ink {
                let row = String::from_iter(row.chars().take(width));
                let expected = reference(&text, start..ink, level).0;
                assert_eq!(row.trim(), expected.trim(), "{text:?} in {width}, {direction:?}");
            }
            start = end;
        }
    }
}

#[test]
fn text_that_comes_in_pieces_looks_the_same_as_whole() {
    let mut rng = Rng::with_seed(3);
    let (mut whole, mut pieces) = (Bench::new(LARGE), Bench::new(LARGE));
    for _ in 0..400 {
        let words = Vec::from_iter((0..rng.usize(1..9)).map(|_| random_text(&mut rng, 4)));
        let text = words.join(rng.choice([" ", " ", "\n"]).unwrap());
        let align = rng.choice([None, None, Some(Align::Left), Some(Align::Center)]).unwrap();
        align.into_iter().fold(whole.lcd.screen(), Region::align).print(&text);
        let mut region = align.into_iter().fold(pieces.lcd.screen(), Region::align);
        text.split_inclusive(|_| true).for_each(|piece| region.print(piece));
        let (whole, pieces) = (whole.flush(), pieces.flush());
        if whole.fits {
            assert_eq!(pieces.rows, whole.rows, "{text:?}");
        }
    }
}

#[test]
fn a_marquee_is_a_window_on_the_whole_line() {
    let (mut rng, mut bench) = (Rng::with_seed(4), Bench::new(SMALL));
    for _ in 0..400 {
        let text = random_text(&mut rng, 24);
        let (direction, level) = random_direction(&mut rng);
        let (line, is_right_to_left) = reference(&text, 0..text.len(), level);
        let mut ring = Vec::from_iter(line.chars());
        if ring.len() <= 6 {
            continue;
        }
        let tick = rng.usize(..ring.len() + 2);
        bench
            .lcd
            .row(0)
            .columns(..6)
            .direction(direction)
            .draw(Marquee::new(&text, tick as u32).gap(2).pause(0));
        let turn = |cells: &mut [char]| {
            if is_right_to_left {
                cells.reverse()
            }
        };
        turn(&mut ring);
        ring.extend([' '; 2]);
        let mut view = Vec::from_iter(ring.iter().copied().cycle().skip(tick).take(6));
        turn(&mut view);
        let expected = format!("{:16}", String::from_iter(view));
        assert_eq!(bench.flush().rows[0], expected, "{text:?} at {tick}, {direction:?}");
    }
}

#[test]
fn formatted_values_stand_inside_the_text() {
    let (label, name) = (hebrew("AB"), "pump 2");
    let glass =
        show(SMALL, |mut screen| write!(screen, "{label} {}%\n{label} ({name})", 4.5).unwrap());
    assert_rows(&glass.rows, &["         4.5% BA", "     (pump 2) BA"]);
}

#[test]
fn each_paragraph_has_its_own_direction_unless_one_is_set() {
    let text = hebrew("AB ok!\nok AB!");
    let rows = |direction| show(SMALL, |screen| screen.direction(direction).print(&text)).rows;
    assert_rows(&rows(Direction::Auto), &["          !ok BA", "ok BA!          "]);
    assert_rows(&rows(Direction::LeftToRight), &["BA ok!          ", "ok BA!          "]);
    assert_rows(&rows(Direction::RightToLeft), &["          !ok BA", "          !BA ok"]);
}

#[test]
fn an_alignment_means_the_same_side_in_either_direction() {
    let glass = show(SMALL, |screen| screen.align(Align::Left).print(&hebrew("AB C")));
    assert_rows(&glass.rows[..1], &["C BA            "]);
}

#[test]
fn a_tab_parts_columns_that_follow_the_paragraph() {
    let glass = show(SMALL, |mut screen| screen.print(&hebrew("A\tab \tcd")));
    assert_rows(&glass.rows[..1], &["      cd  ab   A"]);
}

#[test]
fn the_ellipsis_and_the_cut_are_on_the_left() {
    let text = hebrew("ABC ABC ABC software");
    let glass = show(SMALL, |screen| screen.row(0).ellipsis().print(&text));
    assert_rows(&glass.rows[..1], &["…sof CBA CBA CBA"]);
    assert_eq!(glass.clipped, [(0, 0)]);
}

#[test]
fn a_menu_has_its_mark_on_the_side_where_the_item_starts() {
    let items = [&*hebrew("ABC"), "abc"];
    let rows = |menu| show(SMALL, |mut screen| screen.draw(menu)).rows;
    assert_rows(&rows(Menu::new(&items, 0)), &["            CBA<", " abc            "]);
    assert_rows(&rows(Menu::new(&items, 1)), &["            CBA ", ">abc            "]);
    assert_rows(&rows(Menu::new(&items, 0).mark("→"))[..1], &["            CBA←"]);
}

#[test]
fn a_field_changes_sides_and_the_cursor_stays_on_its_last_digit() {
    let (label, mut bench) = (hebrew("AB"), Bench::new(SMALL));
    for (place, column) in [(0, 2), (1, 1)] {
        let items = [Field::new(&label, -25)];
        bench.lcd.screen().draw(Menu::new(&items, 0).editing(place, Cursor::Underline));
        assert_rows(&bench.flush().rows[..1], &["-25          BA<"]);
        assert_eq!(bench.cursor(), Some((column, 0)));
    }
}

#[test]
fn without_a_direction_the_letters_are_reported() {
    let glass = show(LCD1602.fonts(FONTS), |mut screen| {
        screen.reborrow().row(1).direction(Direction::Auto).print(&hebrew("AB"));
        screen.row(0).print(&hebrew("1 AB"));
    });
    assert_rows(&glass.rows, &["1 AB            ", "              BA"]);
    let reported = Vec::from_iter(glass.inexact.iter().map(|c| (c.row, c.column, c.cause)));
    assert_eq!(reported, [(0, 2, Cause::Direction), (0, 3, Cause::Direction)]);
}

#[test]
fn points_are_dropped_and_reported_at_their_column_from_the_left() {
    let glass = show(SMALL, |mut screen| screen.print(&hebrew("A\u{5B8}B")));
    assert_rows(&glass.rows[..1], &["              BA"]);
    let reported = Vec::from_iter(glass.inexact.iter().map(|c| (c.column, c.shown, c.cause)));
    assert_eq!(reported, [(15, '\u{5D0}', Cause::Cluster)]);
}

#[test]
fn wide_characters_keep_their_halves_in_order() {
    const PANEL: ra8816::Module<40> =
        ra8816::Module::new(80, 32, &ra8816::GB).fonts(&[&font::HEBREW]).direction(Direction::Auto);
    let glass = crate::ra8816::show(PANEL, |mut screen| screen.print(&hebrew("AB中文C、D")));
    assert_rows(&glass.rows[..1], &["D、C中文BA"]);
    assert!(glass.is_exact());
}

#[test]
fn text_without_right_to_left_letters_is_laid_out_as_without_a_direction() {
    let mut rng = Rng::with_seed(5);
    let mut benches = [LCD1604, LCD1604.direction(Direction::Auto)].map(Bench::new);
    for _ in 0..300 {
        let (place, seed) = (crate::properties::Place::random(&mut rng), rng.u64(..));
        let [plain, directed] = benches.each_mut().map(|bench| {
            crate::properties::draw_anything(
                &mut Rng::with_seed(seed),
                place.of(bench.lcd.screen()),
            );
            let glass = bench.flush();
            (glass.rows, glass.inexact, glass.clipped)
        });
        assert_eq!(directed, plain, "{place:?}, seed {seed}");
    }
}

#[test]
fn chinese_keeps_its_full_width_quotes_when_it_has_a_direction() {
    const PANEL: ra8816::Module<40> = ra8816::Module::new(80, 32, &ra8816::GB);
    let [plain, directed] = [PANEL, PANEL.direction(Direction::Auto)]
        .map(|module| crate::ra8816::show(module, |mut screen| screen.print("“A中”…")));
    assert_eq!(directed.dots(0..10, 0..1), plain.dots(0..10, 0..1));
}
