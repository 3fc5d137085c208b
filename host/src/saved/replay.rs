//! Plays a stream on the display and the bus that it was meant for.

use std::mem;

use super::{Stream, UNSTATED_ADDRESS};
use crate::{
    Display, Error, Options, Player, Preview, Step,
    stream::{
        buses::{Bus, Carries, Ends},
        st7920,
    },
    words::by_kind,
};

/// Past this many violations, a stream is plainly wrong and they are no longer collected.
const MOST_VIOLATIONS: usize = 1000;
/// Longer than any chip takes to start.
pub(super) const POWER_UP_US: u32 = 150_000;
/// The Japanese ROMs list β and a kana's sound mark first for these shapes.
const LIKELIER: &str = "ß°";

impl Display {
    /// Plays a stream that this display [made](Self::encode).
    pub fn preview(&self, stream: &Stream) -> Result<Preview, Error> {
        let preview = stream.play(self, &self.options)?;
        match preview.violations.first() {
            Some(violation) => Err(Error::new(format!(
                "the emulator rejects lcdtext's own stream ({violation}); please report this as a bug"
            ))),
            None => Ok(preview),
        }
    }
}

impl Stream {
    /// The name or the path of the charset that the stream names.
    pub fn charset(&self) -> Option<&str> {
        self.header.charset.as_deref()
    }

    /// The display that the stream names, unless `name` or `charset` overrides it.
    pub fn display(&self, name: Option<&str>, charset: Option<&str>) -> Result<Display, Error> {
        let unnamed = || self.fault("names no display; give one with -d".into());
        let display = Display::new(name.or(self.header.display.as_deref()).ok_or_else(unnamed)?)?;
        match (charset, self.charset()) {
            (Some(charset), _) => display.charset(charset),
            (None, Some(saved)) => display.charset(saved).map_err(|cause| {
                self.fault(format!("its charset needs --charset instead: {cause}"))
            }),
            (None, None) => Ok(display),
        }
    }

    /// Plays the stream in the emulator. What `options` leave open is as the stream says, or else
    /// as its steps suggest. Of a capture, only the writes to the display are played.
    pub fn play(&self, display: &Display, options: &Options) -> Result<Preview, Error> {
        #[cfg(feature = "formats")]
        if self.file.is_some() {
            return self.play_traffic(display, options);
        }
        self.play_whole(display, options)
    }

    pub(super) fn play_whole(
        &self,
        display: &Display,
        options: &Options,
    ) -> Result<Preview, Error> {
        let display = display.clone().with(&self.completed(display, options)?)?;
        let mut player = display.player();
        if !self.is_timed {
            player.chip.hurry();
            player.play(&[Step::Wait(POWER_UP_US)])?;
        }
        if options.started {
            player.play(&display.driver().start())?;
        }
        let screens = (1..).zip(&self.screens);
        let screens =
            screens.map(|(n, screen)| (format!("screen {n}"), &screen.steps, &*screen.text));
        let (mut views, mut violations, mut seen) = (Vec::new(), Vec::new(), 0);
        let mut expected = if self.file.is_some() { LIKELIER } else { "" };
        for (part, steps, text) in [("init".into(), &self.init, "")].into_iter().chain(screens) {
            play(&mut player, steps, &display)
                .map_err(|cause| self.fault(format!("{part}: {cause}")))?;
            // The later steps of a marquee go on with the text of the first.
            expected = if text.is_empty() { expected } else { text };
            views.push(player.view(expected));
            if seen < MOST_VIOLATIONS {
                let all = player.violations();
                let kinds = by_kind(&all[mem::replace(&mut seen, all.len())..]);
                violations.extend(kinds.iter().map(|kind| match kind.len() - 1 {
                    0 => format!("{part}: {}", kind[0]),
                    more => format!("{part}: {}, and {more} more of the kind", kind[0]),
                }));
            }
        }
        if views.len() > 1 {
            views.remove(0);
        }
        let is_never_on = self.init.is_empty() && views.iter().all(|view| !view.is_on);
        let mut preview = Preview::new(&display, views, violations, is_never_on);
        preview.notes.extend(player.chip.notes().into_iter().map(String::from));
        Ok(preview)
    }

    pub(super) fn completed(&self, display: &Display, given: &Options) -> Result<Options, Error> {
        let mut options = self.header.options.clone();
        if given.bus.zip(options.bus).is_some_and(|(given, saved)| given != saved) {
            options = Options { upside_down: options.upside_down, ..Options::default() };
        }
        given.given.iter().try_for_each(|(name, value)| options.set(name, value))?;
        let first = self.steps().find(|step| match step {
            Step::I2c { address, .. } => display.backlight_address() != Some(*address),
            other => !matches!(other, Step::Wait(_) | Step::Backlight(_)),
        });
        if let Some(&Step::I2c { address, .. }) = first
            && address != UNSTATED_ADDRESS
        {
            // The RA8816 takes its data at the odd address after its own.
            let is_paired = display.character_model().is_none();
            options.address = options.address.or(Some(address & !u8::from(is_paired)));
        }
        let lines = self.steps().fold(0, |used, step| match step {
            Step::Strobe { lines, .. } => used | lines,
            _ => used,
        });
        let suits = |bus: &&Bus| match (bus.carries, first) {
            (Carries::I2c(rules), Some(Step::I2c { .. })) => {
                !rules.must_be_named
                    && display.wire(&Options { bus: Some(bus.name), ..options.clone() }).is_ok()
            }
            (Carries::Strobes(wired), Some(Step::Strobe { .. })) => lines & !wired == 0,
            (Carries::Bits { has_rs }, Some(Step::Bits { rs, .. })) => has_rs == rs.is_some(),
            (Carries::Spi, Some(Step::Spi { .. })) => true,
            (Carries::Commands, Some(step)) => {
                matches!(step, Step::Instruction { .. } | Step::Register { .. } | Step::Data { .. })
            }
            _ => false,
        };
        let narrowest = display
            .reaching()
            .filter(suits)
            .min_by_key(|bus| bus.carries == Carries::Strobes(0xFF));
        options.bus = options.bus.or(narrowest.map(|bus| bus.name));
        Ok(options)
    }

    pub(super) fn fault(&self, message: String) -> Error {
        self.file.iter().fold(Error::new(message), Error::in_file)
    }
}

/// Plays steps, with the bytes that name no address sent to the display's.
fn play(player: &mut Player, steps: &[Step], display: &Display) -> Result<(), Error> {
    steps.iter().try_for_each(|step| match (step, display.address()) {
        (Step::I2c { address: UNSTATED_ADDRESS, bytes }, Some(address)) => {
            player.play(&[Step::I2c { address, bytes: bytes.clone() }])
        }
        // The ST7920's frames carry RS themselves.
        (Step::I2c { address: UNSTATED_ADDRESS, bytes }, None)
            if matches!(display.bus.ends, Ends::St7920(_, st7920::Port::Spi)) =>
        {
            player.play(&[Step::Spi { rs: true, bytes: bytes.clone() }])
        }
        (Step::I2c { address: UNSTATED_ADDRESS, .. }, None) => Err(Error::new(
            "bare bytes say nothing of RS, so they suit only an I2C bus; \
             start each line with a word such as instruction or data",
        )),
        _ => player.play(std::slice::from_ref(step)),
    })
}
