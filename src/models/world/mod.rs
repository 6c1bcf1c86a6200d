//! A recursive-dynamic world CGE model: PEP-w-t (Robichaud, Lemelin, Decaluwé and Maisonnave
//! 2013), with the reference scenario of Lemelin and Robichaud (2015). Numbers such as [006] are
//! that paper's equations; E1 to E12 number a year's equations as `docs/world.md` does.
//!
//! Prices and quantities are indexes that are 1 in the benchmark, and rates are fractions.

mod assumptions;
mod benchmark;
mod calibration;
#[cfg(test)]
mod checks;
mod choices;
mod decomposition;
mod diagnosis;
mod dynamics;
mod equations;
mod exogenous;
mod figure;
mod groundwork;
mod guide;
mod idle;
mod inputs;
mod investment;
mod layout;
mod market_gdp;
mod nest;
mod notices;
mod outlook;
mod policy;
mod projection;
mod region;
mod rows;
mod run;
mod series;
mod solved;
mod summary;
mod system;
mod tables;
mod targets;
mod totals;
mod trade;
mod unknowns;
mod year;

use super::{Column, Coverage, Model, Regional, Speed, StudyAids, Uncertainty};
use run::{frozen, solve};

pub static MODEL: Model = Model {
    key: "world",
    name: "World trade model",
    short_name: "Trade model",
    about: "What does a tariff, a tax or a productivity shock do to each region and sector?",
    paper: "Lemelin and Robichaud (2015)",
    coverage: Coverage::World,
    groups: inputs::GROUPS,
    featured: &[
        "extra_tariff.IMPORTER.EXPORTER.GOOD",
        "import_elasticity.manufacturing",
        "investment_elasticity",
    ],
    series: || Column::series(series::COLUMNS),
    charts: &[
        "gdp_effect",
        "welfare",
        "market_gdp_effect",
        "real_gdp",
        "exports",
        "imports",
        "real_exchange_rate",
        "tfp",
        "capital",
    ],
    stacks: &[],
    tables: tables::TABLES,
    speed: Speed::Slow,
    solve,
    summary: summary::sentences,
    regional: Regional { bars: Some("gdp"), members: notices::members, ..Regional::NONE },
    uncertainty: Uncertainty::NONE,
    study: StudyAids::NONE,
    frozen,
};
