//! How much of a folder of text each ROM shows, judged from the emulator's glass.
//!
//! `cargo bench --bench coverage -- FOLDER [ROM...]` reads each `LANGUAGE.txt` in the folder, one
//! message a line. A screen is four lines on a 20x4, unwrapped; a last partial screen is dropped.
//! The PCF2116's ROMs get two lines on a 24x2.

use std::{collections::HashSet, error::Error, fs};

use lcdtext::{
    Chip, Error as LcdError, Lcd, Module, Vdd, Wrap,
    bus::{Bus, I2c, Pcf8574, PinMap},
    charset::{self, Charset},
    emulator::{BusError, Delay, Emulator, Snapshot},
    font, glass, module,
};
use unicode_normalization::UnicodeNormalization;

/// Shapes that a reader takes for the letter before them.
const NEAR_SHAPES: [(char, char); 5] = [('З', '3'), ('У', 'Y'), ('Ь', 'b'), ('Ъ', 'b'), ('Ґ', 'Г')];
/// Shapes that are not the letter's, but that no reader takes for another.
const LIKENESSES: [(char, &str); 6] =
    [('Б', "6"), ('Ч', "4"), ('Э', "ヨ"), ('Г', "「"), ('Ы', "bI"), ('Ю', "IO")];
/// Letters whose accent is a stroke, which Unicode does not decompose.
const STROKES: [(char, char); 4] = [('Đ', 'D'), ('Ħ', 'H'), ('Ł', 'L'), ('Ø', 'O')];

/// Counts of screens.
#[derive(Default)]
struct Score {
    screens: usize,
    exact: usize,
    ceiling: usize,
    readable: usize,
    unmistakable: usize,
    /// Characters, not screens, that became a blank or a `?`.
    lost: usize,
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = std::env::args().skip(1).filter(|word| word != "--bench").collect();
    let Some((folder, names)) = arguments.split_first() else {
        println!("usage: cargo bench --bench coverage -- FOLDER [ROM...]");
        return Ok(());
    };
    let mut paths = fs::read_dir(folder)?
        .map(|entry| Ok(entry?.path()))
        .collect::<std::io::Result<Vec<_>>>()?;
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "txt"));
    paths.sort();
    println!(
        "{:16} {:10} screens   exact ceiling readable unmistakable  letters lost",
        "ROM", "language"
    );
    for rom in charset::BUILT_IN
        .iter()
        .filter(|rom| names.is_empty() || names.iter().any(|name| name == rom.name()))
    {
        let Some(module) = module(rom) else { continue };
        for path in &paths {
            let score = score(module, rom, &fs::read_to_string(path)?)?;
            let percent = |count: usize| 100.0 * count as f64 / score.screens.max(1) as f64;
            println!(
                "{:16} {:10} {:7} {:6.1}% {:6.1}% {:7.1}% {:11.1}% {:13}",
                rom.name(),
                path.file_stem().unwrap_or_default().to_string_lossy(),
                score.screens,
                percent(score.exact),
                percent(score.ceiling),
                percent(score.readable),
                percent(score.unmistakable),
                score.lost,
            );
        }
    }
    Ok(())
}

/// A display that can have the ROM, unless its chip drives no glass as wide as the text.
fn module(rom: &'static Charset) -> Option<Module<80>> {
    let (chip, glass) = match rom.name().split('-').next()? {
        "pcf2116" => (Chip::Pcf2116, glass::G24X2),
        "pcf2119" => return None,
        "st7032" => (Chip::St7032, glass::G20X4),
        "us2066" => (Chip::Us2066, module::NHD_0420CW.glass()),
        "ws0010" => (Chip::Ws0010, glass::G20X4),
        _ => (Chip::Hd44780, glass::G20X4),
    };
    Some(Module::new(chip, glass, rom).fonts(font::ALL).vdd(Vdd::V5))
}

fn score(module: Module<80>, rom: &Charset, text: &str) -> Result<Score, Box<dyn Error>> {
    let (emulator, glass) = (Emulator::new(&module), module.glass());
    let mut backpack = Lcd::new(
        module,
        Pcf8574::new(emulator.pcf8574(0x27, PinMap::YWROBOT), 0x27),
        emulator.delay(),
    );
    let mut own_i2c = Lcd::new(module, I2c::new(emulator.i2c(0x3C), 0x3C), emulator.delay());
    let mut score = Score::default();
    let lines: Vec<_> = text.trim_start_matches('\u{FEFF}').lines().collect();
    for lines in lines.chunks_exact(glass.rows().into()) {
        match module.chip() {
            Chip::Us2066 => show(&mut own_i2c, lines)?,
            _ => show(&mut backpack, lines)?,
        }
        let seen = emulator.snapshot();
        let cells: Vec<(usize, usize, char)> = (0..)
            .zip(lines)
            .flat_map(|(row, line)| {
                cells_of(line).enumerate().map(move |(column, c)| (column, row, c))
            })
            .collect();
        score.screens += 1;
        score.exact += usize::from(cells.iter().all(|&(x, y, c)| seen.shows(x, y, c)));
        score.readable += usize::from(cells.iter().all(|&(x, y, c)| is_readable(&seen, x, y, c)));
        let mut rows = lines.iter().enumerate();
        score.unmistakable +=
            usize::from(rows.all(|(row, line)| is_unmistakable(&seen, row, line)));
        let legible = |text: &str| cells_of(text).filter(|c| !matches!(c, '?' | ' ')).count();
        for (line, row) in lines.iter().zip(seen.rows()) {
            score.lost += legible(line).saturating_sub(legible(&row));
        }

        // A character that no font has counts as a shape of its own.
        let missing = cells.iter().map(|cell| cell.2).filter(|&c| rom.code(c).is_none());
        let shape =
            |c| font::ALL.iter().find_map(|font| font.glyph(c)).map(|glyph| glyph.rows()).ok_or(c);
        let shapes: HashSet<_> = missing.map(shape).collect();
        let fits = cells.iter().all(|cell| cell.0 < glass.columns().into());
        score.ceiling += usize::from(fits && shapes.len() <= module.slots().into());
    }
    Ok(score)
}

fn show(
    lcd: &mut Lcd<impl Bus<Error = BusError>, Delay, 80>,
    lines: &[&str],
) -> Result<(), LcdError<BusError>> {
    lcd.screen().wrap(Wrap::None).print(&lines.join("\n"));
    lcd.flush().map(drop)
}

/// A character for each cell: a voiced kana takes two.
fn cells_of(line: &str) -> impl Iterator<Item = char> {
    line.nfc().flat_map(|character| match character.nfd().collect::<Vec<_>>()[..] {
        [kana, '\u{3099}'] => vec![kana, '゛'],
        [kana, '\u{309A}'] => vec![kana, '゜'],
        _ if character.is_whitespace() => vec![' '],
        _ => vec![character],
    })
}

/// Whether a cell has the right letter, allowing capitals, lost accents and near shapes.
fn is_readable(glass: &Snapshot, column: usize, row: usize, character: char) -> bool {
    let parts: Vec<char> = character.nfd().collect();
    let plainer = (1..=parts.len()).filter_map(|kept| parts[..kept].iter().copied().nfc().next());
    let mut forms: Vec<char> = plainer.flat_map(|c| c.to_uppercase().chain([c])).collect();
    for (from, to) in NEAR_SHAPES.into_iter().chain(STROKES) {
        if forms.contains(&from) {
            forms.extend(to.to_lowercase().chain([to]));
        }
    }
    forms.into_iter().any(|form| glass.shows(column, row, form))
}

/// Whether each character of a line is readable or has a likeness. Blanks are passed over, since a
/// likeness of two cells moves what follows it.
fn is_unmistakable(glass: &Snapshot, row: usize, line: &str) -> bool {
    let columns = glass.rows()[row].chars().count();
    let mut inked = (0..columns).filter(|&column| !glass.shows(column, row, ' '));
    cells_of(line).filter(|&character| character != ' ').all(|character| {
        let Some(column) = inked.next() else { return false };
        let is_like = |(letter, shape): &&(char, &str)| {
            character.to_uppercase().eq([*letter])
                && shape.chars().zip(column..).all(|(half, column)| glass.shows(column, row, half))
        };
        let likeness = LIKENESSES.iter().find(is_like);
        if likeness.is_some_and(|(_, shape)| shape.chars().count() == 2) {
            inked.next();
        }
        likeness.is_some() || is_readable(glass, column, row, character)
    })
}
