//! The series of the Long Term Growth Model, in the units users see.

use super::{
    external, poverty,
    projection::{Change, Year},
};
use crate::{
    data::{IncomeGroup, Indicator},
    models::{Column, series},
    results::{Series, Stack},
    units::Unit,
};

fn known(value: Option<f64>) -> f64 {
    value.unwrap_or(f64::NAN)
}

fn percent(fraction: impl Into<Option<f64>>) -> f64 {
    100.0 * known(fraction.into())
}

/// A rate of change, in percent. The first year has none.
fn rate(year: &Year, of: fn(Change) -> f64) -> f64 {
    percent(year.change.map(of))
}

const fn driver(key: &'static str, label: &'static str, help: &'static str) -> Series {
    Series::new(key, label, Unit::POINTS).help(help)
}

pub const DRIVERS: Stack = Stack {
    title: "Drivers of growth per capita",
    of: "growth_per_capita",
    parts: &[
        ("driver_investment", "investment"),
        ("driver_tfp", "TFP"),
        ("driver_human_capital", "human capital"),
        ("driver_working_age", "working age"),
        ("driver_participation", "participation"),
        ("driver_depreciation", "depreciation"),
        ("driver_population", "population"),
        ("driver_approximation", "rest"),
    ],
};

pub static COLUMNS: &[Column<Year>] = &[
    series!(
        Series::new("gdp_per_capita", "GDP per capita", Unit::DOLLARS)
            .history(Indicator::GdpPerCapita)
            .help("Real output for each person (eq. 3)."),
        |y| y.gdp_per_capita,
    ),
    series!(
        Series::new("growth_per_capita", "Growth per capita", Unit::GROWTH)
            .history(Indicator::GrowthPerCapita)
            .help("Growth of real GDP per capita on the year before (eq. 3)."),
        |y| rate(y, |c| c.growth.per_capita),
    ),
    series!(
        Series::new("poverty", "Poverty", Unit::OF_PEOPLE)
            .help("People below the poverty line (eq. 19), or by your own elasticity (eq. 27)."),
        |y| percent(y.poverty),
    ),
    series!(
        Series::new("investment", "Investment", Unit::OF_GDP)
            .history(Indicator::Investment)
            .help("As given, as a target needs (eq. 7), or as saving allows (eq. 8)."),
        |y| percent(y.investment),
    ),
    series!(
        Series::new("saving", "Saving", Unit::OF_GDP)
            .history(Indicator::Saving)
            .help("Investment plus the current account (eq. 8, 12)."),
        |y| percent(y.current_account.map(|balance| external::saving(y.investment, balance))),
    ),
    series!(
        Series::new("current_account", "Current account", Unit::OF_GDP)
            .history(Indicator::CurrentAccount)
            .help("As given, or as new debt and FDI allow (eq. 10)."),
        |y| percent(y.current_account),
    ),
    series!(
        Series::new("debt", "External debt", Unit::OF_GDP)
            .help("As given, or as deficits less FDI add to it (eq. 10). Below zero, net assets."),
        |y| percent(y.debt),
    ),
    series!(
        Series::new("gdp", "GDP", Unit::BILLIONS)
            .history(Indicator::Gdp)
            .help("Real output (eq. 1)."),
        |y| y.gdp_per_capita * y.population / 1e3,
    ),
    series!(
        Series::new("gdp_growth", "GDP growth", Unit::GROWTH)
            .history(Indicator::GdpGrowth)
            .help("Growth of real GDP on the year before."),
        |y| rate(y, |c| c.growth.gdp),
    ),
    series!(
        Series::new("growth_per_worker", "Growth per worker", Unit::GROWTH)
            .help("Growth of real GDP for each worker (eq. 2)."),
        |y| rate(y, |c| c.growth.per_worker),
    ),
    series!(
        Series::new("population", "Population", Unit::MILLIONS)
            .history(Indicator::Population)
            .help("The starting population, grown at the given rates."),
        |y| y.population,
    ),
    series!(
        Series::new("population_growth", "Population growth", Unit::GROWTH)
            .history(Indicator::PopulationGrowth)
            .help("As given."),
        |y| rate(y, |c| c.trends.population),
    ),
    series!(
        Series::new("participation_rate", "Participation", Unit::PERCENT)
            .help("Working-age people who work. Known only when set by sex."),
        |y| percent(y.participation),
    ),
    series!(
        Series::new("tfp_growth", "TFP growth", Unit::GROWTH)
            .history(Indicator::TfpGrowth)
            .help("Growth of total factor productivity, as given."),
        |y| rate(y, |c| c.trends.tfp),
    ),
    series!(
        Series::new("capital_output", "Capital / GDP", Unit::RATIO)
            .history(Indicator::CapitalOutput)
            .help("As it rises, investment buys less growth (eq. 6)."),
        |y| y.capital_output,
    ),
    series!(
        Series::new("icor", "Marginal ICOR", Unit::RATIO)
            .help("Points of GDP to invest for one more point of growth (eq. 18)."),
        |y| y.technology.marginal_icor(y.capital_output),
    ),
    series!(
        Series::new("average_icor", "Average ICOR", Unit::RATIO)
            .help("Last year's investment over this year's GDP growth, if positive (eq. 16)."),
        |y| known(y.change.and_then(|c| c.average_icor)),
    ),
    series!(
        Series::new("mpk", "Gross return", Unit::PERCENT)
            .help("The marginal product of capital, the inverse of equation 18."),
        |y| percent(y.technology.marginal_product(y.capital_output)),
    ),
    series!(
        Series::new("net_return", "Net return", Unit::PERCENT)
            .help("The marginal product of capital, less depreciation."),
        |y| percent(y.technology.net_return(y.capital_output)),
    ),
    series!(
        Series::new("poor", "People in poverty", Unit::MILLIONS)
            .help("The poverty rate times the population."),
        |y| known(y.poverty) * y.population,
    ),
    series!(
        Series::new("gini", "Gini", Unit::GINI)
            .help("As given, or as the prosperity premium implies (eq. 20, 36)."),
        |y| percent(y.spread.map(poverty::gini)),
    ),
    series!(
        Series::new("poverty_elasticity", "Poverty elasticity", Unit::NONE)
            .help("The % fall in poverty for 1% more income (eq. 25), or your own."),
        |y| known(y.poverty_elasticity),
    ),
    series!(
        Series::new("poverty_semi_elasticity", "Semi-elasticity", Unit::POINTS)
            .help("The fall in poverty, in points, for 1% more income (eq. 26)."),
        |y| poverty::semi_elasticity(known(y.poverty_elasticity), known(y.poverty)),
    ),
    series!(
        Series::new("bottom40_share", "Bottom 40% share", Unit::percent("% of income", 1))
            .help("The part of all income that goes to the poorest 40% (eq. 30)."),
        |y| percent(y.bottom40_share),
    ),
    series!(
        Series::new("bottom40_growth", "Bottom 40% growth", Unit::GROWTH)
            .help("Income growth of the poorest 40% (eq. 32)."),
        |y| rate(y, |c| known(c.bottom40_growth)),
    ),
    series!(
        Series::new("prosperity_premium", "Prosperity premium", Unit::POINTS)
            .help("Income growth of the poorest 40%, less everyone's (eq. 35)."),
        |y| rate(y, |c| known(c.prosperity_premium)),
    ),
    series!(
        Series::new("gni_per_capita", "GNI per capita", Unit::level("US$", "$", 0))
            .help("Grows with GDP per capita. Unless you give GNI, GDP in US$ stands in."),
        |y| known(y.gni_per_capita),
    ),
    series!(
        Series::new("income_group", "Income group", Unit::plain("1 low to 4 high", 0))
            .help("By GNI per capita or its stand-in, at the limits of fiscal 2026."),
        |y| known(y.gni_per_capita.map(|gni| f64::from(IncomeGroup::of_income(gni) as u8 + 1))),
    ),
    series!(
        driver(
            "driver_investment",
            "From investment",
            "Growth per capita from new capital (eq. 15).",
        ),
        |y| rate(y, |c| c.drivers.investment),
    ),
    series!(
        driver("driver_tfp", "From TFP", "Growth per capita from productivity (eq. 15)."),
        |y| rate(y, |c| c.drivers.tfp),
    ),
    series!(
        driver(
            "driver_human_capital",
            "From human capital",
            "Growth per capita from skills (eq. 15).",
        ),
        |y| rate(y, |c| c.drivers.human_capital),
    ),
    series!(
        driver(
            "driver_working_age",
            "From working age",
            "Growth from the share aged 15-64 (eq. 15).",
        ),
        |y| rate(y, |c| c.drivers.working_age),
    ),
    series!(
        driver("driver_participation", "From participation", "Growth from more at work (eq. 15)."),
        |y| rate(y, |c| c.drivers.participation),
    ),
    series!(
        driver(
            "driver_depreciation",
            "From depreciation",
            "Growth lost as capital wears (eq. 15).",
        ),
        |y| rate(y, |c| c.drivers.depreciation),
    ),
    series!(
        driver(
            "driver_population",
            "From population",
            "Growth lost as more share capital (eq. 15).",
        ),
        |y| rate(y, |c| c.drivers.population),
    ),
    series!(
        driver(
            "driver_approximation",
            "Rest",
            "Exact growth per capita less the terms of equation 15.",
        ),
        |y| rate(y, |c| c.drivers.approximation),
    ),
];
