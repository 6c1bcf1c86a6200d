//! The chart pane, showing what a series is made of.

use ratatui::{buffer::Buffer, layout::Rect, widgets::Widget};

use super::charts::titled;
use crate::{
    models::Outcome,
    results::Stack,
    tui::{
        app::App,
        chart::{Bar, StackedBars},
        drawing::{frame, inset},
        view::Pane,
    },
};

pub fn draw(buffer: &mut Buffer, area: Rect, app: &App, outcome: &Outcome) {
    let stacks = app.session.model().stacks;
    let selected = app.view.series;
    let concerns = |stack: &&Stack| {
        stack.of == selected || stack.parts.iter().any(|(key, _)| *key == selected)
    };
    let Some(stack) = stacks.iter().find(concerns).or(stacks.first()) else { return };
    let Some(part) = stack.parts.first().and_then(|(key, _)| outcome.results.declared(key)) else {
        return;
    };
    let title = titled(app, &format!("{}, {}", stack.title, part.unit.name));
    let inside = inset(frame(buffer, area, &title, "", app.view.focus == Pane::Chart));

    let years: Vec<i32> = outcome.track(part.key).points().map(|(year, _)| year).collect();
    let cursor = app.view.year.filter(|year| years.contains(year)).or(years.last().copied());
    let bar = |&year: &i32| Bar {
        label: year.to_string(),
        values: stack
            .parts
            .iter()
            .map(|(key, _)| outcome.track(key).at(year).unwrap_or(0.0))
            .collect(),
        selected: Some(year) == cursor,
    };
    let parts = stack.parts.iter().map(|(_, name)| (*name).into()).collect();
    let mut chart = StackedBars { parts, bars: years.iter().map(bar).collect(), unit: part.unit };

    // The ends and the cursor's year always show, and round years as far as there is room.
    let always = [years.first().copied(), years.last().copied(), cursor];
    let every = |step: i32| {
        years.iter().filter(move |&&year| year % step == 0 || always.contains(&Some(year)))
    };
    let room = chart.room(inside);
    let step = [1, 2, 5, 10, 20, 50].into_iter().find(|&step| every(step).count() <= room);
    chart.bars = every(step.unwrap_or(i32::MAX)).map(bar).collect();
    chart.render(inside, buffer);
}
