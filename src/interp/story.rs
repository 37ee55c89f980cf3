//! A result describes itself once: its short form, its working and its chart.

use std::any::Any;
use std::rc::Rc;

use super::Value;
use crate::document::{Document, Figure};
use crate::i18n::Text;

pub trait Story: Any {
    /// Writes the short form. Writing nothing lets the value be shown as any other of its type.
    fn show(&self, _doc: &mut Document) {}

    /// Writes the working, whole enough to stand without the short form.
    fn explain(&self, doc: &mut Document);

    fn chart(&self) -> Option<Figure> {
        None
    }

    /// What to call a series in a chart's legend.
    fn legend(&self) -> Option<Text> {
        None
    }

    /// What to call the value in a message, if not just a record.
    fn noun(&self) -> Option<Text> {
        None
    }
}

pub struct Told {
    pub value: Value,
    pub story: Rc<dyn Story>,
}

/// A story that is only a working.
struct Working<F>(F);

impl<F: Fn(&mut Document) + 'static> Story for Working<F> {
    fn explain(&self, doc: &mut Document) {
        (self.0)(doc);
    }
}

impl Value {
    pub fn told(value: impl Into<Value>, story: Rc<dyn Story>) -> Value {
        Value::Told(Rc::new(Told { value: value.into().plain().clone(), story }))
    }

    /// A value whose working is written when `explain` asks for it.
    pub fn explained(value: impl Into<Value>, working: impl Fn(&mut Document) + 'static) -> Value {
        Value::told(value, Rc::new(Working(working)))
    }

    pub fn story(&self) -> Option<&Rc<dyn Story>> {
        if let Value::Told(told) = self { Some(&told.story) } else { None }
    }

    /// The story, if it is of this type.
    pub fn story_of<T: Story>(&self) -> Option<Rc<T>> {
        let story: Rc<dyn Any> = self.story()?.clone();
        story.downcast().ok()
    }
}
