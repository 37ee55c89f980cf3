//! Documents and charts in each output format.

pub mod chart;
pub mod diagnostic;
mod grid;
pub mod report;
pub mod terminal;
mod text_math;

pub use text_math::text as formula_text;

/// Makes control characters visible, so that users' text can neither steer a terminal nor break XML.
pub fn printable(text: &str) -> String {
    let shown = |c: char| match c {
        '\t' | '\n' | '\r' => ' ',
        '\0'..='\x1f' => char::from_u32(0x2400 + c as u32).unwrap_or('\u{fffd}'),
        '\x7f'..='\u{9f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}' => {
            '\u{fffd}'
        }
        other => other,
    };
    text.chars().map(shown).collect()
}

/// A text in a language, safe to show.
fn worded(text: &crate::i18n::Text, lang: crate::i18n::Lang) -> String {
    printable(&text.render(lang))
}
