//! `growthpath export`

use std::path::PathBuf;

use super::arguments::{Filter, ScenarioArguments, blame};
use super::{Done, tell, tell_notices};
use crate::chart::Past;
use crate::comparison::Comparison;
use crate::error::Error;
use crate::job::Job;
use crate::report::{FileKind, Format, Report};
use crate::scenario::Library;

#[derive(clap::Args)]
pub struct Export {
    #[command(flatten)]
    scenario: ScenarioArguments,
    /// The file to write; its extension says which kind
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// Overwrite the file if it exists
    #[arg(long)]
    force: bool,
    #[command(flatten)]
    filter: Filter,
}

impl Export {
    pub fn execute(self, library: &Library) -> Done {
        FileKind::of(&self.output)?;
        if self.output.exists() && !self.force {
            let error = Error::input("the file exists; add --force to overwrite it");
            return Err(error.at(self.output.display()).into());
        }
        let scenario = self.scenario.open_aloud(library)?;
        let inputs = scenario.resolve();
        let results = scenario.solve(&inputs, &Job::default()).map_err(blame(&scenario))?;
        let baseline = scenario.natural_baseline().run_like(&scenario);
        let theirs = baseline.solve(&baseline.resolve(), &Job::after(results.memo.clone())).ok();

        let (model, region) = (scenario.model, self.scenario.changes.region(&scenario));
        let selection = self.filter.select(&results, region, Format::Csv)?;
        let charted = if self.filter.series.is_empty() {
            [&[results.lead], model.charts].concat()
        } else {
            selection.series.iter().map(|series| series.key).collect()
        };
        let baseline = theirs
            .as_ref()
            .filter(|theirs| !theirs.same_values(&results))
            .map(|theirs| (&baseline, theirs));
        let region = selection.main_region();
        Report {
            comparison: Comparison::new((&scenario, &results), baseline, []),
            inputs: &inputs,
            model,
            selection,
            region,
            charted,
            marked: &[],
            past: Past::default(),
        }
        .write(&self.output)?;
        tell_notices(&results.notices);
        tell(&format!("Wrote {}.", self.output.display()));
        Ok(())
    }
}
