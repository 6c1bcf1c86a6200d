//! What the view's keys select among the present inputs and results.

use super::app::App;
use super::view::{SelectedInput, SelectedSeries, TableForm, moved};
use crate::analysis::Picture;
use crate::inputs::{Entry, Layer};
use crate::models::{Outcome, Table};
use crate::results::{Region, Series};

impl App {
    /// Among the inputs that apply. If the selected one no longer does, the one in its place.
    pub fn input_index(&self) -> usize {
        let (entries, selected) = (&self.session.inputs.entries, &self.view.input);
        let index = entries.iter().position(|entry| entry.key == selected.key);
        index.unwrap_or(moved(selected.index, 0, entries.len()))
    }

    pub fn entry(&self) -> Option<&Entry> {
        self.session.inputs.entries.get(self.input_index())
    }

    pub fn select_input(&mut self, index: usize) {
        if let Some(entry) = self.session.inputs.entries.get(index) {
            self.view.input = SelectedInput { key: entry.key.clone(), index };
        }
    }

    pub fn has_regions(&self) -> bool {
        self.session.results.as_ref().is_some_and(|results| results.regions.len() > 1)
    }

    pub fn region_index(&self) -> usize {
        let Some(results) = &self.session.results else { return 0 };
        let selected = self.view.region.as_ref().and_then(|key| results.region_index(key));
        selected.unwrap_or(results.lead_region)
    }

    pub fn region(&self) -> Option<&Region> {
        self.session.results.as_ref()?.regions.get(self.region_index())
    }

    pub fn outcome(&self) -> Option<Outcome<'_>> {
        self.session.outcome(self.region_index())
    }

    /// Shows a region's results, among those of its level.
    pub fn select_region(&mut self, index: usize) {
        if let Some(region) = self.session.results.as_ref().and_then(|all| all.regions.get(index)) {
            self.view.region = Some(region.key.clone());
            self.view.level = region.level;
        }
        self.follow_region();
    }

    /// Lists the own inputs of the region on show, which stays so when another comes to lead.
    pub fn follow_region(&mut self) {
        if let Some(key) = self.region().filter(|_| self.has_regions()).map(|r| r.key.clone()) {
            self.view.region.get_or_insert_with(|| key.clone());
            self.session.list_inputs_of(key);
        }
    }

    /// The series that have values to show.
    pub fn all_series(&self) -> Vec<&'static Series> {
        let results = self.session.results.as_ref();
        results.map(|results| results.defined(self.region_index())).unwrap_or_default()
    }

    /// The selected series if it has values, else the leading one, else the first that has.
    pub fn series(&self) -> Option<&'static Series> {
        let (results, region) = (self.session.results.as_ref()?, self.region_index());
        let selected = self.view.series.filter(|series| series.lead == results.lead);
        let wanted = selected.map(|series| series.key).into_iter().chain([results.lead]);
        let mut shown = wanted.filter(|key| results.track(region, key).last().is_some());
        shown.find_map(|key| results.declared(key)).or_else(|| self.all_series().first().copied())
    }

    /// Empty while there are no results.
    pub fn series_key(&self) -> &'static str {
        self.series().map_or("", |series| series.key)
    }

    pub fn select_series(&mut self, key: &'static str) {
        let results = self.session.results.as_ref();
        self.view.series = results.map(|results| SelectedSeries { key, lead: results.lead });
    }

    /// The series of the blocks that are on and change no other number.
    pub fn blocks_on(&self) -> Vec<&'static str> {
        let switches = self.session.inputs.entries.iter().filter(|entry| entry.input.shared);
        let is_on = |key: &&str| {
            self.session.results.as_ref().is_some_and(|all| all.declared(key).is_some())
        };
        switches.filter_map(|entry| entry.input.switch_for).filter(is_on).collect()
    }

    /// Such a block would seem to do nothing, so its series is charted when it comes on.
    pub fn show_new_block(&mut self) {
        let now = self.blocks_on();
        if let Some(series) = now.iter().find(|series| !self.view.blocks_on.contains(series)) {
            self.select_series(series);
        }
        self.view.blocks_on = now;
    }

    /// A scenario whose first change is a policy lever opens on it. If its block changes no
    /// other number, the block's series is charted.
    pub fn show_lever(&mut self) {
        let (entries, model) = (&self.session.inputs.entries, self.session.model());
        let is_set = |entry: &Entry| entry.input.is_numeric() && entry.layer == Layer::Own;
        let mut set = entries.iter().enumerate().filter(|(_, entry)| is_set(entry));
        let Some((index, first)) = set.next().filter(|(_, entry)| model.is_lever(&entry.key))
        else {
            return;
        };
        let block = first.input.applies.map(|condition| condition.key);
        let is_alone =
            set.all(|(_, entry)| entry.input.applies.map(|condition| condition.key) == block);
        let switch =
            entries.iter().find(|entry| Some(entry.input.key) == block && entry.input.shared);
        if let Some(series) = switch.filter(|_| is_alone).and_then(|entry| entry.input.switch_for) {
            self.select_series(series);
        }
        self.select_input(index);
    }

    /// The year cursor, kept within the results.
    pub fn year(&self) -> Option<i32> {
        self.view.year_in(self.session.results.as_ref()?)
    }

    /// The ends of an analysis's chart of lines, which may lie in the past.
    pub fn years_of_answer(&self) -> Option<(i32, i32)> {
        let Picture::Lines(chart) = &self.answer()?.picture else { return None };
        chart.years()
    }

    /// The year cursor, kept within an analysis's chart if there is one.
    pub fn year_on_screen(&self) -> Option<i32> {
        match self.years_of_answer() {
            Some((first, last)) => self.view.cursor.map(|year| year.clamp(first, last)),
            None => self.year(),
        }
    }

    /// The tables that the results on screen have.
    pub fn table_forms(&self) -> Vec<TableForm> {
        let applies = |table: &&Table| self.session.results.as_ref().is_some_and(table.applies);
        let own = self.session.model().tables.iter().filter(applies);
        let league = self.has_regions().then_some(TableForm::League);
        let usual = league.into_iter().chain([TableForm::Paths]);
        usual.chain(own.map(|table| TableForm::Sheet(table.key))).collect()
    }

    pub fn table_form(&self) -> TableForm {
        let usual = if self.has_regions() { TableForm::League } else { TableForm::Paths };
        self.view.table.filter(|form| self.table_forms().contains(form)).unwrap_or(usual)
    }
}
