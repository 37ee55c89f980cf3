//! A chart in the terminal: lines of Braille dots, with a letter-like marker for each layer.

use unicode_width::UnicodeWidthStr;

use super::layers::Look;
use super::scale::{self, Range};
use crate::document::{Figure, Layer, Mark, Panel};
use crate::render::terminal::Style;
use crate::render::worded;

const COLOURS: [&str; 6] = ["39", "34", "31", "32", "35", "33"];
const MARKERS: [char; 6] = ['●', '+', '×', '○', '*', '#'];
/// The bit of each dot of a cell, by row and then column.
const DOTS: [[u8; 2]; 4] = [[0x01, 0x08], [0x02, 0x10], [0x04, 0x20], [0x40, 0x80]];

#[derive(Clone, Copy, Default)]
struct Cell {
    dots: u8,
    symbol: Option<char>,
    look: usize,
}

struct Canvas {
    cells: Vec<Vec<Cell>>,
    ranges: (Range, Range),
    /// In dots: two across and four down for each cell.
    size: (usize, usize),
}

impl Canvas {
    fn place(&self, (x, y): (f64, f64)) -> (f64, f64) {
        (
            self.ranges.0.share(x) * (self.size.0 - 1) as f64,
            (1.0 - self.ranges.1.share(y)) * (self.size.1 - 1) as f64,
        )
    }

    fn symbol(&mut self, point: (f64, f64), symbol: char, look: usize) {
        let (x, y) = self.place(point);
        self.cells[y.round() as usize / 4][x.round() as usize / 2] =
            Cell { dots: 0, symbol: Some(symbol), look };
    }

    /// A segment with every `sparse`th dot drawn.
    fn segment(&mut self, from: (f64, f64), to: (f64, f64), sparse: usize, look: usize) {
        let (from, to) = (self.place(from), self.place(to));
        let steps = (to.0 - from.0).abs().max((to.1 - from.1).abs()).ceil().max(1.0);
        for step in (0..=steps as usize).step_by(sparse) {
            let along = |a: f64, b: f64| (a + (b - a) * step as f64 / steps).round() as usize;
            let (x, y) = (along(from.0, to.0), along(from.1, to.1));
            let cell = &mut self.cells[y / 4][x / 2];
            cell.dots |= DOTS[y % 4][x % 2];
            cell.look = if cell.symbol.is_some() { cell.look } else { look };
        }
    }

    fn line(&mut self, x: &[f64], y: &[f64], sparse: usize, look: usize) {
        for line in scale::stretches(x, y, self.ranges.0, self.size.0) {
            (0..line.len()).for_each(|at| self.segment(line[at.saturating_sub(1)], line[at], sparse, look));
        }
    }

    /// Draws a layer, and gives its sample for the legend.
    fn layer(&mut self, layer: &Layer, look: usize) -> String {
        let points = scale::distinct(&layer.x, &layer.y, self.ranges, self.size);
        let marker = MARKERS[look % MARKERS.len()];
        let few = 4 * layer.x.len() <= self.size.0;
        match &layer.mark {
            Mark::Points | Mark::Rings => {
                let marker = if layer.mark == Mark::Rings { '◎' } else { marker };
                points.into_iter().for_each(|point| self.symbol(point, marker, look));
                marker.to_string()
            }
            Mark::Data | Mark::Line => {
                self.line(&layer.x, &layer.y, 1, look);
                // Without colour, a few markers along a line tell it from the others.
                let every = if layer.mark == Mark::Data && few {
                    1
                } else if look > 0 {
                    points.len().div_ceil(5).max(1)
                } else {
                    return "⠒⠒⠒".to_owned();
                };
                points
                    .into_iter()
                    .skip(look % every)
                    .step_by(every)
                    .for_each(|point| self.symbol(point, marker, look));
                format!("⠒{marker}⠒")
            }
            Mark::Bars(width) => {
                for (x, y) in scale::stretches(&layer.x, &layer.y, self.ranges.0, self.size.0).concat() {
                    let dots = (0.7 * width / (self.ranges.0.to - self.ranges.0.from) * self.size.0 as f64)
                        .max(1.0) as usize;
                    for dot in 0..dots {
                        let x = x + 0.7 * width * ((dot as f64 + 0.5) / dots as f64 - 0.5);
                        self.segment((x, 0.0), (x, y), 1, look);
                    }
                }
                "⣿⣿".to_owned()
            }
            Mark::Band(upper) => {
                [&layer.y, upper].into_iter().for_each(|edge| self.line(&layer.x, edge, 3, look));
                "⠡⠡⠡".to_owned()
            }
            Mark::Guide => {
                self.line(&layer.x, &layer.y, 4, 0);
                "⠂ ⠂".to_owned()
            }
        }
    }
}

fn draw_panel(panel: &Panel, rows: usize, style: &Style, out: &mut Vec<String>) {
    let ranges = scale::ranges(panel);
    let y_ticks = ranges.1.ticks(rows / 2, 0.0, style.lang);
    let margin = y_ticks.iter().map(|tick| tick.1.width()).max().unwrap_or(0) + 1;
    let columns = style.width.saturating_sub(margin + 3).clamp(10, 90);
    let mut canvas =
        Canvas { cells: vec![vec![Cell::default(); columns]; rows], ranges, size: (2 * columns, 4 * rows) };
    let paint = |look: usize, text: &str| {
        if look == 0 { text.to_owned() } else { style.paint(COLOURS[look % COLOURS.len()], text) }
    };

    let mut legend: Vec<String> = Vec::new();
    // Drawn last to first, so that the data stay on top; rings go over them.
    let mut layers: Vec<(usize, (&Layer, Look))> =
        panel.layers.iter().zip(Look::deal(&panel.layers)).enumerate().rev().collect();
    layers.sort_by_key(|layer| layer.1.0.mark == Mark::Rings);
    let mut samples: Vec<_> = layers
        .into_iter()
        .map(|(at, (layer, look))| (at, paint(look.number, &canvas.layer(layer, look.number))))
        .collect();
    samples.sort();
    for (at, sample) in samples.into_iter().filter(|sample| !panel.layers[sample.0].name.is_empty()) {
        let entry = format!("  {sample} {}", worded(&panel.layers[at].name, style.lang));
        match legend.last_mut() {
            Some(line) if line.width() + entry.width() < style.width => *line += &entry,
            _ => legend.push(entry),
        }
    }

    out.extend(
        [&panel.title, &panel.y_name]
            .into_iter()
            .filter(|text| !text.is_empty())
            .map(|text| worded(text, style.lang)),
    );
    for (row, cells) in canvas.cells.iter().enumerate() {
        let tick = y_ticks.iter().find(|tick| canvas.place((0.0, tick.0)).1.round() as usize / 4 == row);
        let glyph = |cell: &Cell| {
            cell.symbol
                .or(char::from_u32(0x2800 + u32::from(cell.dots)).filter(|_| cell.dots > 0))
                .unwrap_or(' ')
        };
        let line: String = cells
            .chunk_by(|a, b| a.look == b.look)
            .map(|run| paint(run[0].look, &run.iter().map(glyph).collect::<String>()))
            .collect();
        out.push(format!(
            "{:>margin$} {}{}",
            tick.map_or("", |tick| &tick.1),
            if tick.is_some() { '┤' } else { '│' },
            line.trim_end()
        ));
    }
    let (mut rule, mut labels) = (vec!['─'; columns], String::new());
    for (x, label) in
        scale::x_ticks(&panel.axis, ranges.0, columns as f64, &|label| label.width() as f64 + 3.0, style.lang)
    {
        let column = canvas.place((x, 0.0)).0.round() as usize / 2;
        rule[column] = '┬';
        labels +=
            &" ".repeat((margin + 2 + column).saturating_sub(label.width() / 2 + labels.width()).max(1));
        labels += &label;
    }
    out.push(format!("{:>margin$} └{}", "", rule.into_iter().collect::<String>()));
    out.push(format!("{labels}  {}", worded(&panel.x_name, style.lang)).trim_end().to_owned());
    out.extend(legend);
}

pub fn draw(figure: &Figure, style: &Style) -> Vec<String> {
    let mut out: Vec<String> = (!figure.title.is_empty())
        .then(|| style.paint("1", &worded(&figure.title, style.lang)))
        .into_iter()
        .collect();
    for (at, panel) in figure.panels.iter().enumerate() {
        out.extend((at > 0).then(String::new));
        draw_panel(panel, if figure.panels.len() == 1 { 16 } else { 8 }, style, &mut out);
    }
    out
}
