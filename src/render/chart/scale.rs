//! The ranges and ticks of a panel's axes, and thinning long series to what can be seen.

use crate::document::{Axis, Mark, Panel};
use crate::i18n::{Lang, number};
use crate::render::worded;
use crate::series::{Stamp, Time, Unit};

#[derive(Clone, Copy, Debug)]
pub struct Range {
    pub from: f64,
    pub to: f64,
}

pub type Ticks = Vec<(f64, String)>;

impl Range {
    fn around(values: impl Iterator<Item = f64>, margin: f64) -> Range {
        let (low, high) = values
            .filter(|x| x.is_finite())
            .fold((f64::MAX, f64::MIN), |(low, high), x| (low.min(x), high.max(x)));
        let (low, high) = if low > high { (0.0, 1.0) } else { (low.max(-1e300), high.min(1e300)) };
        let pad = if high - low > 1e-11 * high.abs().max(low.abs()) && high - low > 1e-300 {
            (high - low) * margin
        } else {
            (high.abs() * 0.1).max(1e-300)
        };
        let pad = if low == 0.0 && high == 0.0 { 1.0 } else { pad };
        Range { from: low - pad, to: high + pad }
    }

    /// Where x lies, from 0 at the start to 1 at the end.
    pub fn share(&self, x: f64) -> f64 {
        ((x - self.from) / (self.to - self.from)).clamp(0.0, 1.0)
    }

    /// Round numbers, at most about `most` of them, no closer than `least_step`.
    pub fn ticks(&self, most: usize, least_step: f64, lang: Lang) -> Ticks {
        let rough = ((self.to - self.from) / most.max(2) as f64).max(least_step);
        let power = 10f64.powf(rough.log10().floor());
        let step = [1.0, 2.0, 5.0]
            .iter()
            .map(|factor| factor * power)
            .find(|step| *step >= rough)
            .unwrap_or(10.0 * power);
        let decimals = (-step.log10().floor()).max(0.0) as usize;
        let plain = decimals <= 7 && self.from.abs().max(self.to.abs()) < 1e10;
        let label = |x: f64| match x {
            _ if plain => number::fixed(x, decimals, lang),
            0.0 => "0".to_owned(),
            _ => {
                let digits = (x.abs().log10().floor() - step.log10().floor()).clamp(0.0, 14.0) as usize;
                format!("{x:.digits$e}").replace('.', if lang == Lang::Ru { "," } else { "." })
            }
        };
        let first = (self.from / step).ceil();
        (0..=most + 2)
            .map(|at| (first + at as f64) * step)
            .take_while(|x| *x <= self.to)
            .map(|x| (x, label(x).replace('-', "−")))
            .collect()
    }
}

pub fn ranges(panel: &Panel) -> (Range, Range) {
    let xs = panel.layers.iter().flat_map(|layer| {
        let half = if let Mark::Bars(width) = layer.mark { width / 2.0 } else { 0.0 };
        layer.x.iter().flat_map(move |x| [x - half, x + half])
    });
    let ys = panel.layers.iter().flat_map(|layer| {
        let more: &[f64] = match &layer.mark {
            Mark::Band(upper) => upper,
            Mark::Bars(_) => &[0.0],
            _ => &[],
        };
        layer.y.iter().chain(more).copied()
    });
    (Range::around(xs, 0.02), Range::around(ys, 0.06))
}

/// The horizontal ticks that fit in `room`, where `measure` gives a label's width with its gap.
pub fn x_ticks(axis: &Axis, range: Range, room: f64, measure: &dyn Fn(&str) -> f64, lang: Lang) -> Ticks {
    let fits = |ticks: &Ticks| {
        ticks.windows(2).all(|pair| {
            (range.share(pair[1].0) - range.share(pair[0].0)) * room
                >= (measure(&pair[0].1) + measure(&pair[1].1)) / 2.0
        })
    };
    let numbers = |least_step| {
        (2..=14).rev().map(|most| range.ticks(most, least_step, lang)).find(fits).unwrap_or_default()
    };
    match axis {
        Axis::Numbers => numbers(0.0),
        Axis::Time(time) if time.is_labelled() => {
            calendar(time, range, &fits).unwrap_or_else(|| numbers(1.0))
        }
        Axis::Time(_) => numbers(1.0),
        Axis::Names(names) => {
            let every = |step: usize| {
                names
                    .iter()
                    .enumerate()
                    .step_by(step)
                    .map(|(at, name)| ((at + 1) as f64, worded(name, lang)))
                    .collect()
            };
            (1..=names.len()).map(every).find(fits).unwrap_or_default()
        }
    }
}

/// Ticks where a round day, month, quarter or year begins: the finest step whose labels fit.
fn calendar(time: &Time, range: Range, fits: &dyn Fn(&Ticks) -> bool) -> Option<Ticks> {
    let positions = (range.from.ceil().max(1.0) as usize..=range.to.floor() as usize)
        .step_by(((range.to - range.from) as usize / 20_000).max(1));
    let stamps: Vec<(usize, Stamp)> = positions.filter_map(|t| Some((t, time.stamp(t - 1)?))).collect();
    let own = stamps.first()?.1.unit;
    let steps = [
        (Unit::Day, 1),
        (Unit::Day, 2),
        (Unit::Day, 7),
        (Unit::Day, 14),
        (Unit::Month, 1),
        (Unit::Month, 2),
        (Unit::Month, 3),
        (Unit::Month, 6),
    ];
    let years = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 10_000, 100_000].map(|step| (Unit::Year, step));
    let quarters = [(Unit::Quarter, 1), (Unit::Quarter, 2)].into_iter().filter(|_| own == Unit::Quarter);
    let mut candidates =
        steps.into_iter().filter(|step| step.0 <= own).chain(quarters).chain(years).map(|(unit, step)| {
            let block = |stamp: Stamp| stamp.within(unit).index.div_euclid(step);
            let mut before = stamps[0].1.plus(-1);
            let opening = stamps
                .iter()
                .filter(|(_, stamp)| block(std::mem::replace(&mut before, *stamp)) != block(*stamp));
            opening.take(40).map(|(t, stamp)| (*t as f64, stamp.within(unit).to_string())).collect::<Ticks>()
        });
    candidates.find(|ticks| !ticks.is_empty() && ticks.len() < 40 && fits(ticks))
}

/// The unbroken stretches of a line. A long one keeps, in each of `columns` strips, its first,
/// lowest, highest and last point, which draws the same picture and loses no spike.
pub fn stretches(x: &[f64], y: &[f64], range: Range, columns: usize) -> Vec<Vec<(f64, f64)>> {
    let points: Vec<(f64, f64)> = x.iter().copied().zip(y.iter().copied()).collect();
    let is_gap = |point: &(f64, f64)| !point.0.is_finite() || !point.1.is_finite();
    if points.len() <= 4 * columns {
        return points.split(is_gap).filter(|stretch| !stretch.is_empty()).map(<[_]>::to_vec).collect();
    }
    let strip = |point: &(f64, f64)| (range.share(point.0) * columns as f64) as usize;
    let mut lines = vec![Vec::new()];
    for strip in points.chunk_by(|a, b| strip(a) == strip(b)) {
        let known = || (0..strip.len()).filter(|&at| !is_gap(&strip[at]));
        let by_height = |a: &usize, b: &usize| strip[*a].1.total_cmp(&strip[*b].1);
        let mut kept: Vec<usize> =
            [known().next(), known().min_by(by_height), known().max_by(by_height), known().next_back()]
                .into_iter()
                .flatten()
                .collect();
        kept.sort_unstable();
        kept.dedup();
        match lines.last_mut() {
            Some(line) if !kept.is_empty() => line.extend(kept.iter().map(|&at| strip[at])),
            _ => lines.push(Vec::new()),
        }
    }
    lines.retain(|line| !line.is_empty());
    lines
}

/// The points of a cloud, one for each cell of a grid, in their order.
pub fn distinct(
    x: &[f64],
    y: &[f64],
    (across, up): (Range, Range),
    (columns, rows): (usize, usize),
) -> Vec<(f64, f64)> {
    let mut taken = vec![false; (columns + 1) * (rows + 1)];
    let cell = |x: f64, y: f64| {
        (up.share(y) * rows as f64) as usize * (columns + 1) + (across.share(x) * columns as f64) as usize
    };
    let points = x.iter().copied().zip(y.iter().copied()).filter(|(x, y)| x.is_finite() && y.is_finite());
    points.filter(|(x, y)| !std::mem::replace(&mut taken[cell(*x, *y)], true)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn thinning_keeps_a_lone_spike() {
        let x: Vec<f64> = (0..100_000).map(f64::from).collect();
        let mut y = vec![1.0; x.len()];
        y[54_321] = 9.0;
        let lines = stretches(&x, &y, Range { from: 0.0, to: 1e5 }, 500);
        assert!(lines.len() == 1 && lines[0].len() <= 2004 && lines[0].contains(&(54_321.0, 9.0)));
    }

    #[test]
    fn a_long_monthly_axis_is_labelled_by_round_years() {
        let time = Time::starting(Stamp::parse("1949-03").unwrap());
        let ticks = x_ticks(
            &Axis::Time(time),
            Range { from: 1.0, to: 144.0 },
            400.0,
            &|label| 10.0 * label.len() as f64 + 10.0,
            Lang::En,
        );
        assert_eq!(ticks[..2], [(11.0, "1950".to_owned()), (35.0, "1952".to_owned())]);
    }
}
