//! Names as people type them: in any case, and with a suggestion when one is wrong.

use crate::Error;

/// Below this likeness, from 0 to 1, a suggestion would be a wild guess.
const LEAST_LIKENESS: f64 = 0.78;
/// How much of a wrong name is compared and quoted.
const MOST_CHARACTERS: usize = 80;

/// The value that `name` stands for. `what` is a noun for the error, such as "bus".
pub fn find<'n, T>(
    what: &str,
    name: &str,
    choices: impl IntoIterator<Item = (&'n str, T)>,
) -> Result<T, Error> {
    let mut names = Vec::new();
    for (choice, value) in choices {
        if same(choice, name) {
            return Ok(value);
        }
        names.push(choice);
    }
    Err(unknown(what, name, &names, &format!("use one of {}", names.join(", "))))
}

/// Whether two names differ only in case, hyphens, underscores and spaces.
pub fn same(one: &str, other: &str) -> bool {
    letters(one).eq(letters(other))
}

/// The error for a name that is none of `names`: it suggests the nearest, then gives the `remedy`.
pub fn unknown(what: &str, name: &str, names: &[&str], remedy: &str) -> Error {
    let name = shortened(name);
    Error::new(match nearest(&name, names) {
        Some(guess) => format!("unknown {what} \"{name}\"; did you mean {guess}? If not, {remedy}"),
        None => format!("unknown {what} \"{name}\"; {remedy}"),
    })
}

/// The start of a text, short enough to quote in a message.
pub fn shortened(text: &str) -> String {
    match text.char_indices().nth(MOST_CHARACTERS) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}

fn nearest<'n>(name: &str, names: &[&'n str]) -> Option<&'n str> {
    let name: String = letters(name).collect();
    let likeness = |choice: &str| {
        let choice: String = letters(choice).collect();
        let is_part = name.len() >= 3 && choice.contains(&name);
        let likeness = strsim::jaro_winkler(&name, &choice);
        if is_part { likeness.max(0.9) } else { likeness }
    };
    // Reversed, so that the first of equals wins.
    let scored = names.iter().rev().map(|&choice| (choice, likeness(choice)));
    let (best, score) = scored.max_by(|one, other| one.1.total_cmp(&other.1))?;
    (score >= LEAST_LIKENESS).then_some(best)
}

fn letters(name: &str) -> impl Iterator<Item = char> {
    name.chars().filter(|c| !matches!(c, '-' | '_' | ' ')).flat_map(char::to_lowercase)
}
