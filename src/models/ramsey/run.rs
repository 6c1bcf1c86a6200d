//! From the resolved inputs to the results.

use super::assumptions::{self, Circumstances};
use super::calibration::Calibration;
use super::sam::Sam;
use super::solved::Solved;
use super::{series, solution, summary};
use crate::error::Result;
use crate::inputs::Inputs;
use crate::job::Job;
use crate::memo::Memo;
use crate::models::Column;
use crate::results::{Region, Results};

pub fn solve(inputs: &Inputs, job: &Job) -> Result<Results> {
    let own_sam = inputs.attachment("sam");
    let sam = match own_sam {
        Some(file) => Sam::parse(&file.text).map_err(|error| error.at(file.name("sam")))?,
        None => Sam::south_africa(),
    };
    let calibration = Calibration::new(&sam, assumptions::parameters(inputs)?)?;
    let circumstances = Circumstances::read(inputs, &calibration)?;
    let previous = job.previous.peek::<Solved>();
    let path = solution::solve(
        &calibration,
        &circumstances,
        previous.as_ref().map(|solved| &solved.unknowns[..]),
        job,
    )?;

    let region =
        if own_sam.is_some() { Region::only(None) } else { Region::new("ZAF", "South Africa") };
    let years = series::years(&calibration, &circumstances, &path.years[..inputs.years().count()]);
    let mut results = Column::record(series::COLUMNS, inputs, vec![(region, years)]);
    results.notices = summary::notices(&path, &circumstances, own_sam.is_some());
    results.notices.extend(summary::rounding(sam.adjustment));
    results.lead = "gdp_growth";
    results.currency = if own_sam.is_some() { "of the SAM's money" } else { "1998 rand" };
    results.memo = Memo::of(Solved { sam, calibration, unknowns: path.unknowns });
    Ok(results)
}
