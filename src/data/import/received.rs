//! Series from a publisher's service, through the same catalog and checks as a file's.

use std::path::Path;

use super::areas::Area;
use super::gather::Gathering;
use super::known::Measure;
use super::name::Name;
use super::table::Kind;
use super::years::year_in;
use super::{Converted, Observation, Options, catalog};
use crate::data::{Country, Indicator, PovertyLine, Publisher};
use crate::error::Result;

pub struct Figure {
    pub country: &'static Country,
    pub year: i32,
    pub value: f64,
    /// The last year of its series that is no forecast, if the service says.
    pub last_outturn: Option<i32>,
}

/// From `2025` or `FY2024/25`. Of a fiscal year, only the first calendar year is sure to be over.
pub fn last_actual_year(words: &str) -> Option<i32> {
    year_in(words).map(|dated| dated.year)
}

pub struct Received {
    publisher: Publisher,
    gathering: Gathering,
}

impl Received {
    pub fn new(publisher: Publisher) -> Self {
        Self { publisher, gathering: Gathering::default() }
    }

    fn name(&self, code: &str, title: &str) -> Name {
        Name::new(self.publisher, &[code, title], &Default::default(), "")
    }

    pub fn recognises(&self, code: &str, title: &str) -> bool {
        catalog::recognise(&self.name(code, title)).is_some()
    }

    /// That of a series of poverty rates.
    pub fn poverty_line(&self, code: &str, title: &str) -> Option<PovertyLine> {
        catalog::recognise(&self.name(code, title))?.poverty_line
    }

    /// A file keeps one poverty line. Here each is kept, as the indicator `kept_as`.
    pub fn add(&mut self, code: &str, title: &str, kept_as: Option<Indicator>, figures: &[Figure]) {
        let (series, index) = (&self.name(code, title), self.gathering.series.len());
        for &Figure { country, year, value, last_outturn } in figures {
            let area = &Area::Country(country);
            let observation = Observation {
                area,
                series,
                index,
                year,
                value,
                text: "",
                kind: Kind::Number,
                line: 0,
                last_outturn,
            };
            self.gathering.take(&observation, &Options::default());
        }
        let known = self.gathering.series.get_mut(&index).and_then(|series| series.known.as_mut());
        if let Some((known, indicator)) = known.zip(kept_as) {
            (known.measure, known.poverty_line) = (Measure::Is(indicator), None);
        }
    }

    /// `None` if there was no figure at all.
    pub fn finish(self) -> Result<Option<Converted>> {
        if self.gathering.series.is_empty() {
            return Ok(None);
        }
        Ok(Some(self.gathering.finish(
            Path::new(self.publisher.name()),
            &Options::default(),
            Vec::new(),
        )?))
    }
}
