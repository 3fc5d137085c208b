//! The directives of printf. They are read loosely to find a message's placeholders, and strictly,
//! as `msgfmt -c` reads them, to compare the values of an entry that is marked `c-format`.

use std::collections::BTreeMap;

use lcdtext::Align;

use super::{
    Argument, Placeholder, Syntax, Value,
    scan::{Found, Scan},
};

/// `%`, and all that follows up to its conversion.
struct Directive<'a> {
    written: &'a str,
    argument: Option<Argument<'a>>,
    flags: &'a str,
    width: Option<usize>,
    precision: Option<usize>,
    /// The value that each `*` takes, if it is numbered.
    stars: Vec<Option<usize>>,
    /// A modifier such as `l`, or the end of a macro's name, such as the `8` of `<PRIu8>`.
    length: &'a str,
    conversion: char,
}

impl<'a> Directive<'a> {
    fn parse(text: &'a str) -> Option<Self> {
        let mut scan = Scan(&text[1..]);
        let argument = match numbered(&mut scan) {
            Some(index) => Some(Argument::Position(index)),
            None if scan.eat("(") => {
                Some(Argument::Name(Some(scan.name()).filter(|_| scan.eat(")"))?))
            }
            None => None,
        };
        let flags = scan.take(|c| "-+0# 'I".contains(c));
        let mut stars = Vec::new();
        let mut amount = |scan: &mut Scan<'_>| {
            if !scan.eat("*") {
                return scan.number();
            }
            stars.push(numbered(scan));
            None
        };
        let width = amount(&mut scan);
        let precision = if scan.eat(".") { amount(&mut scan) } else { None };
        let (length, conversion) = match scan.eat("<PRI") {
            true => {
                let conversion = scan.one().filter(|&c| "diouxX".contains(c))?;
                (
                    Some(scan.name()).filter(|&size| is_macro_size(size) && scan.eat(">"))?,
                    conversion,
                )
            }
            false => (scan.take(|c| "hlLqjzZt".contains(c)), scan.one()?),
        };
        let written = &text[..text.len() - scan.0.len()];
        Some(Self { written, argument, flags, width, precision, stars, length, conversion })
    }
}

/// The index that `2$` stands for.
fn numbered(scan: &mut Scan<'_>) -> Option<usize> {
    let mut ahead = *scan;
    let index = ahead.number()?.checked_sub(1).filter(|_| ahead.eat("$"))?;
    *scan = ahead;
    Some(index)
}

fn is_macro_size(size: &str) -> bool {
    let bits = size.strip_prefix("LEAST").or(size.strip_prefix("FAST")).unwrap_or(size);
    matches!(bits, "8" | "16" | "32" | "64") || matches!(size, "MAX" | "PTR")
}

/// The placeholder that `text` begins with. What is far more often prose is not taken for one:
/// "100% done", "50%'si", "5%ta".
pub(super) fn placeholder<'a>(
    text: &'a str,
    before: &str,
    position: usize,
    syntax: Syntax,
) -> Found<'a> {
    let directive = Directive::parse(text)?;
    let Directive { written, argument, flags, width, precision, length, .. } = directive;
    let is_usual = ["", "hh", "h", "ll", "l", "z", "j", "L"].contains(&length);
    if flags.contains([' ', '\'', 'I']) || !is_usual && !is_macro_size(length) {
        return None;
    }
    let value = match directive.conversion {
        'd' | 'i' | 'u' | 'o' | 'x' | 'X' => Value::Integer,
        'f' | 'F' | 'e' | 'E' | 'g' | 'G' => Value::Float,
        'c' => Value::Character,
        's' | 'S' => Value::Text,
        '@' if syntax == Syntax::Printf => Value::Text,
        _ => return None,
    };
    // A suffix on a percentage, as in "50%ig" and "100%-os".
    let is_bare = width.is_none() && precision.is_none() && argument.is_none();
    if is_bare
        && before.ends_with(|c: char| c.is_ascii_digit())
        && text[written.len()..].starts_with(char::is_alphabetic)
    {
        return None;
    }
    let position = position + directive.stars.iter().filter(|star| star.is_none()).count();
    let placeholder = Placeholder {
        written,
        argument: argument.unwrap_or(Argument::Position(position)),
        value,
        length,
        width,
        precision,
        align: Some(if flags.contains('-') { Align::Left } else { Align::Right }),
        has_sign: flags.contains('+'),
        has_zeros: flags.contains('0') && !flags.contains('-'),
    };
    Some((placeholder, argument.is_none().then_some(position + 1)))
}

/// The type of C that a directive takes, with its size.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Type<'a> {
    Signed(&'a str),
    Unsigned(&'a str),
    Double { is_long: bool },
    Character { is_wide: bool },
    Text { is_wide: bool },
    Pointer,
    Counter(&'a str),
}

/// What a format string of C takes.
pub(crate) struct Arguments<'a> {
    pub types: Vec<Type<'a>>,
    /// The directives that take them.
    pub written: Vec<&'a str>,
}

impl<'a> Arguments<'a> {
    /// The error says why printf could not use the text. Only a translation may have the flag `I`.
    pub fn of(text: &'a str, is_translation: bool) -> Result<Self, &'static str> {
        const STRAY: &str = "a % begins no placeholder; write a percent sign as %%";
        let (mut taken, mut written, mut rest) = (Vec::new(), Vec::new(), text);
        while let Some(start) = rest.find('%') {
            let directive = Directive::parse(&rest[start..]).ok_or(STRAY)?;
            rest = &rest[start + directive.written.len()..];
            let index = match directive.argument {
                _ if directive.flags.contains('I') && !is_translation => return Err(STRAY),
                Some(Argument::Name(_)) => return Err(STRAY),
                Some(Argument::Position(index)) => Some(index),
                None => None,
            };
            taken.extend(directive.stars.iter().map(|&star| (star, Type::Signed(""))));
            if !matches!(directive.conversion, '%' | 'm') {
                taken.push((index, type_of(&directive).ok_or(STRAY)?));
                written.push(directive.written);
            }
        }
        if taken.iter().all(|(index, _)| index.is_none()) {
            return Ok(Self { types: taken.into_iter().map(|(_, one)| one).collect(), written });
        }
        let mut types = BTreeMap::new();
        for (index, one) in taken {
            let index = index.ok_or("some placeholders are numbered; number all, as in %1$d")?;
            if *types.entry(index).or_insert(one) != one {
                return Err("one number is given to two kinds of placeholder; renumber them");
            }
        }
        match types.keys().copied().eq(0..types.len()) {
            true => Ok(Self { types: types.into_values().collect(), written }),
            false => Err("a numbered placeholder is left out; use each number from 1 up"),
        }
    }
}

fn type_of<'a>(directive: &Directive<'a>) -> Option<Type<'a>> {
    let size = match directive.length {
        "MAX" => "j",
        length if is_macro_size(length) => length,
        // Of several modifiers the last counts.
        length => length.chars().fold("", |size, modifier| match (size, modifier) {
            ("h" | "hh", 'h') => "hh",
            (_, 'h') => "h",
            ("l" | "ll", 'l') | (_, 'L' | 'q') => "ll",
            (_, 'l') => "l",
            (_, 'j') => "j",
            (_, 't') => "t",
            _ => "z",
        }),
    };
    let is_wide = matches!(size, "l" | "ll") || directive.conversion.is_uppercase();
    Some(match directive.conversion {
        'd' | 'i' => Type::Signed(size),
        'u' | 'o' | 'x' | 'X' => Type::Unsigned(size),
        'f' | 'F' | 'e' | 'E' | 'g' | 'G' | 'a' | 'A' => Type::Double { is_long: size == "ll" },
        'c' | 'C' => Type::Character { is_wide },
        's' | 'S' => Type::Text { is_wide },
        'p' => Type::Pointer,
        'n' => Type::Counter(size),
        _ => return None,
    })
}
