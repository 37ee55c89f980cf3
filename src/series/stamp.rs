//! A point on the calendar, as a whole number of periods.

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Unit {
    Year,
    Quarter,
    Month,
    Day,
}

impl Unit {
    pub fn per_year(self) -> Option<i64> {
        match self {
            Unit::Year => Some(1),
            Unit::Quarter => Some(4),
            Unit::Month => Some(12),
            Unit::Day => None,
        }
    }
}

/// `index` counts units from the start of year 0, or days from 1970-01-01.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Stamp {
    pub unit: Unit,
    pub index: i64,
}

fn is_leap(year: i64) -> bool {
    year % 4 == 0 && (year % 100 != 0 || year % 400 == 0)
}

fn month_length(year: i64, month: i64) -> i64 {
    match month {
        2 => 28 + i64::from(is_leap(year)),
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    }
}

/// The day index of the first of January.
fn new_year(year: i64) -> i64 {
    let leaps = |before: i64| {
        (before - 1).div_euclid(4) - (before - 1).div_euclid(100) + (before - 1).div_euclid(400)
    };
    365 * (year - 1970) + leaps(year) - leaps(1970)
}

impl Stamp {
    pub fn year(year: i64) -> Stamp {
        Stamp { unit: Unit::Year, index: year }
    }

    /// Quarter or month `number` of a year, counted from 1.
    pub fn period(unit: Unit, year: i64, number: i64) -> Option<Stamp> {
        let per_year = unit.per_year()?;
        (1..=per_year).contains(&number).then(|| Stamp { unit, index: year * per_year + number - 1 })
    }

    pub fn day(year: i64, month: i64, day: i64) -> Option<Stamp> {
        if !(1..=12).contains(&month) || !(1..=month_length(year, month)).contains(&day) {
            return None;
        }
        let earlier: i64 = (1..month).map(|month| month_length(year, month)).sum();
        Some(Stamp { unit: Unit::Day, index: new_year(year) + earlier + day - 1 })
    }

    /// Year, month and day on which the period begins.
    pub fn date(self) -> (i64, i64, i64) {
        if let Some(per_year) = self.unit.per_year() {
            return (
                self.index.div_euclid(per_year),
                self.index.rem_euclid(per_year) * (12 / per_year) + 1,
                1,
            );
        }
        let mut year = 1971 + (self.index * 400).div_euclid(146_097);
        while new_year(year) > self.index {
            year -= 1;
        }
        let (mut month, mut day) = (1, self.index - new_year(year) + 1);
        while day > month_length(year, month) {
            day -= month_length(year, month);
            month += 1;
        }
        (year, month, day)
    }

    /// The longer period that holds this one.
    pub fn within(self, unit: Unit) -> Stamp {
        let Some(per_year) = unit.per_year() else { return self };
        let (year, month, _) = self.date();
        Stamp { unit, index: year * per_year + (month - 1) * per_year / 12 }
    }

    pub fn plus(self, steps: i64) -> Stamp {
        Stamp { index: self.index + steps, ..self }
    }

    pub fn is_weekend(self) -> bool {
        // Day 0 was a Thursday.
        (self.index + 3).rem_euclid(7) >= 5
    }

    /// Reads a normalised label: `2021`, `2021-Q1`, `2021-03` or `2021-03-15`.
    pub fn parse(label: &str) -> Option<Stamp> {
        let number = |text: &str| {
            (text.len() <= 6 && text.bytes().all(|b| b.is_ascii_digit())).then(|| text.parse::<i64>().ok())?
        };
        let mut parts = label.trim().split('-');
        let year = number(parts.next().filter(|year| year.len() >= 4)?)?;
        match (parts.next(), parts.next(), parts.next()) {
            (None, ..) => Some(Stamp::year(year)),
            (Some(part), None, _) => match part.strip_prefix(['Q', 'q']) {
                Some(quarter) => Stamp::period(Unit::Quarter, year, number(quarter)?),
                None => Stamp::period(Unit::Month, year, number(part)?),
            },
            (Some(month), Some(day), None) => Stamp::day(year, number(month)?, number(day)?),
            _ => None,
        }
    }
}

impl fmt::Display for Stamp {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (year, month, day) = self.date();
        match self.unit {
            Unit::Year => write!(out, "{year:04}"),
            Unit::Quarter => write!(out, "{year:04}-Q{}", (month + 2) / 3),
            Unit::Month => write!(out, "{year:04}-{month:02}"),
            Unit::Day => write!(out, "{year:04}-{month:02}-{day:02}"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn days_round_trip_across_leap_years() {
        // 2000-03-01 is 30 years of 365 days, 7 leap days and 60 days after the epoch.
        assert_eq!(Stamp::day(2000, 3, 1).map(|day| day.index), Some(30 * 365 + 7 + 60));
        assert_eq!(Stamp::day(1900, 2, 29), None);
        for index in (-80_000..80_000).step_by(13) {
            let day = Stamp { unit: Unit::Day, index };
            assert_eq!(Stamp::parse(&day.to_string()), Some(day));
        }
    }

    #[test]
    fn only_normalised_labels_parse() {
        assert_eq!(Stamp::parse("2021-Q4").map(|q| q.plus(1).to_string()).as_deref(), Some("2022-Q1"));
        for label in ["2021-Q5", "2021-13", "21", "2021-02-30", "", "2021-01-01-01"] {
            assert_eq!(Stamp::parse(label), None, "{label}");
        }
    }
}
