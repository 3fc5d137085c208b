//! Values as people write them.

use std::{fmt::Display, ops::RangeInclusive, str::FromStr};

use crate::Error;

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
