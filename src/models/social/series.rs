//! The series of the social module.

use super::inputs::PER_THOUSAND;
use super::projection::Year;
use crate::data::Indicator;
use crate::models::{Column, series};
use crate::results::{Series, Stack};
use crate::units::Unit;

const DEATHS: Unit = Unit::plain("per 1,000", 2);

const fn term(key: &'static str, label: &'static str, unit: Unit) -> Series {
    Series::new(key, label, unit).help("This term's part of the change since the first year.")
}

const fn bound(key: &'static str, label: &'static str, unit: Unit) -> Series {
    Series::new(key, label, unit).help("What it takes to keep the indicator within its bounds.")
}

pub const TERMS: &[Stack] = &[
    Stack {
        title: "Change in literacy",
        of: "literacy",
        is_yearly: false,
        parts: &[
            ("literacy_from_spending", "education spending"),
            ("literacy_from_income", "income"),
            ("literacy_from_urbanization", "urbanization"),
            ("literacy_from_bound", "bound"),
        ],
    },
    Stack {
        title: "Change in mortality",
        of: "infant_mortality",
        is_yearly: false,
        parts: &[
            ("mortality_from_spending", "health spending"),
            ("mortality_from_income", "income"),
            ("mortality_from_literacy", "literacy"),
            ("mortality_from_bound", "bound"),
        ],
    },
    Stack {
        title: "Change in poverty",
        of: "poverty",
        is_yearly: false,
        parts: &[
            ("poverty_from_inflation", "inflation"),
            ("poverty_from_literacy", "literacy"),
            ("poverty_from_income", "income"),
            ("poverty_from_openness", "trade"),
            ("poverty_from_openness_squared", "trade squared"),
            ("poverty_from_gini", "Gini"),
            ("poverty_from_bound", "bound"),
        ],
    },
];

pub static COLUMNS: &[Column<Year>] = &[
    series!(
        Series::new("literacy", "Literacy", Unit::percent("% of adults", 1))
            .help("Adults who can read and write (eq. 2)."),
        |y| y.literacy.value,
    ),
    series!(
        Series::new("infant_mortality", "Infant mortality", PER_THOUSAND)
            .help("Deaths before the age of one (eq. 3)."),
        |y| y.mortality.value,
    ),
    series!(
        Series::new("poverty", "Poverty", Unit::OF_PEOPLE)
            .beside("lognormal_poverty")
            .help("People below the poverty line (eq. 1)."),
        |y| y.poverty.value,
    ),
    series!(
        Series::new("lognormal_poverty", "Poverty by LTGM", Unit::OF_PEOPLE)
            .help("The growth scenario's own poverty rate, from log-normal incomes."),
        |y| y.lognormal_poverty.unwrap_or(f64::NAN),
    ),
    series!(
        Series::new("gdp_per_capita", "GDP per capita", Unit::DOLLARS)
            .history(Indicator::GdpPerCapita)
            .help("As given, or from the growth scenario."),
        |y| y.conditions.gdp_per_capita,
    ),
    series!(
        Series::new("education_spending", "Education spending a head", Unit::DOLLARS)
            .help("For each person, as it enters the equation after any smoothing."),
        |y| y.conditions.education_spending,
    ),
    series!(
        Series::new("health_spending", "Health spending a head", Unit::DOLLARS)
            .help("For each person, as it enters the equation after any smoothing."),
        |y| y.conditions.health_spending,
    ),
    series!(term("literacy_from_spending", "Literacy: spending", Unit::POINTS), |y| {
        y.literacy.terms[0]
    }),
    series!(term("literacy_from_income", "Literacy: income", Unit::POINTS), |y| y.literacy.terms
        [1]),
    series!(term("literacy_from_urbanization", "Literacy: towns", Unit::POINTS), |y| {
        y.literacy.terms[2]
    }),
    series!(bound("literacy_from_bound", "Literacy: kept in range", Unit::POINTS), |y| y
        .literacy
        .bound),
    series!(term("mortality_from_spending", "Mortality: spending", DEATHS), |y| {
        y.mortality.terms[0]
    }),
    series!(term("mortality_from_income", "Mortality: income", DEATHS), |y| y.mortality.terms[1]),
    series!(term("mortality_from_literacy", "Mortality: literacy", DEATHS), |y| {
        y.mortality.terms[2]
    }),
    series!(bound("mortality_from_bound", "Mortality: kept in range", DEATHS), |y| y
        .mortality
        .bound),
    series!(term("poverty_from_inflation", "Poverty: inflation", Unit::POINTS), |y| {
        y.poverty.terms[0]
    }),
    series!(term("poverty_from_literacy", "Poverty: literacy", Unit::POINTS), |y| {
        y.poverty.terms[1]
    }),
    series!(term("poverty_from_income", "Poverty: income", Unit::POINTS), |y| y.poverty.terms[2]),
    series!(term("poverty_from_openness", "Poverty: trade", Unit::POINTS), |y| y.poverty.terms[3]),
    series!(term("poverty_from_openness_squared", "Poverty: trade squared", Unit::POINTS), |y| {
        y.poverty.terms[4]
    }),
    series!(term("poverty_from_gini", "Poverty: Gini", Unit::POINTS), |y| y.poverty.terms[5]),
    series!(bound("poverty_from_bound", "Poverty: kept in range", Unit::POINTS), |y| y
        .poverty
        .bound),
];
