//! The standard normal distribution, Φ and φ.

use statrs::distribution::{ContinuousCDF, Normal};

pub fn cdf(x: f64) -> f64 {
    Normal::standard().cdf(x)
}

/// Φ⁻¹. NaN outside 0 to 1, where statrs would panic.
pub fn quantile(probability: f64) -> f64 {
    if (0.0..=1.0).contains(&probability) {
        Normal::standard().inverse_cdf(probability)
    } else {
        f64::NAN
    }
}
