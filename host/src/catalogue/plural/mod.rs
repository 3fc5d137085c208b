//! The rule by which a language picks a plural form for a count.

mod categories;

pub(super) use categories::Form;
pub(crate) use categories::NAMES as CATEGORIES;

/// Keeps the parser's recursion shallow. The longest rule in use has about 250 bytes.
const MAX_BYTES: usize = 600;
/// A form that serves this many of the counts up to 1000 must print its number, as gettext has it.
const OFTEN: usize = 5;
/// No language has more than six.
pub(super) const MAX_FORMS: usize = 10;
/// Operators by precedence, loosest first.
const LEVELS: [&[&str]; 5] =
    [&["||"], &["&&"], &["==", "!="], &["<=", ">=", "<", ">"], &["%", "/"]];

#[derive(Clone, Debug)]
pub(crate) struct Rule {
    forms: usize,
    /// What the forms are called, where a format names them.
    names: &'static [&'static str],
    /// The first few counts that each form serves.
    counts: Vec<Vec<u32>>,
    pub expression: Expression,
}

/// An expression of C in one unsigned count. It divides only by constants other than 0.
#[derive(Clone, Debug)]
pub(crate) enum Expression {
    Count,
    Number(u32),
    Binary(&'static str, Box<[Self; 2]>),
    Choice(Box<[Self; 3]>),
}

impl Rule {
    /// The rule of English, which gettext applies to source texts.
    pub fn english() -> Self {
        let operands = Box::new([Expression::Count, Expression::Number(1)]);
        Self::new(2, Expression::Binary("!=", operands))
    }

    fn new(forms: usize, expression: Expression) -> Self {
        let mut counts = vec![Vec::new(); forms.min(MAX_FORMS)];
        for count in 0..=1000 {
            let served = counts.get_mut(expression.value(count) as usize);
            served
                .filter(|served| served.len() < OFTEN)
                .into_iter()
                .for_each(|one| one.push(count));
        }
        Self { forms, names: &[], counts, expression }
    }

    /// Reads `nplurals=2; plural=n != 1;`.
    pub fn parse(header: &str) -> Option<Self> {
        let header: String = header.split_whitespace().collect();
        let field = |name| header.split(';').find_map(|part| part.strip_prefix(name));
        let forms = field("nplurals=")?.parse().ok().filter(|&forms| forms > 0)?;
        let mut parser = Parser(field("plural=").filter(|text| text.len() <= MAX_BYTES)?);
        let expression = parser.choice()?;
        parser.0.is_empty().then(|| Self::new(forms, expression))
    }

    pub fn forms(&self) -> usize {
        self.forms
    }

    pub fn form_of(&self, count: u32) -> usize {
        self.expression.value(count) as usize
    }

    /// Whether the source's singular can stand in for a form.
    pub fn is_singular(&self, form: usize) -> bool {
        self.form_of(1) == form && self.implies_count(form)
    }

    /// Whether a form serves so few counts that its text need not print the number.
    pub fn implies_count(&self, form: usize) -> bool {
        self.counts.get(form).is_none_or(|counts| counts.len() < OFTEN)
    }

    /// Whether every count that a form serves has one digit.
    pub fn is_below_ten(&self, form: usize) -> bool {
        self.implies_count(form) && self.counts.get(form).into_iter().flatten().all(|&n| n < 10)
    }

    /// A form as a translator knows it: `"few" (for 2, 3, 4)` or `2 (for 0, 5, 6, 7, …)`.
    pub fn describe(&self, form: usize) -> String {
        let name = self.names.get(form).map_or(form.to_string(), |name| format!("\"{name}\""));
        let mut counts =
            Vec::from_iter(self.counts.get(form).into_iter().flatten().map(u32::to_string));
        if let Some(last) = counts.get_mut(OFTEN - 1) {
            *last = "…".into();
        }
        if counts.is_empty() { name } else { format!("{name} (for {})", counts.join(", ")) }
    }
}

impl Expression {
    fn value(&self, count: u32) -> u32 {
        match self {
            Self::Count => count,
            Self::Number(number) => *number,
            Self::Choice(parts) => {
                parts[if parts[0].value(count) != 0 { 1 } else { 2 }].value(count)
            }
            Self::Binary(operator, operands) => {
                let (left, right) = (operands[0].value(count), operands[1].value(count));
                u32::from(match *operator {
                    "%" => return left % right,
                    "/" => return left / right,
                    "||" => left != 0 || right != 0,
                    "&&" => left != 0 && right != 0,
                    "==" => left == right,
                    "!=" => left != right,
                    "<=" => left <= right,
                    ">=" => left >= right,
                    "<" => left < right,
                    _ => left > right,
                })
            }
        }
    }
}

struct Parser<'a>(&'a str);

impl Parser<'_> {
    fn eat(&mut self, token: &str) -> Option<()> {
        self.0 = self.0.strip_prefix(token)?;
        Some(())
    }

    fn choice(&mut self) -> Option<Expression> {
        let condition = self.binary(0)?;
        if self.eat("?").is_none() {
            return Some(condition);
        }
        let then = self.choice()?;
        self.eat(":")?;
        Some(Expression::Choice(Box::new([condition, then, self.choice()?])))
    }

    fn binary(&mut self, level: usize) -> Option<Expression> {
        let Some(operators) = LEVELS.get(level) else { return self.operand() };
        let mut left = self.binary(level + 1)?;
        while let Some(&operator) = operators.iter().find(|operator| self.eat(operator).is_some()) {
            let right = self.binary(level + 1)?;
            if matches!(operator, "%" | "/") && !matches!(right, Expression::Number(1..)) {
                return None;
            }
            left = Expression::Binary(operator, Box::new([left, right]));
        }
        Some(left)
    }

    fn operand(&mut self) -> Option<Expression> {
        if self.eat("n").is_some() {
            return Some(Expression::Count);
        }
        if self.eat("!").is_some() {
            return Some(Expression::Binary(
                "==",
                Box::new([self.operand()?, Expression::Number(0)]),
            ));
        }
        if self.eat("(").is_some() {
            let inner = self.choice()?;
            return self.eat(")").map(|()| inner);
        }
        let (digits, rest) = self.0.split_at(self.0.bytes().take_while(u8::is_ascii_digit).count());
        self.0 = rest;
        digits.parse().ok().map(Expression::Number)
    }
}
