//! The value of an input, and how it is written.

use std::{path::PathBuf, sync::Arc};

use super::{Input, Kind};
use crate::{
    data::Basis,
    memo::Memo,
    units::{self, Unit},
};

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    /// For a path, the same in every year.
    Number(f64),
    Path(YearPath),
    /// Year by year from the scenario's first year. Resolving makes it a `Path`.
    Yearly(Vec<f64>),
    /// Which figure to take from the data. Resolving makes it a `Number`.
    Basis(Basis),
    Text(String),
    File(Arc<Attachment>),
}

/// The contents of a data file.
#[derive(Debug)]
pub struct Attachment {
    pub text: String,
    /// Its path as written and in full, unless the scenario itself holds the text.
    pub origin: Option<(String, PathBuf)>,
    /// What a model made of the text.
    pub memo: Memo,
}

impl Attachment {
    pub fn new(text: String, origin: Option<(String, PathBuf)>) -> Self {
        Self { text, origin, memo: Memo::default() }
    }

    /// Its path, or else `key`, to put in front of a message.
    pub fn name<'a>(&'a self, key: &'a str) -> &'a str {
        self.origin.as_ref().map_or(key, |(reference, _)| reference)
    }
}

impl PartialEq for Attachment {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other) || (self.origin == other.origin && self.text == other.text)
    }
}

/// Straight lines between given years, and flat outside them.
#[derive(Clone, Debug, PartialEq)]
pub struct YearPath {
    /// In order of year, and never empty.
    knots: Vec<(i32, f64)>,
}

impl YearPath {
    pub fn through(knots: impl IntoIterator<Item = (i32, f64)>) -> Option<Self> {
        let mut knots: Vec<_> = knots.into_iter().collect();
        knots.sort_by_key(|&(year, _)| year);
        knots.dedup_by_key(|&mut (year, _)| year);
        (!knots.is_empty()).then_some(Self { knots })
    }

    pub fn constant(value: f64) -> Self {
        Self { knots: vec![(*super::YEARS.start(), value)] }
    }

    pub fn knots(&self) -> &[(i32, f64)] {
        &self.knots
    }

    pub fn at(&self, year: i32) -> f64 {
        if let [(_, constant)] = self.knots[..] {
            return constant;
        }
        let later = self.knots.partition_point(|&(knot, _)| knot <= year);
        let (from, start) = self.knots[later.saturating_sub(1)];
        match self.knots.get(later) {
            Some(&(to, end)) if later > 0 => {
                start + (end - start) * f64::from(year - from) / f64::from(to - from)
            }
            _ => start,
        }
    }

    /// The middle one of three knots, if the path turns back there.
    pub fn hump(&self) -> Option<(i32, f64)> {
        let [(_, start), (year, turn), (_, end)] = self.knots[..] else { return None };
        ((turn - start) * (end - turn) < 0.0 || start == end).then_some((year, turn))
    }

    pub fn map(&self, change: impl Fn(i32, f64) -> f64) -> Self {
        Self { knots: self.knots.iter().map(|&(year, v)| (year, change(year, v))).collect() }
    }

    /// The same path in the fewest knots, or as one number if it never moves.
    pub fn simplified(&self) -> Value {
        let slope = |a: (i32, f64), b: (i32, f64)| (b.1 - a.1) / f64::from(b.0 - a.0);
        let bends = |&(place, &knot): &(usize, &(i32, f64))| {
            let before = place.checked_sub(1).map_or(0.0, |p| slope(self.knots[p], knot));
            let after = self.knots.get(place + 1).map_or(0.0, |&next| slope(knot, next));
            (after - before).abs() > 1e-11 * knot.1.abs().max(1.0)
        };
        let knots = self.knots.iter().enumerate().filter(bends).map(|(_, &knot)| knot);
        Self::through(knots).map_or(Value::Number(self.knots[0].1), Value::Path)
    }
}

impl Value {
    /// The value in each year, if it is a number or a path.
    pub fn path(&self) -> Option<YearPath> {
        match self {
            Self::Number(number) => Some(YearPath::constant(*number)),
            Self::Path(path) => Some(path.clone()),
            _ => None,
        }
    }

    pub fn at(&self, year: i32) -> Option<f64> {
        match self {
            Self::Number(number) => Some(*number),
            Self::Path(path) => Some(path.at(year)),
            _ => None,
        }
    }
}

impl Input {
    /// `value` as TOML that [`Input::parse`] reads back exactly.
    pub fn write(&self, value: &Value) -> String {
        match value {
            Value::Number(number) => self.write_number(*number),
            Value::Path(path) => {
                let knot = |&(year, v): &(i32, f64)| format!("{year} = {}", self.write_number(v));
                format!("{{ {} }}", path.knots.iter().map(knot).collect::<Vec<_>>().join(", "))
            }
            Value::Yearly(numbers) => {
                let numbers: Vec<_> = numbers.iter().map(|&v| self.write_number(v)).collect();
                format!("[{}]", numbers.join(", "))
            }
            Value::Basis(basis) => format!("\"{}\"", basis.key()),
            Value::File(file) => toml::Value::from(file.name(&file.text)).to_string(),
            Value::Text(text) => toml::Value::from(text.as_str()).to_string(),
        }
    }

    fn write_number(&self, number: f64) -> String {
        let digits = units::exact(number);
        if self.looks_like_fraction(number) { format!("\"{digits}%\"") } else { digits }
    }

    /// `value` in a few characters and without its unit; a path by its ends within `years`.
    pub fn show(&self, value: &Value, (first, last): (i32, i32)) -> String {
        // "20→25" says as much as "20.0→25.0".
        let steps = |numbers: &[f64]| {
            let whole = numbers.iter().all(|number| number.fract() == 0.0);
            let unit = Unit { decimals: if whole { 0 } else { self.unit.decimals }, ..self.unit };
            numbers.iter().map(|&number| unit.show(number)).collect::<Vec<_>>().join("→")
        };
        match (value, self.kind) {
            (Value::Number(year), Kind::Year) => year.to_string(),
            (Value::Number(number), _) => self.unit.show(*number),
            (Value::Path(path), _) => {
                let (from, to) = (path.at(first), path.at(last));
                let moves = |year| self.unit.show(path.at(year)) != self.unit.show(from);
                match path.hump().filter(|(year, _)| (first + 1..last).contains(year)) {
                    Some((_, turn)) => steps(&[from, turn, to]),
                    None if (first..=last).any(moves) => steps(&[from, to]),
                    None => self.unit.show(from),
                }
            }
            (Value::Text(text), Kind::Choice(choices)) => {
                let chosen = choices.iter().find(|choice| choice.key == text);
                chosen.map_or(text.as_str(), |choice| choice.label).into()
            }
            (Value::File(file), _) => crate::text::printable(file.name("in the scenario")),
            (Value::Text(text), _) => text.clone(),
            (Value::Yearly(_) | Value::Basis(_), _) => self.write(value),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_path_is_straight_between_knots_and_flat_outside() {
        let path = YearPath::through([(2030, 30.0), (2020, 10.0)]).unwrap();
        let values = [2000, 2020, 2025, 2030, 2100].map(|year| path.at(year));
        assert_eq!(values, [10.0, 10.0, 20.0, 30.0, 30.0]);
    }

    #[test]
    fn simplifying_keeps_only_the_bends() {
        let simplified = |values: &[f64]| {
            YearPath::through((2020..).zip(values.iter().copied())).unwrap().simplified()
        };
        let ramp = YearPath::through([(2021, 1.0), (2024, 4.0)]).unwrap();
        assert_eq!(simplified(&[1.0, 1.0, 2.0, 3.0, 4.0, 4.0]), Value::Path(ramp));
        assert_eq!(simplified(&[7.0, 7.0, 7.0]), Value::Number(7.0));
    }
}
