//! What a solve leaves for the tables, and for the next solve to start from.

use std::sync::Arc;

use super::calibration::Calibration;
use super::published::Published;
use super::sam::Sam;

pub struct Solved {
    pub sam: Sam,
    pub published: Option<Arc<Published>>,
    pub calibration: Calibration,
    /// Of all years, as the solver holds them.
    pub unknowns: Vec<f64>,
}
