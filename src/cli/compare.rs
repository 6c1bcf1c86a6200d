//! `growthpath compare`

use std::io::Write;

use super::arguments::{Changes, Filter, Output, PeriodsFlag, blame};
use super::progress::with_progress;
use super::{Done, Failure, tell_notices};
use crate::analysis::Answer;
use crate::analysis::period_table::{Lineup, Subject};
use crate::chart::Role;
use crate::comparison::{Comparison, Run};
use crate::error::{Error, Result};
use crate::notice::Notice;
use crate::periods::Periods;
use crate::report::{Format, Sheet, sheets};
use crate::scenario::{Library, Scenario};

#[derive(clap::Args)]
pub struct Compare {
    /// The scenario to compare with, and then the others. A study brings its reforms along
    #[arg(required = true, value_name = "SCENARIO")]
    scenarios: Vec<String>,
    #[command(flatten)]
    periods: PeriodsFlag,
    /// With csv or json, print what each scenario's gain is from instead
    #[arg(long)]
    parts: bool,
    #[command(flatten)]
    changes: Changes,
    #[command(flatten)]
    filter: Filter,
    #[command(flatten)]
    output: Output,
}

impl Compare {
    pub fn execute(self, library: &Library, out: &mut dyn Write) -> Done {
        let open = |name: &String| self.changes.apply(library, library.open(name)?);
        let opened: Vec<Scenario> = self.scenarios.iter().map(open).collect::<Result<_>>()?;
        if let Some([a, b]) = opened.array_windows().find(|[a, b]| a.model != b.model) {
            let (a, b) = (a.model.key, b.model.key);
            return Err(
                Error::input(format!("cannot compare the {a} model with the {b} model")).into()
            );
        }
        let scenarios: Vec<Scenario> = opened.iter().flat_map(Scenario::with_reforms).collect();
        match &opened[..] {
            [a, b] if scenarios.len() == 2 && self.periods.periods.is_none() && !self.parts => {
                self.two(a, b, out)
            }
            [_] if scenarios.len() == 1 && self.periods.periods.is_none() => Err(Failure::Usage(
                "name another scenario to compare with, or give --periods".into(),
            )),
            [first, ..] => {
                self.by_period(&scenarios, self.periods.or_own(&first.study)?.as_ref(), out)
            }
            [] => Ok(()),
        }
    }

    fn by_period(
        &self,
        scenarios: &[Scenario],
        periods: Option<&Periods>,
        out: &mut dyn Write,
    ) -> Done {
        let (format, Some(first)) = (self.output.format, scenarios.first()) else { return Ok(()) };
        let Some(lineup) = with_progress(|job| Lineup::solve(scenarios, job)) else {
            return Ok(());
        };
        let lineup = lineup.map_err(blame(first))?;
        for (scenario, results) in scenarios[1..].iter().zip(&lineup.others) {
            results.as_ref().map_err(|error| error.clone().at(scenario.title()))?;
        }
        let reference = &lineup.reference;
        let mut selection = self.filter.select(reference, self.changes.region(first), format)?;
        let (lead, lead_region) = lineup.lead();
        let lead = reference.find_series(lead)?;
        let periods = lineup.periods(periods, selection.main_region(), lead)?;
        for run in lineup.runs() {
            // The first's notes hold for its reforms too.
            let notices = run
                .results
                .notices
                .iter()
                .filter(|notice| notice.warning || run.role == Role::Baseline);
            tell_notices(
                &notices
                    .map(|notice| Notice {
                        text: format!("{}: {}", run.scenario.title(), notice.text),
                        ..*notice
                    })
                    .collect::<Vec<_>>(),
            );
        }
        let reads = format == Format::Table || self.parts;
        if reads && selection.regions.len() == reference.regions.len() {
            selection.regions = vec![lead_region];
        }
        if reads && self.filter.series.is_empty() {
            selection.series = vec![lead];
        }
        let periods = &periods;
        let of_region = |&region: &usize| {
            selection.series.iter().map(move |&series| Subject {
                region,
                series,
                periods: periods.clone(),
            })
        };
        let subjects: Vec<Subject> = selection.regions.iter().flat_map(of_region).collect();
        if !reads {
            return Ok(lineup.sheet(&subjects).print(format, out)?);
        }
        let mut answers: Vec<Answer> =
            subjects.iter().map(|subject| lineup.table(subject)).collect::<Result<_>>()?;
        answers.iter().for_each(|answer| tell_notices(&answer.notices));
        if format != Format::Table {
            let columns =
                answers.first().map(|answer| answer.sheet.columns.clone()).unwrap_or_default();
            return Ok(Sheet::new(columns, answers.drain(..).flat_map(|answer| answer.sheet.rows))
                .print(format, out)?);
        }
        for (place, answer) in answers.iter().enumerate() {
            writeln!(out, "{}{}\n", if place > 0 { "\n" } else { "" }, answer.title)?;
            answer.tables.iter().try_for_each(|table| table.print(format, out))?;
        }
        Ok(())
    }

    fn two(&self, a: &Scenario, b: &Scenario, out: &mut dyn Write) -> Done {
        let (first, second) = (a.run().map_err(blame(a))?, b.run().map_err(blame(b))?);
        let comparison = Comparison::new((b, &second), Some((a, &first)), []);
        let last_shared = comparison
            .last_shared_year()
            .ok_or_else(|| Error::input("the two scenarios have no year in common"))?;
        let letter = |run: Run| if run.role == Role::Baseline { "A" } else { "B" }.to_owned();
        let format = self.output.format;
        let selection = self.filter.select(&first, self.changes.region(a), format)?;
        for (name, results) in [("A", &first), ("B", &second)] {
            let named = |n: &Notice| Notice { text: format!("{name}: {}", n.text), ..*n };
            tell_notices(&results.notices.iter().map(named).collect::<Vec<_>>());
        }
        if format != Format::Table {
            return Ok(selection.against(&comparison).print(format, out)?);
        }

        writeln!(out, "A: {}\nB: {}\n", a.title(), b.title())?;
        match sheets::differing_inputs(&comparison, &letter) {
            sheet if sheet.rows.is_empty() => writeln!(out, "No input differs.")?,
            sheet => sheet.print(format, out)?,
        }
        let years =
            if self.filter.every.is_some() { selection.years.clone() } else { vec![last_shared] };
        let all = selection.regions.len() == first.regions.len();
        for region in if all { vec![first.lead_region] } else { selection.regions.clone() } {
            let Some(region) = second.counterpart(&first, region) else { continue };
            for &year in &years {
                writeln!(out)?;
                sheets::side_by_side(&comparison, &letter, &selection.series, region, year)
                    .print(format, out)?;
            }
        }
        Ok(())
    }
}
