//! Roots and minima of functions of one variable.

/// The root of a rising function, searched for outwards from `guess` in growing steps.
pub fn root_near(mut f: impl FnMut(f64) -> f64, guess: f64, mut step: f64, tolerance: f64) -> f64 {
    let (mut near, mut f_near) = (guess, f(guess));
    step *= if f_near > 0.0 { -1.0 } else { 1.0 };
    for _ in 0..200 {
        let (far, f_far) = (near + step, f(near + step));
        if (f_far > 0.0) != (f_near > 0.0) {
            return root_between(f, (near, f_near), (far, f_far), tolerance);
        }
        (near, f_near, step) = (far, f_far, step * 2.0);
    }
    near
}

/// False position with the Anderson-Björck correction; it bisects when a value is not finite.
pub fn root_between(
    mut f: impl FnMut(f64) -> f64,
    (mut a, mut fa): (f64, f64),
    (mut b, mut fb): (f64, f64),
    tolerance: f64,
) -> f64 {
    for turn in 0..300 {
        if fb == 0.0 || (b - a).abs() <= tolerance {
            break;
        }
        let secant = b - fb * (b - a) / (fb - fa);
        let usable = turn % 8 != 7 && fa.is_finite() && fb.is_finite();
        if usable && turn > 1 && (secant - b).abs() <= tolerance {
            return secant;
        }
        let x = if usable && (secant - a) * (secant - b) < 0.0 { secant } else { (a + b) / 2.0 };
        let fx = f(x);
        if (fx > 0.0) == (fb > 0.0) {
            let shrink = 1.0 - fx / fb;
            fa *= if shrink > 0.0 { shrink } else { 0.5 };
        } else {
            (a, fa) = (b, fb);
        }
        (b, fb) = (x, fx);
    }
    b
}

/// The minimum of a function with one dip in `from..to`, by golden section.
pub fn dip(mut f: impl FnMut(f64) -> f64, mut from: f64, mut to: f64, steps: usize) -> f64 {
    const SHARE: f64 = 0.381_966_011_250_105;
    let (mut left, mut right) = (from + SHARE * (to - from), to - SHARE * (to - from));
    let (mut f_left, mut f_right) = (f(left), f(right));
    for _ in 0..steps {
        if f_left <= f_right {
            (to, right, f_right) = (right, left, f_left);
            left = from + SHARE * (to - from);
            f_left = f(left);
        } else {
            (from, left, f_left) = (left, right, f_right);
            right = to - SHARE * (to - from);
            f_right = f(right);
        }
    }
    if f_left <= f_right { left } else { right }
}
