//! A formula on one line of plain text.

use super::worded;
use crate::document::Math;
use crate::i18n::{Lang, number};

const PLAIN: &str = "0123456789−";
const LOWERED: &str = "₀₁₂₃₄₅₆₇₈₉₋";
const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

pub fn figure(x: f64, lang: Lang) -> String {
    number::short(x, lang).replace('-', "−")
}

fn shifted(script: &str, alphabet: &str) -> Option<String> {
    script.chars().map(|c| alphabet.chars().nth(PLAIN.chars().position(|plain| plain == c)?)).collect()
}

fn is_simple(math: &Math) -> bool {
    match math {
        Math::Row(items) => items.len() == 1 && is_simple(&items[0]),
        Math::Number(x) => *x >= 0.0,
        Math::Fraction(..) => false,
        _ => true,
    }
}

fn grouped(math: &Math, lang: Lang) -> String {
    // A sum's sign binds what follows it, so Σe² needs no brackets.
    let is_sum = matches!(math, Math::Row(items) if matches!(&items[..], [Math::Operator('Σ'), term] if is_simple(term)));
    if is_simple(math) || is_sum { text(math, lang) } else { format!("({})", text(math, lang)) }
}

fn row(items: &[Math], lang: Lang) -> String {
    let mut out = String::new();
    let is_word = |item: &Math| {
        matches!(item, Math::Word(_))
            || matches!(item, Math::Script { base, .. } if matches!(**base, Math::Word(_)))
    };
    for (at, item) in items.iter().enumerate() {
        let before = at.checked_sub(1).map(|before| &items[before]);
        let after_sign = before.is_none_or(|before| {
            matches!(before, Math::Gap | Math::Operator('=' | '<' | '>' | '≤' | '≥' | '≈' | ','))
        });
        let after_term = before.is_some_and(|before| !matches!(before, Math::Gap | Math::Operator(_)));
        match item {
            Math::Operator(sign @ ('−' | '+')) if after_sign => out.push(*sign),
            Math::Operator(
                sign @ ('=' | '+' | '−' | '±' | '<' | '>' | '≤' | '≥' | '≈' | '≠' | '→' | '⇒'),
            ) => out += &format!(" {sign} "),
            Math::Operator(',') => out += lang.separator(),
            Math::Fraction(..)
                if after_term
                    || items
                        .get(at + 1)
                        .is_some_and(|next| !matches!(next, Math::Gap | Math::Operator(_))) =>
            {
                out += &grouped(item, lang);
            }
            _ => {
                if after_term
                    && !matches!(item, Math::Operator(_) | Math::Gap | Math::Fenced(..))
                    && (is_word(item) || before.is_some_and(is_word))
                {
                    out.push(' ');
                }
                out += &text(item, lang);
            }
        }
    }
    out
}

pub fn text(math: &Math, lang: Lang) -> String {
    match math {
        Math::Row(items) => row(items, lang),
        Math::Letter(c) | Math::Operator(c) => c.to_string(),
        Math::Word(word) => worded(word, lang),
        Math::Number(x) => figure(*x, lang),
        Math::Gap => ";   ".to_owned(),
        Math::Fraction(above, below) => format!("{}/{}", grouped(above, lang), grouped(below, lang)),
        Math::Root(inner) if is_simple(inner) => format!("√{}", text(inner, lang)),
        Math::Root(inner) => format!("√({})", text(inner, lang)),
        Math::Bar(inner) => format!("{}\u{304}", text(inner, lang)),
        Math::Fenced(open, inner, close) => format!("{open}{}{close}", text(inner, lang)),
        Math::Script { base, sub, sup } => {
            let mut out = text(base, lang);
            // Only digits are lowered or raised: consoles lack the other small letters.
            if let Some(sub) = sub {
                let script = text(sub, lang).replace(' ', "");
                out += &shifted(&script, LOWERED).unwrap_or_else(|| format!("({script})"));
            }
            if let Some(sup) = sup {
                let script = text(sup, lang).replace(' ', "");
                let single = is_simple(sup) && !matches!(**sup, Math::Script { .. });
                out += &shifted(&script, RAISED)
                    .unwrap_or_else(|| if single { format!("^{script}") } else { format!("^({script})") });
            }
            out
        }
    }
}
