//! The syntax of printf's placeholders, and of those in braces.

use lcdtext::Align;

use super::{Argument, Piece, Placeholder, Syntax, Template, Value};

/// Larger widths count as this, which no display has.
const MAX_NUMBER: usize = 999;

impl<'a> Template<'a> {
    pub fn parse(text: &'a str, syntax: Syntax) -> Self {
        let (mut pieces, mut rest, mut position) = (Vec::new(), text, 0);
        while let Some(start) = rest.find(['%', '{', '}']) {
            let (before, from) = rest.split_at(start);
            pieces.push(Piece::Text(before));
            let is_percent = from.starts_with('%');
            let found = match syntax {
                Syntax::Braces if is_percent => None,
                _ if is_percent => printf(from, before, position),
                Syntax::DoubleBraces if from.starts_with("{{") => double_braces(from),
                _ => braces(from, position),
            };
            if let Some((placeholder, next_position)) = found {
                pieces.push(Piece::Placeholder(placeholder));
                position = next_position.unwrap_or(position);
                rest = &from[placeholder.written.len()..];
            } else {
                let (mark, after) = from.split_at(1);
                let is_escape = !(is_percent && syntax == Syntax::Braces);
                pieces.push(Piece::Text(mark));
                rest = after.strip_prefix(mark).filter(|_| is_escape).unwrap_or(after);
            }
        }
        pieces.push(Piece::Text(rest));
        Self(pieces)
    }
}

/// A placeholder, and the position of the next value if it has taken one in turn.
type Found<'a> = Option<(Placeholder<'a>, Option<usize>)>;

/// The space is not read as a flag, since "100% done" is far more common than "% d".
fn printf<'a>(text: &'a str, before: &str, mut position: usize) -> Found<'a> {
    let mut scan = Scan(&text[1..]);
    let mut numbered = scan;
    let argument = match (numbered.number(), numbered.eat("$")) {
        (Some(number @ 1..), true) => {
            scan = numbered;
            Some(Argument::Position(number - 1))
        }
        _ if scan.eat("(") => {
            let name = scan.name();
            scan.eat(")").then_some(())?;
            Some(Argument::Name(name))
        }
        _ => None,
    };
    let flags = scan.take(|c| "-+0#".contains(c));
    let mut amount = |scan: &mut Scan<'_>| {
        position += usize::from(scan.eat("*"));
        scan.number()
    };
    let width = amount(&mut scan);
    let precision = if scan.eat(".") { amount(&mut scan) } else { None };
    let length = ["hh", "h", "ll", "l", "z", "j", "L"].into_iter().find(|length| scan.eat(length));
    let value = match scan.one()? {
        'd' | 'i' | 'u' | 'o' | 'x' | 'X' => Value::Integer,
        'f' | 'F' | 'e' | 'E' | 'g' | 'G' => Value::Float,
        'c' => Value::Character,
        's' | 'S' => Value::Text,
        _ => return None,
    };
    // A suffix on a percentage, as in "50%ig" and "100%-os".
    let is_bare = width.is_none() && precision.is_none() && argument.is_none();
    if is_bare
        && before.ends_with(|c: char| c.is_ascii_digit())
        && scan.0.starts_with(char::is_alphabetic)
    {
        return None;
    }
    let placeholder = Placeholder {
        written: &text[..text.len() - scan.0.len()],
        argument: argument.unwrap_or(Argument::Position(position)),
        value,
        length: length.unwrap_or_default(),
        width,
        precision,
        align: Some(if flags.contains('-') { Align::Left } else { Align::Right }),
        has_sign: flags.contains('+'),
        has_zeros: flags.contains('0') && !flags.contains('-'),
    };
    Some((placeholder, argument.is_none().then_some(position + 1)))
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

fn double_braces(text: &str) -> Found<'_> {
    let mut scan = Scan(text.strip_prefix("{{")?.trim_start_matches(' '));
    let name = scan.name();
    let rest = scan.0.trim_start_matches(' ').strip_prefix("}}").filter(|_| !name.is_empty())?;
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

#[derive(Clone, Copy)]
struct Scan<'a>(&'a str);

impl<'a> Scan<'a> {
    fn eat(&mut self, token: &str) -> bool {
        self.0.strip_prefix(token).map(|rest| self.0 = rest).is_some()
    }

    fn one(&mut self) -> Option<char> {
        let first = self.0.chars().next()?;
        self.0 = &self.0[first.len_utf8()..];
        Some(first)
    }

    fn take(&mut self, is_part: impl Fn(char) -> bool) -> &'a str {
        let taken;
        (taken, self.0) = self.0.split_at(self.0.find(|c| !is_part(c)).unwrap_or(self.0.len()));
        taken
    }

    fn name(&mut self) -> &'a str {
        self.take(|c| c.is_alphanumeric() || c == '_')
    }

    fn number(&mut self) -> Option<usize> {
        let digits = self.take(|c| c.is_ascii_digit());
        (!digits.is_empty()).then(|| digits.parse().unwrap_or(MAX_NUMBER).min(MAX_NUMBER))
    }
}
