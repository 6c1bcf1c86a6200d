//! The Ramsey model of South Africa of Rattsø and Stokke (2005). Numbers in brackets are the
//! paper's equations; E1 to E16 number a year's equations as `docs/ramsey.md` does.
//!
//! Everything here is divided by its trend, and rates are fractions. `series` puts both back.

mod actual;
mod assumptions;
mod calibration;
mod choices;
mod defaults;
mod economy;
mod equations;
mod folding;
mod indexes;
mod inputs;
mod interest;
mod own_sam;
mod periods;
mod published;
mod run;
mod sam;
mod series;
mod solution;
mod solved;
mod summary;
mod system;
mod tariff_fit;
mod unknowns;

use super::{Column, Coverage, Model, Regional, Speed, StudyAids, Uncertainty};
use crate::results::Stack;
use run::solve;

pub static MODEL: Model = Model {
    key: "ramsey",
    name: "Ramsey model of South Africa",
    short_name: "Ramsey model",
    about: "What did sanctions do to growth and to the wage gap?",
    paper: "Rattsø and Stokke (2005)",
    coverage: Coverage::OwnEconomy,
    groups: inputs::GROUPS,
    featured: &["tariff", "skill_bias_strength", "import_elasticity"],
    series: || Column::series(series::COLUMNS),
    // The paper's Figures 1 to 5. Its sixth is growth again, against the baseline.
    charts: &[
        "total_trade",
        "gdp_growth",
        "capital_growth",
        "productivity_growth",
        "unskilled_relative_wage",
        "real_gdp",
        "skill_bias",
        "tariff_equivalent",
        "foreign_debt",
    ],
    stacks: &[Stack {
        title: "Sources of productivity growth",
        of: "productivity_growth",
        is_yearly: true,
        parts: &[("innovation", "innovation"), ("adoption", "adoption")],
    }],
    tables: summary::TABLES,
    speed: Speed::Slow,
    solve,
    summary: summary::sentences,
    regional: Regional::NONE,
    uncertainty: Uncertainty::NONE,
    study: StudyAids { model_name: Some(own_sam::model_name), ..StudyAids::NONE },
    frozen: |_| Ok(Vec::new()),
};
