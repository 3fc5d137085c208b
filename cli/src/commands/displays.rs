use lcdtext_host::{
    Display, Error,
    models::{CHIPS, MODULES},
    stream::{Bus, Wiring},
};

use crate::{Failure, output, terminal};

/// List the displays that --display takes, with their charsets and buses
#[derive(clap::Args)]
#[command(after_help = "Example:\n  lcdtext displays")]
pub struct Args {}

const NOTES: &str = "\
The first bus is the default. hd44780:16x1 is the common kind, an 8x2 with its rows side by side.
For other row addresses, add them in hex: hd44780:16x1@00 or hd44780:16x4@00,40,14,54.
For other dot rows on the ra8816, add them: ra8816:18x3@54, or ra8816:18x4@32 for 8x8 text.
`lcdtext probe` helps to tell which glass and which ROM you own.
";

pub fn run(_: Args) -> Result<(), Failure> {
    let mut rows =
        vec![["DISPLAY", "SIZE", "SLOTS", "CHARSET", "ADDRESS", "BUSES"].map(Into::into)];
    let mut sizes = Vec::new();
    for (name, _) in MODULES {
        rows.push(row(name)?);
    }
    for chip in CHIPS {
        rows.push(row(&format!("{}:{}", chip.name, chip.example))?);
        sizes.push([format!("  {}:COLUMNSxROWS", chip.name), chip.sizes.into()]);
    }
    let (rows, sizes) = (terminal::table(&rows), terminal::table(&sizes));
    Ok(output::write(None, format!("{rows}\nAny glass that a chip can drive:\n{sizes}\n{NOTES}"))?)
}

fn row(name: &str) -> Result<[String; 6], Error> {
    let display = Display::new(name)?;
    let buses: Vec<_> = Bus::reaching(&display).iter().map(Bus::to_string).collect();
    Ok([
        name.into(),
        format!("{}x{}", display.columns(), display.rows()),
        display.slots().to_string(),
        display.charset_name().into(),
        Wiring::usual(&display).address.map_or("-".into(), |address| format!("{address:#04X}")),
        buses.join(" "),
    ])
}
