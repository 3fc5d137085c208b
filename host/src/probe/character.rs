//! The probe's screens and their keys. The runtime draws them, given a charset in which each code
//! is a character of its own and a glass that covers all of DDRAM.

use std::sync::LazyLock;

use lcdtext::{
    Colour, Wrap,
    charset::{Charset, Code},
    emulator::Rom,
    glass,
};

use super::{LABEL_CELLS, Page, codes_key, legend, spell};
use crate::{
    Display, Driver, Error, Step,
    display::models::{CharacterModel, Model},
    words,
};

/// Codes below this one are glyph slots.
const FIRST_ROM_CODE: u8 = 0x10;
/// A mark for each address of the two lines, all of which every HD44780 ROM has.
const LINE_MARKS: [&str; 2] =
    ["ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-*=", "abcdefghijklmnopqrstuvwxyz!\"#$%&'()<>?@:"];

static RAW_CODES: LazyLock<Vec<Code>> =
    LazyLock::new(|| (FIRST_ROM_CODE..=u8::MAX).map(|code| Code::new(raw(code), code)).collect());
/// It has no letters, so labels come from our font and can be read whatever the ROM.
static RAW: LazyLock<Charset> = LazyLock::new(|| Charset::new("raw", &RAW_CODES));

/// The private-use character that stands for a code in `RAW`.
fn raw(code: u8) -> char {
    char::from_u32(0xF_0000 + u32::from(code)).unwrap_or_default()
}

fn driver(display: &Display, model: CharacterModel) -> Driver {
    display.with_model(Model::Character(model)).driver()
}

/// A driver's first steps start the chip too.
fn steps(driver: &mut Driver, text: &str) -> Vec<Step> {
    driver.screen().wrap(Wrap::None).print(text);
    driver.flush().0
}

/// A few codes by which the ROMs can be told apart.
pub fn rom(display: &Display, model: CharacterModel) -> Page {
    let codes = model.facts.telltales;
    let gap = if display.columns() >= 2 * codes.len() { " " } else { "" };
    let text = codes.map(|code| raw(code).to_string()).join(gap);
    let roms = display.charsets().into_iter().filter_map(Rom::named);
    let rows =
        roms.map(|rom| [String::new(), spell(rom, &codes), format!("--charset {}", rom.name())]);
    let table = words::table(&Vec::from_iter(rows));
    let key = format!(
        "which ROM? The top row shows the codes {}. Find it here:\n{table}{}\
         The other cells hold the code 20, which most ROMs leave blank.\n\
         ROMs with the same line hold the same characters; take the one named for your chip.\n\
         If none matches, write a charset file with the help of --codes.\n",
        codes.map(|code| format!("{code:02X}")).join(" "),
        legend(&table),
    );
    (steps(&mut driver(display, CharacterModel { charset: &RAW, ..model }), &text), key)
}

/// A mark at each address, by which the rows' addresses can be read off.
pub fn layout(display: &Display, model: CharacterModel) -> Result<Page, Error> {
    let whole = CharacterModel { glass: glass::G40X2, ..model };
    if !whole.can_exist()
        || model.glass.controllers() > 1
        || display.columns() > LINE_MARKS[0].len()
    {
        return Ok(fixed_layout(display));
    }
    let steps = steps(&mut driver(display, whole), &LINE_MARKS.join("\n"));
    let usual = format!("{}:{}x{}", display.chip.name(), display.columns(), display.rows());
    let other = match (display.columns(), display.rows()) {
        (16, 1) => Some(format!("{usual}@00")),
        (..20, 4) => Some(format!("{usual}@00,40,14,54")),
        _ => None,
    };
    let mut rows = Vec::new();
    for name in [usual.clone()].into_iter().chain(other) {
        let mut player = Display::new(&name)?.with(&display.options)?.player();
        player.play(&steps)?;
        rows.push([String::new(), player.view("").rows.join(" / "), format!("-d {name}")]);
    }
    let [first, second] = LINE_MARKS;
    let key = format!(
        "which rows? Each address holds a mark of its own. Find the glass here:\n{}\
         If none matches, count up to the first mark of each row in hexadecimal,\n  \
         from 00: {first}\n  from 40: {second}\n\
         and give the addresses from the top down, as in -d {usual}@ADDRESS,ADDRESS.\n",
        words::table(&rows),
    );
    Ok((steps, key))
}

/// For glass whose size leaves no choice of addresses: a check that every row is reached.
fn fixed_layout(display: &Display) -> Page {
    let row = |row| {
        let letters = ('A'..='Z').cycle().take(display.columns() - 1);
        format!("{}{}", row + 1, String::from_iter(letters))
    };
    let rows = Vec::from_iter((0..display.rows()).map(row));
    let swapped = display.wiring.pins.swapped().filter(|_| display.rows() == 4);
    let swapped = swapped.map_or(String::new(), |pins| {
        format!(
            "If the rows come as 3, 4, 1, 2, its enables are the other way round: --pins {pins}\n"
        )
    });
    let key = format!(
        "which rows? With the right --charset, the glass should read:\n  {}\n\
         If rows are missing or repeated, it has another size or chip than {}.\n{swapped}",
        rows.join("\n  "),
        display.name(),
    );
    (steps(&mut display.driver(), &rows.join("\n")), key)
}

/// On a board with colours, a check that its LEDs are where they are thought to be.
pub fn colour(display: &Display) -> Option<Page> {
    let mut driver = display.driver();
    driver.set_backlight_colour(Colour::RED).ok()?;
    let key = "which backlight? It should be red. If it is not, the board is of another make or \
               version.\n";
    Some((steps(&mut driver, "Red"), key.into()))
}

/// Every code of the ROM, each row after the number of its first.
pub fn all_codes(display: &Display, model: CharacterModel) -> Result<Vec<Page>, Error> {
    let Some(room @ 1..) = display.columns().checked_sub(LABEL_CELLS) else {
        return Err(Error::new("--codes needs at least 4 columns; name a wider display"));
    };
    let rom = &display.rom().expect("every 5x8 ROM has a table");
    let mut driver = driver(display, CharacterModel { charset: &RAW, ..model });
    let codes = Vec::from_iter(FIRST_ROM_CODE..=u8::MAX);
    let rows = Vec::from_iter(codes.chunks(1 << room.min(16).ilog2()));
    let pages = rows.chunks(display.rows()).map(|rows| {
        let line = |codes: &&[u8]| {
            format!("{:02X} {}\n", codes[0], String::from_iter(codes.iter().copied().map(raw)))
        };
        (steps(&mut driver, &String::from_iter(rows.iter().map(line))), codes_key(rom, rows))
    });
    Ok(pages.collect())
}
