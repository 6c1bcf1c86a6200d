//! Placing values along an axis of cells, with ticks at round numbers.

use crate::units::{Unit, grouped, rounded};

/// Cell 0 is the axis' low end.
pub struct Scale {
    low: f64,
    per_cell: f64,
    log: bool,
    pub ticks: Vec<(usize, String)>,
}

/// 1, 2, 2.5, 5, 10, 20, ... from a power of ten no larger than `least`.
fn round_steps(least: f64) -> impl Iterator<Item = f64> {
    let power = least.log10().floor() as i32;
    (power..power + 6).flat_map(|power| [1.0, 2.0, 2.5, 5.0].map(|digit| digit * 10f64.powi(power)))
}

/// A range of at least `least` about the one given, which does not cross zero for that alone.
fn widened(min: f64, max: f64, least: f64) -> (f64, f64) {
    let room = (least - (max - min)).max(0.0) / 2.0;
    (if min >= 0.0 { (min - room).max(0.0) } else { min - room }, max + room)
}

impl Scale {
    /// For a page, where a line can lie anywhere: a tick on every cell, and the whole range between
    /// the first and the last.
    pub fn between_ticks(min: f64, max: f64, least_range: f64) -> Self {
        const USUAL_STEPS: f64 = 5.0;
        let (min, max) = widened(min, max, least_range);
        let least = (max - min) / USUAL_STEPS;
        let step = round_steps(least).find(|&step| step >= least).unwrap_or(least);
        let (first, last) = ((min / step).floor(), (max / step).ceil());
        let cells = 0..=(last - first).clamp(1.0, 2.0 * USUAL_STEPS) as usize;
        let ticks: Vec<_> = cells.map(|cell| (cell, (first + cell as f64) * step)).collect();
        Self { low: first * step, per_cell: step, log: false, ticks: labelled(&ticks, step) }
    }

    /// For a count, only the ticks at whole numbers keep their labels.
    pub fn whole_if(mut self, is_count: bool) -> Self {
        for (_, label) in self.ticks.iter_mut().filter(|_| is_count) {
            *label = match label.split_once('.') {
                Some((whole, part)) if part.bytes().all(|digit| digit == b'0') => whole.into(),
                Some(_) => String::new(),
                None => continue,
            };
        }
        self
    }

    /// The tightest scale that covers `min` to `max` and has its ticks exactly on cells, at least
    /// `spacing` cells apart. It magnifies no range smaller than `least_range`.
    pub fn linear(min: f64, max: f64, cells: usize, spacing: usize, least_range: f64) -> Self {
        let (min, max) = widened(min, max, least_range);
        let last = cells.max(2) - 1;
        // Where no round step fits, the ends are labelled to two digits of their distance.
        let ticks =
            labelled(&[(0, min), (last, max)], 10f64.powf((max - min).log10().floor() - 1.0));
        let fallback = Self { low: min, per_cell: (max - min) / last as f64, log: false, ticks };
        let spacing = spacing.min(last);
        let candidates = round_steps(fallback.per_cell)
            .flat_map(|step| (spacing..=(3 * spacing).min(last)).map(move |apart| (step, apart)))
            .filter_map(|(step, apart)| Self::with_ticks(min, max, last, step, apart));
        candidates.min_by(|a, b| a.0.total_cmp(&b.0)).map_or(fallback, |(_, scale)| scale)
    }

    /// The scale with a tick every `apart` cells, if it covers the range, and its cost.
    fn with_ticks(min: f64, max: f64, last: usize, step: f64, apart: usize) -> Option<(f64, Self)> {
        let per_cell = step / apart as f64;
        // A cell holds the values within half a cell of its middle.
        let (bottom, top) = ((min / per_cell + 0.45).floor(), (max / per_cell - 0.45).ceil());
        let spare = last as f64 - (top - bottom);
        if !(0.0..=last as f64).contains(&spare) || spare > last as f64 * 0.9 && max - min > step {
            return None;
        }
        let centered = bottom - (spare / 2.0).floor();
        let first = if min >= 0.0 { centered.max(0.0) } else { centered };
        let on_tick = |cell: &usize| (first + *cell as f64).rem_euclid(apart as f64) == 0.0;
        let values =
            (0..=last).filter(on_tick).map(|cell| (cell, (first + cell as f64) * per_cell));
        let values: Vec<(usize, f64)> = values.collect();
        // Steps of 2.5 cost a digit, and two ticks say less than three.
        let quarter = (step / 10f64.powf(step.log10().floor()) - 2.5).abs() < 0.01;
        let cost =
            per_cell * if quarter { 1.15 } else { 1.0 } * if values.len() < 3 { 1.25 } else { 1.0 };
        let scale =
            || Self { low: first * per_cell, per_cell, log: false, ticks: labelled(&values, step) };
        (values.len() >= 2 && cost < 3.0 * (max - min) / last as f64 + step / 1e9)
            .then(|| (cost, scale()))
    }

    /// For positive values. Ticks go to the nearest cell.
    pub fn logarithmic(min: f64, max: f64, cells: usize) -> Self {
        let (min, max) = if max < min * 1.01 { (min / 1.05, max * 1.05) } else { (min, max) };
        let last = cells.max(2) - 1;
        let mut scale = Self {
            low: min.ln(),
            per_cell: (max / min).ln() / last as f64,
            log: true,
            ticks: Vec::new(),
        };
        let (marks, step): (Vec<f64>, f64) = if max / min >= 10.0 {
            let powers = min.log10().floor() as i32..=max.log10().ceil() as i32;
            let marks =
                powers.flat_map(|power| [1.0, 2.0, 5.0].map(|digit| digit * 10f64.powi(power)));
            (marks.collect(), 10f64.powf(min.log10().floor()))
        } else {
            let least = (max - min) / (cells as f64 / 2.0).clamp(3.0, 8.0);
            let step = round_steps(least).find(|&step| step >= least).unwrap_or(least);
            ((0..12).map(|k| ((min / step).floor() + f64::from(k)) * step).collect(), step)
        };
        let mut ticks: Vec<(usize, f64)> = Vec::new();
        for mark in marks {
            let cell = scale.position(mark).round();
            let clear = ticks.last().is_none_or(|&(below, _)| cell >= below as f64 + 2.0);
            if clear && (0.0..=last as f64).contains(&cell) {
                ticks.push((cell as usize, mark));
            }
        }
        scale.ticks = labelled(&ticks, step);
        scale
    }

    /// If the unit's values have names, those label the ticks, and other ticks have no label.
    pub fn in_names_of(mut self, unit: Unit) -> Self {
        for index in (0..self.ticks.len()).filter(|_| !unit.names.is_empty()) {
            let value = rounded(self.value(self.ticks[index].0), 6);
            let name = unit.names_of(value).filter(|_| value.fract() == 0.0);
            self.ticks[index].1 = name.map_or("", |(_, brief)| brief).into();
        }
        self
    }

    /// In cells from the middle of the first.
    pub fn position(&self, value: f64) -> f64 {
        ((if self.log { value.ln() } else { value }) - self.low) / self.per_cell
    }

    /// The value in the middle of a cell.
    pub fn value(&self, cell: usize) -> f64 {
        let value = self.low + cell as f64 * self.per_cell;
        if self.log { value.exp() } else { value }
    }

    pub fn label_width(&self) -> usize {
        self.ticks.iter().map(|(_, label)| label.len()).max().unwrap_or(0)
    }
}

/// Labels with one suffix and as many decimals as `step` needs.
fn labelled(ticks: &[(usize, f64)], step: f64) -> Vec<(usize, String)> {
    let largest = ticks.iter().map(|(_, value)| value.abs()).fold(0.0, f64::max);
    let units = [(1e9, "G"), (1e6, "M"), (1e3, "k")];
    let (unit, suffix) = units
        .into_iter()
        .find(|(unit, _)| largest >= 2.0 * unit && step >= unit / 2.0)
        .unwrap_or((1.0, ""));
    let exact_to =
        |decimals: &i32| (rounded(step / unit, *decimals) * unit / step - 1.0).abs() < 1e-6;
    let label = |value: f64| match (0..6).find(exact_to) {
        _ if value == 0.0 => "0".into(),
        Some(decimals) if largest < 1e13 => {
            format!("{}{suffix}", grouped(value / unit, decimals as usize))
        }
        _ => format!("{value:.1e}"),
    };
    ticks.iter().map(|&(cell, value)| (cell, label(value))).collect()
}

/// Whole years to label between `first` and `last`, given the columns that each year takes.
pub fn year_ticks(first: i32, last: i32, columns_per_year: f64) -> Vec<i32> {
    let roomy = |step: &i32| f64::from(*step) * columns_per_year >= 5.5;
    let step = [1, 2, 5, 10, 20, 25, 50, 100].into_iter().find(roomy).unwrap_or(i32::MAX);
    let round: Vec<i32> = (first..=last).filter(|year| year % step == 0).collect();
    if round.len() >= 2 { round } else { vec![first, last] }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ticks_are_round_and_sit_on_their_cells() {
        let scale = Scale::linear(0.0, 10_000.0, 11, 2, 0.0);
        let labels: Vec<&str> = scale.ticks.iter().map(|(_, label)| label.as_str()).collect();
        assert_eq!(labels, ["0", "2k", "4k", "6k", "8k", "10k"]);
        assert!((scale.position(4000.0) - 4.0).abs() < 1e-9);
    }

    #[test]
    fn every_range_fits_and_gets_two_ticks() {
        let ranges =
            [(5695.0, 13_420.0), (-0.3, 4.2), (16.4, 16.4), (0.0, 0.0), (-90.0, -3.0), (3.0, 4e9)];
        for (min, max) in ranges {
            for cells in 3..50 {
                let scale = Scale::linear(min, max, cells, 2, 0.5);
                assert!(scale.position(min) > -0.5 && scale.position(max) < cells as f64 - 0.5);
                assert!(scale.ticks.len() >= 2, "{min} to {max} on {cells} cells");
            }
        }
    }

    #[test]
    fn a_log_scale_gives_each_doubling_the_same_room() {
        let scale = Scale::logarithmic(100.0, 1600.0, 9);
        assert!((scale.position(400.0) - 4.0).abs() < 1e-9);
    }
}
