//! Workbooks, built here from their XML.

use std::io::Write;

use flate2::{Compression, write::DeflateEncoder};
use rawzip::{CompressionMethod, ZipArchiveWriter};

use crate::read::{assert_has, read, refusal};

/// The rows of a sheet of Excel. Its shared strings are `key`, `German` and `Lüfter`.
pub const XLSX_ROWS: &str = r#"<row r="1"><c r="A1" t="inlineStr"><is><t>Oven</t></is></c></row>
<row r="3"><c r="B3" t="s"><v>0</v></c><c t="str"><v>max</v></c><c r="E3" t="s"><v>1</v></c></row>
<row r="4"><c r="B4" t="str"><v>fan</v></c><c><v>5.0</v></c><c r="E4" t="s"><v>2</v></c></row>
<row><c r="B5" t="str"><v>up</v></c><c r="E5" t="e"><f>+Auf</f><v>#NAME?</v></c></row>
<row><c r="B6" t="str"><v>two</v></c><c r="E6" t="str"><v>a_x000D_&#10;b</v></c></row>"#;

pub const ODS_ROWS: &str = r#"<t:table-row><t:table-cell><x:p>key</x:p></t:table-cell>
<t:table-cell><x:p>en</x:p></t:table-cell><t:table-cell><x:p>de</x:p></t:table-cell></t:table-row>
<t:table-row t:number-rows-repeated="2"><t:table-cell t:number-columns-repeated="1024"/></t:table-row>
<t:table-row><t:table-cell t:number-columns-repeated="2"><x:p>Fan</x:p></t:table-cell>
<t:table-cell><o:annotation><x:p>Why?</x:p></o:annotation>
<x:p>Der<x:s x:c="9"/><x:span>Lüfter</x:span></x:p></t:table-cell></t:table-row>
<t:table-row t:number-rows-repeated="1048572"><t:table-cell/></t:table-row>"#;

fn zip(parts: &[(&str, &str)]) -> Vec<u8> {
    let mut bytes = Vec::new();
    let mut archive = ZipArchiveWriter::new(&mut bytes);
    for &(name, text) in parts {
        let file = archive.new_file(name).compression_method(CompressionMethod::DEFLATE);
        let (mut entry, config) = file.start().unwrap();
        let mut writer = config.wrap(DeflateEncoder::new(&mut entry, Compression::fast()));
        writer.write_all(text.as_bytes()).unwrap();
        let (encoder, descriptor) = writer.finish().unwrap();
        encoder.finish().unwrap();
        entry.finish(descriptor).unwrap();
    }
    archive.finish().unwrap();
    bytes
}

pub fn xlsx(rows: &str) -> Vec<u8> {
    let links = r#"<Relationships><Relationship Id="a" Type="x/worksheet" Target="a.xml"/>
        <Relationship Id="b" Type="x/worksheet" Target="/xl/b.xml"/>
        <Relationship Id="s" Type="x/sharedStrings" Target="s.xml"/></Relationships>"#;
    let strings = "<sst><si><t>key</t></si><si><t>German</t></si>\
        <si><r><t>Lüf</t></r><r><t>ter</t></r><rPh><t>reading</t></rPh></si></sst>";
    let sheets =
        r#"<workbook><sheet name="Read me" r:id="a"/><sheet name="Menu" r:id="b"/></workbook>"#;
    zip(&[
        ("xl/_rels/workbook.xml.rels", links),
        ("xl/workbook.xml", sheets),
        ("xl/s.xml", strings),
        ("xl/a.xml", r#"<worksheet><row><c t="str"><v>Keep it short</v></c></row></worksheet>"#),
        ("xl/b.xml", &format!("<worksheet><sheetData>{rows}</sheetData></worksheet>")),
    ])
}

pub fn ods(rows: &str) -> Vec<u8> {
    zip(&[("content.xml", &format!("<o:body><t:table t:name=\"Menu\">{rows}</t:table></o:body>"))])
}

#[test]
fn excel_gives_sheet_row_and_column() {
    let read = read("a.xlsx", xlsx(XLSX_ROWS));
    assert_eq!(read.findings, ["4 de fan too-long", "5 de up unreadable", "6 de two too-long"]);
    assert_eq!([&read.texts[0], &read.texts[2]], ["Lüfter", "a\nb"]);
    assert_has(&read.report, "sheet Menu, row 4, column E: takes 6 characters and has room for 5");
    assert_has(&read.notes, "the row \"Oven\" in sheet Menu is passed over as a heading");
    assert_has(&read.notes, "no header found in sheet Read me");
}

#[test]
fn libreoffice_repeats_rows_cells_and_spaces() {
    let read = read("a.ods", ods(ODS_ROWS));
    assert_eq!(read.texts, ["Fan", "Der         Lüfter"]);
    assert_has(&read.report, "sheet Menu, row 4, column C: takes 18 characters");
}

#[test]
fn a_workbook_is_known_under_any_name() {
    for (bytes, first) in [(xlsx(XLSX_ROWS), "Lüfter"), (ods(ODS_ROWS), "Fan")] {
        assert_eq!(read("a.csv", &bytes).texts[0], first);
        assert_has(&refusal("a.xlsx", &bytes[..bytes.len() / 2]), "is damaged");
    }
}
