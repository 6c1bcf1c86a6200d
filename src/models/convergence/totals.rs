//! Adding countries up, and setting each year against the last and against the world.

use super::assumptions::World;
use super::groups::CountryGroup;
use super::projection::Year;

/// The sum of a group's countries. Its TFP is what (1) gives for those sums.
pub fn total(world: &World, group: &CountryGroup, countries: &[Vec<Year>]) -> Vec<Year> {
    let mut years = vec![Year::default(); world.years];
    for &member in &group.members {
        years.iter_mut().zip(&countries[member]).for_each(|(total, year)| total.sums += &year.sums);
    }
    for year in &mut years {
        year.tfp = world.technology.tfp(year.sums.gdp_ppp, year.sums.labor, year.sums.capital);
    }
    years
}

/// Fills in each year's growth on the last, and its share of the world.
pub fn compare(years: &mut [Year], world: &[Year]) {
    let (mut last_gdp, mut last_tfp) = (f64::NAN, f64::NAN);
    for (year, world) in years.iter_mut().zip(world) {
        year.gdp_growth = year.sums.gdp / last_gdp - 1.0;
        year.tfp_growth = year.tfp / last_tfp - 1.0;
        year.world_share = year.sums.gdp_market / world.sums.gdp_market;
        year.world_share_ppp = year.sums.gdp_ppp / world.sums.gdp_ppp;
        (last_gdp, last_tfp) = (year.sums.gdp, year.tfp);
    }
}
