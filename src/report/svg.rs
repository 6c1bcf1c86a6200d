//! Charts as SVG.

use super::Report;
use super::style::{Dashes, Stroke};
use crate::chart::{Chart, Line, Role, year_ticks};
use crate::text;

const WIDTH: f64 = 420.0;
/// Of a chart without its legend.
const HEIGHT: f64 = 256.0;
const LEGEND_ROW: f64 = 16.0;
// The edges of the plot within a chart.
const LEFT: f64 = 58.0;
const TOP: f64 = 44.0;
const RIGHT: f64 = 360.0;
const BOTTOM: f64 = 228.0;
/// About the width of a letter.
const LETTER: f64 = 6.5;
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

/// A title, a grid of charts, and the credit.
pub fn page(report: &Report) -> String {
    let charts = report.charts(MOST_ON_A_PAGE);
    let columns = if charts.len() == 4 { 2 } else { charts.len().clamp(1, 3) };
    let title = text::shorten(&report.title(), 40 * columns);
    let mut body = label(14.0, 28.0, "font-size=\"18\" font-weight=\"bold\"", &title);
    if let Some(sentence) = report.baseline_sentence() {
        body += &label(14.0, 48.0, "", &text::shorten(&sentence, 62 * columns));
    }
    let mut y = 52.0;
    for row in charts.chunks(columns) {
        for (column, chart) in row.iter().enumerate() {
            let x = WIDTH * column as f64;
            body += &format!("<g transform=\"translate({x} {y})\">\n{}</g>\n", plot(chart));
        }
        y += row.iter().map(height).fold(0.0, f64::max);
    }
    for line in text::wrap(&report.credit(), 72 * columns) {
        y += 14.0;
        body += &label(14.0, y, "font-size=\"11\" fill=\"#666\"", &line);
    }
    picture(WIDTH * columns as f64, y + 14.0, &report.title(), &body)
}

/// One chart by itself.
pub fn chart(chart: &Chart) -> String {
    picture(WIDTH, height(chart), &chart.title, &plot(chart))
}

fn stroke(role: Role) -> String {
    let Stroke { color, width, dashes } = Stroke::of(role);
    let pattern = match dashes {
        Dashes::Solid => "none",
        Dashes::Dashed => "6 4",
        Dashes::Dotted => "2 3",
        Dashes::DashDot => "8 3 2 3",
        Dashes::Long => "13 4",
    };
    format!("stroke=\"#{color:06x}\" stroke-width=\"{width}\" stroke-dasharray=\"{pattern}\"")
}

/// A line's place in the legend.
struct Key {
    role: Role,
    name: String,
    x: f64,
    row: usize,
}

/// Empty where one line needs none.
fn legend(chart: &Chart) -> Vec<Key> {
    let (mut keys, mut x, mut row) = (Vec::new(), LEFT, 0);
    for line in chart.lines.iter().filter(|_| chart.lines.len() > 1) {
        let name = text::shorten(&line.name, 46);
        let width = 40.0 + LETTER * name.chars().count() as f64;
        if x > LEFT && x + width > WIDTH {
            x = LEFT;
            row += 1;
        }
        keys.push(Key { role: line.role, name, x, row });
        x += width;
    }
    keys
}

fn height(chart: &Chart) -> f64 {
    HEIGHT + LEGEND_ROW * legend(chart).last().map_or(0, |key| key.row + 1) as f64
}

fn plot(chart: &Chart) -> String {
    let title = text::shorten(&chart.title, 58);
    let mut svg = label(14.0, 24.0, "font-size=\"13\" font-weight=\"bold\"", &title);
    let Some((first, last)) = chart.years() else { return svg };
    let scale = chart.scale_on_page();
    let per_year = (RIGHT - LEFT) / f64::from((last - first).max(1));
    let per_cell = (BOTTOM - TOP) / (scale.ticks.len() - 1) as f64;
    let x = |year: i32| LEFT + per_year * f64::from(year - first);
    let y = |value: f64| BOTTOM - per_cell * scale.position(value);

    for (cell, number) in &scale.ticks {
        let value = scale.value(*cell);
        let grey = if (y(value) - y(0.0)).abs() < 0.01 { "#888" } else { "#e2e2e2" };
        svg += &format!("<path d=\"M{LEFT} {:.1}H{RIGHT}\" stroke=\"{grey}\"/>\n", y(value));
        svg += &label(LEFT - 6.0, y(value) + 4.0, "text-anchor=\"end\"", number);
    }
    for year in year_ticks(first, last, per_year / LETTER) {
        svg += &label(x(year), BOTTOM + 18.0, "text-anchor=\"middle\"", &year.to_string());
    }
    for line in chart.lines.iter().rev() {
        let stretch = |points: &[(i32, f64)]| {
            let corners: Vec<_> =
                points.iter().map(|&(year, v)| format!("{:.1} {:.1}", x(year), y(v))).collect();
            format!("M{}", corners.join("L"))
        };
        let path: String = line.stretches().map(stretch).collect();
        let name = escaped(&line.name);
        let stroke = stroke(line.role);
        svg += &format!("<path d=\"{path}\" fill=\"none\" {stroke}><title>{name}</title></path>\n");
    }
    svg += &endings(chart, y);
    for Key { role, name, x, row } in legend(chart) {
        let y = HEIGHT + LEGEND_ROW * row as f64 + 4.0;
        svg += &format!("<path d=\"M{x} {y}h26\" {}/>\n", stroke(role));
        svg += &label(x + 31.0, y + 4.0, "", &name);
    }
    svg
}

/// Each line's last value, moved down where it would cover the one above. Equal ones show once.
fn endings(chart: &Chart, y: impl Fn(f64) -> f64) -> String {
    let mut endings: Vec<(&Line, f64)> = chart.endings();
    endings.dedup_by_key(|(_, value)| chart.unit.show(*value));
    let (mut svg, mut free) = (String::new(), f64::MIN);
    for (line, value) in endings {
        let at = y(value).max(free);
        let style = format!("fill=\"#{:06x}\" font-weight=\"bold\"", Stroke::of(line.role).color);
        svg += &label(RIGHT + 5.0, at + 4.0, &style, &chart.unit.show(value));
        free = at + 13.0;
    }
    svg
}
