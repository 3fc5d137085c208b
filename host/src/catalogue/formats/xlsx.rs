//! Excel's workbooks. Each sheet is a table.

use std::{borrow::Cow, collections::HashMap};

use lcdtext_fontgen::Error;

use super::{
    File, Format, Likeness,
    archive::Archive,
    xml::{self, Element},
};
use crate::catalogue::{
    Catalogue,
    table::{Field, MAX_COLUMNS, Row, Table, too_wide},
    too_many,
};

pub(super) const FORMAT: Format = Format {
    name: "xlsx",
    extensions: &["xlsx", "xlsm"],
    likeness: |file| Likeness::sure_if(file.is_archive()),
    read,
};

const FORMULA: &str =
    "the cell is a formula with no result; type ' before a text that begins with =, + or -";

fn read(file: &File<'_>, catalogue: &mut Catalogue) -> Result<(), Error> {
    let mut archive = Archive::open(file)?;
    let (mut paths, mut strings) = (HashMap::new(), Vec::new());
    xml::each(file, &archive.text("xl/_rels/workbook.xml.rels")?, &["Relationship"], |_, link| {
        let [id, kind, target] =
            ["Id", "Type", "Target"].map(|name| link.get(name).unwrap_or_default());
        let path = target.strip_prefix('/').map_or_else(|| format!("xl/{target}"), String::from);
        if kind.ends_with("/worksheet") {
            paths.insert(id.to_owned(), path);
        } else if kind.ends_with("/sharedStrings") {
            xml::each(file, &archive.text(&path)?, &["si"], |_, string| {
                strings.push(text(string));
                let is_many = strings.len() > 4 * Catalogue::MAX_MESSAGES;
                if is_many { Err(file.refusal(too_many())) } else { Ok(()) }
            })?;
        }
        Ok(())
    })?;
    xml::each(file, &archive.text("xl/workbook.xml")?, &["sheet"], |_, sheet| {
        // A chart has a sheet, but no cells.
        let Some(path) = sheet.get("id").and_then(|id| paths.remove(id)) else { return Ok(()) };
        let (mut table, mut number) = (Table::new(file, sheet.get("name").or(Some(""))), 0_usize);
        xml::each(file, &archive.text(&path)?, &["row"], |_, row| {
            let stated = row.get("r").and_then(|number| number.parse().ok());
            number = stated.unwrap_or(number.saturating_add(1)).max(1);
            let fields =
                fields(row, number, &strings).ok_or_else(|| file.error(number, too_wide()))?;
            table.push(Row { line: number, number, fields }, catalogue)
        })?;
        table.finish(catalogue).map(drop)
    })
}

/// The cells of a row that hold something, unless one lies past the last column.
fn fields<'a>(row: &Element, number: usize, strings: &'a [String]) -> Option<Vec<Field<'a>>> {
    let (mut fields, mut next) = (Vec::new(), 0);
    for cell in row.all("c") {
        let letters = cell.get("r").unwrap_or_default().bytes().take_while(u8::is_ascii_uppercase);
        let stated =
            letters.take(4).fold(0, |sum, letter| sum * 26 + usize::from(letter - b'A') + 1);
        let column =
            Some(stated.saturating_sub(1).max(next)).filter(|&column| column < MAX_COLUMNS)?;
        next = column + 1;
        let value = cell.first("v").map(Element::text).unwrap_or_default();
        let is_broken = cell.get("t") == Some("e")
            || cell.first("f").is_some() && value.is_empty() && cell.get("t") != Some("str");
        let text: Cow<'_, str> = match cell.get("t") {
            _ if is_broken => "#".into(),
            Some("s") => value
                .parse()
                .ok()
                .and_then(|at: usize| strings.get(at))
                .map_or("", |one| one)
                .into(),
            Some("inlineStr") => cell.first("is").map_or(value, text).into(),
            Some("b") => if value == "1" { "TRUE" } else { "FALSE" }.into(),
            // It may be stored with more digits than are shown.
            None | Some("n") => {
                value.parse().map_or(value, |number: f64| number.to_string()).into()
            }
            Some(_) => unescaped(&value).into(),
        };
        if !text.is_empty() {
            fields.push(Field {
                fault: is_broken.then_some(FORMULA),
                ..Field::new(column, number, text)
            });
        }
    }
    Some(fields)
}

/// The text of a string, without the readings that Japanese Excel keeps beside it.
fn text(string: &Element) -> String {
    let runs = string.all("r").flat_map(|run| run.all("t"));
    unescaped(&String::from_iter(string.all("t").chain(runs).map(Element::text)))
}

/// Excel writes a character that XML cannot hold as `_x000D_`.
fn unescaped(text: &str) -> String {
    let (mut result, mut rest) = (String::new(), text);
    while let Some((before, after)) = rest.split_once("_x") {
        let digits = after.get(..5).and_then(|code| code.strip_suffix('_'));
        let character =
            digits.and_then(|digits| char::from_u32(u32::from_str_radix(digits, 16).ok()?));
        result += before;
        result += &character.map_or("_x".into(), String::from);
        rest = &after[character.map_or(0, |_| 5)..];
    }
    (result + rest).replace("\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n")
}
