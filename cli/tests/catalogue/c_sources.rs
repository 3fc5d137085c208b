//! Strings in C and C++.

use lcdtext_cli::Reader;

use crate::read::{assert_has, read, read_with};

pub const HEADER: &str = r#"/* "Not a message" */
#pragma once
#include "board.h"
#define ROWS 2
#define UNIT "°C"
#define T_FAN   "Lüfter" // c=5
#define T_HOT   _UxGT("Zu heiß: %d") UNIT
#define T_LONG  "Filter " \
                "bitte wechseln"
// c=4
static const char T_OIL[] PROGMEM = "\303\226l " "fehlt";
constexpr auto T_RAW = u8R"(a\b)";
const char *const DAYS[] = {"Mo", [2] = PSTR("Mi\u00DF")};
const Item MENU[] = {{.id = 1, .label = "Zurück"}};
#if 0
#define T_OLD "Alt"
#endif
"#;

#[test]
fn macros_constants_and_arrays_are_messages() {
    let read = read("lang_de.h", HEADER);
    let texts = ["°C", "Lüfter", "Zu heiß: 8°C", "Filter bitte wechseln", "Öl fehlt", "a\\b"];
    assert_eq!(read.texts, [&texts[..], &["Mo", "Miß", "Zurück"]].concat());
    assert_eq!(
        read.findings,
        ["6 de T_FAN too-long", "8 de T_LONG too-long", "11 de T_OIL too-long"]
    );
    assert_eq!(read.notes, "");
}

#[test]
fn a_sketch_gives_the_strings_that_may_reach_the_display() {
    let sketch = r#"void setup() {
  Serial.println(F("starting the display now"));
  lcd.print(F("Wasser nachfüllen"));
  if (mode == "automatic operation") menu("Stufe", &level, -MOST, MOST);
  char quote = '"'; lcd.print(on ? "An" : "Aus");
}"#;
    let read = read("panel.ino", sketch);
    assert_eq!(read.texts, ["Wasser nachfüllen", "Stufe", "An", "Aus"]);
    assert_eq!(read.findings, ["3 source Wasser nachfüllen too-long"]);
    assert_has(&read.notes, "panel.ino:2: strings that are compared, or go to a serial port");
}

#[test]
fn what_needs_the_preprocessor_is_a_note() {
    let header = "#define T_HI MODEL \" bereit\"\n#define SLOT(n) \"Fach \" #n\n";
    let read = read("de.h", header);
    assert_eq!(read.texts, ["X bereit"]);
    assert_has(&read.notes, "de.h:1: the text of MODEL is not known without the preprocessor");
    assert_has(&read.notes, "de.h:2: the text in SLOT(…) is passed over");
}

#[test]
fn one_header_may_hold_several_languages() {
    let by_name = "#define FAN_EN \"Fan %d\"\n\n#define FAN_DE \"Lüfter\"\n";
    assert_eq!(read("texts.h", by_name).findings, ["3 de FAN placeholder"]);
    let by_branch =
        "#if LANG == EN\n#define FAN \"Fan %d\"\n#elif LANG == DE\n#define FAN \"Lüfter\"\n#endif";
    assert_eq!(read("texts.h", by_branch).findings, ["4 de FAN placeholder"]);
}

#[test]
fn each_definition_of_a_name_is_compared_with_its_own_source() {
    let header = |wide, narrow| {
        format!("#if WIDE\n#define FAN \"{wide}\"\n#else\n#define FAN \"{narrow}\"\n#endif\n")
    };
    let files = [("en.h", header("Fan %d", "Fan")), ("de.h", header("Lüfter %d", "Lüfter"))];
    let read = read_with(Reader::new(), &files);
    assert_eq!((read.texts.len(), &*read.report), (4, ""));
    assert_has(&read.notes, "de.h:4: some names are defined more than once");
}

#[test]
fn a_broken_string_is_a_finding_and_the_rest_is_checked() {
    let header =
        "#define A \"40\\xDF\" \"C\"\n#define B \"offen\n#define C \"Filter bitte wechseln\"";
    let read = read("de.h", header);
    assert_eq!(read.findings, ["1 de A unreadable", "2 de B unreadable", "3 de C too-long"]);
    assert_has(&read.report, "write the character itself: °");
}
