//! Unicode's bidirectional classes, as ranges.

use unicode_bidi::{BidiClass, bidi_class};

/// Where every character keeps its own class: the alphabets up to Arabic, the combining marks, and
/// the signs, digits and presentation forms that all scripts share.
const EXACT: [(char, char); 10] = [
    ('\0', '\u{8FF}'),
    ('\u{E3F}', '\u{E3F}'),
    ('\u{1AB0}', '\u{1AFF}'),
    ('\u{1DC0}', '\u{1DFF}'),
    ('\u{2000}', '\u{2BFF}'),
    ('\u{2E00}', '\u{33FF}'),
    ('\u{FB00}', '\u{FFFF}'),
    ('\u{1D7CE}', '\u{1D7FF}'),
    ('\u{1F100}', '\u{1F2FF}'),
    ('\u{E0000}', '\u{E0FFF}'),
];

/// The table that `src/text/direction/class.rs` describes.
pub fn table() -> String {
    let (mut starts, mut classes) = (Vec::new(), Vec::new());
    for character in ('\0'..='\u{20000}').chain('\u{E0000}'..='\u{E1000}') {
        let class = class(character);
        if classes.last() != Some(&class) {
            starts.push(character);
            classes.push(class);
        }
    }
    let (count, classes) = (starts.len(), classes.join(", Class::"));
    format!(
        "static STARTS: [char; {count}] = {starts:?};\n\
         static CLASSES: [Class; {count}] = [Class::{classes}];\n"
    )
}

fn class(character: char) -> &'static str {
    use BidiClass::*;
    // The marks and signs of any other script count as its letters, which saves 5 KB.
    match character {
        _ if EXACT.iter().any(|&(first, last)| (first..=last).contains(&character)) => {}
        '\u{10800}'..='\u{10FFF}' | '\u{1E800}'..='\u{1EFFF}' => return "Right",
        '\u{1F000}'..='\u{1FBFF}' => return "Other",
        _ => return "Left",
    }
    match bidi_class(character) {
        // Unassigned code points among signs are left-to-right, and would only split ranges.
        L if matches!(character, '\u{2B00}'..='\u{2BFF}' | '\u{2E00}'..='\u{2FFF}') => "Other",
        L => "Left",
        R => "Right",
        AL => "Arabic",
        EN => "Digit",
        AN => "ArabicDigit",
        ES => "Sign",
        ET => "Unit",
        CS => "Separator",
        WS => "Space",
        S => "Tab",
        ON | B => "Other",
        NSM => "Mark",
        BN | LRE | RLE | LRO | RLO | PDF | LRI | RLI | FSI | PDI => "Ignored",
    }
}
