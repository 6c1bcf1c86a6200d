//! The series that each policy block adds.

use crate::data::Indicator;
use crate::models::ltgm::assumptions::Assumptions;
use crate::models::ltgm::blocks::climate::Cause;
use crate::models::ltgm::blocks::public_capital::Stocks;
use crate::models::ltgm::blocks::public_debt::{Budget, Drift};
use crate::models::ltgm::projection::Economy;
use crate::models::ltgm::reading::{Reading, driver, known, part_of_growth, percent, series};
use crate::real::Real;
use crate::results::{Series, Stack};
use crate::units::Unit;

/// Series that come and go together.
pub struct Added {
    pub is_on: fn(&Assumptions) -> bool,
    /// The setting that brings them.
    pub needs: &'static str,
    pub readings: &'static [Reading],
}

pub static ADDED: &[Added] = &[
    Added {
        is_on: |given| given.public_capital.is_some(),
        needs: "capital = public-private",
        readings: PUBLIC_CAPITAL,
    },
    Added {
        is_on: |given| given.blocks.public_debt.is_some(),
        needs: "fiscal = on",
        readings: PUBLIC_DEBT,
    },
    Added {
        is_on: |given| given.public_capital.is_some() && given.blocks.public_debt.is_some(),
        needs: "fiscal = on and capital = public-private",
        readings: BORROWING,
    },
    Added {
        is_on: |given| given.blocks.schooling.is_some(),
        needs: "schooling = reform",
        readings: SCHOOLING,
    },
    Added {
        is_on: |given| given.blocks.climate.is_some(),
        needs: "climate = typed or warming",
        readings: CLIMATE,
    },
    Added {
        is_on: |given| given.blocks.climate.as_ref().is_some_and(|climate| climate.is_warming()),
        needs: "climate = warming",
        readings: WARMING,
    },
];

pub const DEBT_CHANGE: Stack = Stack {
    title: "Change in public debt",
    of: "public_debt",
    is_yearly: true,
    parts: &[
        ("debt_from_interest", "real interest"),
        ("debt_from_growth", "growth"),
        ("debt_from_currency", "currency"),
        ("debt_from_balance", "primary deficit"),
    ],
};

fn of_stocks<N: Real>(economy: &Economy<N>, of: impl Fn(&Stocks<N>) -> N) -> N {
    known(economy.capital.split.as_ref().map(|(_, stocks)| of(stocks)))
}

fn of_budget<N: Real>(economy: &Economy<N>, of: impl Fn(&Budget<N>) -> N) -> N {
    percent(known(economy.blocks.public_debt.as_ref().map(of)))
}

/// From the drift and the primary balance. The first year has no change.
fn of_change<N: Real>(economy: &Economy<N>, of: impl Fn(Drift<N>, N) -> N) -> N {
    of_budget(economy, |budget| known(budget.drift.map(|drift| of(drift, budget.balance))))
}

fn temperature<N: Real>(economy: &Economy<N>) -> N {
    match economy.given.blocks.climate.as_ref().map(|climate| &climate.cause) {
        Some(Cause::Warming(temperature)) => economy.draws.at(temperature, economy.year),
        _ => N::UNDEFINED,
    }
}

const fn part_of_debt(key: &'static str, label: &'static str, help: &'static str) -> Series {
    Series::new(key, label, Unit { name: "points of GDP", ..Unit::POINTS }).help(help)
}

static PUBLIC_CAPITAL: &[Reading] = &[
    series!(
        Series::new("public_investment", "Public investment", Unit::OF_GDP)
            .help("As given, or as a target needs."),
        |y| percent(y.investment.public),
    ),
    series!(
        Series::new("private_investment", "Private investment", Unit::OF_GDP)
            .help("As given, as a target needs, or what saving leaves after public investment."),
        |y| percent(y.investment.private),
    ),
    series!(
        Series::new("public_capital", "Public capital / GDP", Unit::RATIO)
            .help("Measured by what was spent. As it rises, public investment buys less (eq. P2)."),
        |y| of_stocks(y, |stocks| stocks.public),
    ),
    series!(
        Series::new("private_capital", "Private capital / GDP", Unit::RATIO)
            .help("The ICOR and the returns are those of this stock (eq. P3)."),
        |y| of_stocks(y, |stocks| stocks.private),
    ),
    series!(
        Series::new("efficiency", "Efficiency", Unit::PERCENT)
            .help("The part of public capital that is of use (eq. P2)."),
        |y| percent(of_stocks(y, |stocks| stocks.useful / stocks.public)),
    ),
    series!(
        driver(
            "driver_public_investment",
            "From public investment",
            "Growth per capita from new public capital (eq. P1)."
        ),
        |y| part_of_growth(y, |drivers| drivers.public_investment),
    ),
];

static PUBLIC_DEBT: &[Reading] = &[
    series!(
        Series::new("public_debt", "Public debt", Unit::OF_GDP)
            .history(Indicator::PublicDebt)
            .help("Gross, at the year's end (eq. D1). It does not feed back to growth."),
        |y| of_budget(y, |budget| budget.debt),
    ),
    series!(
        Series::new("primary_balance", "Primary balance", Unit::OF_GDP)
            .history(Indicator::PrimaryBalance)
            .beside("stabilizing_balance")
            .help("The budget before interest: as given, less borrowing for extra investment."),
        |y| of_budget(y, |budget| budget.balance),
    ),
    series!(
        Series::new("stabilizing_balance", "Stabilizing balance", Unit::OF_GDP)
            .help("The primary balance that would hold debt at last year's level (eq. D3)."),
        |y| of_change(y, |drift, _| drift.total()),
    ),
    series!(
        Series::new("inflation", "Inflation", Unit { decimals: 1, ..Unit::GROWTH })
            .history(Indicator::Inflation)
            .help("As given. The social module takes it from here."),
        |y| percent(known(
            y.given.blocks.public_debt.as_ref().map(|block| y.draws.at(&block.inflation, y.year))
        )),
    ),
    series!(
        part_of_debt(
            "debt_from_interest",
            "Debt from interest",
            "What interest adds, after inflation (eq. D2)."
        ),
        |y| of_change(y, |drift, _| drift.interest),
    ),
    series!(
        part_of_debt(
            "debt_from_growth",
            "Debt from growth",
            "What real growth takes off the ratio (eq. D2)."
        ),
        |y| of_change(y, |drift, _| drift.growth),
    ),
    series!(
        part_of_debt(
            "debt_from_currency",
            "Debt from currency",
            "What a falling currency adds to foreign debt (eq. D2)."
        ),
        |y| of_change(y, |drift, _| drift.currency),
    ),
    series!(
        part_of_debt(
            "debt_from_balance",
            "Debt from deficit",
            "What the primary deficit adds (eq. D2)."
        ),
        |y| of_change(y, |_, balance| -balance),
    ),
];

static BORROWING: &[Reading] = &[series!(
    Series::new("investment_borrowing", "Borrowed to invest", Unit::OF_GDP)
        .help("For public investment above the first year's share (eq. D4)."),
    |y| of_budget(y, |budget| budget.borrowing),
)];

static SCHOOLING: &[Reading] = &[
    series!(
        Series::new("human_capital_gain", "Gain in skills", Unit::percent("%", 2))
            .help("Workers' human capital, above what it would be without the reform (eq. S3)."),
        |y| percent(known(y.blocks.schooling.as_ref().map(|skills| skills.multiple(y.year) - 1.0))),
    ),
    series!(
        driver(
            "driver_schooling",
            "From school reform",
            "Growth per capita from the reform (eq. S4)."
        ),
        |y| part_of_growth(y, |drivers| drivers.schooling),
    ),
];

static CLIMATE: &[Reading] = &[
    series!(
        Series::new("climate_damage", "Climate damage", Unit::percent("%", 2))
            .help("Since the first year: of productivity if typed, of GDP if from warming."),
        |y| percent(known(y.blocks.climate.as_ref().map(|harm| -harm.left + 1.0))),
    ),
    series!(
        driver(
            "driver_climate",
            "From climate",
            "Growth per capita lost to lower productivity and destroyed capital."
        ),
        |y| part_of_growth(y, |drivers| drivers.climate),
    ),
];

static WARMING: &[Reading] = &[series!(
    Series::new("temperature", "Temperature", Unit::CELSIUS)
        .help("The yearly mean where people live, as given."),
    temperature,
)];
