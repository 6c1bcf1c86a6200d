//! The paper's Figure 1 for our data, and its correlations across regions.

use statrs::statistics::{Data, OrderStatistics, RankTieBreaker, Statistics};

use super::projection::{Projected, compare};
use super::solved::Solved;
use crate::models::Outcome;
use crate::sheet::{Cell, Sheet};
use crate::units::ends;

/// Of the plot, in characters. Names may run on to the right of it.
const WIDTH: usize = 32;
const HEIGHT: usize = 11;

/// A region's TFP and capital, each over the projection's.
struct Point {
    key: String,
    tfp: f64,
    capital: f64,
}

fn points(outcome: &Outcome, year: i32) -> Option<Vec<Point>> {
    let solved = outcome.results.memo.peek::<Solved>()?;
    let tfp = compare(&solved, year, Projected::Tfp)?.pairs;
    let capital = compare(&solved, year, Projected::Capital)?.pairs;
    let points = (0..tfp.len()).map(|r| Point {
        key: outcome.results.regions[r].key.clone(),
        tfp: tfp[r].ratio(),
        capital: capital[r].ratio(),
    });
    Some(points.filter(|point| (point.tfp * point.capital).is_finite()).collect())
}

/// Each region is a star, with its key where there is room.
pub fn ratios(outcome: &Outcome, year: i32) -> Option<Sheet> {
    let points = points(outcome, year).filter(|points| !points.is_empty())?;
    let (low, high) = ends(points.iter().map(|point| point.tfp));
    let (left, right) = ends(points.iter().map(|point| point.capital));
    let cell = |share: f64, cells: usize| (share * (cells - 1) as f64).round() as usize;
    let place = |point: &Point| {
        (
            cell((high - point.tfp) / (high - low), HEIGHT),
            cell((point.capital - left) / (right - left), WIDTH),
        )
    };
    let mut lines = vec![vec![' '; WIDTH]; HEIGHT];
    points.iter().map(place).for_each(|(row, column)| lines[row][column] = '*');
    for point in &points {
        let (row, column) = place(point);
        write_if_free(&mut lines[row], column + 1, &point.key);
    }
    let row = |(row, line): (usize, &Vec<char>)| {
        let level = high - (high - low) * row as f64 / (HEIGHT - 1) as f64;
        let tick = if row % 2 == 0 { format!("{level:.2}") } else { String::new() };
        format!("{tick:>5} |{}", line.iter().collect::<String>().trim_end())
    };
    let axis = [
        format!("      +{}", "-".repeat(WIDTH)),
        format!("       {left:<6.2}{right:>width$.2}", width = WIDTH - 6),
        format!("       {:^WIDTH$}", "capital over the projection's"),
    ];
    let rows = lines.iter().enumerate().map(row).chain(axis).map(|line| vec![line.into()]);
    Some(Sheet::new(["TFP over the projection's"], rows))
}

fn write_if_free(line: &mut Vec<char>, start: usize, name: &str) {
    let end = start + name.chars().count();
    line.resize(line.len().max(end + 1), ' ');
    if line[start..=end].iter().all(|&cell| cell == ' ') {
        line.splice(start..end, name.chars());
    }
}

/// With fewer than three regions, it says nothing.
fn correlation(a: &[f64], b: &[f64]) -> f64 {
    if a.len() < 3 { f64::NAN } else { a.covariance(b) / (a.std_dev() * b.std_dev()) }
}

fn ranks(values: &[f64]) -> Vec<f64> {
    Data::new(values.to_vec()).ranks(RankTieBreaker::Average)
}

/// The paper's are for its 25 regions in 2050 (sections 2 and 3).
pub fn correlations(outcome: &Outcome, year: i32) -> Option<Sheet> {
    let results = outcome.results;
    let regions = results.memo.peek::<Solved>()?.reference.setup.world.regions.len();
    let across = |series| {
        (0..regions).map(|r| results.track(r, series).at(year)).collect::<Option<Vec<f64>>>()
    };
    let points = points(outcome, year).unwrap_or_default();
    let (tfp, capital): (Vec<f64>, Vec<f64>) =
        points.iter().map(|point| (point.tfp, point.capital)).unzip();
    let mut rows =
        vec![("TFP ratio and capital ratio".to_owned(), correlation(&tfp, &capital), -0.719)];
    let gdp = across("real_gdp")?;
    for (name, series, published, published_by_rank) in [
        ("labor", "labor_factor", 0.568, 0.564),
        ("capital", "capital_factor", 0.725, 0.915),
        ("TFP", "tfp", 0.852, 0.808),
    ] {
        let factor = across(series)?;
        rows.push((format!("GDP and {name} factor"), correlation(&gdp, &factor), published));
        rows.push((
            format!("GDP and {name} factor, by rank"),
            correlation(&ranks(&gdp), &ranks(&factor)),
            published_by_rank,
        ));
    }
    let row = |(name, own, published): (String, f64, f64)| {
        vec![name.into(), Cell::rounded(own, 2), Cell::rounded(published, 2)]
    };
    Some(Sheet::new(["across regions", "this model", "the paper, 2050"], rows.into_iter().map(row)))
}
