mod live;
mod pages;
mod ra8816;

use std::{
    io::{self, BufRead},
    path::PathBuf,
};

use lcdtext_host::{
    Display, Error, Panel,
    models::Model,
    stream::{Player, Wiring},
};
use pages::Page;

use crate::{
    Failure, destination,
    device::{self, Adapter, Device},
    options::{PictureOptions, SetupOptions, Started, Target},
    output, preview,
    saved::{Stream, json},
    screens::Screen,
    terminal,
};

/// Show screens that tell which ROM and which row layout a display has
#[derive(clap::Args)]
#[command(after_help = "Examples:
  lcdtext probe -d lcd1604 --device /dev/i2c-1
  lcdtext probe -d lph3827 --codes -o codes.png")]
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
    setup: SetupOptions,

    #[command(flatten)]
    picture: PictureOptions,
}

pub fn run(args: Args) -> Result<(), Failure> {
    destination::spare(args.picture.path(), args.charset.as_ref().map(AsRef::as_ref))?;
    let mut display = Display::new(&args.display)?;
    if let Some(charset) = &args.charset {
        display = display.charset(charset)?;
    }
    let (display, wiring) = args.setup.apply(display)?;
    let pages = match (display.model(), args.codes) {
        (Model::Ra8816(model), true) => ra8816::all_codes(&display, model, &wiring)?,
        (Model::Ra8816(model), false) => ra8816::assumptions(&display, model, &wiring)?,
        (_, true) => pages::all_codes(&display, &wiring)?,
        (_, false) => vec![pages::rom(&display, &wiring)?, pages::layout(&display, &wiring)?],
    };
    Ok(match &args.device {
        Some(path) => {
            let mut device = Device::open(path, &wiring, device::open_system)?;
            let mut keyboard = io::stdin().lock();
            let is_through = walk_through(&pages, &mut device, &mut keyboard)?;
            match (display.model(), wiring.address) {
                (Model::Ra8816(model), Some(address))
                    if is_through && !args.codes && goes_on(&mut keyboard) =>
                {
                    output::write(None, live::KEY)?;
                    live::run(&display, model, device, address)
                }
                _ => Ok(()),
            }
        }
        None if output::has_extension(args.picture.path(), "json") => {
            save(pages, display, wiring, &args)
        }
        None => draw(&pages, &display, &wiring, &args.picture),
    }?)
}

/// Writes the screens as a stream, for a bus that this computer cannot drive.
fn save(pages: Vec<Page>, display: Display, wiring: Wiring, args: &Args) -> Result<(), Error> {
    let key = Vec::from_iter(keys(&pages)).join("\n");
    let panel = Panel::wired(&display, &wiring)?;
    let driver = Started { display, wiring, panel, init: Vec::new() };
    let screens = pages.into_iter().map(|page| Screen { steps: page.steps, ..Screen::default() });
    let stream = Stream::new(
        driver.display,
        driver.wiring,
        driver.init,
        args.charset.as_deref(),
        screens.collect(),
    );
    output::write(args.picture.path(), json::write(&stream))?;
    output::write(None, key)
}

fn keys(pages: &[Page]) -> impl Iterator<Item = String> {
    (1..)
        .zip(pages)
        .map(|(number, page)| format!("Screen {number} of {}: {}", pages.len(), page.key))
}

/// Shows each page until Enter is pressed, and says whether it got to the last. At the end of the
/// input, the page on show stays.
fn walk_through(
    pages: &[Page],
    device: &mut Device<impl Adapter>,
    keyboard: &mut impl BufRead,
) -> Result<bool, Error> {
    for (index, (page, key)) in pages.iter().zip(keys(pages)).enumerate() {
        if index > 0 && !goes_on(keyboard) {
            return Ok(false);
        }
        device.send(&page.steps)?;
        output::write(None, key + "\n")?;
    }
    Ok(true)
}

fn goes_on(keyboard: &mut impl BufRead) -> bool {
    terminal::say("Press Enter for the next screen.");
    matches!(keyboard.skip_until(b'\n'), Ok(1..))
}

fn draw(
    pages: &[Page],
    display: &Display,
    wiring: &Wiring,
    options: &PictureOptions,
) -> Result<(), Error> {
    let mut player = Player::new(display, wiring)?;
    let views = pages.iter().map(|page| player.play_all(&page.steps).map(|()| player.view("")));
    preview::present(views.collect::<Result<_, _>>()?, display.charset_name(), options, false)?;
    let key = Vec::from_iter(keys(pages)).join("\n");
    let is_picture_on_stdout = options.path().is_some_and(|path| path.extension().is_none());
    match options.target(false)? {
        Target::Terminal => output::write(None, format!("\n{key}")),
        _ if is_picture_on_stdout => {
            key.lines().for_each(terminal::say);
            Ok(())
        }
        _ => output::write(None, key),
    }
}

#[cfg(test)]
mod tests {
    use std::{path::Path, time::Duration};

    use embedded_hal::{delay::DelayNs, i2c::I2c};
    use lcdtext::{Chip, Module, bus::PinMap, charset, emulator::Emulator, glass::Glass};

    use super::*;

    impl Adapter for Emulator {
        fn write(&mut self, address: u8, bytes: &[u8]) -> io::Result<()> {
            self.pcf8574(0x27, PinMap::YWROBOT).write(address, bytes).map_err(io::Error::other)
        }

        fn wait(&mut self, time: Duration) {
            self.delay().delay_us(time.as_micros() as u32);
        }
    }

    #[test]
    fn a_module_that_is_not_what_its_owner_thinks_gives_itself_away() {
        let believed = Display::new("lcd1604").unwrap();
        let wiring = Wiring::usual(&believed);
        let pages = [pages::rom, pages::layout].map(|page| page(&believed, &wiring).unwrap());
        let glass = Glass::new(16, &[0x00, 0x40, 0x14, 0x54]);
        let real = Emulator::new(&Module::<64>::new(Chip::Hd44780, glass, &charset::HD44780_A02));
        let rows_after = |keys: &str| {
            let device = Device::open(Path::new("bench"), &wiring, |_, _| Ok(real.clone()));
            walk_through(&pages, &mut device.unwrap(), &mut keys.as_bytes()).unwrap();
            real.snapshot().rows()
        };
        let line_with = |page: &Page, name| {
            page.key.lines().find(|line| line.contains(name)).unwrap().to_owned()
        };

        // Codes B1, B6, E0 and E1 of the datasheet's table for A02.
        assert_eq!(rows_after("")[0].trim_end(), "± ¶ à á");
        assert!(line_with(&pages[0], "hd44780-a02").contains("± ¶ à á"));
        let rows = rows_after("\n");
        assert!(line_with(&pages[1], "@00,40,14,54").contains(&rows.join(" / ")), "{rows:?}");
    }
}
