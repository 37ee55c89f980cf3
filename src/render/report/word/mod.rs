//! A Word document on A4, in the form that Russian universities ask for.

mod equation;
mod parts;
mod table;

use super::super::chart;
use super::{Caption, Outline, Part, escaped};
use crate::document::{Figure, Tone};
use crate::error::Result;

/// Between the margins, in twentieths of a point.
const TEXT_WIDTH: usize = 9354;
const EMU_PER_TWIP: u64 = 635;
const TALLEST_PICTURE: u64 = 12_000;

fn run(properties: &str, text: &str) -> String {
    let properties =
        if properties.is_empty() { String::new() } else { format!("<w:rPr>{properties}</w:rPr>") };
    format!("<w:r>{properties}<w:t xml:space=\"preserve\">{}</w:t></w:r>", escaped(text))
}

fn paragraph(style: &str, runs: &str) -> String {
    format!("<w:p><w:pPr><w:pStyle w:val=\"{style}\"/></w:pPr>{runs}</w:p>")
}

/// The number is a field, so Word renumbers when a student adds a table of their own.
fn caption(style: &str, caption: &Caption) -> String {
    let number = format!(
        "<w:fldSimple w:instr=\" SEQ {}\\* ARABIC \">{}</w:fldSimple>",
        caption.label,
        run("", &caption.number.to_string())
    );
    paragraph(style, &(run("", &caption.label) + &number + &run("", &caption.rest)))
}

fn picture(caption: &Caption, figure: &Figure) -> String {
    let (width, height, number) = (u64::from(figure.size.0), u64::from(figure.size.1), caption.number);
    let cx = (TEXT_WIDTH as u64).min(width * 15).min(TALLEST_PICTURE * width / height) * EMU_PER_TWIP;
    let (cy, name) = (cx * height / width, escaped(&caption.whole()));
    let drawing = format!(
        "<w:r><w:drawing><wp:inline><wp:extent cx=\"{cx}\" cy=\"{cy}\"/><wp:docPr id=\"{number}\" name=\"Figure {number}\" descr=\"{name}\"/>\
         <a:graphic><a:graphicData uri=\"http://schemas.openxmlformats.org/drawingml/2006/picture\"><pic:pic>\
         <pic:nvPicPr><pic:cNvPr id=\"{number}\" name=\"figure{number}.png\"/><pic:cNvPicPr/></pic:nvPicPr>\
         <pic:blipFill><a:blip r:embed=\"figure{number}\"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>\
         <pic:spPr><a:xfrm><a:off x=\"0\" y=\"0\"/><a:ext cx=\"{cx}\" cy=\"{cy}\"/></a:xfrm><a:prstGeom prst=\"rect\"><a:avLst/></a:prstGeom></pic:spPr>\
         </pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
    );
    paragraph("Figure", &drawing)
}

pub fn package(outline: &Outline) -> Result<Vec<u8>> {
    let (mut body, mut pictures) = (String::new(), Vec::new());
    for part in &outline.parts {
        body += &match part {
            Part::Heading(level, text) => paragraph(&format!("Heading{level}"), &run("", text)),
            Part::Paragraph(tone, text) => {
                paragraph("BodyText", &run(if *tone == Tone::Neutral { "" } else { "<w:b/>" }, text))
            }
            Part::Line(text) => paragraph("Line", &run("", text)),
            Part::Formula(math) => paragraph("Formula", &equation::display(math, outline.lang)),
            Part::Table(own, grid) => table::captioned(own, grid, outline.lang),
            Part::Figure(own, figure) => {
                pictures.push(chart::png(
                    figure,
                    outline.lang,
                    false,
                    if figure.size.0.max(figure.size.1) > 1500 { 1 } else { 2 },
                )?);
                picture(own, figure) + &caption("Caption", own)
            }
            Part::Code(lines) => lines.iter().map(|line| paragraph("Code", &run("", line))).collect(),
        };
    }
    parts::zipped(outline, &body, &pictures)
}
