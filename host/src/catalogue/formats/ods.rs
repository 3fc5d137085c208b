//! The workbooks of LibreOffice. Each sheet is a table.

use lcdtext_fontgen::Error;

use super::{
    File, Format, Likeness,
    archive::Archive,
    xml::{self, Element},
};
use crate::catalogue::{
    Catalogue, Room,
    table::{Field, MAX_COLUMNS, Row, Table, too_wide},
    too_many,
};

pub(super) const FORMAT: Format = Format { name: "ods", extensions: &["ods"], likeness, read };

/// A longer run of spaces counts as this, which no display has room for.
const MAX_SPACES: usize = 256;

/// The archive's list of parts is not packed, so the name of the main one can be seen.
fn likeness(file: &File<'_>) -> Likeness {
    const PART: &[u8] = b"content.xml";
    Likeness::sure_if(file.is_archive() && file.bytes.windows(PART.len()).any(|one| one == PART))
}

fn read(file: &File<'_>, catalogue: &mut Catalogue) -> Result<(), Error> {
    let content = Archive::open(file)?.text("content.xml")?;
    // The table being read, where its element begins, and its next row.
    let (mut table, mut offset, mut number) = (Table::new(file, Some("")), 0, 1_usize);
    xml::each(file, &content, &["table-row"], |around, row| {
        if let Some(sheet) = around.iter().find(|one| one.name == "table" && one.offset != offset) {
            let next = Table::new(file, sheet.get("name").or(Some("")));
            std::mem::replace(&mut table, next).finish(catalogue)?;
            (offset, number) = (sheet.offset, 1);
        }
        let fields = fields(row, catalogue).map_err(|fault| file.error(number, fault))?;
        let end = number.saturating_add(repeats(row, "number-rows-repeated"));
        if (end - number).saturating_mul(fields.len()) > Catalogue::MAX_MESSAGES {
            return Err(file.error(number, too_many()));
        }
        // A sheet ends with a million empty rows in one element.
        for line in (number..end).take_while(|_| !fields.is_empty()) {
            let fields = fields.iter().map(|field| Field { line, ..field.clone() }).collect();
            table.push(Row { line, number: line, fields }, catalogue)?;
        }
        number = end;
        Ok(())
    })?;
    table.finish(catalogue).map(drop)
}

fn repeats(element: &Element, attribute: &str) -> usize {
    element.get(attribute).and_then(Room::count).unwrap_or(1)
}

/// The cells of a row that hold something.
fn fields(row: &Element, catalogue: &mut Catalogue) -> Result<Vec<Field<'static>>, String> {
    let (mut fields, mut column) = (Vec::new(), 0_usize);
    for cell in row.elements() {
        let lines = cell.all("p").map(|paragraph| paragraph.text_with(&blank));
        let text = Vec::from_iter(lines).join("\n");
        let end = column.saturating_add(repeats(cell, "number-columns-repeated"));
        if !text.is_empty() {
            if end > MAX_COLUMNS {
                return Err(too_wide());
            }
            catalogue.spend((end - column - 1).saturating_mul(text.len()))?;
            fields.extend((column..end).map(|column| Field::new(column, 0, text.clone())));
        }
        column = end;
    }
    Ok(fields)
}

/// Blanks are elements of their own.
fn blank(element: &Element) -> Option<String> {
    match &*element.name {
        "s" => Some(" ".repeat(repeats(element, "c").min(MAX_SPACES))),
        "tab" => Some("\t".into()),
        "line-break" => Some("\n".into()),
        "annotation" => Some(String::new()),
        _ => None,
    }
}
