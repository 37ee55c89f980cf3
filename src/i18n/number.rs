//! Numbers as a textbook prints them.

use super::Lang;

const DIGITS: i32 = 6;

fn localised(text: String, lang: Lang) -> String {
    match lang {
        Lang::En => text,
        Lang::Ru => text.replace('.', ","),
    }
}

fn magnitude(x: f64) -> i32 {
    x.abs().log10().floor() as i32
}

/// Rounds half away from zero, on the decimal digits that the user sees: 2.675 gives 2.68.
pub fn round(x: f64, decimals: i32) -> f64 {
    let scale = 10f64.powi(decimals.abs());
    let scaled = if decimals < 0 { x / scale } else { x * scale };
    if !scaled.is_finite() || scaled.abs() >= 1e15 {
        return x;
    }
    let nudged =
        if decimals > 0 && scaled.abs() < 1e13 { scaled * (1.0 + 2.0 * f64::EPSILON) } else { scaled };
    (if decimals < 0 { nudged.round() * scale } else { nudged.round() / scale }) + 0.0
}

/// The decimals that show `x` whole, if it is a short decimal such as typed data.
fn exact_decimals(x: f64) -> Option<usize> {
    if x == x.trunc() {
        return Some(0);
    }
    // Ten digits must match closely, or one computed number in a thousand would pass for a typed one.
    let slack = |decimals: i32| if decimals + magnitude(x) >= 8 { 1e-15 } else { 1e-13 };
    (0..=9 - magnitude(x).max(-6))
        .find(|&decimals| (round(x, decimals) - x).abs() <= slack(decimals) * x.abs())
        .map(|decimals| decimals as usize)
}

pub fn fixed(x: f64, decimals: usize, lang: Lang) -> String {
    if x.is_nan() {
        return "na".to_owned();
    }
    localised(format!("{:.decimals$}", round(x, decimals as i32)), lang)
}

/// Six significant digits; but a short decimal is shown whole, and so is the integer part.
pub fn short(x: f64, lang: Lang) -> String {
    if !x.is_finite() {
        return (if x.is_nan() {
            "na"
        } else if x > 0.0 {
            "∞"
        } else {
            "-∞"
        })
        .to_owned();
    }
    if x != 0.0 && !(1e-5..1e15).contains(&x.abs()) {
        let text = format!("{x:.5e}");
        let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, "0"));
        return localised(
            format!("{}e{exponent}", mantissa.trim_end_matches('0').trim_end_matches('.')),
            lang,
        );
    }
    fixed(x, exact_decimals(x).unwrap_or_else(|| (DIGITS - 1 - magnitude(x)).max(0) as usize), lang)
}

/// The decimals that a column of numbers shares; `None` when they need exponents.
pub fn column_decimals(values: impl Iterator<Item = f64> + Clone) -> Option<usize> {
    let mut values = values.filter(|x| x.is_finite());
    let largest = values.clone().fold(0.0, |most: f64, x| most.max(x.abs()));
    if largest == 0.0 {
        return Some(0);
    }
    if !(1e-5..1e15).contains(&largest) {
        return None;
    }
    let usual = (DIGITS - 1 - magnitude(largest).max(-6)).max(0) as usize;
    // A column that spans several orders keeps three digits of a typical small entry.
    let mut sizes: Vec<f64> = values.clone().map(f64::abs).filter(|x| *x > largest * 1e-9).collect();
    sizes.sort_by(f64::total_cmp);
    let usual = usual.max((2 - magnitude(sizes[sizes.len() / 10])).max(0) as usize);
    let exact = values.try_fold(0, |most, x| Some(exact_decimals(x)?.max(most)));
    Some(exact.filter(|&decimals| decimals <= usual + 3).unwrap_or(usual))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_keep_six_digits_or_all_that_were_typed() {
        for (x, shown) in [
            (2.0 / 3.0, "0.666667"),
            (0.1 + 0.2, "0.3"),
            (1234.5678, "1234.5678"),
            (1e8 / 3.0, "33333333"),
            (-0.0, "0"),
            (1.5e-9, "1.5e-9"),
            (1e20, "1e20"),
        ] {
            assert_eq!(short(x, Lang::En), shown);
        }
        assert_eq!(short(-2.5, Lang::Ru), "-2,5");
    }

    #[test]
    fn halves_round_away_from_zero() {
        assert_eq!(
            [round(2.675, 2), round(1.005, 2), round(-2.5, 0), round(1250.0, -2)],
            [2.68, 1.01, -3.0, 1300.0]
        );
        assert_eq!(fixed(-0.0001, 2, Lang::En), "0.00");
    }
}
