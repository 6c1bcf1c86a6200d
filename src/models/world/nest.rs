//! The one function behind every CES and CET nest, in logarithms of prices.

use crate::solver::Number;

/// The price of a nest with elasticity σ: (Σ w p^(1-σ))^(1/(1-σ)), or Π p^w when σ is 1. A CET
/// nest with elasticity ω has σ = -ω. A part is then in demand or supply by (nest's price / own)^σ.
#[derive(Clone, Copy)]
pub struct Nest<N> {
    /// 1 - σ
    power: f64,
    /// The sum is of w p^(1-σ) / e^`log_scale`.
    log_scale: N,
    sum: N,
    weights: f64,
}

impl<N: Number> Nest<N> {
    /// For parts whose p^(1-σ) is known but for a common factor, e^`log_scale`.
    pub fn scaled(elasticity: f64, log_scale: N) -> Self {
        let power = 1.0 - elasticity;
        let power = if power.abs() < 1e-5 { 0.0 } else { power };
        let log_scale = if is_near_zero(power) { N::zero() } else { log_scale };
        Self { power, log_scale, sum: N::zero(), weights: 0.0 }
    }

    /// Weights are benchmark values. A part without one is passed over. `term` is its p^(1-σ) over
    /// the common factor, and saves an exponential.
    #[inline]
    pub fn add_known(&mut self, weight: f64, term: N, log_price: impl FnOnce() -> N) {
        if is_near_zero(self.power) {
            self.add(weight, log_price());
        } else if weight > 0.0 {
            self.sum += term * weight;
            self.weights += weight;
        }
    }

    #[inline]
    fn add(&mut self, weight: f64, log_price: N) {
        if weight > 0.0 {
            let raised = || (log_price * self.power - self.log_scale).exp();
            self.sum += (if self.power == 0.0 { log_price } else { raised() }) * weight;
            self.weights += weight;
        }
    }

    /// `None` for a nest with no parts.
    #[inline]
    pub fn log_price(&self) -> Option<N> {
        let mean = self.sum / self.weights;
        let root = || (mean.ln() + self.log_scale) / self.power;
        (self.weights > 0.0).then(|| if self.power == 0.0 { mean } else { root() })
    }
}

/// The root of a power this small would magnify the rounding in a known term.
fn is_near_zero(power: f64) -> bool {
    power.abs() < 0.01
}

/// The log price of a nest, from each part's weight and log price.
#[inline]
pub fn log_price<N: Number>(elasticity: f64, parts: impl IntoIterator<Item = (f64, N)>) -> N {
    let mut parts = parts.into_iter().peekable();
    let Some((weight, first)) = parts.next() else { return N::zero() };
    if parts.peek().is_none() {
        return first;
    }
    let mut nest = Nest::scaled(elasticity, first * (1.0 - elasticity));
    nest.add_known(weight, N::one(), || first);
    parts.for_each(|(weight, log_price)| nest.add(weight, log_price));
    nest.log_price().unwrap_or(N::zero())
}
