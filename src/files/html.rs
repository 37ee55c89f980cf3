//! The tables of a web page, which statistical sites also hand out under the name `.xls`.

use super::Notes;
use super::grid::{self, Cell, Grid};
use crate::error::Result;
use crate::i18n::msg;

fn unescape(text: &str) -> String {
    let mut parts = text.split('&');
    let mut out = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let entity = part.split_once(';').and_then(|(name, rest)| {
            let named = [
                ("nbsp", '\u{a0}'),
                ("amp", '&'),
                ("lt", '<'),
                ("gt", '>'),
                ("quot", '"'),
                ("minus", '−'),
                ("ndash", '–'),
                ("mdash", '—'),
                ("hellip", '…'),
            ];
            let code = || {
                name.strip_prefix("#x").map_or_else(
                    || name.strip_prefix('#')?.parse().ok(),
                    |hex| u32::from_str_radix(hex, 16).ok(),
                )
            };
            Some((
                named
                    .iter()
                    .find(|pair| pair.0 == name)
                    .map(|pair| pair.1)
                    .or_else(|| char::from_u32(code()?))?,
                rest,
            ))
        });
        let (first, rest) = entity.unwrap_or(('&', part));
        out.push(first);
        out += rest;
    }
    out.split_ascii_whitespace().collect::<Vec<_>>().join(" ")
}

fn span(tag: &str, attribute: &str) -> usize {
    let value =
        tag.split_once(attribute).map_or("", |parts| parts.1.trim_start_matches(['=', '"', '\'', ' ']));
    value
        .split(|c: char| !c.is_ascii_digit())
        .next()
        .and_then(|digits| digits.parse().ok())
        .unwrap_or(1)
        .clamp(1, 1000)
}

/// `None` if the text is not a page with a table.
pub(super) fn read(text: &str, name: &str, notes: &mut Notes) -> Result<Option<Grid>> {
    if !text.trim_start().starts_with('<') || !["<table", "<TABLE"].iter().any(|tag| text.contains(tag)) {
        return Ok(None);
    }
    notes.remark(msg!("note-format", format = "HTML"));
    let mut rows: Vec<Vec<Option<String>>> = Vec::new();
    // For each column, the row until which a cell from above covers it.
    let mut covered: Vec<usize> = Vec::new();
    let (mut open, mut raised, mut cells) = (None, false, 0);
    for piece in text.split('<') {
        let (tag, content) = piece.split_once('>').unwrap_or((piece, ""));
        let (tag, line) = (tag.to_ascii_lowercase(), rows.len());
        match (tag.split_ascii_whitespace().next().unwrap_or_default(), rows.last_mut()) {
            ("tr" | "/table", _) => {
                rows.push(Vec::new());
                (open, cells) = (None, cells + 1);
            }
            ("td" | "th", Some(row)) => {
                while covered.get(row.len()).is_some_and(|until| *until > line) {
                    row.push(None);
                    cells += 1;
                }
                let (from, width) = (row.len(), span(&tag, "colspan"));
                row.resize(from + width, None);
                covered.resize(covered.len().max(row.len()), 0);
                covered[from..row.len()].fill(line + span(&tag, "rowspan"));
                (open, cells) = (Some(from), cells + width);
            }
            ("/td" | "/th", _) => open = None,
            // A raised digit is a footnote.
            (own @ ("sup" | "/sup"), _) => raised = own == "sup",
            _ => {}
        }
        if let Some((row, column)) = rows.last_mut().zip(open).filter(|_| !raised) {
            *row[column].get_or_insert_default() +=
                &format!("{}{content}", if tag.starts_with("br") { " " } else { "" });
        }
        grid::check_size(cells, name)?;
    }
    let row = |(at, row): (usize, Vec<Option<String>>)| {
        row.iter()
            .enumerate()
            .map(|(column, text)| {
                Cell::of_text(&unescape(text.as_deref().unwrap_or_default()), at + 1, column)
            })
            .collect()
    };
    Ok(Some(Grid {
        rows: rows.into_iter().enumerate().map(row).collect(),
        name: name.to_owned(),
        ..Grid::default()
    }))
}
