//! What a result says about itself, free of any language or output format.

pub mod chart;
pub mod math;
mod table;

pub use chart::{Axis, Figure, Layer, Mark, Panel};
pub use math::Math;
pub(crate) use math::math;
pub use table::{Cells, Table};

use crate::i18n::Text;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    Good,
    Doubtful,
    Bad,
    Neutral,
}

#[derive(Clone, Debug)]
pub enum Block {
    /// A section of the script, from `heading`.
    Heading(Text),
    /// The name of a result.
    Title(Text),
    /// A stage of the working.
    Step(Text),
    Paragraph(Text),
    /// A printed line, which is never wrapped.
    Line(Text),
    Verdict(Tone, Text),
    Formula(Math),
    Table(Table),
    Figure(Figure),
    Code(String),
}

#[derive(Clone, Debug, Default)]
pub struct Document {
    pub blocks: Vec<Block>,
}

impl Document {
    pub fn of(block: Block) -> Document {
        Document { blocks: vec![block] }
    }

    pub fn push(&mut self, block: Block) -> &mut Self {
        self.blocks.push(block);
        self
    }

    pub fn title(&mut self, text: impl Into<Text>) -> &mut Self {
        self.push(Block::Title(text.into()))
    }

    pub fn step(&mut self, text: Text) -> &mut Self {
        self.push(Block::Step(text))
    }

    pub fn say(&mut self, text: Text) -> &mut Self {
        self.push(Block::Paragraph(text))
    }

    pub fn verdict(&mut self, tone: Tone, text: Text) -> &mut Self {
        self.push(Block::Verdict(tone, text))
    }

    pub fn formula(&mut self, formula: Math) -> &mut Self {
        self.push(Block::Formula(formula))
    }

    pub fn table(&mut self, table: Table) -> &mut Self {
        self.push(Block::Table(table))
    }

    /// Adds another result's working as a part of this one: its titles become steps.
    pub fn nest(&mut self, build: impl FnOnce(&mut Document)) -> &mut Self {
        let from = self.blocks.len();
        build(self);
        for block in &mut self.blocks[from..] {
            if let Block::Title(text) = block {
                *block = Block::Step(text.clone());
            }
        }
        self
    }
}
