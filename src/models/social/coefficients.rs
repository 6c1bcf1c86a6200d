//! The paper's eight tables of estimates.

use std::ops::RangeInclusive;

use crate::inputs::{Context, Found, Value};

/// The coefficients of one equation: the key that chooses a table, their keys, and each table.
struct Estimates {
    choice: &'static str,
    keys: &'static [&'static str],
    tables: &'static [(&'static str, &'static [f64])],
}

const ESTIMATES: [Estimates; 3] = [
    Estimates {
        choice: "poverty_table",
        keys: &[
            "poverty_on_inflation",
            "poverty_on_literacy",
            "poverty_on_income",
            "poverty_on_openness",
            "poverty_on_openness_squared",
            "poverty_on_gini",
        ],
        tables: &[
            ("1", &[0.1883, -0.3176, -2.5440, -0.7585, 0.0046, 0.9534]),
            ("1a", &[0.1874, -0.3162, -2.6181, -0.7579, 0.0046, 0.9532]),
            ("1b", &[0.1877, -0.3166, -2.6094, -0.7580, 0.0046, 0.9531]),
        ],
    },
    Estimates {
        choice: "literacy_table",
        keys: &["literacy_on_spending", "literacy_on_income", "literacy_on_urbanization"],
        tables: &[("2", &[0.0229, 0.0880, 0.8455]), ("2a", &[0.0251, 0.0941, 0.8747])],
    },
    Estimates {
        choice: "mortality_table",
        keys: &["mortality_on_spending", "mortality_on_income", "mortality_on_literacy"],
        tables: &[
            ("3", &[-0.0218, -0.1131, -0.6004]),
            ("3a", &[-0.0174, -0.0899, -0.6767]),
            ("3b", &[-0.0174, -0.1015, -0.6147]),
        ],
    },
];

/// The default of any coefficient: its value in the chosen table.
pub fn published(context: &Context) -> Option<Found> {
    ESTIMATES.iter().find_map(|estimates| {
        let place = estimates.keys.iter().position(|key| *key == context.input.key)?;
        let chosen = context.inputs.text(estimates.choice);
        let (_, values) = estimates.tables.iter().find(|(table, _)| *table == chosen)?;
        Some(Found::new(Value::Number(values[place]), format!("the paper's Table {chosen}")))
    })
}

/// How many years back the spending in a table's regression is averaged over.
pub fn spending_lags(table: &str) -> RangeInclusive<i32> {
    match table {
        "2" => 0..=3,
        "2a" => 0..=4,
        "3a" => 0..=1,
        "3b" => 1..=1,
        _ => 0..=0,
    }
}
