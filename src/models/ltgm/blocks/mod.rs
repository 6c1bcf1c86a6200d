//! The optional blocks of the growth model, a file each. `all` lists them.

mod all;
mod block;
mod by_sex;
pub mod climate;
mod foreign_finance;
mod inequality;
mod own_elasticity;
pub mod public_capital;
pub mod public_debt;
mod schooling;

pub use all::{Blocks, States};
