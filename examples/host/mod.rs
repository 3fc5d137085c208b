//! What the examples need on a computer and firmware does not.

use std::{env, fs, path::PathBuf};

pub type Result = std::result::Result<(), Box<dyn std::error::Error>>;

/// Writes a picture to the folder that the first argument names, or else to the current one.
pub fn save(name: &str, png: &[u8]) -> Result {
    let folder = PathBuf::from(env::args_os().nth(1).unwrap_or(".".into()));
    let path = folder.join(name);
    fs::create_dir_all(&folder)
        .and_then(|()| fs::write(&path, png))
        .map_err(|error| format!("cannot write {}: {error}", path.display()))?;
    println!("wrote {}", path.display());
    Ok(())
}
