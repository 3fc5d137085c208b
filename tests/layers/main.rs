//! Holds the imports to the layers of `docs/architecture.md`. Cargo does that between crates.

mod imports;

use std::{
    collections::{BTreeMap, BTreeSet},
    path::Path,
};

use imports::{Crate, Import};

/// The runtime's modules from the bottom up. Each may use its own layer and those below.
const LAYERS: [&[&str]; 8] = [
    &["charset", "colour", "controller", "error", "font", "glass", "health", "pins", "wait"],
    &["text"],
    &["report", "screen"],
    &["romanizer", "widget"],
    &["character", "wide"],
    // Only re-exports.
    &["bus", "internal", "module", "ra8816", "st7920"],
    &["preview"],
    &["emulator"],
];

/// Pairs that the order of the layers would allow.
const APART: [(&str, &str); 3] =
    [("text", "controller"), ("character", "wide"), ("wide", "character")];

/// The emulator is the second opinion. It shares tables of dots and addresses with the drivers,
/// and otherwise only the types by which a user names a display and its wiring.
const EMULATOR_TABLES: &[&str] =
    &["charset", "colour", "font", "glass", "preview", "wide::font", "wide::page"];
const EMULATOR_NAMES: &[&str] =
    &["Buttons", "Chip", "Controllers", "Drawing", "LedDriver", "Module", "PinMap", "Setup", "Vdd"];

fn fault(Import { user, owner, item }: &Import) -> Option<&'static str> {
    let is_table = |table: &&str| (owner.join("::") + "::").starts_with(&format!("{table}::"));
    let is_shared = EMULATOR_TABLES.iter().any(is_table) || EMULATOR_NAMES.contains(&item.as_str());
    let (user, owner) = (user.first()?.as_str(), owner.first()?.as_str());
    let layer = |name| LAYERS.iter().position(|layer| layer.contains(&name));
    if layer(user).is_none() || layer(owner).is_none() {
        Some("give the new module a place in LAYERS")
    } else if layer(user) < layer(owner) || APART.contains(&(user, owner)) {
        Some("against the layers")
    } else if matches!(user, "emulator" | "preview") && owner != user && !is_shared {
        Some("the emulator shares no logic with the drivers")
    } else {
        None
    }
}

fn describe(Import { user, owner, item }: &Import) -> String {
    format!("{} uses {}::{item}", user.join("::"), owner.join("::"))
}

fn against_the_layers(imports: &BTreeSet<Import>) -> Vec<String> {
    let faults = imports.iter().filter_map(|import| Some((describe(import), fault(import)?)));
    faults.map(|(import, fault)| format!("{import}: {fault}")).collect()
}

/// An import for each step of a cycle among the modules of one folder, each with all that is inside
/// it. A module and its own children may use one another.
fn in_cycles(imports: &BTreeSet<Import>) -> Vec<String> {
    let mut steps = BTreeMap::new();
    for import @ Import { user, owner, .. } in imports {
        if let Some(fork) = user.iter().zip(owner).position(|(one, other)| one != other) {
            steps.entry((&user[..=fork], &owner[..=fork])).or_insert(import);
        }
    }
    let leads_back = |home: &[String], start: &[String]| {
        let (mut seen, mut open) = (BTreeSet::new(), vec![start]);
        while let Some(module) = open.pop() {
            let next = steps.keys().filter(|(from, _)| *from == module).map(|&(_, to)| to);
            open.extend(next.filter(|&to| seen.insert(to)));
        }
        seen.contains(home)
    };
    let cyclic = steps.iter().filter(|((from, to), _)| leads_back(from, to));
    cyclic.map(|(_, import)| describe(import)).collect()
}

fn imports_of(folder: &str) -> BTreeSet<Import> {
    let imports = Crate::read(&Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)).imports();
    assert!(!imports.is_empty(), "{folder}");
    imports
}

#[test]
fn the_runtime_keeps_to_its_layers() {
    let faults = against_the_layers(&imports_of("src"));
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

#[test]
fn no_imports_run_in_a_circle() {
    let steps = ["src", "fontgen/src", "host/src", "cli/src"].map(|folder| {
        in_cycles(&imports_of(folder)).iter().map(|step| format!("{folder}: {step}\n")).collect()
    });
    let steps: String = <[String]>::concat(&steps);
    assert!(steps.is_empty(), "\n{steps}");
}

#[test]
fn a_bad_import_is_found_however_it_is_written() {
    let mut sample = Crate::default();
    sample.add(
        &[],
        "pub use screen::*;
         mod screen { mod cell { pub struct Cell; fn f() { crate::text::role() } } pub use cell::Cell; }
         mod text { use crate::{Cell as C, font::{self}}; pub fn role() { font::glyph() } }
         mod font { /// crate::text::role
                    pub fn glyph() {} }
         mod controller { pub enum Chip {} pub const WAIT: u8 = 0; }
         mod emulator { use super::controller::{self, Chip}; const W: u8 = controller::WAIT; }",
    );
    let imports = sample.imports();
    assert_eq!(
        against_the_layers(&imports),
        [
            "emulator uses controller::WAIT: the emulator shares no logic with the drivers",
            "text uses screen::cell::Cell: against the layers",
        ]
    );
    assert_eq!(
        in_cycles(&imports),
        ["screen::cell uses text::role", "text uses screen::cell::Cell"]
    );
}
