//! Phrases that the models' one-line results share.

use std::cmp::Ordering;

use crate::text;
use crate::units::Unit;

/// "+23.5%", or nothing if the two look the same.
pub fn visible_gap(unit: Unit, value: f64, baseline: Option<f64>) -> Option<String> {
    Some(unit.show_gap(unit.gap_between(value, baseline?)?))
        .filter(|gap| gap.starts_with(['+', '-']))
}

/// " (+23.5% vs baseline)", or nothing if the two look the same.
pub fn versus(unit: Unit, value: f64, baseline: Option<f64>) -> String {
    visible_gap(unit, value, baseline)
        .map(|gap| format!(" ({gap} vs baseline)"))
        .unwrap_or_default()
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
