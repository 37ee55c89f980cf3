//! Source text to a tree with spans.

pub mod ast;
mod expression;
pub mod layout;
mod slips;
mod statement;
mod template;
pub mod walk;

use std::collections::HashMap;
use std::rc::Rc;

use pest::Parser;
use pest::iterators::Pair;

use crate::error::{Result, Span, bail, error};
use crate::limits;
use ast::{Name, Statement, Symbol};

#[derive(pest_derive::Parser)]
#[grammar = "../grammar/trendlab.pest"]
struct Grammar;

pub const KEYWORDS: [&str; 20] = [
    "if", "else", "for", "in", "while", "break", "continue", "fn", "return", "and", "or", "not", "true",
    "false", "na", "print", "assert", "param", "require", "include",
];

/// Every name met so far, numbered, so that the interpreter finds a variable by index.
#[derive(Default)]
pub struct Symbols {
    numbers: HashMap<Rc<str>, Symbol>,
    pub names: Vec<Rc<str>>,
}

impl Symbols {
    pub fn intern(&mut self, name: &str) -> Symbol {
        self.find(name).unwrap_or_else(|| {
            let name: Rc<str> = name.into();
            self.numbers.insert(name.clone(), self.names.len());
            self.names.push(name);
            self.names.len() - 1
        })
    }

    pub fn find(&self, name: &str) -> Option<Symbol> {
        self.numbers.get(name).copied()
    }
}

/// Parses source number `source` of a run.
pub fn parse(text: &str, source: u32, symbols: &mut Symbols) -> Result<Vec<Statement>> {
    if text.len() > limits::SCRIPT_BYTES {
        bail!("script-too-big", most = limits::SCRIPT_BYTES >> 20);
    }
    let mut builder = Builder { source, offset: 0, symbols, locals: None, depth: 0, in_loop: false };
    let prepared = builder.prepare(text)?;
    let program = builder.read(Rule::program, &prepared)?;
    let statements = builder.statements(program)?;
    statements.iter().find_map(|statement| slips::arrow(text, statement)).map_or(Ok(statements), Err)
}

/// Turns pest's pairs into the tree, resolving each name to its place on the way.
struct Builder<'a> {
    source: u32,
    /// Where the text being parsed starts in the source: not zero inside `"{...}"`.
    offset: usize,
    symbols: &'a mut Symbols,
    /// The names met in the function being built; each has a slot in its frame.
    locals: Option<Vec<Symbol>>,
    depth: usize,
    in_loop: bool,
}

impl Builder<'_> {
    fn between(&self, start: usize, end: usize) -> Span {
        Span { source: self.source, start: (self.offset + start) as u32, end: (self.offset + end) as u32 }
    }

    fn span(&self, pair: &Pair<Rule>) -> Span {
        self.between(pair.as_span().start(), pair.as_span().end())
    }

    fn prepare(&self, text: &str) -> Result<String> {
        layout::prepare(text).map_err(|(error, at)| error.at(self.between(at.start, at.end)))
    }

    fn read<'t>(&self, rule: Rule, prepared: &'t str) -> Result<Pair<'t, Rule>> {
        match Grammar::parse(rule, prepared) {
            Ok(mut pairs) => pairs.next().ok_or_else(|| error!("syntax-incomplete")),
            Err(failure) => {
                let (error, at) = slips::explain(prepared, &failure);
                Err(error.at(self.between(at.start, at.end)))
            }
        }
    }

    fn name(&mut self, pair: &Pair<Rule>) -> Name {
        let symbol = self.symbols.intern(pair.as_str());
        let slot = self.locals.as_mut().map(|locals| {
            locals.iter().position(|&local| local == symbol).unwrap_or_else(|| {
                locals.push(symbol);
                locals.len() - 1
            })
        });
        Name { symbol, slot, text: self.symbols.names[symbol].clone(), span: self.span(pair) }
    }

    /// Builds a part that lies `levels` deeper in the tree, so that walking it cannot overflow the stack.
    fn deeper<T>(
        &mut self,
        levels: usize,
        span: Span,
        build: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        if self.depth + levels > limits::OPERATORS {
            return Err(
                error!("expression-too-long", most = limits::OPERATORS).at(Span { end: span.start, ..span })
            );
        }
        self.depth += levels;
        let built = build(self);
        self.depth -= levels;
        built
    }
}

/// The next child, which the grammar guarantees.
fn next<'t>(pairs: &mut impl Iterator<Item = Pair<'t, Rule>>) -> Result<Pair<'t, Rule>> {
    pairs.next().ok_or_else(|| error!("syntax-incomplete"))
}
