//! An analysis' picture, as SVG.

use super::style::BLUE;
use super::svg_lines::{LARGE, lines};
use super::svg_parts::{CENTRED, Drawing, FLUSH_RIGHT, LETTER, MARGIN, PAGE_WIDTH, grid_line};
use crate::analysis::{Answer, Picture, Span, SpanKind};
use crate::chart::{Scale, Scatter};
use crate::text;
use crate::units::{Unit, ends};

/// Their lightness differs too, for a page printed in grey.
const FILLS: [&str; 6] = ["#0b5fa5", "#8fc1e3", "#2e7d32", "#f0a04b", "#7b3fa0", "#bbbbbb"];
const ROW: f64 = 26.0;

pub fn picture(answer: &Answer) -> Option<Drawing> {
    Some(match &answer.picture {
        Picture::None => return None,
        Picture::Lines(chart) => lines(chart, LARGE),
        Picture::Stacked { title, parts, bars, unit } => stacked(title, parts, bars, *unit),
        Picture::Bars { rows, .. } => floating(&answer.title, rows),
        Picture::Points(points) => scatter(&answer.title, points),
        Picture::Heat { axes, values, unit } => heat(&answer.title, axes, values, *unit),
    })
}

fn fill(place: usize) -> String {
    format!("fill=\"{}\"", FILLS[place % FILLS.len()])
}

fn widest<'a>(labels: impl Iterator<Item = &'a String>) -> f64 {
    LETTER * labels.map(|label| label.chars().count().min(40)).max().unwrap_or(0) as f64
}

/// Where a value falls between two ends of an axis.
fn placed(scale: &Scale, (start, end): (f64, f64)) -> impl Fn(f64) -> f64 {
    move |value| start + (end - start) * scale.position(value) / (scale.ticks.len() - 1) as f64
}

fn stacked(title: &str, parts: &[String], bars: &[(String, Vec<f64>)], unit: Unit) -> Drawing {
    let mut drawing = Drawing::titled(title, PAGE_WIDTH);
    let reach = |side: fn(f64, f64) -> f64| {
        bars.iter()
            .map(|(_, values)| values.iter().map(|&value| side(value, 0.0)).sum())
            .fold(0.0, side)
    };
    let scale = Scale::between_ticks(reach(f64::min), reach(f64::max), 0.1);
    let (left, right, top) =
        (MARGIN + widest(bars.iter().map(|bar| &bar.0)) + 8.0, PAGE_WIDTH - 60.0, drawing.height);
    let (x, bottom) = (placed(&scale, (left, right)), top + ROW * bars.len() as f64);
    for (cell, number) in &scale.ticks {
        let value = scale.value(*cell);
        drawing.rule((x(value), top), (x(value), bottom), &grid_line(value));
        drawing.write(x(value), bottom + 16.0, CENTRED, number);
    }
    drawing.write(PAGE_WIDTH - MARGIN, top - 4.0, FLUSH_RIGHT, "Total");
    for ((label, values), row) in bars.iter().zip(0..) {
        let (y, mut ends) = (top + ROW * f64::from(row), [0.0, 0.0]);
        drawing.write(MARGIN, y + 17.0, "", label);
        for (part, &value) in values.iter().enumerate() {
            let end = &mut ends[usize::from(value < 0.0)];
            drawing.block((x(*end), y + 4.0), (x(*end + value), y + ROW - 4.0), &fill(part));
            *end += value;
        }
        drawing.write(
            PAGE_WIDTH - MARGIN,
            y + 17.0,
            &format!("{FLUSH_RIGHT} font-weight=\"bold\""),
            &unit.show(ends[0] + ends[1]),
        );
    }
    drawing.height = bottom + 28.0;
    drawing.legend(left, parts, |drawing, part, (x, y)| {
        drawing.block((x, y - 5.0), (x + 26.0, y + 5.0), &fill(part))
    });
    drawing
}

fn floating(title: &str, rows: &[(String, Vec<Span>, String)]) -> Drawing {
    let mut drawing = Drawing::titled(title, PAGE_WIDTH);
    let left = MARGIN + widest(rows.iter().map(|row| &row.0)) + 8.0;
    let right = PAGE_WIDTH - MARGIN - widest(rows.iter().map(|row| &row.2)) - 12.0;
    let (low, high) =
        ends(rows.iter().flat_map(|row| &row.1).flat_map(|span| [span.from, span.to]));
    let x =
        |value: f64| left + (right - left) * (value - low) / (high - low).max(f64::MIN_POSITIVE);
    for (label, spans, figure) in rows {
        let y = drawing.height;
        drawing.write(MARGIN, y + 17.0, "", &text::shorten(label, 40));
        for Span { from, to, kind } in spans {
            let (style, spread) = match kind {
                SpanKind::Up => (fill(0), 0.0),
                SpanKind::Down => (fill(3), 0.0),
                SpanKind::Mark => ("fill=\"#333\"".into(), 1.0),
            };
            drawing.block((x(*from) - spread, y + 4.0), (x(*to) + spread, y + ROW - 4.0), &style);
        }
        drawing.write(PAGE_WIDTH - MARGIN, y + 17.0, FLUSH_RIGHT, figure);
        drawing.height += ROW;
    }
    drawing
}

fn scatter(title: &str, scatter: &Scatter) -> Drawing {
    let Scatter { axes: [across, up], points, .. } = scatter;
    let mut drawing = Drawing::titled(title, PAGE_WIDTH);
    if points.is_empty() {
        return drawing;
    }
    let scale = |of: fn((f64, f64)) -> f64| {
        let (low, high) = scatter.range(of);
        Scale::between_ticks(low, high, 1e-6)
    };
    let (xs, ys) = (
        scale(|point| point.0).whole_if(scatter.is_count[0]),
        scale(|point| point.1).whole_if(scatter.is_count[1]),
    );
    let (left, right, top, bottom) = (60.0, PAGE_WIDTH - 30.0, 62.0, 380.0);
    let (x, y) = (placed(&xs, (left, right)), placed(&ys, (bottom, top)));
    for (cell, number) in &ys.ticks {
        let value = ys.value(*cell);
        drawing.rule((left, y(value)), (right, y(value)), &grid_line(value));
        drawing.write(left - 6.0, y(value) + 4.0, FLUSH_RIGHT, number);
    }
    xs.ticks.iter().for_each(|(cell, number)| {
        drawing.write(x(xs.value(*cell)), bottom + 18.0, CENTRED, number)
    });
    if let Some(ends) = scatter.diagonal_between(xs.value(0), xs.value(xs.ticks.len() - 1)) {
        let [from, to] = ends.map(|(across, up)| (x(across), y(up)));
        drawing.rule(from, to, &grid_line(0.0));
    }
    for &(across, up) in points {
        drawing.body +=
            &format!("<circle cx=\"{:.1}\" cy=\"{:.1}\" r=\"3\" {}/>\n", x(across), y(up), fill(0));
    }
    for (name, (across, up)) in scatter.marked() {
        drawing.block((x(across) - 4.0, y(up) - 4.0), (x(across) + 4.0, y(up) + 4.0), &fill(3));
        let (shift, side) = if x(across) > 0.8 * right { (-8.0, FLUSH_RIGHT) } else { (8.0, "") };
        drawing.write(x(across) + shift, y(up) + 4.0, side, name);
    }
    drawing.write(MARGIN, top - 14.0, "", up);
    drawing.write((left + right) / 2.0, bottom + 38.0, CENTRED, across);
    drawing.height = bottom + 50.0;
    drawing
}

fn heat(
    title: &str,
    [down, across]: &[(String, Vec<String>); 2],
    values: &[Vec<Option<f64>>],
    unit: Unit,
) -> Drawing {
    let mut drawing = Drawing::titled(title, PAGE_WIDTH);
    let (low, high) = ends(values.iter().flatten().flatten().copied());
    let (left, top) = (MARGIN + widest(down.1.iter()) + 10.0, 76.0);
    let cell = (PAGE_WIDTH - MARGIN - left) / across.1.len().max(1) as f64;
    let x = |column: usize| left + cell * column as f64;
    // Where a column is too narrow for its figures, only every few has any.
    let labelled = (48.0 / cell).ceil() as usize;
    drawing.write(MARGIN, 46.0, "", &format!("Down: {}. Across: {}.", down.0, across.0));
    for (column, label) in across.1.iter().enumerate().step_by(labelled) {
        drawing.write(x(column) + cell / 2.0, top - 7.0, CENTRED, label);
    }
    drawing.height = top;
    for (label, row) in down.1.iter().zip(values) {
        let y = drawing.height;
        drawing.write(left - 8.0, y + 17.0, FLUSH_RIGHT, label);
        for (column, value) in
            row.iter().enumerate().filter_map(|(column, value)| Some((column, (*value)?)))
        {
            let depth = 0.05 + 0.5 * (value - low) / (high - low).max(f64::MIN_POSITIVE);
            drawing.block(
                (x(column), y),
                (x(column + 1), y + ROW),
                &format!("fill=\"#{BLUE:06x}\" fill-opacity=\"{depth:.2}\""),
            );
            if labelled == 1 {
                drawing.write(x(column) + cell / 2.0, y + 17.0, CENTRED, &unit.show(value));
            }
        }
        drawing.height += ROW;
    }
    drawing
}
