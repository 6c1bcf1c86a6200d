//! The models: each turns resolved inputs into results, and does nothing else.

mod column;
mod convergence;
mod draws;
mod forecast;
pub mod formulas;
mod ltgm;
mod model;
mod outcome;
mod ramsey;
mod registry;
mod social;
mod world;

use column::{Column, series};
pub use draws::{Batch, Uncertain};
pub use model::{
    Coverage, Frozen, Handoff, Model, Regional, Speed, Spread, StudyAids, Table, Uncertainty,
    UsualUncertainty,
};
pub use outcome::Outcome;
pub use registry::MODELS;
