//! What holds for any text, region and style. The cases are seeded.

use std::ops::Range;

use fastrand::Rng;
use lcdtext::{
    Align, Cursor, Lcd, Region, Wrap,
    module::*,
    widget::{Bar, BigDigits, Field, Marquee, Menu, Sparkline},
};

use crate::glass::Bench;

/// What the glass shows exactly, and all that steers the layout.
const PLAIN: &[&str] = &[
    "a",
    "b",
    "c",
    "word",
    "longerword",
    "7",
    "é",
    "e\u{301}",
    "!",
    ".",
    "(",
    " ",
    " ",
    "  ",
    "-",
    "\u{AD}",
    "\u{A0}",
    "\u{200B}",
    "\t",
    "\n",
    "\r\n",
    "ア",
    "ガ",
];
const ODD: &[&str] = &[
    "\0",
    "\r",
    "\u{301}",
    "\u{3099}",
    "\u{200D}",
    "\u{FE0F}",
    "\u{3000}",
    "\u{10FFFF}",
    "ﾞ",
    "中",
    "。",
    "👩",
    "🇨",
    "🏽",
    "ж",
    "…",
    ":",
    "Ａ",
];

pub fn text(rng: &mut Rng, is_plain: bool) -> String {
    let piece = |rng: &mut Rng| {
        let pieces = if is_plain || rng.bool() { PLAIN } else { ODD };
        *rng.choice(pieces).unwrap()
    };
    (0..rng.usize(..24)).map(|_| piece(rng)).collect()
}

#[derive(Debug)]
pub struct Place {
    pub columns: Range<usize>,
    pub rows: Range<usize>,
    align: Align,
    pub wrap: Wrap,
    ellipsis: bool,
}

impl Place {
    /// Mostly on a screen of 16 by 4, sometimes empty and sometimes past its edge.
    pub fn random(rng: &mut Rng) -> Self {
        let (column, row) = (rng.usize(..10), rng.usize(..3));
        Self {
            columns: column..column + rng.usize(..12),
            rows: row..row + rng.usize(..5),
            align: rng.choice([Align::Left, Align::Center, Align::Right]).unwrap(),
            wrap: rng.choice([Wrap::Word, Wrap::Word, Wrap::None]).unwrap(),
            ellipsis: rng.bool(),
        }
    }

    pub fn of<'a>(&self, screen: Region<'a>) -> Region<'a> {
        let region = screen.columns(self.columns.clone()).rows(self.rows.clone());
        let region = region.align(self.align).wrap(self.wrap);
        if self.ellipsis { region.ellipsis() } else { region }
    }
}

/// Draws text or a widget, with values that are often extreme.
pub fn draw_anything(rng: &mut Rng, mut region: Region<'_>) {
    let mut number = || {
        let choices = [i32::MIN, i32::MAX, 0, rng.i32(-9..99), rng.i32(..)];
        rng.choice(choices).unwrap()
    };
    let (a, b, c) = (number(), number(), number());
    let (text, other) = (text(rng, false), text(rng, false));
    match rng.u8(..9) {
        0 => region.draw(Bar::new(a, b..=c)),
        1 => region.draw(Bar::new(a, b..=c).vertical()),
        2 => region.draw(Sparkline::new([a, b, c])),
        3 => region.draw(BigDigits::new(format_args!("{}{:.2}", a % 20, text))),
        4 => region.draw(Field::new(&text, &other)),
        5 => region.draw(Marquee::new(&text, a as u32).gap(b as u8).pause(c as u16 % 9)),
        6 => {
            let items = [&*text, "a", "b"];
            let menu = Menu::new(&items, a as usize).mark(&other).highlight();
            region.draw(menu.editing(b as usize, Cursor::Blink));
            region.hide_cursor();
        }
        7 => drop(region.page(&text)),
        _ => region.print(&text),
    }
}

#[test]
fn nothing_panics() {
    let mut rng = Rng::with_seed(1);
    let mut upright = Lcd::new(LCD1604.fonts(lcdtext::font::ALL), (), ());
    let mut turned = Lcd::new(EA_T123.upside_down(), (), ());
    for round in 0..20_000 {
        let place = Place::random(&mut rng);
        draw_anything(&mut rng, place.of(upright.screen()));
        draw_anything(&mut rng, place.of(turned.screen()));
        if round % 50 == 0 {
            assert!(upright.plan().unwrap().inexact().count() <= 64);
            assert!(turned.plan().unwrap().inexact().count() <= 36);
        }
    }
}

#[test]
fn drawing_replaces_all_of_a_region_and_nothing_else() {
    let (mut rng, mut bench) = (Rng::with_seed(2), Bench::new(LCD1604));
    for _ in 0..400 {
        let place = Place::random(&mut rng);
        bench.lcd.screen().print(&"Z".repeat(64));
        draw_anything(&mut rng, place.of(bench.lcd.screen()));
        for (row, text) in bench.flush().rows.iter().enumerate() {
            for (column, cell) in text.chars().enumerate() {
                let is_inside = place.rows.contains(&row) && place.columns.contains(&column);
                assert_eq!(cell != 'Z', is_inside, "{place:?}: {text:?}");
            }
        }
    }
}

#[test]
fn text_written_in_pieces_is_text_printed_whole() {
    let (mut rng, mut bench) = (Rng::with_seed(3), Bench::new(LCD1604));
    for _ in 0..400 {
        let (place, text) = (Place::random(&mut rng), text(&mut rng, true));
        bench.lcd.screen().clear();
        place.of(bench.lcd.screen()).print(&text);
        let whole = bench.flush();
        let mut region = place.of(bench.lcd.screen());
        text.chars().for_each(|character| write!(region, "{character}").unwrap());
        let pieces = bench.flush();
        assert_eq!(
            (pieces.rows, pieces.clipped),
            (whole.rows, whole.clipped),
            "{text:?} {place:?}"
        );
    }
}

#[test]
fn measuring_foretells_whether_text_fits() {
    let (mut rng, mut lcd) = (Rng::with_seed(4), Lcd::new(LCD1604, (), ()));
    for _ in 0..1000 {
        // Blanks at the end of a line are never missed.
        let (place, text) = (Place::random(&mut rng), text(&mut rng, true) + "x");
        lcd.screen().clear();
        let mut region = place.of(lcd.screen()).wrap(Wrap::Word);
        let (room, size) = (region.size(), region.measure(&text));
        region.print(&text);
        if room.columns >= 2 {
            assert!(size.columns <= room.columns);
            assert_eq!(lcd.plan().unwrap().fits(), size.rows <= room.rows, "{text:?} {place:?}");
        }
    }
}

#[test]
fn paging_ends_for_any_text() {
    let (mut rng, mut lcd) = (Rng::with_seed(5), Lcd::new(LCD1604, (), ()));
    for _ in 0..5000 {
        let (place, text) = (Place::random(&mut rng), text(&mut rng, false));
        let mut rest = text.as_str();
        while !rest.is_empty() {
            let next = place.of(lcd.screen()).page(rest);
            assert!(next.len() < rest.len() && rest.ends_with(next), "{rest:?} {place:?}");
            rest = next;
        }
    }
}

#[test]
fn paging_loses_nothing_and_repeats_nothing() {
    let is_ink = |c: &char| !matches!(c, ' ' | '-' | '…');
    let (mut rng, mut bench) = (Rng::with_seed(6), Bench::new(LCD1604));
    for _ in 0..250 {
        let (mut place, text) = (Place::random(&mut rng), text(&mut rng, true));
        (place.columns.end, place.rows.end) = (place.columns.end + 2, place.rows.end + 1);
        place.wrap = Wrap::Word;
        bench.lcd.screen().clear();
        let (mut rest, mut read) = (text.as_str(), String::new());
        while !rest.is_empty() {
            rest = bench.lcd.page(rest, |screen| place.of(screen));
            let glass = bench.flush();
            assert!(glass.is_exact());
            read.extend(glass.rows.concat().chars().filter(is_ink));
        }
        let written = text.replace("e\u{301}", "é").replace('ガ', "ｶﾞ").replace('ア', "ｱ");
        let written = written.replace(['\u{AD}', '\u{A0}', '\u{200B}', '\t', '\n', '\r'], "");
        assert_eq!(read, written.chars().filter(is_ink).collect::<String>(), "{text:?} {place:?}");
    }
}
