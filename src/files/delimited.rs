//! Text to cells: finds what separates the columns, and splits by it.

use super::grid::{self, Cell, Grid, Look, look};
use super::{Notes, Options};
use crate::error::{Result, bail};
use crate::i18n::msg;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Split {
    By(u8),
    /// Two or more spaces, which leaves `1 234` and `май 2021` whole.
    WideGaps,
    Spaces,
    /// One value a line.
    Whole,
}

/// The words of a line. Among numbers, neighbouring words are one name.
fn words(line: &str) -> Vec<String> {
    let mut pieces: Vec<String> = Vec::new();
    let mut quoted = false;
    for word in line.split([' ', '\t']).filter(|word| !word.is_empty()) {
        let is_unit = ["%", "₽", "руб.", "руб", "г.", "г"].contains(&word)
            && pieces.last().is_some_and(|last| look(last) == Look::Number);
        match pieces.last_mut() {
            Some(last) if quoted || is_unit => *last += &format!(" {word}"),
            _ => pieces.push(word.to_owned()),
        }
        quoted ^= word.matches('"').count() % 2 == 1;
    }
    // A list may be typed as `25,5, 26,5.`
    let bare = |piece: &String| {
        piece
            .strip_suffix([',', ';', '.'])
            .filter(|rest| look(rest) == Look::Number)
            .unwrap_or(piece)
            .trim_matches('"')
            .to_owned()
    };
    let mut pieces: Vec<String> = pieces.iter().map(bare).collect();
    if pieces.iter().any(|piece| look(piece) == Look::Number) {
        pieces.dedup_by(|next, name| {
            let joins = look(next) == Look::Words
                && !next.contains(|c: char| c.is_ascii_digit())
                && name.ends_with(|c: char| !c.is_ascii_digit())
                && look(name) != Look::Missing;
            if joins {
                *name += &format!(" {next}");
            }
            joins
        });
    }
    pieces
}

/// Gives each record with its line; a blank line has no fields.
fn split(
    text: &str,
    how: Split,
    mut each: impl FnMut(usize, &mut dyn Iterator<Item = &str>) -> Result<()>,
) -> Result<()> {
    let Split::By(separator) = how else {
        for (at, line) in text.lines().enumerate() {
            match how {
                Split::Spaces => each(at + 1, &mut words(line).iter().map(String::as_str)),
                Split::WideGaps => {
                    each(at + 1, &mut line.split("  ").filter(|piece| !piece.trim().is_empty()))
                }
                _ => each(
                    at + 1,
                    &mut Some(line.trim())
                        .filter(|line| !line.is_empty())
                        .map(|line| line.trim_matches('"'))
                        .into_iter(),
                ),
            }?;
        }
        return Ok(());
    };
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let mut record = csv::StringRecord::new();
    while reader.read_record(&mut record).unwrap_or(false) {
        // The reader passes over blank lines, and counts them into the next record.
        let (start, line) = record.position().map_or((0, 1), |at| (at.byte() as usize, at.line() as usize));
        let blank = text.as_bytes()[start..].iter().take_while(|byte| **byte == b'\n').count();
        if blank > 0 {
            each(line, &mut std::iter::empty())?;
        }
        let unquoted = |field| {
            str::trim_start(field)
                .strip_prefix('"')
                .and_then(|rest| rest.strip_suffix('"'))
                .filter(|_| field.starts_with(' '))
                .unwrap_or(field)
        };
        each(line + blank, &mut record.iter().map(unquoted))?;
    }
    Ok(())
}

/// A sample of the file as one way of splitting sees it.
struct Trial {
    rows: Vec<Vec<String>>,
    /// Lines with several fields and a number among them.
    lines: usize,
    /// The share of fields with digits that are numbers or times.
    quality: f64,
}

impl Trial {
    fn new(sample: &str, how: Split) -> Result<Trial> {
        let mut rows: Vec<Vec<String>> = Vec::new();
        split(sample, how, |_, fields| {
            rows.push(fields.take(2000).map(|field| field.trim().to_owned()).collect());
            Ok(())
        })?;
        rows.retain(|row| row.iter().any(|field| !field.is_empty()));
        // Titles and footnotes are mostly letters, and say nothing about the separator.
        let is_prose = |row: &Vec<String>| {
            row.iter().flat_map(|field| field.chars()).filter(|c| c.is_alphabetic()).count()
                > 4 * row.concat().matches(|c: char| c.is_ascii_digit()).count()
        };
        let prose_only = rows.iter().all(is_prose);
        let fields = rows
            .iter()
            .filter(|row| prose_only || !is_prose(row))
            .flatten()
            .filter(|field| field.contains(|c: char| c.is_ascii_digit()));
        let all: usize = fields.clone().map(String::len).sum();
        let good: usize = fields.filter(|field| look(field) != Look::Words).map(String::len).sum();
        let lines = rows
            .iter()
            .filter(|row| row.len() > 1 && row.iter().any(|field| look(field) == Look::Number))
            .count();
        Ok(Trial { rows, lines, quality: good as f64 / all.max(1) as f64 })
    }

    fn data(&self) -> impl Iterator<Item = &Vec<String>> {
        self.rows.iter().filter(|row| {
            row.iter().all(|field| look(field) != Look::Words)
                && row.iter().any(|field| look(field) == Look::Number)
        })
    }

    /// Whether the first field counts 1, 2, 3 or years, up or down.
    fn is_counted(&self) -> bool {
        let firsts: Option<Vec<i64>> = self
            .data()
            .map(|row| row[0].parse::<i32>().ok().map(i64::from).filter(|_| row.len() > 1))
            .collect();
        firsts.is_some_and(|firsts| {
            let starts_well = firsts
                .iter()
                .min()
                .is_some_and(|least| *least <= 1 || super::time_words::YEARS.contains(least));
            firsts.len() >= 2
                && starts_well
                && [1, -1].iter().any(|step| {
                    firsts.windows(2).filter(|pair| pair[1] - pair[0] == *step).count() * 5
                        >= (firsts.len() - 1) * 4
                })
        })
    }
}

fn sniff(text: &str, name: &str, decimal: Option<char>) -> Result<Split> {
    let end = text
        .match_indices('\n')
        .nth(300)
        .map_or(text.len(), |found| found.0)
        .min(text.floor_char_boundary(1 << 18));
    let sample = &text[..end];
    let comma = Trial::new(sample, Split::By(b','))?;
    for separator in *b"\t;|" {
        if sample.contains(char::from(separator)) {
            let own = Trial::new(sample, Split::By(separator))?;
            // Tabs mixed with spaces, or doubled to line the columns up, are only spacing.
            let ragged = separator == b'\t'
                && own.data().any(|row| row.len() != own.data().next().map_or(0, Vec::len));
            let spaces = || Trial::new(sample, Split::Spaces);
            if separator == b'\t'
                && (ragged || own.quality < 0.8)
                && spaces().is_ok_and(|spaces| {
                    spaces.quality > 0.95
                        && spaces.data().count() >= own.lines
                        && spaces.data().all(|row| Some(row.len()) == spaces.data().next().map(Vec::len))
                })
            {
                return Ok(Split::Spaces);
            }
            if own.lines > 0
                && (2 * own.lines >= comma.lines || own.quality > comma.quality)
                && 2.0 * own.quality >= comma.quality
            {
                return Ok(Split::By(separator));
            }
        }
    }
    let (whole, wide, spaces) = (
        Trial::new(sample, Split::Whole)?,
        Trial::new(sample, Split::WideGaps)?,
        Trial::new(sample, Split::Spaces)?,
    );
    let decimal_commas = sample
        .as_bytes()
        .windows(3)
        .any(|three| three[0].is_ascii_digit() && three[1] == b',' && three[2].is_ascii_digit());
    let spaced_commas = sample.lines().any(|line| line.contains(", ") && !line.contains(char::is_alphabetic));
    let mut options = vec![(Split::Spaces, &spaces)];
    if wide.lines * 10 >= spaces.lines * 8 && wide.lines > 0 {
        options.push((Split::WideGaps, &wide));
    }
    if comma.lines > 0
        && !(decimal_commas && spaced_commas && spaces.quality > 0.9)
        && (decimal != Some(',') || sample.contains('"'))
    {
        options.push((Split::By(b','), &comma));
    }
    // The last of equals wins.
    let rounded = |trial: &Trial| (trial.quality * 10.0).round() as i64;
    let Some((how, best)) =
        options.into_iter().filter(|option| option.1.lines > 0).max_by_key(|option| rounded(option.1))
    else {
        return Ok(if sample.contains(';') {
            Split::By(b';')
        } else if whole.data().count() == 0 && sample.contains(',') {
            Split::By(b',')
        } else {
            Split::Whole
        });
    };
    if rounded(&whole) < rounded(best) {
        return Ok(how);
    }
    // `15,10` or `1 067` reads as one number or as two. A header or a counter shows that it is two.
    let widths: Vec<usize> = best.data().map(Vec::len).collect();
    let header =
        whole.rows.iter().take_while(|row| look(&row[0]) != Look::Number).last().map(|row| row[0].as_str());
    let headed = match (how, header) {
        (Split::By(_), Some(header)) => {
            widths.iter().max() == Some(&header.split(',').count())
                && (!header.contains(", ") || header.split(", ").all(|name| name.chars().count() <= 2))
        }
        (_, Some(header)) => {
            widths.iter().all(|width| *width == header.split_whitespace().count())
                && header.split_whitespace().all(|name| name.chars().count() <= 2)
        }
        (_, None) => widths.len() == 1 && widths[0] > 2,
    };
    let lone_name = header.is_some_and(|header| !header.contains([',', ' ']));
    if headed
        || (best.is_counted() && !lone_name)
        || (decimal == Some('.') && how == Split::By(b',') && !lone_name)
    {
        return Ok(how);
    }
    if how == Split::Spaces
        && widths.iter().any(|width| *width > 1)
        && best.data().flatten().all(|field| field.len() == 3 && !field.starts_with('0'))
    {
        bail!("spaces-ambiguous", name, example = whole.data().next().map_or("", |row| &row[0]));
    }
    Ok(Split::Whole)
}

pub(super) fn read(text: &str, name: &str, options: &Options, notes: &mut Notes) -> Result<Grid> {
    // Excel's own way to name the separator.
    let first_line = text.lines().next().unwrap_or_default().trim_matches('"');
    let declared =
        first_line.strip_prefix("sep=").filter(|rest| rest.len() == 1).map(|rest| rest.as_bytes()[0]);
    let skipped = options.skip.max(declared.is_some().into());
    let body = &text[text.split_inclusive('\n').take(skipped).map(str::len).sum()..];
    // A list typed as a sentence ends in a full stop.
    let is_sentence =
        |rest: &&str| rest.ends_with(|c: char| c.is_ascii_digit()) && !rest.contains(char::is_alphabetic);
    let body = body.trim_end().strip_suffix('.').filter(is_sentence).unwrap_or(body);
    let how = match options.separator.or(declared) {
        Some(b' ') => Split::Spaces,
        Some(separator) => Split::By(separator),
        None => sniff(body, name, options.decimal)?,
    };
    let note = match how {
        Split::By(b'\t') => msg!("note-tabs"),
        Split::By(separator) => msg!("note-separator", separator = char::from(separator).to_string()),
        Split::Spaces | Split::WideGaps => msg!("note-spaces"),
        Split::Whole => msg!("note-one-column"),
    };
    notes.add(note, options.separator.is_none() && !matches!(how, Split::By(b',') | Split::Whole));

    let separator = match how {
        Split::By(separator) => Some(separator),
        Split::Whole => None,
        _ => Some(b' '),
    };
    let mut grid =
        Grid { rows: Vec::new(), name: name.to_owned(), sheet: None, source: Some(text.into()), separator };
    let mut cells = 0;
    split(body, how, |line, fields| {
        let mut row = Vec::new();
        for (column, field) in fields.enumerate() {
            // An unclosed quote would swallow the lines below it.
            if field.matches('\n').count() > 0
                && field.lines().skip(1).any(|rest| {
                    rest.split(char::from(separator.unwrap_or(b',')))
                        .any(|piece| look(piece.trim()) == Look::Number)
                })
                && field.contains(char::from(separator.unwrap_or(b',')))
            {
                bail!("unclosed-quote", name, line = line + skipped);
            }
            row.push(Cell::of_text(field, line + skipped, column));
            grid::check_size(cells + column, name)?;
        }
        cells += row.len().max(1);
        row.shrink_to_fit();
        grid.rows.push(row);
        grid::check_size(cells, name)
    })?;
    Ok(grid)
}
