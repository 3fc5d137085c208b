//! A plural rule as an expression in `count`.

use crate::catalogue::plural::Expression;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Dialect {
    C,
    Rust,
}

impl Dialect {
    pub fn number(self, expression: &Expression) -> String {
        let choice = |condition, then: String, otherwise: String| match self {
            Self::C => format!("({} ? {then} : {otherwise})", self.condition(condition)),
            Self::Rust => {
                format!("(if {} {{ {then} }} else {{ {otherwise} }})", self.condition(condition))
            }
        };
        let constant = |number| format!("{number}{}", if self == Self::C { "ul" } else { "u32" });
        match expression {
            Expression::Count => "count".into(),
            Expression::Number(number) => constant(*number),
            Expression::Choice(parts) => {
                choice(&parts[0], self.number(&parts[1]), self.number(&parts[2]))
            }
            Expression::Binary(operator @ ("%" | "/"), sides) => {
                format!("({} {operator} {})", self.number(&sides[0]), self.number(&sides[1]))
            }
            Expression::Binary(..) => choice(expression, constant(1), constant(0)),
        }
    }

    fn condition(self, expression: &Expression) -> String {
        match expression {
            Expression::Binary(operator @ ("&&" | "||"), sides) => {
                format!("({} {operator} {})", self.condition(&sides[0]), self.condition(&sides[1]))
            }
            // Compilers warn that these are always true, or never.
            Expression::Binary(operator @ (">=" | "<"), sides)
                if matches!(sides[1], Expression::Number(0)) =>
            {
                format!("(0 {operator} 0)")
            }
            Expression::Binary(operator, sides) if !matches!(*operator, "%" | "/") => {
                format!("({} {operator} {})", self.number(&sides[0]), self.number(&sides[1]))
            }
            _ => format!("({} != 0)", self.number(expression)),
        }
    }
}
