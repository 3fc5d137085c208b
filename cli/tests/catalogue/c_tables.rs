//! `lcdtext tables`. What its tables show is tested with the C library.

use crate::support::Folder;

const LIBRARY: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../bindings/c/src");
const PROGRAM: &str = r#"
#include "menu.h"
#include "messages.h"
int start(lcdtext_lcd *lcd, const lcdtext_font *const *fonts) {
    return lcdtext_setup(lcd, 16, 2, &menu, fonts) && lcdtext_text(0, 0);
}
"#;

#[test]
fn tables_compile_as_c_and_cpp_beside_an_exported_header() {
    let folder = Folder::with(&[("uk.txt", "Привіт */\n"), ("main.c", PROGRAM)]);
    std::os::unix::fs::symlink(LIBRARY, folder.path("library")).unwrap();
    assert_eq!(folder.lcdtext("tables -d lcd1602 --name menu -o menu.h uk.txt").status, 0);
    assert_eq!(folder.lcdtext("export -d lcd1602 -o messages.h uk.txt").status, 0);
    for language in ["-xc -std=c99", "-xc++"] {
        let options = "-Wall -Wextra -Wpedantic -Werror -Ilibrary -c main.c";
        let run = folder.run("cc", &format!("{language} {options}"));
        assert_eq!(run.status, 0, "{}", run.err);
    }
}

#[test]
fn a_refusal_leaves_the_output_as_it_was() {
    let folder = Folder::with(&[("my.h", "before"), ("en.txt", "Hello\n")]);
    for (arguments, expected) in [
        ("-d ra8816:18x4 -o my.h", "use `lcdtext export`"),
        ("-d lcd1602 --name 9lives -o my.h", "no name in C"),
        ("-d lcd1602 -o my.h missing.po", "missing.po"),
        ("-d lcd1602 -o en.txt en.txt", "both read and written"),
    ] {
        let run = folder.lcdtext(&format!("tables {arguments}"));
        assert!(run.status == 2 && run.err.contains(expected), "{}", run.err);
        assert_eq!([folder.read("my.h"), folder.read("en.txt")], ["before", "Hello\n"]);
    }
}
