//! Keys, maps and arrays as C.

use std::collections::BTreeMap;

/// These emoji take the places of surrogates, from `KEY_EMOJI` on.
const EMOJI: std::ops::RangeInclusive<char> = '\u{1F300}'..='\u{1F9FF}';
const KEY_EMOJI: u32 = 0xD900;

/// A character in 16 bits, if the library can show it. It does not reorder text, so letters that
/// run from right to left have no key: they would be drawn backwards and called exact.
pub fn key(character: char) -> Option<u16> {
    match character {
        '\u{590}'..='\u{8FF}' | '\u{FB1D}'..='\u{FDFF}' | '\u{FE70}'..='\u{FEFE}' => None,
        '\u{FFFF}' | ..'\u{10}' => None,
        _ if EMOJI.contains(&character) => {
            Some((u32::from(character) - u32::from(*EMOJI.start()) + KEY_EMOJI) as u16)
        }
        _ => u16::try_from(character).ok(),
    }
}

/// All that have a key.
pub fn every_character() -> impl Iterator<Item = char> {
    ('\0'..='\u{FFFF}').chain(EMOJI).filter(|&character| key(character).is_some())
}

/// From keys to values above 0.
pub type Map = BTreeMap<u16, u16>;

/// The bytes of a map, or none if it is empty.
pub fn map_bytes(map: &Map) -> Vec<u8> {
    let mut runs: Vec<(u16, u8, u16)> = Vec::new();
    for (&key, &value) in map {
        match runs.last_mut() {
            Some((first, count, first_value))
                if *count < u8::MAX
                    && key - *first == u16::from(*count)
                    && value.wrapping_sub(*first_value) == u16::from(*count) =>
            {
                *count += 1
            }
            _ => runs.push((key, 1, value)),
        }
    }
    let width = if runs.iter().all(|run| run.2 <= u8::MAX.into()) { 4 } else { 5 };
    let mut bytes = [&[width][..], &(runs.len() as u16).to_le_bytes()].concat();
    for &(first, count, value) in &runs {
        let run = [&first.to_le_bytes()[..], &[count], &value.to_le_bytes()].concat();
        bytes.extend(&run[..width.into()]);
    }
    if runs.is_empty() { Vec::new() } else { bytes }
}

/// The definition of an array in flash.
pub fn array(name: &str, bytes: &[u8]) -> String {
    let bytes = crate::export::c::numbers(bytes, "    ");
    format!("LCDTEXT_TABLE_({name}) = {{\n    {bytes}}};\n\n")
}

/// One named object, and the arrays that it points to.
pub struct Source {
    name: String,
    arrays: String,
}

impl Source {
    pub fn new(name: &str) -> Self {
        Self { name: name.into(), arrays: String::new() }
    }

    /// Adds an array, and returns what points to it.
    pub fn array(&mut self, part: &str, bytes: &[u8]) -> String {
        if bytes.is_empty() {
            return "NULL".into();
        }
        let name = format!("{}_{part}_", self.name);
        self.arrays += &format!("static {}", array(&name, bytes));
        name
    }

    pub fn define(self, kind: &str, fields: &str) -> String {
        format!("{}{kind} LCDTEXT_IN_FLASH_({}) = {{\n    {fields}}};\n", self.arrays, self.name)
    }
}
