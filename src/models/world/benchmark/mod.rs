//! The world's accounts in the base year: flows in money, by region and good.

mod accounts;
mod balance;
mod construct;
mod file;
mod keys;
mod merge;
mod stocks;

pub use accounts::{Accounts, Benchmark, Flow, Good};
pub use construct::from_table;
pub use keys::{index_of, label};
pub use merge::{Grouping, REGION_GROUPS, SECTOR_GROUPS};
