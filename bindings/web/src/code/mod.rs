//! Short programs that show the page's text on a real display.

mod arduino;
mod python;
mod rust;
mod shell;
#[cfg(test)]
mod tests;

use lcdtext::font::{self, Font};
use lcdtext_fontgen::Sheet;
use lcdtext_host::{Display, Error, Scope, Setting, names};
use serde_json::{Value, json};
use unicode_normalization::UnicodeNormalization;

use crate::setup::Setup;

/// The runtime's fonts in its own order, by the names that its users write.
const FONTS: &[(&str, &Font)] = {
    macro_rules! named {
        ($($name:ident)*) => { &[$((stringify!($name), &font::$name)),*] };
    }
    named! {
        LATIN CYRILLIC GREEK VIETNAMESE LATIN_EXTRA KATAKANA SYMBOLS ICONS
        ARMENIAN GEORGIAN HEBREW ARABIC
    }
};

const SAVE_GLYPHS: &str = "# First save your glyphs as a glyph sheet, under Draw glyphs.\n";

/// What is to be shown, and on what.
struct Job<'a> {
    display: &'a Display,
    text: &'a str,
    /// Unless it is the display's usual one.
    charset: Option<&'a str>,
    options: Vec<(&'static Setting, &'a str)>,
    glyphs: Option<Sheet>,
}

/// A program, or a sentence that says why there is none.
type Code = Result<String, String>;

pub fn all(setup: &Setup, display: &Display, text: &str) -> Result<Value, Error> {
    let job = Job::new(setup, display, text)?;
    let answer =
        |code: Code| json!({ "isCode": code.is_ok(), "text": code.unwrap_or_else(|why| why) });
    Ok(json!({
        "arduino": answer(arduino::sketch(&job)),
        "python": answer(python::script(&job)),
        "rust": answer(rust::function(&job)),
        "shell": answer(shell::command(&job)),
    }))
}

impl<'a> Job<'a> {
    fn new(setup: &'a Setup, display: &'a Display, text: &'a str) -> Result<Self, Error> {
        let (usual, own) = (Display::new(display.name())?, display.charset_name());
        let charset = (own != usual.charset_name()).then_some(own);
        let mut options = setup.options(&[Scope::Show]);
        options.retain(|(setting, value)| setting.value_name.is_some() || names::same(value, "on"));
        Ok(Self { display, text, charset, options, glyphs: setup.sheet()? })
    }

    fn option(&self, name: &str) -> Option<&str> {
        self.options.iter().find(|(setting, _)| setting.name == name).map(|&(_, value)| value)
    }

    /// A guess could damage the module.
    fn require_vdd(&self) -> Result<(), String> {
        self.display
            .require_vdd()
            .map_err(|why| format!("{why}. Here that is Vdd, under More options."))
    }

    /// The text before any form feed.
    fn first_screen(&self) -> &str {
        let first = self.text.split('\u{C}').next().unwrap_or_default();
        first.strip_suffix('\n').unwrap_or(first)
    }

    /// A comment that names what a program leaves out, given the options that it follows.
    fn left_out(&self, followed: &[&str]) -> String {
        let options = self.options.iter().map(|(setting, _)| setting.name);
        let mut left = Vec::from_iter(options.filter(|name| !followed.contains(name)));
        left.extend(self.text.trim_end().contains('\u{C}').then_some("the later screens"));
        if left.is_empty() {
            String::new()
        } else {
            format!("// Left out here: {}.\n", left.join(", "))
        }
    }

    /// The names of the fonts that the text draws on. Latin is always one, since others fall back
    /// to its letters.
    fn fonts(&self) -> Vec<&'static str> {
        let has = |font: &Font, one| font.glyph(one).is_some() || font.stand_in(one).is_some();
        let characters = self.text.nfc().chain(self.text.chars());
        let first = |one| FONTS.iter().position(|(_, font)| has(font, one));
        let used = std::collections::BTreeSet::from_iter(characters.filter_map(first).chain([0]));
        used.into_iter().map(|index| FONTS[index].0).collect()
    }
}

/// Whether a character would be invisible in source code, or change how the code around it reads.
fn is_hidden(character: char) -> bool {
    !matches!(character, '"' | '\'' | '\\') && character.escape_debug().len() > 1
}

/// A literal in double quotes for each line, each with its line feed. `escape` spells a hidden
/// character.
fn literals(text: &str, escape: impl Fn(char) -> String) -> Vec<String> {
    let spell = |character| match character {
        '\n' => "\\n".into(),
        '"' | '\\' => format!("\\{character}"),
        _ if is_hidden(character) => escape(character),
        _ => character.to_string(),
    };
    let lines = text.split_inclusive('\n').chain(text.is_empty().then_some(""));
    lines.map(|line| format!("\"{}\"", String::from_iter(line.chars().map(spell)))).collect()
}
