//! Periods of years, and what a series comes to over one.

use std::fmt;
use std::ops::RangeInclusive;
use std::str::FromStr;

use crate::error::{Error, Result};
use crate::text;
use crate::units::OverPeriod;
use crate::years::YEARS;

const MOST_PERIODS: usize = 40;

/// From the end of one year to the end of another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Period {
    pub from: i32,
    pub to: i32,
}

impl Period {
    /// The years whose growth falls in it.
    pub fn years(self) -> RangeInclusive<i32> {
        self.from + 1..=self.to
    }

    pub fn length(self) -> f64 {
        f64::from(self.to - self.from)
    }

    /// `None` unless every year that counts has a value.
    pub fn value(self, how: OverPeriod, at: impl Fn(i32) -> Option<f64>) -> Option<f64> {
        let mean = |of: fn(f64) -> f64| {
            Some(self.years().map(|year| at(year).map(of)).sum::<Option<f64>>()? / self.length())
        };
        let value = match how {
            OverPeriod::Last => at(self.to)?,
            OverPeriod::Mean => mean(|share| share)?,
            OverPeriod::Compound => 100.0 * mean(|rate| (rate / 100.0).ln_1p())?.exp_m1(),
        };
        value.is_finite().then_some(value)
    }
}

impl fmt::Display for Period {
    /// "2013-23", but "1993-2003".
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Self { from, to } = *self;
        if from / 100 == to / 100 {
            write!(out, "{from}-{:02}", to % 100)
        } else {
            write!(out, "{from}-{to}")
        }
    }
}

/// The years between one period and the next, in order. There are at least two.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Periods(Vec<i32>);

impl Periods {
    pub fn between(years: Vec<i32>) -> Result<Self> {
        let fault = if let Some(year) = years.iter().find(|year| !YEARS.contains(year)) {
            format!("{year} is not a year from {} to {}", YEARS.start(), YEARS.end())
        } else if let Some([earlier, later]) = years.array_windows().find(|[a, b]| a >= b) {
            format!("the years of the periods are out of order: {later} comes after {earlier}")
        } else if !(2..=MOST_PERIODS + 1).contains(&years.len()) {
            format!("periods need 2 to {} years", MOST_PERIODS + 1)
        } else {
            return Ok(Self(years));
        };
        Err(Error::input(format!("{fault}; write them as in 2013,2023,2030,2050")))
    }

    /// Up to four between round years of a projection, after up to `decades` of a past that
    /// starts in `since`.
    pub fn usual((first, last): (i32, i32), decades: i32, since: i32) -> Self {
        let past = (1..=decades).rev().map(|ago| first - 10 * ago).filter(|&year| year >= since);
        let round = |step: i32| (first + 4..last - 3).filter(move |year| year % step == 0);
        let step = [10, 20, 25, 50].into_iter().find(|&step| round(step).count() < 4);
        let years = past.chain([first]).chain(round(step.unwrap_or(100)));
        Self(years.chain([last.max(first + 1)]).collect())
    }

    /// With the decade before `first_year` in front, if none of them ends by then.
    pub fn with_a_past(&self, first_year: i32) -> Self {
        if self.each().any(|period| period.to <= first_year) {
            return self.clone();
        }
        let later = self.0.iter().copied().filter(|&year| year > first_year);
        Self([first_year - 10, first_year].into_iter().chain(later).collect())
    }

    pub fn years(&self) -> &[i32] {
        &self.0
    }

    pub fn each(&self) -> impl Iterator<Item = Period> {
        self.0.array_windows().map(|&[from, to]| Period { from, to })
    }

    pub fn check_end(&self, last_year: i32) -> Result<()> {
        match self.0.last().filter(|&&end| end > last_year) {
            Some(end) => Err(Error::input(format!(
                "the periods run to {end}, but the results end in {last_year}; shorten them, or set a later end_year"
            ))),
            None => Ok(()),
        }
    }
}

impl FromStr for Periods {
    type Err = Error;

    fn from_str(typed: &str) -> Result<Self> {
        let year = |word: &str| {
            word.parse().map_err(|_| {
                let word = text::shorten(&text::printable(word), 30);
                Error::input(format!(
                    "\"{word}\" is not a year; write periods as in 2013,2023,2030,2050"
                ))
            })
        };
        let words = typed.split([',', ';', ' ']).filter(|word| !word.is_empty());
        Self::between(words.map(year).collect::<Result<_>>()?)
    }
}

impl fmt::Display for Periods {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}", self.0.iter().map(i32::to_string).collect::<Vec<_>>().join(", "))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rate_compounds_a_share_averages_and_a_level_ends() {
        let period = Period { from: 2020, to: 2022 };
        let at = |year| Some([99.0, 0.0, 21.0][(year - 2020) as usize]);
        assert!((period.value(OverPeriod::Compound, at).unwrap() - 10.0).abs() < 1e-12);
        assert_eq!(period.value(OverPeriod::Mean, at), Some(10.5));
        assert_eq!(period.value(OverPeriod::Last, at), Some(21.0));
    }

    #[test]
    fn the_usual_periods_end_in_round_years() {
        assert_eq!(Periods::usual((2023, 2050), 1, 1950).years(), [2013, 2023, 2030, 2040, 2050]);
        assert_eq!(
            Periods::usual((2023, 2100), 3, 2010).years(),
            [2013, 2023, 2040, 2060, 2080, 2100]
        );
    }
}
