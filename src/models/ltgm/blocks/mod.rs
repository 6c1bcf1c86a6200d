//! The optional blocks of the growth model, a file each. `all` lists them.

mod all;
mod block;
mod by_sex;
mod foreign_finance;
mod inequality;
mod own_elasticity;

pub use all::{Blocks, States};
