//! The paper's eight tables of estimates.

use std::ops::RangeInclusive;

use super::choices::{LiteracyTable, MortalityTable, PovertyTable};
use crate::data::Source;
use crate::inputs::{Choices, Context, Found, Value};

/// The tables of one equation's coefficients.
trait Estimates: Choices {
    const COEFFICIENTS: &[&str];

    /// In the order of their keys.
    fn values(self) -> &'static [f64];
}

impl Estimates for PovertyTable {
    const COEFFICIENTS: &[&str] = &[
        "poverty_on_inflation",
        "poverty_on_literacy",
        "poverty_on_income",
        "poverty_on_openness",
        "poverty_on_openness_squared",
        "poverty_on_gini",
    ];

    fn values(self) -> &'static [f64] {
        match self {
            Self::One => &[0.1883, -0.3176, -2.5440, -0.7585, 0.0046, 0.9534],
            Self::OneA => &[0.1874, -0.3162, -2.6181, -0.7579, 0.0046, 0.9532],
            Self::OneB => &[0.1877, -0.3166, -2.6094, -0.7580, 0.0046, 0.9531],
        }
    }
}

impl Estimates for LiteracyTable {
    const COEFFICIENTS: &[&str] =
        &["literacy_on_spending", "literacy_on_income", "literacy_on_urbanization"];

    fn values(self) -> &'static [f64] {
        match self {
            Self::Two => &[0.0229, 0.0880, 0.8455],
            Self::TwoA => &[0.0251, 0.0941, 0.8747],
        }
    }
}

impl Estimates for MortalityTable {
    const COEFFICIENTS: &[&str] =
        &["mortality_on_spending", "mortality_on_income", "mortality_on_literacy"];

    fn values(self) -> &'static [f64] {
        match self {
            Self::Three => &[-0.0218, -0.1131, -0.6004],
            Self::ThreeA => &[-0.0174, -0.0899, -0.6767],
            Self::ThreeB => &[-0.0174, -0.1015, -0.6147],
        }
    }
}

fn in_table<Table: Estimates>(context: &Context) -> Option<Found> {
    let index = Table::COEFFICIENTS.iter().position(|key| *key == context.input.key)?;
    let table: Table = context.inputs.choice().ok()?;
    let source = Source::Published(format!("the paper's {}", table.declared().label).into());
    Some(Found::new(Value::Number(table.values()[index]), source))
}

/// The default of any coefficient: its value in the chosen table.
pub fn published(context: &Context) -> Option<Found> {
    in_table::<PovertyTable>(context)
        .or_else(|| in_table::<LiteracyTable>(context))
        .or_else(|| in_table::<MortalityTable>(context))
}

/// How many years back education spending is averaged over in a table's regression.
pub fn education_lags(table: LiteracyTable) -> RangeInclusive<i32> {
    match table {
        LiteracyTable::Two => 0..=3,
        LiteracyTable::TwoA => 0..=4,
    }
}

/// The same for health spending.
pub fn health_lags(table: MortalityTable) -> RangeInclusive<i32> {
    match table {
        MortalityTable::Three => 0..=0,
        MortalityTable::ThreeA => 0..=1,
        MortalityTable::ThreeB => 1..=1,
    }
}
