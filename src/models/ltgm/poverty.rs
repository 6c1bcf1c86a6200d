//! Poverty and shared prosperity when incomes are log-normal (section 5).

use std::f64::consts::SQRT_2;

use crate::real::Real;

/// The normal distribution of log income. The poverty line is the unit of income, so ln L = 0:
/// its level changes nothing (footnote 14).
#[derive(Clone, Copy)]
pub struct Incomes<N> {
    /// μ
    mean: N,
    /// σ
    spread: N,
}

impl<N: Real> Incomes<N> {
    /// (21) The distribution with this spread that has this poverty rate.
    pub fn with_poverty(poverty: N, spread: N) -> Self {
        Self { mean: -spread * poverty.normal_quantile(), spread }
    }

    /// The distribution with this spread whose median is so many times the poverty line.
    pub fn with_median(median: N, spread: N) -> Self {
        Self { mean: median.ln(), spread }
    }

    /// The poverty line, in standard deviations from the mean.
    fn line(self) -> N {
        -self.mean / self.spread
    }

    /// The logarithm of mean income, μ + σ²/2.
    fn log_of_mean(self) -> N {
        self.mean + self.spread * self.spread * 0.5
    }

    /// (19) The share of people below the line.
    pub fn poverty(self) -> N {
        self.line().normal_cdf()
    }

    /// (23) What income per capita must be multiplied by to lead to `later`.
    pub fn multiple_to(self, later: Self) -> N {
        (later.log_of_mean() - self.log_of_mean()).exp()
    }

    /// (24) The distribution once income per capita has been multiplied, with a new spread.
    pub fn after(self, multiple: N, spread: N) -> Self {
        let widening = spread * spread - self.spread * self.spread;
        Self { mean: multiple.ln() + self.mean - widening * 0.5, spread }
    }

    /// (25) The percent fall in poverty for 1% more income.
    pub fn elasticity(self) -> N {
        self.semi_elasticity() / self.poverty()
    }

    /// (26) The fall in poverty, in points, for 1% more income.
    pub fn semi_elasticity(self) -> N {
        self.line().normal_density() / self.spread
    }
}

/// (20) The Gini coefficient of a spread.
pub fn gini<N: Real>(spread: N) -> N {
    (spread / SQRT_2).normal_cdf() * 2.0 - 1.0
}

/// (22) The spread of a Gini coefficient.
pub fn spread<N: Real>(gini: N) -> N {
    gini.spread_of_gini()
}

/// (27) Next year's poverty, by the user's own elasticity.
pub fn poverty_by_elasticity<N: Real>(poverty: N, elasticity: N, growth: N) -> N {
    (N::ONE - elasticity * growth) * poverty
}

/// (28) The growth per capita that meets a poverty target, by the user's own elasticity.
pub fn growth_by_elasticity<N: Real>(poverty: N, target: N, elasticity: N) -> N {
    -(target / poverty - 1.0) / elasticity
}

/// (30) The income share of the poorest 40%, from their mean income (29). With (22), this is (31).
pub fn bottom40_share<N: Real>(spread: N) -> N {
    (-spread + 0.4.normal_quantile()).normal_cdf()
}

/// (30) solved for the spread. With (35), this is (36).
pub fn spread_of_bottom40_share<N: Real>(share: N) -> N {
    -share.normal_quantile() + 0.4.normal_quantile()
}

/// (32) Income growth of the poorest 40%.
pub fn bottom40_growth<N: Real>(growth: N, share: N, next_share: N) -> N {
    (N::ONE + growth) * next_share / share - 1.0
}

/// (35) The shared prosperity premium, as defined by (33) and expanded in (34).
pub fn prosperity_premium<N: Real>(share: N, next_share: N) -> N {
    (next_share / share).ln()
}

/// (35) solved for next year's share.
pub fn share_after_premium<N: Real>(share: N, premium: N) -> N {
    premium.exp() * share
}
