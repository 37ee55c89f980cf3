//! Tables fitted to the page: smaller type first, then continued below with the first column repeated.

use super::super::super::grid::Grid;
use super::super::Caption;
use super::{TEXT_WIDTH, caption, paragraph, run};
use crate::i18n::{Lang, msg};

/// In points.
const SIZES: [usize; 4] = [12, 11, 10, 9];
const PADDING: usize = 140;
/// A longer word is left to break.
const LONGEST_WORD: usize = 24;

/// A text's width in twentieths of a point, for each point of Times New Roman.
fn breadth(text: &str) -> usize {
    text.chars()
        .map(|c| {
            if ".,-: ()".contains(c) {
                6
            } else if c.is_uppercase() || "—жшщюмыфmw%…".contains(c) {
                15
            } else {
                10
            }
        })
        .sum()
}

/// The least and the most that a column can use.
fn needs(grid: &Grid, column: usize, size: usize) -> (usize, usize) {
    let longest_word = |text: &str| text.split(' ').map(breadth).max().unwrap_or(0).min(10 * LONGEST_WORD);
    let cells = || grid.rows.iter().chain(&grid.totals).map(|row| row[column].as_str());
    let (header, widest) = (&grid.header[column], cells().map(breadth).max().unwrap_or(0));
    let least = if grid.numeric[column] { widest } else { cells().map(longest_word).max().unwrap_or(0) };
    let twips = |own: usize, header: usize| own.max(header * 11 / 10) * size * 21 / 20 + PADDING;
    (twips(least, longest_word(header)).min(TEXT_WIDTH / 2), twips(widest, breadth(header)).min(TEXT_WIDTH))
}

fn part(grid: &Grid, columns: &[usize], size: usize) -> String {
    let needs: Vec<(usize, usize)> = columns.iter().map(|&column| needs(grid, column, size)).collect();
    let (least, most) = needs.iter().fold((0, 0), |sum, own| (sum.0 + own.0, sum.1 + own.1));
    let width = |own: &(usize, usize)| match TEXT_WIDTH.checked_sub(most) {
        Some(spare) => own.1 + spare / columns.len(),
        None => own.0 + TEXT_WIDTH.saturating_sub(least) * (own.1 - own.0) / (most - least).max(1),
    };
    let widths: Vec<usize> = needs.iter().map(width).collect();
    let count = 1 + grid.rows.len() + grid.totals.iter().count();
    let row = |(at, cells): (usize, &Vec<String>)| {
        let bold = if at == 0 || at > grid.rows.len() { "<w:b/>" } else { "" };
        // A short table stays on one page, and a long one leaves no lone row behind.
        let keep =
            if at + 1 < count && (count <= 16 || at < 2 || at + 2 == count) { "<w:keepNext/>" } else { "" };
        let cell = |((&column, width), need): ((&usize, &usize), &(usize, usize))| {
            // In a roomy column the cells line up with each other, and together stand under their header.
            let edge = if grid.numeric[column] { "right" } else { "left" };
            let inset = if at == 0 || need.1 > TEXT_WIDTH / 4 { 0 } else { width.saturating_sub(need.1) / 2 };
            let side = if at == 0 { "center" } else { edge };
            format!(
                "<w:tc><w:tcPr><w:tcW w:w=\"{width}\" w:type=\"dxa\"/><w:vAlign w:val=\"center\"/></w:tcPr>\
                 <w:p><w:pPr><w:pStyle w:val=\"TableText{size}\"/>{keep}<w:ind w:{edge}=\"{inset}\"/><w:jc w:val=\"{side}\"/></w:pPr>{}</w:p></w:tc>",
                run(bold, &cells[column]),
            )
        };
        format!(
            "<w:tr><w:trPr><w:cantSplit/>{}</w:trPr>{}</w:tr>",
            if at == 0 { "<w:tblHeader/>" } else { "" },
            columns.iter().zip(&widths).zip(&needs).map(cell).collect::<String>()
        )
    };
    format!(
        "<w:tbl><w:tblPr><w:tblStyle w:val=\"TableGrid\"/><w:tblW w:w=\"{}\" w:type=\"dxa\"/><w:tblLayout w:type=\"fixed\"/></w:tblPr><w:tblGrid>{}</w:tblGrid>{}</w:tbl>",
        widths.iter().sum::<usize>(),
        widths.iter().map(|width| format!("<w:gridCol w:w=\"{width}\"/>")).collect::<String>(),
        std::iter::once(&grid.header)
            .chain(&grid.rows)
            .chain(&grid.totals)
            .enumerate()
            .map(row)
            .collect::<String>(),
    )
}

/// The paragraph styles of cells, one for each size.
pub fn styles() -> String {
    let style = |size: usize| {
        format!(
            "<w:style w:type=\"paragraph\" w:customStyle=\"1\" w:styleId=\"TableText{size}\"><w:name w:val=\"Table Text {size}\"/><w:basedOn w:val=\"Normal\"/><w:pPr><w:spacing w:before=\"20\" w:after=\"20\"/></w:pPr><w:rPr><w:sz w:val=\"{}\"/></w:rPr></w:style>",
            2 * size
        )
    };
    SIZES.map(style).concat()
}

pub fn captioned(own: &Caption, grid: &Grid, lang: Lang) -> String {
    let all = 0..grid.header.len();
    let fits =
        |size: &usize| all.clone().map(|column| needs(grid, column, *size).0).sum::<usize>() <= TEXT_WIDTH;
    let size = SIZES.into_iter().find(fits).unwrap_or(10);
    let first = needs(grid, 0, size).0;
    let (mut groups, mut used) = (vec![vec![0]], first);
    for column in all.skip(1) {
        let least = needs(grid, column, size).0;
        if used + least > TEXT_WIDTH {
            groups.push(vec![0]);
            used = first;
        }
        groups.last_mut().into_iter().for_each(|group| group.push(column));
        used += least;
    }
    let continued = paragraph(
        "TableCaption",
        &run("", &msg!("report-continued", number = own.number.to_string()).render(lang)),
    );
    let tables = groups.iter().map(|columns| part(grid, columns, size)).collect::<Vec<_>>().join(&continued);
    let after = grid
        .note
        .as_ref()
        .map_or_else(|| paragraph("AfterTable", ""), |note| paragraph("Line", &run("", note)));
    caption("TableCaption", own) + &tables + &after
}
