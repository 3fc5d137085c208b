//! ICU message patterns, such as `{n, plural, one {# cup} other {# cups}}`. A pattern is spelt out
//! into every text that it can give.

use lcdtext_fontgen::Error;

use super::{
    Catalogue, Message, State,
    message::{MAX_CHARACTERS, composed, too_long},
    placeholder::Syntax,
    plural::Form,
};

const MAX_DEPTH: usize = 8;
const MAX_TEXTS: usize = 256;
const KINDS: [&str; 7] = ["plural", "select", "selectordinal", "number", "date", "time", "choice"];
const NOT_CLOSED: &str = "the braces of the pattern do not pair up; close each { with }";

impl Catalogue {
    /// Adds a message whose text, or source, may be a pattern.
    pub(super) fn add_pattern(&mut self, mut message: Message) -> Result<(), Error> {
        if message.text.len() > 4 * MAX_CHARACTERS {
            return Err(message.error(too_long()));
        }
        let source = message.source.clone().filter(|source| is_pattern(source));
        if let Some(Ok(texts)) = source.as_deref().map(spell_out) {
            let bytes = texts.iter().map(|one| one.text.len()).sum();
            self.spend(bytes).map_err(|fault| message.error(fault))?;
            let named = |name| texts.iter().find(|one| one.name() == name);
            let other = named("other").map(|one| composed(&one.text));
            let one = named("one").or(named("=1")).map(|one| composed(&one.text));
            message.source = one.or(other.clone());
            message.source_plural = other.filter(|_| texts.iter().any(Text::is_plural));
        }
        if !is_pattern(&message.text) || matches!(message.state, State::Unreadable(_)) {
            return self.add(message);
        }
        let texts = match spell_out(&message.text) {
            Ok(texts) => texts,
            Err(fault) => return self.add(message.broken_if(Some(fault))),
        };
        let is_plural = texts.iter().any(|one| one.is_plural() && one.is_main());
        let form = |one: Text<'_>| Form { name: one.name(), line: message.line, text: one.text };
        let forms = Vec::from_iter(texts.into_iter().map(form));
        let model = Message { syntax: Syntax::Both, ..message };
        if is_plural {
            return self.add_plural(&model, &forms);
        }
        let (main, cases): (Vec<_>, Vec<_>) = forms.iter().partition(|form| form.name == "other");
        main.iter().try_for_each(|form| self.add(model.with_text(form.line, &form.text)))?;
        cases.into_iter().try_for_each(|case| self.add_case(&model, case))
    }
}

/// Whether a text holds something like `{count, plural`.
pub(super) fn is_pattern(text: &str) -> bool {
    text.split('{').skip(1).any(|inside| {
        let mut parts = inside.split([',', '}']).map(str::trim);
        parts.next().is_some_and(is_name)
            && inside.contains(',')
            && parts.next().is_some_and(|kind| KINDS.contains(&kind))
    })
}

fn is_name(text: &str) -> bool {
    !text.is_empty() && text.chars().all(|c| c.is_alphanumeric() || c == '_')
}

/// One way through a pattern. Its placeholders are in braces, and its literal braces are doubled.
#[derive(Clone, Default)]
struct Text<'a> {
    text: String,
    choices: Vec<Choice<'a>>,
}

#[derive(Clone, Copy)]
struct Choice<'a> {
    selector: &'a str,
    is_plural: bool,
}

impl Text<'_> {
    fn is_plural(&self) -> bool {
        self.choices.iter().any(|choice| choice.is_plural)
    }

    /// The first plural gives a message its forms. The main texts take `other` everywhere else.
    fn is_main(&self) -> bool {
        let plural = self.choices.iter().position(|choice| choice.is_plural);
        let mut choices = self.choices.iter().enumerate();
        choices.all(|(index, choice)| Some(index) == plural || choice.selector == "other")
    }

    /// The plural form of a main text, or else all the choices that lead to the text.
    fn name(&self) -> String {
        let plural = self.choices.iter().find(|choice| choice.is_plural);
        match self.is_main() {
            true => plural.map_or("other", |choice| choice.selector).into(),
            false => Vec::from_iter(self.choices.iter().map(|choice| choice.selector)).join(" "),
        }
    }
}

fn spell_out(pattern: &str) -> Result<Vec<Text<'_>>, String> {
    let mut parser = Parser(pattern);
    let texts = parser.message(None, 0)?;
    if parser.0.is_empty() { Ok(texts) } else { Err(NOT_CLOSED.into()) }
}

struct Parser<'a>(&'a str);

impl<'a> Parser<'a> {
    fn eat(&mut self, mark: char) -> bool {
        self.0.trim_start().strip_prefix(mark).map(|rest| self.0 = rest).is_some()
    }

    fn until(&mut self, ends: &[char]) -> &'a str {
        let taken;
        (taken, self.0) = self.0.split_at(self.0.find(ends).unwrap_or(self.0.len()));
        taken
    }

    /// Reads up to a closing brace. `count` names the value that `#` stands for.
    fn message(&mut self, count: Option<&'a str>, depth: usize) -> Result<Vec<Text<'a>>, String> {
        let mut texts = vec![Text::default()];
        loop {
            let mut piece = self.until(&['{', '}', '#', '\'']).to_owned();
            let mark = self.0.chars().next().filter(|&mark| mark != '}');
            self.0 = &self.0[usize::from(mark.is_some())..];
            match (mark, count) {
                (Some('#'), Some(name)) => piece += &format!("{{{name}}}"),
                (Some('#'), None) => piece.push('#'),
                (Some('\''), _) => piece += &self.quoted(),
                _ => {}
            }
            texts.iter_mut().for_each(|one| one.text += &piece);
            match mark {
                Some('{') => texts = joined(texts, &self.argument(count, depth)?)?,
                Some(_) => {}
                None => return Ok(texts),
            }
        }
    }

    /// What an apostrophe stands for: itself, or the marks that it quotes.
    fn quoted(&mut self) -> String {
        match self.0.split_once('\'') {
            Some(("", rest)) => self.0 = rest,
            Some((marks, rest)) if marks.starts_with(['{', '}', '#']) => {
                self.0 = rest;
                return marks.replace('{', "{{").replace('}', "}}");
            }
            _ => {}
        }
        "'".into()
    }

    /// Reads what follows an opening brace.
    fn argument(&mut self, count: Option<&'a str>, depth: usize) -> Result<Vec<Text<'a>>, String> {
        let name = self.until(&[',', '{', '}']).trim();
        let kind = if self.eat(',') { self.until(&[',', '{', '}']).trim() } else { "" };
        let texts = match kind {
            "plural" | "select" | "selectordinal" if self.eat(',') => {
                let count = if kind == "select" { count } else { Some(name) };
                self.choices(kind == "plural", count, depth + 1)?
            }
            "choice" => return Err("a choice pattern is not read; write it as a plural".into()),
            _ => {
                self.until(&['{', '}']);
                vec![Text { text: format!("{{{name}}}"), choices: Vec::new() }]
            }
        };
        if is_name(name) && self.eat('}') { Ok(texts) } else { Err(NOT_CLOSED.into()) }
    }

    fn choices(
        &mut self,
        is_plural: bool,
        count: Option<&'a str>,
        depth: usize,
    ) -> Result<Vec<Text<'a>>, String> {
        if depth > MAX_DEPTH {
            return Err(format!("the pattern is nested over {MAX_DEPTH} deep; split the message"));
        }
        let (mut all, mut has_other) = (Vec::new(), false);
        // The last word before a brace, since `offset:1` may come first.
        while let Some(selector) = self.until(&['{', '}']).split_whitespace().next_back() {
            let texts = if self.eat('{') { self.message(count, depth)? } else { Vec::new() };
            if texts.is_empty() || !self.eat('}') {
                return Err(NOT_CLOSED.into());
            }
            let choices = vec![Choice { selector, is_plural }];
            all.extend(joined(vec![Text { text: String::new(), choices }], &texts)?);
            within_limit(all.len())?;
            has_other |= selector == "other";
        }
        match has_other {
            true => Ok(all),
            false => Err("the pattern lacks \"other\"; add other {…}, and keep that word".into()),
        }
    }
}

/// Each beginning with each ending.
fn joined<'a>(
    mut beginnings: Vec<Text<'a>>,
    endings: &[Text<'a>],
) -> Result<Vec<Text<'a>>, String> {
    let (count, total) = (beginnings.len(), beginnings.len() * endings.len());
    within_limit(total)?;
    (count..total).for_each(|index| beginnings.push(beginnings[index % count].clone()));
    for (index, one) in beginnings.iter_mut().enumerate() {
        one.text += &endings[index / count].text;
        one.choices.extend(&endings[index / count].choices);
    }
    Ok(beginnings)
}

fn within_limit(texts: usize) -> Result<(), String> {
    match texts > MAX_TEXTS {
        true => Err(format!("the pattern gives over {MAX_TEXTS} texts; split the message")),
        false => Ok(()),
    }
}
