//! The inputs, in their groups, with help for the selected one.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use crate::data::Source;
use crate::inputs::{self, Entry, InPaper, Kind, Layer, Mark, Value};
use crate::text;
use crate::tui::app::App;
use crate::tui::drawing::{frame, inset, mark_more, split_rows, wrapped, write, write_lines};
use crate::tui::listing::{self, Listed};
use crate::tui::look;
use crate::tui::mode::Pane;
use crate::tui::targets::Target;

/// From this width on, units are written in full.
const ROOMY: u16 = 52;

enum Row<'a> {
    Heading(&'a str),
    Input(usize, &'a Entry),
}

pub fn draw(buffer: &mut Buffer, area: Rect, app: &App) {
    let focused = app.mode.focus() == Pane::Parameters;
    let inside = frame(buffer, area, "Parameters", "", focused);
    app.targets.add(area, Target::Pane(Pane::Parameters));
    let help_rows = match (inside.height, inside.width) {
        (..10, _) => 0,
        (..16, _) | (..30, 70..) => 4,
        (..30, _) | (_, 56..) => 7,
        _ => 9,
    };
    let (list, help) = split_rows(inside, inside.height - help_rows);

    let mut rows = Vec::new();
    let entries = &app.session.inputs.entries;
    for (index, entry) in entries.iter().enumerate() {
        if index == 0 || entries[index - 1].group != entry.group {
            rows.push(Row::Heading(entry.group));
        }
        rows.push(Row::Input(index, entry));
    }
    let input = app.input_index();
    let selected =
        rows.iter().position(|row| matches!(row, Row::Input(index, _) if *index == input));
    let item = |place: usize| match rows[place] {
        Row::Heading(title) => {
            let words = heading(app, title);
            let room = (usize::from(list.width).saturating_sub(1), list.height);
            Listed { target: None, lines: listing::labelled((" ", &words), room, "", look::ACCENT) }
        }
        Row::Input(index, entry) => {
            let mut lines = input_lines(app, entry, index == input, list);
            lines.last_mut().into_iter().for_each(|line| add_source(line, entry, list.width));
            Listed { target: Some(Target::Input(index)), lines }
        }
    };
    let shown =
        listing::draw(buffer, list, &app.targets, (selected.unwrap_or(0), rows.len()), item);

    if let Some(entry) = app.entry().filter(|_| help_rows > 0) {
        let rule = format!("├{}┤", "─".repeat(inside.width.into()));
        write(
            buffer,
            area,
            0,
            list.height + 1,
            &rule,
            if focused { look::ACCENT } else { look::FAINT },
        );
        draw_help(buffer, inset(split_rows(help, 1).1), app, entry);
    }
    // Headings are not counted among what is out of sight.
    let inputs_before =
        |row: usize| rows[..row].iter().filter(|row| matches!(row, Row::Input(..))).count();
    let shown = inputs_before(shown.start)..inputs_before(shown.end);
    mark_more(buffer, Rect { height: list.height + 2, ..area }, &shown, entries.len());
}

/// Where the value comes from, if the row has room to spare.
fn add_source(line: &mut Line, entry: &Entry, width: u16) {
    let room = usize::from(width).saturating_sub(line.width() + 2);
    let found = entry.found.as_ref().filter(|found| room >= 30 && found.source != Source::Setting);
    let source = found.map(|found| text::shorten(&found.source.to_string(), room));
    line.extend(source.map(|source| Span::styled(format!("  {source}"), look::FAINT)));
}

/// A group that mostly lists the selected region's own inputs has its name.
fn heading(app: &App, group: &str) -> String {
    let entries = app.session.inputs.entries.iter().filter(|entry| entry.group == group);
    let is_regions = |entry: &&Entry| {
        entry
            .input
            .family
            .is_some_and(|family| matches!(family.listed, inputs::Listed::ByRegion(_)))
    };
    let is_mostly = 2 * entries.clone().filter(is_regions).count() > entries.count();
    let region = app.region().filter(|_| app.has_regions() && is_mostly);
    region.map_or(group.into(), |region| format!("{group}: {}", region.name))
}

fn mark(entry: &Entry) -> (char, Style) {
    match (entry.mark(), entry.layer) {
        (Mark::Doubtful(_), _) => ('!', look::TROUBLE),
        (_, Layer::Own) => ('*', look::STRONG),
        (Mark::Filled, _) => ('~', look::PLAIN),
        (_, Layer::Base) => ('+', look::PLAIN),
        _ => (' ', look::PLAIN),
    }
}

/// One row of `list`, or more where the value does not fit beside its label.
pub fn input_lines(app: &App, entry: &Entry, selected: bool, list: Rect) -> Vec<Line<'static>> {
    let (input, width) = (entry.input, list.width);
    let value =
        entry.value().map_or(if entry.is_placeholder() { "" } else { "not set" }.into(), |value| {
            input.show(value, app.session.inputs.span())
        });
    let linked = app.session.scenario().link().filter(|_| matches!(input.kind, Kind::Link(_)));
    let value = linked.map_or(value, |link| link.scenario.title());
    let numeric = input.is_numeric() && entry.value().is_some();
    let widest = app.session.inputs.entries.iter().map(|entry| entry.input.unit.name.width()).max();
    let column = widest.unwrap_or(0).min(20) + 2;
    let unit = match (numeric, width >= ROOMY) {
        (true, true) => text::padded(&format!(" {}", input.unit.name), column),
        (false, true) => " ".repeat(column),
        (true, false) => format!(" {:<2}", input.unit.short),
        (false, false) if input.kind == Kind::Year => "   ".into(),
        (false, false) => " ".into(),
    };
    let room = usize::from(width).min(76).saturating_sub(2 + unit.width());
    let rows = label_and_value(&entry.label, &value, (room, list.height.into()));
    let (mark, mark_style) = mark(entry);
    let style = match (selected, app.mode.focus(), entry.layer) {
        (true, Pane::Parameters, _) => look::SELECTED,
        (.., Layer::Own) => look::STRONG,
        _ => look::PLAIN,
    };
    let line = |(place, row): (usize, &String)| {
        let marker = if selected && place == 0 { '>' } else { ' ' };
        if place + 1 < rows.len() {
            let row = text::padded(&format!("{marker}{row}"), 1 + room + unit.width());
            return Line::from(Span::styled(row, style));
        }
        let row = Span::styled(format!("{marker}{row}{unit}"), style);
        Line::from(vec![row, Span::styled(mark.to_string(), mark_style)])
    };
    rows.iter().enumerate().map(line).collect()
}

/// The label flush left and the value flush right: on one row if they fit, or if there is no other.
fn label_and_value(label: &str, value: &str, (width, rows): (usize, usize)) -> Vec<String> {
    let beside = |label: &str, value: &str| {
        format!("{} {value}", text::padded(label, width.saturating_sub(value.width() + 1)))
    };
    if label.width() + 1 + value.width() <= width || rows < 4 {
        let room = width.saturating_sub(label.width().min(14) + 1).max(width / 2);
        return vec![beside(label, &text::shorten(value, room))];
    }
    let mut above = text::hanging(label, width, 2);
    let values = text::wrap_within(value, width.saturating_sub(1), 2);
    let shares_a_row = |last: &mut String| last.width() + 1 + value.width() <= width;
    let start = above.pop_if(shares_a_row).unwrap_or_default();
    above.into_iter().chain(values.iter().map(|value| beside(&start, value))).collect()
}

/// What it means, where its value comes from, and its equation. The source is cut last.
fn draw_help(buffer: &mut Buffer, area: Rect, app: &App, entry: &Entry) {
    let (input, inputs) = (entry.input, &app.session.inputs);
    let meaning = match input.kind {
        Kind::Choice(choices) => {
            let chosen = choices.iter().find(|choice| choice.key == inputs.text(&entry.key));
            format!("{} {}.", input.help, chosen.map_or("", |choice| choice.help))
        }
        Kind::Number | Kind::Path if !input.unit.name.is_empty() => {
            format!("{} Unit: {}.", input.help, input.unit.name)
        }
        _ => input.help.into(),
    };
    let from_data = entry.found.as_ref().filter(|found| {
        found.mark != Mark::None || entry.layer == Layer::Default || is_basis(app, entry)
    });
    let source = match (from_data, &entry.default) {
        _ if input.frames_the_question() => String::new(),
        (Some(found), _) if found.source == Source::Setting => String::new(),
        (Some(found), _) => format!("{}.", text::capitalized(&found.source.to_string())),
        (None, Some(default)) if default.source == Source::Setting => {
            format!("Default {}.", input.show(&default.value, inputs.span()))
        }
        (None, Some(default)) => {
            format!("Default {} ({}).", input.show(&default.value, inputs.span()), default.source)
        }
        (None, None) => String::new(),
    };
    let doubt = match entry.mark() {
        Mark::Doubtful(why) => format!("{why} (press d)."),
        _ => String::new(),
    };
    let equation = match input.in_paper {
        Some(InPaper::Equation(numbers)) => format!("Equation {numbers}."),
        Some(InPaper::Manual(numbers, _)) => format!("Manual, equation {numbers}."),
        Some(InPaper::Passage(passage)) => format!("See {passage}."),
        None => String::new(),
    };
    let mut lines = wrapped(&doubt, area.width, look::TROUBLE);
    let facts = wrapped(format!("{source} {equation}").trim(), area.width, look::FAINT);
    let mut meaning = wrapped(&meaning, area.width, look::PLAIN);
    let room = usize::from(area.height).saturating_sub(lines.len() + facts.len()).max(1);
    if meaning.len() > room {
        meaning.truncate(room);
        if let Some(last) = meaning.last_mut() {
            let kept =
                text::shorten(&format!("{last} …"), usize::from(area.width).saturating_sub(8));
            *last = Line::from(vec![
                Span::raw(kept),
                Span::styled(" i", look::ACCENT),
                Span::raw(" more"),
            ]);
        }
    }
    lines.extend(meaning.into_iter().chain(facts));
    write_lines(buffer, area, lines);
}

/// Whether the scenario picks a figure from the data rather than giving its own.
fn is_basis(app: &App, entry: &Entry) -> bool {
    let given = app.session.scenario().all_given().remove(&entry.key);
    given.is_some_and(|given| match &given.value {
        Value::Ramp(ramp) => !matches!(ramp.goal, Value::Number(_)),
        value => matches!(value, Value::Basis(_) | Value::Like(_)),
    })
}
