//! A whole path, moved by one number.

use super::{Entry, Input, Inputs, Value};
use crate::real::Real;
use crate::units::Gap;
use crate::years::YearPath;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    /// The number holds in every year, unless only the input's change counts.
    Constant,
    /// As with the arrow keys: a ramp keeps its start, a hump its ends, and other paths move whole.
    Kept,
}

#[derive(Clone, Copy)]
pub struct Knot {
    year: i32,
    value: f64,
    /// How much of a move reaches it.
    share: f64,
}

/// How one year's value follows the level.
pub enum YearShift {
    Linear {
        constant: f64,
        slope: f64,
    },
    /// The knots on either side, each with its weight.
    Proportional(Vec<(Knot, f64)>),
}

#[derive(Clone)]
pub struct Shift {
    input: &'static Input,
    /// Where it stands: the value at the path's end, or at its peak.
    pub level: f64,
    /// The year of that value, unless it is a constant.
    pub year: Option<i32>,
    /// None for a constant.
    knots: Vec<Knot>,
}

impl Shift {
    pub fn constant(input: &'static Input, level: f64) -> Self {
        Self { input, level, year: None, knots: Vec::new() }
    }

    pub fn of(entry: &Entry, inputs: &Inputs, shape: Shape) -> Option<Self> {
        let (input, value, (start, end)) = (entry.input, entry.value()?, inputs.ramp_years());
        let keeps_start = input.relative || input.starts_from.is_some();
        let path = match value {
            Value::Number(level) if input.relative => {
                YearPath::through([(start, *level), (end, *level)])
            }
            Value::Path(path) if keeps_start || shape == Shape::Kept => Some(path.clone()),
            _ => None,
        };
        let knots = path.as_ref().map_or(&[][..], YearPath::knots);
        let (anchor, share): (i32, &dyn Fn(i32) -> f64) =
            match (path.as_ref().and_then(YearPath::hump), knots) {
                (_, &[.., (to, _)]) if entry.is_ramp => (to, &move |year| f64::from(year == to)),
                (Some((peak, _)), _) if !keeps_start => {
                    (peak, &move |year| f64::from(year == peak))
                }
                (_, &[(from, _), .., (to, _)]) if keeps_start || knots.len() == 2 => {
                    (to, &move |year| f64::from(year - from) / f64::from(to - from))
                }
                _ => (inputs.span().1, &|_| 1.0),
            };
        let year = (knots.len() > 1).then_some(anchor);
        let knots = knots.iter().map(|&(year, value)| Knot { year, value, share: share(year) });
        Some(Self { input, level: value.at(anchor)?, year, knots: knots.collect() })
    }

    pub fn moves_whole(&self) -> bool {
        self.knots.iter().all(|knot| knot.share == 1.0)
    }

    fn is_proportional(&self) -> bool {
        self.input.unit.gap == Gap::Percent && self.level > 0.0
    }

    fn moved<N: Real>(&self, knot: Knot, level: N) -> N {
        let value = if knot.share == 1.0 && knot.value == self.level {
            level
        } else if self.is_proportional() {
            (level / self.level).powf(knot.share.into()) * knot.value
        } else {
            (level - self.level) * knot.share + knot.value
        };
        value.clamp(self.input.min, self.input.max)
    }

    /// The input's value when it stands at `level`.
    pub fn value(&self, level: f64) -> Value {
        let knots = self.knots.iter().map(|&knot| (knot.year, self.moved(knot, level)));
        YearPath::through(knots).map_or(Value::Number(self.input.taken(level)), Value::Path)
    }

    /// [`Self::value`] in one year, in the form that is quickest for many levels.
    pub fn in_year(&self, year: i32) -> YearShift {
        let (earlier, later) = self.knots.split_at(self.knots.partition_point(|k| k.year <= year));
        let weighted = match (earlier.last(), later.first()) {
            (Some(&from), Some(&to)) if from.year < year => {
                let way = f64::from(year - from.year) / f64::from(to.year - from.year);
                vec![(from, 1.0 - way), (to, way)]
            }
            (Some(&nearest), _) | (None, Some(&nearest)) => vec![(nearest, 1.0)],
            (None, None) => return YearShift::Linear { constant: 0.0, slope: 1.0 },
        };
        if self.is_proportional() {
            return YearShift::Proportional(weighted);
        }
        let sum = |of: &dyn Fn(Knot) -> f64| weighted.iter().map(|&(knot, w)| w * of(knot)).sum();
        YearShift::Linear {
            constant: sum(&|knot| knot.value - knot.share * self.level),
            slope: sum(&|knot| knot.share),
        }
    }

    /// One year's value, at levels within [`Self::range`].
    #[inline(always)]
    pub fn value_in<N: Real>(&self, year: &YearShift, level: N) -> N {
        match year {
            YearShift::Linear { constant, slope } => level * *slope + *constant,
            YearShift::Proportional(knots) => self.weighted_sum(knots, level),
        }
    }

    fn weighted_sum<N: Real>(&self, knots: &[(Knot, f64)], level: N) -> N {
        knots
            .iter()
            .fold(0.0.into(), |sum: N, &(knot, weight)| sum + self.moved(knot, level) * weight)
    }

    /// The levels at which every year stays within the input's range.
    pub fn range(&self) -> (f64, f64) {
        let Input { min, max, .. } = *self.input;
        let (mut low, mut high) = (min.max(-1e12), max.min(1e12));
        for knot in self.knots.iter().filter(|knot| knot.share > 0.0 && !self.is_proportional()) {
            low = low.max(self.level + (min - knot.value) / knot.share);
            high = high.min(self.level + (max - knot.value) / knot.share);
        }
        (low.min(self.level), high.max(self.level))
    }
}
