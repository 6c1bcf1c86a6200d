//! The defaults that take more than one figure from the data.
//!
//! Under a vintage with a course, they all follow one projection of the country on its data alone,
//! so they agree with each other, and no edit to one input moves another's default.

pub mod band;
pub mod climate;
mod course;
mod data_economy;
mod figures;
pub mod finance;
pub mod fiscal;
mod fiscal_outlook;
pub mod levels;
mod momentum;
pub mod phases;
pub mod poverty;
pub mod public_capital;
pub mod schooling;
pub mod targets;
pub mod trends;
