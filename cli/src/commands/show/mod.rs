mod feed;
mod tail;
#[cfg(test)]
mod tests;

use std::{
    collections::HashSet,
    fs::File,
    io::{self, BufRead, BufReader},
    path::{Path, PathBuf},
    slice,
};

use feed::Event;
use lcdtext_host::{Error, Scope, files::STANDARD_INPUT};
use tail::Tail;

use crate::{
    Failure,
    device::{self, Adapter, Device},
    options::{JobOptions, settings},
};

/// A feed may run for months, so only its first few different faults are told.
const MOST_WARNINGS: usize = 20;

/// Show text on a display that is wired to this Linux computer's I2C bus
#[derive(clap::Args)]
#[command(after_help = "Examples:
  lcdtext show -d lcd2004 --address 0x27 \"Příliš žluťoučký\"
  journalctl -f -o cat | lcdtext show -d lcd2004 --follow
  while printf 'Now playing: a long title{gap}%s\\f' $(date +%R); do sleep 1; done |
      lcdtext show -d lcd1602 --follow --marquee --widgets")]
#[command(args = settings(&[Scope::Device]))]
pub struct Args {
    /// The I2C device, or its number
    #[arg(long, value_name = "PATH", default_value = "/dev/i2c-1", value_parser = device::parse_path)]
    device: PathBuf,

    /// Show the last lines of standard input, or of -f, as they arrive. A form feed ends a screen
    #[arg(long, conflicts_with_all = ["text", "page", "repeat"])]
    follow: bool,

    /// Start again after the last screen, until interrupted
    #[arg(long)]
    repeat: bool,

    #[command(flatten)]
    job: JobOptions,
}

pub fn run(args: Args) -> Result<(), Failure> {
    if !args.follow {
        return show(&args, device::open_system);
    }
    match args.job.text.file().filter(|path| *path != Path::new("-")) {
        None => follow(&args, STANDARD_INPUT, BufReader::new(io::stdin()), device::open_system),
        Some(path) => {
            let name = path.display().to_string();
            let file = File::open(path).map_err(|cause| unreadable(&name, &cause))?;
            follow(&args, &name, BufReader::new(file), device::open_system)
        }
    }
}

fn show<A: Adapter>(
    args: &Args,
    open: impl FnOnce(&Path, u8) -> io::Result<A>,
) -> Result<(), Failure> {
    let (display, text) = args.job.read()?;
    let mut driver = display.driver();
    let (init, mut screens) = (driver.start(), driver.screens(&text)?);
    args.job.judge(&screens)?;
    let mut device = Device::open(&args.device, &display, open)?;
    device.send(&init)?;
    loop {
        for (index, screen) in screens.iter().enumerate() {
            device.send(&screen.steps)?;
            if args.repeat || index + 1 < screens.len() {
                device.wait(display.options().interval());
            }
        }
        if !args.repeat {
            return Ok(());
        }
        // Each screen is a change from the one before, so a new round has new steps.
        screens = driver.screens(&text)?;
    }
}

fn follow<A: Adapter>(
    args: &Args,
    name: &str,
    input: impl BufRead + Send + 'static,
    open: impl FnOnce(&Path, u8) -> io::Result<A>,
) -> Result<(), Failure> {
    let (options, encoding) = (&args.job.display, args.job.text.encoding.as_deref());
    let display = options.add_fonts(options.display()?, None, encoding)?;
    let (mut driver, mut device) = (display.driver(), Device::open(&args.device, &display, open)?);
    device.send(&driver.start())?;
    let mut tail = Tail::new(name, encoding, display.rows());
    let mut told = HashSet::new();
    let ticks = display.options().is_marquee().then(|| display.options().interval());
    for event in feed::events(input, ticks) {
        match event {
            Event::Tick => driver.scroll(),
            Event::Bytes(bytes) => {
                if !tail.take(&bytes.map_err(|cause| unreadable(name, &cause))?)? {
                    continue;
                }
            }
        }
        let text = tail.fitting(&driver.screen());
        let screen = driver.show(&text);
        let mut replaced = Vec::from_iter(screen.inexact.iter().map(|cell| cell.text.clone()));
        replaced.sort_unstable();
        replaced.dedup();
        if told.len() < MOST_WARNINGS && told.insert((replaced, screen.clipped.len())) {
            args.job.judge(slice::from_ref(&screen))?;
        }
        device.send(&screen.steps)?;
    }
    Ok(())
}

fn unreadable(name: &str, cause: &io::Error) -> Error {
    Error::new(format!("cannot be read: {cause}; check the path")).in_file(name)
}
