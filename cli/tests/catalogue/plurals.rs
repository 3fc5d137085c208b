//! ICU patterns, and plural forms that go by name.

use lcdtext_cli::Reader;

use crate::{
    read::{assert_has, read, read_with},
    support::Folder,
};

pub const ARB: &str = r#"{
"eggs": "{n, plural, =0 {Brak jaj} one {Jajko} few {# jajka} many {# jajek} other {# jajka}}",
"who": "{g, select, female {Gotowa do gotowania} other {Gotowy '{'{n, number}}}",
"open": "{n, plural, one {x}"
}"#;
const SOURCE: &str = r#"{"eggs": "{n, plural, one {One egg} other {# eggs}}"}"#;

#[test]
fn each_text_of_a_pattern_is_checked_alone() {
    let read = read("pl.arb", ARB);
    let forms = ["Jajko", "X jajka", "X jajek", "Brak jaj", "X jajka"];
    assert_eq!(read.texts[..7], [&forms[..], &["Gotowy {X", "Gotowa do gotowania"]].concat());
    assert_eq!(read.findings, ["3 pl who too-long", "4 pl open unreadable"]);
    assert_has(&read.report, "case \"female\": takes 19 columns");
}

#[test]
fn a_form_that_serves_many_counts_must_print_the_count() {
    let russian = r#"{"eggs": "{n, plural, one {Яйцо} few {# яйца} other {# яиц}}"}"#;
    let read = read_with(Reader::new(), &[("en.arb", SOURCE), ("ru.arb", russian)]);
    assert_eq!(read.findings, ["1 ru eggs placeholder"]);
    assert_has(&read.report, "form \"one\" (for 1, 21, 31, 41, …): has none");
    assert_has(&read.notes, "lacks the form \"many\" (for 0, 5, 6, 7, …)");
}

#[test]
fn a_case_is_exported_as_a_message_that_every_language_has() {
    let polish = ARB.lines().nth(1).unwrap().trim_end_matches(',');
    let folder = Folder::with(&[("en.arb", SOURCE), ("pl.arb", &format!("{{{polish}}}"))]);
    let run = folder.lcdtext("export -d lcd1602 en.arb pl.arb");
    assert_has(&run.out, "Eggs0,");
    assert_eq!(run.out.matches("\n                \"Brak jaj\",").count(), 1, "{}", run.out);
    assert_has(&run.out, "(Language::En, 3) => write!(f, \"{:} eggs\", value(0)),");
}
