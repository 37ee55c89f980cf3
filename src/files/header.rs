//! Names for the columns, from any number of header rows.

use std::collections::{BTreeSet, HashMap};

use super::body::Row;
use super::number::without_footnote;

pub struct Heading {
    pub name: String,
    /// Every way to ask for it: its name, each of its header cells, and all of them together.
    pub aliases: Vec<String>,
}

fn tidy(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// The header cells of one column. A merged cell of an upper row covers the empty ones to its right.
pub fn parts(header: &[Row], column: usize, merged: bool) -> Vec<String> {
    let part = |(at, row): (usize, &Row)| {
        let spreads =
            merged && at + 1 < header.len() && header[at + 1..].iter().any(|lower| !lower[column].is_empty());
        let from = if spreads { 0 } else { column };
        let cell = row[from..=column].iter().enumerate().rev().find(|cell| !cell.1.is_empty());
        let covers =
            |start: usize| start == column || header[at + 1..].iter().any(|lower| !lower[start].is_empty());
        cell.filter(|cell| covers(from + cell.0)).map_or(String::new(), |cell| tidy(&cell.1.shown()))
    };
    header.iter().enumerate().map(part).collect()
}

/// Names each column by the first header row that tells them all apart, or else by the rows that vary.
pub fn headings(parts: &[Vec<String>]) -> Vec<Heading> {
    let depth = parts.first().map_or(0, Vec::len);
    let distinct = |row: usize| {
        parts.iter().map(|own| &own[row]).filter(|part| !part.is_empty()).collect::<BTreeSet<_>>().len()
    };
    let naming: Vec<usize> = match (0..depth).find(|&row| distinct(row) == parts.len()) {
        Some(row) => vec![row],
        None if (0..depth).any(|row| distinct(row) > 1) => {
            (0..depth).filter(|&row| distinct(row) > 1).collect()
        }
        None => (0..depth).collect(),
    };
    let mut seen: HashMap<String, usize> = HashMap::new();
    let heading = |(at, own): (usize, &Vec<String>)| {
        let joined = |rows: &mut dyn Iterator<Item = &String>| {
            rows.filter(|part| !part.is_empty()).cloned().collect::<Vec<_>>().join(" ")
        };
        let mut name = match joined(&mut naming.iter().map(|&row| &own[row])) {
            name if !name.is_empty() => name,
            _ if parts.len() == 1 => "y".to_owned(),
            _ => format!("x{}", at + 1),
        };
        let mut aliases: Vec<String> = own
            .iter()
            .flat_map(|part| [part.clone(), without_footnote(part).to_owned()])
            .chain([joined(&mut own.iter())])
            .collect();
        while let Some(count) = seen.get_mut(&name) {
            *count += 1;
            name = format!("{name}_{count}");
        }
        seen.insert(name.clone(), 1);
        aliases.insert(0, name.clone());
        aliases.retain(|alias| !alias.is_empty());
        Heading { name, aliases }
    };
    parts.iter().enumerate().map(heading).collect()
}
