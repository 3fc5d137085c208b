//! Views of the glass as a file, or in the terminal.

mod text;

use lcdtext::preview::PictureError;
use lcdtext_host::{Error, preview::gif, stream::View};

use crate::{
    options::{PictureOptions, Target},
    output, terminal,
};

/// Draws the views as the options ask, and says where their dots are not the ROM's own.
pub fn present(
    views: Vec<View>,
    charset: &str,
    options: &PictureOptions,
    is_marquee: bool,
) -> Result<(), Error> {
    let (interval, picture) = (options.interval(is_marquee), options.picture());
    let guessing_font =
        views.iter().find(|view| view.has_guessed_dots).map(|view| view.guessing_font);
    let has_unknown_codes = views.iter().any(|view| view.has_unknown_codes);
    let frames = |views: Vec<View>| Vec::from_iter(views.into_iter().map(|view| view.frame));
    let write = |bytes| output::write(options.path(), bytes);
    match options.target(is_marquee)? {
        Target::Terminal => {
            let interval = (options.animate || is_marquee).then_some(interval);
            text::show(&views, options.theme(), interval)
        }
        Target::Text => write(text::plain(&views).into_bytes()),
        Target::Png => write(picture.png(&frames(views)).map_err(refusal)?),
        Target::AnimatedPng => {
            write(picture.animated_png(&frames(views), interval).map_err(refusal)?)
        }
        Target::Gif => write(gif::animation(picture, &frames(views), interval)?),
    }?;
    if let Some(font) = guessing_font {
        terminal::say(format_args!(
            "note: the dots of some characters of {charset} are unknown, so the preview draws \
             them in {font}"
        ));
    }
    if has_unknown_codes {
        terminal::say(format_args!(
            "note: a chequerboard is a code whose shape in {charset} is unknown"
        ));
    }
    Ok(())
}

fn refusal(error: PictureError) -> Error {
    Error::new(error.to_string())
}
