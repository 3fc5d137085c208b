//! How many of the world's languages a 16x2 shows, judged on the names of countries.
//!
//! `cargo bench --bench scripts -- [FOLDER]` reads `LOCALE/LC_MESSAGES/iso_3166-1.mo` of the
//! `iso-codes` package, under `/usr/share/locale` unless a folder is given. Each name of up to 16
//! characters is a screen on ROM A00.

use std::{error::Error, fs, path::Path};

use lcdtext::{
    Cause, Direction, Inexact, Lcd, Module, Romanizer,
    bus::{Pcf8574, PinMap},
    emulator::Emulator,
    font, module,
};
use unicode_normalization::char::is_combining_mark;

const PANEL: Module<32> = module::LCD1602.fonts(font::ALL).direction(Direction::Auto);
const MAX_CHARACTERS: usize = 16;
/// A locale with fewer names has hardly been translated.
const MIN_NAMES: usize = 50;
const COVERED_PERCENT: f64 = 98.0;

/// Counts of names.
#[derive(Default)]
struct Score {
    /// The ROM or a font has every letter.
    with_glyphs: usize,
    /// And every letter got its shape.
    fitting: usize,
    /// With a `Romanizer`, some word was spelt, or the glass has a question mark.
    spelt: usize,
    marked: usize,
}

fn main() -> Result<(), Box<dyn Error>> {
    let folder = std::env::args().skip(1).find(|word| word != "--bench");
    let folder = Path::new(folder.as_deref().unwrap_or("/usr/share/locale"));
    let mut locales =
        Vec::from_iter(fs::read_dir(folder)?.flatten().map(|entry| entry.file_name()));
    locales.sort();
    let (mut counted, mut covered, mut marked) = (0, 0, 0);
    println!("locale       names  glyphs     fit  romanized  with a ?");
    for locale in locales {
        let path = folder.join(&locale).join("LC_MESSAGES/iso_3166-1.mo");
        let Ok(bytes) = fs::read(&path) else { continue };
        let mut names = translations(&bytes).ok_or(format!("{} is damaged", path.display()))?;
        names.retain(|name| name.chars().count() <= MAX_CHARACTERS);
        if names.len() < MIN_NAMES {
            continue;
        }
        let score = score(&names)?;
        let percent = |count: usize| 100.0 * count as f64 / names.len() as f64;
        println!(
            "{:12} {:5} {:6.1}% {:6.1}% {:9.1}% {:9}",
            locale.to_string_lossy(),
            names.len(),
            percent(score.with_glyphs),
            percent(score.fitting),
            percent(score.spelt),
            score.marked,
        );
        counted += 1;
        covered += usize::from(percent(score.with_glyphs) >= COVERED_PERCENT);
        marked += score.marked;
    }
    println!(
        "{covered} of {counted} locales have every letter in {COVERED_PERCENT}% of their names"
    );
    println!("{marked} romanized names show a ?");
    Ok(())
}

fn score(names: &[&str]) -> Result<Score, Box<dyn Error>> {
    let emulator = Emulator::new(&PANEL);
    let bus = Pcf8574::new(emulator.pcf8574(0x27, PinMap::YWROBOT), 0x27);
    let mut lcd = Lcd::new(PANEL, bus, emulator.delay());
    let mut score = Score::default();
    for name in names {
        lcd.screen().print(name);
        let cells = Vec::from_iter(lcd.plan()?.inexact().filter(is_letter));
        score.with_glyphs += usize::from(!cells.iter().any(lacks_glyph));
        score.fitting += usize::from(cells.iter().all(|cell| cell.shown == cell.text));

        let mut buffer = [0; 2048];
        let mut text = Romanizer::new(name, &mut buffer);
        while text.revise(&lcd.plan()?) {
            lcd.screen().print(text.text());
        }
        score.spelt += usize::from(lcd.flush()?.inexact().any(|c| c.cause == Cause::Romanized));
        let glass = emulator.snapshot();
        let marks = (0..32).filter(|cell| glass.shows(cell % 16, cell / 16, '?')).count();
        score.marked += usize::from(marks > name.matches('?').count());
    }
    Ok(score)
}

fn is_letter(cell: &Inexact) -> bool {
    cell.text.is_alphabetic() || is_combining_mark(cell.text)
}

/// A letter that has lost a vowel mark is reported for that, whether it has a glyph or not.
fn lacks_glyph(cell: &Inexact) -> bool {
    let is_drawn = font::ALL.iter().any(|font| font.glyph(cell.text).is_some());
    cell.cause != Cause::Slots && cell.shown != cell.text && !is_drawn
}

/// The texts of a little-endian gettext file, without its header.
fn translations(bytes: &[u8]) -> Option<Vec<&str>> {
    let word = |at: usize| Some(u32::from_le_bytes(*bytes.get(at..)?.first_chunk()?) as usize);
    let (count, table) = (word(8)?, word(16)?);
    let text = |index: usize| {
        let (length, start) = (word(table + 8 * index)?, word(table + 8 * index + 4)?);
        str::from_utf8(bytes.get(start..start + length)?).ok()
    };
    (word(0)? == 0x9504_12DE).then(|| (1..count).map(text).collect())?
}
