//! The interest rates at which a SAM can be a year of balanced growth.

use super::indexes::MODERN;
use super::sam::{CAPITAL, COMMODITY, SAVING, Sam};
use crate::error::{Error, Result};

/// As fractions. Neither end itself fits.
pub struct InterestRange {
    pub lowest: f64,
    pub highest: f64,
}

impl InterestRange {
    /// The cost of installing capital falls as the interest rate rises. It must be above zero, and
    /// below what the SAM invests in the modern good. `trend` is G.
    pub fn of(sam: &Sam, trend: f64, depreciation: f64) -> Result<Self> {
        let dividends = sam.total(CAPITAL) - sam.total(SAVING);
        let modern_investment = sam.paid(COMMODITY + MODERN, SAVING);
        let investment_rate = depreciation + trend - 1.0;
        let conditions = [
            (dividends, "it invests more than capital earns"),
            (modern_investment, "it invests nothing in the modern good, which installs capital"),
            (investment_rate, "balanced growth would need no investment; raise depreciation"),
        ];
        if let Some((_, why)) = conditions.into_iter().find(|(value, _)| *value <= 0.0) {
            return Err(Error::no_solution(format!(
                "the model cannot be fitted to the SAM at any interest rate: {why}"
            )));
        }
        // E11 and E12 on the balanced path, solved for r.
        let rate_at = |installation: f64| {
            trend - 1.0 + investment_rate * dividends / (sam.total(SAVING) + installation)
        };
        Ok(Self { lowest: rate_at(modern_investment), highest: rate_at(0.0) })
    }

    pub fn middle(&self) -> f64 {
        (self.lowest + self.highest) / 2.0
    }

    /// "9.6 to 14.2": in percent and rounded inward, so that both figures fit.
    pub fn in_words(&self) -> String {
        let ends = |decimals: usize| {
            let scale = 10f64.powi(decimals as i32);
            let low = ((100.0 * self.lowest * scale).floor() + 1.0) / scale;
            let high = ((100.0 * self.highest * scale).ceil() - 1.0) / scale;
            (low < high).then(|| format!("{low:.decimals$} to {high:.decimals$}"))
        };
        (1..10).find_map(ends).unwrap_or_else(|| (100.0 * self.middle()).to_string())
    }

    pub fn check(&self, interest: f64) -> Result<()> {
        let why = if interest >= self.highest {
            "the cost of installing capital would be negative"
        } else if interest <= self.lowest {
            "installing capital would cost more than the SAM spends on it"
        } else {
            return Ok(());
        };
        Err(Error::no_solution(format!(
            "the model cannot be fitted to the SAM: {why}; interest_rate fits from {}",
            self.in_words()
        )))
    }
}
