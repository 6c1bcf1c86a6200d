//! Changing what the chart and the table show.

use crate::tui::{
    action::{Action, Show},
    app::App,
    dialogs::{Item, Picker},
    view::{ChartForm, Pane, Past, TableForm, cycled, moved},
};

impl App {
    pub(super) fn show(&mut self, show: Show) {
        if matches!(show, Show::Grid | Show::Bars | Show::Table | Show::Sequel) {
            self.study = None;
        }
        let view = &mut self.view;
        // What is asked for must come into sight.
        view.zoomed &= view.focus != Pane::Parameters || matches!(show, Show::Zoom);
        let toggled = |form| if view.form == form { ChartForm::Single } else { form };
        match show {
            Show::NextSeries(by) => self.move_series(by),
            Show::ChooseSeries => self.choose_series(),
            Show::Series(key) => (view.series, view.form) = (key, ChartForm::Single),
            Show::Grid => view.form = toggled(ChartForm::Grid),
            Show::Bars
                if self.session.model().stacks.is_empty()
                    && self.session.model().regional.bars.is_none() =>
            {
                self.say("This model has no drivers to show as bars.");
            }
            Show::Bars => view.form = toggled(ChartForm::Bars),
            Show::Log => view.log = !view.log,
            Show::History => {
                view.past = cycled(&[Past::Recent, Past::All, Past::None], view.past, 1);
                let words = match view.past {
                    Past::Recent => "Charts show recent history, where there is some.",
                    Past::All => "Charts show all the history there is.",
                    Past::None => "Charts show no history.",
                };
                self.say(words);
            }
            Show::Braille if !self.look.braille => self.say("This terminal cannot show braille."),
            Show::Braille => view.braille = !view.braille,
            Show::Table => self.next_table(),
            Show::YearStep => view.step = cycled(&[None, Some(5), Some(1)], view.step, 1),
            Show::Differences => view.differences = !view.differences,
            Show::Sequel => self.toggle_sequel(),
            Show::Zoom if view.presenting => self.say("P shows all the panes."),
            Show::Zoom => view.zoomed = !view.zoomed,
        }
    }

    fn next_table(&mut self) {
        let forms: Vec<TableForm> = std::iter::once(TableForm::Paths)
            .chain(self.has_regions().then_some(TableForm::League))
            .chain((0..self.session.model().tables.len()).map(TableForm::Sheet))
            .collect();
        if forms.len() == 1 {
            self.say("This model has no other tables.");
        }
        (self.view.table, self.view.cell) = (cycled(&forms, self.view.table, 1), (0, 0));
        // The table must come into sight.
        self.view.form = ChartForm::Single;
    }

    pub(super) fn move_in_sheet(&mut self, down: i32, across: i32) {
        let (Some((_, sheet)), (row, column)) = (self.sheet(), self.view.cell) else { return };
        self.view.cell = (
            moved(row, down, sheet.rows.len()),
            moved(column, across, sheet.columns.len().saturating_sub(1)),
        );
    }

    fn toggle_sequel(&mut self) {
        let Some(sequel) = self.session.scenario().model.sequel() else {
            return self.say("No other model draws on this one.");
        };
        self.session.toggle_sequel();
        if self.session.model() == sequel && self.session.failure.is_none() {
            self.say(format!("{}, as your edits move them. S goes back.", sequel.name));
        }
    }

    /// In the grid, this moves among the grid's own charts.
    pub(super) fn move_series(&mut self, by: i32) {
        let mut keys: Vec<&str> = self.all_series().iter().map(|series| series.key).collect();
        if self.view.form == ChartForm::Grid && self.view.focus != Pane::Table {
            let charts = self.session.model().charts.iter().copied();
            keys = charts.filter(|key| keys.contains(key)).collect();
        } else if self.view.focus != Pane::Table {
            self.view.form = ChartForm::Single;
        }
        let place = keys.iter().position(|&key| key == self.view.series).unwrap_or(0);
        if let Some(key) = keys.get(moved(place, by, keys.len())) {
            self.view.series = key;
        }
    }

    /// The cursor appears at the end it moves away from.
    pub(super) fn move_year(&mut self, by: i32) {
        let Some(results) = &self.session.results else { return };
        let years = match self.view.focus {
            Pane::Table if self.view.table == TableForm::Paths => {
                results.years_every(*self.view.step.get_or_insert(5))
            }
            _ => results.years().collect(),
        };
        let place = match self.view.year {
            Some(year) if by > 0 => {
                moved(years.partition_point(|&y| y <= year), by - 1, years.len())
            }
            Some(year) => moved(years.partition_point(|&y| y < year), by, years.len()),
            None if by > 0 => 0,
            None => years.len() - 1,
        };
        self.view.year = years.get(place).copied();
    }

    fn choose_series(&mut self) {
        let current = self.all_series().iter().position(|series| series.key == self.view.series);
        self.dialog = Some(Picker::dialog("Chart a series", self.series_items(), current));
    }

    pub(super) fn series_items(&self) -> Vec<Item> {
        let Some(results) = &self.session.results else { return Vec::new() };
        let item = |series: &crate::results::Series| {
            let item = Item::new(
                series.label,
                results.unit_name(series),
                Action::Show(Show::Series(series.key)),
            );
            item.also_named([series.key]).about(series.help)
        };
        self.all_series().into_iter().map(item).collect()
    }
}
