//! Whether a student's answer agrees with the solution's.

use serde_json::Value as Json;

use super::job::Answer;
use crate::files::fold;

const USUAL_RELATIVE: f64 = 0.001;
/// With no `tol=`, a result that is zero but for rounding matches zero.
const ROUNDING: f64 = 1e-12;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Judgement {
    Right,
    Wrong,
    /// A number for a series, or a series of another length.
    OtherShape,
    NotGiven,
}

/// A series is its levels, and a check is its verdict.
pub fn essence(value: &Json) -> &Json {
    match value {
        Json::Object(fields) if value["type"] == "series" => fields.get("values").unwrap_or(value),
        _ => value.get("verdict").filter(|verdict| verdict.is_string()).unwrap_or(value),
    }
}

fn compare(wanted: &Json, given: &Json, near: &dyn Fn(f64, f64) -> bool) -> Judgement {
    let right_if = |agrees: bool| if agrees { Judgement::Right } else { Judgement::Wrong };
    let first_fault = |pairs: &mut dyn Iterator<Item = (&Json, Option<&Json>)>| {
        let mut all = pairs
            .map(|(wanted, given)| given.map_or(Judgement::OtherShape, |given| compare(wanted, given, near)));
        all.find(|own| *own != Judgement::Right).unwrap_or(Judgement::Right)
    };
    match (essence(wanted), essence(given)) {
        (Json::Number(a), Json::Number(b)) => {
            right_if(a.as_f64().zip(b.as_f64()).is_some_and(|(a, b)| near(a, b)))
        }
        (Json::String(a), Json::String(b)) => {
            right_if(fold(a.trim_end_matches('.')) == fold(b.trim_end_matches('.')))
        }
        (Json::Array(a), Json::Array(b)) if a.len() == b.len() => {
            first_fault(&mut a.iter().zip(b.iter().map(Some)))
        }
        (Json::Object(a), Json::Object(b)) => {
            first_fault(&mut a.iter().map(|(name, wanted)| (wanted, b.get(name))))
        }
        (Json::Array(only), single @ Json::Number(_)) if only.len() == 1 => compare(&only[0], single, near),
        (single @ Json::Number(_), Json::Array(only)) if only.len() == 1 => compare(single, &only[0], near),
        (a @ Json::Null, b) | (a, b @ Json::Null) | (a @ Json::Bool(_), b @ Json::Bool(_)) => {
            right_if(a == b)
        }
        _ => Judgement::OtherShape,
    }
}

/// Only the solution's tolerances count. With both `tol=` and `rel=`, meeting either is enough.
pub fn judge(wanted: &Answer, given: Option<&Answer>) -> Judgement {
    let Some(given) = given else { return Judgement::NotGiven };
    if given
        .value
        .as_str()
        .is_some_and(|typed| wanted.wordings.iter().any(|wording| fold(wording) == fold(typed)))
    {
        return Judgement::Right;
    }
    let relative = wanted.relative.unwrap_or(if wanted.absolute.is_some() { 0.0 } else { USUAL_RELATIVE });
    // The last term keeps 1.01 within 0.01 of 1.
    let near = |a: f64, b: f64| {
        (a - b).abs()
            <= wanted.absolute.unwrap_or(ROUNDING).max(relative * a.abs()) + 4.0 * f64::EPSILON * a.abs()
    };
    compare(&wanted.value, &given.value, &near)
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::Judgement::{OtherShape, Right, Wrong};
    use super::*;

    fn answer(value: Json, absolute: Option<f64>, relative: Option<f64>) -> Answer {
        Answer {
            name: String::new(),
            value,
            wordings: Vec::new(),
            absolute,
            relative,
            points: 1.0,
            hint: None,
        }
    }

    #[test]
    fn answers_are_judged_by_the_solutions_tolerance() {
        let series = json!({"type": "series", "values": [1, null, 3]});
        let cases = [
            (json!(1000), None, None, json!(1001), Right),
            (json!(1000), None, None, json!(1001.1), Wrong),
            (json!(1), Some(0.01), None, json!(1.01), Right),
            (json!(1000), Some(0.01), None, json!(1000.5), Wrong),
            (json!(1000), Some(0.01), Some(0.1), json!(1090), Right),
            (json!(3e-15), None, None, json!(0), Right),
            (json!(2), None, None, Json::Null, Wrong),
            (json!(1), None, None, json!(true), OtherShape),
            (series.clone(), None, None, json!([1, null, 3.001]), Right),
            (series.clone(), None, None, json!([1, 2, 3]), Wrong),
            (series, None, None, json!([1, null]), OtherShape),
            (json!({"verdict": "adequate", "dw": 2}), None, None, json!(" Adequate"), Right),
        ];
        for (wanted, absolute, relative, given, judgement) in cases {
            let generous = answer(given.clone(), Some(1e9), Some(1e9));
            assert_eq!(
                judge(&answer(wanted.clone(), absolute, relative), Some(&generous)),
                judgement,
                "{wanted} and {given}"
            );
        }
    }
}
