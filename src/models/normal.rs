//! The standard normal distribution, Φ and φ.

use std::f64::consts::SQRT_2;

use statrs::distribution::{Continuous, ContinuousCDF, Normal};

pub fn cdf(x: f64) -> f64 {
    Normal::standard().cdf(x)
}

pub fn density(x: f64) -> f64 {
    Normal::standard().pdf(x)
}

/// Φ⁻¹. NaN outside 0 to 1, where statrs would panic.
pub fn quantile(probability: f64) -> f64 {
    if (0.0..=1.0).contains(&probability) {
        Normal::standard().inverse_cdf(probability)
    } else {
        f64::NAN
    }
}

/// The standard deviation of log income, for a log-normal distribution with this Gini.
pub fn spread_of_gini(gini: f64) -> f64 {
    SQRT_2 * quantile((gini + 1.0) / 2.0)
}
