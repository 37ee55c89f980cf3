//! Lays out a figure on a plotters area: titles, axes and the legend, which sits below the data.

use std::sync::Once;

use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use super::layers::{Look, Plot};
use super::scale;
use crate::document::{Figure, Panel};
use crate::i18n::Lang;
use crate::render::worded;

pub type Area<B> = DrawingArea<B, Shift>;
pub type Drawn<B> = Result<(), DrawingAreaErrorKind<<B as DrawingBackend>::ErrorType>>;

const INK: RGBColor = RGBColor(34, 34, 34);
const GRID: RGBColor = RGBColor(226, 226, 226);
const TEXT: f64 = 17.0;
const LEGEND_ROW: f64 = 23.0;
const SAMPLE: f64 = 38.0;

/// Draws in the figure's own pixels, on a surface that is `zoom` times as fine.
#[derive(Clone, Copy)]
pub struct Pen {
    pub lang: Lang,
    pub zoom: f64,
    pub vector: bool,
}

/// A rectangle: left, top, right, bottom.
pub type Frame = [f64; 4];

impl Pen {
    pub fn at(&self, (x, y): (f64, f64)) -> (i32, i32) {
        ((x * self.zoom).round() as i32, (y * self.zoom).round() as i32)
    }

    pub fn stroke(&self, colour: RGBColor, width: f64) -> ShapeStyle {
        colour.stroke_width((width * self.zoom).round() as u32)
    }

    fn measure(&self, text: &str, size: f64) -> f64 {
        // Measured large, as plotters rounds to pixels.
        ("sans-serif", 10.0 * size).into_font().box_size(text).map_or(0.0, |size| f64::from(size.0) / 10.0)
    }

    /// The text, cut to fit.
    fn fitted(&self, text: &str, size: f64, room: f64) -> String {
        let mut kept: String = text.chars().take(300).collect();
        if self.measure(&kept, size) <= room {
            return kept;
        }
        while self.measure(&kept, size) + size > room && kept.pop().is_some() {}
        kept + "…"
    }

    fn write<B: DrawingBackend>(
        &self,
        area: &Area<B>,
        text: &str,
        size: f64,
        place: (f64, f64),
        side: HPos,
    ) -> Drawn<B> {
        if text.is_empty() {
            return Ok(());
        }
        area.draw_text(
            text,
            &self.font(size).color(&INK).pos(Pos::new(side, VPos::Center)),
            self.at((place.0, place.1 + if self.vector { 0.0 } else { 0.11 * size })),
        )
    }

    /// plotters sizes SVG text by the line's height over 1.24, and DejaVu's line is 1.164 em.
    fn font(&self, size: f64) -> FontDesc<'static> {
        ("sans-serif", size * self.zoom * if self.vector { 1.24 / 1.164 } else { 1.0 }).into_font()
    }
}

pub fn draw<B: DrawingBackend>(area: &Area<B>, figure: &Figure, pen: Pen, with_title: bool) -> Drawn<B> {
    static FONT: Once = Once::new();
    FONT.call_once(|| {
        drop(plotters::style::register_font("sans-serif", FontStyle::Normal, dejavu::sans::regular()))
    });
    if pen.vector {
        area.fill(&WHITE)?;
    }
    let (width, height) = (f64::from(figure.size.0), f64::from(figure.size.1));
    let title = if with_title { worded(&figure.title, pen.lang) } else { String::new() };
    pen.write(area, &pen.fitted(&title, 21.0, width - 20.0), 21.0, (width / 2.0, 22.0), HPos::Center)?;
    let top = if title.is_empty() { 4.0 } else { 38.0 };
    let rows = figure.panels.len().div_ceil(figure.columns);
    let cell = (width / figure.columns as f64, (height - top) / rows as f64);
    // Panels share one left margin, so that stacked ones line up.
    let label_width = |panel: &Panel| {
        scale::ranges(panel)
            .1
            .ticks(8, 0.0, pen.lang)
            .iter()
            .map(|tick| pen.measure(&tick.1, TEXT))
            .fold(0.0, f64::max)
    };
    let margin = figure
        .panels
        .iter()
        .map(|panel| label_width(panel) + if panel.y_name.is_empty() { 18.0 } else { 42.0 })
        .fold(0.0, f64::max);
    for (at, panel) in figure.panels.iter().enumerate() {
        let corner = (cell.0 * (at % figure.columns) as f64, top + cell.1 * (at / figure.columns) as f64);
        draw_panel(
            area,
            panel,
            pen,
            [corner.0, corner.1, corner.0 + cell.0, corner.1 + cell.1],
            margin.min(cell.0 / 2.0),
        )?;
    }
    Ok(())
}

/// Each named layer with its place in the legend: row, and distance from the left.
fn legend(panel: &Panel, pen: Pen, room: f64, most_rows: usize) -> Vec<(usize, String, usize, f64)> {
    let (mut entries, mut row, mut used) = (Vec::new(), 0, 0.0);
    for (at, layer) in panel.layers.iter().enumerate().filter(|layer| !layer.1.name.is_empty()) {
        let name = pen.fitted(&worded(&layer.name, pen.lang), TEXT, room - SAMPLE - 10.0);
        let width = SAMPLE + 8.0 + pen.measure(&name, TEXT);
        if used > 0.0 && used + width > room {
            (row, used) = (row + 1, 0.0);
        }
        if row < most_rows {
            entries.push((at, name, row, used));
        }
        used += width + 22.0;
    }
    entries
}

fn draw_panel<B: DrawingBackend>(
    area: &Area<B>,
    panel: &Panel,
    pen: Pen,
    outer: Frame,
    margin: f64,
) -> Drawn<B> {
    let [title, x_name, y_name] =
        [&panel.title, &panel.x_name, &panel.y_name].map(|text| worded(text, pen.lang));
    let (left, right) = (outer[0] + margin, outer[2] - 22.0);
    let entries = legend(panel, pen, right - left, ((outer[3] - outer[1]) / 2.5 / LEGEND_ROW) as usize);
    let legend_top = outer[3] - 6.0 - entries.last().map_or(0.0, |entry| (entry.2 + 1) as f64 * LEGEND_ROW);
    let top = outer[1] + if title.is_empty() { 10.0 } else { 30.0 };
    let bottom = (legend_top - if x_name.is_empty() { 30.0 } else { 50.0 }).max(top + 10.0);
    let plot = Plot { area, pen, frame: [left, top, right, bottom], ranges: scale::ranges(panel) };
    let line = |from, to, colour, width| {
        area.draw(&PathElement::new(vec![pen.at(from), pen.at(to)], pen.stroke(colour, width)))
    };

    for (y, label) in plot.ranges.1.ticks((((bottom - top) / 38.0) as usize).min(8), 0.0, pen.lang) {
        let y = plot.place((0.0, y)).1;
        line((left, y), (right, y), GRID, 1.0)?;
        pen.write(area, &label, TEXT, (left - 7.0, y), HPos::Right)?;
    }
    for (x, label) in scale::x_ticks(
        &panel.axis,
        plot.ranges.0,
        right - left,
        &|label| pen.measure(label, TEXT) + 18.0,
        pen.lang,
    ) {
        let x = plot.place((x, 0.0)).0;
        line((x, top), (x, bottom), GRID, 1.0)?;
        line((x, bottom), (x, bottom + 5.0), INK, 1.0)?;
        pen.write(
            area,
            &label,
            TEXT,
            (x.min(outer[2] - 2.0 - pen.measure(&label, TEXT) / 2.0), bottom + 17.0),
            HPos::Center,
        )?;
    }
    let looks = Look::deal(&panel.layers);
    plot.layers(&panel.layers, &looks)?;
    line((left, top), (left, bottom), INK, 1.0)?;
    line((left, bottom), (right, bottom), INK, 1.0)?;

    let middle = (left + right) / 2.0;
    pen.write(area, &pen.fitted(&title, 18.0, right - left), 18.0, (middle, outer[1] + 16.0), HPos::Center)?;
    pen.write(area, &pen.fitted(&x_name, TEXT, right - left), TEXT, (middle, bottom + 38.0), HPos::Center)?;
    if !y_name.is_empty() {
        let upright = pen
            .font(TEXT)
            .transform(FontTransform::Rotate270)
            .color(&INK)
            .pos(Pos::new(HPos::Center, VPos::Center));
        area.draw_text(
            &pen.fitted(&y_name, TEXT, bottom - top),
            &upright,
            pen.at((outer[0] + 16.0, (top + bottom) / 2.0)),
        )?;
    }
    for (at, name, row, offset) in entries {
        let (x, y) = (left + offset, legend_top + (row as f64 + 0.5) * LEGEND_ROW);
        plot.sample(&panel.layers[at], looks[at], (x, y), SAMPLE)?;
        pen.write(area, &name, TEXT, (x + SAMPLE + 8.0, y), HPos::Left)?;
    }
    Ok(())
}
