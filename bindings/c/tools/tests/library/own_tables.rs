//! The tables that `lcdtext tables` writes show what the Rust runtime does with the same parts.

use fastrand::Rng;
use lcdtext::{
    Align, Chip, Module, Wrap,
    charset::{self, Charset, Code},
    font::{self, Font, Glyph, Loss, StandIn},
    glass,
};
use lcdtext_c_tools::pair::Pair;
use lcdtext_fontgen::FontFile;
use lcdtext_host::{Display, Reader};

use crate::{PROGRAM, same_glass::words};

/// Capitals and digits, at codes of its own.
static ROM: Charset = Charset::new(
    "small",
    &[Code::new(' ', 0x20), Code::run('0', 0x90, 3), Code::new('?', 0x21), Code::run('A', 0xA0, 5)],
);
const ROM_FILE: &str = "lcdtext-charset 1\nname small\nsource made up\nfamily hd44780\nsize 5x8\n\
    20 figure - U+0020\n21 figure - ?\n90 figure - 0\n91 figure - 1\n92 figure - 2\n\
    A0 figure - A\nA1 figure - B\nA2 figure - C\nA3 figure - D\nA4 figure - E\n";

/// An icon, and a letter that the ROM has too.
const FONT: Font = Font::new(&[
    ('g', Glyph::from_rows([0x1F, 0x11, 0, 0, 0, 0, 0x01, 0])),
    ('🌀', Glyph::from_rows([0x10, 0x08, 0, 0, 0, 0, 0x1F, 0x01])),
])
.stand_ins(&[StandIn::new('🌀', '*', Loss::Near), StandIn::new('☃', 'ž', Loss::StandIn)]);
const FONT_FILE: &str = "lcdtext-glyphs 1\nsize 5x8\nglyph g 🌀\n\
    ##### #....\n#...# .#...\n..... .....\n..... .....\n\
    ..... .....\n..... .....\n....# #####\n..... ....#\nnear 🌀 *\nstand-in ☃ ž\n";

const MESSAGES: [&str; 3] = ["Съешь же ещё этих мягких булок, Юлы", "Nước đã đủ ấm", "Θερμοστάτης"];

fn with_font(rom: &str, text: &str) -> Display {
    let mut display = Display::new("lcd2004").unwrap().charset(rom).unwrap();
    display.add_font(&FontFile::decode("my.glyphs", text.as_bytes(), None).unwrap(), "").unwrap();
    display
}

pub fn headers() -> Vec<(&'static str, String)> {
    let plain = || Display::new("lcd2004").unwrap();
    let catalogue = Reader::new().parse([("en.txt", MESSAGES.join("\n"))]).unwrap();
    let displays = [
        ("own_rom", plain().charset_file("small.charset", ROM_FILE.as_bytes()).unwrap(), None),
        ("own_font", with_font("hd44780-a00", FONT_FILE), None),
        ("own_low_font", with_font("hd44780-a02", FONT_FILE), None),
        ("own_messages", plain(), Some(&catalogue)),
    ];
    let header = |(name, display, catalogue): (_, Display, _)| {
        (name, display.c_tables(name, catalogue).unwrap())
    };
    displays.map(header).into()
}

fn compare(tables: [&str; 2], rom: &'static Charset, fonts: &'static [&Font], letters: &[&str]) {
    let module = Module::new(Chip::Hd44780, glass::G20X4, rom).fonts(fonts);
    let mut pair = Pair::new(&PROGRAM, module, &tables.map(String::from)).unwrap();
    let mut random = Rng::with_seed(1);
    for length in 1..80 {
        let text = words(&mut random, letters, length);
        pair.text([0, 0, 20, 4], &text, Align::Left, Wrap::Word).unwrap();
        pair.compare().unwrap_or_else(|error| panic!("{text}\n{error}"));
    }
}

#[test]
fn a_rom_that_lacks_most_of_ascii() {
    let letters = ["ABCDEFGabcdefg0123?éČ"];
    compare(["own_rom", "lcdtext_font_latin"], &ROM, &[&font::LATIN], &letters);
}

#[test]
fn a_font_replaces_the_rom_while_slots_are_spare() {
    let (letters, fonts) = (["gg🌀☃abąćęłńśźżč"], &[&FONT, &font::LATIN]);
    compare(["own_font", "lcdtext_font_latin"], &charset::HD44780_A00, fonts, &letters);
    compare(["own_low_font", "lcdtext_font_latin"], &charset::HD44780_A02, fonts, &letters);
}

#[test]
fn a_catalogue_needs_no_font_beside_it() {
    compare(["own_messages", "lcdtext_font_none"], &charset::HD44780_A00, font::ALL, &MESSAGES);
}

#[test]
fn what_the_library_cannot_show_is_refused() {
    let refusal = |display: Display, name| display.c_tables(name, None).unwrap_err().to_string();
    assert!(refusal(Display::new("pcf2116:24x2").unwrap(), "rom").contains("eight slots"));
    assert!(refusal(Display::new("st7032:16x2").unwrap(), "rom").contains("eight slots"));
    assert!(Display::new("aqm1602").unwrap().c_tables("rom", None).is_ok());
    assert!(refusal(Display::new("lcd1602").unwrap(), "my rom;").contains("no name in C"));
    let hebrew = with_font("hd44780-a00", &FONT_FILE.replace("glyph g", "glyph א"));
    assert!(refusal(hebrew, "rom").contains("U+05D0"));
}

#[test]
fn each_kind_of_chip_with_eight_slots_gets_tables() {
    for name in ["dogm162", "nhd-0420cw", "weh001602"] {
        let header = Display::new(name).unwrap().c_tables("rom", None).unwrap();
        assert!(header.contains("rom_codes_") && header.contains("rom_dots_"), "{name}");
    }
}
