//! The RA8816's tables.

use lcdtext_fontgen::{Charset, Family, WidePage};

use crate::{Result, files, static_name};

/// The runtime's pages and ASCII tables, named without the chip.
pub fn code_pages(charsets: &[Charset]) -> Result<String> {
    let short_name = |name: &str| static_name(name.trim_start_matches("ra8816-"));
    let mut source = String::new();
    for path in files("charsets/pages", "ranges")? {
        let page = WidePage::read(path)?;
        source += &page.to_rust(&short_name(page.name()))?;
    }
    for charset in ascii_tables(charsets) {
        source += &charset.to_rust(&format!("ASCII_{}", short_name(charset.name())))?;
    }
    Ok(source)
}

fn ascii_tables(charsets: &[Charset]) -> impl Iterator<Item = &Charset> {
    charsets.iter().filter(|charset| charset.family() == Some(Family::Ra8816))
}
