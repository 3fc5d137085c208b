//! Generates messages, a font and a code page, and fails the build on a faulty translation.

use std::{env, error::Error, fs, path::Path};

use lcdtext_cli::{Catalogue, Display, Layout};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=po");
    let catalogue = Catalogue::read(["po/cs.po", "po/uk.po"])?;
    for note in catalogue.notes() {
        println!("cargo::warning={note}");
    }
    let layout = Layout::new(Display::new("lcd1602")?);
    for finding in [layout.check(&catalogue.sources()), layout.check(&catalogue)].concat() {
        println!("cargo::error={finding}");
    }
    let path = Path::new(&env::var("OUT_DIR")?).join("messages.rs");
    Ok(fs::write(path, layout.export_rust(&catalogue)?)?)
}
