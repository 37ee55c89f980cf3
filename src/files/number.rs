//! Numbers as people write them.

const MISSING: [&str; 24] = [
    "na",
    "n/a",
    "n.a.",
    "nan",
    "null",
    "none",
    "nil",
    "nd",
    "missing",
    "x",
    "х",
    "?",
    ":",
    "н/д",
    "н.д.",
    "н.д",
    "нд",
    "н/а",
    "нет",
    "нет данных",
    "нет свед.",
    "к",
    "*",
    "<na>",
];
const UNITS: [&str; 14] =
    ["%", "₽", "$", "€", "£", "¥", "руб.", "руб", "р.", "долл.", "RUB", "RUR", "USD", "EUR"];
const MINUS: [char; 6] = ['-', '−', '–', '—', '‐', '‒'];

/// The text without footnote marks and flags: `691,3²`, `691,32)`, `7*`, `5[1]`, `4.9 p`.
pub fn without_footnote(text: &str) -> &str {
    let mut rest = text.trim_end();
    loop {
        let is_flag = |flag: &str| {
            (1..=3).contains(&flag.len()) && flag.bytes().all(|letter| b"bcdefnprsuz".contains(&letter))
        };
        let bracketed = |open: char, close: char| {
            let (before, inside) = rest.strip_suffix(close)?.rsplit_once(open)?;
            ((1..=3).contains(&inside.len()) && inside.bytes().all(|b| b.is_ascii_alphanumeric()))
                .then_some(before)
        };
        let shorter = rest
            .strip_suffix(|c| "*†‡¹²³⁴⁵⁶⁷⁸⁹⁰⁾⁽".contains(c))
            .or_else(|| bracketed('(', ')').or_else(|| bracketed('[', ']')))
            .or_else(|| {
                let before = rest
                    .strip_suffix(')')?
                    .strip_suffix(|c: char| c.is_ascii_digit() || "¹²³⁴⁵⁶⁷⁸⁹*".contains(c))
                    .filter(|_| !rest.contains('('))?;
                // `1),2)` is two marks.
                Some(
                    before
                        .trim_end()
                        .strip_suffix([',', ';'])
                        .filter(|earlier| earlier.ends_with(')'))
                        .unwrap_or(before),
                )
            })
            .or_else(|| {
                rest.rsplit_once([' ', '\u{a0}']).filter(|parts| is_flag(parts.1)).map(|parts| parts.0)
            })
            .or_else(|| {
                rest.strip_suffix(['p', 'r']).filter(|before| before.ends_with(|c: char| c.is_ascii_digit()))
            });
        match shorter
            .map(str::trim_end)
            .filter(|shorter| !shorter.is_empty() && text.len() - shorter.len() < 24)
        {
            Some(shorter) => rest = shorter,
            None => return rest,
        }
    }
}

pub fn is_missing(text: &str) -> bool {
    let text = without_footnote(text);
    let spreadsheet_error =
        text.starts_with('#') && (text.ends_with(['!', '?']) || ["#N/A", "#Н/Д", "#NA"].contains(&text));
    text.len() <= 24
        && (spreadsheet_error
            || text.chars().all(|c| matches!(c, '.' | '…') || MINUS.contains(&c))
            || MISSING.contains(&text.to_lowercase().as_str()))
}

fn is_gap(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\'' | '’')
}

/// A number whose decimal sign is not yet known.
#[derive(Clone, Copy, Debug)]
pub struct Written<'a> {
    negative: bool,
    /// Digits with their group and decimal signs.
    pub digits: &'a str,
    exponent: i32,
    /// It had a footnote, a flag or a unit.
    pub marked: bool,
}

impl<'a> Written<'a> {
    /// `None` unless it is a number with one decimal sign or the other.
    pub fn read(text: &'a str) -> Option<Written<'a>> {
        let simple = text.bytes().all(|b| b.is_ascii_digit() || matches!(b, b'.' | b',' | b'-'));
        if text.len() > 400 || !text.bytes().any(|b| b.is_ascii_digit()) {
            return None;
        }
        let mut rest = if simple { text } else { without_footnote(text) };
        let (mut marked, mut negative) = (rest.len() < text.len(), false);
        // Accountants bracket a loss.
        if let Some(inside) = rest.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')) {
            (rest, negative) = (inside, true);
        }
        let mut unit = |rest: &'a str| {
            let bare = UNITS
                .iter()
                .filter(|_| !simple)
                .find_map(|unit| rest.strip_prefix(unit).or_else(|| rest.strip_suffix(unit)));
            marked |= bare.is_some();
            bare.unwrap_or(rest).trim()
        };
        rest = unit(rest);
        if let Some(unsigned) = rest.strip_prefix(MINUS).filter(|_| !negative) {
            (rest, negative) = (unsigned, true);
        } else if let Some(unsigned) = rest.strip_prefix('+') {
            rest = unsigned;
        }
        rest = unit(rest);
        let scaled = [('K', 3), ('M', 6), ('B', 9)]
            .into_iter()
            .find_map(|(letter, power)| Some((rest.strip_suffix(letter)?, power)));
        let (digits, exponent) = match (scaled, rest.split_once(['e', 'E', 'Е'])) {
            (Some(scaled), _) => scaled,
            (None, Some((digits, power))) => (digits, power.replace(MINUS, "-").parse().ok()?),
            (None, None) => (rest, 0),
        };
        let written = Written { negative, digits, exponent, marked };
        (written.fits('.') || written.fits(',')).then_some(written)
    }

    /// Whether it is well formed with this decimal sign: any other sign must part groups of three.
    pub fn fits(&self, decimal: char) -> bool {
        let is_digits = |text: &str| text.bytes().all(|b| b.is_ascii_digit());
        let (whole, fraction) = self.digits.split_once(decimal).unwrap_or((self.digits, ""));
        if !is_digits(fraction) || (whole.is_empty() && fraction.is_empty()) {
            return false;
        }
        let Some(sign) = whole.chars().find(|c| !c.is_ascii_digit()) else { return true };
        let mut groups = whole.split(|c| if is_gap(sign) { is_gap(c) } else { c == sign });
        (is_gap(sign) || matches!(sign, '.' | ','))
            && groups.next().is_some_and(|first| {
                (1..=3).contains(&first.len()) && is_digits(first) && !first.starts_with('0')
            })
            && groups.all(|group| group.len() == 3 && is_digits(group))
    }

    pub fn value(&self, decimal: char) -> Option<f64> {
        if !self.fits(decimal) {
            return None;
        }
        let kept = |c: char| if c == decimal { Some('.') } else { Some(c).filter(char::is_ascii_digit) };
        let mut plain: String = self.digits.chars().filter_map(kept).collect();
        if self.exponent != 0 {
            plain += &format!("e{}", self.exponent);
        }
        let size = plain.parse::<f64>().ok().filter(|x| x.is_finite())?;
        Some(if self.negative { 0.0 - size } else { size })
    }

    /// The decimal sign, if only one fits.
    pub fn evidence(&self) -> Option<char> {
        match (self.fits('.'), self.fits(',')) {
            (true, false) => Some('.'),
            (false, true) => Some(','),
            _ => None,
        }
    }

    /// The sign that could be either decimal or a thousands' one, as in `1,234`.
    pub fn doubtful_sign(&self) -> Option<char> {
        self.digits.chars().find(|c| matches!(c, '.' | ',')).filter(|_| self.evidence().is_none())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn marks_signs_and_groups_are_read() {
        for (text, decimal, value) in [
            ("1\u{a0}067,21", ',', 1067.21),
            ("1.255,56", ',', 1255.56),
            ("$1,255.56", '.', 1255.56),
            ("−3,11%", ',', -3.11),
            ("691,32)", ',', 691.3),
            ("12,51),2)", ',', 12.5),
            ("4.9 p", '.', 4.9),
            ("(1 200)", ',', -1200.0),
            ("1,5E+03", ',', 1500.0),
            ("12,5K", ',', 12_500.0),
            ("15 руб.", ',', 15.0),
        ] {
            assert_eq!(Written::read(text).and_then(|written| written.value(decimal)), Some(value), "{text}");
        }
    }

    #[test]
    fn near_numbers_are_refused() {
        for text in ["12 5", "1.2.3", "1,23,4", "2021-03", "1O5", "5-", "--5", "1e", "9.1.", "12 345 6"] {
            assert!(Written::read(text).is_none(), "{text}");
        }
    }
}
