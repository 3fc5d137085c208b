//! For the Arduino library.

use lcdtext::Chip;
use lcdtext_fontgen::Bitmap;

use super::{Code, Job, literals};

/// The library's own list of its ROMs and fonts.
const TABLES: &str = include_str!("../../../c/src/lcdtext/tables/built_in.h");
/// Slot 0 would end a C string.
const SLOTS: std::ops::RangeInclusive<char> = '\u{1}'..='\u{7}';

pub(super) fn sketch(job: &Job<'_>) -> Code {
    let display = job.display;
    let rom = format!("lcdtext_rom_{}", display.charset_name().replace('-', "_"));
    let is_driven = display.parts().is_some_and(|(chip, glass, _)| {
        matches!(chip, Chip::Hd44780 | Chip::Rw1063) && glass.controllers() == 1
    });
    if !is_driven || !is_built_in(&rom) {
        return Err("The Arduino library drives one HD44780 or RW1063 behind a PCF8574 backpack. \
                    For this display and ROM, take Python, Rust or the shell."
            .into());
    }
    let font = |name: &&str| format!("lcdtext_font_{}", name.to_lowercase());
    if let Some(name) = job.fonts().iter().find(|name| !is_built_in(&font(name))) {
        let script = name[..1].to_owned() + &name[1..].to_lowercase();
        return Err(format!(
            "The Arduino library has no {script} font. Take Python, Rust or the shell."
        ));
    }
    let (columns, rows) = (display.columns(), display.rows());
    let mut parameters = format!("{columns}, {rows}");
    if (&*rom, &job.fonts()[..]) != ("lcdtext_rom_hd44780_a00", &["LATIN"]) {
        let fonts = Vec::from_iter(job.fonts().iter().map(font)).join(", ");
        parameters += &format!(", {rom},\n           {fonts}");
    }

    // Bytes below 8 are slots. The page shows them as question marks.
    let mut text = job.first_screen().replace(|one| one < '\u{8}', "?");
    let (mut arrays, mut loads, mut glyphs) = (String::new(), String::new(), own_glyphs(job));
    for (slot, (character, dots)) in SLOTS.zip(&mut glyphs) {
        text = text.replace(character, &slot.to_string());
        let (slot, code) = (u32::from(slot), u32::from(character));
        let rows = dots.to_5x8().map(|row| format!("{row:#04X}")).join(", ");
        arrays += &format!("const uint8_t glyph{slot}[8] = {{{rows}}};  // U+{code:04X}\n");
        loads += &format!("  lcd.createChar({slot}, glyph{slot});\n");
    }
    if glyphs.next().is_some() {
        arrays += "// Only seven of your glyphs fit here. `lcdtext tables --font` takes all.\n";
    }

    let octal = |one: char| one.to_string().bytes().map(|byte| format!("\\{byte:03o}")).collect();
    // Two question marks could begin a trigraph.
    let text =
        literals(&text, octal).join("\n             ").replace("??", "?\\?").replace("??", "?\\?");
    let align = match job.option("align").map(str::to_lowercase).as_deref() {
        Some("center" | "centre") => "LCDTEXT_CENTER",
        Some("right") => "LCDTEXT_RIGHT",
        _ => "LCDTEXT_LEFT",
    };
    let wrap = if job.option("wrap") == Some("none") { "" } else { " + LCDTEXT_WRAP" };
    Ok(format!(
        "{}#include <LcdText.h>

// Behind a PCF8574 backpack, whose address is usually 0x27 or 0x3F.
LcdTextI2C<{parameters}> lcd(0x27);
{arrays}
void setup() {{
  lcd.begin();
{loads}  lcd.text({{0, 0, {columns}, {rows}}},
           F({text}),
           {align}{wrap});
}}

void loop() {{}}
",
        job.left_out(&["wrap", "align"])
    ))
}

fn is_built_in(table: &str) -> bool {
    TABLES.contains(&format!(" {table};"))
}

/// Those that the text holds.
fn own_glyphs<'a>(job: &'a Job<'_>) -> impl Iterator<Item = (char, &'a Bitmap)> {
    let all = job.glyphs.iter().flat_map(|sheet| sheet.glyphs());
    let is_used = |(character, dots): &(char, &Bitmap)| {
        dots.size().width() == 5 && job.first_screen().contains(*character)
    };
    all.map(|(&character, dots)| (character, dots)).filter(is_used)
}
