//! Formulas, written as short templates and kept as trees.
//!
//! A template is Unicode text with `^` and `_` for scripts, `{}` for grouping, `\frac{}{}`, `\sqrt{}`,
//! `\bar{}` and `@` for the next argument. Arguments are never parsed, so a user's name stays text.

use std::iter::Peekable;
use std::str::Chars;

use crate::i18n::Text;

#[derive(Clone, Debug, PartialEq)]
pub enum Math {
    Row(Vec<Math>),
    /// A variable: one letter, in italics.
    Letter(char),
    /// Upright text: a function such as `ln`, or a user's name.
    Word(Text),
    Number(f64),
    Operator(char),
    /// The gap between two formulas on one line.
    Gap,
    Fraction(Box<Math>, Box<Math>),
    Root(Box<Math>),
    Bar(Box<Math>),
    Fenced(char, Box<Math>, char),
    Script {
        base: Box<Math>,
        sub: Option<Box<Math>>,
        sup: Option<Box<Math>>,
    },
}

/// `math!("s = \\sqrt{\\frac{@}{@}}", sse, df)`
macro_rules! math {
    ($template:expr $(, $arg:expr)* $(,)?) => {
        $crate::document::Math::template($template, vec![$($crate::document::Math::from($arg)),*])
    };
}
pub(crate) use math;

impl Math {
    pub fn template(template: &str, args: Vec<Math>) -> Math {
        let mut reader = Reader { chars: template.chars().peekable(), args: args.into_iter() };
        let formula = reader.row(None);
        debug_assert!(reader.args.next().is_none(), "unused argument in {template}");
        formula
    }

    /// The terms joined by plus signs; a term that starts with a negative number is subtracted.
    pub fn sum(terms: impl IntoIterator<Item = Math>) -> Math {
        let mut row = Vec::new();
        for term in terms {
            if !row.is_empty() {
                row.push(Math::Operator('+'));
            }
            append(&mut row, term);
        }
        Math::Row(row)
    }

    /// Formulas side by side on one line.
    pub fn several(parts: impl IntoIterator<Item = Math>) -> Math {
        let mut row: Vec<Math> = parts.into_iter().flat_map(|part| [part, Math::Gap]).collect();
        row.pop();
        Math::Row(row)
    }

    pub fn bracketed(self) -> Math {
        Math::Fenced('(', Box::new(self), ')')
    }
}

/// Adds to a row, so that a negative number reads well: `a + -2` as `a − 2`, `a·-2` as `a·(−2)`.
fn append(row: &mut Vec<Math>, item: Math) {
    match (row.last_mut(), item) {
        (_, Math::Row(items)) => items.into_iter().for_each(|item| append(row, item)),
        (Some(Math::Operator(sign @ '+')), Math::Number(x)) if x < 0.0 => {
            *sign = '−';
            row.push(Math::Number(-x));
        }
        (Some(Math::Operator('−' | '·' | '/' | '±')), Math::Number(x)) if x < 0.0 => {
            row.push(Math::Number(x).bracketed())
        }
        (_, item) => row.push(item),
    }
}

struct Reader<'a> {
    chars: Peekable<Chars<'a>>,
    args: std::vec::IntoIter<Math>,
}

impl Reader<'_> {
    fn row(&mut self, close: Option<char>) -> Math {
        let mut row = Vec::new();
        while let Some(&next) = self.chars.peek() {
            if Some(next) == close {
                self.chars.next();
                break;
            }
            if self.chars.next_if_eq(&' ').is_none() {
                let item = self.scripted();
                append(&mut row, item);
            }
        }
        if row.len() == 1 { row.remove(0) } else { Math::Row(row) }
    }

    fn scripted(&mut self) -> Math {
        let base = self.atom(true);
        let sub = self.chars.next_if_eq(&'_').map(|_| Box::new(self.atom(false)));
        let sup = self.chars.next_if_eq(&'^').map(|_| Box::new(self.atom(false)));
        if sub.is_none() && sup.is_none() {
            return base;
        }
        let plain = !matches!(base, Math::Number(x) if x < 0.0 || (x != 0.0 && !(1e-5..1e15).contains(&x)));
        Math::Script { base: Box::new(if plain { base } else { base.bracketed() }), sub, sup }
    }

    fn run(&mut self, first: char, more: fn(&char) -> bool) -> String {
        std::iter::once(first).chain(std::iter::from_fn(|| self.chars.next_if(more))).collect()
    }

    /// One element. In a script (`whole` is false) a word or number is a single character unless braced.
    fn atom(&mut self, whole: bool) -> Math {
        let Some(first) = self.chars.next() else { return Math::Row(Vec::new()) };
        match first {
            '@' => self.args.next().unwrap_or_else(|| {
                debug_assert!(false, "a formula lacks an argument");
                Math::Row(Vec::new())
            }),
            '{' => self.row(Some('}')),
            '(' => self.row(Some(')')).bracketed(),
            '[' => Math::Fenced('[', Box::new(self.row(Some(']'))), ']'),
            '|' => Math::Fenced('|', Box::new(self.row(Some('|'))), '|'),
            ';' => Math::Gap,
            '-' => Math::Operator('−'),
            '\\' => match self.run(first, char::is_ascii_alphabetic).as_str() {
                "\\frac" => Math::Fraction(Box::new(self.atom(false)), Box::new(self.atom(false))),
                "\\sqrt" => Math::Root(Box::new(self.atom(false))),
                _ => Math::Bar(Box::new(self.atom(false))),
            },
            '0'..='9' if whole => {
                Math::Number(self.run(first, |c| c.is_ascii_digit() || *c == '.').parse().unwrap_or(f64::NAN))
            }
            '0'..='9' => Math::Number(f64::from(first as u8 - b'0')),
            _ if whole
                && first.is_ascii_alphabetic()
                && self.chars.peek().is_some_and(char::is_ascii_alphabetic) =>
            {
                Math::Word(self.run(first, char::is_ascii_alphabetic).into())
            }
            _ if first.is_alphabetic() && first != 'Σ' => Math::Letter(first),
            _ => Math::Operator(first),
        }
    }
}

impl From<f64> for Math {
    fn from(x: f64) -> Math {
        Math::Number(x)
    }
}

impl From<usize> for Math {
    fn from(n: usize) -> Math {
        Math::Number(n as f64)
    }
}

impl From<Text> for Math {
    fn from(text: Text) -> Math {
        Math::Word(text)
    }
}

impl From<&str> for Math {
    fn from(name: &str) -> Math {
        let mut letters = name.chars();
        match (letters.next(), letters.next()) {
            (Some(letter), None) if letter.is_alphabetic() => Math::Letter(letter),
            _ => Math::Word(name.into()),
        }
    }
}
