//! The command line: one file for each command.

mod analysis;
mod arguments;
mod backtest;
mod compare;
mod countries;
mod data;
mod explain;
mod export;
mod fan;
mod history;
mod manual;
mod output;
mod params;
mod peers;
mod program;
mod progress;
mod reading;
mod run;
mod scenarios;
mod seek;
mod snapshots;
mod sweep;

use output::{Done, Failure, say, tell, tell_notices};
pub use program::main;
