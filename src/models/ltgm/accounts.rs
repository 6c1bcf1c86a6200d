//! A projected year's growth in the terms of growth accounting: (2) and (3) in logarithms.

use crate::data::Accounts;
use crate::inputs::Inputs;
use crate::results::Results;

pub fn of_year(inputs: &Inputs, results: &Results, year: i32) -> Option<Accounts> {
    let labor_share = inputs.fraction("labor_share").ok()?;
    let at = |series| results.track(0, series).at(year);
    // Each of labor's drivers in (15) is β times a growth rate.
    let through_labor = |driver| Some(labor_share * Accounts::in_logs(at(driver)? / labor_share));
    let growth = Accounts::in_logs(at("growth_per_capita")?);
    let tfp = Accounts::in_logs(at("tfp_growth")?);
    let skills = at("driver_human_capital")? + at("driver_schooling").unwrap_or(0.0);
    let human_capital = labor_share * Accounts::in_logs(skills / labor_share);
    let employment = through_labor("driver_working_age")? + through_labor("driver_participation")?;
    let is_filled = |key| results.filled.contains(&key);
    Some(Accounts {
        growth,
        capital: growth - tfp - human_capital - employment,
        human_capital,
        employment,
        tfp,
        labor_share_is_filled: is_filled("labor_share"),
        human_capital_is_filled: is_filled("human_capital_growth"),
    })
}
