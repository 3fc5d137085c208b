use lcdtext_host::Scope;

use crate::{
    Failure, destination,
    options::{JobOptions, settings},
    preview::PictureOptions,
};

/// Draw text as a display would show it, by playing its bytes in the emulator
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  lcdtext preview -d mc22005a6w \"Příliš horká voda: 95 °C\" -o lcd.png"
)]
#[command(args = settings(&[Scope::Picture]))]
pub struct Args {
    #[command(flatten)]
    job: JobOptions,

    #[command(flatten)]
    picture: PictureOptions,
}

pub fn run(args: Args) -> Result<(), Failure> {
    let options = &args.job.display.settings.0;
    args.picture.format(options)?;
    destination::spare(args.picture.path(), args.job.inputs())?;
    let (display, text) = args.job.read()?;
    let stream = display.encode(&text)?;
    args.job.judge(&stream.screens)?;
    Ok(args.picture.present(&display.preview(&stream)?, options)?)
}
