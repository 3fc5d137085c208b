//! The built-in fonts, packed more tightly than the tables that users keep in their source.

use std::collections::{BTreeMap, BTreeSet};

use lcdtext_fontgen::{Bitmap, Sheet, lookalikes};

use crate::{Result, files, static_name};

pub fn tables() -> Result<String> {
    let mut sheets = Vec::new();
    for path in files("charsets/fonts", "glyphs")? {
        sheets.push((static_name(&path), Sheet::read(&path)?));
    }
    let mut drawn: BTreeSet<char> =
        sheets.iter().flat_map(|(_, sheet)| sheet.glyphs().keys().copied()).collect();
    let mut source = String::new();
    for (name, sheet) in &mut sheets {
        add_undrawn_twins(sheet, &mut drawn)?;
        let stand_ins = sheet.stand_ins().iter().map(|(character, (replacement, loss))| {
            format!("StandIn::new({character:?}, {replacement:?}, Loss::{loss:?}),")
        });
        source += &format!(
            "pub(super) const {name}: Font = \
             Font {{ glyphs: {}, short_forms: {}, stand_ins: &[{}] }};\n",
            table(sheet.glyphs()),
            table(sheet.short_forms()),
            stand_ins.collect::<String>(),
        );
    }
    Ok(source)
}

/// Gives each look-alike that no sheet draws the dots of its twin.
fn add_undrawn_twins(sheet: &mut Sheet, drawn: &mut BTreeSet<char>) -> Result<()> {
    let original = sheet.clone();
    for (character, &dots) in original.glyphs() {
        for &twin in lookalikes(*character).iter().filter(|&&twin| drawn.insert(twin)) {
            sheet.insert(twin, dots)?;
            if let Some(&short) = original.short_forms().get(character) {
                sheet.insert_short_form(twin, short)?;
            }
            if let Some(&(replacement, loss)) = original.stand_ins().get(character) {
                sheet.insert_stand_in(twin, replacement, loss)?;
            }
        }
    }
    Ok(())
}

fn table(glyphs: &BTreeMap<char, Bitmap>) -> String {
    let (mut runs, mut dots) = (String::new(), String::new());
    let mut expected = None;
    for (index, (&character, bitmap)) in glyphs.iter().enumerate() {
        if expected != Some(character as u32) {
            runs += &format!("Run::new({character:?}, {index}),");
        }
        expected = Some(character as u32 + 1);
        dots += &format!("Glyph::from_rows({:?}),", bitmap.to_5x8());
    }
    format!("Table::Packed(&[{runs}], &[{dots}])")
}
