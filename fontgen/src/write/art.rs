use std::collections::BTreeMap;

use crate::{Bitmap, Sheet, syntax};

/// Glyphs side by side fill about this many columns.
const LINE_WIDTH: usize = 80;

impl Sheet {
    /// The text of a glyph sheet, which [`Sheet::parse`] reads back equal.
    pub fn to_dot_art(&self) -> String {
        let mut text = format!("lcdtext-glyphs {}\nsize {}\n", syntax::VERSION, self.size());
        text += &blocks("glyph", self.glyphs());
        text += &blocks("short", self.short_forms());
        if !self.stand_ins().is_empty() || !self.names().is_empty() {
            text.push('\n');
        }
        for (&character, name) in self.names() {
            text += &format!("name {} {name}\n", word(character));
        }
        for (&character, &(replacement, loss)) in self.stand_ins() {
            text += &format!("{} {} {}\n", loss.keyword(), word(character), word(replacement));
        }
        text
    }
}

fn blocks(keyword: &str, glyphs: &BTreeMap<char, Bitmap>) -> String {
    let widest = glyphs.values().map(|dots| dots.size().width()).max().unwrap_or(0);
    let glyphs: Vec<_> = glyphs.iter().collect();
    let mut text = String::new();
    for block in glyphs.chunks((LINE_WIDTH / (widest + 1)).min(8)) {
        let names: Vec<_> = block.iter().map(|(character, _)| word(**character)).collect();
        text += &format!("\n{keyword} {}\n", names.join(" "));
        let drawn: Vec<_> = block.iter().map(|(_, dots)| dots.to_string()).collect();
        for y in 0..block[0].1.size().height() {
            let row: Vec<_> = drawn.iter().filter_map(|art| art.lines().nth(y)).collect();
            text += &(row.join(" ") + "\n");
        }
    }
    text
}

fn word(character: char) -> String {
    match syntax::is_plain(character) {
        true => character.into(),
        false => format!("U+{:04X}", u32::from(character)),
    }
}
