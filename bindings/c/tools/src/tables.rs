//! The generated files in `src/lcdtext/tables`.

use std::fs;

use lcdtext::font;
use lcdtext_fontgen::Sheet;

use crate::{Result, path};

const FOLDER: &str = "src/lcdtext/tables";
const WRITTEN_BY_HAND: &str = "format.h";

/// The name of each font in [`font::ALL`], which is that of its sheet.
pub fn font_names() -> Result<Vec<String>> {
    let mut names = vec![String::new(); font::ALL.len()];
    for entry in fs::read_dir(path("../../charsets/fonts"))? {
        let file = entry?.path();
        let sheet = Sheet::read(&file)?;
        let is_it = |font: &&font::Font| sheet.glyphs().keys().all(|&it| font.glyph(it).is_some());
        if let Some((index, stem)) = font::ALL.iter().position(is_it).zip(file.file_stem()) {
            names[index] = stem.to_string_lossy().into();
        }
    }
    Ok(names)
}

/// Lists the files that are stale, missing or left over, and with `mends` puts them right.
pub fn update(mends: bool) -> Result<Vec<String>> {
    let (files, folder) = (lcdtext_host::c_library_files(&font_names()?), path(FOLDER));
    let mut stale = Vec::new();
    for entry in fs::read_dir(&folder)? {
        let name = entry?.file_name().to_string_lossy().into_owned();
        if name != WRITTEN_BY_HAND && files.iter().all(|file| file.0 != name) {
            if mends {
                fs::remove_file(folder.join(&name))?;
            }
            stale.push(name);
        }
    }
    for (name, text) in files {
        if fs::read_to_string(folder.join(&name)).ok().as_ref() != Some(&text) {
            if mends {
                fs::write(folder.join(&name), text)?;
            }
            stale.push(name);
        }
    }
    Ok(stale)
}
