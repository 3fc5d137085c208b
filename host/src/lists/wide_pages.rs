//! Pages of full-width characters.

use std::collections::BTreeMap;

use lcdtext_fontgen::WidePage;

use crate::{escape::escape, words};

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
    let [name, title] = [page.name(), page.title()].map(escape);
    format!(
        "{name}: {title}\nThe ROM is assumed to hold these codes. Its dots are unknown.\n\n{}",
        words::table(&rows)
    )
}
