//! The top line: which scenario, which model, and against what.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::Span;
use unicode_width::UnicodeWidthStr;

use crate::data::Vintage;
use crate::text;
use crate::tui::app::App;
use crate::tui::drawing::{flow, inset, write, write_lines};
use crate::tui::look;

pub fn draw(buffer: &mut Buffer, area: Rect, app: &App) {
    let (session, area) = (&app.session, inset(area));
    let scenario = session.scenario();
    let notices = session.notices();
    let (notes, style) = match (notices.iter().filter(|n| n.warning).count(), notices.len()) {
        _ if app.mode.is_zoomed() => ("z: all panes".into(), look::ACCENT),
        (0, 0) => (String::new(), look::PLAIN),
        (0, notes) => (format!("n: {}", text::count(notes, "note")), look::FAINT),
        (warnings, _) => (format!("n: {}", text::count(warnings, "warning")), look::TROUBLE),
    };
    let vintage = scenario.vintage();
    let notes = if vintage != Vintage::current() {
        format!("V: update {} data  {notes}", vintage.name)
    } else if scenario.newer_snapshot().is_some() {
        format!("V: newer data  {notes}")
    } else {
        notes
    };
    let room = usize::from(area.width).saturating_sub(notes.width() + 2);
    write(buffer, area, area.width.saturating_sub(notes.width() as u16), 0, &notes, style);

    let mut name = scenario.title();
    if session.study().has_reforms() {
        let (place, count) = (
            session.reform().map_or(1, |index| index + 2),
            session.study().study.reforms.len() + 1,
        );
        name =
            format!("{} {place}/{count}: {}", session.study().title(), scenario.as_baseline().name);
    }
    if let Some(country) = scenario.country.filter(|country| !name.contains(&country.name)) {
        name = format!("{name} ({})", country.name);
    }
    let unsaved = if session.unsaved() { " *" } else { "" };
    let name = text::shorten(&name, room.saturating_sub(unsaved.len())) + unsaved;
    let versus = session.baseline.as_ref().filter(|_| {
        session.is_pinned()
            || (session.differing_baseline().is_some() && session.reform().is_none())
    });
    let versus = versus.and_then(|baseline| {
        let title = baseline.scenario.title();
        let shared = title.split_once(": ").filter(|(subject, _)| name.starts_with(subject));
        let without_subject = shared.map_or(title.as_str(), |(_, rest)| rest);
        let fitting = |title: &str, spared: usize| {
            Some(format!("vs {title}")).filter(|vs| name.width() + 2 + vs.width() + spared <= room)
        };
        fitting(&title, 2 + session.model().short_name.len())
            .or_else(|| fitting(without_subject, 0))
            .or_else(|| fitting("baseline", 0))
    });
    let used = name.width() + versus.as_ref().map_or(0, |versus| versus.width() + 2);

    let mut spans = vec![Span::styled(name, look::STRONG)];
    spans.extend(versus.map(|versus| Span::styled(versus, look::BASELINE)));
    let model_name = scenario.model_name();
    let model = [model_name.as_str(), session.model().short_name]
        .into_iter()
        .find(|name| used + 2 + name.width() <= room && model_name != session.study().title());
    spans.extend(model.map(|name| Span::raw(name.to_owned())));
    if spans.iter().map(|span| span.width() + 2).sum::<usize>() + "growthpath".len() <= room {
        spans.insert(0, Span::styled("growthpath", look::ACCENT));
    }
    write_lines(buffer, area, flow(spans, area.width));
}
