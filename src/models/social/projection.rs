//! Reading the inputs, and working out literacy, then mortality and poverty, for each year.

use super::choices::Smoothing;
use super::coefficients::{education_lags, health_lags};
use super::equations::{Conditions, Explained, Literacy, Mortality, Poverty};
use super::smoothing;
use crate::error::{Error, Result};
use crate::inputs::Inputs;

pub struct Year {
    pub year: i32,
    pub conditions: Conditions,
    pub literacy: Explained<3>,
    pub mortality: Explained<3>,
    pub poverty: Explained<6>,
    /// By the growth model that supplies income, if one does.
    pub lognormal_poverty: Option<f64>,
}

pub fn project(inputs: &Inputs) -> Result<Vec<Year>> {
    let conditions = conditions(inputs)?;
    let (poverty, literacy, mortality) = equations(inputs)?;
    let first_literacy = inputs.number("literacy_rate")?;
    let first_mortality = inputs.number("infant_mortality")?;
    // Without it, poverty is undefined and the other two equations still hold.
    let first_poverty = inputs.number("poverty_rate").unwrap_or(f64::NAN);

    let first = conditions[0];
    let year = |(year, now): (i32, Conditions)| {
        let literacy = literacy.at(first_literacy, first, now);
        Year {
            year,
            conditions: now,
            literacy,
            mortality: mortality.at(first_mortality, first, now, literacy.value / first_literacy),
            poverty: poverty.at(first_poverty, first, now, literacy.value - first_literacy),
            lognormal_poverty: inputs.value("lognormal_poverty").and_then(|path| path.at(year)),
        }
    };
    Ok(inputs.years().zip(conditions).map(year).collect())
}

fn equations(inputs: &Inputs) -> Result<(Poverty, Literacy, Mortality)> {
    let poverty = Poverty {
        form: inputs.choice()?,
        inflation: inputs.number("poverty_on_inflation")?,
        literacy: inputs.number("poverty_on_literacy")?,
        income: inputs.number("poverty_on_income")?,
        openness: inputs.number("poverty_on_openness")?,
        openness_squared: inputs.number("poverty_on_openness_squared")?,
        gini: inputs.number("poverty_on_gini")?,
    };
    let literacy = Literacy {
        spending: inputs.number("literacy_on_spending")?,
        income: inputs.number("literacy_on_income")?,
        urbanization: inputs.number("literacy_on_urbanization")?,
    };
    let mortality = Mortality {
        spending: inputs.number("mortality_on_spending")?,
        income: inputs.number("mortality_on_income")?,
        literacy: inputs.number("mortality_on_literacy")?,
    };
    Ok((poverty, literacy, mortality))
}

fn conditions(inputs: &Inputs) -> Result<Vec<Conditions>> {
    if let Some(growth) = inputs.linked().filter(|growth| growth.first_year > inputs.first_year()) {
        let year = growth.first_year;
        return Err(Error::input(format!(
            "growth_from starts in {year}; set start_year to that or later"
        )));
    }
    let (income, spending) = (inputs.yearly("gdp_per_capita")?, inputs.yearly("public_spending")?);
    let (education, health) = (inputs.yearly("education_share")?, inputs.yearly("health_share")?);
    if let Some((year, _)) =
        inputs.years().zip(education.iter().zip(&health)).find(|(_, (e, h))| *e + *h > 100.0)
    {
        return Err(Error::input(format!(
            "education_share and health_share add up to more than 100% in {year}"
        )));
    }
    let per_person = |shares: Vec<f64>| {
        spending.iter().zip(shares).map(|(all, share)| all * share / 100.0).collect()
    };
    let (mut education, mut health): (Vec<f64>, Vec<f64>) =
        (per_person(education), per_person(health));
    let mut trend = income.clone();
    if inputs.holds(Smoothing::Estimated.chosen()) {
        education = smoothing::moving_average(&education, education_lags(inputs.choice()?));
        health = smoothing::moving_average(&health, health_lags(inputs.choice()?));
        trend = smoothing::trend(&income, inputs.number("trend_smoothness")?);
    }

    let (urbanization, inflation) = (inputs.yearly("urbanization")?, inputs.yearly("inflation")?);
    let (openness, gini) = (inputs.yearly("openness")?, inputs.yearly("gini")?);
    let in_year = |t: usize| Conditions {
        gdp_per_capita: income[t],
        trend_gdp_per_capita: trend[t],
        education_spending: education[t],
        health_spending: health[t],
        urbanization: urbanization[t],
        inflation: inflation[t],
        openness: openness[t],
        gini: gini[t],
    };
    Ok((0..income.len()).map(in_year).collect())
}
