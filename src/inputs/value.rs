//! The value of an input.

use std::path::PathBuf;
use std::sync::Arc;

use crate::data::{Basis, Peer};
use crate::memo::Memo;
use crate::years::YearPath;

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    /// For a path, the same in every year.
    Number(f64),
    Path(YearPath),
    /// Year by year from the scenario's first year. Resolving makes it a `Path`.
    Yearly(Vec<f64>),
    /// Which figure to take from the data. Resolving makes it a `Number`.
    Basis(Basis),
    /// One peer's mean, or the upper quartile of several. Resolving makes it a `Number`.
    Like(Vec<Peer>),
    /// Resolving makes it a `Path`.
    Ramp(Box<Ramp>),
    Text(String),
    File(Arc<Attachment>),
}

/// A straight line to a goal, from the path that would otherwise hold: `26 by 2030`.
#[derive(Clone, Debug, PartialEq)]
pub struct Ramp {
    /// A number, or what resolves to one.
    pub goal: Value,
    pub by: i32,
    /// The last year that it leaves alone; by default the present one.
    pub from: Option<i32>,
    /// What a base gives, once that is known. Without it, the ramp sets out from the default.
    pub over: Option<Value>,
}

impl Ramp {
    pub fn to(goal: Value, by: i32) -> Value {
        Value::Ramp(Box::new(Self { goal, by, from: None, over: None }))
    }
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

impl YearPath {
    /// The same path in the fewest knots, or as one number if it never moves.
    pub fn simplified(&self) -> Value {
        let slope = |a: (i32, f64), b: (i32, f64)| (b.1 - a.1) / f64::from(b.0 - a.0);
        let bends = |&(index, &knot): &(usize, &(i32, f64))| {
            let before = index.checked_sub(1).map_or(0.0, |p| slope(self.knots()[p], knot));
            let after = self.knots().get(index + 1).map_or(0.0, |&next| slope(knot, next));
            (after - before).abs() > 1e-11 * knot.1.abs().max(1.0)
        };
        let knots = self.knots().iter().enumerate().filter(bends).map(|(_, &knot)| knot);
        Self::through(knots).map_or(Value::Number(self.knots()[0].1), Value::Path)
    }
}

impl Value {
    /// If it is a ramp, or stands on ramps, gives the lowest what to set out from.
    pub fn stand_on(&mut self, below: &Self) {
        if let Self::Ramp(ramp) = self {
            match &mut ramp.over {
                Some(over) => over.stand_on(below),
                None => ramp.over = Some(below.clone()),
            }
        }
    }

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

#[cfg(test)]
mod tests {
    use super::*;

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
