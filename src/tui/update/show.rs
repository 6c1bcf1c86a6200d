//! Changing what the chart and the table show.

use crate::chart::{ChartForm, Past};
use crate::results::{Level, Series};
use crate::scenario::StudyView;
use crate::sheet::Sheet;
use crate::tui::action::{Action, Show};
use crate::tui::app::App;
use crate::tui::dialogs::{Dialog, Item};
use crate::tui::mode::{Layout, Pane};
use crate::tui::view::{TableForm, cycled, moved};

impl App {
    pub(super) fn show(&mut self, show: Show) {
        if matches!(show, Show::Grid | Show::Bars | Show::Table | Show::Downstream) {
            self.mode.close_analysis();
        }
        // What is asked for must come into sight.
        if self.mode.focus() == Pane::Parameters && !matches!(show, Show::Zoom) {
            self.mode.unzoom();
        }
        let view = &mut self.view;
        let toggled = |form| if view.form == form { ChartForm::Single } else { form };
        match show {
            Show::NextSeries(by) => self.move_series(by),
            Show::ChooseSeries => self.choose_series(),
            Show::Series(key) => {
                view.form = ChartForm::Single;
                self.select_series(key);
            }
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
            Show::UnicodeCharts if !self.look.braille => self.say(
                "The charts stay in ASCII: this terminal cannot show braille, or --ascii is on.",
            ),
            Show::UnicodeCharts => {
                self.settings.unicode_charts ^= true;
                self.keep_settings(if self.settings.unicode_charts {
                    "Charts are in Unicode. If you see boxes, your font lacks braille: press # again."
                } else {
                    "Charts are in ASCII."
                });
            }
            Show::Mouse => {
                self.settings.mouse ^= true;
                self.keep_settings(if self.settings.mouse {
                    "The mouse is on: click to select, and scroll. Hold Shift to copy text."
                } else {
                    "The mouse is off."
                });
            }
            Show::Table => self.next_table(),
            Show::YearStep => view.step = cycled(&[None, Some(5), Some(1)], view.step, 1),
            Show::Differences => view.differences = !view.differences,
            Show::Downstream => self.toggle_downstream(),
            Show::Zoom => match self.mode.layout() {
                Layout::Tiled(pane) => self.mode.set_layout(Layout::Zoomed(pane)),
                Layout::Zoomed(pane) => self.mode.set_layout(Layout::Tiled(pane)),
                Layout::Presenting => self.say("P shows all the panes."),
            },
        }
    }

    fn keep_settings(&mut self, change: &str) {
        match self.settings.keep() {
            Ok(()) => self.say(change),
            Err(error) => {
                self.complain(format!("{change} That lasts only until you quit: {error}"))
            }
        }
    }

    fn next_table(&mut self) {
        let forms = self.table_forms();
        if forms.len() == 1 {
            self.say("This model has no other tables.");
        }
        self.view.table = Some(cycled(&forms, self.table_form(), 1));
        self.view.sheet_row = 0;
        self.view.sheet_columns_passed = 0;
        // The table must come into sight.
        self.view.form = ChartForm::Single;
    }

    pub(super) fn move_in_sheet(&mut self, down: i32, across: i32) {
        let Some((_, sheet)) = self.sheet() else { return };
        let row = moved(self.sheet_row(&sheet), down, sheet.rows.len());
        self.select_sheet_row(&sheet, row);
        let view = &mut self.view;
        view.sheet_columns_passed =
            moved(view.sheet_columns_passed, across, sheet.columns.len().saturating_sub(1));
    }

    /// In a table of regions, that selects the row's region.
    pub(super) fn select_sheet_row(&mut self, sheet: &Sheet, row: usize) {
        self.view.sheet_row = row;
        let region = self.row_of_region(sheet).and_then(|_| {
            let name = sheet.rows.get(row)?.first()?.for_reading();
            self.session.results.as_ref()?.regions.iter().position(|region| region.name == name)
        });
        region.into_iter().for_each(|region| self.select_region(region));
    }

    fn toggle_downstream(&mut self) {
        let Some(downstream) = self.session.scenario().model.downstream() else {
            return self.say("No other model draws on this one.");
        };
        self.session.toggle_downstream();
        self.view.level = Level::Economy;
        if self.session.model() == downstream && self.session.failure.is_none() {
            let remark = if downstream.takes_country() {
                "Poverty here has an equation of its own, so it differs."
            } else {
                "It has regions of its own, which c lists."
            };
            self.say(format!(
                "{}, as your edits move the results. {remark} S goes back.",
                downstream.name
            ));
        }
    }

    /// In the grid, this moves among the grid's own charts, and beside peers among the series that have a past.
    pub(super) fn move_series(&mut self, by: i32) {
        let mut keys: Vec<&str> = self.all_series().iter().map(|series| series.key).collect();
        if self.view.form == ChartForm::Grid && self.mode.focus() != Pane::Table {
            let charts = self.session.model().charts.iter().copied();
            keys = charts.filter(|key| keys.contains(key)).collect();
        } else if matches!(self.mode.study_view(), Some(StudyView::PeerPaths | StudyView::LinedUp))
        {
            let has_past =
                |series: &&Series| series.history.is_some() || series.key == self.series_key();
            keys =
                self.all_series().into_iter().filter(has_past).map(|series| series.key).collect();
        } else if self.mode.focus() != Pane::Table {
            self.view.form = ChartForm::Single;
        }
        let index = keys.iter().position(|&key| key == self.series_key()).unwrap_or(0);
        if let Some(key) = keys.get(moved(index, by, keys.len())) {
            self.select_series(key);
        }
    }

    /// The cursor appears at the end it moves away from.
    pub(super) fn move_year(&mut self, by: i32) {
        let Some(results) = &self.session.results else { return };
        let years = match (self.years_of_answer(), self.mode.focus()) {
            (Some((first, last)), _) => (first..=last).collect(),
            (None, Pane::Table) if self.table_form() == TableForm::Paths => {
                results.years_every(*self.view.step.get_or_insert(5))
            }
            (None, _) => results.years().collect(),
        };
        let index = match self.year_on_screen() {
            Some(year) if by > 0 => {
                moved(years.partition_point(|&y| y <= year), by - 1, years.len())
            }
            Some(year) => moved(years.partition_point(|&y| y < year), by, years.len()),
            None if by > 0 => 0,
            None => years.len() - 1,
        };
        self.view.cursor = years.get(index).copied();
    }

    fn choose_series(&mut self) {
        let current = self.all_series().iter().position(|series| series.key == self.series_key());
        self.dialog = Some(Dialog::picker("Chart a series", self.series_items(), current));
    }

    pub(super) fn series_items(&self) -> Vec<Item> {
        let Some(results) = &self.session.results else { return Vec::new() };
        let item = |series: &Series| {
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
