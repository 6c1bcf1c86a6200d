//! An input, or a whole path, moved by one number.

use super::Subject;
use crate::{
    error::{Error, Result},
    inputs::{Entry, Input, Listing, Value, YearPath, ramp_end},
    units::Gap,
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    /// The number holds in every year, unless only the input's change counts.
    Constant,
    /// As with the arrow keys: a ramp keeps its start, a hump its ends, and other paths move whole.
    Kept,
}

pub struct Lever {
    pub key: String,
    pub label: String,
    pub input: &'static Input,
    /// Where it stands: the value at the path's end, or at its peak.
    pub level: f64,
    /// The year, value and share of the move of each knot; none for a constant.
    knots: Vec<(i32, f64, f64)>,
}

impl Lever {
    pub fn find(subject: &Subject, key: &str, shape: Shape) -> Result<Self> {
        let input = subject.scenario.model.input(key)?;
        let key = input.spelled(key)?;
        if !input.is_numeric() {
            return Err(Error::input(format!(
                "{key} is not a number or a path, so it cannot be varied"
            )));
        }
        if !subject.inputs.uses(input) {
            return Err(Error::input(format!("{key} is only {}", input.when_used())));
        }
        let listed =
            |inputs: &crate::inputs::Inputs| Self::of(inputs.entry(&key)?, inputs.span(), shape);
        let of_member =
            || listed(&subject.scenario.resolve_listing(Listing::Region(input.member_of(&key)?)));
        // A shock that is not set is zero.
        let unset = || {
            let level = Some(0.0)
                .filter(|zero| input.family.is_some() && (input.min..=input.max).contains(zero))?;
            Some(Self { key: key.clone(), label: key.clone(), input, level, knots: Vec::new() })
        };
        let lever = listed(&subject.inputs).or_else(of_member).or_else(unset);
        lever.ok_or_else(|| Error::input(format!("{key} has no value to start from; set it first")))
    }

    pub fn of(entry: &Entry, (first, last): (i32, i32), shape: Shape) -> Option<Self> {
        let (input, value) = (entry.input, entry.value().filter(|_| entry.input.is_numeric())?);
        let keeps_start = input.relative || input.starts_from.is_some();
        let path = match value {
            Value::Number(level) if input.relative => {
                YearPath::through([(first, *level), (ramp_end((first, last)), *level)])
            }
            Value::Path(path) if keeps_start || shape == Shape::Kept => Some(path.clone()),
            _ => None,
        };
        let knots = path.as_ref().map_or(&[][..], YearPath::knots);
        let (anchor, share): (i32, &dyn Fn(i32) -> f64) =
            match (path.as_ref().and_then(YearPath::hump), knots) {
                (Some((peak, _)), _) if !keeps_start => {
                    (peak, &move |year| f64::from(year == peak))
                }
                (_, &[(from, _), .., (to, _)]) if keeps_start || knots.len() == 2 => {
                    (to, &move |year| f64::from(year - from) / f64::from(to - from))
                }
                _ => (last, &|_| 1.0),
            };
        Some(Self {
            key: entry.key.clone(),
            label: entry.label.clone(),
            input,
            level: value.at(anchor)?,
            knots: knots.iter().map(|&(year, value)| (year, value, share(year))).collect(),
        })
    }

    fn is_proportional(&self) -> bool {
        self.input.unit.gap == Gap::Percent && self.level > 0.0
    }

    /// The input's value with the lever at `level`.
    pub fn value(&self, level: f64) -> Value {
        let moved = |&(year, old, share): &(i32, f64, f64)| {
            let new = match self.is_proportional() {
                _ if share == 1.0 && old == self.level => level,
                true => old * (level / self.level).powf(share),
                false => old + share * (level - self.level),
            };
            (year, new.clamp(self.input.min, self.input.max))
        };
        YearPath::through(self.knots.iter().map(moved)).map_or(Value::Number(level), Value::Path)
    }

    pub fn at(&self, level: f64) -> (&str, Value) {
        (&self.key, self.value(level))
    }

    /// How much of a move reaches each year.
    pub fn shares(&self) -> YearPath {
        let shares = self.knots.iter().map(|&(year, _, share)| (year, share));
        YearPath::through(shares).unwrap_or(YearPath::constant(1.0))
    }

    /// The levels at which every year stays within the input's range.
    pub fn range(&self) -> (f64, f64) {
        let Input { min, max, .. } = *self.input;
        let moving = self.knots.iter().filter(|knot| knot.2 > 0.0 && !self.is_proportional());
        let (low, high) =
            moving.fold((min.max(-1e12), max.min(1e12)), |(low, high), &(_, old, share)| {
                (
                    low.max(self.level + (min - old) / share),
                    high.min(self.level + (max - old) / share),
                )
            });
        (low.min(self.level), high.max(self.level))
    }

    /// A move large enough to matter: five presses of an arrow key, or else a tenth.
    pub fn stride(&self) -> f64 {
        self.input.step.map_or((0.1 * self.level.abs()).max(1e-3), |step| 5.0 * step)
    }

    /// "TFP growth, % a year".
    pub fn title(&self) -> String {
        match self.input.unit.name {
            "" => self.label.clone(),
            unit => format!("{}, {unit}", self.label),
        }
    }
}
