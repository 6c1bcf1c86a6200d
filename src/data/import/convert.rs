//! From a file's numbers to indicators in our units, with an account of what was left out.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use super::account::{self, Fate, some_of};
use super::derive::{derive, drop_impossible};
use super::gather::{Gathered, Gathering, declared_indicator, put};
use super::known::{Known, Measure, Panel};
use super::options::Duplicates;
use super::own::{OWN_KEYS, unit_of};
use super::table::quoted;
use super::{Options, Refusal, read, scale};
use crate::data::{
    Country, Dataset, Definition, Import, Indicator, PovertyLine, Provenance, Publisher, Snapshot,
};
use crate::error::Error;
use crate::job::Job;
use crate::notice::Notice;
use crate::text;
use crate::units::grouped;

/// An edition of the World Economic Outlook forecasts its own year and five more.
const WEO_FORECAST_YEARS: i32 = 6;

#[derive(Clone)]
pub struct Converted {
    pub import: Import,
    pub account: Vec<(Fate, String)>,
    pub notices: Vec<Notice>,
    /// Whether newer figures are known for some of its countries, and stay.
    pub gives_way: bool,
    /// Those of the notices that are about values left out.
    pub dropped: Vec<Notice>,
}

/// Reads a file, and keeps what the models can use.
pub fn convert(path: &Path, options: &Options, job: &Job) -> Result<Converted, Refusal> {
    if let Some(key) = options.indicator.as_ref().filter(|_| declared_indicator(options).is_none())
    {
        let keys = OWN_KEYS.map(|(key, _)| key);
        let all = format!("write {}", text::list(keys, "or"));
        return Err(Error::input(text::unknown("indicator", key, keys, &all)).into());
    }
    if Snapshot::is_in(path) {
        return Err(Error::input("it is a snapshot; keep it with `growthpath data import`")
            .at(path.display())
            .into());
    }
    let mut gathering = Gathering::default();
    let remainder = read(path, options, job, &mut |observation| {
        gathering.take(&observation, options);
        Ok(())
    })?;
    let finished = gathering.finish(path, options, remainder.notices);
    let mut converted = finished.map_err(|refusal| refusal.at(path))?;
    converted.account.extend(remainder.skipped.into_iter().map(|words| (Fate::Skipped, words)));
    Ok(converted)
}

impl Gathering {
    /// That of the first series of use, or else of the first.
    fn publisher(&self) -> Publisher {
        let first = self.series.values().min_by_key(|series| series.known.is_none());
        first.map_or(Publisher::User, |series| series.publisher)
    }

    pub(super) fn finish(
        mut self,
        path: &Path,
        options: &Options,
        mut notices: Vec<Notice>,
    ) -> Result<Converted, Refusal> {
        self.settle_declared(options)?;
        let line = self.choose_poverty_line(options, &mut notices)?;
        let mut indicators = derive(self.in_our_units(options, &mut notices)?, &mut notices);
        let dropped: Vec<Notice> = indicators
            .iter_mut()
            .filter_map(|(indicator, panel)| drop_impossible(*indicator, panel))
            .collect();
        notices.extend(dropped.iter().cloned());
        indicators.retain(|_, panel| !panel.is_empty());
        if indicators.is_empty() && self.publisher() == Publisher::User {
            return Err(self.nothing_of_use(options, &notices));
        }
        notices
            .extend(self.misfits().map(|why| Notice::warning(format!("Left out, because {why}."))));

        notices.extend(self.misspelled());

        let source = |indicator, code: &str| {
            let line = line.clone().filter(|_| indicator == Indicator::Poverty);
            Provenance {
                definition: line.map(Definition::Poverty),
                replaces: options.replace,
                ..self.provenance(indicator, code)
            }
        };
        let older: Vec<Notice> = indicators
            .iter()
            .filter_map(|(&indicator, panel)| {
                older_than_built_in(indicator, panel, &source, options)
            })
            .collect();
        let is_plan = self
            .series
            .values()
            .any(|series| series.known.is_some() && series.publisher == Publisher::User);
        let import = Import::new(path, is_plan, &indicators, &source);
        let gives_way = !older.is_empty();
        notices.extend(older);
        Ok(Converted { import, account: self.account(&indicators), notices, gives_way, dropped })
    }

    /// Whose figures these are, and where their forecasts start.
    fn provenance(&self, indicator: Indicator, code: &str) -> Provenance {
        let gives_it = |series: &&Gathered| {
            series.known.as_ref().is_some_and(|known| known.measure == Measure::Is(indicator))
        };
        let Some(series) = self.series.values().find(gives_it) else {
            return Provenance::new(self.publisher());
        };
        // A whole edition that does not mark its forecasts still ends with them.
        let unmarked = || {
            let last = series.years_of(code).next_back()?;
            let latest_year = Dataset::default().vintage.latest_year;
            match series.publisher {
                Publisher::Weo => (last > latest_year + 3).then_some(last - WEO_FORECAST_YEARS),
                Publisher::Wpp => self.last_estimate(code),
                _ => None,
            }
        };
        let forecast_after = series.last_outturns.get(code).copied().or_else(unmarked);
        Provenance { forecast_after, ..Provenance::new(series.publisher) }
    }

    /// The UN's estimates end where its variants part.
    fn last_estimate(&self, code: &str) -> Option<i32> {
        let ranked = |rank: u8| {
            let has_rank = move |known: &Known| known.rank == rank;
            self.series.values().find(|series| series.known.as_ref().is_some_and(has_rank))
        };
        let of_estimates = || ranked(1).and(ranked(0))?.years_of(code).next_back();
        let first_years = self.series.values().map(|series| series.first_year);
        let parting = first_years.clone().max().filter(|&last| Some(last) > first_years.min());
        of_estimates().or(parting)
    }

    fn account(&self, indicators: &BTreeMap<Indicator, Panel>) -> Vec<(Fate, String)> {
        let count: usize = self.series.values().map(|series| series.count).sum();
        let read = format!(
            "{}: {} number{} in {} series",
            self.publisher().name(),
            grouped(count as f64, 0),
            if count == 1 { "" } else { "s" },
            self.series.len()
        );
        let used = indicators
            .iter()
            .map(|(&indicator, panel)| (Fate::Used, account::extent(indicator, panel)));
        let unused = self.series.values().filter(|series| series.known.is_none());
        let unused: BTreeSet<&str> = unused.map(|series| &*series.words).collect();
        let skipped = [
            ("series that no input takes (`data show` lists all)", some_of(unused.iter())),
            ("aggregates, or areas that the models do not cover", some_of(self.others.iter())),
            ("numbers that name no country", self.unnamed.then(|| "add --country".into())),
        ];
        let skipped = skipped
            .into_iter()
            .filter_map(|(what, some)| Some((Fate::Skipped, format!("{what}: {}", some?))));
        [(Fate::Read, read)].into_iter().chain(used).chain(skipped).collect()
    }

    /// In a user's sheet, the names that are nearly a country's. Their numbers go to none.
    fn misspelled(&self) -> Option<Notice> {
        const MOST_EXAMINED: usize = 300;
        let suggestion = |name: &String| {
            Some(format!("{} ({}?)", quoted(name), Country::nearly_named(name)?.name))
        };
        let names = self.others.iter().filter(|_| self.publisher() == Publisher::User);
        let near: Vec<String> = names.take(MOST_EXAMINED).filter_map(suggestion).collect();
        let near = some_of(near.iter())?;
        Some(Notice::warning(format!("Left out, because no country is spelled so: {near}.")))
    }

    fn misfits(&self) -> impl Iterator<Item = String> {
        self.series.values().filter_map(|series| {
            let (name, indicator) = (quoted(&series.words), series.misfit?);
            Some(format!(
                "{name} is not {} in its own unit, which is {}",
                indicator.in_words(),
                unit_of(indicator)
            ))
        })
    }

    fn nothing_of_use(&self, options: &Options, notices: &[Notice]) -> Refusal {
        if let Some(why) = self.misfits().next() {
            return Error::input(format!("{why}; convert it, or correct its heading")).into();
        }
        if let Some(notice) = notices
            .iter()
            .find(|notice| notice.warning)
            .filter(|_| self.series.values().any(|s| !s.panel.is_empty()))
        {
            return Error::input(format!("nothing in it can be used. {}", notice.text)).into();
        }
        if self.series.values().all(|series| series.known.is_none()) {
            let reason = "no heading names an input in its own unit";
            let advice =
                "head the column with a key such as investment, or add --indicator investment";
            let choice = |(key, indicator): (&str, Indicator)| {
                (
                    crate::text::capitalized(&indicator.in_words()),
                    Options { indicator: Some(key.into()), ..options.clone() },
                )
            };
            return Refusal::ambiguous(reason, advice, OWN_KEYS.map(choice));
        }
        Error::input(match some_of(self.others.iter()).filter(|_| !self.unnamed) {
            Some(names) => format!("it names no country that is known: {names}"),
            None => "it names no country; add a country column, or --country".into(),
        })
        .into()
    }

    /// Keeps the poverty rates of one line. A database of many subjects is still of use without.
    fn choose_poverty_line(
        &mut self,
        options: &Options,
        notices: &mut Vec<Notice>,
    ) -> Result<Option<PovertyLine>, Refusal> {
        let line_of = |series: &Gathered| series.known.as_ref()?.poverty_line.clone();
        let lines: BTreeSet<PovertyLine> = self.series.values().filter_map(line_of).collect();
        let asked = options.poverty_line.as_deref().map(PovertyLine::parse);
        let all = text::list(lines.iter().map(PovertyLine::key), "and");
        let line = match (asked, lines.first()) {
            (_, None) => None,
            (Some(asked), _) if lines.contains(&asked) => Some(asked),
            (Some(asked), _) => {
                return Err(Error::input(format!(
                    "it has no {} poverty line, only {all}",
                    asked.key()
                ))
                .into());
            }
            (None, Some(only)) if lines.len() == 1 => Some(only.clone()),
            (None, Some(first)) => {
                let reason = format!("it has the poverty lines {all}");
                let advice = format!(
                    "choose one, as in --poverty-line {}",
                    first.key().trim_start_matches('$')
                );
                let others = self
                    .series
                    .values()
                    .any(|series| series.known.is_some() && line_of(series).is_none());
                if self.publisher() == Publisher::Pip || !others {
                    let choice = |line: &PovertyLine| {
                        (
                            format!("The {} line", line.key()),
                            Options { poverty_line: Some(line.key()), ..options.clone() },
                        )
                    };
                    return Err(Refusal::ambiguous(reason, &advice, lines.iter().map(choice)));
                }
                notices.push(Notice::warning(format!("Poverty is left out: {reason}; {advice}.")));
                None
            }
        };
        for series in self.series.values_mut() {
            series
                .known
                .take_if(|known| known.poverty_line.is_some() && known.poverty_line != line);
        }
        Ok(line)
    }

    /// Each measure in our units. A series that cannot be used ceases to be known.
    fn in_our_units(
        &mut self,
        options: &Options,
        notices: &mut Vec<Notice>,
    ) -> Result<BTreeMap<Measure, Panel>, Refusal> {
        let mut by_rank = BTreeMap::<(u8, Measure), Panel>::new();
        for series in self.series.values_mut() {
            let Some(known) = series.known.clone() else { continue };
            let Some(factor) = scale::factor(series, &known, options, notices)? else {
                series.known = None;
                continue;
            };
            let panel = by_rank.entry((known.rank, known.measure)).or_default();
            let mut clash = series.clash.take();
            for (&key, value) in &series.panel {
                clash = clash.or(put(panel, key, value * factor, options));
            }
            match (clash, options.duplicates) {
                (Some(clash), None) => return Err(clash.question(&series.words, options)),
                (Some(clash), Some(which)) => {
                    let which = if which == Duplicates::First { "first" } else { "last" };
                    notices.push(Notice::note(format!(
                        "{}. The {which} of such values is used.",
                        clash.in_words(&series.words)
                    )));
                }
                (None, _) => {}
            }
        }
        let (mut measures, mut outranked) = (BTreeMap::<Measure, Panel>::new(), 0);
        for ((_, measure), panel) in by_rank {
            let best = measures.entry(measure).or_default();
            outranked += panel
                .into_iter()
                .filter(|&(key, value)| *best.entry(key).or_insert(value) != value)
                .count();
        }
        notices.extend((outranked > 0).then(|| {
            let cases = text::count(outranked, "case");
            Notice::note(format!("Where a year has both, consumption comes before income, and an estimate before a projection ({cases})."))
        }));
        Ok(measures)
    }
}

/// Says for which countries the built-in figures are newer, and so stay.
fn older_than_built_in(
    indicator: Indicator,
    panel: &Panel,
    source: &dyn Fn(Indicator, &str) -> Provenance,
    options: &Options,
) -> Option<Notice> {
    // A forecast of growth is of use for the years that the built-in data do not reach.
    let data = Some(Dataset::default()).filter(|_| indicator != Indicator::GrowthOutturn)?;
    let last_years: BTreeMap<&str, i32> = panel.keys().copied().collect();
    let is_older = |&(&code, &last): &(&&str, &i32)| {
        let facts =
            Country::with_code(code).map(|country| data.facts(country, data.vintage.latest_year));
        facts.is_some_and(|facts| facts.has_newer(indicator, &source(indicator, code), last))
    };
    let older: BTreeSet<&str> = last_years.iter().filter(is_older).map(|(code, _)| *code).collect();
    let warning = options.country.is_some_and(|country| older.contains(&*country.iso3))
        || older.len() == last_years.len();
    (!older.is_empty()).then(|| {
        let (words, countries) = (indicator.in_words(), account::countries(older));
        let text = format!(
            "The built-in {words} stays for {countries}: it is a newer outturn than the file's. To use the file's, add --replace."
        );
        Notice { warning, text }
    })
}
