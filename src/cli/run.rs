//! `growthpath run`

use std::io::Write;

use super::{
    Done,
    arguments::{Filter, Output, ScenarioArguments, blame},
    tell_notices,
};
use crate::{models::Outcome, report::Format, scenario::Library};

#[derive(clap::Args)]
pub struct Run {
    #[command(flatten)]
    scenario: ScenarioArguments,
    #[command(flatten)]
    filter: Filter,
    #[command(flatten)]
    output: Output,
}

impl Run {
    pub fn execute(self, library: &Library, out: &mut dyn Write) -> Done {
        let scenario = self.scenario.open_aloud(library)?;
        let results = scenario.run().map_err(blame(&scenario))?;
        let format = self.output.format;
        let selection = self.filter.select(&results, format)?;
        tell_notices(&results.notices);
        if format != Format::Table {
            return Ok(selection.by_year().write(format, out)?);
        }
        writeln!(out, "{} ({})", scenario.title(), scenario.model.name)?;
        for sentence in
            (scenario.model.summary)(&Outcome { results: &results, region: 0, baseline: None })
        {
            writeln!(out, "{sentence}")?;
        }
        for &region in &selection.regions {
            writeln!(out)?;
            selection.by_series(region).write(format, out)?;
        }
        Ok(())
    }
}
