//! Frames as text and as embedded-graphics drawings.

use embedded_graphics::{mock_display::MockDisplay, prelude::*};
use lcdtext::{
    emulator::Emulator,
    module,
    preview::{Frame, Terminal, Theme},
};

/// Two cells of 3x4, with a diagonal in each.
fn diagonals() -> Frame {
    let mut frame = Frame::new(6, 4).with_cells(3, 4);
    (0..6).for_each(|x| frame.set(x, x % 3 + x / 3, true));
    frame
}

#[test]
fn half_blocks_where_they_fit() {
    let drawn = Terminal::new().columns(11).draw(&diagonals());
    assert_eq!(
        Vec::from_iter(drawn.lines()),
        ["╭─────────╮", "│ ▀▄  ▄   │", "│   ▀  ▀▄ │", "╰─────────╯"]
    );
}

#[test]
fn braille_where_they_do_not() {
    let drawn = Terminal::new().columns(10).draw(&diagonals());
    assert_eq!(Vec::from_iter(drawn.lines()), ["╭──────╮", "│ ⠑⠄⠢⡀ │", "╰──────╯"]);
}

#[test]
fn twenty_four_cells_fit_in_80_columns() {
    let drawn = Terminal::new().draw(&Emulator::new(&module::LCD2402).snapshot().frame());
    assert!(drawn.lines().all(|line| line.chars().count() == 76), "{drawn}");
}

#[test]
fn colour_ends_with_each_line() {
    let drawn = Terminal::new().theme(Theme::WhiteOnBlue).draw(&diagonals());
    for line in drawn.lines().filter(|line| line.starts_with('│')) {
        assert!(line.contains("\x1B[38;5;231;") && line.ends_with("\x1B[0m│"), "{line:?}");
    }
}

#[test]
fn a_frame_is_drawable() {
    let mut display = MockDisplay::new();
    diagonals().draw(&mut display).unwrap();
    display.assert_pattern(&["#.. ...", ".#. #..", "..# .#.", "... ..#"]);
    assert_eq!(diagonals().size(), Size::new(7, 4));
}
