//! A small file that stands for a vast one is refused.

use crate::{
    read::{assert_has, read, refusal},
    support::Folder,
    workbook::{ODS_ROWS, XLSX_ROWS, ods, xlsx},
};

#[test]
fn a_workbook_is_refused_by_the_size_that_it_claims() {
    let mut bytes = xlsx(XLSX_ROWS);
    let last_entry = bytes.windows(4).rposition(|mark| mark == b"PK\x01\x02").unwrap();
    for size in [100_u32 << 20, 3 << 30] {
        bytes[last_entry + 24..][..4].copy_from_slice(&size.to_le_bytes());
        assert_has(&refusal("a.xlsx", &bytes), "unpacks to more than the limit of 64 MiB");
    }
}

#[test]
fn repeated_rows_and_cells_count_in_full() {
    let row = |rows, cells| {
        let cell = format!("<table-cell number-columns-repeated='{cells}'><p>x</p></table-cell>");
        ods(&format!("{ODS_ROWS}<table-row number-rows-repeated='{rows}'>{cell}</table-row>"))
    };
    assert_has(&refusal("a.ods", row(1, 4_000_000_000_u64)), "limit of 16384 columns");
    assert_has(&refusal("a.ods", row(4_000_000_000_u64, 3)), "limit of 250000 messages");
}

#[test]
fn xml_expands_no_entity_and_opens_no_file() {
    let folder = Folder::with(&[("other.dtd", "<!ENTITY a 'from another file'>")]);
    let other = folder.path("other.dtd").display().to_string();
    let body = "<resources><string name='a'>&a;</string><string name='b'>b</string></resources>";
    for declaration in ["'&b;&b;'".into(), format!("SYSTEM '{other}'")] {
        let text = format!("<!DOCTYPE resources [<!ENTITY a {declaration}>]>{body}");
        assert_has(&refusal("a.xml", text), "declares entities");
    }
    let read = read("a.xml", format!("<!DOCTYPE resources SYSTEM '{other}'>{body}"));
    assert_eq!(read.findings, ["1 source a unreadable"]);
}

#[test]
fn aliases_and_deep_nesting_are_refused() {
    let deep = |opening: &str| opening.repeat(100_000);
    for (name, text, expected) in [
        ("a.yaml", "a: &a [x, x]\nb: [*a, *a]\n".into(), "a.yaml:2: aliases"),
        ("a.yaml", "- ".repeat(100_000), "limit of 16"),
        ("a.yaml", deep("["), "limit"),
        ("a.yaml", format!("[{}]", "a,".repeat(300_000)), "limit of 500000 characters"),
        ("a.xlf", format!("<xliff>{}", deep("<group>")), "limit of 64"),
        ("a.h", format!("char *a = {}", deep("F(")), "limit of 64"),
        ("a.h", format!("char *a[] = {}", deep("{")), "limit of 64"),
    ] {
        assert_has(&refusal(name, text), expected);
    }
}

#[test]
fn macros_and_patterns_cannot_multiply() {
    let double = |level| format!("#define M{} M{level} M{level} M{level} M{level}\n", level + 1);
    let macros = format!("#define M0 \"x\"\n{}", String::from_iter((0..15).map(double)));
    assert_has(&refusal("a.h", macros), "limit of 4096 characters");
    assert_eq!(read("a.h", "#define A \"x\" A\n").texts.len(), 1);
    let pattern = "{g, select, a {x} other {y}}".repeat(40);
    assert_has(&refusal("a.arb", format!("{{\"a\": \"{pattern}\"}}")), "over 256 texts");
}
