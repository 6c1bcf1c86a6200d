//! The one function behind every CES and CET nest, in logarithms of prices.

use crate::solver::Number;

/// The price of a nest with elasticity σ: (Σ w p^(1-σ))^(1/(1-σ)), or Π p^w when σ is 1. A CET
/// nest with elasticity ω has σ = -ω. A part is then in demand or supply by (nest's price / own)^σ.
#[derive(Clone, Copy)]
pub struct Nest<N> {
    power: f64,
    sum: N,
    weights: f64,
}

impl<N: Number> Nest<N> {
    pub fn new(elasticity: f64) -> Self {
        let power = 1.0 - elasticity;
        Self { power: if power.abs() < 1e-5 { 0.0 } else { power }, sum: N::zero(), weights: 0.0 }
    }

    /// Weights are benchmark values. A part without one is passed over.
    pub fn add(&mut self, weight: f64, log_price: N) {
        if weight > 0.0 {
            self.sum +=
                (if self.power == 0.0 { log_price } else { (log_price * self.power).exp() })
                    * weight;
            self.weights += weight;
        }
    }

    /// `None` for a nest with no parts.
    pub fn log_price(&self) -> Option<N> {
        let mean = self.sum / self.weights;
        (self.weights > 0.0).then(|| if self.power == 0.0 { mean } else { mean.ln() / self.power })
    }
}

/// The log price of a nest, from each part's weight and log price.
pub fn log_price<N: Number>(
    elasticity: f64,
    parts: impl IntoIterator<Item = (f64, N), IntoIter: ExactSizeIterator>,
) -> N {
    let mut parts = parts.into_iter();
    if parts.len() == 1 {
        return parts.next().map_or(N::zero(), |(_, only)| only);
    }
    let mut nest = Nest::new(elasticity);
    parts.for_each(|(weight, log_price)| nest.add(weight, log_price));
    nest.log_price().unwrap_or(N::zero())
}
