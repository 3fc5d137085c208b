//! The C library under the sanitizers, judged by the emulator and by the Rust runtime.

mod bus;
mod own_tables;
mod same_glass;

use std::{
    path::{Path, PathBuf},
    sync::LazyLock,
};

use lcdtext_c_tools::{pair, tables};

static PROGRAM: LazyLock<PathBuf> = LazyLock::new(|| {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("c-library");
    pair::build(&folder, &own_tables::headers()).unwrap()
});

#[test]
fn the_committed_tables_are_fresh() {
    let stale = tables::update(false).unwrap();
    assert!(stale.is_empty(), "{stale:?}: run bindings/c/tables, and commit the result");
}

#[test]
fn the_manifests_have_the_version_of_the_crates() {
    let read = |name| std::fs::read_to_string(lcdtext_c_tools::path(name)).unwrap();
    let version = env!("CARGO_PKG_VERSION");
    assert!(read("library.properties").contains(&format!("\nversion={version}\n")));
    assert!(read("library.json").contains(&format!("\"version\": \"{version}\"")));
}
