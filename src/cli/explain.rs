//! `growthpath explain`

use std::io::Write;

use super::Done;
use super::analysis::{Common, Watched};
use crate::analysis::explain;
use crate::error::Error;
use crate::scenario::Library;

#[derive(clap::Args)]
pub struct Explain {
    #[command(flatten)]
    common: Common,
    #[command(flatten)]
    watched: Watched,
    /// The scenario to compare with; by default its base, or else the defaults
    #[arg(long, value_name = "SCENARIO")]
    baseline: Option<String>,
}

impl Explain {
    pub fn execute(self, library: &Library, out: &mut dyn Write) -> Done {
        let Self { common, watched, baseline } = self;
        let scenario = common.scenario.open_aloud(library)?;
        let baseline =
            baseline.map_or_else(|| Ok(scenario.natural_baseline()), |name| library.open(&name))?;
        if baseline.model != scenario.model {
            return Err(Error::input("the baseline belongs to another model").into());
        }
        let baseline = baseline.run_like(&scenario);
        common.answer(scenario, &watched.goal(), out, |base, metric| {
            explain::explain(base, &baseline, metric)
        })
    }
}
