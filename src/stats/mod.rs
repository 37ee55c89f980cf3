//! The numerics, on slices: no language, no wording, no I/O.

pub mod accuracy;
pub mod adaptive;
pub mod arima;
pub mod arima_search;
pub mod bounded;
pub mod choice;
pub mod combination;
pub mod curves;
pub mod describe;
pub mod dist;
pub mod durbin_watson;
pub mod ets;
pub mod formula;
pub mod fourier;
pub mod harmonic_weights;
mod innovations;
pub mod lags;
pub mod lsq;
pub mod nonlinear;
pub mod normality;
pub mod oscillators;
pub mod outliers;
pub mod polynomial;
pub mod random;
pub mod range_ratio;
pub mod runs;
pub mod saturation;
pub mod search;
pub mod seasons;
pub mod smooth;
pub mod spectrum;
pub mod stl;
pub mod theta;
pub mod trend_tests;
pub mod unit_root;
mod wide;

use std::ops::Range;

/// Why a method cannot go on, with the figures. Positions are zero-based, in the whole series.
#[derive(Clone, Debug, PartialEq)]
pub enum Error {
    TooShort {
        need: usize,
        have: usize,
    },
    TooLong {
        most: usize,
        have: usize,
    },
    Gap {
        at: usize,
    },
    NotPositive {
        at: usize,
        value: f64,
    },
    /// A value of the argument that the curve is not defined for.
    BadArgument {
        at: usize,
        value: f64,
    },
    /// A level on the wrong side of a given asymptote.
    CrossesAsymptote {
        at: usize,
        value: f64,
        asymptote: f64,
    },
    Constant,
    /// This column of the design is a combination of those.
    Collinear {
        column: usize,
        with: Vec<usize>,
    },
    NoConvergence,
    /// The curve cannot be evaluated at its start values.
    BadStart {
        at: usize,
    },
    /// The best curve with an asymptote lies at infinity.
    NoSaturation,
    Overflow,
    Interrupted,
}

pub type Result<T> = std::result::Result<T, Error>;

pub fn at_least(need: usize, have: usize) -> Result<()> {
    if have < need { Err(Error::TooShort { need, have }) } else { Ok(()) }
}

pub fn carry_on() -> Result<()> {
    if crate::halt::requested() { Err(Error::Interrupted) } else { Ok(()) }
}

/// The stretch between the missing ends.
pub fn present(y: &[f64]) -> Range<usize> {
    let start = y.iter().position(|x| !x.is_nan()).unwrap_or(0);
    start..y.iter().rposition(|x| !x.is_nan()).map_or(0, |last| last + 1)
}

/// The stretch between the missing ends, which must have no gap and at least `need` levels.
pub fn unbroken(y: &[f64], need: usize) -> Result<Range<usize>> {
    let stretch = present(y);
    if let Some(gap) = y[stretch.clone()].iter().position(|x| x.is_nan()) {
        return Err(Error::Gap { at: stretch.start + gap });
    }
    at_least(need, stretch.len())?;
    Ok(stretch)
}

pub fn all_positive(y: &[f64]) -> Result<()> {
    y.iter().position(|x| *x <= 0.0).map_or(Ok(()), |at| Err(Error::NotPositive { at, value: y[at] }))
}

/// Refuses levels that differ by no more than rounding.
pub fn varying(y: &[f64]) -> Result<()> {
    if describe::is_constant(y) { Err(Error::Constant) } else { Ok(()) }
}

/// Puts results for a stretch back among missing ends.
pub fn padded(values: impl IntoIterator<Item = f64>, start: usize, length: usize) -> Vec<f64> {
    let mut whole = Vec::with_capacity(length);
    whole.resize(start, f64::NAN);
    whole.extend(values);
    whole.resize(length, f64::NAN);
    whole
}

/// The times 1..n.
pub fn times(n: usize) -> Vec<f64> {
    (1..=n).map(|t| t as f64).collect()
}

/// `f` of each pair of elements.
pub fn zip(a: &[f64], b: &[f64], f: impl Fn(f64, f64) -> f64) -> Vec<f64> {
    a.iter().zip(b).map(|(a, b)| f(*a, *b)).collect()
}

pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// A polynomial with these coefficients, constant first.
pub fn horner(coefficients: &[f64], x: f64) -> f64 {
    coefficients.iter().rev().fold(0.0, |sum, c| sum * x + c)
}

/// A quotient that is missing, not infinite, when the divisor is zero.
pub fn ratio(a: f64, b: f64) -> f64 {
    if b == 0.0 { f64::NAN } else { a / b }
}
