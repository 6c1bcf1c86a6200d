//! The defaults that take more than one figure from the data.
//!
//! Under a vintage with a course, they all follow one projection of the country on its data alone,
//! so they agree with each other, and no edit to one input moves another's default.

pub mod band;
mod course;
mod data_economy;
mod figures;
pub mod finance;
pub mod levels;
mod momentum;
pub mod phases;
pub mod poverty;
pub mod targets;
pub mod trends;
