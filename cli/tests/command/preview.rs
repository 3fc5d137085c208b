//! Pictures.

use std::{fs, io::Cursor};

use tempfile::{TempDir, tempdir};

use crate::run::{piped, with_text, within};

/// The width, the height and the frames of the PNG that `options` make of two screens.
fn png(options: &str) -> (u32, u32, u32) {
    let reader = png::Decoder::new(Cursor::new(picture(options, "out.png"))).read_info().unwrap();
    let info = reader.info();
    (info.width, info.height, info.animation_control.map_or(1, |control| control.num_frames))
}

fn picture(options: &str, name: &str) -> Vec<u8> {
    let folder = two_screens();
    within(&folder, &format!("preview -d lcd0802 -o {name} {options}")).done();
    fs::read(folder.path().join(name)).unwrap()
}

fn two_screens() -> TempDir {
    let folder = tempdir().unwrap();
    fs::write(folder.path().join("two.txt"), "one\x0Ctwo").unwrap();
    folder
}

#[test]
fn the_terminal_shows_the_dots_of_the_datasheet() {
    let stdout = with_text("preview -d lcd0802", "T").done().stdout;
    let first_cell =
        stdout.lines().skip(1).take(4).map(|line| String::from_iter(line.chars().skip(2).take(5)));
    assert_eq!(Vec::from_iter(first_cell), ["▀▀█▀▀", "  █  ", "  █  ", "  ▀  "]);
    assert!(!stdout.contains('\x1B'));
}

#[test]
fn screens_make_a_sheet_or_an_animation() {
    let (width, height, _) = png("one");
    let sheet = png("-f two.txt");
    assert!(sheet.0 == width && sheet.1 > 2 * height && sheet.2 == 1);
    assert_eq!(png("-f two.txt --animate"), (width, height, 2));
    assert!(png("--marquee 123456789").2 > 9);
}

#[test]
fn a_gif_has_the_pixels_of_the_pngs() {
    let gif = picture("-f two.txt --interval 500", "out.GIF");
    let mut decoder = gif::DecodeOptions::new().read_info(&gif[..]).unwrap();
    for text in ["one", "two"] {
        let mut reader =
            png::Decoder::new(Cursor::new(picture(text, "out.png"))).read_info().unwrap();
        let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
        reader.next_frame(&mut pixels).unwrap();
        let frame = decoder.read_next_frame().unwrap().unwrap();
        assert!(frame.buffer == pixels && frame.delay == 50);
    }
    assert!(decoder.read_next_frame().unwrap().is_none());
}

#[test]
fn scale_and_colours_change_the_picture() {
    assert!(png("one --scale 4").0 < png("one").0 * 2 / 3);
    assert_ne!(picture("one --colours White-On-Blue", "out.png"), picture("one", "out.png"));
}

#[test]
fn a_preview_says_when_it_draws_our_font() {
    assert!(with_text("preview -d lph3827", "A").done().stderr.contains("own font"));
    assert_eq!(with_text("preview -d ea-t123", "A").done().stderr, "");
}

#[test]
fn pictures_past_the_limits_or_of_other_kinds_are_refused() {
    let folder = two_screens();
    fs::write(folder.path().join("many.txt"), "a\x0C".repeat(200)).unwrap();
    for name in ["out.png", "out.gif"] {
        within(&folder, &format!("preview -d lcd0802 -f many.txt --scale 32 -o {name}"))
            .refused("100 million");
    }
    within(&folder, "preview -d lcd0802 a -o out.jpg").refused("end the name in .png");
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 2);
    piped("preview -d lcd0802 -f -", "a".repeat(3 << 20)).refused("limit of 2 MiB");
    piped("preview -d lcd0802 -f -", "\x0C".repeat(20_001)).refused("20000 screens");
    piped("preview -d lcd0802 --marquee -f -", "a".repeat(1001)).refused("1000 characters");
}

#[test]
fn a_letter_in_two_cells_is_named_once_and_an_inferred_table_too() {
    let said = with_text("preview -d lcd1602", "ДЖИЛПФЦЯ\nВЫХОД").done().stderr;
    assert!(said.contains("row 1, column 1: \"Ы\" is shown as \"bI\""), "{said}");
    assert_eq!(said.lines().count(), 1);
    let said = with_text("encode --strict -d lph3827", "Jazz\u{C}Quiz").done().stderr;
    assert_eq!(said.matches("ASCII codes of pcf2116-a are inferred").count(), 1);
}
