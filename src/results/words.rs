//! Phrases that the models' one-line results share.

use std::cmp::Ordering;

use crate::{text, units::Unit};

/// " (+23.5% vs baseline)", or nothing if the two look the same.
pub fn versus(unit: Unit, value: f64, baseline: Option<f64>) -> String {
    let gap = baseline.and_then(|baseline| unit.gap_between(value, baseline));
    match gap.map(|gap| unit.show_gap(gap)) {
        Some(gap) if gap.starts_with(['+', '-']) => format!(" ({gap} vs baseline)"),
        _ => String::new(),
    }
}

/// ", 6 years sooner", or nothing if the years are the same.
pub fn sooner_or_later(year: i32, baseline: Option<i32>) -> String {
    let Some(baseline) = baseline else { return String::new() };
    let years = text::count(year.abs_diff(baseline) as usize, "year");
    match year.cmp(&baseline) {
        Ordering::Less => format!(", {years} sooner"),
        Ordering::Greater => format!(", {years} later"),
        Ordering::Equal => String::new(),
    }
}
