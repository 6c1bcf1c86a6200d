//! The paper's Figure 1 for our data, and its correlations across regions.

use statrs::statistics::{Data, OrderStatistics, RankTieBreaker, Statistics};

use super::projection::{Projected, compare};
use super::solved::Solved;
use crate::chart::Scatter;
use crate::models::Outcome;
use crate::sheet::{Cell, Sheet};

/// A region's TFP and capital, each over the projection's.
struct Point {
    name: String,
    tfp: f64,
    capital: f64,
}

fn points(outcome: &Outcome, year: i32) -> Option<Vec<Point>> {
    let solved = outcome.results.memo.peek::<Solved>()?;
    let tfp = compare(&solved, year, Projected::Tfp)?.pairs;
    let capital = compare(&solved, year, Projected::Capital)?.pairs;
    let points = (0..tfp.len()).map(|r| Point {
        name: outcome.results.regions[r].name.clone(),
        tfp: tfp[r].ratio(),
        capital: capital[r].ratio(),
    });
    Some(points.filter(|point| (point.tfp * point.capital).is_finite()).collect())
}

pub fn ratios(outcome: &Outcome, year: i32) -> Option<Sheet> {
    let row = |Point { name, tfp, capital }: Point| {
        vec![name.into(), Cell::rounded(tfp, 2), Cell::rounded(capital, 2)]
    };
    let points = points(outcome, year).filter(|points| !points.is_empty())?;
    Some(Sheet::new(["model / projection", "TFP", "capital"], points.into_iter().map(row)))
}

pub fn scatter(outcome: &Outcome, year: i32) -> Option<Scatter> {
    let named = |point: Point| (point.name, (point.capital, point.tfp));
    let named: Vec<_> = points(outcome, year)?.into_iter().map(named).collect();
    Some(Scatter {
        axes: ["Capital", "TFP"].map(|what| format!("{what}: the model's / the projection's")),
        points: named.iter().map(|(_, point)| *point).collect(),
        named,
        ..Scatter::default()
    })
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
