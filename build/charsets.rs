//! Code pages of the 5x8 ROMs.

use lcdtext_fontgen::{Charset, Size};

use crate::{Result, files, static_name};

/// The chips whose ROMs make up `charset::ALL`. Programs put each of those on one of these chips,
/// so it cannot grow.
const LISTED_FIRST: [&str; 4] = ["hd44780", "pcf2116", "ra8816", "rw1063"];

/// Every ROM table, of any size.
pub fn read_all() -> Result<Vec<Charset>> {
    let paths = files("charsets/roms", "charset")?;
    let mut charsets =
        paths.iter().map(|path| Ok(Charset::read(path)?)).collect::<Result<Vec<_>>>()?;
    charsets.sort_by_key(|charset| !is_listed_first(charset));
    Ok(charsets)
}

pub fn code_pages(charsets: &[Charset]) -> Result<String> {
    let mut source = String::new();
    let (mut first, mut every) = (String::new(), String::new());
    for charset in charsets.iter().filter(|charset| charset.size() == Size::Dots5x8) {
        let name = static_name(charset.name());
        source += &charset.to_rust(&name)?;
        every += &format!("&{name},");
        if is_listed_first(charset) {
            first += &format!("&{name},");
        }
    }
    Ok(source
        + &format!(
            "/// Every built-in 5x8 ROM. The list grows, and a ROM suits only its own [`Family`].\n\
             pub static BUILT_IN: &[&Charset] = &[{every}];\n\
             /// The eight ROMs of the HD44780, RW1063 and PCF2116, with which [`BUILT_IN`] begins.\n\
             pub static ALL: &[&Charset] = &[{first}];\n"
        ))
}

fn is_listed_first(charset: &Charset) -> bool {
    LISTED_FIRST.iter().any(|chip| charset.name().starts_with(chip))
}
