//! One cell as a time: years, quarters, months and dates in their usual spellings.

use std::ops::RangeInclusive;

use super::number::without_footnote;
use crate::series::{Stamp, Unit};

/// The numbers that may be taken for years.
pub const YEARS: RangeInclusive<i64> = 1500..=2200;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Part {
    Full(Stamp),
    Year(i64),
    /// A quarter or month without its year.
    Period(Unit, i64),
    /// Three numbers whose order the whole column decides; true if they are parted by points.
    Date([i64; 3], bool),
    /// A half-year or a run of months: a subtotal.
    Span,
}

const MONTHS: [&str; 12] = [
    "январь января january",
    "февраль февраля february",
    "март марта march",
    "апрель апреля april",
    "май мая may",
    "июнь июня june",
    "июль июля july",
    "август августа august",
    "сентябрь сентября september",
    "октябрь октября october",
    "ноябрь ноября november",
    "декабрь декабря december",
];
const ROMAN: [&str; 12] = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii"];
const FILLERS: [&str; 17] =
    ["г", "гг", "год", "года", "year", "y", "yr", "на", "за", "of", "й", "ый", "ой", "st", "nd", "rd", "th"];

#[derive(Clone, Copy, Debug, PartialEq)]
enum Token {
    /// The value and its count of digits.
    Number(i64, usize),
    Month(i64),
    Roman(i64),
    QuarterWord,
    MonthWord,
    SpanWord,
}

fn word(word: &str) -> Option<Token> {
    let place = |found: Option<usize>| found.map(|at| at as i64 + 1);
    let month = || {
        MONTHS.iter().position(|names| {
            word.chars().count() >= 3 && names.split(' ').any(|name| name.starts_with(word))
        })
    };
    match word {
        "q" | "qtr" | "quarter" | "к" | "кв" | "кварт" | "квартал" | "квартала" => {
            Some(Token::QuarterWord)
        }
        "m" | "м" | "мес" | "месяц" | "month" => Some(Token::MonthWord),
        "h" | "полугодие" | "полуг" | "месяцев" => Some(Token::SpanWord),
        _ => {
            let latin = word
                .replace('і', "i")
                .replace('х', "x")
                .replace('ⅰ', "i")
                .replace('ⅱ', "ii")
                .replace('ⅲ', "iii")
                .replace('ⅳ', "iv");
            place(ROMAN.iter().position(|numeral| *numeral == latin))
                .map(Token::Roman)
                .or_else(|| place(month()).map(Token::Month))
        }
    }
}

/// The text without a time of day after its date.
fn without_clock(text: &str) -> &str {
    let Some(colon) = text.find(':') else { return text };
    let before = text[..colon].trim_end_matches(|c: char| c.is_ascii_digit());
    if colon - before.len() <= 2 {
        before.strip_suffix([' ', 'T']).map_or(text, |date| date.trim_end_matches([' ', ',']))
    } else {
        text
    }
}

fn tokens(text: &str) -> Option<Vec<Token>> {
    let lower: Vec<char> = text.to_lowercase().chars().collect();
    let class = |c: &char| {
        if c.is_ascii_digit() {
            0
        } else if c.is_alphabetic() {
            1
        } else {
            2
        }
    };
    let mut tokens = Vec::new();
    for run in lower.chunk_by(|a, b| class(a) == class(b)) {
        let piece: String = run.iter().collect();
        match class(&run[0]) {
            0 if run.len() <= 4 => tokens.push(Token::Number(piece.parse().ok()?, run.len())),
            1 if FILLERS.contains(&piece.as_str()) => {}
            1 => tokens.push(word(&piece)?),
            2 if run.iter().all(|c| c.is_whitespace() || ".,-–—/:'’_()[]".contains(*c)) => {}
            _ => return None,
        }
    }
    // A heading may name its month or year twice, as in "Янв. Jan." or "2020 [YR2020]".
    tokens.dedup_by(|a, b| a == b && matches!(a, Token::Month(_) | Token::Number(_, 4)));
    Some(tokens)
}

/// Two digits are a year from 1950 to 2049.
pub fn full_year(year: i64) -> i64 {
    match year {
        0..50 => 2000 + year,
        50..100 => 1900 + year,
        _ => year,
    }
}

pub fn read(text: &str) -> Option<Part> {
    use Token::{Month, MonthWord, Number, QuarterWord, Roman, SpanWord};
    if text.len() > 80 {
        return None;
    }
    if let Some(stamp) = Stamp::parse(text).filter(|stamp| stamp.unit != Unit::Year) {
        return Some(Part::Full(stamp));
    }
    let text = without_clock(without_footnote(text));
    let mut tokens = tokens(text)?;
    // "1 кв. 2021" and "Q1 2021" both become a quarter's number beside a year.
    let unit = tokens
        .iter()
        .position(|token| matches!(token, QuarterWord | MonthWord))
        .map(|at| (at, tokens.remove(at)));
    let full = |unit, year, number| Stamp::period(unit, full_year(year), number).map(Part::Full);
    let period = |unit, number| Stamp::period(unit, 0, number).map(|_| Part::Period(unit, number));
    if let Some((at, word)) = unit {
        let unit = if word == QuarterWord { Unit::Quarter } else { Unit::Month };
        return match tokens[..] {
            [Number(number, 1..=2) | Roman(number)] => period(unit, number),
            [Number(number, 1) | Roman(number), Number(year, 2 | 4)]
            | [Number(year, 4), Number(number, 1..=2) | Roman(number)] => full(unit, year, number),
            [Number(number, 2), Number(year, 4)] | [Number(year, 2), Number(number, 1) | Roman(number)] => {
                full(unit, year, number)
            }
            [Number(year, 2), Number(number, 2)] if at == 1 => full(unit, year, number),
            // A classifier's code before the name, as in "33 I квартал".
            [Number(_, 1 | 3), Roman(number)] => period(unit, number),
            [Roman(_), Roman(_), ..] => Some(Part::Span),
            _ => None,
        };
    }
    match tokens[..] {
        [Number(year, 4)] if YEARS.contains(&year) => Some(Part::Year(year)),
        [Month(month)] | [Number(_, 1..=3), Month(month)] if tokens.len() == 1 || text.contains(' ') => {
            period(Unit::Month, month)
        }
        [Roman(number)] => period(if number <= 4 { Unit::Quarter } else { Unit::Month }, number),
        [Month(month), Number(year, 2 | 4)] | [Number(year, 4), Month(month)] => {
            full(Unit::Month, year, month)
        }
        [Roman(number), Number(year, 4)] | [Number(year, 4), Roman(number)] => {
            full(if number <= 4 { Unit::Quarter } else { Unit::Month }, year, number)
        }
        [Number(year, 4), Number(number, digits @ 1..=2)]
        | [Number(number, digits @ 1..=2), Number(year, 4)]
            if YEARS.contains(&year) && !text.contains(' ') =>
        {
            full(if digits == 1 && number <= 4 { Unit::Quarter } else { Unit::Month }, year, number)
        }
        [Number(year, 4), Number(month, 1..=2) | Month(month), Number(day, 1..=2)]
        | [Number(day, 1..=2), Month(month) | Roman(month), Number(year, 2 | 4)]
        | [Month(month), Number(day, 1..=2), Number(year, 2 | 4)] => {
            Stamp::day(full_year(year), month, day).map(Part::Full)
        }
        [Number(a, 1..=2), Number(b, 1..=2), Number(c, 2 | 4)]
            if !text.trim_end_matches(['г', '.', ' ']).contains([' ', ':', ',']) =>
        {
            Some(Part::Date([a, b, c], text.contains('.')))
        }
        [Month(_), Month(_), ..] | [Roman(_), Roman(_), ..] => Some(Part::Span),
        _ => (tokens.contains(&SpanWord) && tokens.len() > 1).then_some(Part::Span),
    }
}

/// What a column's heading says that it holds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Year,
    Period(Unit),
    Day,
    Date,
    /// `t`, or a row's number.
    Counter,
}

pub fn role(heading: &str) -> Option<Role> {
    let heading = heading.to_lowercase();
    let heading = heading.trim_matches(|c: char| !c.is_alphanumeric() && !matches!(c, '№' | '#'));
    let heading = heading.strip_suffix(", t").unwrap_or(heading);
    Some(match heading.strip_prefix("номер ").or(heading.strip_prefix("№ ")).unwrap_or(heading) {
        "год" | "годы" | "года" | "г" | "year" | "years" | "yr" => Role::Year,
        "квартал" | "кварталы" | "квартала" | "кв" | "quarter" | "qtr" => {
            Role::Period(Unit::Quarter)
        }
        "месяц" | "месяцы" | "месяца" | "мес" | "month" | "months" | "mon" => {
            Role::Period(Unit::Month)
        }
        "день" | "число" | "day" => Role::Day,
        "дата" | "date" | "data" | "dates" | "dt" | "ds" | "tradedate" | "observation_date" | "datetime"
        | "период" | "периода" | "period" | "time" | "время" | "time_period" => Role::Date,
        "t"
        | "т"
        | "№"
        | "#"
        | "п/п"
        | "№п/п"
        | "номер"
        | "no"
        | "obs"
        | "index"
        | "наблюдения"
        | "unnamed: 0" => Role::Counter,
        _ => return None,
    })
}

/// Whether a row's or column's label marks a total.
pub fn is_total(label: &str) -> bool {
    let label = label.to_lowercase();
    let first = label
        .split(|c: char| !c.is_alphabetic() && c != '∑')
        .find(|word| !word.is_empty())
        .unwrap_or_default();
    [
        "итого",
        "итог",
        "всего",
        "сумма",
        "среднее",
        "средняя",
        "total",
        "totals",
        "sum",
        "mean",
        "average",
        "avg",
        "annual",
        "σ",
        "∑",
    ]
    .contains(&first)
        || ["год", "year"].contains(&label.trim_end_matches('.'))
        || ["за год", "в среднем", "общий итог", "grand total"].iter().any(|start| label.starts_with(start))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn usual_spellings_are_normalised() {
        for (texts, label) in [
            (
                "I квартал 2021|1 кв. 2021 г.|Q1 2021|2021Q1|2021 I|1Q21|2021:1|1-й квартал 2021 года",
                "2021-Q1",
            ),
            ("март 2021|мар.21|Mar-21|2021M03|03/2021|March 20211)", "2021-03"),
            (
                "15 марта 2021 г.|Mar 15, 2021|2021/03/15|2021-03-15T10:00:00Z|15-Mar-21|2021-03-15 00:00",
                "2021-03-15",
            ),
        ] {
            for text in texts.split('|') {
                assert_eq!(read(text), Stamp::parse(label).map(Part::Full), "{text}");
            }
        }
        assert_eq!(read("Янв. Jan."), Some(Part::Period(Unit::Month, 1)));
        assert_eq!(read("2020 [YR2020]"), Some(Part::Year(2020)));
        assert_eq!(read("Марий Эл"), None);
    }
}
