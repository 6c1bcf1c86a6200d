//! Mean growth before, under and after sanctions, beside the paper's and the data's.

use super::actual;
use crate::models::Outcome;
use crate::sheet::{Cell, Sheet};
use crate::units::grouped;

/// The paper's data end in 2003, and its model's path in 2010.
const PERIODS: [(i32, i32); 4] = [(1961, 1974), (1975, 1993), (1994, 2003), (1994, 2010)];

type Means = [Option<f64>; 4];

/// The compound rate, in percent.
fn growth(level: impl Fn(i32) -> Option<f64>) -> Means {
    PERIODS.map(|(first, last)| {
        let factor = level(last)? / level(first - 1)?;
        Some(100.0 * (factor.powf(1.0 / f64::from(last - first + 1)) - 1.0))
    })
}

/// Of a rate that is dated by the year it starts from.
fn mean(rate: impl Fn(i32) -> Option<f64>) -> Means {
    PERIODS.map(|(first, last)| {
        Some((first - 1..last).map(&rate).sum::<Option<f64>>()? / f64::from(last - first + 1))
    })
}

pub fn table(outcome: &Outcome) -> Sheet {
    let level = |series| growth(|year| outcome.track(series).at(year));
    let rate = |series| mean(|year| outcome.track(series).at(year));
    let table_1 = |before, under, after| [Some(before), Some(under), Some(after), None];
    let rows = [
        ("GDP", "model", level("real_gdp")),
        ("GDP", "paper's model", [Some(6.0), Some(3.3), None, Some(3.4)]),
        ("GDP", "PWT 11.0", growth(actual::gdp)),
        ("GDP", "paper's Table 1", table_1(6.1, 1.3, 2.7)),
        ("Trade", "model", level("total_trade")),
        ("Trade", "PWT 11.0", growth(actual::trade)),
        ("Trade", "paper's Table 1", table_1(4.9, 1.0, 4.6)),
        ("Investment", "model", level("investment")),
        ("Investment", "paper's Table 1", table_1(8.1, -0.2, 3.9)),
        ("Capital", "model", level("capital")),
        ("Productivity", "model", rate("productivity_growth")),
        ("Innovation", "model", rate("innovation")),
        ("Adoption", "model", rate("adoption")),
    ];
    let is_south_africa = outcome.track("actual_trade").last().is_some();
    let rows = rows.into_iter().filter(|(_, source, _)| is_south_africa || *source == "model");
    let row = |(what, source, means): (&str, &str, Means)| {
        let means = means.map(|mean| Cell::shown(mean, |mean| grouped(mean, 2)));
        [what.into(), source.into()].into_iter().chain(means).collect()
    };
    Sheet::new(["growth", "source", "1961-74", "1975-93", "1994-2003", "1994-2010"], rows.map(row))
}
