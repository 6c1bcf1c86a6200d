//! Turning a history into one number: its latest value, a mean, or the income group's.

use std::borrow::Cow;

use statrs::statistics::{Data, Median};

use super::{Country, History, Imports, Indicator, tables};

/// The weight of a country's own past in [`Basis::Blended`].
const OWN_WEIGHT: f64 = 0.25;
/// In [`Basis::Anchored`]: the growth that the LTGM's description calls moderate, in percent, and
/// the weight of a country's own past. The backtest chose them; see `docs/analyses.md`.
const ANCHOR: (f64, f64) = (1.0, 0.1);
/// A figure from further before or after the year in question only stands in for it.
const TIMELY: std::ops::RangeInclusive<i32> = -10..=2;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Basis {
    Latest,
    /// Of so many years, ending with the latest.
    Mean(i32),
    IncomeGroup,
    /// The 20-year mean, pulled toward the world's median.
    Blended,
    /// The 20-year mean, pulled most of the way to a moderate rate.
    Anchored,
}

impl Basis {
    pub const ALL: [Self; 8] = [
        Self::Latest,
        Self::Mean(5),
        Self::Mean(10),
        Self::Mean(15),
        Self::Mean(20),
        Self::IncomeGroup,
        Self::Blended,
        Self::Anchored,
    ];

    /// The word for it in a scenario file.
    pub fn key(self) -> String {
        match self {
            Self::Latest => "latest".into(),
            Self::Mean(years) => format!("mean-{years}"),
            Self::IncomeGroup => "income-group".into(),
            Self::Blended => "blended".into(),
            Self::Anchored => "anchored".into(),
        }
    }

    pub fn label(self) -> String {
        match self {
            Self::Latest => "Latest value".into(),
            Self::Mean(years) => format!("{years}-year mean"),
            Self::IncomeGroup => "Income group".into(),
            Self::Blended => "Blend with world".into(),
            Self::Anchored => "Blend with 1%".into(),
        }
    }
}

/// A number drawn from the data.
#[derive(Clone, Debug, PartialEq)]
pub struct Estimate {
    pub value: f64,
    /// The publisher and the years.
    pub source: String,
    /// Whether it comes, in whole or in part, from other countries or distant years.
    pub filled: bool,
}

/// The data on one country, as seen from one year.
#[derive(Clone, Copy)]
pub struct Facts {
    pub country: &'static Country,
    pub year: i32,
    pub imports: Imports,
    /// Whether all that came after the year is hidden, population aside.
    pub blind: bool,
}

impl Facts {
    pub fn built_in(country: &'static Country, year: i32) -> Self {
        Self { country, year, imports: Imports::default(), blind: false }
    }

    pub fn history(self, indicator: Indicator) -> Option<Cow<'static, History>> {
        let known = |history: Cow<'static, History>| match self.blind && !indicator.is_demographic()
        {
            true => history.until(self.year).map(Cow::Owned),
            false => Some(history),
        };
        let imported =
            self.imports.history(self.country, indicator).map(Cow::Borrowed).and_then(known);
        match (imported, self.recorded(indicator).and_then(known)) {
            (Some(imported), Some(recorded)) if indicator.is_needed_yearly() => {
                Some(Cow::Owned(imported.spliced(&recorded)))
            }
            (imported, recorded) => imported.or(recorded),
        }
    }

    /// From the built-in table, or worked out from other indicators.
    fn recorded(self, indicator: Indicator) -> Option<Cow<'static, History>> {
        let growth = |level| Some(self.history(level)?.growth());
        let derived = match indicator {
            Indicator::Gdp => {
                let people = self.history(Indicator::Population)?;
                let income = self.history(Indicator::GdpPerCapita)?;
                income.combined(&people, |dollars, millions| dollars * millions / 1e3)
            }
            Indicator::GdpGrowth => growth(Indicator::Gdp)?,
            Indicator::GrowthPerCapita => growth(Indicator::GdpPerCapita)?,
            Indicator::PopulationGrowth => growth(Indicator::Population)?,
            Indicator::WorkingAgeGrowth => growth(Indicator::WorkingAgeShare)?,
            _ => return tables::history(self.country, indicator).map(Cow::Borrowed),
        };
        Some(Cow::Owned(derived))
    }

    /// The indicator on `basis`, from the income group where the country has no data.
    /// `usual` is the basis on which the group's members are measured.
    pub fn estimate(self, indicator: Indicator, basis: Basis, usual: Basis) -> Option<Estimate> {
        match basis {
            Basis::IncomeGroup => self.of_income_group(indicator, usual),
            Basis::Blended => self.blended(indicator),
            Basis::Anchored => self.anchored(indicator),
            _ => self.own(indicator, basis).or_else(|| self.of_income_group(indicator, basis)),
        }
    }

    /// The country's own figure, if it has one.
    pub fn own(self, indicator: Indicator, basis: Basis) -> Option<Estimate> {
        let history = self.history(indicator)?;
        let window = self.window(&history, basis)?;
        let years = span(window.first()?.0, window.last()?.0);
        let mean_of = if window.len() > 1 { "mean of " } else { "" };
        let source = format!("{}, {mean_of}{years}", history.source);
        let untimely = !TIMELY.contains(&(window.last()?.0 - self.year));
        Some(Estimate { value: mean(window), source, filled: history.estimated || untimely })
    }

    /// The country's level in the year itself. One from another year stands in for it, marked.
    pub fn level(self, indicator: Indicator) -> Option<Estimate> {
        let dated_otherwise = self.history(indicator)?.at(self.year).is_none();
        let estimate = self.own(indicator, Basis::Latest)?;
        Some(Estimate { filled: estimate.filled || dated_otherwise, ..estimate })
    }

    fn window(self, history: &History, basis: Basis) -> Option<&[(i32, f64)]> {
        let length = match basis {
            Basis::Mean(years) => years,
            Basis::Blended | Basis::Anchored => 20,
            Basis::Latest | Basis::IncomeGroup => 1,
        };
        let (last, _) = history.nearest(self.year)?;
        Some(history.within(last - length + 1..=last))
    }

    fn of_income_group(self, indicator: Indicator, basis: Basis) -> Option<Estimate> {
        let group = self.country.income_group;
        // Today's income groups would give away who has grown since.
        let (value, of) =
            self.median(indicator, basis, |peer| self.blind || peer.income_group == group)?;
        let name = if self.blind { "world" } else { group.name() };
        Some(Estimate { value, source: format!("{name} median, {of}"), filled: true })
    }

    fn blended(self, indicator: Indicator) -> Option<Estimate> {
        let own = self.estimate(indicator, Basis::Mean(20), Basis::Mean(20))?;
        let (world, _) = self.median(indicator, Basis::Mean(20), |_| true)?;
        Some(Estimate {
            value: OWN_WEIGHT * own.value + (1.0 - OWN_WEIGHT) * world,
            source: format!(
                "{:.0}% the world median, {:.0}% {}{}",
                100.0 * (1.0 - OWN_WEIGHT),
                100.0 * OWN_WEIGHT,
                if own.filled { "" } else { "its own: " },
                own.source
            ),
            filled: true,
        })
    }

    fn anchored(self, indicator: Indicator) -> Option<Estimate> {
        let (own, (anchor, weight)) =
            (self.estimate(indicator, Basis::Mean(20), Basis::Mean(20))?, ANCHOR);
        Some(Estimate {
            value: weight * own.value + (1.0 - weight) * anchor,
            source: format!(
                "fitted: a typical {anchor}%, moved a little toward {} ({})",
                if own.filled { "a stand-in for its past" } else { "its past" },
                own.source
            ),
            filled: true,
        })
    }

    /// The median over the chosen countries, with its publisher and years.
    fn median(
        self,
        indicator: Indicator,
        basis: Basis,
        chosen: impl Fn(&Country) -> bool,
    ) -> Option<(f64, String)> {
        let (mut values, mut source) = (Vec::new(), None);
        let (mut first, mut last) = (i32::MAX, i32::MIN);
        for country in Country::all().iter().filter(|country| chosen(country)) {
            let Some(history) = Self { country, ..self }.history(indicator) else { continue };
            let Some(window) = self.window(&history, basis) else { continue };
            values.push(mean(window));
            first = first.min(window.first()?.0);
            last = last.max(window.last()?.0);
            source.get_or_insert_with(|| history.source.clone());
        }
        let source = format!("{}, {}", source?, span(first, last));
        Some((Data::new(values).median(), source))
    }
}

fn mean(points: &[(i32, f64)]) -> f64 {
    points.iter().map(|(_, value)| value).sum::<f64>() / points.len() as f64
}

fn span(first: i32, last: i32) -> String {
    if first == last { first.to_string() } else { format!("{first}-{last}") }
}
