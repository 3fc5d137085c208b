//! What the columns of a table are taken for.

use lcdtext_cli::Reader;

use crate::{
    read::{assert_has, read, read_with, refusal},
    support::Folder,
};

#[test]
fn a_column_that_is_no_language_is_named_in_a_note() {
    let read = read("a.csv", "Key,Maximum length,Reviewer,English,German\nfan,5,QA,Fan,Lüfter\n");
    assert_eq!(read.texts, ["Fan", "Lüfter"]);
    assert_eq!(read.findings, ["2 de fan too-long"]);
    assert_has(&read.notes, "a.csv:1: the column \"Reviewer\" is passed over");
    assert_has(&read.notes, "--columns \"Reviewer=LANGUAGE\"");
}

#[test]
fn headings_may_be_in_the_translators_language() {
    for header in [
        "Clé;Longueur;Anglais;Allemand",
        "Klíč;Max. délka;Angličtina;Němčina",
        "Ключ;Длина;Английский;Немецкий",
        "ID;Max chars;Text (EN);Text DE",
    ] {
        let read = read("a.csv", format!("{header}\nfan;5;Fan;Lüfter\n"));
        assert_eq!(
            (read.findings, &*read.notes),
            (vec!["2 de fan too-long".into()], ""),
            "{header}"
        );
    }
}

#[test]
fn the_user_may_name_the_columns() {
    let with = |list, table: &str| read_with(Reader::new().columns(list), &[("a.csv", table)]);
    let rows = "fan,5,QA,Fan,Lüfter\n";
    assert_eq!(with("key,c,-,en,de", rows).findings, ["1 de fan too-long"]);
    let headed = format!("Nr,Room,By,English,Plattdüütsch\n{rows}");
    let read = with("Nr=key,Room=columns,By=-,Plattdüütsch=nds", &headed);
    assert_eq!((read.findings, &*read.notes), (vec!["2 nds fan too-long".into()], ""));
    assert_has(&refusal("a.csv", rows), "name them with --columns");
    let folder = Folder::with(&[("a.csv", rows)]);
    assert_eq!(
        folder.findings("-d lcd1602 --columns key,c,-,en,de a.csv"),
        ["a.csv:1 fan too-long"]
    );
}

#[test]
fn letters_that_were_lost_in_saving_are_pointed_out() {
    assert_has(
        &refusal("a.csv", "key,en,?e?tina\nfan,Fan,V?trák\n"),
        "save the original again as UTF-8",
    );
    assert_has(&read("a.csv", "key,en,ru\nfan,Fan,??????\n").notes, "a.csv:2: a text is question");
}

#[test]
fn weblates_table_has_a_source_and_one_translation() {
    let table = "location,source,target,ID,fuzzy,context,translator_comments,developer_comments\n\
                 a.c:1,Fan,Lüfter,,False,fan,,c=5\n,Lid,Deckel,,True,lid,Is this the word?,\n";
    let read = read("oven-de.csv", table);
    assert_eq!(read.texts, ["Fan", "Lüfter", "Lid", "Lid"]);
    assert_eq!(read.findings, ["2 de fan too-long", "3 de lid untranslated"]);
}

#[test]
fn a_broken_row_is_a_finding_and_the_rest_is_checked() {
    let table = "key,c,de\na,,\"offen\nb,,eins, zwei\nc,breit,x\nd,5,\"Lüfter\"\n";
    let expected =
        ["2 de a unreadable", "3 de b unreadable", "4 de c unreadable", "5 de d too-long"];
    assert_eq!(read("a.csv", table).findings, expected);
}

#[test]
fn numbers_beside_the_messages_are_neither_languages_nor_limits() {
    for header in ["Nr.,en,Length,de,Length", "Nr,en,Length,de,Max", "No.,en,en length,de,Limit"] {
        let read = read("a.csv", format!("{header}\n1,Fan,3,Lüfter,6\n"));
        assert_eq!((read.texts, &*read.report), (vec!["Fan".into(), "Lüfter".into()], ""));
        assert_eq!(read.notes.lines().count(), 2, "{header}");
    }
}

#[test]
fn exported_code_knows_a_language_by_its_heading_too() {
    let main = "mod m { include!(\"m.rs\"); }\n\
                fn main() { print!(\"{}\", m::Language::Afrikaans.tag()); }";
    let folder =
        Folder::with(&[("a.csv", "key,en,Afrikaans\nfan,Fan,Waaier\n"), ("main.rs", main)]);
    let source = folder.lcdtext("export -d lcd1602 a.csv").out;
    // The languages come first, and need no crate.
    let (before, from) = source.split_at(source.find("impl Language").unwrap());
    folder.write("m.rs", [before, from.split_inclusive("\n}\n").next().unwrap()].concat());
    let built = folder.run("rustc", "--edition 2024 -D warnings main.rs");
    assert_eq!(built.status, 0, "{}", built.err);
    assert_eq!(folder.run(folder.path("main").to_str().unwrap(), "").out, "af");
    let header = folder.lcdtext("export -d lcd1602 --format c a.csv").out;
    assert_has(&header, "\n#define LCDTEXT_LANG_AFRIKAANS LCDTEXT_LANG_AF\n");
}
