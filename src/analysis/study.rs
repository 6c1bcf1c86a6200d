//! The views of a country study, for the dashboard, the commands and the report alike.

use super::history::Reach;
use super::peer_paths::{Alignment, peer_paths};
use super::peers::Own;
use super::period_table::{Lineup, Subject};
use super::{Answer, BaseRun, Goal, history, peers};
use crate::data::Country;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::models::Coverage;
use crate::periods::Periods;
use crate::scenario::{Scenario, Study, StudyView};

/// What a view of the study is about.
pub struct Setting<'a> {
    /// The one on screen.
    pub scenario: &'a Scenario,
    /// Every scenario, with the one that the others are measured from first.
    pub lineup: &'a [Scenario],
    pub study: &'a Study,
    pub region: Option<&'a str>,
    pub series: Option<&'a str>,
}

impl Setting<'_> {
    pub fn answer(&self, view: StudyView, job: &Job) -> Result<Answer> {
        let Study { peers, periods, .. } = self.study;
        match view {
            StudyView::History => {
                let first_year = || self.scenario.resolve().first_year();
                self.history(
                    periods.as_ref().map(|periods| periods.with_a_past(first_year())).as_ref(),
                    job,
                )
            }
            StudyView::Peers if self.scenario.country.is_some() => {
                peers::peers(&self.scenario.resolve(), peers.as_deref(), Own::Scenario)
            }
            StudyView::Peers => {
                peers::peers(&self.of_growth()?.resolve(), peers.as_deref(), Own::PastOnly)
            }
            StudyView::PeerPaths => self.paths(Alignment::Calendar, job),
            StudyView::LinedUp => self.paths(Alignment::EqualIncome, job),
            StudyView::Table => self.table(job),
        }
    }

    /// Only the growth model's own scenarios have a projection in these terms.
    pub fn history(&self, periods: Option<&Periods>, job: &Job) -> Result<Answer> {
        let reach = if self.scenario.model.study.accounts.is_some() {
            Reach::Projection
        } else {
            Reach::Data
        };
        history::history(&self.of_growth()?, periods, reach, job)
    }

    /// The scenario if it is of the growth model, and else that model's defaults for its country.
    fn of_growth(&self) -> Result<Scenario> {
        let scenario = self.scenario;
        if scenario.model.study.accounts.is_some() {
            return Ok(scenario.clone());
        }
        Ok(Scenario::starter(None, Some(self.country()?))
            .using(scenario.imports)
            .dated_like(scenario))
    }

    fn country(&self) -> Result<&'static Country> {
        self.scenario.country.or_else(|| Country::named(self.region?)).ok_or_else(|| {
            Error::input(
                "past growth and peers are of one country; choose one (c in the dashboard)",
            )
        })
    }

    /// The scenario's own path, or else the growth model's for a model whose series have no past.
    fn paths(&self, alignment: Alignment, job: &Job) -> Result<Answer> {
        let own = self.scenario;
        let country = self.country()?;
        let has_past = (own.model.series)().iter().any(|series| series.history.is_some());
        let is_own = own.country.is_some() || (has_past && own.model.coverage == Coverage::World);
        let scenario = if is_own { own.clone() } else { self.of_growth()? };
        let series = self.series.filter(|key| {
            is_own || (scenario.model.series)().iter().any(|series| series.key == *key)
        });
        let region = self.region.filter(|_| is_own && own.country.is_none());
        let goal = Goal { series: series.map(Into::into), ..Goal::default() };
        let (base, metric) = BaseRun::new(scenario, &goal, region, job)?;
        let facts = base
            .inputs
            .facts()
            .unwrap_or(base.inputs.data.facts(country, base.inputs.first_year()));
        let mut answer = peer_paths(&base, &metric, facts, self.study.peers.as_deref(), alignment)?;
        if !is_own && let Some(finding) = answer.sentences.first_mut() {
            finding.push_str(" The projection is the growth model's default, not this scenario.");
        }
        Ok(answer)
    }

    fn table(&self, job: &Job) -> Result<Answer> {
        let lineup = Lineup::solve(self.lineup, job)
            .ok_or_else(|| Error::input("there is no scenario"))??;
        let (reference, (lead, lead_region)) = (&lineup.reference, lineup.lead());
        let region = self
            .region
            .filter(|_| reference.regions.len() > 1)
            .map_or(Ok(lead_region), |name| reference.find_region(name))?;
        let series = reference.find_series(self.series.unwrap_or(lead))?;
        let periods = lineup.periods(self.study.periods.as_ref(), region, series)?;
        lineup.table(&Subject { region, series, periods })
    }
}
