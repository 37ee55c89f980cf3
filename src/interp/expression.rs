//! Evaluating expressions.

use std::rc::Rc;

use super::value::{Str, check_length};
use super::{Flow, Interp, Record, Value, access, inline, operators};
use crate::error::{Locate, Result, Span, bail, error};
use crate::i18n::{Lang, Text};
use crate::syntax::ast::{Access, Expr, ExprKind, Operator, Piece, Statement};

/// A quotient or a power could hide a failed operand: 1/∞ is 0.
#[inline(never)]
fn checked(operator: Operator, a: f64, b: f64) -> f64 {
    if operator.compares() || !a.is_finite() || !b.is_finite() {
        f64::NAN
    } else {
        operators::arithmetic(operator, a, b)
    }
}

impl Interp {
    /// Arithmetic on plain numbers, without making values. `None` sends the expression down the
    /// general path, which also words any error; nothing here has a side effect to repeat.
    #[inline]
    pub(super) fn quick(&self, expr: &Expr) -> Option<f64> {
        Some(self.operand(expr)).filter(|x| x.is_finite())
    }

    /// NaN for anything but a plain number. Sums and products carry that up by themselves, with no test at each step.
    #[inline(always)]
    fn operand(&self, expr: &Expr) -> f64 {
        if let ExprKind::Name(name) = &expr.kind {
            if let Some(Value::Number(x)) = self.variable(name) { *x } else { f64::NAN }
        } else if let ExprKind::Number(x) = expr.kind {
            x
        } else {
            self.compound(expr)
        }
    }

    #[inline(never)]
    fn compound(&self, expr: &Expr) -> f64 {
        let ExprKind::Binary(operator, left, right) = &expr.kind else { return self.other_compound(expr) };
        let (a, b) = (self.operand(left), self.operand(right));
        match operator {
            Operator::Multiply => a * b,
            Operator::Add => a + b,
            Operator::Subtract => a - b,
            _ => checked(*operator, a, b),
        }
    }

    #[inline(never)]
    fn other_compound(&self, expr: &Expr) -> f64 {
        match &expr.kind {
            ExprKind::Group(inner) => self.operand(inner),
            ExprKind::Negate(inner) => -self.operand(inner),
            _ => f64::NAN,
        }
    }

    /// Evaluates an expression that must have a value.
    #[inline]
    pub(super) fn value(&mut self, expr: &Expr) -> Flow<Value> {
        match self.eval(expr)? {
            Value::Nothing => Err(error!("no-value").at(expr.span).into()),
            value => Ok(value),
        }
    }

    pub(super) fn eval(&mut self, expr: &Expr) -> Flow<Value> {
        match &expr.kind {
            ExprKind::Number(x) => Ok(Value::Number(*x)),
            ExprKind::Name(name) => match self.variable(name) {
                Some(value) => Ok(value.clone()),
                None => Ok(self.bare_function(name)?),
            },
            ExprKind::Binary(operator, left, right) => {
                let a = self.eval(left)?;
                if matches!(a, Value::Nothing) {
                    return Err(self.no_operand(left, expr).into());
                }
                let b = self.value(right)?;
                Ok(self.binary(*operator, &a, &b, expr)?)
            }
            ExprKind::Group(inner) => self.eval(inner),
            ExprKind::Call(call) => self.call(call, expr.span),
            ExprKind::If { branches, otherwise } => match self.branch(branches, otherwise.as_deref())? {
                Some(body) => self.block_value(body),
                None => Ok(Value::Nothing),
            },
            _ => self.eval_rare(expr),
        }
    }

    /// `seed 100 + variant` is `seed(100) + variant`, which was hardly meant.
    #[cold]
    fn no_operand(&self, left: &Expr, whole: &Expr) -> crate::error::Error {
        let last = if let ExprKind::Call(call) = &left.kind {
            call.args.last().filter(|_| call.spaced)
        } else {
            None
        };
        let fixed = last.map(|last| {
            let (head, rest) =
                self.written(whole.span).split_at((last.value.span.start - whole.span.start) as usize);
            crate::i18n::msg!("hint-write", fixed = format!("{head}({rest})"))
        });
        error!("no-value").at(left.span).with_hint(fixed)
    }

    /// Kept apart so that the frame of `eval`, which recursion repeats, stays small.
    #[inline(never)]
    fn eval_rare(&mut self, expr: &Expr) -> Flow<Value> {
        let value = match &expr.kind {
            ExprKind::Bool(flag) => Ok(Value::Bool(*flag)),
            ExprKind::Numbers(values) => Ok(Value::Numbers(values.clone())),
            ExprKind::Text(pieces) => Ok(self.text(pieces, expr.span)?),
            ExprKind::List(items) => Value::list(self.values(items)?),
            ExprKind::Record(entries) => {
                let fields = entries.iter().map(|(name, value)| Ok((name.clone(), self.value(value)?)));
                Record::of(fields.collect::<Flow<Vec<_>>>()?).checked()
            }
            ExprKind::Negate(inner) => {
                operators::binary(Operator::Subtract, &Value::Number(0.0), &self.value(inner)?)
            }
            ExprKind::Not(inner) => operators::not(&self.value(inner)?),
            ExprKind::And(left, right) | ExprKind::Or(left, right) => {
                let decisive = matches!(expr.kind, ExprKind::Or(..));
                match self.value(left)? {
                    Value::Bool(flag) if flag == decisive => Ok(Value::Bool(flag)),
                    first => operators::logic(decisive, &first, &self.value(right)?),
                }
            }
            ExprKind::Range(from, to) => {
                let (first, count) = self.range(from, to)?;
                check_length(count)
                    .map(|count| (0..count).map(|step| first + step as f64).collect::<Vec<f64>>().into())
            }
            ExprKind::Access(base, access) => {
                let base = self.value(base)?;
                match &**access {
                    Access::Field(name, span) => access::field(&base, name).at(*span),
                    Access::Index(indexes, span) => access::index(&base, &self.values(indexes)?).at(*span),
                }
            }
            ExprKind::Block(body) => Ok(self.block_value(body)?),
            _ => return self.eval(expr),
        };
        let value = value.at(expr.span)?;
        if !matches!(value, Value::Number(_) | Value::Bool(_)) {
            self.poll().at(expr.span)?;
        }
        Ok(value)
    }

    #[inline]
    fn binary(&mut self, operator: Operator, a: &Value, b: &Value, expr: &Expr) -> Result<Value> {
        if let (Value::Number(x), Value::Number(y)) = (a, b) {
            return operators::scalar(operator, *x, *y).at(expr.span);
        }
        self.poll().and_then(|()| operators::binary(operator, a, b)).at(expr.span)
    }

    pub(super) fn values(&mut self, exprs: &[Expr]) -> Flow<Vec<Value>> {
        exprs.iter().map(|expr| self.value(expr)).collect()
    }

    /// The first number of a range, and how many it holds.
    pub(super) fn range(&mut self, from: &Expr, to: &Expr) -> Flow<(f64, f64)> {
        let mut end = |expr| -> Flow<f64> {
            let value = self.value(expr)?;
            Ok(value
                .number()
                .filter(|x| !x.is_nan())
                .ok_or_else(|| error!("range-end", found = value.kind()).at(expr.span))?)
        };
        let (first, last) = (end(from)?, end(to)?);
        Ok((first, ((last - first + 1e-9).floor() + 1.0).max(0.0)))
    }

    pub(super) fn condition(&mut self, expr: &Expr) -> Flow<bool> {
        Ok(truth(&self.value(expr)?).at(expr.span)?)
    }

    /// The block that an `if` chooses.
    pub(super) fn branch<'a>(
        &mut self,
        branches: &'a [(Expr, Vec<Statement>)],
        otherwise: Option<&'a [Statement]>,
    ) -> Flow<Option<&'a [Statement]>> {
        for (condition, body) in branches {
            if self.condition(condition)? {
                return Ok(Some(body));
            }
        }
        Ok(otherwise)
    }

    /// Fills in a quoted text. It keeps a second wording when the reader's language would show it otherwise.
    fn text(&mut self, pieces: &[Piece], span: Span) -> Flow<Value> {
        let mut parts = Vec::with_capacity(pieces.len());
        let mut plain = String::new();
        for piece in pieces {
            let (part, neutral) = match piece {
                Piece::Literal(text) => (Text::from(text), None),
                Piece::Value { expr, decimals } => {
                    let value = self.value(expr)?;
                    (inline(&value, *decimals), value.text().map(str::to_owned))
                }
            };
            plain += &neutral.unwrap_or_else(|| part.render(Lang::En));
            parts.push(part);
            check_length(plain.len() as f64).at(span)?;
        }
        let lang = self.settings.lang;
        let worded =
            (lang != Lang::En).then(|| Text::Joined(parts).render(lang)).filter(|worded| *worded != plain);
        Ok(Value::Text(Rc::new(Str { plain, worded: worded.map(Text::Plain) })))
    }
}

pub(super) fn truth(value: &Value) -> Result<bool> {
    match value.plain() {
        Value::Bool(flag) => Ok(*flag),
        _ if value.is_na() => bail!("condition-missing"),
        _ if value.length().is_some() => bail!("condition-of-many"),
        _ => bail!("condition-not-bool", found = value.kind()),
    }
}
