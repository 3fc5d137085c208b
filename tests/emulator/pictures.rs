//! PNG previews, decoded again.

use std::{io::Cursor, time::Duration};

use lcdtext::{
    emulator::Emulator,
    module,
    preview::{Frame, Picture, PictureError, Pitch, Theme},
};

fn reader(file: &[u8]) -> png::Reader<Cursor<&[u8]>> {
    let mut decoder = png::Decoder::new(Cursor::new(file));
    decoder.set_transformations(png::Transformations::EXPAND);
    decoder.read_info().unwrap()
}

/// Rows of red, green, blue and opacity.
fn pixels(file: &[u8]) -> Vec<Vec<[u8; 4]>> {
    let mut reader = reader(file);
    let mut bytes = vec![0; reader.output_buffer_size().unwrap()];
    let line_size = reader.next_frame(&mut bytes).unwrap().line_size;
    bytes.chunks(line_size).map(|line| line.as_chunks().0.to_vec()).collect()
}

fn size(picture: Picture, frames: &[Frame]) -> (u32, u32) {
    reader(&picture.png(frames).unwrap()).info().size()
}

/// Four by two cells, with these dots lit.
fn frame(lit: &[(u16, u16)]) -> Frame {
    let mut frame = Frame::new(20, 16).with_cells(5, 8);
    lit.iter().for_each(|&(x, y)| frame.set(x, y, true));
    frame
}

/// The left, top, width and height of the pixels that lighting a dot makes much darker.
fn place(x: u16, y: u16) -> [usize; 4] {
    let [unlit, lit] = [frame(&[]), frame(&[(x, y)])]
        .map(|frame| pixels(&Picture::new().scale(13).png(&[frame]).unwrap()));
    let points = (0..lit.len()).flat_map(|y| (0..lit[0].len()).map(move |x| (x, y)));
    let dark: Vec<_> = points.filter(|&(x, y)| lit[y][x][1] < unlit[y][x][1] / 2).collect();
    let (first, last) = (dark[0], dark[dark.len() - 1]);
    [first.0, first.1, last.0 - first.0 + 1, last.1 - first.1 + 1]
}

#[test]
fn dots_and_cells_have_the_size_and_pitch_of_the_mc22005a6w() {
    // At this scale a pixel is 0.05 mm.
    let [left, top, width, height] = place(0, 0);
    assert_eq!([width, height], [12, 13], "0.60 by 0.65 mm");
    assert_eq!(place(1, 1)[..2], [left + 13, top + 14], "0.65 by 0.70 mm");
    assert_eq!(place(5, 8)[..2], [left + 74, top + 119], "3.70 by 5.95 mm");
}

#[test]
fn themes_and_the_backlight_colour_the_glass() {
    let middle = |theme, frame: Frame| {
        let rows = pixels(&Picture::new().theme(theme).png(&[frame]).unwrap());
        assert_eq!(rows[0][0][3], 0, "the bezel's corners are round");
        rows[rows.len() / 2][rows[0].len() / 2]
    };
    let [red, green, blue, _] = middle(Theme::YellowGreen, frame(&[]));
    assert!(green > red && red > 2 * blue);
    let [red, green, blue, _] = middle(Theme::WhiteOnBlue, frame(&[]));
    assert!(blue / 2 > red.max(green));
    assert!(middle(Theme::BlackOnWhite, frame(&[])).iter().all(|&level| level > 200));
    assert!(middle(Theme::BlackOnWhite, frame(&[]).with_backlight(false))[0] < 180);
}

#[test]
fn a_sheet_gains_columns_as_it_grows() {
    let small = Picture::new().scale(2);
    let (width, height) = size(small, &[frame(&[])]);
    let grid = |across: u32, down: u32| (across * (width + 4) - 4, down * (height + 4) - 4);
    assert_eq!(size(small, &vec![frame(&[]); 2]), grid(1, 2));
    assert_eq!(size(small, &vec![frame(&[]); 7]), grid(2, 4));
    assert_eq!(size(small.columns(4), &vec![frame(&[]); 7]), grid(4, 2));
}

#[test]
fn an_animation_replays_to_the_still_pictures() {
    let frames = [frame(&[(0, 0)]), frame(&[(19, 15)]), frame(&[(19, 15)]), frame(&[(7, 3)])];
    let file = Picture::new().animated_png(&frames, Duration::from_millis(250)).unwrap();
    let (mut shown, mut reader) = (pixels(&file), reader(&file));
    let mut bytes = vec![0; reader.output_buffer_size().unwrap()];
    for frame in frames {
        let output = reader.next_frame(&mut bytes).unwrap();
        let control = reader.info().frame_control.unwrap();
        assert_eq!((control.delay_num, control.delay_den), (250, 1_000));
        let lines = bytes[..output.buffer_size()].chunks(output.line_size);
        for (row, line) in shown[control.y_offset as usize..].iter_mut().zip(lines) {
            row[control.x_offset as usize..][..line.len() / 4].copy_from_slice(line.as_chunks().0);
        }
        assert!(shown == pixels(&Picture::new().png(&[frame]).unwrap()));
    }
}

#[test]
fn too_large_a_picture_is_refused() {
    let wide = Emulator::new(&module::LCD4004).snapshot().frame();
    let error = Picture::new().scale(255).png(std::slice::from_ref(&wide)).unwrap_err();
    assert!(error.to_string().contains("use a smaller scale or fewer screens"), "{error}");
    let error = Picture::new().animated_png(&vec![wide; 500], Duration::ZERO).unwrap_err();
    assert!(matches!(error, PictureError::TooLarge { frames: 500, .. }));
    assert_eq!(Picture::new().png(&[]), Err(PictureError::NoFrames));
}

#[test]
fn degenerate_frames_still_make_a_picture() {
    let flat = Frame::new(3, 3).with_cells(0, 0).with_pitch(Pitch::new(0, 0, 9));
    for frame in [Frame::new(0, 0), flat] {
        assert!(size(Picture::new().scale(0), &[frame]) > (0, 0));
    }
}
