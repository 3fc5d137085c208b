//! Generates every table of the runtime from `charsets/`.

mod accents;
mod charsets;
mod directions;
mod fonts;
mod roms;
#[cfg(feature = "romanize")]
mod spellings;
mod wide;

use std::{
    env, fs,
    path::{Path, PathBuf},
};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> Result<()> {
    println!("cargo::rerun-if-changed=charsets");
    let out = PathBuf::from(env::var("OUT_DIR")?);
    let charsets = charsets::read_all()?;
    fs::write(out.join("accents.rs"), accents::tables())?;
    fs::write(out.join("charsets.rs"), charsets::code_pages(&charsets)?)?;
    fs::write(out.join("fonts.rs"), fonts::tables()?)?;
    fs::write(out.join("directions.rs"), directions::table())?;
    fs::write(out.join("wide.rs"), wide::code_pages(&charsets)?)?;
    if env::var_os("CARGO_FEATURE_EMULATOR").is_some() {
        fs::write(out.join("roms.rs"), roms::tables(&charsets))?;
    }
    #[cfg(feature = "romanize")]
    spellings::write_tables(&out)?;
    Ok(())
}

/// The files of a folder that have an extension, in order.
fn files(folder: &str, extension: &str) -> Result<Vec<PathBuf>> {
    let mut paths = Vec::new();
    for entry in fs::read_dir(folder)? {
        paths.push(entry?.path());
    }
    paths.retain(|path| path.extension().is_some_and(|found| found == extension));
    paths.sort();
    Ok(paths)
}

/// The name of the static for a table: `hd44780-a00` becomes `HD44780_A00`.
fn static_name(name: impl AsRef<Path>) -> String {
    let stem = name.as_ref().file_stem().unwrap_or_default();
    stem.to_string_lossy().to_uppercase().replace('-', "_")
}
