//! Ranking the regions by one series in one year.

use super::view::{Order, View};
use crate::models::Outcome;
use crate::results::Results;

pub struct Standing {
    pub region: usize,
    pub value: f64,
    /// From 1, the largest value first.
    pub rank: usize,
    /// Places gained since the series' first year.
    pub gained: Option<i64>,
    /// Places above its rank in the baseline.
    pub above_baseline: Option<i64>,
    pub gap: Option<f64>,
}

/// Each region's value and rank, by its index in `results`. Equal values share a rank.
fn ranks(results: &Results, view: &View, series: &str, year: i32) -> Vec<Option<(f64, usize)>> {
    let index = results.series.iter().position(|known| known.key == series);
    let value = |region: usize| {
        results
            .track_at(region, index?)
            .at(year)
            .filter(|_| results.regions[region].level == view.level)
    };
    let values: Vec<Option<f64>> = (0..results.regions.len()).map(value).collect();
    let mut sorted: Vec<f64> = values.iter().flatten().copied().collect();
    sorted.sort_by(|a, b| b.total_cmp(a));
    // What a solver or a benchmark leaves over is no reason to rank one above another.
    let rank = |value: f64| {
        1 + sorted.partition_point(|&other| other > value + 1e-7 * (value.abs() + 0.1))
    };
    values.into_iter().map(|value| value.map(|value| (value, rank(value)))).collect()
}

/// The year that the league table ranks.
pub fn year(results: &Results, view: &View) -> i32 {
    view.year_in(results).unwrap_or(results.last_year)
}

/// The league table's rows, in the order chosen.
pub fn standings(outcome: &Outcome, view: &View, series: &str) -> Vec<Standing> {
    let (results, year) = (outcome.results, year(outcome.results, view));
    let Some(unit) = results.declared(series).map(|series| series.unit) else { return Vec::new() };
    let now = ranks(results, view, series, year);
    let since = now
        .iter()
        .position(Option::is_some)
        .and_then(|region| results.track(region, series).first());
    let then = ranks(results, view, series, since.map_or(year, |(year, _)| year));
    // Where all are level, there is no rank to have moved from.
    let ranked = |ranks: Vec<Option<(f64, usize)>>| {
        let level = ranks.iter().flatten().all(|(_, rank)| *rank == 1);
        move |region: usize| {
            ranks[region].map(|(value, rank)| (value, Some(rank).filter(|_| !level)))
        }
    };
    let then = ranked(then);
    let baseline =
        outcome.baseline.map(|baseline| (baseline, ranked(ranks(baseline, view, series, year))));
    let standing = |(region, now): (usize, Option<(f64, usize)>)| {
        let (value, rank) = now?;
        let gained = |(_, other): (f64, Option<usize>)| Some(other? as i64 - rank as i64);
        let other = baseline
            .as_ref()
            .and_then(|(baseline, ranks)| ranks(baseline.counterpart(results, region)?));
        let gap = other.and_then(|(other, _)| unit.gap_between(value, other));
        Some(Standing {
            region,
            value,
            rank,
            gained: then(region).and_then(gained),
            above_baseline: other.and_then(gained),
            gap,
        })
    };
    let mut rows: Vec<Standing> = now.into_iter().enumerate().filter_map(standing).collect();
    rows.sort_by_key(|row| row.rank);
    match view.order {
        Order::Value => rows.sort_by_key(|row| !results.touched.contains(&row.region)),
        Order::PlacesGained => rows.sort_by_key(|row| std::cmp::Reverse(row.gained)),
        Order::Baseline => {
            rows.sort_by(|a, b| b.gap.unwrap_or(0.0).total_cmp(&a.gap.unwrap_or(0.0)))
        }
        Order::Name => {
            rows.sort_by_cached_key(|row| crate::text::slug(&results.regions[row.region].name))
        }
    }
    if view.reversed {
        rows.reverse();
    }
    rows
}
