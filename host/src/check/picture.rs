//! Messages as small pictures for a web page.

use base64::{Engine, prelude::BASE64_STANDARD};
use lcdtext::preview::Frame;

use crate::{Error, Layout, Panel, catalogue::Message};

/// The browser enlarges a picture, so that the page holds only a pixel for each dot.
const SCALE: usize = 3;
/// The glass between cells, an unlit dot and a lit dot.
const PALETTE: [u8; 9] = [0xA9, 0xC8, 0x48, 0x9B, 0xBA, 0x3E, 0x14, 0x22, 0x0C];
const MARGIN: usize = 2;

/// Draws messages with the real driver, and plays its steps in the emulator.
pub(super) struct Camera<'a> {
    layout: &'a Layout,
    panel: Panel,
}

impl<'a> Camera<'a> {
    pub fn new(layout: &'a Layout) -> Self {
        Self { layout, panel: layout.display.bare().panel() }
    }

    /// An `img` element for each screen of the message.
    pub fn picture(&mut self, message: &Message) -> Result<String, Error> {
        let (display, area) = (&self.layout.display, self.layout.area(message));
        let mut images = String::new();
        for (frame, rows) in self.layout.screens(&mut self.panel, message) {
            // Only the 5x8 chips have gaps between their cells.
            let gap = usize::from(display.character_model().is_some());
            let across = axis(area.columns, usize::from(frame.width()) / display.columns(), gap);
            let down = axis(rows, usize::from(frame.height()) / display.rows(), gap);
            let png = png(&frame, &across, &down).map_err(|cause| Error::new(cause.to_string()))?;
            images += &format!(
                "<img alt=\"\" width={} height={} src=\"data:image/png;base64,{}\">",
                across.len() * SCALE,
                down.len() * SCALE,
                BASE64_STANDARD.encode(png)
            );
        }
        Ok(images)
    }
}

/// Which dot each pixel shows along one side, if any.
fn axis(cells: usize, dots_each: usize, gap: usize) -> Vec<Option<u16>> {
    let mut pixels = vec![None; MARGIN];
    for cell in 0..cells {
        pixels.extend((0..dots_each).map(|dot| Some((cell * dots_each + dot) as u16)));
        pixels.resize(pixels.len() + if cell + 1 == cells { MARGIN } else { gap }, None);
    }
    pixels
}

fn png(
    frame: &Frame,
    across: &[Option<u16>],
    down: &[Option<u16>],
) -> Result<Vec<u8>, png::EncodingError> {
    let colour = |x: Option<u16>, y| x.zip(y).map_or(0, |(x, y)| 1 + u8::from(frame.is_lit(x, y)));
    let pack = |four: &[Option<u16>], y| {
        four.iter().zip([6, 4, 2, 0]).fold(0, |byte, (&x, shift)| byte | colour(x, y) << shift)
    };
    let pixels = down.iter().flat_map(|&y| across.chunks(4).map(move |four| pack(four, y)));
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, across.len() as u32, down.len() as u32);
    encoder.set_color(png::ColorType::Indexed);
    encoder.set_depth(png::BitDepth::Two);
    encoder.set_palette(&PALETTE[..]);
    encoder.set_filter(png::Filter::NoFilter);
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&Vec::from_iter(pixels))?;
    writer.finish()?;
    Ok(file)
}
