//! Building statements.

use std::rc::Rc;

use pest::iterators::Pair;

use super::ast::{Access, Expr, ExprKind, Function, Name, Statement, StatementKind};
use super::{Builder, Rule, next};
use crate::error::{Result, error};

impl Builder<'_> {
    pub(super) fn statements(&mut self, block: Pair<Rule>) -> Result<Vec<Statement>> {
        block
            .into_inner()
            .filter(|pair| pair.as_rule() != Rule::EOI)
            .map(|pair| self.statement(pair))
            .collect()
    }

    fn statement(&mut self, pair: Pair<Rule>) -> Result<Statement> {
        let (span, rule, written) = (self.span(&pair), pair.as_rule(), pair.as_str());
        let mut parts = pair.into_inner();
        let kind = match rule {
            Rule::function => {
                let name = self.name(&next(&mut parts)?);
                StatementKind::Function(Rc::new(self.function(name, next(&mut parts)?, next(&mut parts)?)?))
            }
            Rule::for_loop => StatementKind::For {
                name: self.name(&next(&mut parts)?),
                items: self.expr(next(&mut parts)?)?,
                body: self.loop_body(next(&mut parts)?)?,
            },
            Rule::while_loop => StatementKind::While {
                condition: self.expr(next(&mut parts)?)?,
                body: self.loop_body(next(&mut parts)?)?,
            },
            Rule::break_loop | Rule::continue_loop if !self.in_loop => {
                return Err(error!("outside-loop", word = written).at(span));
            }
            Rule::break_loop => StatementKind::Break,
            Rule::continue_loop => StatementKind::Continue,
            Rule::return_value if self.locals.is_none() => return Err(error!("outside-function").at(span)),
            Rule::return_value => {
                StatementKind::Return(parts.next().map(|value| self.expr(value)).transpose()?)
            }
            Rule::print => StatementKind::Print(self.listed(parts)?),
            Rule::assert => {
                let mut items = self.listed(parts)?.into_iter();
                let condition = items.next().ok_or_else(|| error!("syntax-incomplete").at(span))?;
                StatementKind::Assert { condition, message: items.next() }
            }
            Rule::param | Rule::include if self.locals.is_some() => {
                return Err(error!(
                    "inside-function",
                    word = if rule == Rule::param { "param" } else { "include" }
                )
                .at(span));
            }
            Rule::param => StatementKind::Param {
                name: self.name(&next(&mut parts)?),
                default: self.expr(next(&mut parts)?)?,
            },
            Rule::require => StatementKind::Require(self.expr(next(&mut parts)?)?),
            Rule::include => StatementKind::Include(self.expr(next(&mut parts)?)?),
            _ => {
                let first = self.expr(next(&mut parts)?)?;
                match parts.next() {
                    None => StatementKind::Expr(first),
                    Some(value) => {
                        let (name, path) = target(first)?;
                        StatementKind::Assign { name, path, value: self.expr(value)? }
                    }
                }
            }
        };
        Ok(Statement { kind, span })
    }

    /// The items of `print a, b`, which may also be written `print(a, b)`.
    fn listed<'t>(&mut self, parts: impl Iterator<Item = Pair<'t, Rule>>) -> Result<Vec<Expr>> {
        let mut parts: Vec<_> = parts.collect();
        if let [only] = parts.as_slice()
            && let [group] = only.clone().into_inner().collect::<Vec<_>>().as_slice()
            && group.as_rule() == Rule::group
        {
            parts = group.clone().into_inner().collect();
        }
        parts.into_iter().map(|item| self.expr(item)).collect()
    }

    fn loop_body(&mut self, block: Pair<Rule>) -> Result<Vec<Statement>> {
        let outer = std::mem::replace(&mut self.in_loop, true);
        let body = self.statements(block);
        self.in_loop = outer;
        body
    }

    fn function(&mut self, name: Name, parameters: Pair<Rule>, body: Pair<Rule>) -> Result<Function> {
        let outer = (self.locals.replace(Vec::new()), std::mem::replace(&mut self.in_loop, false));
        let parameters: Vec<Name> = parameters.into_inner().map(|parameter| self.name(&parameter)).collect();
        if let Some((_, twice)) = parameters.iter().enumerate().find(|(at, name)| name.slot != Some(*at)) {
            return Err(error!("given-twice", name = &*twice.text).at(twice.span));
        }
        let body = match body.as_rule() {
            Rule::block => self.statements(body)?,
            _ => vec![Statement { span: self.span(&body), kind: StatementKind::Expr(self.expr(body)?) }],
        };
        let locals = std::mem::replace(&mut self.locals, outer.0).unwrap_or_default();
        self.in_loop = outer.1;
        Ok(Function { name, parameters, locals, body })
    }
}

/// The left side of an assignment: a variable and the way into it.
fn target(expr: Expr) -> Result<(Name, Vec<Access>)> {
    match expr.kind {
        ExprKind::Name(name) => Ok((name, Vec::new())),
        ExprKind::Access(base, access) => {
            let (name, mut path) = target(*base)?;
            path.push(*access);
            Ok((name, path))
        }
        ExprKind::Call(call) if !call.spaced => {
            Err(error!("assign-to-call", name = &*call.head.text).at(expr.span))
        }
        _ => Err(error!("bad-target").at(expr.span)),
    }
}
