//! Tables whose time runs across the columns are turned on their side.

use super::Notes;
use super::body::{Body, Row, lines};
use super::grid::{Cell, Grid, Look, has_number, is_blank, line_of};
use super::time_words::{Part, role};
use crate::i18n::msg;

/// The first column of a row's run of times, if the row is a time axis.
fn axis_start(row: &[Cell]) -> Option<usize> {
    let cells: Vec<(usize, &Cell)> = row.iter().enumerate().filter(|cell| !cell.1.is_empty()).collect();
    let first = cells.iter().position(|cell| cell.1.part().is_some())?;
    let parts: Vec<Part> = cells[first..].iter().filter_map(|cell| cell.1.part()).collect();
    let years: Vec<i64> = parts
        .iter()
        .filter_map(|part| if let Part::Year(year) = part { Some(*year) } else { None })
        .collect();
    // Levels that happen to be near 2000 do not go up by ones.
    let steps = |step: i64| {
        years.windows(2).filter(|pair| (0..=10).contains(&((pair[1] - pair[0]) * step))).count() + 1
            >= years.len()
    };
    let by_ones = years.windows(2).any(|pair| (pair[1] - pair[0]).abs() == 1)
        || years.iter().all(|year| year % 5 == 0 || *year == years[0]);
    let no_levels = cells.iter().all(|cell| cell.1.look != Look::Number || cell.1.part().is_some());
    // A row such as `2021;январь` has a year and a period, but they are one time.
    let alike = parts
        .iter()
        .filter(|part| std::mem::discriminant(*part) == std::mem::discriminant(&parts[parts.len() - 1]))
        .count();
    let is_letter = |cell: &(usize, &Cell)| cell.1.shown().chars().count() == 1;
    let enough =
        alike >= 2 && 3 * parts.len() >= 2 * (cells.len() - first) && !cells[first..].iter().all(is_letter);
    (enough && no_levels && (steps(1) || steps(-1)) && by_ones).then_some(cells[first].0)
}

/// `t 1 2 3 …`, as the manuals print a series.
fn counter_start(row: &[Cell]) -> Option<usize> {
    let counts = row
        .iter()
        .skip(1)
        .take_while(|cell| !cell.is_empty())
        .zip(1..)
        .take_while(|(cell, number)| cell.whole() == Some(*number))
        .count();
    let named = row.first()?.is_empty() || role(&row[0].shown()).is_some() || row[0].shown() == "i";
    let rest_is_text = row.iter().skip(1 + counts).all(|cell| cell.look != Look::Number);
    (named && counts >= 3 && rest_is_text).then_some(1)
}

fn is_lone_year(row: &[Cell]) -> bool {
    let mut cells = row.iter().filter(|cell| !cell.is_empty() && role(&cell.shown()).is_none());
    matches!((cells.next().and_then(Cell::part), cells.next()), (Some(Part::Year(_)), None))
}

/// The table on its side, if its time runs across.
pub fn turn(grid: &Grid, notes: &mut Notes) -> Option<Body> {
    let rows: Vec<&Row> = grid.rows.iter().filter(|row| !is_blank(row)).collect();
    let many_numbers = |row: &Row| row.iter().filter(|cell| cell.look == Look::Number).count() >= 2;
    let levels = rows.iter().position(|row| many_numbers(row)).unwrap_or(rows.len());
    let (mut top, mut left) = (0..rows.len().min(levels + 1).min(60))
        .find_map(|at| Some((at, axis_start(rows[at]).or_else(|| counter_start(rows[at]))?)))?;
    // Under a full header, such a row is data or the numbers of the columns.
    let names_above = |row: &Row| {
        row[left..]
            .iter()
            .filter(|cell| cell.look == Look::Words)
            .map(|cell| cell.shown().into_owned())
            .collect::<std::collections::BTreeSet<_>>()
            .len()
    };
    if top > 0 && names_above(rows[top - 1]) >= 2 && 2 * names_above(rows[top - 1]) > rows[top].len() - left {
        return None;
    }
    let mut bottom = top + 1;
    if top > 0 && is_lone_year(rows[top - 1]) && !matches!(rows[top][left].part(), Some(Part::Year(_))) {
        top -= 1;
    }
    let is_axis = |row: &Row| {
        let is_period_number = |cell: &Cell| cell.whole().is_some_and(|number| (1..=12).contains(&number));
        let numbered = row[left..].iter().all(|cell| cell.is_empty() || is_period_number(cell))
            && rows[top][left..].iter().filter(|cell| cell.is_empty()).count() * 2 > row.len() - left;
        axis_start(row).is_some() && !has_number(row)
            || (has_number(row) && (numbered || (left > 0 && role(&row[left - 1].shown()).is_some())))
    };
    while bottom < rows.len() && bottom < top + 3 && is_axis(rows[bottom]) {
        bottom += 1;
    }
    left = rows[top..bottom].iter().filter_map(|row| axis_start(row)).fold(left, usize::min);
    // Every row that has levels, with the heading of its section.
    let (mut series, mut section, mut dropped): (Vec<(Cell, &Row)>, Cell, Vec<usize>) =
        (Vec::new(), Cell::default(), Vec::new());
    for row in &rows[bottom..] {
        let dashes = left > 0 && row[left..].iter().filter(|cell| cell.look == Look::Missing).count() >= 2;
        if (has_number(&row[left..]) || dashes) && !super::body::same_text(row, rows[top]) {
            series.push((section.clone(), row));
        } else {
            section = row.iter().find(|cell| !cell.is_empty()).cloned().unwrap_or_default();
            dropped.push(line_of(row));
        }
    }
    // A long table printed in parts, one under another, each with its own axis.
    let is_new_axis = |row: &Row| {
        left > 0
            && role(&rows[top][left - 1].shown()).is_some()
            && row[left - 1].shown() == rows[top][left - 1].shown()
    };
    let parts: Vec<&[(Cell, &Row)]> = series.chunk_by(|_, next| !is_new_axis(next.1)).collect();
    let first = *parts.first()?;
    if parts[1..].iter().any(|part| part.len() != first.len() + bottom - top) {
        return None;
    }
    dropped.extend(rows[..top].iter().map(|row| line_of(row)));
    notes.remark(msg!("note-across"));
    if !dropped.is_empty() {
        notes.remark(msg!("note-text-lines", lines = lines(dropped)));
    }

    let column = |rows: &[&Row], at: usize| -> Row { rows.iter().map(|row| row[at].clone()).collect() };
    let whole: Vec<&Row> = rows[top..bottom].iter().copied().chain(first.iter().map(|own| own.1)).collect();
    let mut header: Vec<Row> = (0..left).map(|at| column(&whole, at)).collect();
    header
        .push((top..bottom).map(|_| Cell::default()).chain(first.iter().map(|own| own.0.clone())).collect());
    let later = parts[1..].iter().map(|part| part.iter().map(|own| own.1).collect::<Vec<_>>());
    let mut turned: Vec<Row> = std::iter::once(whole)
        .chain(later)
        .flat_map(|part| (left..part[0].len()).map(move |at| column(&part, at)))
        .collect();
    // A column with words for its time is a comment, such as a percentage of last year.
    turned.retain(|row| {
        !is_blank(row)
            && row[..bottom - top].iter().any(|cell| matches!(cell.look, Look::Time | Look::Number))
            && (row[0].look != Look::Words || bottom - top > 1)
    });
    (!turned.is_empty()).then_some(Body { header, rows: turned })
}
