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

use clap::value_parser;
use lcdtext_host::{Error, files::STANDARD_INPUT};
use tail::Tail;

use crate::{
    Failure,
    device::{self, Adapter, Device},
    options::JobOptions,
    screens::{self, Findings},
};

/// A feed may run for months, so only its first few different faults are told.
const MOST_WARNINGS: usize = 20;

/// Show text on a display that is wired to this Linux computer's I2C bus
#[derive(clap::Args)]
#[command(after_help = "Examples:
  lcdtext show -d lcd2004 --address 0x27 \"Příliš žluťoučký\"
  journalctl -f -o cat | lcdtext show -d lcd2004 --follow")]
pub struct Args {
    /// The I2C device, or its number
    #[arg(long, value_name = "PATH", default_value = "/dev/i2c-1", value_parser = device::parse_path)]
    device: PathBuf,

    /// Show the last lines of standard input, or of -f, as they arrive. A form feed ends a screen
    #[arg(long, conflicts_with_all = ["text", "page", "marquee", "repeat", "interval"])]
    follow: bool,

    /// Start again after the last screen, until interrupted
    #[arg(long)]
    repeat: bool,

    /// Milliseconds for each screen [default: 2000, or 300 for a marquee]
    #[arg(long, value_name = "MS", value_parser = value_parser!(u16).range(20..=60_000))]
    interval: Option<u16>,

    #[command(flatten)]
    job: JobOptions,
}

pub fn run(args: Args) -> Result<(), Failure> {
    if !args.follow {
        return show(&args, device::open_system);
    }
    match args.job.text.file().filter(|path| *path != Path::new("-")) {
        None => follow(&args, STANDARD_INPUT, io::stdin().lock(), device::open_system),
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
    let (mut job, layout) = (args.job.job()?, &args.job.layout);
    let mut screens = args.job.screens(&mut job)?;
    let mut device = Device::open(&args.device, &job.driver.wiring, open)?;
    let interval = screens::interval(args.interval, layout.marquee);
    device.send(&job.driver.init)?;
    loop {
        for (index, screen) in screens.iter().enumerate() {
            device.send(&screen.steps)?;
            if args.repeat || index + 1 < screens.len() {
                device.wait(interval);
            }
        }
        if !args.repeat {
            return Ok(());
        }
        // Each screen is a change from the one before, so a new round has new steps.
        screens = screens::encode(&mut job.driver.panel, &layout.style(), &job.text)?;
    }
}

fn follow<A: Adapter>(
    args: &Args,
    name: &str,
    mut input: impl BufRead,
    open: impl FnOnce(&Path, u8) -> io::Result<A>,
) -> Result<(), Failure> {
    args.job.font.refuse_typefaces(args.job.text.encoding.as_deref())?;
    let (mut driver, layout) = (args.job.start("")?, &args.job.layout);
    let mut device = Device::open(&args.device, &driver.wiring, open)?;
    device.send(&driver.init)?;
    let mut tail = Tail::new(name, args.job.text.encoding.as_deref(), driver.display.rows());
    let mut told = HashSet::new();
    loop {
        let bytes = input.fill_buf().map_err(|cause| unreadable(name, &cause))?;
        let length = bytes.len();
        if tail.take(bytes)? {
            let text = tail.fitting(&layout.style().apply(driver.panel.screen()));
            let screen = screens::still(&mut driver.panel, &layout.style(), &text);
            let replaced = Vec::from_iter(screen.inexact.iter().map(|cell| cell.text.clone()));
            let faults = (replaced, screen.clipped.len());
            if told.len() < MOST_WARNINGS && told.insert(faults) {
                crate::terminal::tell(
                    &Findings::of(slice::from_ref(&screen)).lines(),
                    layout.strict,
                )?;
            }
            device.send(&screen.steps)?;
        }
        if length == 0 {
            return Ok(());
        }
        input.consume(length);
    }
}

fn unreadable(name: &str, cause: &io::Error) -> Error {
    Error::new(format!("cannot be read: {cause}; check the path")).in_file(name)
}
