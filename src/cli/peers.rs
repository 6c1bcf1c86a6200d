//! `growthpath peers`

use std::io::Write;

use super::Done;
use super::analysis::print;
use super::arguments::{Output, PeersFlag, ScenarioArguments};
use crate::analysis::study::Setting;
use crate::job::Job;
use crate::scenario::{Library, Study, StudyView};

#[derive(clap::Args)]
pub struct Peers {
    #[command(flatten)]
    scenario: ScenarioArguments,
    #[command(flatten)]
    peers: PeersFlag,
    /// Print the paths of this series instead, such as gdp_per_capita
    #[arg(long, value_name = "SERIES")]
    paths: Option<String>,
    /// Start each peer's path in the year when it had this country's income
    #[arg(long, requires = "paths")]
    line_up: bool,
    #[command(flatten)]
    output: Output,
}

impl Peers {
    pub fn execute(self, library: &Library, out: &mut dyn Write) -> Done {
        let scenario = &self.scenario.open_aloud(library)?;
        let study = &Study {
            peers: self.peers.or_own(&self.scenario.study_of(scenario, library)?)?,
            ..Study::default()
        };
        let view = match &self.paths {
            None => StudyView::Peers,
            Some(_) if self.line_up => StudyView::LinedUp,
            Some(_) => StudyView::PeerPaths,
        };
        let (region, series) = (self.scenario.changes.region(scenario), self.paths.as_deref());
        let answer = Setting { scenario, lineup: &[], study, region, series }
            .answer(view, &Job::default())?;
        print(&answer, self.output.format, out)
    }
}
