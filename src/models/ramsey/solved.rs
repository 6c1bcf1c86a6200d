//! What a solve leaves for the tables, and for the next solve to start from.

use super::calibration::Calibration;
use super::sam::Sam;

pub struct Solved {
    pub sam: Sam,
    pub calibration: Calibration,
    /// Of all years, as the solver holds them.
    pub unknowns: Vec<f64>,
}
