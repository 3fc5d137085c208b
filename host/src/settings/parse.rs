//! Values as people write them.

use std::{fmt::Display, ops::RangeInclusive, str::FromStr};

use lcdtext::Colour;

use crate::{Error, names};

const COLOURS: [(&str, Colour); 8] = [
    ("white", Colour::WHITE),
    ("red", Colour::RED),
    ("green", Colour::GREEN),
    ("blue", Colour::BLUE),
    ("yellow", Colour::YELLOW),
    ("cyan", Colour::CYAN),
    ("magenta", Colour::MAGENTA),
    ("black", Colour::BLACK),
];

pub(super) fn within<T: FromStr + PartialOrd + Display>(
    range: RangeInclusive<T>,
) -> impl Fn(&str) -> Result<T, Error> {
    move |text| {
        let (least, most) = (range.start(), range.end());
        let number = text.trim().parse().ok().filter(|number| range.contains(number));
        number.ok_or_else(|| Error::new(format!("write a whole number from {least} to {most}")))
    }
}

pub(super) fn bytes(text: &str) -> Result<usize, Error> {
    text.trim().parse().map_err(|_| Error::new("write a number of bytes, such as 32"))
}

/// Hexadecimal after `0x`, otherwise decimal.
pub(super) fn address(text: &str) -> Result<u8, Error> {
    let text = text.trim().to_lowercase();
    let hex = |digits| u8::from_str_radix(digits, 16).ok();
    let address = text.strip_prefix("0x").map_or_else(|| text.parse().ok(), hex);
    address.ok_or_else(|| Error::new("write the 7-bit address as 0x27, or in decimal as 39"))
}

/// Hertz, with `k`, `M` and `Hz` understood.
pub(super) fn clock(text: &str) -> Result<u32, Error> {
    let text = text.to_lowercase().replace([' ', '_'], "");
    let text = text.strip_suffix("hz").unwrap_or(&text);
    let (number, unit) = match (text.strip_suffix('k'), text.strip_suffix('m')) {
        (Some(number), _) => (number, 1e3),
        (_, Some(number)) => (number, 1e6),
        _ => (text, 1.0),
    };
    let hertz = number.parse().ok().map(|number: f64| number * unit).filter(|&hertz| hertz >= 1.0);
    let hertz = hertz.ok_or_else(|| Error::new("write a frequency such as 100000 or 400k"))?;
    Ok(hertz.round() as u32)
}

/// A name, six hexadecimal digits with or without `#`, or a grey in per cent.
pub(super) fn colour(text: &str) -> Result<Colour, Error> {
    let digits = text.trim().trim_start_matches('#');
    if let Some(percent) = digits.strip_suffix('%') {
        let percent = within(0..=100_u32)(percent)?;
        return Ok(Colour::grey(((percent * 255 + 50) / 100) as u8));
    }
    let is_hex = digits.len() == 6 && digits.bytes().all(|digit| digit.is_ascii_hexdigit());
    match u32::from_str_radix(digits, 16).map(u32::to_be_bytes) {
        Ok([_, red, green, blue]) if is_hex => Ok(Colour { red, green, blue }),
        _ => names::find("colour", text, COLOURS).map_err(|_| {
            let names = COLOURS.map(|(name, _)| name).join(", ");
            Error::new(format!("write a colour as #FF8000, as 40%, or as one of {names}"))
        }),
    }
}

pub(super) fn position(text: &str) -> Result<(usize, usize), Error> {
    pair(text, &[',']).ok_or_else(|| Error::new("write ROW,COLUMN, as in 1,15"))
}

pub(super) fn size(text: &str) -> Result<(usize, usize), Error> {
    let size = pair(text, &['x', 'X']).filter(|&(columns, rows)| columns > 0 && rows > 0);
    size.ok_or_else(|| Error::new("write columns and rows, such as 20x1"))
}

fn pair(text: &str, between: &[char]) -> Option<(usize, usize)> {
    let (first, second) = text.split_once(between)?;
    first.trim().parse().ok().zip(second.trim().parse().ok())
}

pub(super) fn icons(text: &str) -> Result<[u8; 16], Error> {
    let refusal = || Error::new("give up to 16 bytes from 00 to 1F, with commas between");
    let mut icons = [0; 16];
    for (address, hex) in text.split(',').enumerate() {
        let bits = u8::from_str_radix(hex.trim().trim_start_matches("0x"), 16).ok();
        *icons.get_mut(address).ok_or_else(refusal)? =
            bits.filter(|&it| it <= 0x1F).ok_or_else(refusal)?;
    }
    Ok(icons)
}
