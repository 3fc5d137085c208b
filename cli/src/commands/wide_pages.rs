//! The RA8816's pages of full-width characters, for `charsets`.

use std::collections::BTreeMap;

use lcdtext_fontgen::WidePage;
use lcdtext_host::{
    Error,
    models::{PAGES, built_in_ranges, read_ranges},
    names, rom,
};

use crate::terminal;

pub fn built_in() -> impl Iterator<Item = WidePage> {
    PAGES.into_iter().map(built_in_ranges)
}

/// The built-in page of this name, or the page in this file if it holds one.
pub fn find(name_or_file: &str) -> Result<Option<WidePage>, Error> {
    match PAGES.into_iter().find(|page| names::same(page.name(), name_or_file)) {
        None if rom::is_file(name_or_file) => read_ranges(name_or_file),
        page => Ok(page.map(built_in_ranges)),
    }
}

/// The characters that each code serves.
pub fn by_code(page: &WidePage) -> BTreeMap<u16, Vec<char>> {
    let mut codes = BTreeMap::<_, Vec<_>>::new();
    page.codes()
        .iter()
        .for_each(|(&character, &code)| codes.entry(code).or_default().push(character));
    codes
}

pub fn table(page: &WidePage) -> String {
    let mut rows = vec![["CODE", "CHARACTERS"].map(Into::into)];
    for (code, characters) in by_code(page) {
        let spelt = characters.iter().map(|&one| format!("{one} U+{:04X}", u32::from(one)));
        rows.push([format!("{code:04X}"), Vec::from_iter(spelt).join(", ")]);
    }
    let [name, title] = [page.name(), page.title()].map(terminal::escape);
    format!(
        "{name}: {title}\nThe ROM is assumed to hold these codes. Its dots are unknown.\n\n{}",
        terminal::table(&rows)
    )
}
