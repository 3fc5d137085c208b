use clap::{Args, ValueEnum, value_parser};
use lcdtext::Chip;
use lcdtext_host::{
    Display, Error, Panel,
    models::Model,
    stream::{Step, Wiring, refuse_unless},
};

use super::bus::BusOptions;

/// How the driver talks to the chip, and which of its switches it sets.
#[derive(Args)]
pub struct DriverOptions {
    #[command(flatten)]
    setup: SetupOptions,

    /// Switch the backlight off, where the bus has a pin for it
    #[arg(long, help_heading = "Display")]
    no_backlight: bool,

    /// Write the text, but switch the display off
    #[arg(long, help_heading = "Display")]
    display_off: bool,
}

/// What it takes for a chip to show anything at all.
#[derive(Args)]
pub struct SetupOptions {
    #[command(flatten)]
    bus: BusOptions,

    /// Cap the bytes of one I2C write: 32 suits Arduino's Wire [default: 128]
    #[arg(long, value_name = "BYTES")]
    max_transfer: Option<usize>,

    /// Lengthen every wait for a slow panel: 200 doubles them
    #[arg(long, value_name = "PERCENT", value_parser = value_parser!(u16).range(100..=10_000))]
    wait_percent: Option<u16>,

    /// Whether a PCF2116 or PCF2114 makes its own LCD voltage [default: as the module needs]
    #[arg(long, value_name = "on|off", help_heading = "Display", hide_possible_values = true)]
    voltage_generator: Option<Switch>,

    #[command(flatten)]
    drive: super::ra8816::DriveOptions,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Switch {
    On,
    Off,
}

/// A driver that has started its chip.
pub struct Started {
    pub display: Display,
    pub wiring: Wiring,
    pub panel: Panel,
    /// The steps that did so. They leave the display on and blank.
    pub init: Vec<Step>,
}

impl SetupOptions {
    /// The display with these settings, and its wiring. An option that cannot apply is refused.
    pub fn apply(&self, display: Display) -> Result<(Display, Wiring), Error> {
        let mut display = self.drive.apply(display)?;
        let wiring =
            Wiring { max_transfer: self.max_transfer, ..self.bus.choice().wiring(&display)? };
        let bus = wiring.bus;
        refuse_unless(bus.is_i2c(), self.max_transfer.is_some(), "--max-transfer", bus)?;
        display.settings().wait_percent = self.wait_percent;
        let has_generator = matches!(display.model(), Model::Character(model)
            if matches!(model.chip, Chip::Pcf2116 | Chip::Pcf2114));
        if self.voltage_generator.is_some() && !has_generator {
            return Err(Error::new(format!(
                "--voltage-generator applies only to the pcf2116 and pcf2114, and not to {}; leave it out",
                display.name()
            )));
        }
        display.settings().voltage_generator = self.voltage_generator.map(|set| set == Switch::On);
        Ok((display, wiring))
    }
}

impl DriverOptions {
    /// Refuses parts that cannot work together.
    pub fn start(&self, display: Display) -> Result<Started, Error> {
        let (display, wiring) = self.setup.apply(display)?;
        let mut panel = Panel::wired(&display, &wiring)?;
        panel.set_backlight(!self.no_backlight);
        let init = panel.start();
        panel.set_display(!self.display_off);
        Ok(Started { display, wiring, panel, init })
    }
}
