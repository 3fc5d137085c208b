#[cfg(test)]
mod tests;

use std::{
    io::{self, BufRead},
    path::PathBuf,
};

use lcdtext_host::{Error, Probe, Scope};

use crate::{
    Failure, destination,
    device::{self, Adapter, Device},
    options::{Settings, named_display, settings},
    output,
    preview::PictureOptions,
    terminal,
};

/// Show screens that tell which ROM and which row layout a display has
#[derive(clap::Args)]
#[command(after_help = "Examples:
  lcdtext probe -d lcd1604 --device /dev/i2c-1
  lcdtext probe -d lph3827 --codes -o codes.png")]
#[command(args = settings(&[Scope::Probe, Scope::Picture]))]
pub struct Args {
    /// The display, as far as you know it: its chip and size must be right
    #[arg(short, long, value_name = "NAME", help_heading = "Display")]
    display: String,

    /// The ROM, once you know it: a name or a charset file
    #[arg(long, value_name = "NAME|FILE", help_heading = "Display")]
    charset: Option<String>,

    /// Page through every code of the ROM instead, to check or complete its table
    #[arg(long)]
    codes: bool,

    /// The I2C device, or its number. Enter moves to the next screen. Without it, a preview is drawn
    #[arg(long, value_name = "PATH", value_parser = device::parse_path, conflicts_with = "output")]
    device: Option<PathBuf>,

    #[command(flatten)]
    settings: Settings,

    #[command(flatten)]
    picture: PictureOptions,
}

pub fn run(args: Args) -> Result<(), Failure> {
    let (path, charset) = (args.picture.path(), args.charset.as_deref());
    destination::spare(path, charset.map(AsRef::as_ref))?;
    let display = named_display(&args.display, charset)?.with(&args.settings.0)?;
    let probe = if args.codes { display.probe_codes() } else { display.probe() }?;
    if let Some(path) = &args.device {
        let mut device = Device::open(path, &display, device::open_system)?;
        let mut keyboard = io::stdin().lock();
        if walk_through(&probe, &mut device, &mut keyboard)?
            && let Some(key) = probe.live_key
            && goes_on(&mut keyboard)
        {
            output::write(None, key)?;
            device.probe_live(&display)?;
        }
        return Ok(());
    }
    if output::has_extension(path, "json") {
        // For a bus that this computer cannot drive.
        output::write(path, probe.stream.to_json())?;
    } else {
        args.picture
            .present(&probe.stream.play(&display, display.options())?, display.options())?;
    }
    let key = probe.keys.join("\n");
    match path {
        None => output::write(None, format!("\n{key}"))?,
        // The picture may have gone to standard output.
        Some(path) if path.extension().is_none() => key.lines().for_each(terminal::say),
        Some(_) => output::write(None, key)?,
    }
    Ok(())
}

/// Shows each screen until Enter is pressed, and says whether it got to the last. At the end of the
/// input, the one on show stays.
fn walk_through(
    probe: &Probe,
    device: &mut Device<impl Adapter>,
    keyboard: &mut impl BufRead,
) -> Result<bool, Error> {
    for (index, (screen, key)) in probe.stream.screens.iter().zip(&probe.keys).enumerate() {
        if index > 0 && !goes_on(keyboard) {
            return Ok(false);
        }
        device.send(&screen.steps)?;
        output::write(None, format!("{key}\n"))?;
    }
    Ok(true)
}

fn goes_on(keyboard: &mut impl BufRead) -> bool {
    terminal::say("Press Enter for the next screen.");
    matches!(keyboard.skip_until(b'\n'), Ok(1..))
}
