//! Markdown with pipe tables and TeX formulas, and its images in a folder beside it.

use std::path::{Path, PathBuf};

use super::super::grid::Grid;
use super::super::{chart, worded};
use super::formula::{digits, sign};
use super::{Outline, Part};
use crate::document::{Math, Tone};
use crate::error::Result;
use crate::i18n::Lang;

/// Text within a line.
fn plain(text: &str) -> String {
    let safe = |c: char| match c {
        '<' => "&lt;".to_owned(),
        '>' => "&gt;".to_owned(),
        '&' => "&amp;".to_owned(),
        '\\' | '`' | '*' | '_' | '[' | ']' | '|' | '#' | '$' | '~' | '^' => format!("\\{c}"),
        _ => c.to_string(),
    };
    text.trim().chars().map(safe).collect()
}

/// A paragraph, which must not start like a list or a rule.
fn paragraph(text: &str) -> String {
    let mut text = plain(text);
    let digits = text.bytes().take_while(u8::is_ascii_digit).count();
    if text.starts_with(['-', '+', '=']) {
        text.insert(0, '\\');
    } else if digits > 0 && matches!(text[digits..].split(' ').next(), Some("." | ")")) {
        text.insert(digits, '\\');
    }
    text
}

/// A character that TeX or Markdown would act on, as a command.
fn command(c: char) -> Option<&'static str> {
    let names = [
        "\\backslash ",
        "\\lbrace ",
        "\\rbrace ",
        "\\lbrack ",
        "\\rbrack ",
        "\\lt ",
        "\\gt ",
        "\\vert ",
        "\\ast ",
        "\\sim ",
        "\\wedge ",
        "\\grave{}",
        "\\_",
        "\\%",
        "\\#",
        "\\$",
        "\\&",
    ];
    "\\{}[]<>|*~^`_%#$&".find(c).map(|at| names[at])
}

fn tex(math: &Math, lang: Lang) -> String {
    let of = |inner: &Math| tex(inner, lang);
    match math {
        Math::Row(items) => items.iter().map(of).collect(),
        Math::Letter('ŷ') => "\\hat{y}".to_owned(),
        Math::Letter(letter) => letter.to_string(),
        Math::Word(word) => {
            let text: String = worded(word, lang)
                .chars()
                .map(|c| command(c).map_or(c.to_string(), |command| format!("}}{command}\\text{{")))
                .collect();
            format!("{{\\thinspace\\text{{{text}}}\\thinspace}}")
        }
        Math::Number(x) => {
            let (digits, power) = digits(*x, lang);
            (digits.replace(',', "{,}")
                + &power.map_or(String::new(), |power| format!("\\cdot 10^{{{power}}}")))
                .replace('−', "-")
        }
        Math::Operator('−') => "-".to_owned(),
        Math::Operator('·') => "\\cdot ".to_owned(),
        Math::Operator('Σ') => "\\Sigma ".to_owned(),
        Math::Operator(operator) => {
            command(*operator).map_or(sign(*operator, lang).to_string(), str::to_owned)
        }
        Math::Gap => ";\\quad ".to_owned(),
        Math::Fraction(above, below) => format!("\\frac{{{}}}{{{}}}", of(above), of(below)),
        Math::Root(inner) => format!("\\sqrt{{{}}}", of(inner)),
        Math::Bar(inner) => format!("\\overline{{{}}}", of(inner)),
        Math::Fenced(open, inner, close) => format!("\\left{open}{}\\right{close}", of(inner)),
        Math::Script { base, sub, sup } => {
            let script = |mark: char, script: &Option<Box<Math>>| {
                script.as_ref().map_or(String::new(), |script| format!("{mark}{{{}}}", of(script)))
            };
            format!("{{{}}}{}{}", of(base), script('_', sub), script('^', sup))
        }
    }
}

fn table(grid: &Grid) -> String {
    let row = |cells: &Vec<String>| {
        format!("| {} |", cells.iter().map(|cell| plain(cell)).collect::<Vec<_>>().join(" | "))
    };
    let rule = format!(
        "|{}",
        grid.numeric.iter().map(|numeric| if *numeric { " ---: |" } else { " --- |" }).collect::<String>()
    );
    let lines = [row(&grid.header), rule].into_iter().chain(grid.rows.iter().chain(&grid.totals).map(row));
    lines.chain(grid.note.iter().map(|note| format!("\n{}", paragraph(note)))).collect::<Vec<_>>().join("\n")
}

fn link(name: &str) -> String {
    let safe = |c: char| {
        if c.is_ascii() && !c.is_ascii_alphanumeric() && !"-_.".contains(c) {
            format!("%{:02X}", c as u8)
        } else {
            c.to_string()
        }
    };
    name.chars().map(safe).collect()
}

pub fn files(outline: &Outline, path: &Path) -> Result<Vec<(PathBuf, Vec<u8>)>> {
    let folder = format!("{}_files", path.file_stem().unwrap_or_default().to_string_lossy());
    let (mut files, mut pieces) = (Vec::new(), Vec::new());
    for part in &outline.parts {
        pieces.push(match part {
            Part::Heading(level, text) => format!("{} {}", "#".repeat(*level), plain(text)),
            Part::Paragraph(Tone::Neutral, text) | Part::Line(text) => paragraph(text),
            Part::Paragraph(_, text) => format!("**{}**", plain(text)),
            Part::Formula(math) => format!("$$\n{{}}{}\n$$", tex(math, outline.lang)),
            Part::Table(caption, grid) => format!("{}\n\n{}", plain(&caption.whole()), table(grid)),
            Part::Figure(caption, figure) => {
                let name = format!("figure-{}.png", caption.number);
                files.push((
                    path.with_file_name(&folder).join(&name),
                    chart::png(figure, outline.lang, false, 1)?,
                ));
                format!(
                    "![{}{}]({}/{name})\n\n{}",
                    caption.label,
                    caption.number,
                    link(&folder),
                    plain(&caption.whole())
                )
            }
            Part::Code(lines) => {
                let longest =
                    lines.iter().flat_map(|line| line.split(|c| c != '`')).map(str::len).max().unwrap_or(0);
                format!("{fence}\n{}\n{fence}", lines.join("\n"), fence = "`".repeat(longest.max(2) + 1))
            }
        });
    }
    files.push((path.to_owned(), (pieces.join("\n\n") + "\n").into_bytes()));
    Ok(files)
}
