//! What a year's equations take as given.

use super::policy::IndustryTaxes;

/// Two choices that no real result depends on.
#[derive(Clone, Copy, PartialEq)]
pub struct Closure {
    /// PW: the world's GDP deflator.
    pub price_level: f64,
    /// The region whose saving equation holds of itself.
    pub omitted: usize,
}

/// What makes the reference scenario, and what a normal run takes from it.
#[derive(Clone, Copy)]
pub enum Mode {
    /// Productivity and the saving intercept are found so that GDP and saving meet their targets.
    Calibrating { target_gdp: f64 },
    Normal {
        productivity: f64,
        saving_intercept: f64,
        government: f64,
        /// Where revenue is rebated: the reference's, over consumer prices.
        public_saving: Option<f64>,
    },
}

/// What a region takes as given in a year.
pub struct Exogenous {
    /// By industry, then kind.
    pub capital: Vec<f64>,
    /// The same, as the log of an index on the benchmark's.
    pub log_capital: Vec<f64>,
    pub labor: f64,
    pub population: f64,
    /// b, in money at the world's price level.
    pub current_account: f64,
    pub saving_slope: f64,
    pub income_tax: f64,
    /// Over the reference's.
    pub public_investment: f64,
    /// By industry.
    pub taxes: Vec<IndustryTaxes>,
    /// About its GDP in money. The solver measures money in this, so that its derivatives change
    /// little from year to year and their factors last.
    pub money_scale: f64,
    pub mode: Mode,
}
