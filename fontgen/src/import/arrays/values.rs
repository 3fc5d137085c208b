//! The ways in which people write a row of dots.

use super::tokens::{Kind, Token};
use crate::{import::art, syntax};

const ROW_DOTS: usize = 5;

/// How sure it is, from its spelling alone, that a number is a row of dots. Least first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Spelling {
    Decimal,
    /// Hexadecimal, or binary of another width.
    Bits,
    /// Five binary digits, or five dots of a picture.
    Dots,
}

#[derive(Clone, Copy)]
pub(super) struct Row {
    pub value: u32,
    pub spelling: Spelling,
}

/// One element of a list, if it is a row: a number, `"01110"`, `".###."` or `[0, 1, 1, 1, 0]`.
pub(super) fn row(element: &[Token]) -> Option<Row> {
    match element {
        [cast, value] if cast.is_group('(') => row(std::slice::from_ref(value)),
        [Token { kind: Kind::Word(word), .. }] => number(word),
        [Token { kind: Kind::Text(text), .. }] => {
            dots(text.chars().map(|dot| if dot == ' ' { Some(false) } else { art::dot(dot) }))
        }
        [Token { kind: Kind::Group(group), .. }] => {
            dots(group.tokens.iter().filter(|token| !token.is(',')).map(|token| match token.kind {
                Kind::Word(bit @ ("0" | "1")) => Some(bit == "1"),
                _ => None,
            }))
        }
        _ => None,
    }
}

fn dots(dots: impl Iterator<Item = Option<bool>>) -> Option<Row> {
    let dots: Vec<bool> = dots.take(ROW_DOTS + 1).collect::<Option<_>>()?;
    let value = dots.iter().fold(0, |value, &dot| value << 1 | u32::from(dot));
    (dots.len() == ROW_DOTS).then_some(Row { value, spelling: Spelling::Dots })
}

fn number(word: &str) -> Option<Row> {
    let plain = word.to_ascii_lowercase().replace('_', "");
    let plain = plain.strip_suffix("u8").unwrap_or(plain.trim_end_matches(['u', 'l']));
    let (digits, radix) = match plain.as_bytes() {
        [b'0', b'x', ..] => (&plain[2..], 16),
        [b'0', b'b', ..] => (&plain[2..], 2),
        // Arduino's macros.
        _ if word.starts_with('B') => (&plain[1..], 2),
        _ if word.starts_with('_') => return None,
        [b'0', _, ..] => (&plain[1..], 8),
        _ => (plain, 10),
    };
    let spelling = match radix {
        2 if digits.len() == ROW_DOTS => Spelling::Dots,
        2 | 16 => Spelling::Bits,
        _ => Spelling::Decimal,
    };
    Some(Row { value: u32::from_str_radix(digits, radix).ok()?, spelling })
}

/// The characters that a quoted text stands for.
pub(super) fn unescape(text: &str) -> Option<Vec<char>> {
    let (mut characters, mut rest) = (Vec::new(), text);
    while let Some((plain, escape)) = rest.split_once('\\') {
        characters.extend(plain.chars());
        let hex = |digits: usize| Some((syntax::hexadecimal(escape.get(1..=digits)?)?, digits + 1));
        let (code, length) = match escape.bytes().next()? {
            b'x' => hex(2)?,
            b'u' => hex(4)?,
            b'U' => hex(8)?,
            b'0'..=b'7' => {
                let digits =
                    escape.bytes().take(3).take_while(|b| matches!(b, b'0'..=b'7')).count();
                (u32::from_str_radix(&escape[..digits], 8).ok()?, digits)
            }
            quote @ (b'\\' | b'"' | b'\'') => (quote.into(), 1),
            // These letters stand for the codes from 7 on.
            letter => (7 + b"abtnvfr".iter().position(|&known| known == letter)? as u32, 1),
        };
        characters.push(char::from_u32(code)?);
        rest = &escape[length..];
    }
    characters.extend(rest.chars());
    Some(characters)
}
