//! What a series of a file is known to measure.

use crate::data::{Indicator as I, PovertyLine, Publisher};
use std::collections::BTreeMap;

/// Values by country code and year.
pub type Panel = BTreeMap<(&'static str, i32), f64>;

/// What a series measures: an indicator, or what one is worked out from.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Measure {
    Is(I),
    FdiDollars,
    DebtDollars,
    GdpDollars,
    RealGdp,
    RealCapital,
    TfpIndex,
    HumanCapitalIndex,
    /// The young and the old, for each hundred of working age.
    Dependency,
}

#[derive(Clone)]
pub struct Known {
    pub measure: Measure,
    /// What turns it into our units. `None` where only its values can tell fraction from percent.
    pub factor: Option<f64>,
    /// Of two series for one country and year, the lower is taken.
    pub rank: u8,
    pub poverty_line: Option<PovertyLine>,
    /// Whose series it is, where that is not the publisher of the table.
    pub publisher: Option<Publisher>,
}

pub fn known(measure: Measure, factor: f64) -> Option<Known> {
    Some(Known { measure, factor: Some(factor), rank: 0, poverty_line: None, publisher: None })
}
