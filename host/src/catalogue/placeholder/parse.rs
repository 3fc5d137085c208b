//! Finds the placeholders of a text, in each syntax.

use lcdtext::Align;

use super::{
    Argument, MACRO_MARKS, Piece, Placeholder, Syntax, Template, Value, printf,
    scan::{Found, Scan},
};

impl<'a> Template<'a> {
    pub fn parse(text: &'a str, syntax: Syntax) -> Self {
        let (mut pieces, mut rest, mut position) = (Vec::new(), text, 0);
        let marks: &[char] = match syntax {
            Syntax::Both | Syntax::CFormat | Syntax::DoubleBraces => &['%', '{', '}'],
            Syntax::Braces => &['{', '}'],
            Syntax::Printf | Syntax::Qt => &['%'],
            Syntax::CSource => &['%', MACRO_MARKS[0]],
            Syntax::None => &[],
        };
        while let Some((start, mark)) = rest.match_indices(marks).next() {
            let (before, from) = rest.split_at(start);
            pieces.push(Piece::Text(before));
            let found = match (syntax, mark) {
                (Syntax::Qt, _) => qt(from),
                (Syntax::DoubleBraces, _) if from.starts_with("%{") => enclosed(from, "%{", "}"),
                (Syntax::DoubleBraces, _) if from.starts_with("{{") => enclosed(from, "{{", "}}"),
                (_, "%") => printf::placeholder(from, before, position, syntax),
                (_, "{" | "}") => braces(from, position),
                _ => enclosed(from, mark, MACRO_MARKS[1].encode_utf8(&mut [0; 4])),
            };
            if let Some((placeholder, next_position)) = found {
                pieces.push(Piece::Placeholder(placeholder));
                position = next_position.unwrap_or(position);
                rest = &from[placeholder.written.len()..];
            } else {
                let after = &from[mark.len()..];
                let is_escape = syntax != Syntax::Qt && mark.is_ascii();
                pieces.push(Piece::Text(mark));
                rest = after.strip_prefix(mark).filter(|_| is_escape).unwrap_or(after);
            }
        }
        pieces.push(Piece::Text(rest));
        Self(pieces)
    }
}

/// `%1` to `%99`, and `%n` for the count. An `L` after the sign asks for the locale's digits.
fn qt(text: &str) -> Found<'_> {
    let rest = text[1..].strip_prefix('L').unwrap_or(&text[1..]);
    let digits = rest.bytes().take(2).take_while(u8::is_ascii_digit).count();
    let placeholder = match rest[..digits].parse::<usize>() {
        Ok(number) => {
            Placeholder { argument: Argument::Position(number.checked_sub(1)?), ..named("") }
        }
        Err(_) if rest.starts_with('n') => Placeholder { value: Value::Integer, ..named("n") },
        Err(_) => return None,
    };
    let written = &text[..text.len() - rest.len() + digits.max(1)];
    Some((Placeholder { written, ..placeholder }, None))
}

fn braces(text: &str, position: usize) -> Found<'_> {
    let mut scan = Scan(text.strip_prefix('{')?);
    let name = scan.name();
    let mut placeholder = named(name);
    if name.is_empty() {
        placeholder.argument = Argument::Position(position);
    }
    if scan.eat(":") {
        let align = |mark| match mark {
            Some('<') => Some(Align::Left),
            Some('^') => Some(Align::Center),
            Some('>') => Some(Align::Right),
            _ => None,
        };
        if align(scan.0.chars().nth(1)).is_some() {
            placeholder.has_zeros = scan.one() == Some('0');
        }
        placeholder.align = align(scan.take(|c| "<^>".contains(c)).chars().next());
        let flags = scan.take(|c| "+-#0".contains(c));
        placeholder.has_sign = flags.contains('+');
        placeholder.has_zeros |= flags.contains('0');
        placeholder.width = scan.number();
        placeholder.precision = if scan.eat(".") { scan.number() } else { None };
        placeholder.value = match scan.take(|c| c.is_ascii_alphabetic() || c == '?') {
            "" | "?" => Value::Any,
            "d" | "b" | "o" | "x" | "X" | "n" => Value::Integer,
            "f" | "F" | "e" | "E" | "g" | "G" => Value::Float,
            "c" => Value::Character,
            "s" => Value::Text,
            _ => return None,
        };
    }
    scan.eat("}").then_some(())?;
    placeholder.written = &text[..text.len() - scan.0.len()];
    Some((placeholder, name.is_empty().then_some(position + 1)))
}

/// A name between marks, as in `{{name}}`.
fn enclosed<'a>(text: &'a str, opening: &str, closing: &str) -> Found<'a> {
    let mut scan = Scan(text.strip_prefix(opening)?.trim_start_matches(' '));
    let name = scan.name();
    let rest = scan.0.trim_start_matches(' ').strip_prefix(closing).filter(|_| !name.is_empty())?;
    Some((Placeholder { written: &text[..text.len() - rest.len()], ..named(name) }, None))
}

fn named(name: &str) -> Placeholder<'_> {
    Placeholder {
        written: name,
        argument: name
            .parse::<u8>()
            .map_or(Argument::Name(name), |at| Argument::Position(at.into())),
        value: Value::Any,
        length: "",
        width: None,
        precision: None,
        align: None,
        has_sign: false,
        has_zeros: false,
    }
}
