//! A chart in a workbook, and the numbers that it is drawn from.

use rust_xlsxwriter::{
    Chart as Drawn, ChartAxisLabelPosition, ChartFont, ChartFormat, ChartLegendPosition, ChartLine,
    ChartLineDashType, ChartType,
};

use super::style::{Dashes, Stroke};
use crate::chart::{Chart, Line, Role, year_ticks};
use crate::sheet::{Cell, Sheet};

/// About so many letters fit along the years.
const LETTERS_ACROSS: f64 = 56.0;

/// With a line along each edge of its bands.
pub fn with_edges(chart: &Chart) -> Chart {
    let mut lines = chart.lines.clone();
    for (band, number) in chart.bands.iter().zip(1..) {
        let (name, role) = (band.name, Role::Other(number));
        lines.push(Line::new(
            format!("{name} band, low"),
            role,
            band.ranges.iter().map(|range| (range.0, range.1)),
        ));
        lines.push(Line::new(
            format!("{name} band, high"),
            role,
            band.ranges.iter().map(|range| (range.0, range.2)),
        ));
    }
    Chart::new(&chart.title, chart.unit, lines)
}

/// A row for each year, and a column for each line.
pub fn numbers(chart: &Chart) -> Sheet {
    let (first, last) = chart.years().unwrap_or_default();
    let row = |year: i32| {
        let values = chart.lines.iter().map(|line| Cell::from(line.at(year)));
        std::iter::once(year.into()).chain(values).collect()
    };
    let names = chart.lines.iter().map(|line| line.name.as_str());
    Sheet::new(std::iter::once("Year").chain(names), (first..=last).map(row))
}

fn line(role: Role) -> ChartLine {
    let Stroke { color, width, dashes } = Stroke::of(role);
    let dashes = match dashes {
        Dashes::Solid => ChartLineDashType::Solid,
        Dashes::Dashed => ChartLineDashType::Dash,
        Dashes::Dotted => ChartLineDashType::SquareDot,
        Dashes::DashDot => ChartLineDashType::DashDot,
        Dashes::Long => ChartLineDashType::LongDash,
    };
    ChartLine::new().set_color(color).set_width(width).set_dash_type(dashes).clone()
}

/// The chart of the [`numbers`] whose heading is in row `top` of `sheet`.
pub fn drawn(chart: &Chart, sheet: &str, top: u32) -> Drawn {
    let mut drawn = Drawn::new(ChartType::ScatterStraight);
    let (first, last) = chart.years().unwrap_or_default();
    let bottom = top + 1 + (last - first) as u32;
    for (column, plotted) in (1..).zip(&chart.lines) {
        drawn
            .add_series()
            .set_name((sheet, top, column))
            .set_categories((sheet, top + 1, 0, bottom, 0))
            .set_values((sheet, top + 1, column, bottom, column))
            .set_format(ChartFormat::new().set_line(&line(plotted.role)));
    }
    drawn.title().set_name(&chart.title).set_font(ChartFont::new().set_size(11).set_bold());
    drawn.legend().set_position(ChartLegendPosition::Bottom);

    // A spreadsheet counts its ticks from the axis' start, which must so be a round year.
    let years = year_ticks(first, last, LETTERS_ACROSS / f64::from((last - first).max(1)));
    let step = if let [one, next, ..] = years[..] { (next - one).max(1) } else { 1 };
    drawn
        .x_axis()
        .set_min(years[0] - (years[0] - first + step - 1) / step * step)
        .set_max(last)
        .set_major_unit(step)
        .set_num_format("0")
        .set_label_position(ChartAxisLabelPosition::Low);
    let scale = chart.scale_on_page();
    drawn
        .y_axis()
        .set_min(scale.value(0))
        .set_max(scale.value(scale.ticks.len() - 1))
        .set_major_unit(scale.value(1) - scale.value(0))
        .set_num_format(if scale.value(1) - scale.value(0) >= 50.0 { "#,##0" } else { "General" })
        .set_major_gridlines_line(ChartLine::new().set_color(0xe2e2e2));
    drawn
}
