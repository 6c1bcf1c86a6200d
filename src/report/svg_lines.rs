//! A chart of lines, as SVG.

use super::style::{BLUE, Dashes, Stroke};
use super::svg_parts::{CENTRED, Drawing, FLUSH_RIGHT, LETTER, PAGE_WIDTH, escaped, grid_line};
use crate::chart::{Chart, Line, MarkedLevel, Role, year_ticks};

/// The width of a chart, and the height of its plot.
pub const SMALL: (f64, f64) = (420.0, 184.0);
pub const LARGE: (f64, f64) = (PAGE_WIDTH, 270.0);
/// Beside the plot: its axis, and its lines' last values.
const SIDE: f64 = 60.0;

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

/// The inner bands lie on the outer ones, and so are darker.
fn shade(layers: usize) -> String {
    format!("fill=\"#{BLUE:06x}\" fill-opacity=\"{:.2}\"", 0.14 * layers as f64)
}

pub fn lines(chart: &Chart, (width, plot_height): (f64, f64)) -> Drawing {
    let mut drawing = Drawing::titled(&chart.title, width);
    let Some((first, last)) = chart.years() else { return drawing };
    let (scale, right, bottom) =
        (chart.scale_on_page(), width - SIDE, drawing.height + plot_height);
    let per_year = (right - SIDE) / f64::from((last - first).max(1));
    let x = |year: i32| SIDE + per_year * f64::from(year - first);
    let y =
        |value: f64| bottom - plot_height * scale.position(value) / (scale.ticks.len() - 1) as f64;
    let through = |points: &mut dyn Iterator<Item = (i32, f64)>| {
        let corners: Vec<String> =
            points.map(|(year, value)| format!("{:.1} {:.1}", x(year), y(value))).collect();
        format!("M{}", corners.join("L"))
    };

    for (cell, number) in &scale.ticks {
        let value = scale.value(*cell);
        drawing.rule((SIDE, y(value)), (right, y(value)), &grid_line(value));
        drawing.write(SIDE - 6.0, y(value) + 4.0, FLUSH_RIGHT, number);
    }
    for year in year_ticks(first, last, per_year / LETTER) {
        drawing.write(x(year), bottom + 18.0, CENTRED, &year.to_string());
    }
    for &MarkedLevel { value, ref name, .. } in chart.thresholds_on(&scale, scale.ticks.len()) {
        drawing.rule(
            (SIDE, y(value)),
            (right, y(value)),
            "stroke=\"#777\" stroke-dasharray=\"1 3\"",
        );
        let start = if chart.passes_early(value) {
            right - 0.85 * LETTER * name.len() as f64
        } else {
            SIDE + 4.0
        };
        drawing.write(start, y(value) - 4.0, "font-size=\"11\" fill=\"#666\"", name);
    }
    for band in &chart.bands {
        let lows = band.ranges.iter().map(|&(year, low, _)| (year, low));
        let outline =
            through(&mut lows.chain(band.ranges.iter().rev().map(|&(year, _, high)| (year, high))));
        drawing.body += &format!("<path d=\"{outline}Z\" {}/>\n", shade(1));
    }
    for line in chart.in_drawing_order() {
        let path: String = chart
            .joined_stretches(line)
            .iter()
            .map(|points| through(&mut points.iter().copied()))
            .collect();
        let (name, stroke) = (escaped(&line.name), stroke(line.role));
        drawing.body +=
            &format!("<path d=\"{path}\" fill=\"none\" {stroke}><title>{name}</title></path>\n");
        if let [(year, value)] = line.points[..] {
            drawing.body += &format!(
                "<circle cx=\"{:.1}\" cy=\"{:.1}\" r=\"3\" fill=\"none\" {stroke}/>\n",
                x(year),
                y(value)
            );
        }
    }
    endings(&mut drawing, chart, y, bottom);
    drawing.height = bottom + 30.0;
    legend(&mut drawing, chart);
    drawing
}

fn legend(drawing: &mut Drawing, chart: &Chart) {
    let bands = chart.bands.iter().map(|band| format!("{} band", band.name));
    let names: Vec<String> =
        chart.lines.iter().map(|line| line.name.clone()).chain(bands).collect();
    drawing.legend(SIDE, &names, |drawing, place, (x, y)| match chart.lines.get(place) {
        Some(line) => drawing.rule((x, y), (x + 26.0, y), &stroke(line.role)),
        None => {
            drawing.block((x, y - 5.0), (x + 26.0, y + 5.0), &shade(place - chart.lines.len() + 1))
        }
    });
}

/// Each line's last value, moved down where it would cover the one above. Equal ones show once.
fn endings(drawing: &mut Drawing, chart: &Chart, y: impl Fn(f64) -> f64, bottom: f64) {
    let mut endings: Vec<(&Line, f64)> = chart.endings();
    endings.dedup_by_key(|(_, value)| chart.unit.show(*value));
    let mut free = f64::MIN;
    for (below, (line, value)) in (0..endings.len()).rev().zip(endings) {
        let at = y(value).min(bottom - 13.0 * below as f64).max(free);
        let style = format!("fill=\"#{:06x}\" font-weight=\"bold\"", Stroke::of(line.role).color);
        drawing.write(drawing.width - SIDE + 5.0, at + 4.0, &style, &chart.unit.show(value));
        free = at + 13.0;
    }
}
