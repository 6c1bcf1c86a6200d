//! Charts as SVG.

use super::Report;
use crate::{
    models::Outcome,
    results::{Series, Track},
    text,
    units::{ends, grouped},
};

const SIZE: (f64, f64) = (420.0, 260.0);
/// The plot's left, top, right and bottom edges.
const PLOT: [f64; 4] = [58.0, 44.0, 360.0, 228.0];
const OWN: &str = r##"stroke="#0b5fa5" stroke-width="2.4""##;
const BASELINE: &str = r##"stroke="#c55a11" stroke-width="1.8" stroke-dasharray="6 4""##;
const MOST_ON_A_PAGE: usize = 9;

/// `words` as text that no markup can be read into.
pub fn escaped(words: &str) -> String {
    let plain = text::printable(words).replace(['\u{fffe}', '\u{ffff}'], "");
    plain.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

fn label(x: f64, y: f64, style: &str, words: &str) -> String {
    format!("<text x=\"{x:.1}\" y=\"{y:.1}\" {style}>{}</text>\n", escaped(words))
}

fn picture(width: f64, height: f64, title: &str, body: &str) -> String {
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" font-family=\"Helvetica, Arial, sans-serif\" \
         font-size=\"12\" fill=\"#333\" role=\"img\">\n<title>{}</title>\n\
         <rect width=\"{width}\" height=\"{height}\" fill=\"#fff\"/>\n{body}</svg>\n",
        escaped(title)
    )
}

/// A title, a grid of charts with one legend, and the credit.
pub fn page(report: &Report) -> String {
    let charts: Vec<_> = report.charts().into_iter().take(MOST_ON_A_PAGE).collect();
    let columns = if charts.len() == 4 { 2 } else { charts.len().clamp(1, 3) };
    let (width, top) = (SIZE.0 * columns as f64, 60.0);
    let bottom = top + SIZE.1 * charts.len().div_ceil(columns) as f64;
    let title = text::shorten(&report.title(), 40 * columns);
    let mut body = label(14.0, 28.0, "font-size=\"18\" font-weight=\"bold\"", &title);
    if let Some(name) = report.baseline_name() {
        let name = text::shorten(&format!("Baseline: {name}"), 38 * columns);
        for (x, style, words) in [(14.0, OWN, "This scenario"), (140.0, BASELINE, &name)] {
            body +=
                &format!("<path d=\"M{x} 46h26\" {style}/>\n{}", label(x + 32.0, 50.0, "", words));
        }
    }
    for (place, series) in charts.iter().enumerate() {
        let (x, y) = (SIZE.0 * (place % columns) as f64, top + SIZE.1 * (place / columns) as f64);
        body += &format!(
            "<g transform=\"translate({x} {y})\">\n{}</g>\n",
            plot(&report.outcome(), series)
        );
    }
    let credit = text::wrap(&report.credit(), 72 * columns);
    for (row, line) in credit.iter().enumerate() {
        body +=
            &label(14.0, bottom + 14.0 * (row + 1) as f64, "font-size=\"11\" fill=\"#666\"", line);
    }
    picture(width, bottom + 14.0 * (credit.len() + 1) as f64, &report.title(), &body)
}

/// One chart by itself.
pub fn chart(outcome: &Outcome, series: &Series) -> String {
    picture(SIZE.0, SIZE.1, series.label, &plot(outcome, series))
}

/// Round values that take in `low` and `high`, and the decimals that they need.
pub fn ticks(low: f64, high: f64) -> (Vec<f64>, usize) {
    let least = (high - low) / 5.0;
    let power = 10f64.powf(least.log10().floor());
    let step = [1.0, 2.0, 5.0].map(|digit| digit * power).into_iter().find(|&step| step >= least);
    let step = step.unwrap_or(10.0 * power);
    let (first, last) = ((low / step).floor(), (high / step).ceil());
    let ticks = (0..=(last - first).min(10.0) as i32).map(|k| (first + f64::from(k)) * step);
    (ticks.collect(), (-step.log10().floor()).max(0.0) as usize)
}

/// The values that a chart spans.
pub fn range(outcome: &Outcome, series: &Series) -> (f64, f64) {
    let points =
        outcome.track(series.key).points().chain(outcome.baseline_track(series.key).points());
    let (low, high) = ends(points.map(|(_, value)| value));
    let room = (series.unit.least_range(high) - (high - low)).max(0.0) / 2.0;
    (low - room, high + room)
}

fn plot(outcome: &Outcome, series: &Series) -> String {
    let ([left, top, right, bottom], results) = (PLOT, outcome.results);
    let (low, high) = range(outcome, series);
    let (marks, decimals) = ticks(low, high);
    let (low, high) =
        (marks.first().copied().unwrap_or(low), marks.last().copied().unwrap_or(high));
    let years = f64::from(results.last_year - results.first_year);
    let x = |year: i32| left + (right - left) * f64::from(year - results.first_year) / years;
    let y = |value: f64| bottom - (bottom - top) * (value - low) / (high - low);

    let mut svg = label(
        14.0,
        24.0,
        "font-size=\"13\" font-weight=\"bold\"",
        &text::shorten(&results.title(series), 58),
    );
    for mark in marks {
        let grey = if mark == 0.0 { "#888" } else { "#e2e2e2" };
        svg += &format!("<path d=\"M{left} {:.1}H{right}\" stroke=\"{grey}\"/>\n", y(mark));
        let number =
            if mark.abs() < 1e6 { grouped(mark, decimals) } else { series.unit.show(mark) };
        svg += &label(left - 6.0, y(mark) + 4.0, "text-anchor=\"end\"", &number);
    }
    let crowds_an_end =
        |year: i32| [left, right].iter().any(|end| (0.1..34.0).contains(&(x(year) - end).abs()));
    for year in results.years_at_most(8).into_iter().filter(|&year| !crowds_an_end(year)) {
        svg += &label(x(year), bottom + 18.0, "text-anchor=\"middle\"", &year.to_string());
    }
    let line = |track: Track, style: &str| {
        let points: Vec<_> =
            track.points().filter(|point| results.years().contains(&point.0)).collect();
        let stretch = |points: &[(i32, f64)]| {
            let places: Vec<_> =
                points.iter().map(|&(year, v)| format!("{:.1} {:.1}", x(year), y(v))).collect();
            format!("M{}", places.join("L"))
        };
        let path: String = points.chunk_by(|a, b| a.0 + 1 == b.0).map(stretch).collect();
        if path.is_empty() { path } else { format!("<path d=\"{path}\" fill=\"none\" {style}/>\n") }
    };
    let (own, baseline) = (outcome.track(series.key), outcome.baseline_track(series.key));
    svg += &(line(baseline, BASELINE) + &line(own, OWN));

    let [own, baseline] = [own, baseline].map(|track| track.at(results.last_year));
    let ending = |value: f64, at: f64, color: &str| {
        label(
            right + 5.0,
            at + 4.0,
            &format!("fill=\"{color}\" font-weight=\"bold\""),
            &series.unit.show(value),
        )
    };
    if let Some(own) = own {
        svg += &ending(own, y(own), "#0b5fa5");
        if let Some(other) =
            baseline.filter(|&other| series.unit.show(other) != series.unit.show(own))
        {
            let apart = y(other) - y(own);
            svg += &ending(other, y(own) + apart.abs().max(13.0).copysign(apart), "#c55a11");
        }
    }
    svg
}
