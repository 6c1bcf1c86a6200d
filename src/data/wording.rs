//! Sources in words.

use std::fmt::{self, Display, Formatter};
use std::ops::RangeInclusive;

use super::source::{Definition, Giver, PovertyLine, Prices, Provenance, Publisher, Pull, Source};
use crate::units;

impl Publisher {
    pub fn name(self) -> &'static str {
        match self {
            Self::WorldBank => "World Bank",
            Self::Pwt => "Penn World Table",
            Self::Weo => "IMF WEO",
            Self::Wpp => "UN WPP",
            Self::Ilo => "ILOSTAT",
            Self::Pip => "World Bank PIP",
            Self::Owid => "Our World in Data",
            Self::EconMap => "CEPII EconMap",
            Self::Factbook => "World Factbook",
            Self::User => "your own sheet",
        }
    }
}

impl Display for PovertyLine {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        match self {
            Self::Daily(_) => write!(out, "{} a day", self.key()),
            Self::National | Self::Named(_) => write!(out, "{}", self.key()),
        }
    }
}

impl Display for Provenance {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        let name = match (self.publisher, self.edition) {
            (Publisher::Pwt, Some(edition)) => format!("PWT {edition}"),
            (publisher, Some(edition)) => format!("{} {edition}", publisher.name()),
            (publisher, None) => publisher.name().into(),
        };
        match &self.definition {
            None => write!(out, "{name}"),
            Some(Definition::Poverty(line)) => write!(out, "{name}, {} line", line.key()),
            Some(Definition::PresentValue) => write!(out, "{name}, often a present value"),
            Some(Definition::Regional) => write!(out, "estimated from the region's {name}"),
            Some(Definition::Capital(Prices::National)) => write!(out, "{name} at national prices"),
            Some(Definition::Capital(Prices::International)) => {
                write!(out, "{name} at international prices")
            }
            Some(Definition::AtImfLevel { raw }) => {
                write!(out, "{name} at the IMF's level, since its own ${raw} is implausible")
            }
        }?;
        if let Some(import) = &self.import {
            write!(out, " (import {import})")?;
        }
        if let Some(day) = &self.update {
            write!(out, " (update of {day})")?;
        }
        if let Some(other) = &self.gaps_from {
            write!(out, ", other years by {other}")?;
        }
        Ok(())
    }
}

impl Display for Giver {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        match self {
            Self::File => write!(out, "scenario file"),
            Self::Flag => write!(out, "--set"),
            Self::Edit => write!(out, "your edit"),
            Self::Tour => write!(out, "the tour"),
            Self::Handoff => write!(out, "carried over"),
            Self::Program => write!(out, "set for this run"),
            Self::Base(key) => write!(out, "base scenario {key}"),
            Self::Link(reference) => write!(out, "scenario {reference}"),
        }
    }
}

impl Display for Source {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        match self {
            Self::Setting => write!(out, "default"),
            Self::Given(giver) => write!(out, "{giver}"),
            Self::Published(words) | Self::Rule(words) => write!(out, "{words}"),
            Self::Assumed(why) => write!(out, "assumed: {why}"),
            Self::Recalled(from) => write!(out, "recalled, not checked: {from}"),
            Self::StandIn(how) => write!(out, "stand-in: {how}"),
            Self::Series(of) => write!(out, "{of}"),
            Self::Figure { of, years } => {
                let mean_of = if years.start() == years.end() { "" } else { "mean of " };
                let forecast = if of.is_forecast(*years.end()) { ", a forecast" } else { "" };
                write!(out, "{of}, {mean_of}{}{forecast}", span(years))
            }
            Self::Projection { of, years } => {
                // The built-in tables fill in the years between the UN's decades.
                let smoothed = if of.import.is_some() { "" } else { ", smoothed" };
                write!(out, "{of}, {}{smoothed}", span(years))
            }
            Self::Median { group, of, years } => {
                let name = group.map_or("world", |group| group.name());
                write!(out, "{name} median, {of}, {}", span(years))
            }
            Self::Blend { past, past_is_own, weight, toward: Pull::WorldMedian } => {
                let whose = if *past_is_own { "its own: " } else { "" };
                let (own, world) = (100.0 * weight, 100.0 * (1.0 - weight));
                write!(out, "{world:.0}% the world median, {own:.0}% {whose}{past}")
            }
            Self::Blend { past, past_is_own, toward: Pull::Rate(rate), .. } => {
                let whose = if *past_is_own { "its past" } else { "a stand-in for its past" };
                write!(out, "fitted: a typical {rate}%, moved a little toward {whose} ({past})")
            }
            Self::Replaced { raw, by } => {
                write!(out, "{by}; the country's own {} is out of range", units::rounded(*raw, 2))
            }
            Self::Held { raw, of } => {
                write!(out, "the nearest credible value to {} ({of})", units::rounded(*raw, 2))
            }
            Self::Reasoned { brief, .. } => write!(out, "{brief}"),
            Self::Derived { how, from } => write!(out, "{how} ({from})"),
        }
    }
}

fn span(years: &RangeInclusive<i32>) -> String {
    let (first, last) = (years.start(), years.end());
    if first == last { first.to_string() } else { format!("{first}-{last}") }
}
