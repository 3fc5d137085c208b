//! The built-in fonts, packed more tightly than the tables that users keep in their source.

use std::collections::{BTreeMap, BTreeSet};

use lcdtext_fontgen::{Bitmap, Charset, Sheet, lookalikes};

use crate::{Result, files, static_name};

/// The ROMs that get the basic profile.
const COMMON_ROMS: &[&str] =
    &["hd44780-a00", "rw1063-japanese", "rw1063-european", "rw1063-cyrillic"];

pub fn tables(charsets: &[Charset]) -> Result<String> {
    let mut sheets = Vec::new();
    for path in files("charsets/fonts", "glyphs")? {
        sheets.push((static_name(&path), Sheet::read(&path)?));
    }
    let mut drawn: BTreeSet<char> =
        sheets.iter().flat_map(|(_, sheet)| sheet.glyphs().keys().copied()).collect();
    let mut source = String::new();
    let mut short_forms = BTreeMap::new();
    for (name, sheet) in &mut sheets {
        add_undrawn_twins(sheet, &mut drawn)?;
        short_forms.extend(sheet.short_forms());
        let stand_ins = sheet.stand_ins().iter().map(|(character, (replacement, loss))| {
            format!("StandIn::new({character:?}, {replacement:?}, Loss::{loss:?}),")
        });
        let mut glyphs = sheet.glyphs().clone();
        let mut known = glyphs.keys().chain(sheet.stand_ins().keys());
        let mut kind = if known.any(|&c| is_greek_or_cyrillic(c)) { "Cased" } else { "Plain" };
        if name == "LATIN" {
            source += &split_off_common(&mut glyphs, charsets)?;
            kind = "Latin";
        }
        source += &format!(
            "pub(super) const {name}: Font = Font::of(Kind::{kind}, {}).stand_ins(&[{}]);\n",
            table(&glyphs),
            stand_ins.collect::<String>(),
        );
    }
    Ok(source + &format!("pub(super) static SHORT_FORMS: Table = {};\n", table(&short_forms)))
}

fn is_greek_or_cyrillic(character: char) -> bool {
    character.is_alphabetic() && matches!(character, '\u{370}'..='\u{52F}')
}

/// Moves the glyphs that all of `COMMON_ROMS` make needless to a table of their own.
fn split_off_common(glyphs: &mut BTreeMap<char, Bitmap>, charsets: &[Charset]) -> Result<String> {
    let pages: Vec<_> = (charsets.iter())
        .filter(|charset| COMMON_ROMS.contains(&charset.name()))
        .map(|charset| charset.code_page().codes)
        .collect();
    let (common, rest) = (glyphs.iter())
        .partition(|(character, _)| pages.iter().all(|codes| codes.contains_key(character)));
    *glyphs = rest;
    Ok(format!(
        "pub(super) static COMMON_GLYPHS: Table = {};\npub(super) const COMMON: &[char] = &{:?};\n",
        table(&common),
        common.keys(),
    ))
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
