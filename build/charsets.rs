//! Code pages of the 5x8 ROMs.

use lcdtext_fontgen::{Charset, Size};

use crate::{Result, files, static_name};

/// Every ROM table, of any size.
pub fn read_all() -> Result<Vec<Charset>> {
    files("charsets/roms", "charset")?.iter().map(|path| Ok(Charset::read(path)?)).collect()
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
