//! Output, capital, productivity, prices and consumption. Labor, (2) and (3), is in `labor`.

use crate::real::Real;

/// In a year.
pub const DAYS: f64 = 365.25;

pub struct Technology {
    /// α
    pub labor_share: f64,
    pub depreciation: f64,
    /// The TFP growth of a country that neither converges nor is fragile.
    pub tfp_growth: f64,
    pub convergence_speed: f64,
    pub fragility_penalty: f64,
}

impl Technology {
    /// L^α K^(1-α)
    fn factors(&self, labor: f64, capital: f64) -> f64 {
        capital * (labor / capital).powf(self.labor_share)
    }

    /// (1)
    pub fn output(&self, tfp: f64, labor: f64, capital: f64) -> f64 {
        tfp * self.factors(labor, capital)
    }

    /// (1) solved for TFP.
    pub fn tfp(&self, output: f64, labor: f64, capital: f64) -> f64 {
        output / self.factors(labor, capital)
    }

    /// (4) Next year's capital. As printed, the equation lacks the 1.
    pub fn next_capital(&self, capital: f64, investment: f64) -> f64 {
        capital * (1.0 - self.depreciation) + investment
    }

    /// (5) Capital in the first year with data, by the Caselli method.
    pub fn first_capital(&self, investment: f64, growth: f64) -> f64 {
        // A decade of collapse would otherwise give a stock that is huge or negative.
        investment / (growth + self.depreciation).max(0.02)
    }

    /// (7) The boost of a country that converges with weight c. It is never negative.
    pub fn convergence_boost(&self, converging: f64, frontier_tfp: f64, tfp: f64) -> f64 {
        let behind = converging > 0.0 && frontier_tfp > tfp;
        if behind { converging * self.convergence_speed * (frontier_tfp / tfp).ln() } else { 0.0 }
    }

    /// (6) TFP growth, less the penalty (8) of a country that is fragile with weight f.
    pub fn productivity_growth(&self, boost: f64, fragile: f64) -> f64 {
        self.tfp_growth + boost - fragile * self.fragility_penalty
    }
}

/// The price level relative to the US, which drifts toward the one that goes with its income.
pub struct Prices {
    /// A cubic in income relative to the US.
    cubic: [f64; 4],
    /// The incomes between which the cubic rises. Outside them it is held flat.
    rising: (f64, f64),
    speed: f64,
}

impl Prices {
    pub fn new(cubic: [f64; 4], speed: f64) -> Self {
        let [_, b, c, d] = cubic;
        let root = (c * c - 3.0 * d * b).sqrt();
        let turns = d < 0.0 && root > 0.0;
        let rising =
            if turns { ((root - c) / (3.0 * d), (-root - c) / (3.0 * d)) } else { (0.0, 1.0) };
        Self { cubic, rising, speed }
    }

    pub fn next(&self, price_level: f64, relative_income: f64) -> f64 {
        let income = relative_income.clamp(self.rising.0, self.rising.1);
        let usual =
            self.cubic.iter().rev().fold(0.0, |sum, coefficient| sum * income + coefficient);
        price_level + self.speed * (usual.max(0.01) - price_level)
    }
}

pub struct Consumption {
    /// α0
    pub constant: f64,
    /// α1
    pub persistence: f64,
    /// α2
    pub income: f64,
    pub log_income_cap: f64,
    /// The logarithms of the yearly amounts that end poverty, low income and the middle class.
    pub log_lines: [f64; 3],
}

impl Consumption {
    /// (9) The logarithm of consumption's share of GDP.
    pub fn next_log_share(&self, log_share: f64, log_income: f64) -> f64 {
        self.persistence * log_share
            + self.income * log_income.min(self.log_income_cap)
            + self.constant
    }

    /// The share of people below each line, when consumption is log-normal with this spread.
    pub fn shares_below(&self, log_mean: f64, spread: f64) -> [f64; 3] {
        let log_median = log_mean - spread * spread / 2.0;
        let ([poverty, middle, high], per_spread) = (self.log_lines, 1.0 / spread);
        let below = |line: f64| ((line - log_median) * per_spread).normal_cdf();
        [below(poverty), below(middle), below(high)]
    }
}

/// The downside's terms of trade: a fall, a recovery to the starting level, and so on.
pub struct Cycle {
    /// The last year at the starting level.
    pub start: i32,
    pub fall: f64,
    pub years_falling: f64,
    pub years_recovering: f64,
}

impl Cycle {
    pub fn terms_of_trade(&self, year: i32) -> f64 {
        let into =
            f64::from((year - self.start).max(0)) % (self.years_falling + self.years_recovering);
        let down = (into / self.years_falling).min(1.0)
            - ((into - self.years_falling) / self.years_recovering).max(0.0);
        1.0 - self.fall * down
    }
}

/// What output buys. The appendix gives no channel for the terms of trade; this is ours.
pub fn real_income(output: f64, export_share: f64, terms_of_trade: f64) -> f64 {
    output * (1.0 + export_share.min(1.0) * (terms_of_trade - 1.0))
}
