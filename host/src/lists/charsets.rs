use lcdtext::{
    emulator::{Evidence, Rom, RomCell},
    font,
};
use lcdtext_fontgen::{Bitmap, Chart, Size, WidePage};

use super::wide_pages;
use crate::{
    Error,
    display::{
        rom::{RomFile, from_table},
        wide::{PAGES, built_in_ranges},
    },
    escape::escape,
    names, words,
};

const EVIDENCE: [Evidence; 6] = [
    Evidence::Figure,
    Evidence::Stated,
    Evidence::Observed,
    Evidence::Driver,
    Evidence::Sibling,
    Evidence::Inferred,
];

const LEGEND: &str = "\
The columns count codes by their evidence: a FIGURE or a STATED fact in the datasheet, OBSERVED on a
display, a published DRIVER, a SIBLING chip's figure, or INFERRED. Other codes are never sent for text.
DOTS counts those whose dots are known; previews draw the rest in lcdtext's own font, or in Unifont.
";

enum Found {
    Codes(Rom),
    Ranges(WidePage),
}

fn find(name_or_file: &str) -> Result<Found, Error> {
    let is_named = |name| names::same(name, name_or_file);
    let rom = Rom::built_in().iter().find(|rom| is_named(rom.name()));
    Ok(match (rom, PAGES.iter().find(|page| is_named(page.name()))) {
        (Some(rom), _) => Found::Codes(rom.clone()),
        (_, Some(page)) => Found::Ranges(built_in_ranges(page)),
        _ => match RomFile::find(name_or_file)? {
            RomFile::Codes(table) => Found::Codes(from_table(&table)),
            RomFile::Ranges(page) => Found::Ranges(page),
        },
    })
}

fn known(rom: &Rom) -> impl Iterator<Item = &RomCell> {
    rom.cells().iter().filter(|cell| cell.evidence() != Evidence::Unknown)
}

/// Every built-in ROM, with the evidence for its codes.
pub fn charsets() -> String {
    let line = |name: &str, [a, b, c, d, e, f]: [String; 6], dots: String, title: &str| {
        [name.into(), a, b, c, d, e, f, dots, title.into()]
    };
    let headings = EVIDENCE.map(|evidence| evidence.to_string().to_uppercase());
    let mut rows = vec![line("CHARSET", headings, "DOTS".into(), "TITLE")];
    for rom in Rom::built_in() {
        let counts = EVIDENCE.map(|kind| known(rom).filter(|cell| cell.evidence() == kind).count());
        let dots = known(rom).filter(|cell| cell.dots().is_some()).count();
        rows.push(line(
            rom.name(),
            counts.map(|count| count.to_string()),
            dots.to_string(),
            rom.title(),
        ));
    }
    for page in PAGES.map(built_in_ranges) {
        let codes = wide_pages::by_code(&page).len();
        let counts =
            EVIDENCE.map(|kind| if kind == Evidence::Inferred { codes } else { 0 }.to_string());
        rows.push(line(page.name(), counts, 0.to_string(), page.title()));
    }
    format!("{}\n{LEGEND}", words::table(&rows))
}

/// The codes of a ROM, which is named as for [`Display::charset`](crate::Display::charset).
pub fn charset(name_or_file: &str) -> Result<String, Error> {
    Ok(match find(name_or_file)? {
        Found::Codes(rom) => table(&rom),
        Found::Ranges(page) => wide_pages::table(&page),
    })
}

fn table(rom: &Rom) -> String {
    let mut rows = vec![["CODE", "EVIDENCE", "DOTS", "CHARACTERS"].map(Into::into)];
    for cell in known(rom) {
        let spell = |character: char| format!("{character} U+{:04X}", u32::from(character));
        let turned = cell.turned().map(|character| format!("{} upside down", spell(character)));
        let characters = Vec::from_iter(cell.characters().iter().copied().map(spell).chain(turned));
        let dots = if cell.dots().is_some() { "known" } else { "unknown" };
        rows.push([
            format!("{:02X}", cell.code()),
            cell.evidence().to_string(),
            dots.into(),
            characters.join(", "),
        ]);
    }
    let [name, title, source] = [rom.name(), rom.title(), rom.source()].map(escape);
    format!("{name}: {title}\nSource: {source}\n\n{}", words::table(&rows))
}

/// A ROM's dots as a PNG, and whether it has grey guesses where they are unknown.
pub fn chart(name_or_file: &str) -> Result<(Vec<u8>, bool), Error> {
    let Found::Codes(rom) = &find(name_or_file)? else {
        return Err(Error::new(
            "the dots of this page are unknown, so it has no chart; leave out -o to list it",
        ));
    };
    let size = match rom.size() {
        (5, _) => Size::Dots5x8,
        (_, 8) => Size::Dots8x8,
        _ => Size::Dots8x16,
    };
    let bitmap = |size, rows: &[u8]| {
        Bitmap::from_rows(size, &Vec::from_iter(rows.iter().map(|&row| row.into())))
    };
    let (mut chart, mut has_guesses) = (Chart::new(16), false);
    // An empty first row, of slots, would make each label seem to belong to the shape below it.
    let first_row = known(rom).next().map_or(0, |cell| cell.code() & 0xF0);
    for code in first_row..=u8::MAX {
        let cell = known(rom).find(|cell| cell.code() == code);
        let mut characters = cell.into_iter().flat_map(RomCell::characters);
        let guess = characters.find_map(|&c| font::ALL.iter().find_map(|font| font.glyph(c)));
        match (cell.and_then(RomCell::dots), guess) {
            (None, Some(glyph)) => {
                chart.push_guess(code.into(), bitmap(Size::Dots5x8, &glyph.rows()));
                has_guesses = true;
            }
            (dots, _) => chart.push(code.into(), dots.map(|rows| bitmap(size, rows))),
        }
    }
    Ok((chart.to_png()?, has_guesses))
}
