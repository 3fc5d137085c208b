//! CSV and TSV: a row for each message and a column for each language.

use std::{cmp::Reverse, sync::Arc};

use lcdtext_fontgen::Error;
use unicode_normalization::UnicodeNormalization;

use super::{
    Catalogue, Id, Message, Room,
    cells::{Cell, Rows},
    language,
    message::composed,
    reader::File,
};
use crate::escape::excerpt;

const SEPARATORS: [char; 4] = [',', ';', '\t', '|'];
/// How many rows of title may stand above the header.
const MAX_TITLE_ROWS: usize = 20;

#[derive(Clone, PartialEq, Eq)]
enum Column {
    Key,
    Context,
    Columns,
    Rows,
    /// Free text, which may hold `c=20 r=4`.
    Comment,
    Language(Arc<str>),
    Unnamed,
}

impl Column {
    /// What a heading means, and whether it is a word that marks its row as the header.
    fn of(heading: &str, is_first: bool) -> (Self, bool) {
        let word: String = heading.to_lowercase().chars().filter(|c| c.is_alphanumeric()).collect();
        let column = match word.as_str() {
            "" if heading.trim().is_empty() => return (Self::Unnamed, false),
            // Further to the right, "id" is Indonesian.
            "id" if is_first => Self::Key,
            "key" | "keys" | "name" | "identifier" | "label" | "messageid" | "stringid" => {
                Self::Key
            }
            "context" | "msgctxt" => Self::Context,
            "c" | "cols" | "columns" | "width" | "length" | "max" | "maxlen" | "maxlength"
            | "maxwidth" | "maxchars" | "limit" => Self::Columns,
            "r" | "rows" | "lines" | "height" => Self::Rows,
            "" | "size" | "comment" | "comments" | "note" | "notes" | "description" | "remarks"
            | "location" | "reference" | "screen" | "status" => Self::Comment,
            "source" | "msgid" | "original" | "default" => Self::Language("source".into()),
            _ => {
                let name = language::spelt(heading);
                let is_known = language::tag(&name).is_some() || language::is_english(&name);
                return (Self::Language(name), is_known);
            }
        };
        (column, !word.is_empty())
    }
}

struct Header<'a> {
    columns: Vec<Column>,
    /// The rows below it.
    rows: Rows<'a>,
    known_headings: usize,
    /// Whether the file was typed with spaces around its separators.
    is_padded: bool,
}

/// The first row with a heading that is known, under whichever separator finds it soonest.
fn find_header(file: &File) -> Option<Header<'_>> {
    let under = |separator| {
        let mut rows = Rows::new(&file.source, separator);
        for _ in 0..=MAX_TITLE_ROWS {
            let row = rows.next_row().ok()??;
            let first = row.iter().position(|cell| !cell.text.trim().is_empty());
            let (columns, known): (Vec<_>, Vec<_>) = (row.iter().enumerate())
                .map(|(index, cell)| Column::of(&cell.text, Some(index) == first))
                .unzip();
            let known_headings = known.into_iter().filter(|&is_known| is_known).count();
            let named = columns.iter().filter(|&column| *column != Column::Unnamed).count();
            let has_language = columns.iter().any(|column| matches!(column, Column::Language(_)));
            if known_headings > 0 && named > 1 && has_language {
                let is_padded = row.iter().skip(1).any(|cell| cell.text.starts_with(' '));
                return Some((row[0].line, Header { columns, rows, known_headings, is_padded }));
            }
        }
        None
    };
    let headers = SEPARATORS.into_iter().filter_map(under);
    let best = headers.min_by_key(|(line, header)| (*line, Reverse(header.known_headings)));
    best.map(|(_, header)| header)
}

/// Whether a file of another name, such as a spreadsheet's "Unicode text", is a table.
pub(super) fn is_likely(file: &File) -> bool {
    find_header(file).is_some_and(|header| {
        let is_english = |column: &Column| matches!(column, Column::Language(name) if language::is_english(name));
        header.known_headings > 1
            && (header.columns[0] == Column::Key || header.columns.iter().any(is_english))
    })
}

pub(super) fn read(
    file: &File,
    named_source: Option<&str>,
    catalogue: &mut Catalogue,
) -> Result<(), Error> {
    let no_header = "no header found; begin with a row that names the columns, such as key,en,cs";
    let mut header = find_header(file).ok_or_else(|| file.source.error(1, no_header))?;
    while header.columns.pop_if(|column| *column == Column::Unnamed).is_some() {}
    let languages: Vec<(usize, Arc<str>)> = (header.columns.iter().enumerate())
        .filter_map(|(index, column)| match column {
            Column::Language(name) => Some((index, name.clone())),
            _ => None,
        })
        .collect();
    let named_source = named_source.map(language::named);
    let tagged = Vec::from_iter(languages.iter().map(|(at, name)| (*at, language::named(name))));
    let (source_column, source_language) = (tagged.iter())
        .min_by_key(|(_, name)| {
            (Some(name) != named_source.as_ref(), &**name != "source", !language::is_english(name))
        })
        .ok_or_else(|| file.source.error(1, no_header))?;
    catalogue.source_language.get_or_insert(source_language.clone());
    let columns_of = |kind: Column| -> Vec<usize> {
        (0..header.columns.len()).filter(|&index| header.columns[index] == kind).collect()
    };
    let [keys, contexts, widths, heights, comments] =
        [Column::Key, Column::Context, Column::Columns, Column::Rows, Column::Comment]
            .map(columns_of);

    while let Some(row) = header.rows.next_row()? {
        refuse_strays(file, header.columns.len(), &row)?;
        let text = |index: usize| match row.get(index) {
            Some(cell) if header.is_padded && !cell.is_quoted => cell.text.trim(),
            Some(cell) => &cell.text,
            None => "",
        };
        let first = |indices: &[usize]| {
            indices.iter().map(|&index| text(index).trim()).find(|text| !text.is_empty())
        };
        let is_header_again =
            |(index, name): &(usize, Arc<str>)| language::spelt(text(*index)) == *name;
        // A row with no text in any language heads a section.
        if languages
            .iter()
            .take_while(|(index, _)| *index < row.len())
            .all(|(index, _)| text(*index).is_empty())
            || first(&keys).is_none_or(|key| Column::of(key, true).0 == Column::Key)
                && languages.iter().all(is_header_again)
        {
            continue;
        }
        let count =
            |indices: &[usize]| first(indices).map_or(Ok(None), |cell| count(file, &row, cell));
        let stated = Room { columns: count(&widths)?, rows: count(&heights)? };
        let room = (comments.iter().chain(&contexts))
            .fold(stated, |room, &index| room.or(room_in(text(index))));
        let source = composed(text(*source_column));
        let key = first(&keys).map_or(source.clone(), composed);
        let id = Id::Key { context: first(&contexts).map(composed), key };
        let source = Some(source).filter(|source| !source.is_empty());
        for (index, language) in &tagged {
            let line = row.get(*index).unwrap_or(&row[0]).line;
            let message = Message::new(&file.name, line, language, id.clone(), text(*index));
            catalogue.add(Message { source: source.clone(), room, ..message })?;
        }
    }
    Ok(())
}

/// Text under no heading means that a separator has split a message and shifted the rest.
fn refuse_strays(file: &File, headings: usize, row: &[Cell<'_>]) -> Result<(), Error> {
    match row.iter().skip(headings).find(|cell| !cell.text.trim().is_empty()) {
        Some(cell) => Err(file.source.error(
            cell.line,
            "more cells than headings; name the column, or quote text that holds the separator",
        )),
        None => Ok(()),
    }
}

/// A whole number, perhaps as a spreadsheet writes it: `20.0`.
fn count(file: &File, row: &[Cell<'_>], cell: &str) -> Result<Option<usize>, Error> {
    match String::from_iter(cell.nfkc()).replace(',', ".").parse::<f64>() {
        Ok(number) if number >= 0.0 && number.fract() == 0.0 => {
            Ok(Some(number as usize).filter(|&count| count > 0))
        }
        _ if cell == "-" => Ok(None),
        _ => {
            let fault =
                format!("\"{}\" is not a size; write a whole number, or nothing", excerpt(cell));
            Err(file.source.error(row[0].line, fault))
        }
    }
}

/// `20x4`, or a comment with `c=20 r=4`.
fn room_in(cell: &str) -> Room {
    let pair = cell.split_once(['x', 'X', '×']);
    let pair =
        pair.and_then(|(columns, rows)| Room::count(columns.trim()).zip(Room::count(rows.trim())));
    match pair {
        Some((columns, rows)) => Room { columns: Some(columns), rows: Some(rows) },
        None => Room::in_comment(cell),
    }
}
