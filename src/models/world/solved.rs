//! What a solve leaves for the tables, and for the next solve to start from.

use std::sync::Arc;

use super::assumptions::Groundwork;
use super::dynamics::Reference;
use super::year::Year;

pub struct Solved {
    pub groundwork: Arc<Groundwork>,
    pub reference: Arc<Reference>,
    /// Of the normal run, with its shocks.
    pub years: Vec<Year>,
    /// The regions that raise a tariff.
    pub protecting: Vec<usize>,
}
