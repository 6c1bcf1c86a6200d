//! Numeric inputs as a model's equations see them, in one run or in many draws at once.
//!
//! Every number that a model reads through a [`Reader`] can be drawn, so a fan cannot miss one.

use std::cell::Cell;
use std::ops::RangeInclusive;

use crate::error::{Error, Result};
use crate::inputs::{Inputs, Shift, YearShift};
use crate::real::{Lanes, Real};

/// An input that is drawn, and how its path follows the level drawn.
pub struct Uncertain {
    pub key: String,
    pub shift: Shift,
    /// If it has a shock in each year too: where among the levels the first year's are.
    pub shocks: Option<usize>,
}

/// Makes the batch that works out one series.
pub type Prepare = fn(&Inputs, &[Uncertain], &str) -> Result<Batch>;

/// From each uncertain input's levels, one for each draw, it fills in the series by year and then
/// draw. It returns the draws that have no solution, whose values are NaN.
pub type Batch = Box<dyn Fn(&[Vec<f64>], &mut [f64]) -> Vec<usize> + Sync>;

pub struct Reader<'a> {
    pub inputs: &'a Inputs,
    pub uncertain: &'a [Uncertain],
}

/// A number or a path, from the first year to the one after the last.
pub struct Variable {
    first_year: i32,
    yearly: Vec<f64>,
    drawn: Option<Drawn>,
}

struct Drawn {
    /// Among the uncertain inputs.
    index: usize,
    shift: Shift,
    yearly: Vec<YearShift>,
    shocks: Option<usize>,
    /// From the user's units to the model's.
    factor: f64,
}

impl Reader<'_> {
    pub fn number(&self, key: &str) -> Result<Variable> {
        self.divided(key, 1.0)
    }

    /// An input given in percent, as a fraction.
    pub fn fraction(&self, key: &str) -> Result<Variable> {
        self.divided(key, 100.0)
    }

    fn divided(&self, key: &str, divisor: f64) -> Result<Variable> {
        let path = self.inputs.path(key)?.map(|_, value| value / divisor);
        let (first_year, last_year) = self.inputs.span();
        let years = first_year..=last_year + 1;
        let index = self.uncertain.iter().position(|input| input.key == key);
        Ok(Variable {
            first_year,
            yearly: years.clone().map(|year| path.at(year)).collect(),
            drawn: index.map(|index| Drawn {
                index,
                shift: self.uncertain[index].shift.clone(),
                yearly: years
                    .clone()
                    .map(|year| self.uncertain[index].shift.in_year(year))
                    .collect(),
                shocks: self.uncertain[index].shocks,
                factor: 1.0 / divisor,
            }),
        })
    }
}

impl Variable {
    /// Their sum in a single run.
    pub fn plus(&self, other: &Self) -> Self {
        let yearly = self.yearly.iter().zip(&other.yearly).map(|(own, other)| own + other);
        Self { first_year: self.first_year, yearly: yearly.collect(), drawn: None }
    }
}

/// The levels of the uncertain inputs in the draws that are run together. One run has none.
pub struct Draws<N> {
    levels: Vec<N>,
    /// A bit for each draw that has no solution.
    failed: Cell<u32>,
}

impl Draws<f64> {
    pub fn one_run() -> Self {
        Self { levels: Vec::new(), failed: Cell::new(0) }
    }
}

impl<N: Real> Draws<N> {
    #[inline(always)]
    pub fn at(&self, variable: &Variable, year: i32) -> N {
        let index = (year - variable.first_year) as usize;
        match &variable.drawn {
            Some(drawn) => {
                let value = drawn.shift.value_in(&drawn.yearly[index], self.levels[drawn.index]);
                match drawn.shocks {
                    Some(first) => (value + self.levels[first + index]) * drawn.factor,
                    None => value * drawn.factor,
                }
            }
            None => variable.yearly[index].into(),
        }
    }

    #[inline(always)]
    pub fn first(&self, variable: &Variable) -> N {
        self.at(variable, variable.first_year)
    }

    /// As [`Self::at`], and undefined if the input is not given.
    #[inline(always)]
    pub fn if_given(&self, variable: &Option<Variable>, year: i32) -> N {
        match variable {
            Some(variable) => self.at(variable, year),
            None => N::UNDEFINED,
        }
    }

    /// Ends one run if `value` is outside `range`. Of many draws, it marks those and lets all go on.
    #[inline(always)]
    pub fn require(
        &self,
        value: N,
        range: RangeInclusive<f64>,
        otherwise: impl FnOnce(f64) -> Error,
    ) -> Result<()> {
        let outside = value.outside(&range);
        self.failed.set(self.failed.get() | outside);
        match value.single() {
            Some(value) if outside != 0 => Err(otherwise(value)),
            _ => Ok(()),
        }
    }
}

/// The batch that hands `run` a few draws at a time, and takes each year's values from it in turn.
pub fn batch(
    run: impl Fn(&Draws<Lanes>, &mut dyn FnMut(Lanes)) -> Result<()> + Sync + 'static,
) -> Batch {
    Box::new(move |levels, values| {
        let count = levels.first().map_or(0, Vec::len);
        let mut failures = Vec::new();
        for start in (0..count).step_by(Lanes::COUNT) {
            // The last few draws fill the spare lanes with copies.
            let used = Lanes::COUNT.min(count - start);
            let lanes = |levels: &Vec<f64>| match levels[start..].first_chunk() {
                Some(whole) => Lanes(*whole),
                None => Lanes(std::array::from_fn(|lane| levels[start + lane.min(used - 1)])),
            };
            let draws = Draws { levels: levels.iter().map(lanes).collect(), failed: Cell::new(0) };
            let mut years = values.chunks_mut(count);
            let outcome = run(&draws, &mut |value| {
                // What is infinite is undefined, as in any results.
                let defined = value + value * 0.0;
                if let Some(year) = years.next() {
                    year[start..start + used].copy_from_slice(&defined.0[..used]);
                }
            });
            let failed = if outcome.is_ok() { draws.failed.get() } else { u32::MAX };
            failures
                .extend((0..used).filter(|lane| failed >> lane & 1 == 1).map(|lane| start + lane));
        }
        for year in values.chunks_mut(count.max(1)) {
            failures.iter().for_each(|&draw| year[draw] = f64::NAN);
        }
        failures
    })
}
