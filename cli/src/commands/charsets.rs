use std::path::{Path, PathBuf};

use lcdtext::{
    emulator::{Evidence, Rom, RomCell},
    font,
};
use lcdtext_fontgen::{Bitmap, Charset, Chart, Size};
use lcdtext_host::{Error, models::PAGES, names, rom};

use super::wide_pages;
use crate::{Failure, destination, output, terminal};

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

/// List the character ROMs with their evidence, or show one as a table or a chart
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  lcdtext charsets\n  lcdtext charsets pcf2116-c -o chart.png")]
pub struct Args {
    /// A ROM's name, or a charset file
    #[arg(value_name = "NAME|FILE")]
    name: Option<String>,

    /// The same, as an option
    #[arg(long, value_name = "NAME|FILE", conflicts_with = "name")]
    charset: Option<String>,

    /// The file to write. A name that ends in .png gets a chart of the ROM's dots
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

pub fn run(args: Args) -> Result<(), Failure> {
    let path = args.output.as_deref();
    let name = args.name.or(args.charset);
    destination::spare(path, name.as_ref().map(Path::new))?;
    let is_chart = destination::format(path, &[("txt", false), ("png", true)])?;
    let bytes = match (name, is_chart.unwrap_or(false)) {
        (None, true) => return Err(Failure::input("a chart shows one ROM; name it before -o")),
        (None, false) => list().into_bytes(),
        (Some(name), is_chart) => match (wide_pages::find(&name)?, is_chart) {
            (Some(_), true) => {
                return Err(Failure::input(
                    "the dots of this page are unknown, so it has no chart; leave out -o to list it",
                ));
            }
            (Some(page), false) => wide_pages::table(&page).into_bytes(),
            (None, true) => chart(&find(&name)?)?,
            (None, false) => table(&find(&name)?).into_bytes(),
        },
    };
    Ok(output::write(path, bytes)?)
}

fn find(name_or_file: &str) -> Result<Rom, Error> {
    let built_in = Rom::built_in();
    match built_in.iter().find(|rom| names::same(rom.name(), name_or_file)) {
        Some(rom) => Ok(rom.clone()),
        None if rom::is_file(name_or_file) => Ok(rom::from_table(&Charset::read(name_or_file)?)),
        None => {
            let pages = PAGES.iter().map(|page| page.name());
            let known = Vec::from_iter(built_in.iter().map(Rom::name).chain(pages));
            Err(names::unknown(
                "charset",
                name_or_file,
                &known,
                "`lcdtext charsets` lists the names",
            ))
        }
    }
}

fn known(rom: &Rom) -> impl Iterator<Item = &RomCell> {
    rom.cells().iter().filter(|cell| cell.evidence() != Evidence::Unknown)
}

fn list() -> String {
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
    for page in wide_pages::built_in() {
        let codes = wide_pages::by_code(&page).len();
        let counts =
            EVIDENCE.map(|kind| if kind == Evidence::Inferred { codes } else { 0 }.to_string());
        rows.push(line(page.name(), counts, 0.to_string(), page.title()));
    }
    format!("{}\n{LEGEND}", terminal::table(&rows))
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
    let [name, title, source] = [rom.name(), rom.title(), rom.source()].map(terminal::escape);
    format!("{name}: {title}\nSource: {source}\n\n{}", terminal::table(&rows))
}

fn chart(rom: &Rom) -> Result<Vec<u8>, Error> {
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
    if has_guesses {
        terminal::say(
            "note: grey characters are lcdtext's own font, where the ROM's dots are unknown",
        );
    }
    chart.to_png()
}
