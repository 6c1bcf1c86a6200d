//! `growthpath params`

use std::io::Write;

use super::{
    Done,
    arguments::{Output, ScenarioArguments},
    tell_notices,
};
use crate::{
    report::{Format, sheets},
    scenario::Library,
};

#[derive(clap::Args)]
pub struct Params {
    #[command(flatten)]
    scenario: ScenarioArguments,
    #[command(flatten)]
    output: Output,
}

impl Params {
    pub fn execute(self, library: &Library, out: &mut dyn Write) -> Done {
        let scenario = self.scenario.open_aloud(library)?;
        let inputs = scenario.resolve();
        tell_notices(scenario.vintage_notice().iter().chain(&inputs.notices()));
        let format = self.output.format;
        sheets::parameters(&inputs, format == Format::Table).write(format, out)?;
        // The list comes first, because it shows what is missing.
        Ok(inputs.check().map_err(super::arguments::blame(&scenario))?)
    }
}
