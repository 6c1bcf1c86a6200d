//! GDP growth after the national accounts: outturns, and the IMF's forecasts.

use std::cmp::Reverse;

use super::{Facts, History, Indicator, Provenance, Publisher};

pub struct KnownGrowth {
    /// In percent.
    pub rate: f64,
    pub provenance: &'static Provenance,
    pub is_forecast: bool,
}

impl KnownGrowth {
    fn of(history: &'static History, year: i32) -> Option<Self> {
        Some(Self {
            rate: history.at(year)?,
            provenance: &history.provenance,
            is_forecast: history.provenance.is_forecast(year),
        })
    }
}

impl Facts {
    /// The series of the newest edition of the World Economic Outlook that is kept, unless one was told to replace it.
    pub fn of_weo(self, indicator: Indicator) -> Option<&'static History> {
        let counts = self.data.vintage.rules.takes_updates && !self.blind;
        let editions = self
            .all_imported(indicator)
            .filter(|history| counts && history.provenance.publisher == Publisher::Weo);
        editions.min_by_key(|history| {
            Reverse((history.provenance.replaces, history.points.last().map(|point| point.0)))
        })
    }

    /// A year's outturn, from what is imported or else built in, but not from the IMF's editions.
    pub fn outturn(self, year: i32) -> Option<KnownGrowth> {
        let imported = self
            .all_imported(Indicator::GrowthOutturn)
            .filter(|history| history.provenance.publisher != Publisher::Weo);
        let mut all =
            imported.chain(self.data.vintage.history(self.country, Indicator::GrowthOutturn));
        let has_come = self.data.vintage.rules.present_year.is_some_and(|present| year <= present);
        all.find_map(|history| KnownGrowth::of(history, year)).filter(|_| has_come)
    }

    /// The IMF's figure if there is one, and else any outturn. An outturn beats a downloaded file's
    /// forecast, which may be old; an update has the latest edition.
    pub fn known_growth(self, year: i32) -> Option<KnownGrowth> {
        let Some(imf) = self
            .of_weo(Indicator::GrowthOutturn)
            .and_then(|history| KnownGrowth::of(history, year))
        else {
            return self.outturn(year);
        };
        let stands = !imf.is_forecast || imf.provenance.replaces || imf.provenance.update.is_some();
        self.outturn(year).filter(|_| !stands).or(Some(imf))
    }
}
