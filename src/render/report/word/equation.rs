//! Formulas as Word's own editable equations (Office Math).

use super::super::super::worded;
use super::super::escaped;
use super::super::formula::{digits, sign};
use crate::document::Math;
use crate::i18n::Lang;

fn symbols(text: &str) -> String {
    format!(
        "<m:r><w:rPr><w:rFonts w:ascii=\"Cambria Math\" w:hAnsi=\"Cambria Math\"/></w:rPr><m:t>{}</m:t></m:r>",
        escaped(text)
    )
}

fn upright(text: &str) -> String {
    format!("<m:r><m:rPr><m:nor/></m:rPr><m:t xml:space=\"preserve\">{}</m:t></m:r>", escaped(text))
}

/// LibreOffice reads a sign as an operator, and marks one that lacks an operand as an error.
fn row(items: &[Math], lang: Lang) -> String {
    let is_term = |at: Option<usize>| {
        at.and_then(|at| items.get(at))
            .is_some_and(|item| !matches!(item, Math::Operator(sign) if !"Σ…".contains(*sign)))
    };
    let item = |(at, item): (usize, &Math)| match item {
        Math::Operator(operator)
            if "=<>≤≥≈≠·/".contains(*operator) && (!is_term(at.checked_sub(1)) || at + 1 == items.len()) =>
        {
            upright(&format!("{operator} "))
        }
        Math::Word(word) => {
            let gap = |at| if is_term(at) { "\u{2009}" } else { "" };
            upright(&format!("{}{}{}", gap(at.checked_sub(1)), worded(word, lang), gap(Some(at + 1))))
        }
        _ => element(item, lang),
    };
    items.iter().enumerate().map(item).collect()
}

fn element(math: &Math, lang: Lang) -> String {
    let tagged = |tag: &str, inner: &Math| format!("<m:{tag}>{}</m:{tag}>", element(inner, lang));
    match math {
        Math::Row(items) => row(items, lang),
        Math::Letter('ŷ') => {
            format!("<m:acc><m:accPr><m:chr m:val=\"\u{302}\"/></m:accPr><m:e>{}</m:e></m:acc>", symbols("y"))
        }
        Math::Letter(letter) => symbols(&letter.to_string()),
        Math::Word(word) => upright(&worded(word, lang)),
        // As a symbol, a decimal comma would get a space after it.
        Math::Number(x) => match digits(*x, lang) {
            (digits, None) => upright(&digits),
            (digits, Some(power)) => format!(
                "{}<m:sSup><m:e>{}</m:e><m:sup>{}</m:sup></m:sSup>",
                upright(&format!("{digits}·")),
                upright("10"),
                upright(&power)
            ),
        },
        Math::Operator(operator) if "+−±=<>≤≥≈≠/".contains(*operator) => {
            symbols(&operator.to_string())
        }
        Math::Operator('·') => symbols("⋅"),
        Math::Operator(',') => upright(&format!("{} ", sign(',', lang))),
        Math::Operator(operator) => upright(&operator.to_string()),
        Math::Gap => upright(";\u{2003}"),
        Math::Fraction(above, below) => {
            format!("<m:f>{}{}</m:f>", tagged("num", above), tagged("den", below))
        }
        Math::Root(inner) => format!(
            "<m:rad><m:radPr><m:degHide m:val=\"1\"/></m:radPr><m:deg/>{}</m:rad>",
            tagged("e", inner)
        ),
        Math::Bar(inner) => {
            format!("<m:bar><m:barPr><m:pos m:val=\"top\"/></m:barPr>{}</m:bar>", tagged("e", inner))
        }
        Math::Fenced(open, inner, close) => format!(
            "<m:d><m:dPr><m:begChr m:val=\"{open}\"/><m:endChr m:val=\"{close}\"/></m:dPr>{}</m:d>",
            tagged("e", inner)
        ),
        Math::Script { base, sub, sup } => {
            let tag = if sub.is_none() {
                "sSup"
            } else if sup.is_none() {
                "sSub"
            } else {
                "sSubSup"
            };
            let scripts: String = sub
                .iter()
                .map(|sub| tagged("sub", sub))
                .chain(sup.iter().map(|sup| tagged("sup", sup)))
                .collect();
            format!("<m:{tag}>{}{scripts}</m:{tag}>", tagged("e", base))
        }
    }
}

pub fn display(math: &Math, lang: Lang) -> String {
    format!("<m:oMathPara><m:oMath>{}</m:oMath></m:oMathPara>", element(math, lang))
}
