//! Saving, investment and the rest of the world (section 3). Everything is a share of GDP.

/// (8) What saving and the current account leave for investment. With (10), this is (11).
pub fn investment(saving: f64, current_account: f64) -> f64 {
    saving - current_account
}

/// (8) solved for saving. With (10), this is (12).
///
/// The text of section 3 prints a minus here, which contradicts (8) and (12).
pub fn saving(investment: f64, current_account: f64) -> f64 {
    investment + current_account
}

/// (10) The current account that new debt and FDI finance, from the balance of payments (9).
pub fn current_account(debt: f64, last_debt: f64, gdp_growth: f64, fdi: f64) -> f64 {
    -(debt - last_debt / (1.0 + gdp_growth)) - fdi
}

/// (10) solved for debt.
pub fn debt(current_account: f64, last_debt: f64, gdp_growth: f64, fdi: f64) -> f64 {
    last_debt / (1.0 + gdp_growth) - current_account - fdi
}
