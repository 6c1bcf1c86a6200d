//! `growthpath history`

use std::io::Write;

use super::analysis::print;
use super::arguments::{Output, PeriodsFlag, ScenarioArguments};
use super::{Done, tell};
use crate::analysis::history::COLUMNS;
use crate::analysis::study::Setting;
use crate::job::Job;
use crate::report::Sheet;
use crate::scenario::{Library, Scenario, Study, StudyView};
use crate::text;

#[derive(clap::Args)]
pub struct History {
    #[command(flatten)]
    scenario: ScenarioArguments,
    #[command(flatten)]
    periods: PeriodsFlag,
    #[command(flatten)]
    output: Output,
}

impl History {
    pub fn execute(self, library: &Library, out: &mut dyn Write) -> Done {
        let for_all = self.scenario.for_all();
        let scenario = if for_all {
            self.scenario.open_for_all(library)
        } else {
            self.scenario.open_aloud(library)
        }?;
        let study = &Study {
            periods: self.periods.or_own(&self.scenario.study_of(&scenario, library)?)?,
            ..Study::default()
        };
        let answer = |scenario: &Scenario| {
            let region = self.scenario.changes.region(scenario);
            let setting = Setting { scenario, lineup: &[], study, region, series: None };
            match self.periods.periods {
                Some(_) => setting.history(study.periods.as_ref(), &Job::default()),
                None => setting.answer(StudyView::History, &Job::default()),
            }
        };
        if !for_all {
            return print(&answer(&scenario)?, self.output.format, out);
        }
        let (mut rows, mut left_out) = (Vec::new(), Vec::new());
        for country in scenario.vintage().countries() {
            match answer(&Scenario { country: Some(country), ..scenario.clone() }) {
                Ok(answer) => rows.extend(answer.sheet.rows),
                Err(_) => left_out.push(&country.iso3),
            }
        }
        tell("note: Some parts rest on stand-ins; a single country's table marks them.");
        tell(&format!(
            "note: Left out, for want of data in these periods: {}.",
            text::list(left_out, "and")
        ));
        Ok(Sheet::new(COLUMNS, rows).print(self.output.format, out)?)
    }
}
