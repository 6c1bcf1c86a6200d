//! `growthpath backtest`

use std::io::Write;

use super::Done;
use super::analysis::print;
use super::arguments::{Output, ScenarioArguments};
use super::progress::with_progress;
use crate::analysis::backtest::{self, Period};
use crate::analysis::track_record::track_record;
use crate::scenario::Library;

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
    /// Start from every year since 1990, and give the misses at 5, 10 and 20 years
    #[arg(long, conflicts_with_all = ["origin", "years"])]
    every_origin: bool,
    #[command(flatten)]
    output: Output,
}

impl Backtest {
    pub fn execute(self, library: &Library, out: &mut dyn Write) -> Done {
        let Self { scenario: arguments, origin, years, every_origin, output } = self;
        let scenario = arguments.open_for_all(library)?;
        let country = scenario.country.filter(|_| arguments.names_a_country());
        let answer = with_progress(|job| {
            if every_origin {
                track_record(&scenario, country, job)
            } else {
                backtest::backtest(&scenario, country, Period { origin, years }, job)
            }
        })?;
        print(&answer, output.format, out)
    }
}
