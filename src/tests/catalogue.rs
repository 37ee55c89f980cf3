//! Every message exists in both languages, with the same arguments.

use std::collections::{BTreeMap, BTreeSet};

use fluent_bundle::FluentResource;

use super::{files_under, project};

fn is_key(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '-' || c == '_'
}

/// Each `id` and `id.attribute` with the arguments that it uses.
fn messages(lang: &str) -> BTreeMap<String, BTreeSet<String>> {
    let mut all = BTreeMap::<String, BTreeSet<String>>::new();
    for file in files_under(&project().join("locales").join(lang), ".ftl") {
        let text = std::fs::read_to_string(&file).unwrap();
        FluentResource::try_new(text.clone())
            .unwrap_or_else(|broken| panic!("{}: {:?}", file.display(), broken.1));
        let (mut id, mut key) = (String::new(), String::new());
        for line in text.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
            let head = line.trim_start().split(' ').next().unwrap_or_default();
            if !line.starts_with(' ') || line.starts_with("    .") {
                id = if line.starts_with(' ') { id } else { head.to_owned() };
                key = if line.starts_with(' ') { format!("{id}{head}") } else { id.clone() };
                assert!(
                    all.insert(key.clone(), BTreeSet::new()).is_none(),
                    "{key} is defined twice in {lang}"
                );
            }
            let arguments =
                line.split("{ $").skip(1).map(|rest| rest.chars().take_while(|c| is_key(*c)).collect());
            all.entry(key.clone()).or_default().extend(arguments);
        }
    }
    all
}

#[test]
fn the_languages_have_the_same_messages_and_arguments() {
    let (english, russian) = (messages("en"), messages("ru"));
    let differing: BTreeSet<&String> = english
        .keys()
        .chain(russian.keys())
        .filter(|key| english.get(*key) != russian.get(*key) && *key != "either-language")
        .collect();
    assert!(differing.is_empty(), "{differing:?}");
}

/// The text of a macro's arguments, up to its closing bracket.
fn arguments(rest: &str) -> &str {
    let mut depth = 1;
    let closes = |c: char| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        depth == 0
    };
    &rest[..rest.find(closes).unwrap_or(rest.len())]
}

#[test]
fn every_message_named_in_the_source_exists_and_gets_its_arguments() {
    let (known, mut faults, mut count) = (messages("en"), Vec::new(), 0);
    for file in
        files_under(&project().join("src"), ".rs").into_iter().filter(|file| !file.ends_with("catalogue.rs"))
    {
        let source = std::fs::read_to_string(&file).unwrap();
        let code: String = source.lines().filter(|line| !line.trim_start().starts_with("//")).collect();
        for call in ["msg!(", "error!(", "bail!("]
            .into_iter()
            .flat_map(|name| code.split(name).skip(1))
            .map(arguments)
        {
            let Some((key, rest)) = call.trim_start().strip_prefix('"').and_then(|call| call.split_once('"'))
            else {
                continue;
            };
            let given: BTreeSet<&str> =
                rest.split(|c: char| !c.is_ascii_alphanumeric() && c != '_').collect();
            count += 1;
            // A nested call cuts the outer one short, so only whole calls are checked. `Error::about` adds `what` later.
            let is_whole = code.contains(&format!("{call})"));
            match known.get(key) {
                None => faults.push(format!("{key} is missing")),
                Some(used) => faults.extend(
                    used.iter()
                        .filter(|name| is_whole && *name != "what" && !given.contains(name.as_str()))
                        .map(|name| format!("{key} lacks {name}")),
                ),
            }
        }
    }
    assert!(count > 500 && faults.is_empty(), "{count} calls: {faults:#?}");
}
