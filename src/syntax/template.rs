//! Quoted text, and the `{value:.2}` parts inside it.

use pest::iterators::Pair;

use super::ast::Piece;
use super::{Builder, Rule, next};
use crate::error::{Result, error};
use crate::i18n::msg;

const MOST_DECIMALS: usize = 17;

pub(super) fn unquoted(quoted: &str) -> &str {
    let mut chars = quoted.chars();
    chars.next();
    chars.next_back();
    chars.as_str()
}

/// The length of `{...}` at the start of `text`, inner braces included.
fn braced(text: &str) -> Option<usize> {
    let mut depth = 0;
    text.bytes()
        .position(|byte| {
            depth += i32::from(byte == b'{') - i32::from(byte == b'}');
            depth == 0
        })
        .map(|last| last + 1)
}

impl Builder<'_> {
    pub(super) fn template(&mut self, pair: &Pair<Rule>) -> Result<Vec<Piece>> {
        let body = unquoted(pair.as_str());
        let start = pair.as_span().start() + pair.as_str().chars().next().map_or(0, char::len_utf8);
        let (mut pieces, mut literal, mut at) = (Vec::new(), String::new(), 0);
        while let Some(c) = body[at..].chars().next() {
            let rest = &body[at..];
            if rest.starts_with("{{") || rest.starts_with("}}") {
                literal.push(c);
                at += 2;
            } else if c == '{' {
                let length = braced(rest)
                    .ok_or_else(|| error!("unclosed-brace").at(self.between(start + at, start + at + 1)))?;
                if !literal.is_empty() {
                    pieces.push(Piece::Literal(std::mem::take(&mut literal)));
                }
                pieces.push(self.embedded(&rest[1..length - 1], start + at + 1)?);
                at += length;
            } else {
                literal.push(c);
                at += c.len_utf8();
            }
        }
        if !literal.is_empty() {
            pieces.push(Piece::Literal(literal));
        }
        Ok(pieces)
    }

    fn embedded(&mut self, inside: &str, start: usize) -> Result<Piece> {
        let (code, decimals) = match inside.rsplit_once(":.") {
            Some((code, digits)) => match digits.trim_end_matches('f').parse() {
                Ok(decimals) if decimals <= MOST_DECIMALS => (code, Some(decimals)),
                _ => {
                    return Err(error!("bad-format", most = MOST_DECIMALS)
                        .at(self.between(start + code.len(), start + inside.len())));
                }
            },
            None => (inside, None),
        };
        self.offset += start;
        let expr = self.prepare(code).and_then(|prepared| {
            let parsed = self
                .read(Rule::embedded, &prepared)
                .map_err(|error| error.with_hint(msg!("unclosed-brace.hint")))?;
            self.expr(next(&mut parsed.into_inner())?)
        });
        self.offset -= start;
        Ok(Piece::Value { expr: expr?, decimals })
    }
}
