//! Reading a series from the economy, in the units users see.

use super::growth::Drivers;
use super::projection::{Change, Economy};
use crate::real::{Lanes, Real};
use crate::results::Series;
use crate::units::Unit;

/// A series, and how to read it from one run and from many draws.
pub struct Reading {
    pub series: Series,
    pub of_run: fn(&Economy<f64>) -> f64,
    pub of_draws: fn(&Economy<Lanes>) -> Lanes,
}

/// `series!(series, |economy| value)`, with the one expression serving both.
macro_rules! series {
    ($series:expr, $read:expr $(,)?) => {
        Reading { series: $series, of_run: $read, of_draws: $read }
    };
}
pub(super) use series;

pub fn known<N: Real>(value: Option<N>) -> N {
    value.unwrap_or(N::UNDEFINED)
}

pub fn percent<N: Real>(fraction: N) -> N {
    fraction * 100.0
}

/// A rate of change, in percent. The first year has none.
pub fn rate<N: Real>(economy: &Economy<N>, of: impl Fn(&Change<N>) -> N) -> N {
    percent(known(economy.change.as_ref().map(of)))
}

pub fn part_of_growth<N: Real>(economy: &Economy<N>, of: impl Fn(Drivers<N>) -> N) -> N {
    rate(economy, |change| of(economy.drivers(change)))
}

pub const fn driver(key: &'static str, label: &'static str, help: &'static str) -> Series {
    Series::new(key, label, Unit::POINTS).help(help)
}
