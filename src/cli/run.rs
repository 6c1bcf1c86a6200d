//! `growthpath run`

use std::io::Write;

use super::arguments::{Filter, Output, ScenarioArguments, blame};
use super::progress::with_progress;
use super::{Done, say, tell_notices};
use crate::analysis::countries;
use crate::models::Outcome;
use crate::report::Format;
use crate::scenario::Library;

#[derive(clap::Args)]
pub struct Run {
    #[command(flatten)]
    scenario: ScenarioArguments,
    #[command(flatten)]
    filter: Filter,
    /// Print one of the model's other tables instead, such as calibration
    #[arg(long, value_name = "NAME")]
    table: Option<String>,
    /// The year of that table; by default the last
    #[arg(long, requires = "table")]
    year: Option<i32>,
    #[command(flatten)]
    output: Output,
}

impl Run {
    pub fn execute(self, library: &Library, out: &mut dyn Write) -> Done {
        let all = self.scenario.for_all();
        let scenario = if all {
            self.scenario.open_for_all(library)
        } else {
            self.scenario.open_aloud(library)
        }?;
        let everywhere = all && scenario.model.takes_country();
        let results = with_progress(|job| {
            if everywhere {
                countries::run_all(&scenario, job)
            } else {
                // Within the pool, this thread shares each parallel step rather than waiting to be woken.
                rayon::scope(|_| scenario.solve(&scenario.resolve(), job))
            }
        });
        let results = results.map_err(blame(&scenario))?;
        let format = self.output.format;
        let selection =
            self.filter.select(&results, self.scenario.changes.region(&scenario), format)?;
        let outcome =
            Outcome { results: &results, region: selection.main_region(), baseline: None };
        let table = self
            .table
            .as_deref()
            .map(|key| scenario.model.table(key, &outcome, self.year))
            .transpose()?;
        tell_notices(&results.notices);
        if let Some(sheet) = table {
            return Ok(sheet.print(format, out)?);
        }
        if format != Format::Table {
            return Ok(selection.by_year().print(format, out)?);
        }
        if let Some(lead) =
            results.declared(results.lead).filter(|_| everywhere && self.filter.series.is_empty())
        {
            return Ok(selection.by_region(lead).print(format, out)?);
        }
        let mut names = vec![
            if everywhere { "All countries".into() } else { scenario.title() },
            scenario.model_name(),
        ];
        names.dedup();
        writeln!(out, "{}", names.join(" - "))?;
        let region = outcome.region;
        for sentence in (scenario.model.summary)(&outcome).into_iter().filter(|_| !everywhere) {
            say(&sentence, out)?;
        }
        // Of many regions, the main one gets every series and the rest the leading one.
        let sheets = match (selection.regions.len(), self.filter.series.is_empty()) {
            (1, _) => vec![selection.by_series(region)],
            (_, true) => {
                let lead = results.declared(results.lead).map(|series| selection.by_region(series));
                std::iter::once(selection.by_series(region)).chain(lead).collect()
            }
            (_, false) => {
                selection.series.iter().map(|series| selection.by_region(series)).collect()
            }
        };
        for sheet in sheets {
            writeln!(out)?;
            sheet.print(format, out)?;
        }
        Ok(())
    }
}
