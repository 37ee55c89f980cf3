//! A chart in a document: panels of layers, in data coordinates.

use crate::i18n::Text;
use crate::series::Time;

#[derive(Clone, Debug, PartialEq)]
pub enum Mark {
    /// Observed levels: a line, with markers while they can be told apart.
    Data,
    Line,
    Points,
    /// Points ringed for attention.
    Rings,
    /// Bars from zero, of this width.
    Bars(f64),
    /// The area between the layer's y and these upper values.
    Band(Vec<f64>),
    /// A thin reference line, such as a bound.
    Guide,
}

#[derive(Clone, Debug)]
pub struct Layer {
    /// The legend's entry; a layer with an empty name has none.
    pub name: Text,
    pub mark: Mark,
    pub x: Vec<f64>,
    pub y: Vec<f64>,
}

impl Layer {
    pub fn new(name: impl Into<Text>, mark: Mark, x: Vec<f64>, y: Vec<f64>) -> Layer {
        Layer { name: name.into(), mark, x, y }
    }

    /// Levels at t = 1, 2, ...
    pub fn levels(name: impl Into<Text>, mark: Mark, y: &[f64]) -> Layer {
        Layer::new(name, mark, (1..=y.len()).map(|t| t as f64).collect(), y.to_vec())
    }

    /// A horizontal reference line.
    pub fn guide(name: impl Into<Text>, level: f64, from: f64, to: f64) -> Layer {
        Layer::new(name, Mark::Guide, vec![from, to], vec![level; 2])
    }
}

#[derive(Clone, Debug, Default)]
pub enum Axis {
    #[default]
    Numbers,
    /// x is t, and ticks show the labels where there are any.
    Time(Time),
    /// x is 1, 2, ..., each with a name.
    Names(Vec<Text>),
}

#[derive(Clone, Debug)]
pub struct Panel {
    pub title: Text,
    pub x_name: Text,
    pub y_name: Text,
    pub axis: Axis,
    pub layers: Vec<Layer>,
}

impl Panel {
    pub fn new(x_name: impl Into<Text>, y_name: impl Into<Text>) -> Panel {
        Panel {
            title: Text::EMPTY,
            x_name: x_name.into(),
            y_name: y_name.into(),
            axis: Axis::Numbers,
            layers: Vec::new(),
        }
    }

    pub fn over(time: &Time, y_name: impl Into<Text>) -> Panel {
        Panel {
            axis: Axis::Time(time.clone()),
            ..Panel::new(if time.is_labelled() { "" } else { "t" }, y_name)
        }
    }

    pub fn titled(self, title: Text) -> Panel {
        Panel { title, ..self }
    }

    pub fn layer(mut self, layer: Layer) -> Panel {
        self.layers.push(layer);
        self
    }

    pub fn levels(self, name: impl Into<Text>, mark: Mark, y: &[f64]) -> Panel {
        self.layer(Layer::levels(name, mark, y))
    }

    /// A figure of this panel alone.
    pub fn figure(self, title: impl Into<Text>) -> Figure {
        Figure::new(title, vec![self], 1)
    }
}

#[derive(Clone, Debug)]
pub struct Figure {
    pub title: Text,
    pub panels: Vec<Panel>,
    /// Panels side by side in one row.
    pub columns: usize,
    /// Width and height in pixels.
    pub size: (u32, u32),
}

impl Figure {
    pub fn new(title: impl Into<Text>, panels: Vec<Panel>, columns: usize) -> Figure {
        let rows = panels.len().div_ceil(columns) as u32;
        let height = if rows == 1 {
            520
        } else if columns == 1 {
            100 + 200 * rows
        } else {
            340 * rows
        };
        Figure { title: title.into(), panels, columns, size: (900, height) }
    }
}
