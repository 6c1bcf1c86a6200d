//! What a solve leaves for the tables, and for the next solve to start from.

use std::sync::Arc;

use super::dynamics::Reference;
use super::groundwork::Groundwork;
use super::policy::Shocks;
use super::year::Year;

pub struct Solved {
    pub groundwork: Arc<Groundwork>,
    pub reference: Arc<Reference>,
    /// Of the normal run, with its shocks.
    pub years: Vec<Arc<Year>>,
    pub shocks: Shocks,
    /// As a fraction, for the sum of welfare.
    pub discount_rate: f64,
}

impl Solved {
    /// The first year with a shock, counted from the base year.
    pub fn first_shocked(&self) -> Option<usize> {
        let mut years = (self.reference.setup.first_year..).take(self.years.len());
        years.position(|year| self.shocks.any_in(year))
    }
}
