//! Another country, or a stretch of its past, to set a country beside.

use std::borrow::Cow;

use super::{Country, Estimate, Facts, History, Indicator, Source};
use crate::error::{Error, Result};
use crate::text;
use crate::years::YEARS;

/// The years that count where none are named.
const RECENT_YEARS: i32 = 10;
const MOST_PEERS: usize = 12;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Peer {
    pub country: &'static Country,
    /// The first and the last. Without them, its last ten.
    pub years: Option<(i32, i32)>,
}

impl Peer {
    pub fn today(country: &'static Country) -> Self {
        Self { country, years: None }
    }

    /// `VNM`, `KOR 1980-2000` or `Korea in 1980-2000`.
    pub fn parse(typed: &str) -> Result<Self> {
        let typed = typed.trim();
        let Some(digit) = typed.find(|c: char| c.is_ascii_digit()) else {
            return Country::find(typed).map(Self::today);
        };
        let (name, years) = typed.split_at(digit);
        let name = name.trim_end();
        let country = Country::find(name.strip_suffix(" in").unwrap_or(name))?;
        let year = |word: &str| word.trim().parse().ok().filter(|year| YEARS.contains(year));
        let span = years.split_once(['-', '–']).and_then(|(from, to)| year(from).zip(year(to)));
        match span.filter(|(from, to)| from < to) {
            Some(years) => Ok(Self { country, years: Some(years) }),
            None => Err(Error::input(format!(
                "\"{}\" is not a span of years; write it as in {} 1980-2000",
                text::shorten(years, 30),
                country.iso3
            ))),
        }
    }

    /// With commas between. A name may have one of its own, as in "Korea, Rep.".
    pub fn parse_list(typed: &str) -> Result<Vec<Self>> {
        let mut pieces =
            typed.split([',', ';']).filter(|piece| !piece.trim().is_empty()).peekable();
        let mut peers = Vec::new();
        while let Some(piece) = pieces.next() {
            let rest_of_name = pieces.peek().filter(|next| Self::parse(next).is_err());
            let whole = rest_of_name.and_then(|rest| Self::parse(&format!("{piece},{rest}")).ok());
            pieces.next_if(|_| whole.is_some());
            let peer = whole.map_or_else(|| Self::parse(piece), Ok)?;
            if !peers.contains(&peer) {
                peers.push(peer);
            }
        }
        if !(1..=MOST_PEERS).contains(&peers.len()) {
            return Err(Error::input(format!(
                "name 1 to {MOST_PEERS} peers, as in VNM, KOR 1980-2000"
            )));
        }
        Ok(peers)
    }

    /// As files write it.
    pub fn key(self) -> String {
        self.dated(&self.country.iso3, " ")
    }

    /// "Korea in 1980-2000".
    pub fn name(self) -> String {
        self.dated(&self.country.name, " in ")
    }

    fn dated(self, name: &str, joint: &str) -> String {
        self.years.map_or(name.into(), |(from, to)| format!("{name}{joint}{from}-{to}"))
    }

    /// Its data, as seen from the year of `beside`.
    pub fn facts(self, beside: Facts) -> Facts {
        Facts { country: self.country, ..beside }
    }

    /// Its mean over its years.
    pub fn mean(self, indicator: Indicator, beside: Facts) -> Result<Estimate> {
        let lacking = |more: String| {
            Error::input(format!("{} has no data on {}{more}", self.name(), indicator.in_words()))
        };
        let (history, is_residual) =
            self.facts(beside).measured(indicator).ok_or_else(|| lacking(String::new()))?;
        let latest = history.nearest(beside.year).map_or(beside.year, |(year, _)| year);
        let (from, to) = self.years.unwrap_or((latest - RECENT_YEARS + 1, latest));
        let points = history.within(from..=to);
        let (Some(first), Some(last)) = (points.first(), points.last()) else {
            let start = history.points.first().map_or(latest, |point| point.0);
            return Err(lacking(format!("; its figures run from {start} to {latest}")));
        };
        let figure = Source::Figure { of: history.provenance.clone(), years: first.0..=last.0 };
        let how = if is_residual { ", as the residual of its growth" } else { "" };
        Ok(Estimate {
            value: points.iter().map(|point| point.1).sum::<f64>() / points.len() as f64,
            source: Source::derived(format!("like {}{how}", self.country.name), figure),
            filled: is_residual || history.is_estimated(),
        })
    }

    /// One peer's mean, or the upper quartile of those of several that have one.
    pub fn standard(peers: &[Self], indicator: Indicator, beside: Facts) -> Result<Estimate> {
        if let [peer] = peers {
            return peer.mean(indicator, beside);
        }
        let means: Vec<(String, Estimate)> = peers
            .iter()
            .filter_map(|peer| Some((peer.name(), peer.mean(indicator, beside).ok()?)))
            .collect();
        let [.., value] = quartiles(means.iter().map(|(_, mean)| mean.value)).ok_or_else(|| {
            Error::input(format!("none of these peers has data on {}", indicator.in_words()))
        })?;
        let names = text::list(means.iter().map(|(name, _)| name), "and");
        let filled = means.iter().any(|(_, mean)| mean.filled);
        Ok(Estimate {
            value,
            source: Source::rule(format!("the upper quartile of {names}")),
            filled,
        })
    }
}

impl Facts {
    /// Its history, and whether that is the residual of growth accounting, for want of a published TFP.
    pub fn measured(self, indicator: Indicator) -> Option<(Cow<'static, History>, bool)> {
        match self.history(indicator) {
            None if indicator == Indicator::TfpGrowth => {
                Some((Cow::Owned(self.past_growth()?.tfp_growth()), true))
            }
            history => Some((history?, false)),
        }
    }
}

/// The lower quartile, the median and the upper quartile, as a spreadsheet's QUARTILE has them.
pub fn quartiles(values: impl Iterator<Item = f64>) -> Option<[f64; 3]> {
    let mut sorted: Vec<f64> = values.collect();
    sorted.sort_by(f64::total_cmp);
    let last = sorted.len().checked_sub(1)?;
    Some([0.25, 0.5, 0.75].map(|share| {
        let place = share * last as f64;
        let (below, above) = (sorted[place.floor() as usize], sorted[place.ceil() as usize]);
        below + place.fract() * (above - below)
    }))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quartiles_lie_between_the_values() {
        assert_eq!(quartiles([8.0, 1.0, 4.0, 2.0].into_iter()), Some([1.75, 3.0, 5.0]));
    }

    #[test]
    fn a_list_keeps_a_name_s_own_comma() {
        let peers = Peer::parse_list("Vietnam, Korea, Rep. in 1980-2000; IND").unwrap();
        assert_eq!(
            peers.iter().map(|peer| peer.key()).collect::<Vec<_>>(),
            ["VNM", "KOR 1980-2000", "IND"]
        );
    }
}
