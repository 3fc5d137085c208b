use lcdtext_host::stream::Player;

use crate::{
    Failure, destination,
    options::{JobOptions, PictureOptions},
    preview,
};

/// Draw text as a display would show it, by playing its bytes in the emulator
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  lcdtext preview -d mc22005a6w \"Příliš horká voda: 95 °C\" -o lcd.png"
)]
pub struct Args {
    #[command(flatten)]
    job: JobOptions,

    #[command(flatten)]
    picture: PictureOptions,
}

pub fn run(args: Args) -> Result<(), Failure> {
    let is_marquee = args.job.layout.marquee;
    args.picture.target(is_marquee)?;
    destination::spare(args.picture.path(), args.job.inputs())?;
    let mut job = args.job.job()?;
    let screens = args.job.screens(&mut job)?;
    let driver = job.driver;
    let mut player = Player::new(&driver.display, &driver.wiring)?;
    player.play_all(&driver.init)?;
    let (mut views, mut text) = (Vec::new(), "");
    for screen in &screens {
        player.play_all(&screen.steps)?;
        // The later steps of a marquee go on with the text of the first.
        text = if screen.text.is_empty() { text } else { &screen.text };
        views.push(player.view(text));
    }
    if let Some(violation) = player.violations().first() {
        return Err(Failure::input(format!(
            "the emulator rejects lcdtext's own stream ({violation}); please report this as a bug"
        )));
    }
    Ok(preview::present(views, driver.display.charset_name(), &args.picture, is_marquee)?)
}
