//! Words brought from Excel, R, the shell and Russian, and what to type instead.

use crate::i18n::{Text, msg};

/// Each entry is their spellings, separated by spaces, and ours.
const NAMES: &[(&str, &str)] = &[
    ("log", "ln"),
    ("log10", "lg"),
    ("average avg срзнач среднее", "mean"),
    ("std stdev стандотклон", "sd"),
    ("дисп дисперсия", "var"),
    ("сумм сумма", "sum"),
    ("корень", "sqrt"),
    ("мин", "min"),
    ("макс", "max"),
    ("медиана", "median"),
    ("length длина", "len"),
    ("lm ols линейн регрессия", "regress"),
    ("read open import загрузить открыть", "load"),
    ("write сохранить", "save"),
    ("cor коррел корреляция", "corr"),
    ("tg", "tan"),
    ("true истина", "true"),
    ("false ложь", "false"),
    ("na nan null none", "na"),
    ("summary", "describe"),
    ("c", "[1, 2, 3]"),
    ("прогноз предсказ", "forecast"),
    ("график graph chart", "plot"),
    ("сгладить сглаживание", "smooth"),
    ("модель тренд", "fit"),
    ("проверить проверка", "check"),
    ("сравнить", "compare"),
    ("объяснить", "explain"),
    ("печать", "print"),
    ("помощь справка", "help"),
    ("report отчет отчёт", ":report lab.docx"),
];

/// The same for the words within a call.
const WORDS: &[(&str, &str)] = &[
    ("parabola парабола квадратичная", "quadratic"),
    ("line линейная линейный прямая", "linear"),
    ("exponential экспонента показательная", "exp"),
    ("степенная", "power"),
    ("гипербола", "hyperbola"),
    ("гомперц гомперца", "gompertz"),
    ("логистическая", "logistic"),
    ("браун брауна", "brown"),
    ("хольт хольта", "holt"),
    ("аддитивная", "additive"),
    ("мультипликативная", "multiplicative"),
    ("foster фостер", "foster_stuart"),
    ("durbin_watson дарбин", "dw"),
];

fn find(word: &str, among: &[(&str, &'static str)]) -> Option<&'static str> {
    let word = word.to_lowercase();
    among.iter().find(|pair| pair.0.split(' ').any(|theirs| theirs == word)).map(|pair| pair.1)
}

/// A hint for a name that means nothing here. A name alone may be meant as a variable, whatever it spells.
pub(super) fn for_name(word: &str, called: bool) -> Option<Text> {
    if ["trendlab", "cd", "ls", "dir", "pwd", "cargo", "pip"].contains(&word) {
        return Some(msg!("hint-shell"));
    }
    find(word, NAMES).filter(|_| called || word.len() > 1).map(|best| msg!("hint-did-you-mean", best))
}

/// Our word for a model or a test.
pub(super) fn for_word(word: &str) -> Option<&'static str> {
    find(word, WORDS)
}
