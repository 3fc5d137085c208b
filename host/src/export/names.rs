//! Keys as identifiers.

use std::collections::{HashMap, HashSet};

use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

/// Words are added to a name until it has this many letters.
const MAX_LETTERS: usize = 32;

/// Hands out names that differ from each other, both as `UPPER_CASE` and as `CamelCase`.
pub(super) struct Names {
    taken: HashSet<String>,
    /// The last number that was added to each name.
    numbers: HashMap<String, usize>,
}

/// Upper-case ASCII words.
pub(super) struct Name(Vec<String>);

impl Names {
    pub fn new() -> Self {
        Self { taken: ["Self", "ALL"].map(String::from).into(), numbers: HashMap::new() }
    }

    pub fn of(&mut self, key: &str) -> Name {
        let mut name = Name(words(key));
        let (base, words) = (name.camel_case(), name.0.len());
        // Equal words give equal camel case, so that alone decides.
        while !self.taken.insert(name.camel_case()) {
            let number = self.numbers.entry(base.clone()).or_insert(1);
            *number += 1;
            name.0.truncate(words);
            name.0.push(number.to_string());
        }
        name
    }
}

impl Name {
    pub fn upper_case(&self) -> String {
        self.0.join("_")
    }

    pub fn camel_case(&self) -> String {
        let words = self.0.iter().map(|word| word[..1].to_owned() + &word[1..].to_lowercase());
        let name = String::from_iter(words);
        if name.starts_with(|c: char| c.is_ascii_digit()) { format!("N{name}") } else { name }
    }
}

fn words(key: &str) -> Vec<String> {
    let (mut spaced, mut previous) = (String::new(), ' ');
    for character in key.nfkd().filter(|&c| !is_combining_mark(c) && c != '\'') {
        if previous.is_ascii_lowercase() && character.is_ascii_uppercase() {
            spaced.push(' ');
        }
        spaced.push(if character.is_ascii_alphanumeric() { character } else { ' ' });
        previous = character;
    }
    let mut letters = 0;
    let words = spaced.split_whitespace().map_while(|word| {
        let word =
            (letters < MAX_LETTERS).then(|| word[..word.len().min(MAX_LETTERS)].to_uppercase())?;
        letters += word.len();
        Some(word)
    });
    let words = Vec::from_iter(words);
    if words.is_empty() { vec!["TEXT".into()] } else { words }
}
