//! Questions asked of a scenario by running it many times. They know inputs and series only by
//! their declarations, and so work for every model.

mod answer;
pub mod backtest;
mod base_run;
pub mod countries;
pub mod explain;
pub mod fan;
pub mod history;
mod monte_carlo;
mod parallel;
pub mod peer_choice;
pub mod peer_paths;
pub mod peers;
pub mod period_table;
mod quantiles;
pub mod seek;
mod shocks;
mod split;
pub mod study;
pub mod sweep;
pub mod track_record;
mod trial;
mod varied_input;

pub use answer::{Answer, Picture, Span, SpanKind};
pub use base_run::{BaseRun, Goal, Metric};
