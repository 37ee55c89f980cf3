//! Turns the place where the grammar gave up into the slip that a student most likely made.

use std::ops::Range;

use pest::error::{ErrorVariant, InputLocation};

use super::ast::{Expr, ExprKind, Operator, Statement, StatementKind};
use super::layout::{Token, is_letter, tokens};
use super::{KEYWORDS, Rule};
use crate::error::{Error, error};
use crate::i18n::{Text, msg};
use crate::limits;

pub(super) fn explain(text: &str, failure: &pest::error::Error<Rule>) -> (Error, Range<usize>) {
    let (InputLocation::Pos(stopped) | InputLocation::Span((stopped, _))) = failure.location;
    if matches!(failure.variant, ErrorVariant::CustomError { .. }) {
        return (error!("nested-too-deep", most = limits::NESTING), stopped..stopped);
    }
    let at = stopped + text[stopped..].bytes().take_while(|b| *b == b' ').count();
    let from = text[..at].rfind('\n').map_or(0, |found| found + 1);
    let to = text[at..].find('\n').map_or(text.len(), |found| at + found);
    let line = Line {
        text,
        at,
        tokens: tokens(&text[from..to])
            .map(|(token, own)| (token, own.start + from..own.end + from))
            .collect(),
    };
    line.decimal_comma().or_else(|| line.known_habit()).unwrap_or_else(|| line.unexpected())
}

/// `[9,15, 8,02, 10,87]` is six numbers to the grammar, but was surely meant as three. Gives its start, corrected.
pub(super) fn decimal_commas(list: &str) -> Option<String> {
    let is_whole = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let mut pairs = Vec::new();
    for item in list.get(1..list.len() - 1)?.split(", ").map(str::trim) {
        match item.trim_start_matches(['-', '−']).split_once(',') {
            Some((whole, fraction)) if is_whole(whole) && is_whole(fraction) => pairs.push((item, fraction)),
            None if is_whole(item.trim_start_matches(['-', '−'])) => {}
            _ => return None,
        }
    }
    let is_sure = pairs.len() > 2 || pairs.iter().any(|pair| pair.1.len() > 1 && pair.1.starts_with('0'));
    is_sure.then(|| {
        format!(
            "[{}, …]",
            pairs.iter().take(2).map(|pair| pair.0.replace(',', ".")).collect::<Vec<_>>().join(", ")
        )
    })
}

/// R's `m <- fit y linear` would be read as a comparison with a negative.
pub(super) fn arrow(text: &str, statement: &Statement) -> Option<Error> {
    let StatementKind::Expr(Expr { kind: ExprKind::Binary(Operator::Less, left, _), .. }) = &statement.kind
    else {
        return None;
    };
    let value =
        text.get(left.span.end as usize..statement.span.end as usize)?.trim_start().strip_prefix("<-")?;
    Some(error!("arrow", fixed = format!("{} = {}", left.bare_word()?, value.trim())).at(statement.span))
}

struct Line<'a> {
    text: &'a str,
    at: usize,
    tokens: Vec<(Token, Range<usize>)>,
}

impl Line<'_> {
    /// `0,3` touching the place of failure.
    fn decimal_comma(&self) -> Option<(Error, Range<usize>)> {
        self.tokens.windows(3).find_map(|window| {
            let [(Token::Number, whole), (Token::Other(','), _), (Token::Number, fraction)] = window else {
                return None;
            };
            let fixed = format!("{}.{}", &self.text[whole.clone()], &self.text[fraction.clone()]);
            (whole.start..=fraction.end + 1)
                .contains(&self.at)
                .then(|| (error!("decimal-comma", fixed), whole.start..fraction.end))
        })
    }

    /// Spellings brought from other languages and from the blackboard.
    fn known_habit(&self) -> Option<(Error, Range<usize>)> {
        const RESPELT: [(&str, &str); 9] = [
            ("**", "^"),
            ("&&", "and"),
            ("||", "or"),
            ("<>", "!="),
            ("=>", ">="),
            ("=<", "<="),
            ("//", "#"),
            (":=", "="),
            ("+=", "x = x + 1"),
        ];
        for (found, wanted) in RESPELT {
            for start in self.at.saturating_sub(1)..=self.at {
                if self.text.get(start..start + 2) == Some(found) {
                    return Some((
                        error!("syntax-unexpected", found).with_hint(msg!("hint-write", fixed = wanted)),
                        start..start + 2,
                    ));
                }
            }
        }
        let (token, own) = self.tokens.iter().find(|token| token.1.contains(&self.at))?;
        let (found, before, after) =
            (&self.text[own.clone()], self.text[..own.start].trim_end(), &self.text[own.end..]);
        let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
        let file_like = |rest: &str| {
            ["csv", "xls", "txt", "tsv", "ods", "lab"].iter().any(|ending| rest.starts_with(ending))
        };
        let (left, right) = (
            before.rsplit(|c| !is_letter(c)).next().unwrap_or_default(),
            after.split(|c| !is_letter(c)).next().unwrap_or_default(),
        );
        let hint = match token {
            Token::Number if digits(found) < found.len() => {
                let (number, name) = found.split_at(digits(found));
                msg!("hint-write", fixed = format!("{number}*{name}"))
            }
            Token::Other('.') if digits(after) > 0 && !before.ends_with(is_letter) => {
                msg!("hint-write", fixed = format!("0.{}", &after[..digits(after)]))
            }
            Token::Other('\\' | ':') if after.split('.').skip(1).any(file_like) => msg!("hint-quote-path"),
            Token::Other('=') if matches!(self.first_word(), "if" | "while" | "assert") => {
                msg!("hint-double-equals")
            }
            Token::Other('$') => msg!("hint-write", fixed = format!("{left}.{right}")),
            Token::Other(':') if before.ends_with(is_letter) && after.starts_with(is_letter) => {
                msg!("hint-write", fixed = format!("{left}..{right}"))
            }
            Token::Other('!') => msg!("hint-write", fixed = "not"),
            Token::Other(',') => msg!("hint-commas"),
            Token::Word if KEYWORDS.contains(&found) && after.trim_start().starts_with('=') => {
                msg!("hint-reserved", word = found)
            }
            Token::Number | Token::Word | Token::Text | Token::Other(';') if self.in_list() => {
                msg!("hint-list-commas")
            }
            _ => return None,
        };
        Some((error!("syntax-unexpected", found).with_hint(hint), own.clone()))
    }

    /// The tokens of the line before the failure.
    fn earlier(&self) -> impl DoubleEndedIterator<Item = &(Token, Range<usize>)> {
        self.tokens.iter().filter(|token| token.1.start < self.at)
    }

    /// The first word of the statement that failed.
    fn first_word(&self) -> &str {
        let words = self.earlier().rev().take_while(|token| !matches!(token.0, Token::Other(';' | '{')));
        words.filter(|token| token.0 == Token::Word).last().map_or("", |token| &self.text[token.1.clone()])
    }

    fn in_list(&self) -> bool {
        let count = |bracket| self.earlier().filter(|token| token.0 == Token::Other(bracket)).count();
        count('[') > count(']')
    }

    fn unexpected(&self) -> (Error, Range<usize>) {
        let found = self.tokens.iter().find(|token| token.1.contains(&self.at)).map(|token| token.1.clone());
        let word = match self.first_word() {
            "" => found.clone().map_or("", |own| &self.text[own]),
            word => word,
        };
        let form: Option<Text> = match word {
            "if" | "else" => Some("if x > 0 { … } else { … }"),
            "for" => Some("for i in 1..10 { … }"),
            "while" => Some("while x > 0 { … }"),
            "fn" => Some("fn f(t, a) = a * t"),
            "param" => Some("param variant = 1"),
            "print" => Some("print \"n =\", n"),
            "assert" => Some("assert x > 0, \"…\""),
            _ => None,
        }
        .map(|form| msg!("hint-form", form));
        match found {
            Some(own) => (error!("syntax-unexpected", found = &self.text[own.clone()]).with_hint(form), own),
            None => {
                let last = self.text[..self.at].trim_end().char_indices().next_back();
                (
                    error!("syntax-incomplete").with_hint(form),
                    last.map_or(0..0, |(at, c)| at..at + c.len_utf8()),
                )
            }
        }
    }
}
