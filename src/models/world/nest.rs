//! The one function behind the CES and CET nests, in logarithms of prices.

use crate::solver::Number;

/// With 1 - σ nearer to zero than this, a nest is Cobb-Douglas.
const LEAST_POWER: f64 = 1e-5;

/// The log price of a nest with elasticity σ: (Σ w p^(1-σ))^(1/(1-σ)), or Π p^w when σ is 1. A CET
/// nest with elasticity ω has σ = -ω. A part is then in demand or supply by (nest's price / own)^σ.
///
/// Each part is its benchmark value and its log price. One without a value is passed over.
#[inline]
pub fn log_price<N: Number>(elasticity: f64, parts: impl IntoIterator<Item = (f64, N)>) -> N {
    let mut parts = parts.into_iter().peekable();
    let Some((first_weight, first)) = parts.next() else { return N::zero() };
    if parts.peek().is_none() {
        return first;
    }
    // Prices are taken over the first part's, which saves an exponential.
    let power = 1.0 - elasticity;
    let is_cobb_douglas = power.abs() < LEAST_POWER;
    let mut weights = first_weight.max(0.0);
    let mut sum = N::from(if is_cobb_douglas { 0.0 } else { weights });
    for (weight, log_price) in parts.filter(|(weight, _)| *weight > 0.0) {
        let relative = log_price - first;
        sum += (if is_cobb_douglas { relative } else { (relative * power).exp() }) * weight;
        weights += weight;
    }
    if weights == 0.0 {
        return N::zero();
    }
    let mean = sum / weights;
    first + if is_cobb_douglas { mean } else { mean.ln() / power }
}
