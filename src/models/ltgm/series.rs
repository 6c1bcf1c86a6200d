//! The series of the Long Term Growth Model, in the units users see.

use super::poverty::{self, Incomes};
use super::projection::Economy;
use super::reading::{Reading, driver, known, part_of_growth, percent, rate, series};
use super::{external, growth};
use crate::data::Indicator;
use crate::real::Real;
use crate::results::{Series, Stack};
use crate::units::Unit;

fn own_elasticity<N: Real>(economy: &Economy<N>) -> Option<N> {
    let own = economy.given.blocks.own_elasticity.as_ref()?;
    Some(economy.draws.at(&own.elasticity, economy.year))
}

/// (26) A poverty rate of zero has no elasticity under the log-normal, and so none of this either.
fn semi_elasticity<N: Real>(economy: &Economy<N>) -> N {
    match own_elasticity(economy) {
        Some(elasticity) => elasticity * economy.poverty(),
        None => known(economy.incomes().map(Incomes::semi_elasticity))
            .map(|points| if points > 0.0 { points } else { f64::NAN }),
    }
}

fn bottom40_share<N: Real>(economy: &Economy<N>, years_ago: i32) -> N {
    let shares = economy.blocks.inequality.as_ref();
    known(shares.map(|shares| shares.bottom40_share(economy.year - years_ago)))
}

fn gni_per_capita<N: Real>(economy: &Economy<N>) -> N {
    economy.draws.if_given(&economy.given.gni_per_capita, economy.year) * economy.income_multiple()
}

fn income_group<N: Real>(economy: &Economy<N>) -> N {
    let limits = economy.given.income_limits;
    gni_per_capita(economy)
        .map(|gni| if gni.is_nan() { gni } else { limits.group_of(gni).number() })
}

pub const DRIVERS: Stack = Stack {
    title: "Drivers of growth per capita",
    of: "growth_per_capita",
    is_yearly: true,
    parts: &[
        ("driver_investment", "investment"),
        ("driver_public_investment", "public investment"),
        ("driver_tfp", "TFP"),
        ("driver_human_capital", "human capital"),
        ("driver_schooling", "school reform"),
        ("driver_working_age", "working age"),
        ("driver_participation", "participation"),
        ("driver_depreciation", "depreciation"),
        ("driver_population", "population"),
        ("driver_climate", "climate"),
        ("driver_approximation", "rest"),
    ],
};

pub static READINGS: &[Reading] = &[
    series!(
        Series::new("gdp_per_capita", "GDP per capita", Unit::DOLLARS)
            .history(Indicator::GdpPerCapita)
            .growing_at("growth_per_capita")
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
        |y| percent(y.poverty()),
    ),
    series!(
        Series::new("investment", "Investment", Unit::OF_GDP)
            .history(Indicator::Investment)
            .help("As given, as a target needs (eq. 7), or as saving allows (eq. 8)."),
        |y| percent(y.investment.total()),
    ),
    series!(
        Series::new("saving", "Saving", Unit::OF_GDP)
            .history(Indicator::Saving)
            .help("Investment plus the current account (eq. 8, 12)."),
        |y| percent(external::saving(y.investment.total(), y.current_account())),
    ),
    series!(
        Series::new("current_account", "Current account", Unit::OF_GDP)
            .history(Indicator::CurrentAccount)
            .help("As given, or as new debt and FDI allow (eq. 10)."),
        |y| percent(y.current_account()),
    ),
    series!(
        Series::new("debt", "External debt", Unit::OF_GDP)
            .help("As given, or as deficits less FDI add to it (eq. 10). Below zero, net assets."),
        |y| percent(known(y.blocks.foreign_finance.as_ref().map(|position| position.debt))),
    ),
    series!(
        Series::new("gdp", "GDP", Unit::BILLIONS)
            .history(Indicator::Gdp)
            .growing_at("gdp_growth")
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
        |y| percent(known(y.blocks.by_sex)),
    ),
    series!(
        Series::new("tfp_growth", "TFP growth", Unit::GROWTH)
            .history(Indicator::TfpGrowth)
            .help("Growth of total factor productivity: as given, less any climate damage."),
        |y| rate(y, |c| c.trends.tfp),
    ),
    series!(
        Series::new("capital_output", "Capital / GDP", Unit::RATIO)
            .history(Indicator::CapitalOutput)
            .help("As it rises, investment buys less growth (eq. 6)."),
        |y| y.capital.output_ratio,
    ),
    series!(
        Series::new("icor", "Marginal ICOR", Unit::RATIO)
            .help("Points of GDP to invest for one more point of growth (eq. 18)."),
        |y| y.capital.marginal_icor(),
    ),
    series!(
        Series::new("average_icor", "Average ICOR", Unit::RATIO)
            .help("Last year's investment over this year's GDP growth, if positive (eq. 16)."),
        |y| known(y.change.as_ref().map(|c| growth::average_icor(c.last_investment, c.growth.gdp))),
    ),
    series!(
        Series::new("mpk", "Gross return", Unit::PERCENT)
            .help("The marginal product of capital, the inverse of equation 18."),
        |y| percent(y.capital.marginal_product()),
    ),
    series!(
        Series::new("net_return", "Net return", Unit::PERCENT)
            .help("The marginal product of capital, less depreciation."),
        |y| percent(y.capital.net_return()),
    ),
    series!(
        Series::new("poor", "People in poverty", Unit::MILLIONS)
            .help("The poverty rate times the population."),
        |y| y.poverty() * y.population,
    ),
    series!(
        Series::new("gini", "Gini", Unit::GINI)
            .help("As given, or as the prosperity premium implies (eq. 20, 36)."),
        |y| percent(known(
            y.blocks.inequality.as_ref().map(|shares| poverty::gini(shares.spread(y.year)))
        )),
    ),
    series!(
        Series::new("poverty_elasticity", "Poverty elasticity", Unit::NONE)
            .help("The % fall in poverty for 1% more income (eq. 25), or your own."),
        |y| known(own_elasticity(y).or_else(|| y.incomes().map(Incomes::elasticity))),
    ),
    series!(
        Series::new("poverty_semi_elasticity", "Semi-elasticity", Unit::POINTS)
            .help("The fall in poverty, in points, for 1% more income (eq. 26)."),
        semi_elasticity,
    ),
    series!(
        Series::new("bottom40_share", "Bottom 40% share", Unit::percent("% of income", 1))
            .help("The part of all income that goes to the poorest 40% (eq. 30)."),
        |y| percent(bottom40_share(y, 0)),
    ),
    series!(
        Series::new("bottom40_growth", "Bottom 40% growth", Unit::GROWTH)
            .help("Income growth of the poorest 40% (eq. 32)."),
        |y| rate(y, |c| poverty::bottom40_growth(
            c.growth.per_capita,
            bottom40_share(y, 1),
            bottom40_share(y, 0)
        )),
    ),
    series!(
        Series::new("prosperity_premium", "Prosperity premium", Unit::POINTS)
            .help("Income growth of the poorest 40%, less everyone's (eq. 35)."),
        |y| rate(y, |_| poverty::prosperity_premium(bottom40_share(y, 1), bottom40_share(y, 0))),
    ),
    series!(
        Series::new("gni_per_capita", "GNI per capita", Unit::level("US$", "$", 0))
            .help("Grows with GDP per capita. Unless you give GNI, GDP in US$ stands in."),
        gni_per_capita,
    ),
    series!(
        Series::new("income_group", "Income group", Unit::INCOME_GROUP)
            .decided_by("gni_per_capita")
            .help("By GNI per capita or its stand-in, at the limits of fiscal 2026."),
        income_group,
    ),
    series!(
        driver(
            "driver_investment",
            "From investment",
            "Growth per capita from new capital (eq. 15); private, if that is apart.",
        ),
        |y| part_of_growth(y, |drivers| drivers.investment),
    ),
    series!(
        driver("driver_tfp", "From TFP", "Growth per capita from productivity (eq. 15)."),
        |y| part_of_growth(y, |drivers| drivers.tfp),
    ),
    series!(
        driver(
            "driver_human_capital",
            "From human capital",
            "Growth per capita from skills (eq. 15).",
        ),
        |y| part_of_growth(y, |drivers| drivers.human_capital),
    ),
    series!(
        driver(
            "driver_working_age",
            "From working age",
            "Growth from the share aged 15-64 (eq. 15).",
        ),
        |y| part_of_growth(y, |drivers| drivers.working_age),
    ),
    series!(
        driver("driver_participation", "From participation", "Growth from more at work (eq. 15)."),
        |y| part_of_growth(y, |drivers| drivers.participation),
    ),
    series!(
        driver(
            "driver_depreciation",
            "From depreciation",
            "Growth lost as capital wears (eq. 15).",
        ),
        |y| part_of_growth(y, |drivers| drivers.depreciation),
    ),
    series!(
        driver(
            "driver_population",
            "From population",
            "Growth lost as more share capital (eq. 15).",
        ),
        |y| part_of_growth(y, |drivers| drivers.population),
    ),
    series!(
        driver(
            "driver_approximation",
            "Rest of growth",
            "Exact growth per capita less the terms of equation 15.",
        ),
        |y| part_of_growth(y, |drivers| drivers.approximation),
    ),
];
