//! A document's table as rows of finished cells, the same for every format.

use super::worded;
use crate::document::{Cells, Table};
use crate::i18n::{Lang, Text, msg, number};

pub const MISSING: &str = "—";

pub struct Grid {
    pub header: Vec<String>,
    /// Which columns hold numbers.
    pub numeric: Vec<bool>,
    pub rows: Vec<Vec<String>>,
    pub totals: Option<Vec<String>>,
    /// Says how many rows were left out, if any were.
    pub note: Option<String>,
}

fn cell(text: &Text, lang: Lang) -> String {
    match text {
        Text::Number(x) | Text::Fixed(x, _) if x.is_nan() => MISSING.to_owned(),
        _ => worded(text, lang),
    }
}

impl Grid {
    /// A table of more than `most` rows keeps its first and last ones, unless it must be whole.
    pub fn new(table: &Table, lang: Lang, most: usize) -> Grid {
        let count = table.rows();
        let cut = count > most && !table.whole;
        let (head, tail) = if cut { (most / 4, most / 8) } else { (count, 0) };
        let shown: Vec<Option<usize>> =
            (0..head).map(Some).chain(cut.then_some(None)).chain((count - tail..count).map(Some)).collect();

        let mut grid = Grid {
            header: table.columns.iter().map(|column| worded(&column.header, lang)).collect(),
            numeric: Vec::new(),
            rows: vec![Vec::with_capacity(table.columns.len()); shown.len()],
            totals: table.columns.iter().any(|column| column.total.is_some()).then(Vec::new),
            note: cut.then(|| msg!("rows-left-out", rows = count, hidden = count - head - tail).render(lang)),
        };
        for column in &table.columns {
            let decimals = match &column.cells {
                Cells::Numbers(values) => {
                    number::column_decimals(shown.iter().flatten().filter_map(|&at| values.get(at).copied()))
                }
                _ => None,
            };
            let figure =
                |x: f64| cell(&decimals.map_or(Text::Number(x), |decimals| Text::Fixed(x, decimals)), lang);
            for (row, at) in grid.rows.iter_mut().zip(&shown) {
                row.push(match (*at, &column.cells) {
                    (None, _) => "…".to_owned(),
                    (Some(at), cells) if at >= cells.len() => String::new(),
                    (Some(at), Cells::Numbers(values)) => figure(values[at]),
                    (Some(at), Cells::Texts(texts)) => cell(&texts[at], lang),
                    (Some(at), Cells::Positions(_)) => (at + 1).to_string(),
                    (Some(at), Cells::Labels(time, _)) => time.label(at).unwrap_or_default(),
                });
            }
            grid.numeric.push(match &column.cells {
                Cells::Texts(texts) => texts.iter().all(|text| match text {
                    Text::Joined(parts) => matches!(parts[..], [_, Text::Fixed(..)]),
                    other => {
                        other.is_empty() || matches!(other, Text::Int(_) | Text::Number(_) | Text::Fixed(..))
                    }
                }),
                Cells::Labels(..) => false,
                Cells::Numbers(_) | Cells::Positions(_) => true,
            });
            if let Some(totals) = &mut grid.totals {
                totals.push(
                    column
                        .total
                        .map_or_else(|| (if totals.is_empty() { "Σ" } else { "" }).to_owned(), figure),
                );
            }
        }
        grid
    }
}
