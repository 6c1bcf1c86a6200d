//! Suggesting peers: countries like this one, and those that once were and then grew fast.
//!
//! The weights and limits here are our own choices.

use crate::data::{Basis, Country, Facts, Indicator, Peer};
use crate::error::{Error, Result};
use crate::units::{Unit, grouped};

const OF_EACH_KIND: usize = 3;
/// How long the fast growth must have lasted, and how much of it is looked at.
const SHORTEST_SPELL: i32 = 15;
const SPELL: i32 = 20;
/// Growth per capita, in percent a year.
const FAST: f64 = 2.5;
/// Few of the other indicators reach further back.
const EARLIEST_START: i32 = 1970;
/// In millions. A small economy's boom is often one oil field.
const SMALLEST_MODEL: f64 = 5.0;

fn level(facts: Facts, indicator: Indicator) -> Option<f64> {
    Some(facts.history(indicator)?.nearest(facts.year)?.1)
}

/// A doubling of income counts as much as eight times the people, seven points of working-age share,
/// or another region.
fn distance(own: Facts, other: Facts) -> Option<f64> {
    let doublings = |indicator| Some((level(own, indicator)? / level(other, indicator)?).log2());
    let ages = level(own, Indicator::WorkingAgeShare)? - level(other, Indicator::WorkingAgeShare)?;
    let region = f64::from(own.country.region != other.country.region);
    let gaps = [
        doublings(Indicator::GdpPerCapita)?,
        doublings(Indicator::Population)? / 3.0,
        ages / 7.0,
        region,
    ];
    Some(gaps.iter().map(|gap| gap * gap).sum())
}

/// The last year up to that of `facts` in which its income rose past `income`.
pub fn year_of_income(facts: Facts, income: f64) -> Option<i32> {
    let history = facts.history(Indicator::GdpPerCapita)?;
    let mut pairs = history.within(i32::MIN..=facts.year).array_windows();
    let [below, above] = pairs.rfind(|[before, after]| before.1 <= income && income < after.1)?;
    Some(if income / below.1 < above.1 / income { below.0 } else { above.0 })
}

/// Compound growth per capita over a peer's years, or its last ten.
fn growth(peer: Peer, beside: Facts) -> Option<f64> {
    let history = peer.facts(beside).history(Indicator::GdpPerCapita)?;
    let (latest, _) = history.nearest(beside.year)?;
    let (from, to) = peer.years.unwrap_or((latest - 10, latest));
    let &[(first, start), .., (last, end)] = history.within(from..=to) else { return None };
    Some(100.0 * ((end / start).powf(1.0 / f64::from(last - first)) - 1.0))
}

/// The years after it had this country's income, and its growth in them, if that was fast.
fn fast_spell(own: Facts, other: Facts) -> Option<(f64, Peer)> {
    let from = year_of_income(other, level(own, Indicator::GdpPerCapita)?)?;
    let to = (from + SPELL).min(own.year.min(own.data.vintage.latest_year));
    let peer = Peer { country: other.country, years: Some((from, to)) };
    let people = level(Facts { year: to, ..other }, Indicator::Population)?;
    let counts = from >= EARLIEST_START && to - from >= SHORTEST_SPELL && people >= SMALLEST_MODEL;
    growth(peer, own).filter(|&rate| counts && rate >= FAST).map(|rate| (-rate, peer))
}

pub fn suggested(own: Facts) -> Vec<Peer> {
    let is_candidate = |facts: &Facts| {
        facts.country != own.country
            && facts.history(Indicator::InternationalCapitalOutput).is_some()
    };
    let facts_of = |country: &'static Country| Facts { country, ..own };
    let others: Vec<Facts> =
        own.data.vintage.countries().into_iter().map(facts_of).filter(is_candidate).collect();
    let best = |score: &dyn Fn(Facts) -> Option<(f64, Peer)>| {
        let mut scored: Vec<(f64, Peer)> = others.iter().copied().filter_map(score).collect();
        scored.sort_by(|a, b| a.0.total_cmp(&b.0));
        scored.into_iter().take(OF_EACH_KIND).map(|(_, peer)| peer)
    };
    // A peer with no recent investment on record is most often at war, and has little to compare.
    let invests = |other: Facts| {
        other.own(Indicator::Investment, Basis::Latest).is_some_and(|own| !own.filled)
    };
    let similar = best(&|other| {
        Some((distance(own, other).filter(|_| invests(other))?, Peer::today(other.country)))
    });
    similar.chain(best(&|other| fast_spell(own, other))).collect()
}

/// The user's, if the data have them, or else the suggested ones.
pub fn in_force(chosen: Option<&[Peer]>, own: Facts) -> Result<Vec<Peer>> {
    let Some(chosen) = chosen else { return Ok(suggested(own)) };
    for peer in chosen {
        own.data.vintage.check_covers(peer.country)?;
        peer.mean(Indicator::GdpPerCapita, own)?;
        if *peer == Peer::today(own.country) {
            let Country { name, iso3, .. } = own.country;
            return Err(Error::input(format!(
                "{name} is not its own peer; for its past, write {iso3} 1990-2010"
            )));
        }
    }
    Ok(chosen.to_vec())
}

/// What makes it worth setting beside this country.
pub fn reason(peer: Peer, own: Facts) -> String {
    let facts = peer.facts(Facts { year: peer.years.map_or(own.year, |(from, _)| from), ..own });
    let income = level(facts, Indicator::GdpPerCapita)
        .map_or("unknown".into(), |income| Unit::DOLLARS.say(income));
    if peer.years.is_some() {
        let growth = growth(peer, own).map(|rate| format!(", then grew {rate:.1}% a year"));
        return format!("had income of {income}{}", growth.unwrap_or_default());
    }
    let people = level(facts, Indicator::Population)
        .map(|millions| format!(", {}m people", grouped(millions, usize::from(millions < 10.0))));
    let region = if peer.country.region == own.country.region { ", same region" } else { "" };
    format!("has income of {income}{}{region}", people.unwrap_or_default())
}

/// Some countries and their peers, each once.
pub fn countries_of(
    own: &[&'static Country],
    peers: impl IntoIterator<Item = Peer>,
) -> Vec<&'static Country> {
    let mut all: Vec<&'static Country> =
        own.iter().copied().chain(peers.into_iter().map(|peer| peer.country)).collect();
    all.sort_by_key(|country| &country.iso3);
    all.dedup();
    all
}
