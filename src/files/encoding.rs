//! Bytes to text.

use std::borrow::Cow;

use encoding_rs::{Encoding, IBM866, KOI8_R, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1251, WINDOWS_1252};

use super::Notes;
use crate::error::{Result, bail, error};
use crate::i18n::msg;

/// Russian letters, commonest first.
const BY_FREQUENCY: &str = "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё";
const SAMPLE: usize = 1 << 16;

/// How much the non-ASCII characters look like Russian, or like accents in a Latin text.
fn plausibility(text: &str) -> i64 {
    let chars: Vec<char> = std::iter::once(' ').chain(text.chars()).chain([' ']).collect();
    let score = |three: &[char]| {
        let (before, c, after) = (three[0], three[1], three[2]);
        let among_latin = before.is_ascii_alphabetic() || after.is_ascii_alphabetic();
        let among_digits = before.is_ascii_digit() && after.is_ascii_digit();
        match BY_FREQUENCY.chars().position(|letter| c.to_lowercase().eq([letter])) {
            _ if c.is_ascii() => 0,
            Some(_) if among_latin || among_digits => -20,
            Some(_) if c.is_uppercase() && before.is_lowercase() => -30,
            Some(_) if !before.is_alphabetic() && !after.is_alphabetic() => 6,
            Some(rank) => {
                30 - rank as i64 * 2 / 3 - if c.is_uppercase() && before.is_uppercase() { 8 } else { 0 }
            }
            None if "\u{a0}№«»–—…€£°“”’§".contains(c) => 12,
            None if ('À'..='ÿ').contains(&c) && among_latin => 15,
            None => -15,
        }
    };
    chars.windows(3).map(score).sum()
}

/// UTF-16 without a mark: digits and signs leave every other byte zero.
fn wide(sample: &[u8]) -> Option<&'static Encoding> {
    let zeros = |from: usize| sample.iter().skip(from).step_by(2).filter(|byte| **byte == 0).count();
    let (even, odd) = (zeros(0), zeros(1));
    (even.max(odd) > 8 * even.min(odd) && even.max(odd) * 16 > sample.len()).then_some(if odd > even {
        UTF_16LE
    } else {
        UTF_16BE
    })
}

fn guess(bytes: &[u8]) -> &'static Encoding {
    if let Some(encoding) =
        Encoding::for_bom(bytes).map(|found| found.0).or_else(|| wide(&bytes[..bytes.len().min(SAMPLE)]))
    {
        return encoding;
    }
    if std::str::from_utf8(bytes).is_ok() {
        return UTF_8;
    }
    let from = Encoding::ascii_valid_up_to(bytes).saturating_sub(1);
    let sample = &bytes[from..bytes.len().min(from + SAMPLE)];
    // The last of equals wins, so the commonest code page stands last.
    let pages = [WINDOWS_1252, IBM866, KOI8_R, WINDOWS_1251].into_iter();
    pages.max_by_key(|page| plausibility(&page.decode_without_bom_handling(sample).0)).unwrap_or(WINDOWS_1251)
}

/// The text, with every line ending in `\n`.
pub(super) fn decode<'a>(
    bytes: &'a [u8],
    label: Option<&str>,
    name: &str,
    notes: &mut Notes,
) -> Result<Cow<'a, str>> {
    let encoding = match label {
        Some(label) => {
            let spelt = label
                .to_lowercase()
                .replace("utf16", "utf-16")
                .replace("koi8r", "koi8-r")
                .replace("-sig", "");
            Encoding::for_label(spelt.as_bytes()).ok_or_else(|| error!("unknown-encoding", label))?
        }
        None => guess(bytes),
    };
    let (text, used, damaged) = encoding.decode(bytes);
    if damaged {
        bail!("wrong-encoding", name, encoding = used.name());
    }
    // DOS ends a file with Ctrl-Z, and a failed download with zeros.
    let length = text.trim_end_matches(['\0', '\x1a']).len();
    if text[..length].contains('\0') || text.starts_with("%PDF") || text.starts_with("{\\rtf") {
        bail!("not-a-table", name);
    }
    notes.add(msg!("note-encoding", encoding = used.name()), used != UTF_8 && label.is_none());
    Ok(match text {
        Cow::Borrowed(text) if !text.contains('\r') => Cow::Borrowed(&text[..length]),
        _ => Cow::Owned(text[..length].replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n")),
    })
}

/// A script, however Notepad saved it.
pub fn decode_script(bytes: &[u8], name: &str) -> Result<String> {
    let text = decode(bytes, None, name, &mut Notes::default());
    text.map(Cow::into_owned).map_err(|_| error!("not-a-script", name))
}
