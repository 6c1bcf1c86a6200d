//! From the resolved inputs to the results.

use super::assumptions::{self, Circumstances};
use super::calibration::Calibration;
use super::choices::{SamUnit, TariffPath};
use super::own_sam::OwnSam;
use super::sam::Sam;
use super::solved::Solved;
use super::{folding, series, solution, summary, tariff_fit};
use crate::error::Result;
use crate::inputs::Inputs;
use crate::job::Job;
use crate::memo::Memo;
use crate::models::Column;
use crate::results::{Region, Results};

pub fn solve(inputs: &Inputs, job: &Job) -> Result<Results> {
    let read = |file| OwnSam::read(file, inputs.attachment("sam_accounts"));
    let own_sam = inputs.attachment("sam").map(read).transpose()?;
    let unit: SamUnit = inputs.choice()?;
    let sam =
        own_sam.as_ref().map_or_else(Sam::south_africa, |own| own.sam().times(unit.in_millions()));
    let published = own_sam.clone().and_then(OwnSam::published);
    let calibration = Calibration::new(&sam, assumptions::parameters(inputs)?)?;
    let fitted = match inputs.choice()? {
        TariffPath::Given => None,
        TariffPath::Fitted => Some(tariff_fit::fit(inputs, &calibration, job)?),
    };
    let circumstances = match &fitted {
        Some(tariff) => Circumstances::with_tariff(inputs, &calibration, &tariff.path)?,
        None => Circumstances::read(inputs, &calibration)?,
    };
    let previous = job.previous.peek::<Solved>();
    let path = solution::solve(
        &calibration,
        &circumstances,
        previous.as_ref().map(|solved| &solved.unknowns[..]),
        job,
    )?;

    let region = if own_sam.is_some() {
        Region::only(published.as_ref().and_then(|sam| sam.title.country))
    } else {
        Region::new("ZAF", "South Africa")
    };
    let shown = &path.years[..inputs.years().count()];
    let years = series::years(&calibration, &circumstances, shown, own_sam.is_none());
    let mut results = Column::record(series::COLUMNS, inputs, vec![(region, years)]);
    results.notices =
        summary::notices(&path, &circumstances, matches!(own_sam, Some(OwnSam::Ready(_))));
    results.notices.extend(published.iter().flat_map(|sam| folding::notices(sam, &calibration)));
    results.notices.extend(summary::rounding(sam.adjustment));
    if let Some(tariff) = fitted {
        results.notices.insert(0, tariff.notice);
        results.qualifiers.push(("tariff_equivalent", "fitted".into()));
    }
    results.lead = "gdp_growth";
    results.currency = if own_sam.is_some() { "of the SAM's money" } else { "1998 rand" };
    results.memo = Memo::of(Solved { sam, published, calibration, unknowns: path.unknowns });
    Ok(results)
}
