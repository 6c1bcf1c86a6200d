//! The averages and the trend with which the equations were estimated (section 4.1.1).

use std::ops::RangeInclusive;

/// The mean of the values so many years back. The first value stands for all earlier ones.
pub fn moving_average(values: &[f64], lags: RangeInclusive<i32>) -> Vec<f64> {
    let count = lags.clone().count() as f64;
    let mean = |year: usize| {
        lags.clone().map(|lag| values[year.saturating_sub(lag as usize)]).sum::<f64>() / count
    };
    (0..values.len()).map(mean).collect()
}

/// The Hodrick-Prescott trend of the values' logarithms, as levels.
///
/// It solves (I + λ D'D) trend = values, where D takes second differences. The matrix is positive
/// definite with five diagonals, so plain elimination along them is stable.
pub fn trend(values: &[f64], smoothness: f64) -> Vec<f64> {
    const SECOND_DIFFERENCE: [f64; 3] = [1.0, -2.0, 1.0];
    let mut trend: Vec<f64> = values.iter().map(|value| value.ln()).collect();
    let length = trend.len();
    // Each row holds the diagonal and the two entries to its right.
    let mut rows = vec![[1.0, 0.0, 0.0]; length];
    for start in 0..length.saturating_sub(2) {
        for (row, column) in [(0, 0), (0, 1), (0, 2), (1, 1), (1, 2), (2, 2)] {
            rows[start + row][column - row] +=
                smoothness * SECOND_DIFFERENCE[row] * SECOND_DIFFERENCE[column];
        }
    }
    let later = |year: usize| (1..=2).filter(move |ahead| year + ahead < length);
    for year in 0..length {
        let pivot = rows[year];
        for ahead in later(year) {
            let factor = pivot[ahead] / pivot[0];
            (ahead..=2)
                .for_each(|column| rows[year + ahead][column - ahead] -= factor * pivot[column]);
            trend[year + ahead] -= factor * trend[year];
        }
    }
    for year in (0..length).rev() {
        let known: f64 = later(year).map(|ahead| rows[year][ahead] * trend[year + ahead]).sum();
        trend[year] = (trend[year] - known) / rows[year][0];
    }
    trend.into_iter().map(f64::exp).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_trend_meets_its_first_order_conditions() {
        let values = [100.0, 104.0, 97.0, 120.0, 118.0, 131.0, 125.0];
        let logs: Vec<f64> = trend(&values, 6.25).iter().map(|level| level.ln()).collect();
        let bend = |at: i32| {
            usize::try_from(at)
                .ok()
                .and_then(|at| logs.get(at..at + 3))
                .map_or(0.0, |t| t[0] - 2.0 * t[1] + t[2])
        };
        for (year, value) in (0..).zip(values) {
            let penalty = 6.25 * (bend(year) - 2.0 * bend(year - 1) + bend(year - 2));
            assert!((logs[year as usize] - value.ln() + penalty).abs() < 1e-12);
        }
    }
}
