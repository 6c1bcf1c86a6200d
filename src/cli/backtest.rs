//! `growthpath backtest`

use std::io::Write;

use super::{
    Done,
    analysis::print,
    arguments::{Output, ScenarioArguments},
    progress::with_progress,
};
use crate::{
    analysis::backtest::{self, Period},
    scenario::Library,
};

#[derive(clap::Args)]
pub struct Backtest {
    #[command(flatten)]
    scenario: ScenarioArguments,
    /// The year to start from
    #[arg(long, value_name = "YEAR", default_value_t = 2003)]
    origin: i32,
    /// How many years to project
    #[arg(long, value_name = "N", default_value_t = 20)]
    years: i32,
    #[command(flatten)]
    output: Output,
}

impl Backtest {
    pub fn execute(self, library: &Library, out: &mut dyn Write) -> Done {
        let Self { scenario: arguments, origin, years, output } = self;
        let scenario = arguments.open_for_all(library)?;
        let country = scenario.country.filter(|_| arguments.names_a_country());
        let answer = with_progress(|job| {
            backtest::backtest(&scenario, country, Period { origin, years }, job)
        })?;
        print(&answer, output.format, out)
    }
}
