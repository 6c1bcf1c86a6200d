//! Questions asked of a scenario by running it many times. They know inputs and series only by
//! their declarations, and so work for every model.

mod answer;
pub mod backtest;
pub mod countries;
pub mod explain;
pub mod fan;
mod lever;
mod quantiles;
pub mod seek;
mod subject;
pub mod sweep;

pub use answer::{Answer, Band, Picture, Span};
pub use subject::{Goal, Subject, Target};
