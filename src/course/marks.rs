//! The `# solution` and `# given` blocks of a solution script.

use std::ops::Range;

use crate::error::{Result, Span, error};
use crate::syntax::ast::Statement;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Solution,
    Given,
}

#[derive(Debug, PartialEq)]
pub struct Marked {
    pub kind: Kind,
    /// From the `#` of the first mark to the end of the second.
    pub range: Range<usize>,
}

/// The mark that a line is, and whether it closes a block. Case, spacing and a closing colon do not matter.
fn mark(line: &str) -> Option<(Kind, bool)> {
    let comment = line.trim().strip_prefix('#')?.to_lowercase();
    let words: Vec<&str> =
        comment.split([' ', '\t', '#', ':', '.', '-', '_', '=']).filter(|word| !word.is_empty()).collect();
    match words[..] {
        ["solution" | "решение"] | ["begin", "solution"] => Some((Kind::Solution, false)),
        ["given" | "дано"] | ["begin", "given"] => Some((Kind::Given, false)),
        ["end", "solution"] | ["конец", "решения"] => Some((Kind::Solution, true)),
        ["end", "given"] | ["конец", "дано"] => Some((Kind::Given, true)),
        _ => None,
    }
}

/// A mark without its pair is an error: guessing could hand out the solution.
pub fn blocks(text: &str, source: u32) -> Result<Vec<Marked>> {
    let (mut blocks, mut open, mut next) = (Vec::new(), None::<Marked>, 0);
    let unpaired = |own: &Marked| {
        let word = if own.kind == Kind::Solution { "solution" } else { "given" };
        error!("mark-unpaired", word).at(Span {
            source,
            start: own.range.start as u32,
            end: own.range.end as u32,
        })
    };
    for line in text.split_inclusive('\n') {
        let range = next + line.len() - line.trim_start().len()..next + line.trim_end().len();
        next += line.len();
        let Some((kind, closes)) = mark(line) else { continue };
        match open.take() {
            None if !closes => open = Some(Marked { kind, range }),
            Some(first) if closes && first.kind == kind => {
                blocks.push(Marked { kind, range: first.range.start..range.end })
            }
            first => return Err(unpaired(&first.unwrap_or(Marked { kind, range }))),
        }
    }
    open.map_or(Ok(blocks), |first| Err(unpaired(&first)))
}

impl Marked {
    pub fn holds(&self, statement: &Statement) -> bool {
        self.range.contains(&(statement.span.start as usize))
    }

    pub fn touches(&self, statement: &Statement) -> bool {
        self.holds(statement) || statement.span.range().contains(&self.range.start)
    }
}

/// The text with these pieces replaced; a piece inside an earlier one is dropped. New lines keep the indent of the first.
pub fn edited(text: &str, mut edits: Vec<(Range<usize>, String)>) -> String {
    edits.sort_by_key(|edit| (edit.0.start, std::cmp::Reverse(edit.0.end)));
    let (mut out, mut done) = (String::new(), 0);
    for (range, new) in edits {
        if range.start >= done {
            out += &text[done..range.start];
            let indent: String = out
                .rsplit('\n')
                .next()
                .unwrap_or_default()
                .chars()
                .take_while(|c| c.is_whitespace())
                .collect();
            out += &new.replace('\n', &format!("\n{indent}"));
            done = range.end;
        }
    }
    out + &text[done..]
}
