//! Poverty and shared prosperity when incomes are log-normal (section 5).

use std::f64::consts::SQRT_2;

use crate::models::normal::{cdf, density, quantile, spread_of_gini};

/// The normal distribution of log income. The poverty line is the unit of income, so ln L = 0:
/// its level changes nothing (footnote 14).
#[derive(Clone, Copy)]
pub struct Incomes {
    /// μ
    mean: f64,
    /// σ
    spread: f64,
}

impl Incomes {
    /// (21) The distribution with this spread that has this poverty rate.
    pub fn with_poverty(poverty: f64, spread: f64) -> Self {
        Self { mean: -spread * quantile(poverty), spread }
    }

    /// The poverty line, in standard deviations from the mean.
    fn line(self) -> f64 {
        -self.mean / self.spread
    }

    /// (19) The share of people below the line.
    pub fn poverty(self) -> f64 {
        cdf(self.line())
    }

    /// (23) The growth per capita that leads to `next`.
    pub fn growth_to(self, next: Self) -> f64 {
        (next.mean - self.mean + (next.spread.powi(2) - self.spread.powi(2)) / 2.0).exp() - 1.0
    }

    /// (24) Next year's distribution, after `growth` per capita and with a new spread.
    pub fn after(self, growth: f64, spread: f64) -> Self {
        let mean = growth.ln_1p() + self.mean - (spread.powi(2) - self.spread.powi(2)) / 2.0;
        Self { mean, spread }
    }

    /// (25) The percent fall in poverty for 1% more income.
    pub fn elasticity(self) -> f64 {
        density(self.line()) / (self.spread * self.poverty())
    }
}

/// (20) The Gini coefficient of a spread.
pub fn gini(spread: f64) -> f64 {
    2.0 * cdf(spread / SQRT_2) - 1.0
}

/// (22) The spread of a Gini coefficient.
pub fn spread(gini: f64) -> f64 {
    spread_of_gini(gini)
}

/// (26) The fall in poverty, in points, for 1% more income.
pub fn semi_elasticity(elasticity: f64, poverty: f64) -> f64 {
    elasticity * poverty
}

/// (27) Next year's poverty, by the user's own elasticity.
pub fn poverty_by_elasticity(poverty: f64, elasticity: f64, growth: f64) -> f64 {
    (1.0 - elasticity * growth) * poverty
}

/// (28) The growth per capita that meets a poverty target, by the user's own elasticity.
pub fn growth_by_elasticity(poverty: f64, target: f64, elasticity: f64) -> f64 {
    -(target / poverty - 1.0) / elasticity
}

/// (30) The income share of the poorest 40%, from their mean income (29). With (22), this is (31).
pub fn bottom40_share(spread: f64) -> f64 {
    cdf(quantile(0.4) - spread)
}

/// (32) Income growth of the poorest 40%.
pub fn bottom40_growth(growth: f64, share: f64, next_share: f64) -> f64 {
    (1.0 + growth) * next_share / share - 1.0
}

/// (35) The shared prosperity premium, as defined by (33) and expanded in (34).
pub fn prosperity_premium(share: f64, next_share: f64) -> f64 {
    (next_share / share).ln()
}

/// (36) Next year's spread, given the premium.
pub fn spread_after_premium(spread: f64, premium: f64) -> f64 {
    quantile(0.4) - quantile(premium.exp() * bottom40_share(spread))
}
