//! A table in a document, built column by column.

use std::rc::Rc;

use crate::i18n::{Text, msg};
use crate::series::Time;

#[derive(Clone, Debug)]
pub enum Cells {
    /// Numbers of one kind, shown with the same decimals.
    Numbers(Rc<Vec<f64>>),
    Texts(Vec<Text>),
    /// The positions 1, 2, ... of this many rows.
    Positions(usize),
    Labels(Time, usize),
}

impl Cells {
    pub fn len(&self) -> usize {
        match self {
            Cells::Numbers(values) => values.len(),
            Cells::Texts(texts) => texts.len(),
            Cells::Positions(rows) | Cells::Labels(_, rows) => *rows,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Column {
    pub header: Text,
    pub cells: Cells,
    pub total: Option<f64>,
}

#[derive(Clone, Debug)]
pub struct Table {
    pub caption: Text,
    pub columns: Vec<Column>,
    /// Show every row, however many: what `print` asks for.
    pub whole: bool,
}

impl Table {
    pub fn new(caption: impl Into<Text>) -> Table {
        Table { caption: caption.into(), columns: Vec::new(), whole: false }
    }

    /// A table that starts with t, and the labels if there are any.
    pub fn over(caption: impl Into<Text>, time: &Time, rows: usize) -> Table {
        let table = Table::new(caption).with("t", Cells::Positions(rows));
        if time.is_labelled() {
            table.with(msg!("col-period"), Cells::Labels(time.clone(), rows))
        } else {
            table
        }
    }

    /// A two-column table of named figures.
    pub fn figures(caption: impl Into<Text>, rows: impl IntoIterator<Item = (Text, f64)>) -> Table {
        let (names, values): (Vec<Text>, Vec<f64>) = rows.into_iter().unzip();
        Table::new(caption).texts(msg!("col-measure"), names).texts(msg!("col-value"), values)
    }

    pub fn with(mut self, header: impl Into<Text>, cells: Cells) -> Table {
        self.columns.push(Column { header: header.into(), cells, total: None });
        self
    }

    pub fn numbers(
        self,
        header: impl Into<Text>,
        values: impl IntoIterator<Item = impl std::borrow::Borrow<f64>>,
    ) -> Table {
        self.with(header, Cells::Numbers(Rc::new(values.into_iter().map(|x| *x.borrow()).collect())))
    }

    /// Cells of any kind; numbers among them each keep their own digits.
    pub fn texts(self, header: impl Into<Text>, cells: impl IntoIterator<Item = impl Into<Text>>) -> Table {
        self.with(header, Cells::Texts(cells.into_iter().map(Into::into).collect()))
    }

    /// A column of numbers with their sum beneath.
    pub fn summed(
        self,
        header: impl Into<Text>,
        values: impl IntoIterator<Item = impl std::borrow::Borrow<f64>>,
    ) -> Table {
        let mut table = self.numbers(header, values);
        if let Some(Column { cells: Cells::Numbers(values), total, .. }) = table.columns.last_mut() {
            *total = Some(values.iter().filter(|x| !x.is_nan()).sum());
        }
        table
    }

    pub fn rows(&self) -> usize {
        self.columns.iter().map(|column| column.cells.len()).max().unwrap_or(0)
    }
}
