//! Forms that tables take on paper, put back into one column of times and one of each series.

use crate::files::Notes;
use crate::files::body::{Body, Row, same_text};
use crate::files::grid::{Cell, is_blank};
use crate::files::time_words::{YEARS, role};
use crate::i18n::msg;

/// `t y t y`: a long table printed in strips side by side. Strips over the same times are different series.
pub fn stack_strips(body: &mut Body, notes: &mut Notes) {
    let (Some(names), Some(first)) = (body.header.last(), body.rows.first()) else { return };
    let repeats = |width: &usize| {
        body.header.iter().all(|row| row.chunks(*width).all(|strip| same_text(strip, &row[..*width])))
            && first[0].shown() != first[*width].shown()
    };
    let Some(width) = (2..=names.len() / 2).find(repeats).filter(|_| role(&names[0].shown()).is_some())
    else {
        return;
    };
    let strip = |start: usize| body.rows.iter().map(move |row| row[start..start + width].to_vec());
    let rows: Vec<Row> =
        (0..names.len()).step_by(width).flat_map(strip).filter(|row| !is_blank(row)).collect();
    notes.remark(msg!("note-strips", count = names.len() / width));
    body.rows = rows;
    body.header.iter_mut().for_each(|row| row.truncate(width));
}

/// `2009/10`, `2010/11`: academic or crop years, which one by one could be months. Each becomes its first year.
pub fn name_split_years(body: &mut Body, notes: &mut Notes) {
    let first_year = |row: &Row| {
        let text = row[0].shown();
        let (first, second) = text.split_once(['/', '-', '–'])?;
        let (first, second): (i64, i64) = (first.parse().ok()?, second.parse().ok()?);
        (YEARS.contains(&first) && [first + 1, (first + 1) % 100].contains(&second)).then_some(first)
    };
    let Some(years) = body
        .rows
        .iter()
        .map(first_year)
        .collect::<Option<Vec<i64>>>()
        .filter(|years| years.len() > 1 && years[0] != years[1])
    else {
        return;
    };
    notes.remark(msg!("note-split-years"));
    for (row, year) in body.rows.iter_mut().zip(years) {
        row[0] = Cell::of_text(&year.to_string(), row[0].line as usize, row[0].column.into());
    }
}
