//! One self-contained page: SVG charts, MathML, no scripts and no links out.

use super::super::grid::Grid;
use super::super::{chart, worded};
use super::formula::{digits, sign};
use super::{Caption, Outline, Part, escaped};
use crate::document::Math;
use crate::error::Result;
use crate::i18n::Lang;

fn mathml(math: &Math, lang: Lang) -> String {
    let of = |inner: &Math| mathml(inner, lang);
    match math {
        Math::Row(items) => format!("<mrow>{}</mrow>", items.iter().map(of).collect::<String>()),
        Math::Letter(letter) => format!("<mi>{letter}</mi>"),
        Math::Word(word) => format!("<mtext>&#8202;{}&#8202;</mtext>", escaped(&worded(word, lang))),
        Math::Number(x) => match digits(*x, lang) {
            (digits, None) => format!("<mn>{digits}</mn>"),
            (digits, Some(power)) => {
                format!("<mrow><mn>{digits}</mn><mo>·</mo><msup><mn>10</mn><mn>{power}</mn></msup></mrow>")
            }
        },
        Math::Operator('Σ') => "<mi mathvariant=\"normal\">Σ</mi>".to_owned(),
        Math::Operator(operator) => {
            format!("<mo stretchy=\"false\">{}</mo>", escaped(&sign(*operator, lang).to_string()))
        }
        Math::Gap => "<mrow><mo>;</mo><mspace width=\"1em\"/></mrow>".to_owned(),
        Math::Fraction(above, below) => format!("<mfrac>{}{}</mfrac>", of(above), of(below)),
        Math::Root(inner) => format!("<msqrt>{}</msqrt>", of(inner)),
        Math::Bar(inner) => format!("<mover accent=\"true\">{}<mo>¯</mo></mover>", of(inner)),
        Math::Fenced(open, inner, close) => {
            format!("<mrow><mo>{open}</mo>{}<mo>{close}</mo></mrow>", of(inner))
        }
        Math::Script { base, sub, sup } => {
            let tag = if sub.is_none() {
                "msup"
            } else if sup.is_none() {
                "msub"
            } else {
                "msubsup"
            };
            format!(
                "<{tag}>{}{}</{tag}>",
                of(base),
                sub.iter().chain(sup).map(|script| of(script)).collect::<String>()
            )
        }
    }
}

fn table(caption: &Caption, grid: &Grid) -> String {
    let row = |cells: &Vec<String>, class: &str| {
        let cell = |(text, numeric): (&String, &bool)| {
            format!("<td{}>{}</td>", if *numeric { " class=\"number\"" } else { "" }, escaped(text))
        };
        format!("<tr{class}>{}</tr>\n", cells.iter().zip(&grid.numeric).map(cell).collect::<String>())
    };
    let header: String =
        grid.header.iter().map(|name| format!("<th scope=\"col\">{}</th>", escaped(name))).collect();
    let rows: String = grid
        .rows
        .iter()
        .map(|cells| row(cells, ""))
        .chain(grid.totals.iter().map(|cells| row(cells, " class=\"totals\"")))
        .collect();
    format!(
        "<div class=\"wide\"><table{}>\n<caption>{}</caption>\n<thead><tr>{header}</tr></thead>\n<tbody>\n{rows}</tbody></table></div>{}",
        if grid.header.len() > 8 { " class=\"many\"" } else { "" },
        escaped(&caption.whole()),
        grid.note.as_ref().map_or(String::new(), |note| format!("<p>{}</p>", escaped(note))),
    )
}

/// The page is also well-formed XML.
pub fn page(outline: &Outline) -> Result<String> {
    let lang = outline.lang;
    let mut page = format!(
        "<!DOCTYPE html>\n<html lang=\"{}\">\n<head>\n<meta charset=\"utf-8\"/>\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n\
         <title>{}</title>\n<style>\n{}</style>\n</head>\n<body>\n",
        lang.code(),
        escaped(&outline.title),
        include_str!("page.css"),
    );
    for part in &outline.parts {
        page += &match part {
            Part::Heading(level, text) => format!("<h{level}>{}</h{level}>", escaped(text)),
            Part::Paragraph(tone, text) => format!(
                "<p{}>{}</p>",
                [" class=\"good\"", " class=\"doubtful\"", " class=\"bad\"", ""][*tone as usize],
                escaped(text)
            ),
            Part::Line(text) => format!("<p class=\"line\">{}</p>", escaped(text)),
            Part::Formula(math) => format!("<math display=\"block\">{}</math>", mathml(math, lang)),
            Part::Table(caption, grid) => table(caption, grid),
            Part::Figure(caption, figure) => format!(
                "<figure>{}<figcaption>{}</figcaption></figure>",
                chart::svg(figure, lang, false)?,
                escaped(&caption.whole())
            ),
            Part::Code(lines) => format!("<pre><code>{}</code></pre>", escaped(&lines.join("\n"))),
        };
        page.push('\n');
    }
    Ok(page + "</body>\n</html>\n")
}
