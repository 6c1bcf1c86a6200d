//! What the equations ask of a number.

use std::ops::{Add, Div, Mul, Neg, RangeInclusive, Sub};

use super::normal;

/// An `f64`, or `Lanes` of them. NaN stands for what is undefined.
pub trait Real:
    Copy
    + From<f64>
    + Neg<Output = Self>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Add<f64, Output = Self>
    + Sub<f64, Output = Self>
    + Mul<f64, Output = Self>
    + Div<f64, Output = Self>
    + PartialEq
{
    const ONE: Self;
    const UNDEFINED: Self;

    /// For a base above zero.
    fn powf(self, exponent: Self) -> Self;
    fn exp(self) -> Self;
    fn ln(self) -> Self;
    /// Φ, the standard normal distribution, and its inverse.
    fn normal_cdf(self) -> Self;
    fn normal_quantile(self) -> Self;
    fn clamp(self, low: f64, high: f64) -> Self;
    /// Any other function, taken of each draw in turn.
    fn map(self, function: impl Fn(f64) -> f64) -> Self;
    /// A bit for each draw whose value is not within `range`.
    fn outside(self, range: &RangeInclusive<f64>) -> u32;
    /// The number, if it is that of a single run.
    fn single(self) -> Option<f64>;

    /// φ
    fn normal_density(self) -> Self {
        (self * self * -0.5).exp() / std::f64::consts::TAU.sqrt()
    }

    /// The standard deviation of log income, for a log-normal distribution with this Gini.
    fn spread_of_gini(self) -> Self {
        ((self + 1.0) / 2.0).normal_quantile() * std::f64::consts::SQRT_2
    }
}

impl Real for f64 {
    const ONE: Self = 1.0;
    const UNDEFINED: Self = f64::NAN;

    fn powf(self, exponent: Self) -> Self {
        f64::powf(self, exponent)
    }

    fn exp(self) -> Self {
        f64::exp(self)
    }

    fn ln(self) -> Self {
        f64::ln(self)
    }

    fn normal_cdf(self) -> Self {
        normal::cdf(self)
    }

    fn normal_quantile(self) -> Self {
        normal::quantile(self)
    }

    fn clamp(self, low: f64, high: f64) -> Self {
        f64::clamp(self, low, high)
    }

    fn map(self, function: impl Fn(f64) -> f64) -> Self {
        function(self)
    }

    fn outside(self, range: &RangeInclusive<f64>) -> u32 {
        u32::from(!range.contains(&self))
    }

    fn single(self) -> Option<f64> {
        Some(self)
    }
}
