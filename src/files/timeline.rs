//! Finds the columns that tell the time, and reads each row's time from them.

use super::body::Row;
use super::grid::{Cell, Content, Grid, Look};
use super::time_words::{Part, Role, YEARS, full_year, is_total};
use super::{Dates, Notes, calendar};
use crate::error::{Result, error};
use crate::series::{Stamp, Unit};

/// How the cells of a time column are read.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Reading {
    /// Each cell speaks for itself.
    Spelt,
    Numbered(Unit),
    /// 20230403, 202304, 230403, 2023.04, 04.2023, or a spreadsheet's count of days.
    Packed,
}

#[derive(Default)]
pub struct Clock {
    columns: Vec<(usize, Reading)>,
    /// Columns that only number the rows, the first of which may stand for time.
    pub counters: Vec<usize>,
}

/// A spreadsheet takes `12.2020` for a number, and drops its last zero.
fn month_as_fraction(cell: &Cell) -> Option<Part> {
    let text = cell.shown();
    let (month, year) = text.split_once(['.', ',']).filter(|parts| (3..=4).contains(&parts.1.len()))?;
    let year = format!("{year:0<4}").parse().ok().filter(|year| YEARS.contains(year))?;
    Stamp::period(Unit::Month, year, month.parse().ok()?).map(Part::Full)
}

fn packed(cell: &Cell, headed: bool) -> Option<Part> {
    if headed && let Some(month) = month_as_fraction(cell) {
        return Some(month);
    }
    let Some(n) = cell.whole().filter(|_| !cell.shown().contains('.')) else {
        let Content::Text(text) = &cell.content else { return None };
        return super::time_words::read(text).filter(|_| !text.contains(','));
    };
    let month =
        Stamp::period(Unit::Month, n / 100, n % 100).filter(|_| YEARS.contains(&(n / 100)) && n < 210_000);
    let day = |year| Stamp::day(year, n / 100 % 100, n % 100).filter(|_| YEARS.contains(&year));
    let stamp = match cell.shown().len() {
        8 => day(n / 10_000),
        6 => month.or_else(|| day(full_year(n / 10_000)).filter(|_| headed)),
        5 if headed && (15_000..70_000).contains(&n) => Stamp::day(1899, 12, 30).map(|epoch| epoch.plus(n)),
        _ => None,
    };
    stamp.map(Part::Full)
}

impl Clock {
    /// `roles` is what each column's heading says.
    pub fn find(rows: &[Row], roles: &[Option<Role>], unnamed: &[bool]) -> Clock {
        let mut clock = Clock::default();
        let width = roles.len();
        let (mut has_year, mut has_period, mut complete) = (false, false, false);
        for column in (0..width).filter(|_| width > 1) {
            let cells: Vec<&Cell> = rows
                .iter()
                .map(|row| &row[column])
                .filter(|cell| cell.is_filled() && !(cell.look == Look::Words && is_total(&cell.shown())))
                .take(2000)
                .collect();
            let most = |count: usize| count > 0 && 3 * count >= 2 * cells.len();
            let wholes: Vec<i64> = cells.iter().filter_map(|cell| cell.whole()).collect();
            let steps =
                |fits: &dyn Fn(i64) -> bool| wholes.windows(2).filter(|pair| fits(pair[1] - pair[0])).count();
            let leading = column == clock.columns.len() + clock.counters.len();
            let after_text = (0..column).all(|before| {
                clock.has(before) || rows.iter().take(50).all(|row| row[before].look != Look::Number)
            });
            let role = roles[column];

            let parts: Vec<Part> = cells.iter().filter_map(|cell| cell.part()).collect();
            let spelt = cells.iter().filter(|cell| cell.look == Look::Time).count();
            let years = parts.iter().filter(|part| matches!(part, Part::Year(_))).count();
            let periods = parts.iter().filter(|part| matches!(part, Part::Period(..))).count();
            let even = wholes.len() >= 2
                && (10 * steps(&|step| step.abs() <= 1) >= 7 * (wholes.len() - 1)
                    || (unnamed[column]
                        && steps(&|step| (1..=10).contains(&step.abs())) + 1 == wholes.len()));
            let numbers_up_to =
                |last: i64| most(wholes.len()) && wholes.iter().all(|n| (1..=last).contains(n));
            let as_packed: Vec<Part> = cells
                .iter()
                .filter(|cell| cell.look == Look::Number)
                .filter_map(|cell| packed(cell, role.is_some()))
                .collect();
            // Without a heading, packed dates must run in order, which levels that look like them would not.
            let indexes: Vec<i64> = as_packed
                .iter()
                .filter_map(|part| {
                    if let Part::Full(stamp) = part { Some(stamp.within(Unit::Month).index) } else { None }
                })
                .collect();
            let orderly = indexes.len() >= 5
                && [1, -1].iter().any(|sign| {
                    indexes.windows(2).all(|pair| (0..=3).contains(&((pair[1] - pair[0]) * sign)))
                });
            let crosses_a_year =
                indexes.first().map(|first| first / 12) != indexes.last().map(|last| last / 12);

            let reading = if complete {
                None
            } else if most(parts.len())
                && (2 * spelt >= parts.len()
                    || role.is_some_and(|role| role != Role::Day)
                    || (after_text && (even || (has_period && cells.len() < rows.len()))))
            {
                Some(Reading::Spelt)
                    .filter(|_| !(has_year && years == parts.len() || has_period && periods > 0))
            } else if most(as_packed.len())
                && (role.is_some() || (leading && orderly && (crosses_a_year || wholes.len() == cells.len())))
            {
                Some(Reading::Packed)
            } else {
                let cycles =
                    has_year && leading && unnamed[column] && 2 * steps(&|step| step == 1) >= wholes.len();
                match role {
                    Some(Role::Period(unit))
                        if !has_period && numbers_up_to(unit.per_year().unwrap_or(0)) =>
                    {
                        Some(Reading::Numbered(unit))
                    }
                    Some(Role::Day)
                        if numbers_up_to(31)
                            && roles.contains(&Some(Role::Year))
                            && roles.contains(&Some(Role::Period(Unit::Month))) =>
                    {
                        Some(Reading::Numbered(Unit::Day))
                    }
                    _ if !has_period
                        && (cycles || (has_year && role == Some(Role::Date)))
                        && numbers_up_to(12)
                        && clock.years_repeat(rows) =>
                    {
                        Some(Reading::Numbered(if numbers_up_to(4) { Unit::Quarter } else { Unit::Month }))
                    }
                    _ => None,
                }
            };
            match reading {
                Some(reading) => {
                    clock.columns.push((column, reading));
                    has_year |= reading == Reading::Spelt && years > 0;
                    has_period |= matches!(reading, Reading::Numbered(Unit::Quarter | Unit::Month))
                        || (reading == Reading::Spelt && periods > 0);
                    complete |= reading == Reading::Packed
                        || (reading == Reading::Spelt
                            && parts.iter().any(|part| matches!(part, Part::Full(_) | Part::Date(..))));
                }
                None => {
                    let counts = most(wholes.len())
                        && [1, -1].iter().any(|step| steps(&|own| own == *step) + 1 == wholes.len());
                    let from_one =
                        wholes.len() >= 2 && wholes.iter().min().is_some_and(|least| (0..=1).contains(least));
                    let is_t = role == Some(Role::Counter) && column == 0 && most(wholes.len());
                    // A year or quarter beside a full date, or the years of a study numbered 1, 2, 3.
                    let restates = matches!(role, Some(Role::Year | Role::Period(_)))
                        && (complete || (leading && numbers_up_to(200)));
                    if is_t
                        || restates
                        || (counts && (role.is_some() || (column == 0 && unnamed[0] && from_one)))
                    {
                        clock.counters.push(column);
                    }
                }
            }
        }
        clock
    }

    fn years_repeat(&self, rows: &[Row]) -> bool {
        self.columns.first().is_some_and(|&(year, _)| {
            rows.windows(2)
                .filter(|pair| pair[1][year].is_empty() || pair[1][year].shown() == pair[0][year].shown())
                .count()
                * 2
                >= rows.len()
        })
    }

    pub fn has(&self, column: usize) -> bool {
        self.counters.contains(&column) || self.columns.iter().any(|own| own.0 == column)
    }

    pub fn tells_time(&self) -> bool {
        !self.columns.is_empty()
    }

    /// The columns that a row's time is read from.
    pub fn own_columns(&self) -> Vec<usize> {
        if self.tells_time() {
            self.columns.iter().map(|own| own.0).collect()
        } else {
            self.counters.iter().copied().take(1).collect()
        }
    }

    /// The parts of each row's time; an error at the first cell that is not one.
    fn parts(&self, grid: &Grid, rows: &[Row]) -> Result<Vec<Vec<Part>>> {
        let part = |row: &Row, &(column, reading): &(usize, Reading)| {
            let cell = &row[column];
            let part = match reading {
                _ if !cell.is_filled() => return None,
                Reading::Spelt => cell.part().or_else(|| packed(cell, false)),
                Reading::Numbered(unit) => {
                    cell.whole().map(|number| Part::Period(unit, number)).or_else(|| cell.part())
                }
                Reading::Packed => {
                    cell.part().filter(|_| cell.look == Look::Time).or_else(|| packed(cell, true))
                }
            };
            Some(part.ok_or_else(|| bad_time(grid, cell)))
        };
        rows.iter().map(|row| self.columns.iter().filter_map(|column| part(row, column)).collect()).collect()
    }

    /// Each row's time, or `None` for a subtotal. Periods without any year are given the years 0, 1, ...
    pub fn read(&self, grid: &Grid, rows: &[Row], dates: Option<Dates>, notes: &mut Notes) -> Result<Times> {
        let cell = |at: usize| {
            self.columns
                .iter()
                .rev()
                .map(|own| &rows[at][own.0])
                .find(|cell| cell.is_filled())
                .unwrap_or(&rows[at][self.columns[0].0])
        };
        let mut parts = self.parts(grid, rows)?;
        calendar::settle_dates(&mut parts, dates, notes)
            .map_err(|(at, error)| grid.blame(cell(at), error.unwrap_or_else(|| bad_time(grid, cell(at)))))?;
        let is_roman = |at: usize| {
            self.columns.iter().any(|own| {
                own.1 == Reading::Spelt
                    && rows[at][own.0].look == Look::Time
                    && !rows[at][own.0].shown().to_lowercase().contains(['q', 'к'])
            })
        };
        let mut moments: Vec<Moment> = parts.iter().map(|parts| Moment::of(parts)).collect();
        // I to IV, or 2021/1 to 2021/4, are months when V or 2021/5 follows them.
        let numbered_month = |at: usize| {
            matches!(moments[at].period, Some((Unit::Month, 5..)))
                && !cell(at).shown().contains(|c: char| c.is_alphabetic() && !"IVXivx".contains(c))
        };
        if (0..rows.len()).any(numbered_month)
            && !moments.iter().any(|moment| matches!(moment.period, Some((Unit::Month, ..=4))))
        {
            for at in (0..rows.len()).filter(|&at| is_roman(at) || cell(at).look == Look::Number) {
                moments[at].period = moments[at].period.map(|(_, number)| (Unit::Month, number));
            }
        }
        let count = |unit| moments.iter().filter(|moment| moment.unit() == Some(unit)).count();
        let Some(unit) = [Unit::Year, Unit::Quarter, Unit::Month, Unit::Day].into_iter().rfind(|unit| {
            count(*unit) > 0
                && 3 * count(*unit)
                    >= moments.len().min(count(Unit::Year).max(count(Unit::Quarter)).max(count(Unit::Month)))
        }) else {
            return Err(bad_time(grid, cell(0)));
        };
        let dated = moments.iter().any(|moment| moment.year.is_some() || moment.date.is_some());
        if unit != Unit::Year {
            spread_years(&mut moments, unit);
        }
        let stamp = |(at, moment): (usize, &Moment)| {
            let year = moment.year.unwrap_or(0);
            let stamp = match (moment.unit(), moment.period) {
                _ if moment.span => return Ok(None),
                (Some(own), _) if own < unit && unit != Unit::Day => return Ok(None),
                (Some(own), _) if own != unit => None,
                (Some(Unit::Day), period) => moment.date.or_else(|| Stamp::day(year, period?.1, moment.day?)),
                (Some(Unit::Year), _) => Some(Stamp::year(year)),
                (_, period) => period.and_then(|(_, number)| Stamp::period(unit, year, number)),
            };
            stamp.map(Some).ok_or_else(|| bad_time(grid, cell(at)))
        };
        Ok(Times { stamps: moments.iter().enumerate().map(stamp).collect::<Result<_>>()?, dated })
    }
}

pub struct Times {
    pub stamps: Vec<Option<Stamp>>,
    /// Whether the file names any year.
    pub dated: bool,
}

pub fn bad_time(grid: &Grid, cell: &Cell) -> crate::error::Error {
    let (name, line) = (&grid.name, cell.line as usize);
    grid.blame(
        cell,
        if cell.is_empty() {
            error!("no-time", name, line)
        } else {
            error!("bad-time", name, line, text = &*cell.shown())
        },
    )
}

/// All that one row says about its time.
#[derive(Clone, Copy, Default)]
struct Moment {
    year: Option<i64>,
    period: Option<(Unit, i64)>,
    day: Option<i64>,
    date: Option<Stamp>,
    span: bool,
}

impl Moment {
    fn of(parts: &[Part]) -> Moment {
        let mut moment = Moment::default();
        for part in parts {
            match *part {
                Part::Year(year) => moment.year = Some(year),
                Part::Period(Unit::Day, day) => moment.day = Some(day),
                Part::Period(unit, number) => moment.period = Some((unit, number)),
                Part::Full(stamp) => match stamp.unit.per_year() {
                    Some(count) => {
                        (moment.year, moment.period) =
                            (Some(stamp.index / count), Some((stamp.unit, stamp.index % count + 1)))
                    }
                    None => moment.date = Some(stamp),
                },
                Part::Date(..) | Part::Span => moment.span = true,
            }
        }
        moment
    }

    fn unit(&self) -> Option<Unit> {
        let day = (self.date.is_some() || self.day.is_some()).then_some(Unit::Day);
        day.or(self.period.map(|period| period.0)).or(self.year.map(|_| Unit::Year))
    }
}

/// A year given once belongs to its whole round of periods; a round with none follows the one before.
fn spread_years(moments: &mut [Moment], unit: Unit) {
    let number = |moment: &Moment| {
        moment.period.filter(|period| period.0 == unit.min(Unit::Month)).map(|period| period.1)
    };
    let numbers: Vec<i64> = moments.iter().filter_map(number).collect();
    let direction =
        if numbers.windows(2).map(|pair| (pair[1] - pair[0]).signum()).sum::<i64>() < 0 { -1 } else { 1 };
    // Each round: where it starts, and its year.
    let (mut rounds, mut last): (Vec<(usize, Option<i64>)>, Option<i64>) = (vec![(0, None)], None);
    for (at, moment) in moments.iter().enumerate() {
        let wraps = number(moment).zip(last).is_some_and(|(now, last)| (now - last) * direction < 0);
        let current = rounds.len() - 1;
        if wraps || moment.year.zip(rounds[current].1).is_some_and(|(own, round)| own != round) {
            rounds.push((at, moment.year));
            last = None;
        } else {
            rounds[current].1 = rounds[current].1.or(moment.year);
        }
        last = number(moment).or(last);
    }
    let first = rounds.iter().position(|round| round.1.is_some());
    let mut year = first
        .and_then(|first| Some(rounds[first].1? - direction * (first as i64 + 1)))
        .unwrap_or(if direction > 0 { -1 } else { rounds.len() as i64 });
    for (at, round) in rounds.iter().enumerate() {
        year = round.1.unwrap_or(year + direction);
        let end = rounds.get(at + 1).map_or(moments.len(), |next| next.0);
        moments[round.0..end]
            .iter_mut()
            .filter(|moment| moment.period.is_some())
            .for_each(|moment| moment.year = Some(year));
    }
}
