//! The time axis of a series: its labels and its seasonal period.

use std::rc::Rc;

use super::{Stamp, Unit};

#[derive(Clone, Debug, Default, PartialEq)]
enum Labels {
    #[default]
    None,
    /// Consecutive periods from this one on.
    From(Stamp),
    Listed(Rc<[Stamp]>),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Time {
    labels: Labels,
    pub period: Option<usize>,
}

impl Time {
    pub fn starting(first: Stamp) -> Time {
        Time { labels: Labels::From(first), period: first.unit.per_year().map(|count| count as usize) }
    }

    /// Labels with holes or out of order have no period: their seasons would not line up.
    pub fn listed(stamps: Vec<Stamp>) -> Time {
        match stamps.first() {
            None => Time::default(),
            Some(&first) if stamps.windows(2).all(|pair| pair[0].plus(1) == pair[1]) => Time::starting(first),
            Some(_) => Time { labels: Labels::Listed(stamps.into()), period: None },
        }
    }

    pub fn with_period(self, period: Option<usize>) -> Time {
        Time { period: period.or(self.period), ..self }
    }

    pub fn is_labelled(&self) -> bool {
        self.labels != Labels::None
    }

    /// The first label, when the labels are consecutive periods.
    pub fn start(&self) -> Option<Stamp> {
        match self.labels {
            Labels::From(first) => Some(first),
            _ => None,
        }
    }

    /// The label of a zero-based position. Past the end it follows the series' own step, if it has one.
    pub fn stamp(&self, at: usize) -> Option<Stamp> {
        match &self.labels {
            Labels::None => None,
            Labels::From(first) => Some(first.plus(at as i64)),
            Labels::Listed(stamps) => {
                stamps.get(at).copied().or_else(|| extend(stamps, (at + 1 - stamps.len()) as i64))
            }
        }
    }

    pub fn label(&self, at: usize) -> Option<String> {
        self.stamp(at).map(|stamp| stamp.to_string())
    }

    /// Where a label stands; it may lie past the end of a consecutive axis.
    pub fn position(&self, stamp: Stamp) -> Option<usize> {
        match &self.labels {
            Labels::None => None,
            Labels::From(first) => {
                usize::try_from(stamp.index - first.index).ok().filter(|_| stamp.unit == first.unit)
            }
            Labels::Listed(stamps) => stamps.iter().position(|own| *own == stamp),
        }
    }

    /// The zero-based season of the first level: January or Q1 is season 0.
    pub fn phase(&self, period: usize) -> usize {
        match self.start() {
            Some(first) if first.unit.per_year() == Some(period as i64) => {
                first.index.rem_euclid(period as i64) as usize
            }
            _ => 0,
        }
    }

    pub fn pick(&self, positions: &[usize]) -> Time {
        let consecutive = positions.windows(2).all(|pair| pair[0] + 1 == pair[1]);
        let time = match self.labels {
            Labels::None => Time::default(),
            _ => Time::listed(positions.iter().filter_map(|&at| self.stamp(at)).collect()),
        };
        time.with_period(self.period.filter(|_| consecutive))
    }

    /// The axis that two series of one length share; `None` if their calendars differ.
    pub fn merge(&self, other: &Time) -> Option<Time> {
        match (self.is_labelled(), other.is_labelled()) {
            (true, true) if self.labels != other.labels => None,
            (false, true) => Some(other.clone().with_period(other.period.or(self.period))),
            _ => Some(self.clone().with_period(self.period.or(other.period))),
        }
    }
}

/// The label `ahead` steps after the last: by the constant step of the last labels, or by working days.
fn extend(stamps: &[Stamp], ahead: i64) -> Option<Stamp> {
    let recent = &stamps[stamps.len().saturating_sub(30)..];
    let last = *recent.last()?;
    let steps: Vec<i64> = recent.windows(2).map(|pair| pair[1].index - pair[0].index).collect();
    let step = *steps.first()?;
    if step > 0 && steps.iter().all(|&other| other == step) {
        return Some(last.plus(step * ahead));
    }
    let working = last.unit == Unit::Day && steps.contains(&1) && !recent.iter().any(|day| day.is_weekend());
    let whole_weeks = last.plus(ahead / 5 * 7);
    working.then(|| {
        (0..).map(|days| whole_weeks.plus(days)).filter(|day| !day.is_weekend()).nth((ahead % 5) as usize)
    })?
}
