//! The series of the Ramsey model, with their trends put back.

use super::actual;
use super::assumptions::Circumstances;
use super::calibration::Calibration;
use super::economy::{Economy, adoption, innovation, sum};
use super::equations::walras_gap;
use super::indexes::{
    CAPITALIST, MODERN, POOR, RICH, SEMI_SKILLED, SERVICES, SKILLED, TRADITIONAL, UNSKILLED,
};
use crate::models::{Column, series};
use crate::results::Series;
use crate::units::Unit;

const MONEY: Unit = Unit::level("billion constant $", "bn", 1).of_money("billion ");
const CURRENT: Unit = Unit::level("billion, current prices", "bn", 1);
const UNITS: Unit = Unit::level("billion units", "bn", 1);
const WAGE: Unit = Unit::plain("skilled = 1", 3);
const JOBS: Unit = Unit::percent("% of workers", 1);

pub struct Year {
    economy: Economy<f64>,
    /// 1 in the SAM's year.
    trend: f64,
    /// These are in the units users see.
    gdp_growth: f64,
    capital_growth: f64,
    relative_productivity: f64,
    tariff: f64,
    employment: [f64; 3],
    walras_gap: f64,
    innovation: f64,
    adoption: f64,
    /// By household.
    cost_of_living: [f64; 3],
    /// The calendar year, if the economy is South Africa's.
    south_africa_in: Option<i32>,
}

impl Year {
    /// A household's part of `amounts`, at the SAM's prices.
    fn real(&self, amounts: [f64; 3], household: usize) -> f64 {
        self.trend * amounts[household] / self.cost_of_living[household]
    }

    fn actual(&self, figure: fn(i32) -> Option<f64>) -> f64 {
        self.south_africa_in.and_then(figure).unwrap_or(f64::NAN)
    }
}

pub fn years(
    model: &Calibration,
    circumstances: &Circumstances,
    path: &[Economy<f64>],
    is_south_africa: bool,
) -> Vec<Year> {
    let in_year = |(t, economy): (usize, &Economy<f64>)| {
        let exogenous = &circumstances.years[t];
        let growth = |of: fn(&Economy<f64>) -> f64| {
            t.checked_sub(1).map_or(f64::NAN, |last| {
                100.0 * (model.trend * of(economy) / of(&path[last]) - 1.0)
            })
        };
        Year {
            economy: *economy,
            trend: model.trend.powi(circumstances.first_year + t as i32 - circumstances.sam_year),
            gdp_growth: growth(|economy| economy.gdp),
            capital_growth: growth(|economy| economy.unknowns.capital),
            relative_productivity: model.parameters.relative_productivity
                * economy.unknowns.productivity,
            tariff: 100.0 * exogenous.tariff,
            employment: economy.factor_demand.map(|sector| {
                100.0 * sector.workers.iter().sum::<f64>()
                    / exogenous.labor_supply.iter().sum::<f64>()
            }),
            walras_gap: 100.0 * walras_gap(model, economy),
            innovation: innovation(model, &economy.unknowns, economy.gdp),
            adoption: adoption(model, &economy.unknowns, economy.trade, economy.gdp),
            cost_of_living: [POOR, RICH, CAPITALIST]
                .map(|household| economy.cost_of_living(model, household)),
            south_africa_in: is_south_africa.then_some(circumstances.first_year + t as i32),
        }
    };
    path.iter().enumerate().map(in_year).collect()
}

pub static COLUMNS: &[Column<Year>] = &[
    series!(
        Series::new("real_gdp", "Real GDP", MONEY).help("At factor cost and base-year prices."),
        |y| y.trend * y.economy.gdp
    ),
    series!(
        Series::new("gdp_growth", "GDP growth", Unit::GROWTH)
            .help("On the year before (Figures 2 and 6).")
            .beside("actual_gdp_growth"),
        |y| y.gdp_growth
    ),
    series!(
        Series::new("total_trade", "Total trade", MONEY)
            .help("Exports plus imports (Figure 1).")
            .beside("actual_trade"),
        |y| y.trend * y.economy.trade
    ),
    series!(
        Series::new("unskilled_relative_wage", "Unskilled pay ratio", WAGE)
            .help("Relative to the skilled wage (Figure 5)."),
        |y| y.economy.unknowns.wages[UNSKILLED] / y.economy.unknowns.wages[SKILLED]
    ),
    series!(
        Series::new("semi_skilled_relative_wage", "Semi-skilled wage", WAGE)
            .help("Relative to the skilled wage."),
        |y| y.economy.unknowns.wages[SEMI_SKILLED] / y.economy.unknowns.wages[SKILLED]
    ),
    series!(
        Series::new("productivity_growth", "Productivity growth", Unit::GROWTH)
            .help("From this year to the next (eq. 1, Figure 4)."),
        |y| y.economy.productivity_growth
    ),
    series!(
        Series::new("relative_productivity", "Productivity level", Unit::plain("frontier = 1", 3))
            .help("Of the traditional and modern sectors."),
        |y| y.relative_productivity
    ),
    series!(
        Series::new("skill_bias", "Skill bias", Unit::plain("", 3))
            .help("How much productivity growth favors the skilled (eq. 7)."),
        |y| y.economy.skill_bias
    ),
    series!(
        Series::new("tariff_equivalent", "Tariff", Unit::PERCENT)
            .help("The tariff that stands for sanctions, as given or fitted."),
        |y| y.tariff
    ),
    series!(Series::new("capital", "Capital", UNITS).help("At the start of the year."), |y| y
        .trend
        * y.economy.unknowns.capital),
    series!(
        Series::new("capital_growth", "Capital growth", Unit::GROWTH)
            .help("On the year before (Figure 3)."),
        |y| y.capital_growth
    ),
    series!(
        Series::new("investment", "Investment", UNITS)
            .help("New capital, without the cost of installing it."),
        |y| y.trend * y.economy.unknowns.investment
    ),
    series!(
        Series::new("consumption_spending", "Consumption", CURRENT)
            .help("Of all three households (eq. 8)."),
        |y| y.trend * y.economy.unknowns.consumption
    ),
    series!(
        Series::new("foreign_debt", "Foreign debt", CURRENT)
            .help("Free borrowing makes it far larger than it was in fact."),
        |y| y.trend * y.economy.unknowns.debt
    ),
    series!(
        Series::new("income_poor", "Poor income", CURRENT)
            .help("Unskilled wages, and a part of tax revenue."),
        |y| y.trend * y.economy.incomes[POOR]
    ),
    series!(
        Series::new("income_rich", "Rich income", CURRENT)
            .help("Semi-skilled and skilled wages, and a part of tax revenue."),
        |y| y.trend * y.economy.incomes[RICH]
    ),
    series!(
        Series::new("income_capitalist", "Capitalist income", CURRENT)
            .help("Rents on capital and land, and a part of tax revenue, before interest abroad."),
        |y| y.trend * y.economy.incomes[CAPITALIST]
    ),
    series!(
        Series::new("output_traditional", "Traditional output", MONEY)
            .help("Gross output, inputs included (eq. 3, 4)."),
        |y| y.trend * y.economy.unknowns.output[TRADITIONAL]
    ),
    series!(
        Series::new("output_modern", "Modern output", MONEY)
            .help("Gross output, inputs included (eq. 3, 4)."),
        |y| y.trend * y.economy.unknowns.output[MODERN]
    ),
    series!(
        Series::new("output_services", "Services output", MONEY)
            .help("Gross output, inputs included (eq. 3, 4)."),
        |y| y.trend * y.economy.unknowns.output[SERVICES]
    ),
    series!(
        Series::new("employment_traditional", "Traditional jobs", JOBS)
            .help("Of all three kinds of labor."),
        |y| y.employment[TRADITIONAL]
    ),
    series!(
        Series::new("employment_modern", "Modern jobs", JOBS).help("Of all three kinds of labor."),
        |y| y.employment[MODERN]
    ),
    series!(
        Series::new("employment_services", "Services jobs", JOBS)
            .help("Of all three kinds of labor."),
        |y| y.employment[SERVICES]
    ),
    series!(
        Series::new("walras_gap", "Walras' law gap", Unit::percent("% of GDP", 2))
            .help("The one budget that is not imposed. It must be zero."),
        |y| y.walras_gap
    ),
    series!(
        Series::new("innovation", "Innovation", Unit::GROWTH)
            .help("The part of productivity growth that comes from investment (eq. 1)."),
        |y| y.innovation
    ),
    series!(
        Series::new("adoption", "Adoption", Unit::GROWTH)
            .help("The part that comes from trade (eq. 1)."),
        |y| y.adoption
    ),
    series!(
        Series::new("real_income_poor", "Poor real income", MONEY)
            .help("Over the price of its own basket. It is all consumed."),
        |y| y.real(y.economy.incomes, POOR)
    ),
    series!(
        Series::new("real_income_rich", "Rich real income", MONEY)
            .help("Over the price of its own basket. It is all consumed."),
        |y| y.real(y.economy.incomes, RICH)
    ),
    series!(
        Series::new("real_income_capitalist", "Capitalist real income", MONEY)
            .help("Over the price of its own basket. Before interest and transfers from abroad."),
        |y| y.real(y.economy.incomes, CAPITALIST)
    ),
    series!(
        Series::new("real_consumption", "Real consumption", MONEY)
            .help("Of all three households, each at its own basket's price."),
        |y| sum(|household| y.real(y.economy.spending, household))
    ),
    series!(
        Series::new("real_consumption_capitalist", "Capitalist consumption", MONEY)
            .help("Over the price of its own basket."),
        |y| y.real(y.economy.spending, CAPITALIST)
    ),
    series!(Series::new("exports", "Exports", MONEY).help("At base-year world prices."), |y| y
        .trend
        * sum(|good| y.economy.markets[good].exports)),
    series!(Series::new("imports", "Imports", MONEY).help("At base-year world prices."), |y| y
        .trend
        * sum(|good| y.economy.markets[good].imports)),
    series!(
        Series::new("actual_gdp_growth", "Actual growth, 5-year mean", Unit::GROWTH)
            .help("South Africa's in the Penn World Table, as a centered five-year mean (Figure 2)."),
        |y| y.actual(actual::smoothed_growth)
    ),
    series!(
        Series::new("actual_trade", "Actual trade, scaled", MONEY).help(
            "South Africa's trade in goods in the Penn World Table, scaled to the default path in 1960-72 (Figure 1)."
        ),
        |y| y.actual(actual::trade)
    ),
];
