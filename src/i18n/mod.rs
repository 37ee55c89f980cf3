//! Wording. Code builds a language-free [`Text`]; a catalogue turns it into English or Russian.

mod catalogue;
pub mod number;
mod suggest;

use std::borrow::Cow;

pub use catalogue::has;
pub use suggest::{nearest, unmask};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Lang {
    #[default]
    En,
    Ru,
}

impl Lang {
    pub const ALL: [Lang; 2] = [Lang::En, Lang::Ru];

    pub fn code(self) -> &'static str {
        match self {
            Lang::En => "en",
            Lang::Ru => "ru",
        }
    }

    /// What separates numbers in a list: a comma would clash with the Russian decimal comma.
    pub fn separator(self) -> &'static str {
        match self {
            Lang::En => ", ",
            Lang::Ru => "; ",
        }
    }
}

/// Something to say, not yet in any language.
#[derive(Clone, Debug, PartialEq)]
pub enum Text {
    /// The user's own text, a name or a symbol: never translated.
    Plain(String),
    Int(i64),
    Number(f64),
    /// A number with this many decimals.
    Fixed(f64, usize),
    /// A catalogue key (`id` or `id.attribute`) and its arguments.
    Message(Cow<'static, str>, Vec<(&'static str, Text)>),
    List(Vec<Text>),
    Joined(Vec<Text>),
}

/// A catalogue message: `msg!("too-short", need = 5, have = n)`. A bare `n` stands for `n = n`.
macro_rules! msg {
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
    ($key:expr $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::i18n::Text::Message(
            ::std::borrow::Cow::from($key),
            vec![$((stringify!($name), $crate::i18n::Text::from($crate::i18n::msg!(@value $name $($value)?)))),*],
        )
    };
}
pub(crate) use msg;

impl Text {
    pub const EMPTY: Text = Text::Plain(String::new());

    pub fn list<T: Into<Text>>(items: impl IntoIterator<Item = T>) -> Text {
        Text::List(items.into_iter().map(Into::into).collect())
    }

    /// A list cut short after `most` items.
    pub fn some<T: Into<Text>>(items: impl IntoIterator<Item = T>, most: usize) -> Text {
        let mut items: Vec<Text> = items.into_iter().take(most + 1).map(Into::into).collect();
        if items.len() > most {
            items[most] = "…".into();
        }
        Text::List(items)
    }

    /// A p-value, to the four decimals of a printed table.
    pub fn probability(p: f64) -> Text {
        if p < 0.0001 { Text::Joined(vec!["< ".into(), Text::Fixed(0.0001, 4)]) } else { Text::Fixed(p, 4) }
    }

    pub fn is_empty(&self) -> bool {
        matches!(self, Text::Plain(text) if text.is_empty())
    }

    /// The named attribute of this message, with the same arguments, if the catalogue has one.
    pub fn attribute(&self, name: &str) -> Option<Text> {
        let Text::Message(key, args) = self else { return None };
        let key = format!("{key}.{name}");
        has(&key).then(|| Text::Message(key.into(), args.clone()))
    }

    pub fn render(&self, lang: Lang) -> String {
        match self {
            Text::Plain(text) => text.clone(),
            Text::Int(n) => n.to_string(),
            Text::Number(x) => number::short(*x, lang),
            Text::Fixed(x, decimals) => number::fixed(*x, *decimals, lang),
            Text::Message(key, args) => catalogue::format(lang, key, args),
            Text::List(items) => {
                let decimals = items.iter().any(|item| matches!(item, Text::Number(_) | Text::Fixed(..)));
                let parts: Vec<String> = items.iter().map(|item| item.render(lang)).collect();
                parts.join(if decimals { lang.separator() } else { ", " })
            }
            Text::Joined(parts) => parts.iter().map(|part| part.render(lang)).collect(),
        }
    }
}

impl From<&str> for Text {
    fn from(text: &str) -> Text {
        Text::Plain(text.to_owned())
    }
}

impl From<String> for Text {
    fn from(text: String) -> Text {
        Text::Plain(text)
    }
}

impl From<f64> for Text {
    fn from(x: f64) -> Text {
        Text::Number(x)
    }
}

impl From<usize> for Text {
    fn from(n: usize) -> Text {
        Text::Int(i64::try_from(n).unwrap_or(i64::MAX))
    }
}

impl From<i64> for Text {
    fn from(n: i64) -> Text {
        Text::Int(n)
    }
}

impl<T: Clone + Into<Text>> From<&T> for Text {
    fn from(value: &T) -> Text {
        value.clone().into()
    }
}
