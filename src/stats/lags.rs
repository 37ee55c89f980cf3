//! Autocorrelations, and the algebra of lag polynomials. AR coefficients have R's signs: y(t) = Σ ar·y(t − j) + ...

use super::describe::mean;
use super::fourier::slide;

/// The autocorrelations at lags 0..=lags, about the overall mean. A missing level counts as the mean.
pub fn autocorrelations(y: &[f64], lags: usize) -> Vec<f64> {
    let centre = mean(y);
    let deviations: Vec<f64> = y.iter().map(|y| if y.is_nan() { 0.0 } else { y - centre }).collect();
    let sums = slide(&deviations, &deviations, lags + 1);
    sums.iter().map(|sum| sum / sums[0]).collect()
}

/// Raises an autoregression's order by one, given the next partial autocorrelation.
fn extend(ar: &mut Vec<f64>, partial: f64) {
    let order = ar.len();
    for at in 0..order.div_ceil(2) {
        let (a, b) = (ar[at], ar[order - 1 - at]);
        (ar[at], ar[order - 1 - at]) = (a - partial * b, b - partial * a);
    }
    ar.push(partial);
}

/// Durbin and Levinson's recursion on autocorrelations from lag 0: the partial ones, and the Yule-Walker coefficients.
pub fn partial_autocorrelations(r: &[f64]) -> (Vec<f64>, Vec<f64>) {
    let (mut partials, mut ar, mut variance) = (Vec::new(), Vec::new(), 1.0);
    for lag in 1..r.len() {
        let explained: f64 = ar.iter().zip(r[..lag].iter().rev()).map(|(a, r)| a * r).sum();
        let partial = if variance > 1e-14 { (r[lag] - explained) / variance } else { 0.0 };
        variance *= 1.0 - partial * partial;
        extend(&mut ar, partial);
        partials.push(partial);
    }
    (partials, ar)
}

/// The autoregression with these partial autocorrelations; it is stationary when all lie within ±1.
pub fn from_partials(partials: impl Iterator<Item = f64>) -> Vec<f64> {
    let mut ar = Vec::new();
    partials.for_each(|partial| extend(&mut ar, partial));
    ar
}

/// The partial autocorrelations of an autoregression; `None` unless it is stationary.
pub fn to_partials(ar: &[f64]) -> Option<Vec<f64>> {
    let (mut ar, mut partials) = (ar.to_vec(), Vec::new());
    while let Some(partial) = ar.pop() {
        if partial.abs() >= 1.0 - 1e-12 || partial.is_nan() {
            return None;
        }
        ar = ar
            .iter()
            .zip(ar.iter().rev())
            .map(|(a, b)| (a + partial * b) / (1.0 - partial * partial))
            .collect();
        partials.insert(0, partial);
    }
    Some(partials)
}

pub fn is_stationary(ar: &[f64]) -> bool {
    to_partials(ar).is_some()
}
