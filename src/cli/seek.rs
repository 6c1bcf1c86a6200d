//! `growthpath seek`

use std::io::Write;

use super::analysis::{Common, KeepShape};
use super::{Done, Failure};
use crate::analysis::{Goal, seek};
use crate::scenario::Library;

#[derive(clap::Args)]
pub struct Seek {
    #[command(flatten)]
    common: Common,
    /// The input to vary; give two for the combinations that meet the goal
    #[arg(long, value_name = "KEY", required = true, value_delimiter = ',')]
    vary: Vec<String>,
    /// What to reach, and when: SERIES@YEAR=VALUE, as in gdp_per_capita@2045=14000
    #[arg(long, value_name = "GOAL")]
    goal: Goal,
    #[command(flatten)]
    shape: KeepShape,
}

impl Seek {
    pub fn execute(self, library: &Library, out: &mut dyn Write) -> Done {
        let Self { common, vary, goal, shape } = self;
        let no_value =
            || Failure::Usage("--goal needs a value, as in gdp_per_capita@2045=14000".into());
        let (value, scenario) =
            (goal.value.ok_or_else(no_value)?, common.scenario.open_aloud(library)?);
        common.answer(scenario, &goal, out, |base, metric| {
            seek::seek(base, &vary, shape.shape(), metric, value)
        })
    }
}
