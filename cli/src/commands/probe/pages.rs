//! The probe's screens and their keys. The runtime draws them, given a charset in which each code
//! is a character of its own and a glass that covers all of DDRAM.

use std::sync::LazyLock;

use lcdtext::{
    Chip, Wrap,
    charset::{Charset, Code},
    emulator::{Evidence, Rom},
    glass,
};
use lcdtext_host::{
    Display, Error, Panel,
    models::{CharacterModel, Model},
    stream::{Player, Step, Wiring},
};

use crate::terminal;

/// Codes below this one are glyph slots.
const FIRST_ROM_CODE: u8 = 0x10;
/// Codes at which the ROMs of each family differ plainly.
const HITACHI_TELLTALES: [u8; 4] = [0xB1, 0xB6, 0xE0, 0xE1];
const PHILIPS_TELLTALES: [u8; 4] = [0x41, 0xB1, 0xC1, 0xD0];
/// A mark for each address of the two lines, all of which every HD44780 ROM has.
const LINE_MARKS: [&str; 2] =
    ["ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-*=", "abcdefghijklmnopqrstuvwxyz!\"#$%&'()<>?@:"];
/// Two hexadecimal digits and a space.
pub const LABEL_CELLS: usize = 3;

/// It has no letters, so labels come from our font and can be read whatever the ROM.
static RAW: LazyLock<Charset> = LazyLock::new(|| {
    let codes = (FIRST_ROM_CODE..=u8::MAX).map(|code| Code::new(raw(code), code));
    Charset::new("raw", Vec::from_iter(codes).leak())
});

/// A screen, and how to read it.
pub struct Page {
    pub steps: Vec<Step>,
    pub key: String,
}

/// The private-use character that stands for a code in `RAW`.
fn raw(code: u8) -> char {
    char::from_u32(0xF_0000 + u32::from(code)).unwrap_or_default()
}

fn model(display: &Display) -> Result<CharacterModel, Error> {
    match display.model() {
        Model::Character(model) => Ok(model),
        Model::Ra8816(_) => Err(Error::new("these screens are for the 5x8 chips")),
    }
}

fn is_philips(model: CharacterModel) -> bool {
    matches!(model.chip, Chip::Pcf2116 | Chip::Pcf2114)
}

fn panel(display: &Display, model: CharacterModel, wiring: &Wiring) -> Result<Panel, Error> {
    Panel::wired(&display.clone().with_model(Model::Character(model)), wiring)
}

/// A panel's first steps start the chip too.
fn steps(panel: &mut Panel, text: &str) -> Vec<Step> {
    panel.screen().wrap(Wrap::None).print(text);
    panel.flush().0
}

/// What a ROM's table has at each code, parted by spaces.
pub fn spell(rom: &Rom, codes: &[u8]) -> String {
    let words = codes.iter().map(|&code| {
        let cell = rom.cell(code).filter(|cell| cell.evidence() != Evidence::Unknown);
        match cell.map(|cell| (cell.characters().first(), cell.turned())) {
            Some((Some(' '), _)) => "␣".into(),
            Some((Some(character), _)) => character.to_string(),
            Some((None, Some(turned))) => format!("↻{turned}"),
            Some((None, None)) => "◌".into(),
            None => "…".to_owned(),
        }
    });
    Vec::from_iter(words).join(" ")
}

/// A line that explains those marks of `spell` that the key holds.
pub fn legend(key: &str) -> String {
    let marks = [('…', "unknown"), ('◌', "no character"), ('↻', "upside down"), ('␣', "blank")];
    let used = marks.iter().filter(|(mark, _)| key.contains(*mark));
    match Vec::from_iter(used.map(|(mark, meaning)| format!("{mark} is {meaning}"))).join(", ") {
        legend if legend.is_empty() => legend,
        legend => format!("Here {legend}.\n"),
    }
}

/// A few codes by which the ROMs can be told apart.
pub fn rom(display: &Display, wiring: &Wiring) -> Result<Page, Error> {
    let model = model(display)?;
    let codes = if is_philips(model) { PHILIPS_TELLTALES } else { HITACHI_TELLTALES };
    let gap = if display.columns() >= 2 * codes.len() { " " } else { "" };
    let text = codes.map(|code| raw(code).to_string()).join(gap);
    let roms = display.charsets().into_iter().filter_map(Rom::named);
    let rows =
        roms.map(|rom| [String::new(), spell(rom, &codes), format!("--charset {}", rom.name())]);
    let table = terminal::table(&Vec::from_iter(rows));
    let key = format!(
        "which ROM? The top row shows the codes {}. Find it here:\n{table}{}\
         ROMs with the same line hold the same characters; take the one named for your chip.\n\
         If none matches, write a charset file with the help of --codes.\n",
        codes.map(|code| format!("{code:02X}")).join(" "),
        legend(&table),
    );
    let mut panel = panel(display, CharacterModel { charset: &RAW, ..model }, wiring)?;
    Ok(Page { steps: steps(&mut panel, &text), key })
}

/// A mark at each address, by which the rows' addresses can be read off.
pub fn layout(display: &Display, wiring: &Wiring) -> Result<Page, Error> {
    let model = model(display)?;
    if is_philips(model) || model.glass.controllers() > 1 || display.columns() > LINE_MARKS[0].len()
    {
        return fixed_layout(display, wiring);
    }
    let mut panel = panel(display, CharacterModel { glass: glass::G40X2, ..model }, wiring)?;
    let steps = steps(&mut panel, &LINE_MARKS.join("\n"));
    let chip = if model.chip == Chip::Rw1063 { "rw1063" } else { "hd44780" };
    let usual = format!("{chip}:{}x{}", display.columns(), display.rows());
    let other = match (display.columns(), display.rows()) {
        (16, 1) => Some(format!("{usual}@00")),
        (..20, 4) => Some(format!("{usual}@00,40,14,54")),
        _ => None,
    };
    let mut rows = Vec::new();
    for name in [usual.clone()].into_iter().chain(other) {
        let mut player = Player::new(&Display::new(&name)?, wiring)?;
        player.play_all(&steps)?;
        rows.push([String::new(), player.view("").rows.join(" / "), format!("-d {name}")]);
    }
    let [first, second] = LINE_MARKS;
    let key = format!(
        "which rows? Each address holds a mark of its own. Find the glass here:\n{}\
         If none matches, count up to the first mark of each row in hexadecimal,\n  \
         from 00: {first}\n  from 40: {second}\n\
         and give the addresses from the top down, as in -d {usual}@ADDRESS,ADDRESS.\n",
        terminal::table(&rows),
    );
    Ok(Page { steps, key })
}

/// For glass whose size leaves no choice of addresses: a check that every row is reached.
fn fixed_layout(display: &Display, wiring: &Wiring) -> Result<Page, Error> {
    let row = |row| {
        let letters = ('A'..='Z').cycle().take(display.columns() - 1);
        format!("{}{}", row + 1, String::from_iter(letters))
    };
    let rows = Vec::from_iter((0..display.rows()).map(row));
    let key = format!(
        "which rows? With the right --charset, the glass should read:\n  {}\n\
         If rows are missing or repeated, it has another size or chip than {}.\n",
        rows.join("\n  "),
        display.name(),
    );
    Ok(Page { steps: steps(&mut Panel::wired(display, wiring)?, &rows.join("\n")), key })
}

/// Every code of the ROM, each row after the number of its first.
pub fn all_codes(display: &Display, wiring: &Wiring) -> Result<Vec<Page>, Error> {
    let Some(room @ 1..) = display.columns().checked_sub(LABEL_CELLS) else {
        return Err(Error::new("--codes needs at least 4 columns; name a wider display"));
    };
    let rom = &display.rom().expect("every 5x8 ROM has a table");
    let mut panel = panel(display, CharacterModel { charset: &RAW, ..model(display)? }, wiring)?;
    let codes = Vec::from_iter(FIRST_ROM_CODE..=u8::MAX);
    let rows = Vec::from_iter(codes.chunks(1 << room.min(16).ilog2()));
    let pages = rows.chunks(display.rows()).map(|rows| {
        let (mut text, mut listed) = (String::new(), String::new());
        for codes in rows {
            text += &format!(
                "{:02X} {}\n",
                codes[0],
                String::from_iter(codes.iter().copied().map(raw))
            );
            listed += &format!("  {:02X}  {}\n", codes[0], terminal::escape(&spell(rom, codes)));
        }
        let name = terminal::escape(rom.name());
        let key = format!(
            "each row starts with its first code. {name} has:\n{listed}{}",
            legend(&listed)
        );
        Page { steps: steps(&mut panel, &text), key }
    });
    Ok(pages.collect())
}
