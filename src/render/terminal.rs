//! Documents as text for a terminal or a pipe.

use unicode_width::UnicodeWidthStr;

use super::grid::Grid;
use super::{chart, printable, text_math, worded};
use crate::document::{Block, Document, Tone};
use crate::i18n::{Lang, msg};

/// The rows of a result's table that are shown before it is shortened, and of a working's.
pub const SHORT_ROWS: usize = 48;
pub const WORKING_ROWS: usize = 200;

#[derive(Clone, Copy, Debug)]
pub struct Style {
    pub lang: Lang,
    pub colour: bool,
    pub width: usize,
}

impl Style {
    pub fn plain(lang: Lang) -> Style {
        Style { lang, colour: false, width: 100 }
    }

    /// Text in an ANSI style such as `1` (bold) or `32` (green).
    pub fn paint(&self, code: &str, text: &str) -> String {
        if self.colour { format!("\x1b[{code}m{text}\x1b[0m") } else { text.to_owned() }
    }
}

pub fn wrap(text: &str, width: usize) -> Vec<String> {
    let (mut lines, mut used) = (vec![String::new()], 0);
    for word in text.split(' ') {
        if used > 0 && used + 1 + word.width() > width {
            lines.push(String::new());
            used = 0;
        }
        if let Some(line) = lines.last_mut() {
            let gap = if line.is_empty() { "" } else { " " };
            *line += gap;
            *line += word;
            used += gap.len() + word.width();
        }
    }
    lines
}

/// Pads numbers on the right so that their decimal signs stand in one line.
fn align_decimals(grid: &mut Grid, column: usize) {
    let tail = |cell: &str| cell.find(['.', ',', 'e']).map_or(0, |at| cell[at..].width());
    let longest = grid.rows.iter().map(|row| tail(&row[column])).max().unwrap_or(0);
    for cell in grid
        .rows
        .iter_mut()
        .map(|row| &mut row[column])
        .filter(|cell| cell.ends_with(|c: char| c.is_ascii_digit()))
    {
        *cell += &" ".repeat(longest - tail(cell));
    }
}

fn table(mut grid: Grid, style: &Style, out: &mut Vec<String>) {
    let columns = grid.header.len();
    (0..columns)
        .filter(|&column| grid.numeric[column])
        .collect::<Vec<_>>()
        .into_iter()
        .for_each(|column| align_decimals(&mut grid, column));
    let all = || std::iter::once(&grid.header).chain(&grid.rows).chain(&grid.totals);
    let mut widths: Vec<usize> =
        (0..columns).map(|column| all().map(|row| row[column].width()).max().unwrap_or(0)).collect();

    // Too wide a table first wraps its text, then continues below with its first column repeated.
    let unbreakable = |column: usize| {
        let cells = all().enumerate().map(|(at, row)| match grid.numeric[column] && at > 0 {
            true => row[column].width(),
            false => row[column].split(' ').map(UnicodeWidthStr::width).max().unwrap_or(0),
        });
        cells.max().unwrap_or(0).max(if grid.numeric[column] { 0 } else { 16 })
    };
    let excess = |widths: &[usize]| (widths.iter().sum::<usize>() + 2 * columns).saturating_sub(style.width);
    let least: Vec<usize> =
        (0..columns).map(|column| if excess(&widths) > 0 { unbreakable(column) } else { 0 }).collect();
    while excess(&widths) > 0
        && let Some(widest) = (0..columns)
            .filter(|&column| widths[column] > least[column])
            .max_by_key(|&column| widths[column] - least[column])
    {
        widths[widest] -= excess(&widths).div_ceil(4).min(widths[widest] - least[widest]);
    }
    let mut next = 1;
    loop {
        let mut part = vec![0];
        let span = |part: &[usize]| part.iter().map(|&column| widths[column] + 2).sum::<usize>();
        while next < columns && (part.len() == 1 || span(&part) + widths[next] + 2 <= style.width) {
            part.push(next);
            next += 1;
        }
        let lines = |row: &[String]| -> Vec<String> {
            let pieces = |column: usize| {
                if row[column].width() > widths[column] {
                    wrap(&row[column], widths[column])
                } else {
                    vec![row[column].clone()]
                }
            };
            let cells: Vec<Vec<String>> = part.iter().map(|&column| pieces(column)).collect();
            let line = |at: usize| {
                let padded = part.iter().zip(&cells).map(|(&column, cell)| {
                    let text = cell.get(at).map_or("", String::as_str);
                    let gap = " ".repeat(widths[column].saturating_sub(text.width()));
                    if grid.numeric[column] { format!("  {gap}{text}") } else { format!("  {text}{gap}") }
                });
                padded.collect::<String>().trim_end().to_owned()
            };
            (0..cells.iter().map(Vec::len).max().unwrap_or(0)).map(line).collect()
        };
        let rule = style.paint("2", &format!("  {}", "─".repeat(span(&part) - 2)));
        out.extend(lines(&grid.header).iter().map(|line| style.paint("1", line)));
        out.push(rule.clone());
        out.extend(grid.rows.iter().flat_map(|row| lines(row)));
        if let Some(totals) = &grid.totals {
            out.push(rule);
            out.extend(lines(totals));
        }
        if next >= columns {
            break;
        }
        out.push(String::new());
    }
    out.extend(
        grid.note.map(|note| {
            style.paint("2", &format!("  {note} {}", msg!("print-shows-all").render(style.lang)))
        }),
    );
}

/// A long formula breaks before a sign.
fn formula(text: &str, width: usize) -> Vec<String> {
    let glued = text
        .replace(' ', "\0")
        .replace("\0+\0", " +\0")
        .replace("\0−\0", " −\0")
        .replace("\0=\0", " =\0")
        .replace(";\0\0\0", ";\0\0 ");
    let lines = wrap(&glued, width.saturating_sub(6)).into_iter().enumerate();
    lines
        .map(|(at, line)| {
            format!("{}{}", if at == 0 { "  " } else { "      " }, line.replace('\0', " ").trim_end())
        })
        .collect()
}

/// Each line ends in a newline.
pub fn render(doc: &Document, style: &Style, most_rows: usize) -> String {
    let mut out: Vec<String> = Vec::new();
    let mut previous: Option<&Block> = None;
    for block in &doc.blocks {
        let roomy = |block: &Block| matches!(block, Block::Table(_) | Block::Figure(_));
        let opens = matches!(block, Block::Heading(_) | Block::Title(_) | Block::Step(_));
        if previous.is_some_and(|previous| {
            opens
                || roomy(previous)
                || (roomy(block) && !matches!(previous, Block::Title(_) | Block::Step(_)))
        }) {
            out.push(String::new());
        }
        let styled = |code: &'static str, text| {
            wrap(&worded(text, style.lang), style.width).into_iter().map(move |line| style.paint(code, &line))
        };
        match block {
            Block::Heading(text) => {
                out.extend(styled("1", text));
                out.push("═".repeat(worded(text, style.lang).width().min(style.width)));
            }
            Block::Title(text) => out.extend(styled("1;36", text)),
            Block::Step(text) => out.extend(styled("1", text)),
            Block::Paragraph(text) | Block::Verdict(Tone::Neutral, text) => {
                out.extend(wrap(&worded(text, style.lang), style.width))
            }
            Block::Verdict(tone, text) => out.extend(styled(["32", "33", "31"][*tone as usize], text)),
            Block::Line(text) => out.extend(text.render(style.lang).split('\n').map(printable)),
            Block::Formula(math) => out.extend(formula(&text_math::text(math, style.lang), style.width)),
            Block::Code(code) => {
                out.extend(code.lines().map(|line| style.paint("36", &format!("  {}", printable(line)))))
            }
            Block::Figure(figure) => out.extend(chart::braille::draw(figure, style)),
            Block::Table(own) if own.columns.is_empty() => {}
            Block::Table(own) => {
                // A report always captions a table; here a caption is needed only to tell tables apart.
                if previous.is_some_and(roomy) && !own.caption.is_empty() {
                    out.push(worded(&own.caption, style.lang));
                }
                table(Grid::new(own, style.lang, most_rows), style, &mut out);
            }
        }
        previous = Some(block);
    }
    out.iter().flat_map(|line| [line.as_str(), "\n"]).collect()
}
