//! The Rust is compiled without `std` and without warnings, and shown in the emulator.

use std::path::Path;

use crate::support::{AWKWARD, Folder, PLURALS, awkward_entries, entry};

/// The name of a module, the options of its export, and the same display in Rust.
const DISPLAYS: [(&str, &str, &str); 5] = [
    ("a00", "lcd2004", "LCD2004"),
    ("a02", "lcd2004 --charset hd44780-a02", "LCD2004.charset(&lcdtext::charset::HD44780_A02)"),
    ("seven_rows", "ea-t123", "EA_T123"),
    ("turned", "lcd2004 --rotate 180", "LCD2004.upside_down()"),
    (
        "cyrillic",
        "mc22005a6w --charset rw1063-cyrillic",
        "MC22005A6W.charset(&lcdtext::charset::RW1063_CYRILLIC)",
    ),
];

const TEXTS: [&str; 8] = [
    "Příliš žluťoučký kůň úpěl ďábelské ódy",
    "Съешь же ещё этих мягких французских булок",
    "Ξεσκεπάζω την ψυχοφθόρα βδελυγμία",
    "Tiếng Việt: đường ướt, hãy chậm lại",
    "ガスがパンク ＡＢ “gjpqy” … €",
    "ąćęłńóśźżĄĆĘŁŃŚŹ ßæø",
    "السلام عليكم (ښه) שלום",
    "Donau\u{AD}dampf\u{AD}schiff\u{AD}fahrts\u{AD}kapitän",
];

fn export(folder: &Folder, name: &str, arguments: &str) -> String {
    let run = folder.lcdtext(&format!("export -o src/{name}.rs -d {arguments}"));
    assert_eq!(run.status, 0, "{}", run.err);
    format!("/// Generated.\npub mod {name} {{ include!(\"{name}.rs\"); }}\n")
}

#[test]
fn the_export_compiles_and_shows_what_the_whole_font_would() {
    let formats = PLURALS.to_owned()
        + &entry("c=20", "Heat %s %5.1f", "%2$+6.1fé{{ %1$-4s}} 5%%")
        + &entry("c=9 r=2", "Hello {a} {b}", "{b:03} {a:^5}{typo}")
        + &["self", "A l l", "3D", "type", "Type"].map(|key| entry("", key, "")).concat();
    let folder = Folder::with(&[
        ("texts.txt", &TEXTS.join("\n")),
        ("cs.po", &formats),
        ("awkward.po", &awkward_entries()),
        ("zh.txt", "温度한ř%2d"),
        ("src/main.rs", ""),
    ]);
    let mut library = "//! Exports.\n#![no_std]\n#![deny(warnings, missing_docs)]\n".to_owned()
        + &export(&folder, "formats", "lcd2004 cs.po")
        + &export(&folder, "awkward", "lcd2004 awkward.po")
        + &export(&folder, "wide", "ra8816:18x4 zh.txt")
        + "mod unused { include!(\"formats.rs\"); }\n";
    let mut program = include_str!("show_export.rs.in").to_owned() + "fn compare_all() {\n";
    for (name, options, module) in DISPLAYS {
        library += &export(&folder, name, &format!("{options} texts.txt"));
        program += &format!("compare!({name}, module::{module});\n");
    }
    folder.write("src/lib.rs", library);
    folder.write("src/main.rs", program + "}\n");

    let root = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
    let dependency = format!("lcdtext = {{ path = {root:?}, features = ['emulator'] }}");
    let package = "[package]\nname = 'exports'\nedition = '2021'\n[workspace]\n";
    folder.write("Cargo.toml", format!("{package}[dependencies]\n{dependency}\n"));
    folder.write("Cargo.lock", std::fs::read(root.join("Cargo.lock")).unwrap());
    let target = Path::new(env!("CARGO_TARGET_TMPDIR")).join("nested");
    folder.write(".cargo/config.toml", format!("build.target-dir = {target:?}"));
    let run = folder.run(env!("CARGO"), "run --offline --quiet");
    assert_eq!(run.status, 0, "{}", run.err);

    let lines = Vec::from_iter(run.out.lines().map(str::trim_end));
    assert_eq!(lines[..4], ["21 soubor", "3 soubory", "11 souborů", "21 files"]);
    assert_eq!(lines[4..7], [" +21.5é{ bed } 5%", "007   x  ?", "self A l l 3D type Type"]);
    assert_eq!(lines[7..], AWKWARD);
}

#[test]
fn the_tables_hold_only_what_the_messages_can_use() {
    let source = Folder::with(&[("cs.txt", "Žár %d")]).lcdtext("export -d lcd2004 cs.txt").out;
    let characters = |prefix: &str, suffix: &str| -> String {
        let lines = source.lines().filter_map(|line| line.trim().strip_prefix(prefix));
        lines.filter(|rest| rest.contains(suffix)).filter_map(|rest| rest.chars().next()).collect()
    };
    assert_eq!(characters("('", "Glyph"), "áŽ");
    // The digits are two runs, from 0 and from 8.
    assert_eq!(characters("Code::run('", ""), " +-08?Zar");
}
