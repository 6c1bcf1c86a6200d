//! `growthpath export`

use std::path::PathBuf;

use super::arguments::{Filter, PeersFlag, PeriodsFlag, ScenarioArguments, blame};
use super::{Done, tell, tell_notices};
use crate::analysis::study::Setting;
use crate::analysis::{Answer, BaseRun, Goal, fan};
use crate::chart::Past;
use crate::comparison::Comparison;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::report::{Contents, FileKind, Format, Report};
use crate::results::Results;
use crate::scenario::{Library, Scenario, StudyView};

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
    /// Another scenario to show beside it; may be repeated
    #[arg(long, value_name = "SCENARIO")]
    with: Vec<String>,
    /// A view of the study to chart, or to print, in place of the paths
    #[arg(long, value_enum)]
    view: Option<StudyView>,
    /// Export the fan of the first series, in place of the paths
    #[arg(long, conflicts_with = "view")]
    fan: bool,
    #[command(flatten)]
    periods: PeriodsFlag,
    #[command(flatten)]
    peers: PeersFlag,
    #[command(flatten)]
    filter: Filter,
}

impl Export {
    pub fn execute(self, library: &Library) -> Done {
        let is_picture = matches!(FileKind::of(&self.output)?, FileKind::Svg | FileKind::Png);
        if is_picture && matches!(self.view, Some(StudyView::Peers | StudyView::Table)) {
            return Err(Error::input(
                "that view is a table, and has no picture; export it as html, xlsx or csv",
            )
            .into());
        }
        if self.output.exists() && !self.force {
            let error = Error::input("the file exists; add --force to overwrite it");
            return Err(error.at(self.output.display()).into());
        }
        let mut study = self.scenario.open_aloud(library)?;
        (study.study.periods, study.study.peers) =
            (self.periods.or_own(&study.study)?, self.peers.or_own(&study.study)?);
        let results = study.solve(&study.resolve(), &Job::default()).map_err(blame(&study))?;
        study.study.periods.iter().try_for_each(|periods| periods.check_end(results.last_year))?;
        let job = Job::after(results.memo.clone());
        let solve = |scenario: &Scenario| scenario.solve(&scenario.resolve(), &job);

        let baseline =
            Some(study.natural_baseline().run_like(&study)).filter(|_| !study.has_reforms());
        let theirs = baseline
            .as_ref()
            .and_then(|baseline| solve(baseline).ok())
            .filter(|theirs| !theirs.same_values(&results));
        let baseline = baseline.as_ref().zip(theirs.as_ref());
        let others = self.others(&study, library)?;
        let solved =
            others.iter().map(|other| solve(other).map_err(|error| error.at(other.title())));
        let solved: Vec<Results> = solved.collect::<Result<_>>()?;

        let selection =
            self.filter.select(&results, self.scenario.changes.region(&study), Format::Csv)?;
        let charted = if self.filter.series.is_empty() {
            [&[results.lead], study.model.charts].concat()
        } else {
            selection.series.iter().map(|series| series.key).collect()
        };
        let lineup =
            baseline.map(|(baseline, _)| baseline.clone()).into_iter().chain([study.as_baseline()]);
        let mut contents = Contents {
            study: study.clone(),
            lineup: lineup.chain(others.iter().cloned()).collect(),
            model: study.model,
            region: selection.main_region(),
            marked: Vec::new(),
            charted,
            past: Past::default(),
            answer: None,
            view: self.view,
        };
        contents.answer = self.analysis(&contents, &results, &job)?;
        let comparison = Comparison::new((&study, &results), baseline, others.iter().zip(&solved));
        Report::new(comparison, selection, &contents, &job).write(&self.output)?;
        tell_notices(&results.notices);
        tell(&format!("Wrote {}.", self.output.display()));
        Ok(())
    }

    /// Its reforms, and the scenarios named beside it.
    fn others(&self, study: &Scenario, library: &Library) -> Result<Vec<Scenario>> {
        let mut others = study.with_reforms().split_off(1);
        for name in &self.with {
            let other = library.open(name)?.using(study.imports);
            if other.model != study.model {
                return Err(Error::input(format!("{} belongs to another model", other.title())));
            }
            others.push(other);
        }
        Ok(others)
    }

    fn analysis(
        &self,
        contents: &Contents,
        results: &Results,
        job: &Job,
    ) -> Result<Option<Answer>> {
        let Contents { study: scenario, lineup, .. } = contents;
        let (region, series) =
            (Some(&*results.regions[contents.region].key), contents.charted.first().copied());
        if self.fan {
            let watched = Goal { series: series.map(Into::into), ..Goal::default() };
            let (base, metric) = BaseRun::new(scenario.clone(), &watched, region, job)?;
            return fan::fan(&base, &metric, &fan::Settings { draws: None, seed: 1, goal: None })
                .map(Some);
        }
        let setting = Setting { scenario, lineup, study: &scenario.study, region, series };
        self.view.map(|view| setting.answer(view, job)).transpose()
    }
}
