//! Collecting the numbers of each series that may be of use, by country and year.

use std::collections::btree_map::Entry;
use std::collections::{BTreeMap, BTreeSet};

use super::account::country_name;
use super::areas::Area;
use super::known::{Known, Measure, Panel};
use super::options::Duplicates;
use super::own::{self, Heading, OWN_KEYS};
use super::table::{Kind, quoted};
use super::{Observation, Options, Refusal, catalog};
use crate::data::{Indicator, Publisher};
use crate::error::Error;
use crate::{text, units};

pub struct Gathered {
    pub words: String,
    pub publisher: Publisher,
    pub known: Option<Known>,
    /// Whether it is known only by the user's word for the whole file.
    is_declared: bool,
    /// The input that its heading names, if its unit is not that input's.
    pub misfit: Option<Indicator>,
    pub panel: Panel,
    /// By country, where the file says.
    pub last_outturns: BTreeMap<&'static str, i32>,
    pub count: usize,
    pub first_year: i32,
    /// The first two values for one country and year.
    pub clash: Option<Clash>,
    pub has_percent_signs: bool,
    /// Whether some values without a percent sign could be fractions.
    pub has_possible_fractions: bool,
    pub has_unread_formats: bool,
}

pub struct Clash {
    key: (&'static str, i32),
    values: [f64; 2],
}

#[derive(Default)]
pub struct Gathering {
    pub series: BTreeMap<usize, Gathered>,
    /// The names of the areas that the models do not cover.
    pub others: BTreeSet<String>,
    /// Whether some numbers belong to no area, and no country was given for them.
    pub unnamed: bool,
}

/// Puts a value in its place, unless another is there and the user has not said that the last wins.
pub fn put(
    panel: &mut Panel,
    key: (&'static str, i32),
    value: f64,
    options: &Options,
) -> Option<Clash> {
    match panel.entry(key) {
        Entry::Vacant(place) => drop(place.insert(value)),
        Entry::Occupied(mut place) => {
            let first = *place.get();
            if options.duplicates == Some(Duplicates::Last) {
                place.insert(value);
            }
            return ((first - value).abs() > 1e-9 * first.abs())
                .then_some(Clash { key, values: [first, value] });
        }
    }
    None
}

impl Clash {
    pub fn in_words(&self, series: &str) -> String {
        let ((code, year), [first, second]) =
            (self.key, self.values.map(|value| units::exact(units::rounded(value, 6))));
        format!(
            "{} has two values for {} in {year}, {first} and {second}",
            quoted(series),
            country_name(code)
        )
    }

    pub fn question(&self, series: &str, options: &Options) -> Refusal {
        let choice = |(words, which): (&str, _)| {
            (
                format!("Take the {words} of such values"),
                Options { duplicates: Some(which), ..options.clone() },
            )
        };
        Refusal::ambiguous(
            self.in_words(series),
            "correct the file, or add --duplicates first or --duplicates last",
            [("first", Duplicates::First), ("last", Duplicates::Last)].map(choice),
        )
    }
}

pub fn declared_indicator(options: &Options) -> Option<Indicator> {
    OWN_KEYS.iter().find(|own| Some(own.0) == options.indicator.as_deref()).map(|own| own.1)
}

impl Gathered {
    fn new(observation: &Observation, options: &Options) -> Self {
        let (name, words) = (observation.series, observation.series.in_words());
        let mut heading = catalog::recognise(name).map_or(Heading::Unknown, Heading::Of);
        let is_own = name.publisher == Publisher::User;
        if is_own && matches!(heading, Heading::Unknown) {
            heading = own::heading(&words);
        }
        // A column that the user picks is taken whatever else its heading says, but for its unit.
        let is_picked = options
            .column
            .as_deref()
            .is_some_and(|column| text::slug(column) == text::slug(&words));
        let is_open =
            is_picked || (options.column.is_none() && matches!(heading, Heading::Unknown));
        let declared = declared_indicator(options).filter(|_| is_own && is_open);
        let (known, misfit) =
            match declared.map_or(heading, |indicator| own::declared(indicator, &words)) {
                Heading::Of(known) => (Some(known), None),
                Heading::Misfit(indicator) => (None, Some(indicator)),
                Heading::Unknown => (None, None),
            };
        Self {
            words,
            publisher: known.as_ref().and_then(|known| known.publisher).unwrap_or(name.publisher),
            known,
            is_declared: declared.is_some(),
            misfit,
            panel: Panel::new(),
            last_outturns: BTreeMap::new(),
            count: 0,
            first_year: observation.year,
            clash: None,
            has_percent_signs: false,
            has_possible_fractions: false,
            has_unread_formats: false,
        }
    }

    pub fn years_of<'a>(&'a self, code: &'a str) -> impl DoubleEndedIterator<Item = i32> {
        let panel: &BTreeMap<(&str, i32), f64> = &self.panel;
        panel.range((code, i32::MIN)..=(code, i32::MAX)).map(|(key, _)| key.1)
    }

    /// Takes in what a cell's sign says of the unit.
    fn note_signs(&mut self, &Observation { text, value, kind, .. }: &Observation) {
        let Some(known) = &mut self.known else { return };
        let (in_percent, in_dollars) = (text.ends_with('%'), text.contains('$'));
        if let Measure::Is(indicator) = known.measure {
            let is_money = matches!(indicator, Indicator::GdpPerCapita | Indicator::GniPerCapita);
            if (in_percent && !indicator.is_percentage()) || (in_dollars && !is_money) {
                self.words += if in_percent { " (%)" } else { " ($)" };
                (self.known, self.misfit) = (None, Some(indicator));
                return;
            }
        }
        if in_percent && known.factor.is_none_or(|factor| factor == 100.0) {
            known.factor = Some(1.0);
        }
        self.has_percent_signs |= in_percent;
        self.has_possible_fractions |= !in_percent && value != 0.0 && value.abs() < 1.0;
        self.has_unread_formats |= kind == Kind::Unformatted;
    }
}

impl Gathering {
    pub fn take(&mut self, observation: &Observation, options: &Options) {
        let series = self
            .series
            .entry(observation.index)
            .or_insert_with(|| Gathered::new(observation, options));
        series.count += 1;
        series.first_year = series.first_year.min(observation.year);
        let country = match (observation.area, options.country) {
            (&Area::Country(country), _) | (Area::Unnamed, Some(country)) => country,
            (Area::Unnamed, None) => return self.unnamed = true,
            (other, _) if self.others.contains(other.name()) => return,
            (other, _) => return self.others.extend([other.name().to_owned()]),
        };
        series.note_signs(observation);
        if series.known.is_some() {
            let clash = put(
                &mut series.panel,
                (&country.iso3, observation.year),
                observation.value,
                options,
            );
            series.clash = series.clash.take().or(clash);
            series
                .last_outturns
                .extend(observation.last_outturn.map(|year| (country.iso3.as_str(), year)));
        }
    }

    /// The user's word for what a file measures must point to one series.
    pub fn settle_declared(&mut self, options: &Options) -> Result<(), Refusal> {
        let Some(indicator) = declared_indicator(options) else { return Ok(()) };
        let is_headed = |series: &Gathered| {
            !series.is_declared
                && series
                    .known
                    .as_ref()
                    .is_some_and(|known| known.measure == Measure::Is(indicator))
        };
        let has_heading = self.series.values().any(is_headed);
        let mut headings = BTreeSet::new();
        for series in self.series.values_mut() {
            match (series.is_declared, is_headed(series)) {
                (true, _) if has_heading && options.column.is_none() => {
                    (series.known, series.misfit) = (None, None)
                }
                (true, _) => headings.extend([series.words.clone()]),
                (_, true) if options.column.is_some() => series.known = None,
                _ => {}
            }
        }
        let all =
            || text::list(self.series.values().take(12).map(|series| quoted(&series.words)), "and");
        match (&options.column, headings.first()) {
            (Some(column), None) => Err(Error::input(format!(
                "no column is headed {}; it has {}",
                quoted(column),
                all()
            ))
            .into()),
            (None, Some(first)) if headings.len() > 1 => {
                let listed = text::list(headings.iter().take(12).map(|words| quoted(words)), "or");
                let reason = format!(
                    "it is not clear which column holds {}: {listed}",
                    indicator.in_words()
                );
                let advice = format!("choose one, as in --column {}", quoted(first));
                let choice = |words: &String| {
                    (words.clone(), Options { column: Some(words.clone()), ..options.clone() })
                };
                Err(Refusal::ambiguous(reason, &advice, headings.iter().map(choice)))
            }
            _ => Ok(()),
        }
    }
}
