//! The glass after each screen of a stream, as text and as pictures.

use lcdtext::preview::{Picture, Terminal};

use crate::{Display, Error, Options, Player, View};

/// Where no terminal sets the width: room for twenty cells in half blocks.
const PLAIN_COLUMNS: u16 = 132;

/// A kind of file that shows the glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PictureFormat {
    /// Block characters, without colour.
    Text,
    /// Every view on one sheet.
    Png,
    /// The views in turn, repeated.
    AnimatedPng,
    /// The views in turn, repeated.
    #[cfg(feature = "pictures")]
    Gif,
}

impl PictureFormat {
    /// The format that a file's extension names. `is_animated` decides for `png`.
    pub fn of_extension(extension: &str, is_animated: bool) -> Result<Self, Error> {
        match &*extension.to_lowercase() {
            "png" if !is_animated => Ok(Self::Png),
            "png" | "apng" => Ok(Self::AnimatedPng),
            #[cfg(feature = "pictures")]
            "gif" => Ok(Self::Gif),
            "txt" => Ok(Self::Text),
            _ => Err(Error::new("no such picture can be made; end the name in .png, .gif or .txt")),
        }
    }
}

/// What a [`Stream`](crate::Stream) showed when it was played.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Preview {
    /// The glass after each screen. There is at least one.
    pub views: Vec<View>,
    /// What a real chip would have got wrong: a line for each kind, in each screen.
    pub violations: Vec<String>,
    /// What the viewer should know, such as where the dots are not the ROM's own.
    pub notes: Vec<String>,
    options: Options,
}

impl Player {
    /// The glass now, [read](Self::view) as `expected` suggests, to be drawn.
    pub fn preview(&self, expected: &str) -> Preview {
        let violations = self.violations().iter().map(ToString::to_string).collect();
        Preview::new(&self.display, vec![self.view(expected)], violations, false)
    }
}

impl Preview {
    pub(crate) fn new(
        display: &Display,
        views: Vec<View>,
        violations: Vec<String>,
        is_never_on: bool,
    ) -> Self {
        let (charset, mut notes) = (display.charset_name(), Vec::new());
        if is_never_on {
            notes.push(
                "the display stays off; if the bytes leave out its start-up, add --started".into(),
            );
        }
        if let Some(font) = views.iter().find_map(|view| view.guessing_font) {
            let guess = format!("so the preview draws them in {font}");
            notes.push(format!("the dots of some characters of {charset} are unknown, {guess}"));
        }
        if views.iter().any(|view| view.has_unknown_codes) {
            notes.push(format!("a chequerboard is a code whose shape in {charset} is unknown"));
        }
        Self { views, violations, notes, options: display.options.clone() }
    }

    /// Every view [drawn](View::draw) with `pen`, one below another.
    pub fn to_text(&self, pen: Terminal) -> String {
        let titled = (1..).zip(&self.views).map(|(number, view)| match self.views.len() {
            1 => view.draw(pen),
            count => format!("Screen {number} of {count}\n{}", view.draw(pen)),
        });
        Vec::from_iter(titled).join("\n")
    }

    /// The content of a file, at the scale and in the colours that the options gave.
    pub fn render(&self, format: PictureFormat) -> Result<Vec<u8>, Error> {
        let (picture, each) = (Picture::new().theme(self.options.theme), self.options.interval());
        let picture = self.options.scale.into_iter().fold(picture, Picture::scale);
        let frames = || Vec::from_iter(self.views.iter().map(|view| view.frame.clone()));
        match format {
            PictureFormat::Text => Ok(self.to_text(Terminal::new().columns(PLAIN_COLUMNS)).into()),
            PictureFormat::Png => picture.png(&frames()).map_err(refusal),
            PictureFormat::AnimatedPng => picture.animated_png(&frames(), each).map_err(refusal),
            #[cfg(feature = "pictures")]
            PictureFormat::Gif => gif(picture, &frames(), each),
        }
    }
}

#[cfg(feature = "pictures")]
fn gif(
    picture: Picture,
    frames: &[lcdtext::preview::Frame],
    each: std::time::Duration,
) -> Result<Vec<u8>, Error> {
    let ([width, height], stills) = picture.indexed(frames).map_err(refusal)?;
    let mut encoder =
        gif::Encoder::new(Vec::new(), width, height, &picture.palette()).map_err(refusal)?;
    encoder.set_repeat(gif::Repeat::Infinite).map_err(refusal)?;
    for pixels in stills {
        let mut frame = gif::Frame::from_indexed_pixels(width, height, pixels, Some(0));
        frame.delay = (each.as_millis() / 10) as u16;
        encoder.write_frame(&frame).map_err(refusal)?;
    }
    encoder.into_inner().map_err(refusal)
}

fn refusal(cause: impl ToString) -> Error {
    Error::new(cause.to_string())
}
