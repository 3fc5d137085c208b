//! From a ROM table to the lookup tables of the runtime.

use std::collections::BTreeMap;

use super::{Cell, Charset, Evidence};
use crate::{Bitmap, Error, Size, lookalikes, rust};

/// The most characters that one `lcdtext::charset::Code` covers.
const MAX_RUN: u8 = 8;

/// What the runtime needs to know of a ROM. Each field feeds the `lcdtext::charset::Charset`
/// method of its name.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct CodePage {
    /// The code of each character, look-alikes included.
    pub codes: BTreeMap<char, u8>,
    /// For each code that has one, the code with the same shape upside down.
    pub turned: BTreeMap<u8, u8>,
    /// Plain bars and blocks, which widgets use before they take a slot.
    pub shapes: Vec<(Bitmap, u8)>,
    /// The codes that reach below the seventh dot row.
    pub tails: Vec<u8>,
    /// The codes whose shapes are only inferred.
    pub inferred: Vec<u8>,
}

impl CodePage {
    /// For `lcdtext export`, which writes part of a page. `name` and `family` are identifiers.
    #[doc(hidden)]
    pub fn to_rust(&self, name: &str, rom: &str, family: Option<&str>, is_low: bool) -> String {
        let shapes = (self.shapes.iter())
            .map(|(dots, code)| format!("(lcdtext::font::{}, {code:#04X})", rust::glyph(dots)));
        let mut settings = String::new();
        if let Some(family) = family {
            settings += &format!("\n    .family(lcdtext::charset::Family::{family})");
        }
        if !self.inferred.is_empty() {
            settings += &format!("\n    .inferred(&{:?})", self.inferred);
        }
        if is_low {
            settings += "\n    .low_baseline()";
        }
        format!(
            "pub static {name}: lcdtext::charset::Charset = {{\n    \
                 use lcdtext::charset::{{Charset, Code}};\n    \
                 Charset::new({rom:?}, {})\n    .turned({})\n    .shapes({})\n    .tails(&{:?}){settings}\n\
             }};\n",
            rust::slice(runs(&self.codes)),
            rust::slice(
                self.turned.iter().map(|(code, turned)| format!("({code:#04X}, {turned:#04X})"))
            ),
            rust::slice(shapes),
            self.tails,
        )
    }
}

impl Charset {
    /// Works out the lookup tables.
    pub fn code_page(&self) -> CodePage {
        let mut page = CodePage::default();
        let (inferred, certain): (Vec<_>, Vec<_>) =
            self.known_cells().partition(|cell| cell.evidence == Evidence::Inferred);
        page.inferred = inferred.iter().map(|cell| cell.code).collect();
        for cell in certain.into_iter().chain(inferred) {
            for &character in &cell.characters {
                page.codes.entry(character).or_insert(cell.code);
            }
        }
        if self.size != Size::Dots5x8 {
            return page;
        }
        for (&character, &code) in &page.codes {
            let named = self
                .known_cells()
                .find(|cell| cell.turned == Some(character))
                .map(|cell| cell.code);
            page.turned
                .extend(named.or_else(|| self.turned_code(code)).map(|turned| (code, turned)));
        }
        add_lookalikes(&mut page.codes);
        for (code, dots) in self.known_dots() {
            if is_block(&dots) && page.shapes.iter().all(|(other, _)| *other != dots) {
                page.shapes.push((dots, code));
            }
            if dots.rows()[7] != 0 && !self.low_baseline {
                page.tails.push(code);
            }
        }
        page
    }

    /// Rust source for `pub static NAME: lcdtext::charset::Charset`.
    pub fn to_rust(&self, name: &str) -> Result<String, Error> {
        rust::check_name(name)?;
        let family = self.family.map(|family| format!("{family:?}"));
        let page = self.code_page().to_rust(name, &self.name, family.as_deref(), self.low_baseline);
        Ok(format!("#[doc = {:?}]\n{page}", format!("{}.", self.title())))
    }

    fn known_cells(&self) -> impl Iterator<Item = &Cell> {
        self.cells.iter().filter(|cell| cell.evidence != Evidence::Unknown)
    }

    fn known_dots(&self) -> impl Iterator<Item = (u8, Bitmap)> {
        self.known_cells().filter_map(|cell| Some((cell.code, cell.dots?)))
    }

    /// The code whose dots are those of `code`, turned within the seven rows that letters take.
    fn turned_code(&self, code: u8) -> Option<u8> {
        let (_, dots) = self.known_dots().find(|&(other, _)| other == code)?;
        let spare_row = if self.low_baseline { 0 } else { 7 };
        let row_sum = match (dots.rows()[spare_row], self.low_baseline) {
            (0, false) => 6,
            (0, true) => 8,
            _ => 7,
        };
        let turned =
            Bitmap::from_fn(self.size, |x, y| y <= row_sum && dots.is_lit(4 - x, row_sum - y));
        self.known_dots().find(|(_, other)| *other == turned).map(|(code, _)| code)
    }
}

fn add_lookalikes(codes: &mut BTreeMap<char, u8>) {
    for (character, code) in codes.clone() {
        for &twin in lookalikes(character) {
            codes.entry(twin).or_insert(code);
        }
    }
}

/// Whether some rows are lit, all alike.
fn is_block(dots: &Bitmap) -> bool {
    let mut lit = dots.rows().iter().filter(|&&row| row != 0);
    lit.next().is_some_and(|first| lit.all(|row| row == first))
}

/// Joins neighbouring characters with neighbouring codes into `Code::run` expressions.
fn runs(codes: &BTreeMap<char, u8>) -> Vec<String> {
    let mut runs: Vec<(char, u8, u8)> = Vec::new();
    for (&character, &code) in codes {
        match runs.last_mut() {
            Some((first, first_code, count))
                if *count < MAX_RUN
                    && *first as u32 + u32::from(*count) == character as u32
                    && first_code.checked_add(*count) == Some(code) =>
            {
                *count += 1
            }
            _ => runs.push((character, code, 1)),
        }
    }
    let expression = |(first, code, count)| format!("Code::run({first:?}, {code:#04X}, {count})");
    runs.into_iter().map(expression).collect()
}
