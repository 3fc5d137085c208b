//! The rule by which a gettext header picks a plural form for a count.

/// Keeps the parser's recursion shallow. The longest rule in use has about 250 bytes.
const MAX_BYTES: usize = 600;
/// Operators by precedence, loosest first.
const LEVELS: [&[&str]; 5] =
    [&["||"], &["&&"], &["==", "!="], &["<=", ">=", "<", ">"], &["%", "/"]];

#[derive(Clone, Debug)]
pub(crate) struct Rule {
    forms: usize,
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
        Self { forms: 2, expression: Expression::Binary("!=", operands) }
    }

    /// Reads `nplurals=2; plural=n != 1;`.
    pub fn parse(header: &str) -> Option<Self> {
        let header: String = header.split_whitespace().collect();
        let field = |name| header.split(';').find_map(|part| part.strip_prefix(name));
        let forms = field("nplurals=")?.parse().ok().filter(|&forms| forms > 0)?;
        let mut parser = Parser(field("plural=").filter(|text| text.len() <= MAX_BYTES)?);
        let expression = parser.choice()?;
        parser.0.is_empty().then_some(Self { forms, expression })
    }

    pub fn forms(&self) -> usize {
        self.forms
    }

    /// Whether the source's singular can stand in for a form.
    pub fn is_singular(&self, form: usize) -> bool {
        self.expression.value(1) as usize == form && self.implies_count(form)
    }

    /// Whether a form serves so few counts that its text need not print the number.
    pub fn implies_count(&self, form: usize) -> bool {
        (0..=200).filter(|&count| self.expression.value(count) as usize == form).count() < 5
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
