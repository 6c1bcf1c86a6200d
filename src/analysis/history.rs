//! Where growth came from, by period: the past and the projection in one table.

use super::{Answer, Picture};
use crate::data::{Accounts, Facts, Indicator, PastGrowth};
use crate::error::{Error, Result};
use crate::inputs::Inputs;
use crate::job::Job;
use crate::notice::Notice;
use crate::periods::{Period, Periods};
use crate::results::Results;
use crate::scenario::Scenario;
use crate::sheet::{Cell, Sheet};
use crate::units::Unit;

pub const COLUMNS: [&str; 8] =
    ["region", "from", "to", "growth_per_capita", "capital", "human_capital", "employment", "tfp"];
const PARTS: [&str; 4] = ["capital", "human capital", "employment", "TFP"];
const UNIT: Unit = Unit { decimals: 1, ..Unit::POINTS };
const USUAL_DECADES: i32 = 3;

/// One period's mean accounts.
struct Row {
    period: Period,
    growth: f64,
    /// As [`PARTS`].
    parts: [f64; 4],
    filled: [bool; 4],
}

impl Row {
    fn of(period: Period, years: &[Accounts]) -> Self {
        let mean =
            |part: fn(&Accounts) -> f64| years.iter().map(part).sum::<f64>() / period.length();
        let share = years.iter().any(|year| year.labor_share_is_filled);
        let skills = share || years.iter().any(|year| year.human_capital_is_filled);
        Self {
            period,
            growth: mean(|year| year.growth),
            parts: [
                mean(|year| year.capital),
                mean(|year| year.human_capital),
                mean(|year| year.employment),
                mean(|year| year.tfp),
            ],
            filled: [share, skills, share, skills],
        }
    }

    /// "3.1 log points a year in 2013-23, led by capital (2.0)".
    fn in_words(&self) -> String {
        let toward = |part: &f64| part * self.growth.signum();
        let largest =
            PARTS.iter().zip(&self.parts).max_by(|a, b| toward(a.1).total_cmp(&toward(b.1)));
        let lead = largest.map(|(name, part)| format!(", led by {name} ({})", UNIT.show(*part)));
        format!(
            "{} log points a year in {}{}",
            UNIT.show(self.growth),
            self.period,
            lead.unwrap_or_default()
        )
    }
}

/// A country's data up to the first year, and a scenario after it.
struct Record {
    facts: Facts,
    past: PastGrowth,
    scenario: Scenario,
    inputs: Inputs,
    results: Results,
}

impl Record {
    fn of(scenario: &Scenario, job: &Job) -> Result<Self> {
        let inputs = scenario.resolve();
        let facts =
            inputs.facts().ok_or_else(|| Error::input("past growth needs a country; name one"))?;
        let past = facts.past_growth().ok_or_else(|| {
            Error::input(format!(
                "the data have no capital or employment for {}, so its growth cannot be split",
                facts.country.name
            ))
        })?;
        Ok(Self {
            facts,
            past,
            results: scenario.solve(&inputs, job)?,
            inputs,
            scenario: scenario.clone(),
        })
    }

    fn since(&self) -> i32 {
        self.past.years.first().map_or(self.facts.year, |(year, _)| year - 1)
    }

    fn row(&self, period: Period) -> Result<Row> {
        let projected =
            |year| self.scenario.model.study.accounts?(&self.inputs, &self.results, year);
        let accounts = |year: i32| {
            let accounts =
                if year > self.facts.year { projected(year) } else { self.past.at(year) };
            accounts.ok_or_else(|| {
                let (name, last) = (&self.facts.country.name, self.past.years.last().map_or(0, |(year, _)| *year));
                Error::input(format!("the data on {name}'s growth run from {} to {last}, and so lack some of {period}", self.since()))
            })
        };
        Ok(Row::of(period, &period.years().map(accounts).collect::<Result<Vec<_>>>()?))
    }

    /// The usual periods leave out those that the data do not cover.
    fn rows(&self, periods: Option<&Periods>) -> Result<Vec<Row>> {
        let Some(periods) = periods else {
            let usual = Periods::usual(self.inputs.span(), USUAL_DECADES, self.since());
            return Ok(usual.each().filter_map(|period| self.row(period).ok()).collect());
        };
        periods.check_end(self.results.last_year)?;
        periods.each().map(|period| self.row(period)).collect()
    }

    fn is_past(&self, row: &Row) -> bool {
        row.period.to <= self.facts.year
    }

    fn label(&self, row: &Row) -> String {
        let kind = if self.is_past(row) {
            ""
        } else if let Some(phases) =
            self.results.phases.filter(|phases| row.period.to <= phases.last_forecast)
        {
            if row.period.to <= phases.last_outturn { ", outturn" } else { ", IMF forecast" }
        } else if row.period.from < self.facts.year {
            ", part projected"
        } else {
            ", projected"
        };
        format!("{}{kind}", row.period)
    }

    /// The publisher's own measure, which allows for hours and for the kinds of capital.
    fn published_tfp(&self, row: &Row) -> Option<f64> {
        let history = self.facts.history(Indicator::TfpGrowth).filter(|_| self.is_past(row))?;
        let logs = row.period.years().map(|year| history.at(year).map(Accounts::in_logs));
        Some(logs.sum::<Option<f64>>()? / row.period.length())
    }

    fn table(&self, rows: &[Row]) -> Sheet {
        let has_published = rows.iter().any(|row| self.published_tfp(row).is_some());
        let cells = |row: &Row| {
            let part = |(&value, filled): (&f64, bool)| {
                Cell::Shown(value, UNIT.show(value) + if filled { "~" } else { "" })
            };
            let published =
                self.published_tfp(row).map_or(Cell::BLANK, |value| part((&value, false)));
            let parts = row.parts.iter().zip(row.filled).map(part);
            [self.label(row).into(), part((&row.growth, false))]
                .into_iter()
                .chain(parts)
                .chain(has_published.then_some(published))
                .collect()
        };
        let headings =
            ["Log points a year", "Growth", "Capital", "Human capital", "Employment", "TFP"];
        Sheet::new(
            headings.into_iter().chain(has_published.then_some("PWT's")),
            rows.iter().map(cells),
        )
    }

    fn notices(&self, rows: &[Row]) -> Vec<Notice> {
        let is_filled = |part: usize| rows.iter().any(|row| row.filled[part]);
        let Some((_, last)) = self.past.years.last() else { return Vec::new() };
        // Where the past has its own figure, it is the projection's input that stands in.
        let stand_in = |what: &str, source, is_in_the_past: bool| {
            let is_only_projected =
                !is_in_the_past && rows.last().is_some_and(|row| row.filled.contains(&true));
            if is_only_projected {
                format!("{what} (see that input)")
            } else {
                format!("{what} ({source})")
            }
        };
        let [labor_share, schooling] = &self.past.stand_ins;
        let stand_ins = [
            is_filled(0)
                .then(|| stand_in("the labor share", labor_share, last.labor_share_is_filled)),
            (is_filled(1) && (last.human_capital_is_filled || !is_filled(0)))
                .then(|| stand_in("human capital", schooling, last.human_capital_is_filled)),
        ];
        let stand_ins = crate::text::list(stand_ins.into_iter().flatten(), "and");
        let filled = (!stand_ins.is_empty())
            .then(|| format!("Parts marked ~ rest on a stand-in for {stand_ins}."));
        let method = format!(
            "In log points, which add up. Capital is per person and net of depreciation. TFP is the residual{}. Data: {}.",
            if self.facts.history(Indicator::TfpGrowth).is_some() {
                "; PWT's own allows for hours and kinds of capital"
            } else {
                ""
            },
            crate::data::Provenance { definition: None, ..self.past.provenance.clone() }
        );
        filled.into_iter().chain([method]).map(Notice::note).collect()
    }
}

/// How far the accounts go.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reach {
    Data,
    Projection,
}

/// `scenario` is of a model that has accounts.
pub fn history(
    scenario: &Scenario,
    periods: Option<&Periods>,
    reach: Reach,
    job: &Job,
) -> Result<Answer> {
    let record = Record::of(scenario, job)?;
    let (mut rows, country) = (record.rows(periods)?, record.facts.country);
    rows.retain(|row| reach == Reach::Projection || record.is_past(row));
    let past = rows.iter().rfind(|row| record.is_past(row));
    let ahead = rows.iter().find(|row| row.period.from >= record.facts.year);
    let sentences = [
        past.map(|row| format!("Growth per capita was {}.", row.in_words())),
        ahead.map(|row| format!("The projection has {}.", row.in_words())),
    ];
    let cells = |row: &Row| {
        let numbers = std::iter::once(row.growth).chain(row.parts).map(Cell::Number);
        [country.iso3.as_str().into(), row.period.from.into(), row.period.to.into()]
            .into_iter()
            .chain(numbers)
            .collect()
    };
    Ok(Answer {
        title: format!("{}: where growth per capita came from", country.name),
        sentences: sentences.into_iter().flatten().collect(),
        sheet: Sheet::new(COLUMNS, rows.iter().map(cells)),
        tables: vec![record.table(&rows)],
        picture: Picture::Stacked {
            title: "Growth per capita and its parts, log points a year".into(),
            parts: PARTS.map(Into::into).into(),
            bars: rows.iter().map(|row| (record.label(row), row.parts.into())).collect(),
            unit: UNIT,
        },
        notices: record.notices(&rows),
        ..Answer::default()
    })
}
