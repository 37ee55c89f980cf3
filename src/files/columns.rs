//! Cells to typed columns. The decimal sign is decided for each column.

use std::rc::Rc;

use super::Notes;
use super::grid::{Cell, Content, Grid, Look};
use super::header::Heading;
use super::number::Written;
use crate::error::{Result, error};
use crate::i18n::msg;
use crate::series::{Column, NA};

pub struct Field {
    pub name: String,
    pub aliases: Vec<String>,
    /// Its column in the file, from 1, if it is one.
    pub place: Option<usize>,
    /// A bad cell matters only if its column is wanted.
    pub column: Result<Column>,
    pub notes: Notes,
}

fn written(cell: &Cell) -> Option<Written<'_>> {
    if let (Content::Text(text), Look::Number) = (&cell.content, cell.look) {
        Written::read(text)
    } else {
        None
    }
}

/// The decimal sign that most of these cells can only have.
pub fn evidence<'a>(cells: impl Iterator<Item = &'a Cell>) -> Option<char> {
    let signs = cells.filter_map(|cell| written(cell)?.evidence()).take(5000);
    let (commas, points) =
        signs.fold(
            (0, 0),
            |(commas, points), sign| if sign == ',' { (commas + 1, points) } else { (commas, points + 1) },
        );
    (commas + points > 0).then_some(if commas > points { ',' } else { '.' })
}

pub struct Typing<'a> {
    pub grid: &'a Grid,
    /// From `decimal=`.
    pub given: Option<char>,
    /// What the file's other columns show.
    pub elsewhere: Option<char>,
}

impl Typing<'_> {
    /// The decimal sign for numbers such as `1,234`.
    fn decimal(&self, cells: &[&Cell]) -> Result<char> {
        if let Some(sign) = self.given.or_else(|| evidence(cells.iter().copied())) {
            return Ok(sign);
        }
        let Some((cell, sign)) = cells.iter().find_map(|cell| Some((cell, written(cell)?.doubtful_sign()?)))
        else {
            return Ok('.');
        };
        // 987 beside 1,012 suggests thousands, whatever else the file says.
        let numbers = || cells.iter().filter_map(|cell| written(cell));
        let straddles = numbers().any(|own| own.digits.len() == 3 && own.doubtful_sign().is_none())
            && numbers().all(|own| own.doubtful_sign().is_none() || own.digits.len() < 7);
        match (sign, self.elsewhere, self.grid.separator) {
            ('.', None | Some('.'), Some(b',')) => Ok('.'),
            (',', Some('.'), Some(b',')) => Ok('.'),
            (_, Some(other), _) if (other == sign) != straddles => Ok(other),
            ('.', None, _) | (',', None, Some(b';')) if !straddles => Ok(sign),
            _ => {
                let readings = [sign, if sign == ',' { '.' } else { ',' }]
                    .map(|decimal| written(cell).and_then(|own| own.value(decimal)).unwrap_or(NA));
                let other = if sign == ',' { "." } else { "," };
                let error = error!(
                    "decimal-ambiguous",
                    text = &*cell.shown(),
                    small = readings[0],
                    large = readings[1],
                    sign = sign.to_string(),
                    other
                );
                Err(self.grid.blame(cell, error))
            }
        }
    }

    fn numbers(&self, cells: &[&Cell], name: &str, notes: &mut Notes) -> Result<Vec<f64>> {
        let decimal = self.decimal(cells)?;
        let (mut marked, mut mixed) = (false, false);
        let mut value = |cell: &Cell| match (&cell.content, written(cell)) {
            (Content::Number(x), _) => Some(*x),
            _ if !cell.is_filled() => Some(NA),
            (_, None) => None,
            (_, Some(own)) => {
                marked |= own.marked;
                // A hand-typed column may mix 7,5 and 8.25; then nothing in it can be taken for thousands.
                mixed |= !own.fits(decimal) && self.given.is_none();
                own.value(self.given.or(own.evidence()).unwrap_or(decimal))
            }
        };
        let bad = |cell: &Cell| {
            self.grid.blame(
                cell,
                error!(
                    "bad-cell",
                    name = &self.grid.name,
                    line = cell.line as usize,
                    text = &*cell.shown(),
                    column = name
                ),
            )
        };
        let values =
            cells.iter().map(|cell| value(cell).ok_or_else(|| bad(cell))).collect::<Result<Vec<f64>>>()?;
        if mixed
            && let Some(cell) = cells.iter().find(|cell| {
                written(cell).is_some_and(|own| {
                    own.doubtful_sign().is_some() || (own.digits.contains('.') && own.digits.contains(','))
                })
            })
        {
            return Err(self
                .grid
                .blame(cell, error!("mixed-decimals", column = name, text = &*cell.shown())));
        }
        let uses =
            |sign: char| cells.iter().any(|cell| written(cell).is_some_and(|own| own.digits.contains(sign)));
        let missing = values.iter().filter(|x| x.is_nan()).count();
        let remarks = [
            (self.given.is_none() && (mixed || decimal == ',') && uses(','), msg!("note-decimal-comma")),
            (
                self.given.is_none() && !mixed && uses(if decimal == ',' { '.' } else { ',' }),
                msg!("note-thousands"),
            ),
            (marked, msg!("note-marks")),
        ];
        remarks.into_iter().filter(|remark| remark.0).for_each(|remark| notes.remark(remark.1));
        if missing > 0 {
            notes.add(
                msg!("note-missing", column = name, count = missing),
                cells
                    .iter()
                    .any(|cell| cell.look == Look::Missing && !cell.shown().eq_ignore_ascii_case("na")),
            );
        }
        Ok(values)
    }

    pub fn field(&self, heading: Heading, cells: &[&Cell]) -> Field {
        let mut notes = Notes::default();
        let column = if is_numeric(cells.iter().copied()) {
            self.numbers(cells, &heading.name, &mut notes).map(|values| Column::Numbers(Rc::new(values)))
        } else {
            Ok(Column::Texts(Rc::new(
                cells.iter().map(|cell| (!cell.is_empty()).then(|| cell.shown().into_owned())).collect(),
            )))
        };
        Field { name: heading.name, aliases: heading.aliases, place: None, column, notes }
    }
}

/// A column is numeric when half of what fills it is numbers, and they are not codes such as `007`.
pub fn is_numeric<'a>(cells: impl Iterator<Item = &'a Cell>) -> bool {
    let is_code = |cell: &Cell| matches!(&cell.content, Content::Text(text) if text.len() > 2 && text.starts_with('0') && text.bytes().all(|b| b.is_ascii_digit()));
    let (mut numbers, mut others, mut codes) = (0, 0, false);
    for cell in cells.filter(|cell| cell.is_filled()) {
        *if cell.look == Look::Number { &mut numbers } else { &mut others } += 1;
        codes |= is_code(cell) || matches!(cell.content, Content::Literal(_));
    }
    numbers >= others && !codes
}
