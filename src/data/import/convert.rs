//! From a file's numbers to indicators in our units, with an account of what was left out.

use std::{
    collections::{BTreeMap, BTreeSet},
    path::Path,
};

use super::{
    Observation, Options, Refusal, Scale,
    areas::Area,
    catalog::{self, Known, Measure, OWN_KEYS},
    read,
};
use crate::{
    data::{
        Country, Dataset, History, Import, Indicator, PovertyLine, Provenance, Publisher,
        source::Definition,
    },
    error::{Error, Result},
    job::Job,
    notice::Notice,
    text,
    units::{grouped, rounded},
};

/// Values by country code and year.
type Panel = BTreeMap<(&'static str, i32), f64>;

pub struct Converted {
    pub import: Import,
    pub account: Vec<(Fate, String)>,
    pub notices: Vec<Notice>,
}

/// What became of a part of a file.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Fate {
    Read,
    Used,
    Skipped,
}

impl Fate {
    pub fn label(self) -> &'static str {
        match self {
            Self::Read => "Read",
            Self::Used => "Used",
            Self::Skipped => "Skipped",
        }
    }
}

struct Gathered {
    label: String,
    known: Option<Known>,
    panel: Panel,
    count: usize,
    /// How many values met another for the same country and year.
    clashes: usize,
    has_percent_signs: bool,
    /// Whether some values without a percent sign could be fractions.
    has_possible_fractions: bool,
}

#[derive(Default)]
struct Gathering {
    publisher: Option<Publisher>,
    series: BTreeMap<usize, Gathered>,
    others: BTreeSet<String>,
    unnamed: bool,
    notices: Vec<Notice>,
}

/// Reads a file, and keeps what the models can use.
pub fn convert(path: &Path, options: &Options, job: &Job) -> Result<Converted, Refusal> {
    if let Some(key) =
        options.indicator.as_ref().filter(|key| OWN_KEYS.iter().all(|own| own.0 != *key))
    {
        let keys = OWN_KEYS.map(|(key, _)| key);
        let all = format!("write {}", text::list(keys, "or"));
        return Err(Error::input(text::unknown("indicator", key, keys, &all)).into());
    }
    let mut gathering = Gathering::default();
    let warnings = read(path, options, job, &mut |observation| {
        gathering.take(&observation, options);
        Ok(())
    })?;
    gathering.notices.extend(warnings.into_iter().map(Notice::warning));
    gathering.finish(path, options).map_err(|r| Refusal { error: r.error.at(path.display()), ..r })
}

impl Gathering {
    fn take(&mut self, observation: &Observation, options: &Options) {
        let series = self.series.entry(observation.index).or_insert_with(|| Gathered {
            label: observation.series.label.clone(),
            known: catalog::recognise(observation.series, options),
            panel: Panel::new(),
            count: 0,
            clashes: 0,
            has_percent_signs: false,
            has_possible_fractions: false,
        });
        self.publisher.get_or_insert(observation.series.publisher);
        series.count += 1;
        let country = match (observation.area, options.country) {
            (&Area::Country(country), _) | (Area::Unnamed, Some(country)) => country,
            (Area::Unnamed, None) => return self.unnamed = true,
            (other, _) if self.others.contains(other.label()) => return,
            (other, _) => return self.others.extend([other.label().to_owned()]),
        };
        let Some(known) = &mut series.known else { return };
        if observation.in_percent && known.factor.is_none_or(|factor| factor == 100.0) {
            known.factor = Some(1.0);
        }
        series.has_percent_signs |= observation.in_percent;
        series.has_possible_fractions |=
            !observation.in_percent && observation.value != 0.0 && observation.value.abs() < 1.0;
        let kept =
            series.panel.entry((&country.iso3, observation.year)).or_insert(observation.value);
        series.clashes += usize::from(*kept != observation.value);
    }

    fn finish(mut self, path: &Path, options: &Options) -> Result<Converted, Refusal> {
        let publisher = self.publisher.unwrap_or(Publisher::User);
        let count: usize = self.series.values().map(|series| series.count).sum();
        let read = format!(
            "{}: {} numbers in {} series",
            publisher.name(),
            grouped(count as f64, 0),
            self.series.len()
        );
        let line = self.choose_poverty_line(publisher, options)?;
        let (measures, used_labels) = self.in_our_units(publisher, options)?;
        let mut indicators = derive(measures, &mut self.notices);
        for (indicator, panel) in &mut indicators {
            self.notices.extend(drop_impossible(*indicator, panel));
        }
        indicators.retain(|_, panel| !panel.is_empty());

        let older = text::list(
            indicators
                .iter()
                .filter(|(indicator, panel)| is_older(**indicator, panel))
                .map(|(indicator, _)| indicator.key()),
            "and",
        );
        self.notices.extend((!older.is_empty()).then(|| {
            Notice::warning(format!(
                "The built-in data are more recent for {older}, but these now replace them."
            ))
        }));

        let mut account = vec![(Fate::Read, read)];
        account.extend(
            indicators.iter().map(|(&indicator, panel)| (Fate::Used, extent(indicator, panel))),
        );
        let unused: BTreeSet<&str> = self
            .series
            .values()
            .map(|series| &*series.label)
            .filter(|label| !used_labels.contains(*label))
            .collect();
        let skipped = [
            ("series that no input takes", some_of(unused.iter())),
            ("aggregates, or areas that the models do not cover", some_of(self.others.iter())),
        ];
        account.extend(skipped.iter().filter_map(|(what, some)| {
            Some((Fate::Skipped, format!("{what}: {}", some.as_ref()?)))
        }));
        if indicators.is_empty() && publisher == Publisher::User {
            return Err(self.nothing_of_use(options));
        }
        let source = |indicator| {
            let line = line.clone().filter(|_| indicator == Indicator::Poverty);
            Provenance { definition: line.map(Definition::Poverty), ..Provenance::new(publisher) }
        };
        let rows =
            indicators.iter().map(|(&indicator, panel)| (indicator, source(indicator), panel));
        let import = Import::new(path, publisher == Publisher::User, rows);
        Ok(Converted { import, account, notices: self.notices })
    }

    fn nothing_of_use(&self, options: &Options) -> Refusal {
        if self.series.values().all(|series| series.known.is_none()) {
            let message = "no heading names an input in its own unit; head the column with a key \
                           such as investment, or add --indicator investment";
            let choice = |(key, _): (&str, _)| {
                (key.into(), Options { indicator: Some(key.into()), ..options.clone() })
            };
            return Refusal::ambiguous(message.into(), OWN_KEYS.map(choice));
        }
        Error::input(match self.notices.first() {
            Some(notice) => format!("nothing in it can be used. {}", notice.text),
            None if self.unnamed => {
                "it names no country; add a country column, or --country".into()
            }
            None => format!(
                "it names no country that is known: {}",
                some_of(self.others.iter()).unwrap_or_default()
            ),
        })
        .into()
    }

    /// Keeps the poverty rates of one line. A database of many subjects is still of use without.
    fn choose_poverty_line(
        &mut self,
        publisher: Publisher,
        options: &Options,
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
                let message = format!(
                    "it has the poverty lines {all}; choose one, as in --poverty-line {}",
                    first.key().trim_start_matches('$')
                );
                let others = self
                    .series
                    .values()
                    .any(|series| series.known.is_some() && line_of(series).is_none());
                if publisher == Publisher::Pip || !others {
                    let choice = |line: &PovertyLine| {
                        (
                            format!("The {} line", line.key()),
                            Options { poverty_line: Some(line.key()), ..options.clone() },
                        )
                    };
                    return Err(Refusal::ambiguous(message, lines.iter().map(choice)));
                }
                self.notices.push(Notice::warning(format!("Poverty is left out: {message}.")));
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

    /// Each measure in our units, and the labels of the series that went into them.
    fn in_our_units(
        &mut self,
        publisher: Publisher,
        options: &Options,
    ) -> Result<(BTreeMap<Measure, Panel>, BTreeSet<String>), Refusal> {
        let mut usable: Vec<(&Gathered, &Known)> = self
            .series
            .values()
            .filter_map(|series| Some((series, series.known.as_ref()?)))
            .collect();
        usable.sort_by_key(|(_, known)| known.rank);
        let (mut measures, mut labels) = (BTreeMap::<Measure, Panel>::new(), BTreeSet::new());
        for (series, known) in usable {
            let label = &series.label;
            if looks_rounded(series, known, publisher) {
                self.notices.push(Notice::warning(format!(
                    "{label} is rounded to whole numbers, so it is not used. Save the file with all its decimals."
                )));
                continue;
            }
            if series.has_percent_signs && series.has_possible_fractions {
                return Err(Error::input(format!(
                    "{label} mixes percentages with what may be fractions; write them all alike"
                ))
                .into());
            }
            let factor = known.factor.map_or_else(|| own_factor(series, known, options), Ok)?;
            let (panel, mut clashes) = (measures.entry(known.measure).or_default(), series.clashes);
            for (&key, value) in &series.panel {
                clashes +=
                    usize::from(*panel.entry(key).or_insert(value * factor) != value * factor);
            }
            let cases = text::count(clashes, "case");
            self.notices.extend((clashes > 0).then(|| match known.rank {
                0 => Notice::warning(format!(
                    "{label} has two values for one country and year ({cases}); the first is used."
                )),
                _ => Notice::note(format!(
                    "{label} gives way to consumption where a year has both ({cases})."
                )),
            }));
            labels.insert(label.clone());
        }
        Ok((measures, labels))
    }
}

/// A spreadsheet saves what it displays, and that is often no decimals at all.
fn looks_rounded(series: &Gathered, known: &Known, publisher: Publisher) -> bool {
    let large = matches!(known.measure, Measure::RealGdp | Measure::RealCapital);
    let fine = known.factor == Some(100.0)
        || (publisher == Publisher::Pwt && !large && series.panel.len() > 2);
    fine && !series.panel.is_empty() && series.panel.values().all(|value| value.fract() == 0.0)
}

/// Percent, unless the values are small enough to be fractions; then the user must say.
fn own_factor(series: &Gathered, known: &Known, options: &Options) -> Result<f64, Refusal> {
    let is_rate = matches!(known.measure, Measure::Is(indicator) if indicator.possible().start() < &0.0 && indicator != Indicator::Saving);
    let largest = series.panel.values().fold(0.0, |largest: f64, value| largest.max(value.abs()));
    match options.unit {
        // A column that passes 1 is in percent, whatever its neighbours are.
        Some(Scale::Fraction) if largest <= 1.0 => Ok(100.0),
        None if largest > 0.0 && largest <= if is_rate { 0.15 } else { 1.0 } => {
            let message = format!(
                "{} never passes {largest}, so it could be fractions or percent; add --unit fraction or --unit percent",
                series.label
            );
            let units = [(rounded(100.0 * largest, 6), Scale::Fraction), (largest, Scale::Percent)];
            let choice = |(percent, unit)| {
                (
                    format!("{largest} means {percent}%"),
                    Options { unit: Some(unit), ..options.clone() },
                )
            };
            Err(Refusal::ambiguous(message, units.map(choice)))
        }
        _ => Ok(1.0),
    }
}

/// The indicators that the measures are, or give. One that the file has itself comes first.
fn derive(
    measures: BTreeMap<Measure, Panel>,
    notices: &mut Vec<Notice>,
) -> BTreeMap<Indicator, Panel> {
    let value = |measure, key| measures.get(&measure)?.get(&key).copied();
    let mut indicators = BTreeMap::<Indicator, Panel>::new();
    let mut borrowed_gdp = false;
    for (&measure, panel) in &measures {
        for (&(code, year), &own) in panel {
            let growth = || Some(100.0 * (own / value(measure, (code, year - 1))? - 1.0));
            let (indicator, derived) = match measure {
                Measure::Is(indicator) => (indicator, Some(own)),
                Measure::TfpIndex => (Indicator::TfpGrowth, growth()),
                Measure::HumanCapitalIndex => (Indicator::HumanCapitalGrowth, growth()),
                Measure::Dependency => (Indicator::WorkingAgeShare, Some(1e4 / (100.0 + own))),
                Measure::RealCapital => (
                    Indicator::CapitalOutput,
                    value(Measure::RealGdp, (code, year)).map(|gdp| own / gdp),
                ),
                Measure::FdiDollars
                    if value(Measure::Is(Indicator::Fdi), (code, year)).is_none() =>
                {
                    let in_file = value(Measure::GdpDollars, (code, year));
                    borrowed_gdp |= in_file.is_none();
                    (
                        Indicator::Fdi,
                        in_file.or_else(|| dollar_gdp(code, year)).map(|gdp| 100.0 * own / gdp),
                    )
                }
                _ => continue,
            };
            if let Some(derived) = derived {
                indicators.entry(indicator).or_default().entry((code, year)).or_insert(derived);
            }
        }
    }
    notices.extend(borrowed_gdp.then(|| {
        Notice::note("FDI in dollars is divided by the built-in dollar GDP, in the years that has.")
    }));
    indicators
}

fn dollar_gdp(code: &str, year: i32) -> Option<f64> {
    let facts = Dataset::default().facts(Country::with_code(code)?, year);
    let figure = |indicator| History::at(&*facts.history(indicator)?, year);
    Some(figure(Indicator::DollarGdpPerCapita)? * figure(Indicator::Population)? * 1e6)
}

/// Whether the built-in data on its first country run later than any of it.
fn is_older(indicator: Indicator, panel: &Panel) -> bool {
    let built_in = || {
        let data = Dataset::default();
        let facts =
            data.facts(Country::with_code(panel.keys().next()?.0)?, data.vintage.latest_year);
        Some(facts.history(indicator)?.until(facts.year)?.points.last()?.0)
    };
    built_in() > panel.keys().map(|key| key.1).max()
}

fn drop_impossible(indicator: Indicator, panel: &mut Panel) -> Option<Notice> {
    let impossible: Vec<_> =
        panel.extract_if(.., |_, value| !indicator.possible().contains(value)).collect();
    let ((code, year), value) = impossible.first()?;
    let hint = if indicator == Indicator::Population {
        " It is in millions, unless its heading says thousands or persons."
    } else {
        ""
    };
    Some(Notice::warning(format!(
        "Left out {} of {} that cannot be right, such as {} for {code} in {year}.{hint}",
        text::count(impossible.len(), "value"),
        indicator.key(),
        crate::units::exact(rounded(*value, 3)),
    )))
}

/// "investment: 180 countries, 1960-2024".
fn extent(indicator: Indicator, panel: &Panel) -> String {
    let countries: BTreeSet<&str> = panel.keys().map(|key| key.0).collect();
    let years = || panel.keys().map(|key| key.1);
    let (first, last) = (years().min().unwrap_or(0), years().max().unwrap_or(0));
    let countries = if countries.len() > 3 {
        format!("{} countries", countries.len())
    } else {
        text::list(countries, "and")
    };
    format!("{}: {countries}, {first}-{last}", indicator.key())
}

/// The first few, and how many more there are.
fn some_of(names: impl ExactSizeIterator<Item = impl AsRef<str>>) -> Option<String> {
    const SHOWN: usize = 4;
    let more = names.len().checked_sub(SHOWN + 1).map(|more| format!("{} more", more + 1));
    let shown = names.take(SHOWN).map(|name| text::shorten(name.as_ref(), 60));
    Some(shown.chain(more).collect::<Vec<_>>().join("; ")).filter(|all| !all.is_empty())
}
