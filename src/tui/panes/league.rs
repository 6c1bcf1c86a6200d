//! The league table: every region by one series in one year.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use crate::text;
use crate::tui::app::App;
use crate::tui::drawing::{frame, mark_more, split_rows, write};
use crate::tui::league::{self, Standing};
use crate::tui::listing::{self, Listed};
use crate::tui::look;
use crate::tui::mode::Pane;
use crate::tui::targets::Target;
use crate::tui::view::Order;

const EARLIER_YEAR: usize = 10;
const WIDEST_WITHOUT_DECADES: usize = 92;

/// A heading, the width of the column, and its cell in a row.
type Column<'a> = (String, usize, Box<dyn Fn(&Standing) -> String + 'a>);

fn places(change: Option<i64>) -> String {
    change.map_or("-".into(), |places| if places == 0 { "=".into() } else { format!("{places:+}") })
}

pub fn draw(buffer: &mut Buffer, area: Rect, app: &App) {
    let (view, focused) = (&app.view, app.mode.focus() == Pane::Table);
    let (Some(outcome), Some(series)) = (app.outcome(), app.series()) else {
        frame(buffer, area, "League", "", focused);
        return;
    };
    let (results, unit) = (outcome.results, series.unit);
    let year = league::year(results, view);
    let has_touched =
        results.touched.iter().any(|&region| results.regions[region].level == view.level);
    let order = match view.order {
        Order::Value => "by value",
        Order::PlacesGained => "by places gained",
        Order::Baseline => "by gap to baseline",
        Order::Name => "by name",
    };
    let remark = format!("{order}{}", if view.reversed { ", reversed" } else { "" });
    let inside = frame(
        buffer,
        area,
        app.titled(&format!("League: {}", results.qualified(&series.short_title(), series.key))),
        &remark,
        focused,
    );
    let rows = league::standings(&outcome, view, series.key);

    let since = rows.first().and_then(|row| results.track(row.region, series.key).first());
    let since = since.map_or(results.first_year, |(year, _)| year);
    // An effect is its own gap to the reference.
    let compared = outcome.baseline.is_some() && !rows.iter().all(|row| row.gap == Some(row.value));
    let roomy = inside.width >= 70;
    // A wide pane also has the decades on the way.
    let decades = (since + 5..=year - 5).filter(|year| year % 10 == 0);
    let spare = usize::from(inside.width).saturating_sub(WIDEST_WITHOUT_DECADES) / EARLIER_YEAR;
    let stride = decades.clone().count().div_ceil(spare.max(1)).max(1);
    let says_something = |year: &i32| {
        let value = |row: &Standing| results.track(row.region, series.key).at(*year);
        rows.iter().filter_map(value).any(|value| unit.show(value) != unit.show(0.0))
    };
    let earlier =
        std::iter::once(since).chain(decades.step_by(stride).take(spare)).filter(says_something);
    let in_year = |year: i32| -> (bool, Column) {
        let cell = move |row: &Standing| {
            results
                .track(row.region, series.key)
                .at(year)
                .map_or("-".into(), |value| unit.show(value))
        };
        (roomy, (year.to_string(), EARLIER_YEAR, Box::new(cell)))
    };
    let any = |change: fn(&Standing) -> Option<i64>| rows.iter().any(|row| change(row).is_some());
    let gap = |row: &Standing| row.gap.map_or("-".into(), |gap| unit.show_gap(gap));
    let columns: [(bool, Column); 4] = [
        (true, (year.to_string(), 9, Box::new(|row| unit.show(row.value)))),
        (
            (roomy || !compared) && any(|row| row.gained),
            ("places".into(), 8, Box::new(|row| places(row.gained))),
        ),
        (compared, ("vs base".into(), 9, Box::new(gap))),
        (
            roomy && any(|row| row.above_baseline),
            ("rank vs base".into(), 14, Box::new(|row| places(row.above_baseline))),
        ),
    ];
    let columns = earlier.map(in_year).chain(columns);
    let columns: Vec<Column> =
        columns.filter_map(|(wanted, column)| wanted.then_some(column)).collect();
    let taken: usize = columns.iter().map(|(_, width, _)| width).sum();
    let name_width = usize::from(inside.width).saturating_sub(taken + 6).min(36);

    let mut header =
        format!("   #  {}", text::padded(&text::capitalized(view.level.plural()), name_width));
    header.extend(columns.iter().map(|(heading, width, _)| format!("{heading:>width$}")));
    let selected = rows.iter().position(|row| row.region == outcome.region);
    write(buffer, inside, 0, 0, &header, look::STRONG);
    let body = split_rows(inside, 1).1;
    let item = |index: usize| {
        let row = &rows[index];
        let (region, chosen) = (&results.regions[row.region], row.region == outcome.region);
        let mark = if view.marked.contains(&region.key) { '*' } else { ' ' };
        let lead = format!("{}{:>3} {mark}", if chosen { '>' } else { ' ' }, row.rank);
        let figures: String =
            columns.iter().map(|(_, width, cell)| format!("{:>width$}", cell(row))).collect();
        let style = if chosen && focused { look::SELECTED } else { look::PLAIN };
        Listed {
            target: Some(Target::Region(row.region)),
            lines: listing::labelled(
                (&lead, &region.name),
                (name_width, body.height),
                &figures,
                style,
            ),
        }
    };
    let shown =
        listing::draw(buffer, body, &app.targets, (selected.unwrap_or(0), rows.len()), item);
    if has_touched && view.order == Order::Value {
        let words = if view.reversed {
            " those you shock come last "
        } else {
            " those you shock come first "
        };
        write(buffer, area, 1, area.height.saturating_sub(1), words, look::UNSTYLED);
    }
    mark_more(buffer, area, &shown, rows.len());
}
