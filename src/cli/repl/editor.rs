//! What the line editor asks while the user types: colours, completions, and whether the input is finished.

use std::borrow::Cow;

use rustyline::completion::{Completer, Pair};
use rustyline::highlight::{CmdKind, Highlighter};
use rustyline::hint::Hinter;
use rustyline::validate::{ValidationContext, ValidationResult, Validator};

use super::complete::Names;
use crate::interp::Interp;
use crate::library::LIBRARY;
use crate::render::terminal::Style;
use crate::syntax::KEYWORDS;
use crate::syntax::layout::{Token, is_unfinished, tokens};

pub struct Helper {
    names: Names,
    style: Style,
}

impl Helper {
    pub fn new(interp: &Interp, style: Style) -> Helper {
        Helper { names: Names::of(interp), style }
    }
}

impl rustyline::Helper for Helper {}

impl Hinter for Helper {
    type Hint = String;
}

impl Completer for Helper {
    type Candidate = Pair;

    fn complete(
        &self,
        line: &str,
        cursor: usize,
        _: &rustyline::Context<'_>,
    ) -> rustyline::Result<(usize, Vec<Pair>)> {
        let (start, words) = self.names.complete(&line[..cursor]);
        let quote = Names::closing_quote(&line[..cursor]).filter(|_| cursor == line.len());
        let pair = |word: String| Pair {
            replacement: word.chars().chain(quote.filter(|_| !word.ends_with('/'))).collect(),
            display: word,
        };
        Ok((start, words.into_iter().map(pair).collect()))
    }
}

impl Validator for Helper {
    fn validate(&self, context: &mut ValidationContext) -> rustyline::Result<ValidationResult> {
        // Two empty lines end an input whose bracket will never be closed.
        let input = context.input();
        let waits = !input.starts_with(':') && !input.ends_with("\n\n") && is_unfinished(input);
        Ok(if waits { ValidationResult::Incomplete } else { ValidationResult::Valid(None) })
    }
}

impl Highlighter for Helper {
    fn highlight<'l>(&self, line: &'l str, _: usize) -> Cow<'l, str> {
        let painted = tokens(line).map(|(token, at)| {
            let text = &line[at.clone()];
            let colour = match token {
                Token::Comment => "2",
                Token::Text | Token::OpenText => "32",
                Token::Number => "33",
                Token::Word if KEYWORDS.contains(&text) => "35",
                Token::Word if LIBRARY.find(text).is_some() && !line[..at.start].ends_with('.') => "36",
                _ => return text.to_owned(),
            };
            self.style.paint(colour, text)
        });
        painted.collect::<String>().into()
    }

    fn highlight_char(&self, _: &str, _: usize, kind: CmdKind) -> bool {
        self.style.colour && kind != CmdKind::MoveCursor
    }
}
