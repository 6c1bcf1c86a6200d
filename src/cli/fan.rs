//! `growthpath fan`

use std::io::Write;

use super::Done;
use super::analysis::{Common, Watched};
use super::arguments::key_and_value;
use crate::analysis::{Goal, fan};
use crate::scenario::Library;

#[derive(clap::Args)]
pub struct Fan {
    #[command(flatten)]
    common: Common,
    #[command(flatten)]
    watched: Watched,
    /// Also give the chance of reaching this value by this year
    #[arg(long, value_name = "SERIES@YEAR=VALUE", conflicts_with_all = ["series", "year"])]
    goal: Option<Goal>,
    /// An input's standard deviation, or its LOW:HIGH or LOW:MODE:HIGH; may be repeated
    #[arg(long, value_name = "KEY=SD", value_parser = key_and_value)]
    uncertain: Vec<(String, String)>,
    /// How many; by default 10,000, or fewer for the larger models
    #[arg(long, value_name = "N")]
    draws: Option<usize>,
    /// The same seed gives the same draws
    #[arg(long, default_value_t = 1)]
    seed: u64,
}

impl Fan {
    pub fn execute(self, library: &Library, out: &mut dyn Write) -> Done {
        let Self { common, watched, goal, uncertain, draws, seed } = self;
        let mut scenario = common.scenario.open_aloud(library)?;
        uncertain
            .iter()
            .try_for_each(|(key, distribution)| scenario.set_uncertain(key, distribution))?;
        let goal = goal.unwrap_or_else(|| watched.goal());
        let settings = fan::Settings { draws, seed, goal: goal.value };
        common.answer(scenario, &goal, out, |base, metric| fan::fan(base, metric, &settings))
    }
}
