//! The Fluent catalogues. A run needs a few dozen messages, so each is parsed when first used.

use std::cell::RefCell;
use std::collections::HashMap;
use std::sync::OnceLock;

use fluent_bundle::{FluentArgs, FluentBundle, FluentResource};

use super::{Lang, Text};

macro_rules! sources {
    ($($topic:literal),*) => {
        [
            &[$(include_str!(concat!("../../locales/en/", $topic, ".ftl"))),*],
            &[$(include_str!(concat!("../../locales/ru/", $topic, ".ftl"))),*],
        ]
    };
}

static SOURCES: [&[&str]; 2] = sources!(
    "language",
    "cli",
    "files",
    "help",
    "methods",
    "tests",
    "models",
    "seasons",
    "adaptive",
    "automatic",
    "course"
);

type Index = HashMap<&'static str, &'static str>;

/// Each message's source by its id. An entry runs from an unindented line through the indented ones below.
fn index(lang: Lang) -> &'static Index {
    static INDEXES: [OnceLock<Index>; 2] = [OnceLock::new(), OnceLock::new()];
    INDEXES[lang as usize].get_or_init(|| {
        let mut index = Index::with_capacity(1500);
        for source in SOURCES[lang as usize] {
            let mut start = 0;
            for (at, _) in source.match_indices('\n') {
                if source.as_bytes().get(at + 1) != Some(&b' ') {
                    let entry = &source[start..=at];
                    index.insert(entry.split(' ').next().unwrap_or_default(), entry);
                    start = at + 1;
                }
            }
        }
        index
    })
}

fn split(key: &str) -> (&str, Option<&str>) {
    key.split_once('.').map_or((key, None), |(id, attribute)| (id, Some(attribute)))
}

/// Whether the catalogues hold this key. A test keeps the two languages' keys the same.
pub fn has(key: &str) -> bool {
    let (id, attribute) = split(key);
    index(Lang::En)
        .get(id)
        .is_some_and(|entry| attribute.is_none_or(|name| entry.contains(&format!("\n    .{name} ="))))
}

fn bundle(lang: Lang) -> FluentBundle<FluentResource> {
    let locale: unic_langid::LanguageIdentifier = lang.code().parse().unwrap_or_default();
    let mut bundle = FluentBundle::new(vec![locale]);
    bundle.set_use_isolating(false);
    bundle
}

thread_local! {
    static BUNDLES: RefCell<[FluentBundle<FluentResource>; 2]> = RefCell::new(Lang::ALL.map(bundle));
}

pub fn format(lang: Lang, key: &str, args: &[(&'static str, Text)]) -> String {
    let mut values = FluentArgs::with_capacity(args.len());
    for (name, value) in args {
        match value {
            Text::Int(n) => values.set(*name, *n),
            other => values.set(*name, other.render(lang)),
        }
    }
    let (id, attribute) = split(key);
    let worded = BUNDLES.with_borrow_mut(|bundles| {
        let bundle = &mut bundles[lang as usize];
        if !bundle.has_message(id) {
            let source = index(lang).get(id)?;
            bundle.add_resource_overriding(FluentResource::try_new((*source).to_owned()).ok()?);
        }
        let message = bundle.get_message(id)?;
        let pattern = match attribute {
            Some(name) => message.get_attribute(name)?.value(),
            None => message.value()?,
        };
        let mut errors = Vec::new();
        let worded = bundle.format_pattern(pattern, Some(&values), &mut errors).into_owned();
        debug_assert!(errors.is_empty(), "message {key}: {errors:?}");
        Some(worded)
    });
    debug_assert!(worded.is_some(), "no message {key} in {}", lang.code());
    worded.unwrap_or_else(|| key.to_owned())
}
