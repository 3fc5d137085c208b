//! Views of the glass as a file, or in the terminal.

use std::{
    env,
    io::{IsTerminal, stdout},
    path::{Path, PathBuf},
    thread,
};

use lcdtext::preview::Terminal;
use lcdtext_host::{Error, Options, PictureFormat, Preview};

use crate::{output, terminal};

/// Where the glass is drawn.
#[derive(clap::Args)]
#[command(next_help_heading = "Picture")]
pub struct PictureOptions {
    /// A .png, .gif or .txt file to write, in place of drawing in the terminal
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    /// Show the screens in turn, not as one sheet. A .gif and a marquee always do
    #[arg(long)]
    animate: bool,
}

impl PictureOptions {
    pub fn path(&self) -> Option<&Path> {
        self.output.as_deref()
    }

    /// The kind of file, by the output's name. A name with no extension gets a PNG.
    pub fn format(&self, options: &Options) -> Result<Option<PictureFormat>, Error> {
        let of = |path: &Path| {
            let extension = path.extension().map_or("png".into(), |found| found.to_string_lossy());
            let format =
                PictureFormat::of_extension(&extension, self.animate || options.is_marquee());
            format.map_err(|error| error.in_file(path.display().to_string()))
        };
        self.path().map(of).transpose()
    }

    /// Draws the views, and says where their dots are not the ROM's own.
    pub fn present(&self, preview: &Preview, options: &Options) -> Result<(), Error> {
        let is_capable =
            stdout().is_terminal() && env::var_os("TERM").is_none_or(|term| term != "dumb");
        match self.format(options)? {
            None if is_capable => self.show(preview, options)?,
            format => {
                output::write(self.path(), preview.render(format.unwrap_or(PictureFormat::Text))?)?
            }
        }
        preview.notes.iter().for_each(|note| terminal::say(format_args!("note: {note}")));
        Ok(())
    }

    /// An animation shows each view in place of the last.
    fn show(&self, preview: &Preview, options: &Options) -> Result<(), Error> {
        let columns = terminal_size::terminal_size().map_or(80, |(width, _)| width.0);
        let pen = Terminal::new().columns(columns);
        let is_plain = env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
        let pen = if is_plain { pen } else { pen.theme(options.theme()) };
        if !self.animate && !options.is_marquee() {
            return output::write(None, preview.to_text(pen));
        }
        let mut go_back = String::new();
        for view in &preview.views {
            if !go_back.is_empty() {
                thread::sleep(options.interval());
            }
            let text = view.draw(pen);
            output::write(None, go_back + &text)?;
            go_back = format!("\x1B[{}F", text.lines().count());
        }
        Ok(())
    }
}
