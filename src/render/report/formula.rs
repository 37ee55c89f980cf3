//! What the formats' equations share: breaking a long one into lines, and the parts of a number.

use super::super::text_math::figure;
use super::super::worded;
use crate::document::Math;
use crate::i18n::Lang;

/// The characters that fit across an A4 page at 14 points.
const LINE: f64 = 58.0;

fn breadth(math: &Math, lang: Lang) -> f64 {
    let of = |inner: &Math| breadth(inner, lang);
    match math {
        Math::Row(items) => items.iter().map(of).sum(),
        Math::Letter(_) => 1.1,
        Math::Operator(_) => 2.0,
        Math::Gap => 3.0,
        Math::Word(word) => worded(word, lang).chars().count() as f64 + 0.5,
        Math::Number(x) => figure(*x, lang).chars().count() as f64,
        Math::Fraction(above, below) => of(above).max(of(below)) + 0.5,
        Math::Root(inner) | Math::Fenced(_, inner, _) => of(inner) + 1.5,
        Math::Bar(inner) => of(inner),
        Math::Script { base, sub, sup } => {
            of(base) + 0.7 * sub.iter().chain(sup).map(|script| of(script)).fold(0.0, f64::max)
        }
    }
}

/// Neither browsers nor LibreOffice break an equation, so it is done here: between formulas first, then before a sign.
pub fn lines(math: &Math, lang: Lang) -> Vec<Math> {
    let Math::Row(items) = math else { return vec![math.clone()] };
    let span = |items: &[Math]| items.iter().map(|item| breadth(item, lang)).sum::<f64>();
    let mut lines: Vec<Vec<Math>> = Vec::new();
    for formula in items.split(|item| *item == Math::Gap) {
        if let Some(line) = lines.last_mut().filter(|line| span(line) + span(formula) + 3.0 <= LINE) {
            line.push(Math::Gap);
            line.extend_from_slice(formula);
            continue;
        }
        let first = lines.len();
        for term in formula.chunk_by(|before, next| {
            matches!(before, Math::Operator(_)) || !matches!(next, Math::Operator('+' | '−' | '='))
        }) {
            match lines[first..].last_mut().filter(|line| span(line) + span(term) <= LINE) {
                Some(line) => line.extend_from_slice(term),
                None => lines.push(term.to_vec()),
            }
        }
    }
    lines.into_iter().map(Math::Row).collect()
}

/// A number's digits, and its power of ten if it is written with one.
pub fn digits(x: f64, lang: Lang) -> (String, Option<String>) {
    let text = figure(x, lang);
    match text.split_once('e') {
        Some((digits, power)) => (digits.to_owned(), Some(power.to_owned())),
        None => (text, None),
    }
}

/// What a comma between a function's arguments becomes: it would clash with a decimal comma.
pub fn sign(operator: char, lang: Lang) -> char {
    if operator == ',' && lang == Lang::Ru { ';' } else { operator }
}
