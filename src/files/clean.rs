//! The fast path: a large CSV of plain numbers under one header, read without a grid.
//!
//! It declines anything that the general path might read otherwise.

use super::columns::Field;
use super::grid::{Look, look};
use super::layout::Found;
use super::time_words::{Role, YEARS, role};
use super::{Loaded, Notes, Options, calendar, select};
use crate::error::Result;
use crate::i18n::msg;
use crate::limits;
use crate::series::{Column, NA, Stamp, Time, Unit};

const WORTHWHILE: usize = 1 << 15;

/// The field at the start of `bytes` as a number, and its length.
#[inline]
fn number(bytes: &[u8]) -> Option<(f64, usize)> {
    const POWERS: [f64; 16] =
        [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];
    let sign = usize::from(bytes.first() == Some(&b'-'));
    let (mut at, mut digits, mut point) = (sign, 0u64, None);
    while let Some(&byte) = bytes.get(at) {
        match byte {
            b'0'..=b'9' => digits = digits.wrapping_mul(10).wrapping_add(u64::from(byte - b'0')),
            b'.' if point.is_none() => point = Some(at + 1),
            _ => break,
        }
        at += 1;
    }
    let is_end = |byte: &u8| matches!(byte, b',' | b'\n' | b'\r');
    let count = at - sign - usize::from(point.is_some());
    if bytes.get(at).is_none_or(is_end) && (1..=15).contains(&count) {
        // Both numbers are exact, so their quotient is correctly rounded. `007` is a code, not a number.
        let size = digits as f64 / POWERS[point.map_or(0, |point| at - point)];
        return (point.is_some() || count < 3 || bytes[sign] != b'0')
            .then_some((if sign == 1 { 0.0 - size } else { size }, at));
    }
    let length = bytes.iter().position(is_end).unwrap_or(bytes.len());
    match std::str::from_utf8(&bytes[..length]).ok()? {
        "" | "NA" | "na" => Some((NA, length)),
        text => Some((text.parse().ok().filter(|x: &f64| x.is_finite())?, length)),
    }
}

pub(super) fn read(bytes: &[u8], name: &str, options: &Options) -> Option<Result<Loaded>> {
    let Options {
        row: None,
        sheet: None,
        range: None,
        separator: None | Some(b','),
        decimal: None | Some('.'),
        skip: 0,
        header: None,
        dates: None,
        ..
    } = options
    else {
        return None;
    };
    let bytes = Some(bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes))
        .filter(|bytes| bytes.len() > WORTHWHILE)?;
    let header = std::str::from_utf8(&bytes[..bytes.iter().position(|byte| *byte == b'\n')?]).ok()?;
    let names: Vec<&str> = header.trim_end_matches('\r').split(',').collect();
    let is_plain = |(at, name): (usize, &&str)| {
        matches!(look(name), Look::Words | Look::Missing)
            && !name.contains(['"', ';', '\t', '|', '\''])
            && name.trim() == *name
            && !names[..at].contains(name)
            && (at == 0 || role(name).is_none())
    };
    let mut rest = bytes[header.len() + 1..].trim_ascii_end();
    let label = |bytes: &[u8]| {
        let length = bytes.iter().take(11).position(|byte| *byte == b',')?;
        Some((
            Stamp::parse(std::str::from_utf8(&bytes[..length]).ok()?)
                .filter(|stamp| stamp.unit != Unit::Year)?,
            length,
        ))
    };
    let (labelled, counted) = (label(rest).is_some(), role(names[0]) == Some(Role::Counter));
    if names.len() > 1000
        || !names.iter().enumerate().all(is_plain)
        || (role(names[0]).is_some() && !labelled && !counted)
    {
        return None;
    }
    let first = usize::from(labelled || counted);
    let (mut stamps, mut columns, mut rows) = (Vec::<Stamp>::new(), vec![Vec::new(); names.len() - first], 0);
    while !rest.is_empty() {
        rows += 1;
        for at in 0..names.len() {
            let length = if at >= first {
                let (value, length) = number(rest).filter(|field| field.1 > 0 || names.len() > 1)?;
                columns[at - first].push(value);
                length
            } else if labelled {
                let (stamp, length) = label(rest).filter(|own| {
                    stamps.last().is_none_or(|last| last.unit == own.0.unit && *last < own.0)
                })?;
                stamps.push(stamp);
                length
            } else {
                number(rest).filter(|field| field.0 == rows as f64)?.1
            };
            rest = match (&rest[length..], at + 1 == names.len()) {
                ([b',', rest @ ..], false)
                | ([b'\n', rest @ ..] | [b'\r', b'\n', rest @ ..] | rest @ [], true) => rest,
                _ => return None,
            };
        }
        if rows * columns.len() > limits::LENGTH {
            return None;
        }
    }
    // A first column of years or packed dates is for the general path to judge, and so are months with holes.
    let could_be_time =
        |x: &f64| *x >= *YEARS.start() as f64 && (x.fract() == 0.0 || *x < *YEARS.end() as f64);
    let time = Time::listed(calendar::coarsened(stamps));
    let has_holes = labelled && time.start().is_none() && time.stamp(0)?.unit != Unit::Day;
    if has_holes
        || (first == 0 && names.len() > 1 && columns[0].iter().all(could_be_time))
        || columns.first()?.iter().all(|x| x.is_nan())
    {
        return None;
    }
    let field = |((name, values), place): ((&&str, Vec<f64>), usize)| Field {
        place: Some(place),
        name: (*name).to_owned(),
        aliases: vec![(*name).to_owned()],
        column: Ok(Column::Numbers(values.into())),
        notes: Notes::default(),
    };
    let found = Found {
        fields: names[first..].iter().zip(columns).zip(first + 1..).map(field).collect(),
        time,
        across: false,
    };
    let mut notes = Notes::default();
    notes.detail(msg!("note-clean"));
    Some(select::choose(found, name, options, &mut notes).map(|data| Loaded { data, notes }))
}
