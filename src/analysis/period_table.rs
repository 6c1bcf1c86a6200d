//! All the scenarios of a study by period, with each one's gain split among its parts.

use super::split::{Effect, split};
use super::{Answer, Goal};
use crate::chart::Role;
use crate::comparison::{Run, label_beside};
use crate::data::IncomeGroup;
use crate::error::Result;
use crate::job::Job;
use crate::notice::Notice;
use crate::periods::{Period, Periods};
use crate::results::{Results, Series, Track, visible_gap};
use crate::scenario::Scenario;
use crate::sheet::{Cell, Sheet};
use crate::text::{self, lower};
use crate::units::{OverPeriod, Unit};

/// The first scenario is the one that the others are measured from.
pub struct Lineup<'a> {
    scenarios: &'a [Scenario],
    pub reference: Results,
    /// Of the scenarios after the first.
    pub others: Vec<Result<Results>>,
    job: Job,
}

/// One series of one of the reference's regions, and the periods to show it over.
pub struct Subject {
    pub region: usize,
    pub series: &'static Series,
    pub periods: Vec<Period>,
}

/// A column of numbers.
struct Column {
    heading: String,
    series: &'static Series,
    period: Period,
    how: OverPeriod,
    unit: Unit,
    /// Whether it ends before any scenario can differ from the data.
    is_past: bool,
}

impl<'a> Lineup<'a> {
    /// `None` if there is no scenario.
    pub fn solve(scenarios: &'a [Scenario], job: &Job) -> Option<Result<Self>> {
        let (first, rest) = scenarios.split_first()?;
        Some(first.solve(&first.resolve(), job).map(|reference| {
            let job = job.quiet(reference.memo.clone());
            let others = rest.iter().map(|other| other.solve(&other.resolve(), &job)).collect();
            Self { scenarios, reference, others, job }
        }))
    }

    /// The series and the region to show first: a shock's, if any scenario has one.
    pub fn lead(&self) -> (&'static str, usize) {
        let shocked =
            self.runs().map(|run| run.results).find(|results| !results.touched.is_empty());
        let leading = shocked.unwrap_or(&self.reference);
        let region = self.reference.counterpart(leading, leading.lead_region);
        (leading.lead, region.unwrap_or(self.reference.lead_region))
    }

    /// Those that have a solution.
    pub fn runs(&self) -> impl Iterator<Item = Run<'_>> {
        let results = std::iter::once(Some(&self.reference))
            .chain(self.others.iter().map(|results| results.as_ref().ok()));
        let run = |((scenario, results), place): ((_, Option<_>), usize)| {
            Some(Run {
                scenario,
                results: results?,
                role: place.checked_sub(1).map_or(Role::Baseline, Role::Other),
            })
        };
        self.scenarios.iter().zip(results).zip(0..).filter_map(run)
    }

    fn name(&self, scenario: &Scenario) -> String {
        label_beside(scenario, &self.scenarios[0])
    }

    fn last_year(&self) -> i32 {
        self.runs().map(|run| run.results.last_year).min().unwrap_or(self.reference.last_year)
    }

    /// The user's, or else round ones, after a decade of the past if `series` has one.
    pub fn periods(
        &self,
        chosen: Option<&Periods>,
        region: usize,
        series: &Series,
    ) -> Result<Vec<Period>> {
        if let Some(periods) = chosen {
            return periods.check_end(self.last_year()).map(|()| periods.each().collect());
        }
        let reference = self.runs().next();
        let past = reference.and_then(|run| run.past(region, self.by_period(series)));
        let since = past.and_then(|past| Some(past.points.first()?.0 - 1)).unwrap_or(i32::MAX);
        Ok(Periods::usual((self.reference.first_year, self.last_year()), 1, since).each().collect())
    }

    /// A level is shown by its growth.
    fn by_period<'s>(&self, series: &'s Series) -> &'s Series {
        series.rate.and_then(|key| self.reference.declared(key)).unwrap_or(series)
    }

    fn track<'r>(&self, results: &'r Results, region: usize, series: &str) -> Track<'r> {
        results
            .counterpart(&self.reference, region)
            .map_or(Track::EMPTY, |own| results.track(own, series))
    }

    /// From the results, and before they start from the data.
    fn value(
        &self,
        run: Run,
        region: usize,
        series: &Series,
        period: Period,
        how: OverPeriod,
    ) -> Option<f64> {
        let (own, first) =
            (run.results.counterpart(&self.reference, region)?, run.results.first_year);
        let past = (period.from < first).then(|| run.past(own, series)).flatten();
        let track = run.results.track(own, series.key);
        period.value(how, |year| {
            track.at(year).or_else(|| past.as_ref().filter(|_| year <= first)?.at(year))
        })
    }

    /// A row for each scenario, subject and period.
    pub fn sheet(&self, subjects: &[Subject]) -> Sheet {
        let mut rows = Vec::new();
        for run in self.runs() {
            for &Subject { region, series, ref periods } in subjects {
                let Some(own) = run.results.counterpart(&self.reference, region) else { continue };
                rows.extend(periods.iter().map(|&period| {
                    let value = self.value(run, region, series, period, series.unit.over_period);
                    let names = [&run.scenario.title(), &run.results.regions[own].key, series.key]
                        .map(Cell::from);
                    names
                        .into_iter()
                        .chain([period.from.into(), period.to.into(), value.into()])
                        .collect()
                }));
            }
        }
        Sheet::new(["scenario", "region", "series", "from", "to", "value"], rows)
    }

    fn columns(&self, subject: &Subject) -> Vec<Column> {
        let series: &'static Series = self.by_period(subject.series);
        let (how, first) = (series.unit.over_period, self.reference.first_year);
        let unit = if how == OverPeriod::Compound {
            Unit { decimals: 1, ..series.unit }
        } else {
            series.unit
        };
        let heading = |period: Period| {
            let mark = self.reference.phases.map_or("", |phases| phases.of(period.to).mark());
            (if how == OverPeriod::Last { period.to.to_string() } else { period.to_string() })
                + mark
        };
        let of_period = |&period: &Period| Column {
            heading: heading(period),
            series,
            period,
            how,
            unit,
            is_past: period.to <= first,
        };
        let end = subject
            .periods
            .last()
            .filter(|last| {
                (subject.series.rate.is_some() || how == OverPeriod::Mean) && last.to > first
            })
            .map(|&period| Column {
                heading: format!("{} {}", self.end_heading(subject.series), period.to),
                series: subject.series,
                period,
                how: OverPeriod::Last,
                unit: subject.series.unit,
                is_past: false,
            });
        subject.periods.iter().map(of_period).chain(end).collect()
    }

    fn end_heading(&self, series: &Series) -> &'static str {
        if self.reference.thresholds.iter().any(|threshold| threshold.series == series.key) {
            "Income"
        } else {
            "In"
        }
    }

    /// The first year in the group or a higher one.
    fn year_of(&self, results: &Results, group: IncomeGroup) -> Option<i32> {
        let threshold = results.thresholds.iter().find(|threshold| threshold.group == group)?;
        let mut years = results
            .track(0, threshold.series)
            .points()
            .take_while(|(year, _)| *year <= self.last_year());
        years.find(|(_, income)| *income > threshold.value).map(|(year, _)| year)
    }

    /// Those above where the reference starts, up to the first that no scenario reaches.
    fn groups(&self) -> Vec<IncomeGroup> {
        let is_ahead = |group: &IncomeGroup| {
            self.reference.thresholds.iter().any(|threshold| threshold.group == *group)
                && self.year_of(&self.reference, *group) != Some(self.reference.first_year)
        };
        let ahead: Vec<IncomeGroup> = IncomeGroup::ALL.into_iter().filter(is_ahead).collect();
        let reached = ahead.iter().take_while(|&&group| {
            self.runs().any(|run| self.year_of(run.results, group).is_some())
        });
        ahead.iter().copied().take(reached.count() + 1).collect()
    }

    /// The largest first, and none that never shows.
    fn gains(
        &self,
        run: Run,
        region: usize,
        columns: &[Column],
        notices: &mut Vec<Notice>,
    ) -> Result<Vec<Effect>> {
        let measure = |results: &Results| {
            let value = |column: &Column| {
                self.value(Run { results, ..run }, region, column.series, column.period, column.how)
            };
            Ok(columns.iter().map(|column| value(column).unwrap_or(0.0)).collect())
        };
        let found = split(&self.scenarios[0], run.scenario, &measure, &self.job);
        self.job.carry_on()?;
        let name = self.name(run.scenario);
        let mut effects = found.map_or_else(
            |error| {
                (
                    Vec::new(),
                    vec![Notice::warning(format!("its gain is not split, because {error}."))],
                )
            },
            |split| (split.effects, split.notices),
        );
        notices.extend(
            effects
                .1
                .into_iter()
                .map(|notice| Notice { text: format!("{name}: {}", notice.text), ..notice }),
        );
        let shows = |(value, column): (&f64, &Column)| {
            column.unit.show_signed(*value) != column.unit.show_signed(0.0)
        };
        effects.0.retain(|effect| effect.values.iter().zip(columns).any(shows));
        let size = |effect: &Effect| effect.values.last().map_or(0.0, |value| value.abs());
        effects.0.sort_by(|a, b| size(b).total_cmp(&size(a)));
        Ok(effects.0)
    }

    fn row(
        &self,
        run: Run,
        region: usize,
        columns: &[Column],
        groups: &[IncomeGroup],
    ) -> Vec<Cell> {
        let repeats_the_past =
            run.role != Role::Baseline && run.scenario.country == self.scenarios[0].country;
        let number = |column: &Column| match self.value(
            run,
            region,
            column.series,
            column.period,
            column.how,
        ) {
            _ if column.is_past && repeats_the_past => Cell::BLANK,
            value if column.series.rate.is_some() => {
                Cell::shown(value, |value| column.unit.say(value))
            }
            value => Cell::shown(value, |value| column.unit.show(value)),
        };
        let year = |&group: &IncomeGroup| {
            self.year_of(run.results, group)
                .map_or(format!("not by {}", self.last_year()).into(), Cell::from)
        };
        std::iter::once(text::shorten(&self.name(run.scenario), 40).into())
            .chain(columns.iter().map(number))
            .chain(groups.iter().map(year))
            .collect()
    }

    /// Where a scenario ends, and how far that is from the reference.
    fn sentence(&self, run: Run, subject: &Subject) -> Option<String> {
        let (series, year) = (subject.series, subject.periods.last()?.to);
        let [value, reference] = [run.results, &self.reference]
            .map(|results| self.track(results, subject.region, series.key).at(year));
        let gap = visible_gap(series.unit, value?, reference)
            .map(|gap| format!(" ({gap})"))
            .unwrap_or_default();
        let group = self.groups().into_iter().rev().find_map(|group| {
            Some(format!(", and {} in {}", group.name(), self.year_of(run.results, group)?))
        });
        Some(format!(
            "{}: {} of {} in {year}{gap}{}.",
            self.name(run.scenario),
            lower(series.label),
            series.unit.say(value?),
            group.unwrap_or_default()
        ))
    }

    pub fn table(&self, subject: &Subject) -> Result<Answer> {
        let (columns, groups, region) = (self.columns(subject), self.groups(), subject.region);
        let (mut rows, mut parts, mut notices) = (Vec::new(), Vec::new(), Vec::new());
        for run in self.runs() {
            rows.push(self.row(run, region, &columns, &groups));
            let gains = if run.role == Role::Baseline {
                Vec::new()
            } else {
                self.gains(run, region, &columns, &mut notices)?
            };
            for Effect { key, label, values } in gains {
                let cell = |(&value, column): (&f64, &Column)| {
                    if column.is_past {
                        Cell::BLANK
                    } else {
                        Cell::Shown(value, column.unit.show_signed(value))
                    }
                };
                let cells =
                    values.iter().zip(&columns).map(cell).chain(groups.iter().map(|_| Cell::BLANK));
                rows.push(
                    std::iter::once(format!("  from {}", lower(&label)).into())
                        .chain(cells)
                        .collect(),
                );
                parts.extend(
                    values.iter().zip(&columns).filter(|(_, column)| !column.is_past).map(
                        |(&value, column)| {
                            let names =
                                [&run.scenario.title(), &key, column.series.key].map(Cell::from);
                            names
                                .into_iter()
                                .chain([
                                    column.period.from.into(),
                                    column.period.to.into(),
                                    Cell::Number(value),
                                ])
                                .collect()
                        },
                    ),
                );
            }
        }
        let failures =
            self.scenarios[1..].iter().zip(&self.others).filter_map(|(scenario, results)| {
                Some(Notice::warning(format!(
                    "{} is left out: {}.",
                    self.name(scenario),
                    results.as_ref().err()?
                )))
            });
        notices.splice(0..0, failures);
        notices.extend(self.reference.phases.map(|phases| Notice::note(phases.in_words())));
        let stands_in = !groups.is_empty() && self.reference.filled.contains(&"gni_per_capita");
        let caveat = self.reference.qualified(
            "Income groups are dated by GDP per capita in US$, which stands in for GNI",
            Goal::INCOME_GROUP,
        );
        notices.extend(stands_in.then(|| Notice::note(caveat + ".")));

        let headings = columns.iter().map(|column| column.heading.clone()).chain(
            groups.iter().map(|&group| {
                text::capitalized(if group == IncomeGroup::High {
                    group.name()
                } else {
                    group.short_name()
                })
            }),
        );
        let series = self.by_period(subject.series);
        let what = self.reference.title(series);
        let mut sentences: Vec<String> =
            self.runs().filter_map(|run| self.sentence(run, subject)).collect();
        // The last scenario, which is most often the newest, leads.
        sentences.reverse();
        Ok(Answer {
            title: format!("{}: {}", self.reference.regions[region].name, lower(&what)),
            sentences,
            sheet: Sheet::new(["scenario", "key", "series", "from", "to", "value"], parts),
            tables: vec![Sheet::new(std::iter::once("Scenario".into()).chain(headings), rows)],
            notices,
            ..Answer::default()
        })
    }
}
