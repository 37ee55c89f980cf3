//! An error as a miette diagnostic on the student's own line.

use std::fmt;
use std::ops::Range;

use miette::{
    Diagnostic, GraphicalReportHandler, GraphicalTheme, LabeledSpan, MietteError, MietteSpanContents,
    Severity, SourceCode, SourceSpan, SpanContents,
};

use super::terminal::{Style, wrap};
use super::{printable, worded};
use crate::error::{Error, Source, Span};
use crate::i18n::msg;

/// The characters of a very long line that are shown on each side of the fault.
const MARGIN: usize = 60;

/// One line of a file, clipped and made printable.
#[derive(Debug)]
struct Snippet {
    name: String,
    /// Both from 0.
    line: usize,
    column: usize,
    text: String,
    fault: Range<usize>,
}

impl Snippet {
    fn new(name: &str, line: usize, text: &str, fault: Range<usize>) -> Snippet {
        let (start, end) =
            (text.floor_char_boundary(fault.start), text.floor_char_boundary(fault.end.max(fault.start)));
        let clipped = |part: &str, from_end: bool| {
            let count = part.chars().count();
            match (text.len() > 4 * MARGIN && count > MARGIN, from_end) {
                (false, _) => printable(part),
                (true, true) => {
                    format!("…{}", printable(&part.chars().skip(count - MARGIN).collect::<String>()))
                }
                (true, false) => format!("{}…", printable(&part.chars().take(MARGIN).collect::<String>())),
            }
        };
        let (before, inside, after) = (
            clipped(&text[..start], true),
            clipped(text[start..end].trim_end(), false),
            clipped(&text[start + text[start..end].trim_end().len()..], false),
        );
        let fault = before.len()..before.len() + inside.len();
        Snippet {
            name: printable(name),
            line,
            column: text[..start].chars().count(),
            text: before + &inside + &after,
            fault,
        }
    }

    fn of(span: Span, sources: &[Source]) -> Option<Snippet> {
        let source = sources.get(span.source as usize)?;
        let before = source.text.get(..span.start as usize)?;
        let from = before.rfind('\n').map_or(0, |found| found + 1);
        let line = source.text[from..].lines().next().unwrap_or_default();
        Some(Snippet::new(
            &source.name,
            before.matches('\n').count(),
            line,
            span.start as usize - from..span.end as usize - from,
        ))
    }
}

impl SourceCode for Snippet {
    fn read_span<'a>(
        &'a self,
        _: &SourceSpan,
        _: usize,
        _: usize,
    ) -> Result<Box<dyn SpanContents<'a> + 'a>, MietteError> {
        Ok(Box::new(MietteSpanContents::new_named(
            self.name.clone(),
            self.text.as_bytes(),
            (0..self.text.len()).into(),
            self.line,
            self.column,
            1,
        )))
    }
}

#[derive(Debug)]
struct Report {
    message: String,
    severity: Severity,
    snippet: Option<Snippet>,
}

impl fmt::Display for Report {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.message)
    }
}

impl std::error::Error for Report {}

impl Diagnostic for Report {
    fn severity(&self) -> Option<Severity> {
        Some(self.severity)
    }

    fn source_code(&self) -> Option<&dyn SourceCode> {
        self.snippet.as_ref().map(|snippet| snippet as &dyn SourceCode)
    }

    fn labels(&self) -> Option<Box<dyn Iterator<Item = LabeledSpan> + '_>> {
        Some(Box::new(std::iter::once(LabeledSpan::underline(self.snippet.as_ref()?.fault.clone()))))
    }
}

/// A user's text inside a message may be of any length.
fn bounded(text: String) -> String {
    match text.char_indices().nth(900) {
        Some((at, _)) => format!("{}…", &text[..at]),
        None => text,
    }
}

pub fn render(error: &Error, sources: &[Source], style: &Style) -> String {
    let details = &error.0;
    let own = Report {
        message: bounded(worded(&details.message, style.lang)),
        severity: Severity::Error,
        snippet: details.span.and_then(|span| Snippet::of(span, sources)),
    };
    let aside = |message, snippet| Report {
        message: worded(&message, style.lang),
        severity: Severity::Advice,
        snippet: Some(snippet),
    };
    let data = details.excerpt.as_ref().map(|cell| {
        aside(
            msg!("in-the-data"),
            Snippet::new(&cell.file, cell.line.saturating_sub(1), &cell.text, cell.cell.clone()),
        )
    });
    let same_line = |snippet: &Snippet| {
        own.snippet.as_ref().is_some_and(|own| (own.line, &own.text) == (snippet.line, &snippet.text))
    };
    let caller = details
        .caller
        .and_then(|span| Snippet::of(span, sources))
        .filter(|snippet| !same_line(snippet))
        .map(|snippet| aside(msg!("called-from"), snippet));

    let mut theme = if style.colour { GraphicalTheme::unicode() } else { GraphicalTheme::unicode_nocolor() };
    theme.characters.advice = "→".to_owned();
    let handler = GraphicalReportHandler::new_themed(theme)
        .with_width(style.width)
        .with_break_words(false)
        .with_links(false);
    let mut out = String::new();
    for report in std::iter::once(own).chain(data).chain(caller) {
        let mut part = String::new();
        if handler.render_report(&mut part, &report).is_err() {
            part = format!("{report}\n");
        }
        out += part.trim_start_matches('\n');
    }
    if let Some(hint) = error.hint() {
        let label = worded(&msg!("hint-label"), style.lang);
        for (at, line) in
            wrap(&bounded(worded(&hint, style.lang)), style.width.saturating_sub(10)).iter().enumerate()
        {
            let lead = if at == 0 { style.paint("36", &label) } else { " ".repeat(label.chars().count()) };
            out += &format!("  {lead} {line}\n");
        }
    }
    out
}
