//! `fit`, and the kinds of model that it knows.

mod adaptive;
mod adaptive_setup;
mod adaptive_working;
mod arima;
mod arima_working;
mod auto;
mod autoregression;
mod curve;
mod curve_working;
mod ets;
mod harmonic;
mod harmonic_weights;
mod own;
pub mod periodic;
mod seasonal;
mod simple;
mod theta;

pub use curve::Trend;

use super::model::Model;
use super::prelude::*;
use crate::interp::{Function, OwnCurve};

/// A kind of model, declared once: its options, an example, and how to fit it.
pub struct Kind {
    pub variant: Variant,
    pub fit: fn(&Request) -> Result<Model>,
}

fn all() -> impl Iterator<Item = &'static Kind> {
    [
        curve::KINDS,
        simple::KINDS,
        seasonal::KINDS,
        periodic::KINDS,
        harmonic::KINDS,
        adaptive::KINDS,
        harmonic_weights::KINDS,
        autoregression::KINDS,
        arima::KINDS,
        ets::KINDS,
        theta::KINDS,
        auto::KINDS,
    ]
    .into_iter()
    .flatten()
}

pub static FAMILY: Family = Family {
    key: "kind",
    variants: || all().map(|kind| &kind.variant).collect(),
    own: Some(&own::KIND.variant),
};

pub const PERIOD: Param = named("period", Type::Whole(1, limits::PERIOD as i64), "");

/// The curves that `compare` tries when it is given no list.
pub fn curves() -> impl Iterator<Item = &'static str> {
    curve::KINDS.iter().map(|kind| kind.variant.name).filter(|name| *name != "poly")
}

/// The length of the season, from `period=` or from the series.
pub fn period(args: &Args, y: &Series) -> Result<usize> {
    args.maybe("period")
        .or(y.time.period)
        .filter(|period| *period > 1)
        .ok_or_else(|| args.blame("period", error!("no-period")))
}

pub const BUILTINS: &[Builtin] = &[Builtin {
    name: "fit",
    params: &[Y, required("kind", Type::Variant(&FAMILY))],
    example: "y = load \"v1.csv\"; fit y linear",
    run: |call| {
        let y = call.get("y")?;
        Recipe::new(call, &call.get("kind")?)?.fit(&y, y.len())?.deliver(call)
    },
}];

/// What a kind is asked to fit.
pub struct Request<'a> {
    pub y: &'a Series,
    pub args: &'a Args,
    pub name: &'a str,
    /// The series' length before any levels were held out.
    pub whole: usize,
    own: Option<&'a Rc<OwnCurve>>,
}

impl Request<'_> {
    pub fn title(&self) -> Text {
        FAMILY.title(self.name)
    }

    pub fn period(&self) -> Result<usize> {
        period(self.args, self.y)
    }

    /// The period for a model that can do without a season: 1 if there is none.
    pub fn any_period(&self) -> usize {
        self.period().unwrap_or(1)
    }

    pub fn model(&self, fitted: Vec<f64>, k: usize, engine: impl super::model::Engine) -> Result<Model> {
        Model::new(self.name, self.title(), self.y, fitted, k, engine)
    }
}

/// A kind with its options, ready to be fitted to any series.
#[derive(Clone)]
pub struct Recipe {
    kind: &'static Kind,
    args: Args,
    own: Option<Rc<OwnCurve>>,
}

impl Recipe {
    /// The kind that a word or an own function names, with those of the call's options that it takes.
    pub fn new(call: &mut Call, kind: &Value) -> Result<Recipe> {
        match kind.plain() {
            Value::Function(function) => {
                let function: &Function = function;
                Ok(Recipe {
                    kind: &own::KIND,
                    args: call.for_params(own::KIND.variant.params),
                    own: Some(Rc::new(call.curve(function)?)),
                })
            }
            _ => Recipe::named(kind.text().unwrap_or_default(), call),
        }
    }

    pub fn named(name: &str, args: &Args) -> Result<Recipe> {
        let kind = all()
            .find(|kind| kind.variant.name == name)
            .ok_or_else(|| error!("unknown-word", word = name))?;
        Ok(Recipe { kind, args: args.for_params(kind.variant.params), own: None })
    }

    pub fn with(self, option: &str, value: impl Into<Value>) -> Recipe {
        Recipe { args: self.args.and(option, value), ..self }
    }

    pub fn name(&self) -> &str {
        self.own.as_ref().map_or(self.kind.variant.name, |own| &own.name)
    }

    pub fn fit(&self, y: &Series, whole: usize) -> Result<Model> {
        let request = Request { y, args: &self.args, name: self.name(), whole, own: self.own.as_ref() };
        let subject = || {
            if self.own.is_some() { format!("`{}`", self.name()).into() } else { FAMILY.subject(self.name()) }
        };
        let (model, recipe) =
            ((self.kind.fit)(&request).map_err(|error| error.about(subject()))?, self.clone());
        Ok(Model { refit: Some(Rc::new(move |part| recipe.fit(part, whole))), ..model })
    }
}
