//! The series of the convergence model, in the units users see.

use super::projection::Year;
use crate::data::Indicator;
use crate::models::{Column, series};
use crate::results::Series;
use crate::units::Unit;

const MARKET: Unit = Unit::level("billion 2021 US$", "$bn", 1);
const WEIGHT: Unit = Unit::plain("0 to 1", 2);
const OF_WORLD: Unit = Unit::percent("% of world GDP", 2);

const fn people(key: &'static str, label: &'static str, help: &'static str) -> Series {
    Series::new(key, label, Unit::MILLIONS).help(help)
}

pub static COLUMNS: &[Column<Year>] = &[
    series!(
        Series::new("gdp_per_capita", "GDP per capita", Unit::DOLLARS)
            .history(Indicator::GdpPerCapita)
            .help("At purchasing power parity."),
        |y| y.sums.per_capita(),
    ),
    series!(
        Series::new("world_share", "World share", OF_WORLD)
            .help("At expected market exchange rates."),
        |y| 100.0 * y.world_share,
    ),
    series!(
        Series::new("gdp_growth", "GDP growth", Unit::GROWTH)
            .history(Indicator::GdpGrowth)
            .help("Growth of real GDP on the year before."),
        |y| 100.0 * y.gdp_growth,
    ),
    series!(
        people("poor", "Poor", "Below the poverty line. They are part of the low-income class."),
        |y| y.sums.below[0],
    ),
    series!(
        people("low_income", "Low income", "Below the middle class, the poor included."),
        |y| { y.sums.below[1] }
    ),
    series!(
        people(
            "middle_class",
            "Middle class",
            "Consuming $10 to $100 a day in 2005 prices, by default.",
        ),
        |y| y.sums.below[2] - y.sums.below[1],
    ),
    series!(people("high_income", "High income", "Above the middle class."), |y| {
        y.sums.population - y.sums.below[2]
    }),
    series!(
        Series::new("gdp", "Real GDP", MARKET)
            .help("At the first year's price level and exchange rate (eq. 1)."),
        |y| y.sums.gdp,
    ),
    series!(
        Series::new("gdp_ppp", "GDP at PPP", Unit::BILLIONS)
            .history(Indicator::Gdp)
            .help("At purchasing power parity (eq. 1)."),
        |y| y.sums.gdp_ppp,
    ),
    series!(
        Series::new("gdp_market", "Market GDP", MARKET)
            .help("At expected exchange rates, by a stand-in that we fitted."),
        |y| y.sums.gdp_market,
    ),
    series!(
        Series::new("world_share_ppp", "World share at PPP", OF_WORLD)
            .help("At purchasing power parity."),
        |y| 100.0 * y.world_share_ppp,
    ),
    series!(
        people("population", "Population", "The UN's medium projection.")
            .history(Indicator::Population),
        |y| y.sums.population,
    ),
    series!(
        people("labor", "Labor force", "By sex and seven cohorts, at stand-in rates (eq. 2, 3)."),
        |y| y.sums.labor,
    ),
    series!(
        Series::new("capital", "Capital", Unit::BILLIONS)
            .help("Last year's, less wear, plus investment (eq. 4, 5)."),
        |y| y.sums.capital,
    ),
    series!(
        Series::new("investment", "Investment", Unit::OF_GDP)
            .help("Of GDP at PPP. The terms of trade move it."),
        |y| 100.0 * y.sums.investment / y.sums.gdp_ppp,
    ),
    series!(
        Series::new("tfp", "TFP", Unit::level("", "", 2)).help(
            "Total factor productivity, from billions of dollars and millions of workers (eq. 1).",
        ),
        |y| y.tfp,
    ),
    series!(
        Series::new("tfp_growth", "TFP growth", Unit::GROWTH)
            .help("The common rate, plus any boost, less any penalty (eq. 6)."),
        |y| 100.0 * y.tfp_growth,
    ),
    series!(
        Series::new("converging", "Converging", WEIGHT)
            .help("The weight c (eq. 7). For a group, the mean over its people."),
        |y| y.sums.converging / y.sums.population,
    ),
    series!(
        Series::new("fragile", "Fragile", WEIGHT)
            .help("The weight f (eq. 8). For a group, the mean over its people."),
        |y| y.sums.fragile / y.sums.population,
    ),
    series!(
        Series::new("consumption_share", "Consumption", Unit::percent("% of income", 1))
            .help("Households' share, by a stand-in that we fitted (eq. 9)."),
        |y| 100.0 * y.sums.consumption / y.sums.real_income,
    ),
    series!(
        Series::new("real_income", "Real income", Unit::BILLIONS)
            .help("GDP at PPP, less what worse terms of trade take from it."),
        |y| y.sums.real_income,
    ),
];
