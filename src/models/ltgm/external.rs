//! Saving, investment and the rest of the world (section 3). Everything is a share of GDP.

use crate::real::Real;

/// (8) What saving and the current account leave for investment. With (10), this is (11).
#[inline(always)]
pub fn investment<N: Real>(saving: N, current_account: N) -> N {
    saving - current_account
}

/// (8) solved for saving. With (10), this is (12).
///
/// The text of section 3 prints a minus here, which contradicts (8) and (12).
pub fn saving<N: Real>(investment: N, current_account: N) -> N {
    investment + current_account
}

/// (10) The current account that new debt and FDI finance, from the balance of payments (9).
#[inline(always)]
pub fn current_account<N: Real>(debt: N, last_debt: N, gdp_growth: N, fdi: N) -> N {
    -(debt - last_debt / (N::ONE + gdp_growth)) - fdi
}

/// (10) solved for debt.
#[inline(always)]
pub fn debt<N: Real>(current_account: N, last_debt: N, gdp_growth: N, fdi: N) -> N {
    last_debt / (N::ONE + gdp_growth) - current_account - fdi
}
