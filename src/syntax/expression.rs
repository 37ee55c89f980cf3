//! Building expressions.

use std::rc::Rc;
use std::sync::LazyLock;

use pest::iterators::Pair;
use pest::pratt_parser::{Assoc, Op, PrattParser};

use super::ast::{Access, Argument, CallExpr, Expr, ExprKind, Operator};
use super::{Builder, Rule, next};
use crate::error::{Result, Span, error};

static PRATT: LazyLock<PrattParser<Rule>> = LazyLock::new(|| {
    let left = |rule| Op::infix(rule, Assoc::Left);
    PrattParser::new()
        .op(left(Rule::pipe))
        .op(left(Rule::or))
        .op(left(Rule::and))
        .op(Op::prefix(Rule::not))
        .op(left(Rule::compare))
        .op(left(Rule::range))
        .op(left(Rule::add) | left(Rule::subtract))
        .op(left(Rule::multiply) | left(Rule::divide) | left(Rule::remainder))
        .op(Op::prefix(Rule::negate) | Op::prefix(Rule::positive))
        .op(Op::infix(Rule::power, Assoc::Right))
        .op(Op::postfix(Rule::call) | Op::postfix(Rule::index) | Op::postfix(Rule::field))
});

impl Builder<'_> {
    pub(super) fn expr(&mut self, pair: Pair<Rule>) -> Result<Expr> {
        let span = self.span(&pair);
        let mut parts = pair.into_inner();
        self.deeper(parts.len().div_ceil(2), span, |builder| {
            if parts.len() == 1 {
                return builder.primary(next(&mut parts)?);
            }
            builder.refuse_spaced_option(parts.clone())?;
            let builder = std::cell::RefCell::new(builder);
            PRATT
                .map_primary(|pair| builder.borrow_mut().primary(pair))
                .map_prefix(|op, operand| Ok(prefix(op.as_rule(), builder.borrow().span(&op), operand?)))
                .map_postfix(|base, op| builder.borrow_mut().postfix(base?, op))
                .map_infix(|left, op, right| infix(left?, &op, right?))
                .parse(parts)
        })
    }

    /// `alpha = 2 / 3` would divide the call's result, which nobody means.
    fn refuse_spaced_option<'t>(&self, parts: impl Iterator<Item = Pair<'t, Rule>>) -> Result<()> {
        use Rule::{add, divide, multiply, power, range, remainder, subtract};
        for window in parts.collect::<Vec<_>>().windows(3) {
            if let [command, operator, operand] = window
                && command.as_rule() == Rule::command
                && [add, subtract, multiply, divide, remainder, power, range].contains(&operator.as_rule())
                && let Some(option) =
                    command.clone().into_inner().next_back().filter(|last| last.as_rule() == Rule::option)
                && let Some((name, value)) = option.as_str().split_once('=')
                && (name.ends_with(' ') || value.starts_with(' '))
            {
                let fixed =
                    format!("{}=({} {} {})", name.trim(), value.trim(), operator.as_str(), operand.as_str());
                return Err(error!("spaced-option", fixed).at(self.span(&option).to(self.span(operand))));
            }
        }
        Ok(())
    }

    fn exprs(&mut self, pair: Pair<Rule>) -> Result<Vec<Expr>> {
        pair.into_inner().map(|item| self.expr(item)).collect()
    }

    fn number(&self, pair: &Pair<Rule>) -> Result<f64> {
        match pair.as_str().replace(['−', '–', '—'], "-").parse::<f64>() {
            Ok(x) if x.is_infinite() => Err(error!("overflow").at(self.span(pair))),
            parsed => Ok(parsed.unwrap_or(f64::NAN)),
        }
    }

    fn primary(&mut self, pair: Pair<Rule>) -> Result<Expr> {
        let span = self.span(&pair);
        let kind = match pair.as_rule() {
            Rule::number | Rule::missing => ExprKind::Number(self.number(&pair)?),
            Rule::boolean => ExprKind::Bool(pair.as_str() == "true"),
            Rule::text => ExprKind::Text(self.template(&pair)?),
            Rule::name => ExprKind::Name(self.name(&pair)),
            Rule::row => ExprKind::Numbers(Rc::new(
                pair.into_inner().map(|level| self.number(&level)).collect::<Result<_>>()?,
            )),
            Rule::list => match super::slips::decimal_commas(pair.as_str()) {
                Some(fixed) => return Err(error!("decimal-comma", fixed).at(span)),
                None => list(self.exprs(pair)?),
            },
            Rule::group => {
                let mut items = self.exprs(pair)?;
                match items.pop() {
                    Some(only) if items.is_empty() => ExprKind::Group(Box::new(only)),
                    _ => return Err(error!("group-of-several").at(span)),
                }
            }
            Rule::record => ExprKind::Record(self.record(pair)?),
            Rule::block => ExprKind::Block(self.statements(pair)?),
            Rule::conditional => {
                let (mut branches, mut otherwise, mut parts) = (Vec::new(), None, pair.into_inner());
                while let Some(part) = parts.next() {
                    match part.as_rule() {
                        Rule::block => otherwise = Some(self.statements(part)?),
                        _ => branches.push((self.expr(part)?, self.statements(next(&mut parts)?)?)),
                    }
                }
                ExprKind::If { branches, otherwise }
            }
            _ => {
                let mut parts = pair.into_inner();
                let head = self.name(&next(&mut parts)?);
                ExprKind::Call(Box::new(CallExpr { head, args: self.arguments(parts)?, spaced: true }))
            }
        };
        Ok(Expr { kind, span })
    }

    fn record(&mut self, pair: Pair<Rule>) -> Result<Vec<(Rc<str>, Expr)>> {
        let mut entries: Vec<(Rc<str>, Expr)> = Vec::new();
        let mut seen = std::collections::HashSet::new();
        for entry in pair.into_inner() {
            let mut parts = entry.into_inner();
            let key = next(&mut parts)?;
            let name = if key.as_rule() == Rule::text {
                super::template::unquoted(key.as_str())
            } else {
                key.as_str()
            };
            if !seen.insert(name) {
                return Err(error!("given-twice", name).at(self.span(&key)));
            }
            entries.push((name.into(), self.expr(next(&mut parts)?)?));
        }
        Ok(entries)
    }

    fn arguments<'t>(&mut self, parts: impl Iterator<Item = Pair<'t, Rule>>) -> Result<Vec<Argument>> {
        let mut args: Vec<Argument> = Vec::new();
        let mut previous = "";
        for part in parts {
            let (written, span) = (part.as_str(), self.span(&part));
            if matches!(part.as_rule(), Rule::option | Rule::named) {
                let mut halves = part.into_inner();
                let word = next(&mut halves)?;
                let option = Some((word.as_str().into(), self.span(&word)));
                args.push(Argument { option, value: self.expr(next(&mut halves)?)? });
            } else {
                // `f(y, alpha=0,3)`
                if let Some(Argument { option: Some(_), value }) = args.last()
                    && matches!(value.kind, ExprKind::Number(_))
                    && value.span.end + 1 == span.start
                    && written.bytes().all(|b| b.is_ascii_digit())
                    && !previous.contains(' ')
                {
                    return Err(error!("decimal-comma", fixed = format!("{previous}.{written}"))
                        .at(value.span.to(span)));
                }
                args.push(Argument { option: None, value: self.expr(part)? });
            }
            previous = written;
        }
        Ok(args)
    }

    fn postfix(&mut self, base: Expr, op: Pair<Rule>) -> Result<Expr> {
        let own = self.span(&op);
        let span = base.span.to(own);
        let access = match op.as_rule() {
            Rule::field => Access::Field(op.as_str()[1..].into(), own),
            Rule::index => Access::Index(self.exprs(op)?, own),
            _ => {
                let ExprKind::Name(head) = base.kind else { return Err(error!("call-of-value").at(span)) };
                let call = CallExpr { head, args: self.arguments(op.into_inner())?, spaced: false };
                return Ok(Expr { kind: ExprKind::Call(Box::new(call)), span });
            }
        };
        Ok(Expr { kind: ExprKind::Access(Box::new(base), Box::new(access)), span })
    }
}

fn list(items: Vec<Expr>) -> ExprKind {
    let number = |item: &Expr| if let ExprKind::Number(x) = item.kind { Some(x) } else { None };
    match items.iter().map(number).collect::<Option<Vec<f64>>>() {
        Some(numbers) => ExprKind::Numbers(Rc::new(numbers)),
        None => ExprKind::List(items),
    }
}

fn prefix(rule: Rule, own: Span, operand: Expr) -> Expr {
    let span = own.to(operand.span);
    let kind = match (rule, &operand.kind) {
        (Rule::not, _) => ExprKind::Not(Box::new(operand)),
        (Rule::positive, _) => ExprKind::Group(Box::new(operand)),
        (_, ExprKind::Number(x)) => ExprKind::Number(0.0 - x),
        _ => ExprKind::Negate(Box::new(operand)),
    };
    Expr { kind, span }
}

fn infix(left: Expr, op: &Pair<Rule>, right: Expr) -> Result<Expr> {
    let span = left.span.to(right.span);
    if op.as_rule() == Rule::pipe {
        let mut call = match right.kind {
            ExprKind::Call(call) => call,
            ExprKind::Name(head) => Box::new(CallExpr { head, args: Vec::new(), spaced: false }),
            _ => return Err(error!("pipe-needs-call").at(right.span)),
        };
        // Brackets keep a piped name from being read as a bare word.
        let value = Expr { span: left.span, kind: ExprKind::Group(Box::new(left)) };
        call.args.insert(0, Argument { option: None, value });
        return Ok(Expr { kind: ExprKind::Call(call), span });
    }
    if op.as_rule() == Rule::compare && matches!(left.kind, ExprKind::Binary(inner, ..) if inner.compares()) {
        return Err(error!("chained-comparison").at(span));
    }
    let (left, right) = (Box::new(left), Box::new(right));
    let operator = match (op.as_rule(), op.as_str()) {
        (Rule::and, _) => return Ok(Expr { kind: ExprKind::And(left, right), span }),
        (Rule::or, _) => return Ok(Expr { kind: ExprKind::Or(left, right), span }),
        (Rule::range, _) => return Ok(Expr { kind: ExprKind::Range(left, right), span }),
        (Rule::add, _) => Operator::Add,
        (Rule::subtract, _) => Operator::Subtract,
        (Rule::multiply, _) => Operator::Multiply,
        (Rule::divide, _) => Operator::Divide,
        (Rule::remainder, _) => Operator::Remainder,
        (Rule::power, _) => Operator::Power,
        (_, "==") => Operator::Equal,
        (_, "!=" | "≠") => Operator::Unequal,
        (_, "<") => Operator::Less,
        (_, "<=" | "≤") => Operator::AtMost,
        (_, ">") => Operator::Greater,
        _ => Operator::AtLeast,
    };
    Ok(Expr { kind: ExprKind::Binary(operator, left, right), span })
}
