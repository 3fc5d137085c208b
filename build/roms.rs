//! The ROM tables from the chip's side, for the emulator.

use lcdtext_fontgen::{Cell, Charset, lookalikes};

/// What `src/emulator/rom.rs` includes.
pub fn tables(charsets: &[Charset]) -> String {
    let (mut statics, mut roms) = (String::new(), String::new());
    for (index, charset) in charsets.iter().enumerate() {
        let cells: String = charset.cells().iter().map(cell).collect();
        statics += &format!("static CELLS_{index}: &[RomCell] = &[{cells}];\n");
        let family = charset.family().map_or("None".into(), |it| format!("Some(Family::{it:?})"));
        roms += &format!(
            "Rom {{ name: {:?}.into(), title: {:?}.into(), source: {:?}.into(), family: {family}, \
             size: {:?}, cells: Cow::Borrowed(CELLS_{index}) }},\n",
            charset.name(),
            charset.title(),
            charset.source(),
            (charset.size().width(), charset.size().height()),
        );
    }
    let groups: Vec<String> = ('\0'..='\u{1FFFF}')
        .filter(|&character| lookalikes(character).first() == Some(&character))
        .map(|character| lookalikes(character).iter().collect())
        .collect();
    format!(
        "{statics}fn built_in() -> Vec<Rom> {{ vec![{roms}] }}\n\
         static LOOKALIKES: &[&str] = &{groups:?};\n"
    )
}

fn cell(cell: &Cell) -> String {
    let dots =
        cell.dots.map_or("None".into(), |it| format!("Some(Cow::Borrowed(&{:?}))", it.rows()));
    format!(
        "RomCell {{ code: {}, evidence: Evidence::{:?}, characters: Cow::Borrowed(&{:?}), \
         dots: {dots}, turned: {:?} }},\n",
        cell.code, cell.evidence, cell.characters, cell.turned,
    )
}
