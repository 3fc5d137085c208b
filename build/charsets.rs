//! Code pages of the 5x8 ROMs.

use lcdtext_fontgen::{Charset, Size};

use crate::{Result, files, static_name};

/// The chips whose ROMs keep their places in `charset::ALL`, whatever is added.
const LISTED_FIRST: [&str; 4] = ["hd44780", "pcf2116", "ra8816", "rw1063"];

/// Every ROM table, of any size.
pub fn read_all() -> Result<Vec<Charset>> {
    let paths = files("charsets/roms", "charset")?;
    let mut charsets =
        paths.iter().map(|path| Ok(Charset::read(path)?)).collect::<Result<Vec<_>>>()?;
    charsets
        .sort_by_key(|charset| !LISTED_FIRST.iter().any(|chip| charset.name().starts_with(chip)));
    Ok(charsets)
}

pub fn code_pages(charsets: &[Charset]) -> Result<String> {
    let mut source = String::new();
    let mut all = String::new();
    for charset in charsets.iter().filter(|charset| charset.size() == Size::Dots5x8) {
        let name = static_name(charset.name());
        source += &charset.to_rust(&name)?;
        all += &format!("&{name},");
    }
    Ok(source + &format!("/// Every built-in 5x8 ROM.\npub static ALL: &[&Charset] = &[{all}];\n"))
}
