use clap::{Args, builder::BoolishValueParser, value_parser};
use lcdtext_cli::{
    Display, Error, Panel,
    stream::{Step, Wiring},
};

use super::bus::{BusOptions, refuse_unless};

/// How the driver talks to the chip, and which of its switches it sets.
#[derive(Args)]
pub struct DriverOptions {
    #[command(flatten)]
    bus: BusOptions,

    /// Cap the bytes of one I2C write: 32 suits Arduino's Wire [default: 128]
    #[arg(long, value_name = "BYTES")]
    max_transfer: Option<usize>,

    /// Lengthen every wait for a slow panel: 200 doubles them
    #[arg(long, value_name = "PERCENT", value_parser = value_parser!(u16).range(100..=10_000))]
    wait_percent: Option<u16>,

    /// Switch the backlight off, where the bus has a pin for it
    #[arg(long, help_heading = "Display")]
    no_backlight: bool,

    /// Write the text, but switch the display off
    #[arg(long, help_heading = "Display")]
    display_off: bool,

    /// Whether a PCF2116 or PCF2114 makes its own LCD voltage [default: as the module needs]
    #[arg(long, value_name = "on|off", help_heading = "Display", hide_possible_values = true)]
    #[arg(value_parser = BoolishValueParser::new())]
    voltage_generator: Option<bool>,

    #[command(flatten)]
    drive: super::DriveOptions,
}

/// A driver that has started its chip.
pub struct Started {
    pub display: Display,
    pub wiring: Wiring,
    pub panel: Panel,
    /// The steps that did so. They leave the display on and blank.
    pub init: Vec<Step>,
}

impl DriverOptions {
    /// Refuses parts that cannot work together.
    pub fn start(&self, display: Display) -> Result<Started, Error> {
        let mut display = self.drive.apply(display)?;
        let wiring = Wiring { max_transfer: self.max_transfer, ..self.bus.wiring(&display)? };
        let bus = wiring.bus;
        refuse_unless(bus.is_i2c(), self.max_transfer.is_some(), "--max-transfer", bus)?;
        display.settings().wait_percent = self.wait_percent;
        display.settings().voltage_generator = self.voltage_generator;
        let mut panel = Panel::wired(&display, &wiring)?;
        panel.set_backlight(!self.no_backlight);
        let init = panel.start();
        panel.set_display(!self.display_off);
        Ok(Started { display, wiring, panel, init })
    }
}
