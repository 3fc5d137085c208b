//! The displays and the ROMs, as tables for people.

mod charsets;
mod wide_pages;

pub use charsets::{charset, charsets, chart};

use crate::{Display, display::chips::CHIPS, words::table};

const NOTES: &str = "\
The first bus is the default. hd44780:16x1 is the common kind, an 8x2 with its rows side by side.
For other row addresses, add them in hex: hd44780:16x1@00 or hd44780:16x4@00,40,14,54.
For other dot rows on the ra8816, add them: ra8816:18x3@54, or ra8816:18x4@32 for 8x8 text.
The st7032 and st7036 need --vdd, unless the module is rated for only one supply.
`lcdtext probe` helps to tell which glass and which ROM you own.
";

/// Every display that has a name, and the sizes that each chip drives.
pub fn displays() -> String {
    let mut rows =
        vec![["DISPLAY", "SIZE", "SLOTS", "CHARSET", "ADDRESS", "BUSES"].map(Into::into)];
    rows.extend(Display::names().iter().flat_map(|name| Display::new(name)).map(|display| {
        [
            display.name().into(),
            format!("{}x{}", display.columns(), display.rows()),
            display.slots().to_string(),
            display.charset_name().into(),
            display.address().map_or("-".into(), |address| format!("{address:#04X}")),
            display.buses().join(" "),
        ]
    }));
    let sizes =
        CHIPS.iter().map(|chip| [format!("  {}:COLUMNSxROWS", chip.name()), chip.sizes.into()]);
    let (rows, sizes) = (table(&rows), table(&Vec::from_iter(sizes)));
    let aliases = CHIPS.iter().filter(|chip| chip.names.len() > 1);
    let aliases = aliases.map(|chip| [format!("  {}", chip.name()), chip.names[1..].join(" ")]);
    let aliases = table(&Vec::from_iter(aliases));
    format!(
        "{rows}\nAny glass that a chip can drive:\n{sizes}\nOther names of the chips:\n{aliases}\n{NOTES}"
    )
}
