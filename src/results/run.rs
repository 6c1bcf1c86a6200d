//! The results of one run.

use std::ops::RangeInclusive;

use super::{Guide, Phases, Region, Series, Threshold, Track, same_number};
use crate::data::{Country, Vintage};
use crate::error::Error;
use crate::memo::Memo;
use crate::notice::Notice;
use crate::text;

/// The series that a scenario gives, by region and year. Rates and shares are in percent.
#[derive(Clone, Debug)]
pub struct Results {
    pub(crate) first_year: i32,
    pub(crate) last_year: i32,
    pub(crate) regions: Vec<Region>,
    pub(crate) series: Vec<&'static Series>,
    /// By region, then series, then year. What is not finite is undefined.
    values: Vec<f64>,
    pub(crate) notices: Vec<Notice>,
    /// The inputs that were assumed or filled in, for a model that draws on these results.
    pub(crate) filled: Vec<&'static str>,
    /// The series that answers the question asked.
    pub(crate) lead: &'static str,
    /// What the model keeps for its tables, and for its next solve.
    pub(crate) memo: Memo,
    /// The region shown first.
    pub(crate) lead_region: usize,
    /// The regions that a shock names, which rankings list first.
    pub(crate) touched: Vec<usize>,
    /// What its money is measured in.
    pub(crate) currency: &'static str,
    /// What a figure measures in this run, such as its poverty line, by the key of its series or region.
    pub(crate) qualifiers: Vec<(&'static str, String)>,
    /// Where the income groups start, on each series that can tell.
    pub(crate) thresholds: Vec<Threshold>,
    /// Other levels to mark on a series' chart.
    pub(crate) guides: Vec<Guide>,
    /// The series of the blocks that are off, each with the setting that would bring it.
    pub(crate) switched_off: Vec<(&'static str, &'static str)>,
    /// If its first years follow the IMF.
    pub(crate) phases: Option<Phases>,
}

impl Results {
    /// The years covered.
    pub fn years(&self) -> RangeInclusive<i32> {
        self.first_year..=self.last_year
    }

    /// The keys of the regions, as in the `region` column of `growthpath run`.
    pub fn regions(&self) -> impl Iterator<Item = &str> {
        self.regions.iter().map(|region| region.key.as_str())
    }

    /// The keys of the series.
    pub fn series(&self) -> impl Iterator<Item = &str> {
        self.series.iter().map(|series| series.key)
    }

    /// One value, or `None` where there is no such value or it is undefined.
    pub fn value(&self, region: &str, series: &str, year: i32) -> Option<f64> {
        self.track(self.region_index(region)?, series).at(year)
    }

    /// What the user should know about the run: assumed inputs, bounds reached and the like.
    pub fn notices(&self) -> impl Iterator<Item = &str> {
        self.notices.iter().map(|notice| notice.text.as_str())
    }

    pub(crate) fn new(
        years: RangeInclusive<i32>,
        regions: Vec<Region>,
        series: Vec<&'static Series>,
        values: Vec<f64>,
    ) -> Self {
        Self {
            first_year: *years.start(),
            last_year: *years.end(),
            values,
            lead: series.first().map_or("", |series| series.key),
            regions,
            series,
            notices: Vec::new(),
            filled: Vec::new(),
            lead_region: 0,
            touched: Vec::new(),
            memo: Memo::default(),
            currency: "constant $",
            qualifiers: Vec::new(),
            thresholds: Vec::new(),
            guides: Vec::new(),
            switched_off: Vec::new(),
            phases: None,
        }
    }

    /// The regions of several runs of one model over the same years, as one run's.
    pub(crate) fn joined<'a>(mut runs: impl Iterator<Item = &'a Self>) -> Option<Self> {
        let mut all = Self {
            notices: Vec::new(),
            qualifiers: Vec::new(),
            thresholds: Vec::new(),
            phases: None,
            ..runs.next()?.clone()
        };
        for run in runs {
            all.regions.extend_from_slice(&run.regions);
            all.values.extend(&run.values);
        }
        Some(all)
    }

    /// Whether the two agree as closely as two solves of one system do.
    pub(crate) fn same_values(&self, other: &Self) -> bool {
        let same = |(a, b): (&f64, &f64)| same_number(*a, *b) || !(a.is_finite() || b.is_finite());
        self.years() == other.years()
            && self.regions == other.regions
            && self.values.iter().zip(&other.values).all(same)
    }

    pub(crate) fn region_index(&self, key: &str) -> Option<usize> {
        self.regions.iter().position(|region| region.key.eq_ignore_ascii_case(key))
    }

    /// By key or name, or by any name of the country that it is.
    pub(crate) fn find_region(&self, name: &str) -> crate::error::Result<usize> {
        let by_name =
            || self.regions.iter().position(|region| text::slug(&region.name) == text::slug(name));
        let by_country = || self.region_index(&Country::named(name)?.iso3);
        self.region_index(name).or_else(by_name).or_else(by_country).ok_or_else(|| {
            if let Some(error) = Vintage::current().why_left_out(name) {
                return error;
            }
            let names = self.regions.iter().flat_map(|region| [&*region.name, &*region.key]);
            Error::input(text::unknown(
                "region",
                name,
                names,
                "the region column of `growthpath run --format csv` lists them",
            ))
        })
    }

    /// The region here that answers to one of `other`'s: the same one, or the only one.
    pub(crate) fn counterpart(&self, other: &Self, region: usize) -> Option<usize> {
        let both_single = self.regions.len() == 1 && other.regions.len() == 1;
        let key = &other.regions.get(region)?.key;
        let same_index = self.regions.get(region).is_some_and(|own| own.key == *key);
        if both_single || same_index { Some(region) } else { self.region_index(key) }
    }

    pub(crate) fn declared(&self, key: &str) -> Option<&'static Series> {
        self.series.iter().copied().find(|series| series.key == key)
    }

    /// As [`Self::declared`], for a key that the user typed.
    pub(crate) fn find_series(&self, key: &str) -> crate::error::Result<&'static Series> {
        if let Some((key, setting)) = self.switched_off.iter().find(|(off, _)| *off == key.trim()) {
            return Err(Error::input(format!("the series {key} needs {setting}")));
        }
        let remedy = "the columns of `growthpath run --format csv` are the keys";
        self.declared(key.trim())
            .ok_or_else(|| Error::input(text::unknown("series", key, self.series(), remedy)))
    }

    /// One series of one region; empty if there is no such series.
    pub(crate) fn track(&self, region: usize, key: &str) -> Track<'_> {
        let index = self.series.iter().position(|series| series.key == key);
        index.map_or(Track::EMPTY, |series| self.track_at(region, series))
    }

    pub(crate) fn track_at(&self, region: usize, series: usize) -> Track<'_> {
        let years = (self.last_year - self.first_year + 1) as usize;
        let start = (region * self.series.len() + series) * years;
        let values = self.values.get(start..start + years).unwrap_or_default();
        Track { first_year: self.first_year, values }
    }

    /// The series that have a value in some year for this region.
    pub(crate) fn defined(&self, region: usize) -> Vec<&'static Series> {
        let has_values = |index: &usize| self.track_at(region, *index).last().is_some();
        (0..self.series.len()).filter(has_values).map(|index| self.series[index]).collect()
    }

    pub(crate) fn unit_name(&self, series: &Series) -> String {
        series.unit.name_in(self.currency)
    }

    /// "Poverty, % of people ($4.20 a day, 2022 survey)".
    pub(crate) fn title(&self, series: &Series) -> String {
        self.qualified(&self.unqualified_title(series), series.key)
    }

    /// "Poverty, % of people".
    pub(crate) fn unqualified_title(&self, series: &Series) -> String {
        match self.unit_name(series).as_str() {
            "" => series.label.into(),
            unit => format!("{}, {unit}", series.label),
        }
    }

    pub(crate) fn qualifier(&self, series: &str) -> Option<&str> {
        self.qualifiers.iter().find(|(key, _)| *key == series).map(|(_, words)| words.as_str())
    }

    /// `name`, and in brackets what the series measures in this run.
    pub(crate) fn qualified(&self, name: &str, series: &str) -> String {
        self.qualifier(series).map_or(name.into(), |words| format!("{name} ({words})"))
    }

    /// A year at the head of a column.
    pub(crate) fn heading(&self, year: i32) -> String {
        format!("{year}{}", self.phases.map_or("", |phases| phases.of(year).mark()))
    }

    /// The first year, the last, and the multiples of `step` between them.
    pub(crate) fn years_every(&self, step: i32) -> Vec<i32> {
        let ends = [self.first_year, self.last_year];
        self.years().filter(|year| year % step == 0 || ends.contains(year)).collect()
    }

    /// The first year and the last, with round years between them up to `count` in all.
    pub(crate) fn years_at_most(&self, count: usize) -> Vec<i32> {
        let mut choices =
            [1, 2, 5, 10, 20, 25, 50, 100].map(|step| self.years_every(step)).into_iter();
        choices.find(|years| years.len() <= count).unwrap_or(vec![self.first_year, self.last_year])
    }
}
