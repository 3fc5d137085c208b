use std::{
    mem,
    path::{Path, PathBuf},
};

use lcdtext::emulator::{Violation, ra8816::Interface};
use lcdtext_fontgen::Source;
use lcdtext_host::{
    Display, Error, Panel,
    models::Model,
    stream::{Bus, Player, Step, View, Wiring},
};

use crate::{
    Failure, destination, input,
    options::{BusOptions, PictureOptions},
    preview,
    saved::{Stream, listing::UNSTATED_ADDRESS},
    terminal,
};

/// Past this many violations, a stream is plainly wrong and they are no longer collected.
const MOST_VIOLATIONS: usize = 1000;
const MOST_LINES: usize = 10;
/// The Japanese ROMs list β and a kana's sound mark first for these shapes.
const LIKELIER: &str = "ß°";

/// Play a saved stream or a hex dump, and show the glass and what a chip would get wrong
#[derive(clap::Args)]
#[command(after_help = "Example:\n  lcdtext encode -d lcd1602 \"Größe\" | lcdtext decode")]
pub struct Args {
    /// What `lcdtext encode` wrote, or bytes in hexadecimal; at most 32 MiB [default: standard input]
    #[arg(value_name = "FILE")]
    input: Option<PathBuf>,

    /// The same, as an option
    #[arg(short, long, conflicts_with = "input")]
    file: Option<PathBuf>,

    /// The encoding of input that is not Unicode, such as windows-1250
    #[arg(long, value_name = "NAME", value_parser = input::parse_encoding)]
    encoding: Option<String>,

    /// The bytes were captured from a chip that had been started already
    #[arg(long)]
    started: bool,

    /// Fail with status 1, and produce nothing, if a chip would get anything wrong
    #[arg(long)]
    strict: bool,

    /// The display [default: the one that the stream names]
    #[arg(short, long, value_name = "NAME", help_heading = "Display")]
    display: Option<String>,

    /// The ROM: a name or a charset file [default: the one that the stream names]
    #[arg(long, value_name = "NAME|FILE", help_heading = "Display")]
    charset: Option<String>,

    /// How the glass is mounted [default: as the stream says]
    #[arg(long, value_name = "DEGREES", value_parser = ["0", "180"], help_heading = "Display")]
    rotate: Option<String>,

    #[command(flatten)]
    bus: BusOptions,

    #[command(flatten)]
    picture: PictureOptions,
}

pub fn run(args: Args) -> Result<(), Failure> {
    args.picture.target(false)?;
    let path = args.input.clone().or(args.file.clone()).unwrap_or("-".into());
    let source = input::read(&path, args.encoding.as_deref(), Source::MAX_BYTES)?;
    let mut stream = Stream::parse(&source)?;
    let charset = args.charset.as_ref().or(stream.header.charset.as_ref()).map(Path::new);
    destination::spare(args.picture.path(), charset.into_iter().chain([path.as_path()]))?;
    let display = args.display(&stream, source.name())?;
    let wiring = args.wiring(&stream, &display)?;
    let in_file = |error: Error| error.in_file(source.name());
    address_bare_bytes(&mut stream, &wiring).map_err(in_file)?;

    let mut player = Player::new(&display, &wiring)?;
    if !stream.is_timed {
        player = player.untimed();
    }
    if args.started {
        player.play_all(&Panel::wired(&display, &wiring)?.start())?;
    }
    let (views, violations) = play(&stream, player).map_err(in_file)?;
    let label = if args.strict { "error" } else { "warning" };
    terminal::say_some(label, violations.iter().cloned(), MOST_LINES, "violations");
    if args.strict && !violations.is_empty() {
        return Err(Failure::Findings);
    }
    if stream.init.is_empty() && views.iter().all(|view| !view.is_on) {
        terminal::say(
            "note: the display stays off; if the bytes leave out its start-up, add --started",
        );
    }
    Ok(preview::present(views, display.charset_name(), &args.picture, false)?)
}

impl Args {
    fn display(&self, stream: &Stream, file: &str) -> Result<Display, Error> {
        let header = &stream.header;
        let unnamed = || Error::new("names no display; give one with -d").in_file(file);
        let name = self.display.as_ref().or(header.display.as_ref()).ok_or_else(unnamed)?;
        let mut display = Display::new(name)?;
        match (&self.charset, &header.charset) {
            (Some(charset), _) => display = display.charset(charset)?,
            (None, Some(saved)) => {
                display = display.charset(saved).map_err(|cause| {
                    Error::new(format!("its charset needs --charset instead: {cause}"))
                        .in_file(file)
                })?;
            }
            (None, None) => {}
        }
        let is_turned = self.rotate.as_ref().map(|degrees| degrees == "180");
        display.settings().upside_down = is_turned.unwrap_or(header.upside_down);
        Ok(display)
    }

    /// From the options, then from what the stream says, then from what its steps look like.
    fn wiring(&self, stream: &Stream, display: &Display) -> Result<Wiring, Error> {
        let mut options = self.bus.choice().or(stream.header.bus);
        let first = stream.steps().find(|step| !matches!(step, Step::Wait(_) | Step::Backlight(_)));
        let is_ra8816 = matches!(display.model(), Model::Ra8816(_));
        options.bus = options.bus.or(match first {
            Some(Step::I2c { .. }) if is_ra8816 => Some(Bus::I2c),
            Some(Step::Strobe { .. }) if is_ra8816 => {
                let is_wide = |step: &Step| matches!(step, Step::Strobe { lines: 0x10.., .. });
                let is_wide = stream.steps().any(is_wide);
                Some(Bus::Ra8816(if is_wide {
                    Interface::I8080EightBit
                } else {
                    Interface::I8080FourBit
                }))
            }
            Some(Step::Bits { rs: None, .. }) => Some(Bus::Ra8816(Interface::ThreeWire)),
            Some(Step::Bits { .. }) => Some(Bus::Ra8816(Interface::FourWireA)),
            Some(Step::I2c { address: 0x20..=0x27, .. }) => Some(Bus::Pcf8574),
            Some(Step::Instruction { .. } | Step::Register { .. } | Step::Data { .. }) => {
                Some(Bus::None)
            }
            Some(Step::Spi { .. }) => Some(Bus::Spi),
            Some(Step::Strobe { .. }) => {
                let is_wide =
                    |step: &Step| matches!(step, Step::Strobe { lines, .. } if lines & 0xF != 0);
                Some(if stream.steps().any(is_wide) { Bus::Gpio8 } else { Bus::Gpio4 })
            }
            _ => None,
        });
        if let Some(&Step::I2c { address, .. }) = first
            && address != UNSTATED_ADDRESS
            && options.bus.is_none_or(Bus::is_i2c)
        {
            options.address = options.address.or(Some(address & !u8::from(is_ra8816)));
        }
        options.wiring(display)
    }
}

/// Sends the bytes that name no address to the display's.
fn address_bare_bytes(stream: &mut Stream, wiring: &Wiring) -> Result<(), Error> {
    let screens = stream.screens.iter_mut().flat_map(|screen| &mut screen.steps);
    for step in stream.init.iter_mut().chain(screens) {
        if let Step::I2c { address: address @ UNSTATED_ADDRESS, .. } = step {
            if !wiring.bus.is_i2c() {
                return Err(Error::new(
                    "bare bytes say nothing of RS, so they suit only an I2C bus; \
                     start each line with a word such as instruction or data",
                ));
            }
            *address = wiring.address.unwrap_or(UNSTATED_ADDRESS);
        }
    }
    Ok(())
}

/// The glass after each screen, and a line for each kind of violation in each part of the stream.
fn play(stream: &Stream, mut player: Player) -> Result<(Vec<View>, Vec<String>), Error> {
    let screens =
        (1..).zip(&stream.screens).map(|(n, screen)| (format!("screen {n}"), &screen.steps));
    let (mut views, mut lines, mut seen) = (Vec::new(), Vec::new(), 0);
    for (part, steps) in [("init".into(), &stream.init)].into_iter().chain(screens) {
        player.play_all(steps).map_err(|cause| Error::new(format!("{part}: {cause}")))?;
        views.push(player.view(LIKELIER));
        if seen < MOST_VIOLATIONS {
            let violations = player.violations();
            let new = &violations[mem::replace(&mut seen, violations.len())..];
            lines.extend(by_kind(new).map(|line| format!("{part}: {line}")));
        }
    }
    if views.len() > 1 {
        views.remove(0);
    }
    Ok((views, lines))
}

fn by_kind(violations: &[Violation]) -> impl Iterator<Item = String> {
    let mut kinds: Vec<(&Violation, usize)> = Vec::new();
    for violation in violations {
        match kinds
            .iter_mut()
            .find(|kind| mem::discriminant(kind.0) == mem::discriminant(violation))
        {
            Some((_, more)) => *more += 1,
            None => kinds.push((violation, 0)),
        }
    }
    kinds.into_iter().map(|(first, more)| match more {
        0 => first.to_string(),
        _ => format!("{first}, and {more} more of the kind"),
    })
}
