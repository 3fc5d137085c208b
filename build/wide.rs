//! The tables of the chips with 16-dot characters.

use lcdtext_fontgen::{Charset, Family, WidePage};

use crate::{Result, files, static_name};

/// The runtime's pages and half-width tables. The RA8816's are named without the chip.
pub fn code_pages(charsets: &[Charset]) -> Result<String> {
    let short_name = |name: &str| static_name(name.trim_start_matches("ra8816-"));
    let mut source = String::new();
    for path in files("charsets/pages", "ranges")? {
        let page = WidePage::read(path)?;
        source += &page.to_rust(&short_name(page.name()))?;
    }
    for charset in charsets {
        let name = match charset.family() {
            Some(Family::Ra8816) => format!("ASCII_{}", short_name(charset.name())),
            Some(Family::St7920) => static_name(charset.name()),
            _ => continue,
        };
        source += &charset.to_rust(&name)?;
    }
    Ok(source)
}
