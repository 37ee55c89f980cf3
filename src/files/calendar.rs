//! Decisions about a whole column of times: the order of day and month, the frequency, and the order of rows.

use super::time_words::{Part, full_year};
use super::{Dates, Notes};
use crate::error::{Error, error};
use crate::i18n::{Text, msg};
use crate::series::{Stamp, Time, Unit};

fn date([a, b, c]: [i64; 3], order: Dates) -> Option<Stamp> {
    match order {
        Dates::MonthFirst => Stamp::day(full_year(c), a, b),
        Dates::YearFirst => Stamp::day(full_year(a), b, c),
        _ => Stamp::day(full_year(c), b, a),
    }
}

/// Replaces each date of three numbers by its day. On failure: the row, and the error if it is more than a bad cell.
pub fn settle_dates(
    parts: &mut [Vec<Part>],
    given: Option<Dates>,
    notes: &mut Notes,
) -> Result<(), (usize, Option<Error>)> {
    let written = |(at, parts): (usize, &Vec<Part>)| {
        parts.iter().find_map(|part| {
            if let Part::Date(numbers, dotted) = part { Some((at, *numbers, *dotted)) } else { None }
        })
    };
    let dates: Vec<(usize, [i64; 3], bool)> = parts.iter().enumerate().filter_map(written).collect();
    let Some(&(_, _, dotted)) = dates.first() else { return Ok(()) };
    let read = |order| {
        dates.iter().map(|own| date(own.1, order).ok_or(own.0)).collect::<Result<Vec<Stamp>, usize>>()
    };
    // Whole months or quarters without a hole, over more than one year: the other reading is a few days each January.
    let is_regular = |days: &[Stamp]| {
        let mut sorted = days.to_vec();
        sorted.sort();
        let crosses = sorted[0].within(Unit::Year) != sorted[sorted.len() - 1].within(Unit::Year);
        crosses
            && sorted.len() > 2
            && Time::listed(coarsened(sorted)).start().is_some_and(|first| first.unit != Unit::Day)
    };
    let order = match (given, read(Dates::DayFirst), read(Dates::MonthFirst)) {
        (Some(order), ..) => order,
        (_, Ok(day_first), Ok(month_first)) => match (is_regular(&day_first), is_regular(&month_first)) {
            _ if day_first == month_first => Dates::DayFirst,
            (true, false) => Dates::DayFirst,
            (false, false) if dotted => Dates::DayFirst,
            (false, true) if !dotted => Dates::MonthFirst,
            _ => {
                let at = (0..dates.len()).find(|&at| day_first[at] != month_first[at]).unwrap_or(0);
                return Err((
                    dates[at].0,
                    Some(error!(
                        "day-or-month",
                        one = day_first[at].to_string(),
                        other = month_first[at].to_string()
                    )),
                ));
            }
        },
        (_, Ok(_), Err(_)) => Dates::DayFirst,
        (_, Err(_), Ok(_)) => Dates::MonthFirst,
        (_, Err(one), Err(other)) => return Err((one.max(other), None)),
    };
    let note = if order == Dates::MonthFirst { msg!("note-month-first") } else { msg!("note-day-first") };
    if order != Dates::YearFirst {
        notes.add(note, given.is_none() && !(dotted && order == Dates::DayFirst));
    }
    for (own, day) in dates.iter().zip(read(order).map_err(|at| (at, None))?) {
        parts[own.0] = vec![Part::Full(day)];
    }
    Ok(())
}

/// Dates that stand for whole months, quarters or years become those.
pub fn coarsened(stamps: Vec<Stamp>) -> Vec<Stamp> {
    if stamps.len() < 2
        || stamps[0].unit != Unit::Day
        || stamps.windows(2).any(|pair| (1..20).contains(&(pair[1].index - pair[0].index).abs()))
    {
        return stamps;
    }
    let day = |stamp: &Stamp| stamp.date().2;
    let mut months: Vec<i64> = stamps.iter().map(|stamp| stamp.within(Unit::Month).index).collect();
    months.sort_unstable();
    let steps: Vec<i64> = months.windows(2).map(|pair| pair[1] - pair[0]).collect();
    // The first or last working day may be a few days in.
    let anchored = stamps.iter().all(|stamp| day(stamp) == day(&stamps[0]))
        || (stamps.len() > 2 && stamps.iter().all(|stamp| day(stamp) <= 4))
        || stamps.iter().all(|stamp| day(&stamp.plus(4)) <= 4);
    let once_a_month = steps.len() >= 3 && steps.iter().all(|step| *step == steps[0] && *step > 0);
    if !(anchored || once_a_month) || steps.iter().all(|step| *step == 0) {
        return stamps;
    }
    let every = |count: i64| steps.iter().all(|step| step % count == 0);
    let unit = if every(12) {
        Unit::Year
    } else if every(3) {
        Unit::Quarter
    } else {
        Unit::Month
    };
    stamps.iter().map(|stamp| stamp.within(unit)).collect()
}

/// The rows in order of time; `None` is a skipped period.
pub struct Arrangement {
    pub rows: Vec<Option<usize>>,
    pub stamps: Vec<Stamp>,
}

/// Orders the rows and finds the skipped periods. On failure: two rows with the same time.
pub fn arrange(
    stamps: &[Stamp],
    show: &dyn Fn(Stamp) -> String,
    notes: &mut Notes,
) -> Result<Arrangement, (usize, usize)> {
    let mut order: Vec<usize> = (0..stamps.len()).collect();
    order.sort_by_key(|&at| stamps[at]);
    if let Some(pair) = order.windows(2).find(|pair| stamps[pair[0]] == stamps[pair[1]]) {
        return Err((pair[0], pair[1]));
    }
    if !order.is_sorted() {
        notes.remark(if order.iter().rev().is_sorted() {
            msg!("note-reversed")
        } else {
            msg!("note-sorted")
        });
    }
    let mut arranged = Arrangement { rows: Vec::new(), stamps: Vec::new() };
    let mut skipped = Vec::new();
    for at in order {
        // Days are left as they come: markets close.
        while let Some(next) = arranged
            .stamps
            .last()
            .map(|last| last.plus(1))
            .filter(|next| next.unit != Unit::Day && *next < stamps[at])
        {
            skipped.push(next);
            arranged.rows.push(None);
            arranged.stamps.push(next);
        }
        arranged.rows.push(Some(at));
        arranged.stamps.push(stamps[at]);
    }
    if !skipped.is_empty() {
        notes.remark(msg!(
            "note-skipped",
            count = skipped.len(),
            periods = Text::some(skipped.iter().map(|stamp| show(*stamp)), 3)
        ));
    }
    Ok(arranged)
}
