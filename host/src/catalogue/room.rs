//! How much of the display a catalogue allows a message.

/// The size that a catalogue states for a message.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Room {
    pub columns: Option<usize>,
    pub rows: Option<usize>,
    /// A limit on the whole text, on however many rows, as translation tools set it.
    pub characters: Option<usize>,
}

impl Room {
    /// Finds `c=20` and `r=4` among the words of a comment, and the limits of Weblate
    /// (`max-length:20`) and Android (`CHAR LIMIT=20`).
    pub fn in_comment(comment: &str) -> Self {
        let find = |names: [&str; 2]| {
            comment.split(|c: char| !c.is_alphanumeric() && !"=_".contains(c)).find_map(|word| {
                names.iter().find_map(|name| word.strip_prefix(name)).and_then(Self::count)
            })
        };
        let characters = ["max-length:", "CHAR LIMIT=", "CHAR_LIMIT="].iter().find_map(|mark| {
            let after = comment.split_once(mark)?.1.trim_start();
            Self::count(after.split(|c: char| !c.is_ascii_digit()).next()?)
        });
        Self { columns: find(["c=", "C="]), rows: find(["r=", "R="]), characters }
    }

    /// `20x4`, or else a comment.
    pub fn in_cell(cell: &str) -> Self {
        let count = |digits: &str| Self::count(digits.trim());
        let pair = cell.split_once(['x', 'X', '×']);
        match pair.and_then(|(columns, rows)| count(columns).zip(count(rows))) {
            Some((columns, rows)) => {
                Self { columns: Some(columns), rows: Some(rows), characters: None }
            }
            None => Self::in_comment(cell),
        }
    }

    /// A number of columns or rows. Catalogues write 0 where they set no limit.
    pub fn count(digits: &str) -> Option<usize> {
        let is_number = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
        is_number.then(|| digits.parse().unwrap_or(usize::MAX)).filter(|&count| count > 0)
    }

    pub fn or(self, other: Self) -> Self {
        Self {
            columns: self.columns.or(other.columns),
            rows: self.rows.or(other.rows),
            characters: self.characters.or(other.characters),
        }
    }
}
