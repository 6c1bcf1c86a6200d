//! Where a country is heading on its data alone, from the last year of those data to 2100.

use std::sync::Arc;

use super::data_economy::{DataEconomy, Position};
use super::momentum::{Momentum, Outturn};
use crate::data::{CourseRules, Facts, Indicator, Source};
use crate::inputs::Inputs;
use crate::memo::{Cache, Memo};
use crate::models::forecast::Forecast;
use crate::units::rounded;
use crate::years::YearPath;

pub struct Course {
    pub rules: CourseRules,
    pub economy: DataEconomy,
    /// In percent.
    pub tfp_growth: YearPath,
    pub tfp_source: Source,
    /// The first year that follows the rule.
    pub first_projected_year: i32,
    /// The years after the data that follow the IMF's outturns or forecasts, or other outturns.
    pub known: Vec<Outturn>,
    /// Worked out when the block of public debt first asks for it.
    pub fiscal_outlook: Memo,
    /// One for each year, and never empty.
    positions: Vec<Position>,
}

impl Course {
    /// `None` without a country, or under a vintage that has no courses.
    pub fn of(inputs: &Inputs) -> Option<Arc<Self>> {
        static KEPT: Cache<(Facts, bool, bool), Option<Arc<Course>>, 8> = Cache::new();
        let (facts, rules) = (inputs.facts()?, inputs.data.vintage.rules.course?);
        let (recorded, _) = facts.history(Indicator::GdpPerCapita)?.nearest(facts.year)?;
        // A projection from a past year does not replay what came after.
        let latest_year = inputs.data.vintage.latest_year;
        let is_current = facts.year >= latest_year;
        let facts = Facts { year: recorded.min(facts.year), ..facts };
        let follows_imf = is_current
            && inputs.holds(Forecast::Imf.chosen())
            && facts.of_weo(Indicator::GrowthOutturn).is_some();
        KEPT.get((facts, is_current, follows_imf), || {
            let constants_year = if is_current { latest_year.max(facts.year) } else { facts.year };
            Self::work_out(
                DataEconomy::read(inputs, facts, constants_year, follows_imf)?,
                rules,
                is_current,
            )
            .map(Arc::new)
        })
    }

    /// Known years first, and then the rule from the last of them.
    fn work_out(economy: DataEconomy, rules: CourseRules, is_current: bool) -> Option<Self> {
        let outturns = if is_current { Outturn::all(&economy) } else { Vec::new() };
        let momentum = Momentum::of(&economy, &outturns, rules)?;
        let first_projected_year = momentum.first_year();
        let known = outturns.iter().map(|outturn| (outturn.reached.year, outturn.tfp_growth));
        let projected = (first_projected_year..=economy.facts.data.vintage.last_projected_year)
            .map(|year| (year, momentum.tfp_growth(year)));
        let tfp_growth = YearPath::through(known.chain(projected))?.map(|_, rate| rounded(rate, 6));

        let later = tfp_growth.knots().iter().scan(economy.start, |now, &(_, rate)| {
            *now = economy.next(*now, rate / 100.0);
            Some(*now)
        });
        Some(Self {
            rules,
            positions: std::iter::once(economy.start).chain(later).collect(),
            tfp_growth,
            tfp_source: momentum.source(&outturns),
            first_projected_year,
            known: outturns,
            fiscal_outlook: Memo::default(),
            economy,
        })
    }

    /// The year of the data from which it sets out.
    pub fn base_year(&self) -> i32 {
        self.economy.start.year
    }

    /// The last year whose growth is no forecast.
    pub fn last_outturn(&self) -> i32 {
        self.known
            .iter()
            .take_while(|known| !known.is_forecast)
            .last()
            .map_or(self.base_year(), |known| known.reached.year)
    }

    /// The nearest year stands in for one outside it.
    pub fn at(&self, year: i32) -> Position {
        let index = usize::try_from(year - self.base_year()).unwrap_or(0);
        self.positions[index.min(self.positions.len() - 1)]
    }

    /// What income per capita is multiplied by between two years.
    pub fn income_multiple(&self, from: i32, to: i32) -> f64 {
        self.at(to).gdp_per_capita / self.at(from).gdp_per_capita
    }

    /// The source of a figure that is carried along the course to `year`.
    pub fn carried(&self, source: Source, year: i32) -> Source {
        if year == self.base_year() {
            return source;
        }
        Source::derived(format!("carried to {year} along the country's course"), source)
    }
}
