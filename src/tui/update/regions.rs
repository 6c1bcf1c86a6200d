//! Choosing, ranking and marking regions.

use crate::data::{Country, Giver};
use crate::models::Handoff;
use crate::results::Level;
use crate::scenario::Scenario;
use crate::text;
use crate::tui::action::{Action, Edit, File, Region};
use crate::tui::app::App;
use crate::tui::dialogs::{Dialog, Item};
use crate::tui::league;
use crate::tui::view::{Order, TableForm, cycled, moved};

/// More lines than this cannot be told apart on one chart.
const MOST_MARKED: usize = 6;

impl App {
    pub(super) fn act_on_region(&mut self, action: Region) {
        match action {
            Region::Choose => self.choose_region(),
            Region::Select(region) => self.select_region(region),
            Region::Manage => self.manage_region(),
            Region::Mark => self.mark_region(),
            Region::HandOff => self.hand_off(),
            Region::Level => self.next_level(),
            Region::Order => {
                let orders = [Order::Value, Order::PlacesGained, Order::Baseline, Order::Name];
                self.view.order = cycled(&orders, self.view.order, 1);
            }
            Region::Reverse => self.view.reversed = !self.view.reversed,
        }
    }

    /// Along the league table. A region that is not in it counts as just above its first row.
    pub(super) fn move_region(&mut self, by: i32) {
        let Some(outcome) = self.outcome() else { return };
        let rows = league::standings(&outcome, &self.view, self.series_key());
        let index = rows.iter().position(|row| row.region == self.region_index());
        let index =
            moved(index.unwrap_or(0), by - i32::from(index.is_none() && by > 0), rows.len());
        if let Some(row) = rows.get(index) {
            self.select_region(row.region);
        }
    }

    fn next_level(&mut self) {
        let Some(results) = &self.session.results else { return };
        let first_of =
            |level: Level| results.regions.iter().position(|region| region.level == level);
        let levels: Vec<Level> =
            Level::ALL.into_iter().filter(|&level| first_of(level).is_some()).collect();
        let level = cycled(&levels, self.view.level, 1);
        let stays = self.region().is_some_and(|region| region.level == level);
        let Some(region) = stays.then_some(self.region_index()).or(first_of(level)) else { return };
        self.view.table = Some(TableForm::League);
        self.select_region(region);
        if !stays {
            self.move_region(i32::MIN);
        }
    }

    fn choose_region(&mut self) {
        let (items, current) = self.region_items();
        self.dialog = Some(Dialog::picker("Region", items, current));
    }

    /// Every region, and the index of the selected one.
    pub(super) fn region_items(&self) -> (Vec<Item>, Option<usize>) {
        let Some(results) = &self.session.results else { return Default::default() };
        let mut regions: Vec<_> = results.regions.iter().enumerate().collect();
        // Groups come first and in their own order, and then the rest by name.
        regions.sort_by_cached_key(|(_, region)| {
            (region.level != Level::Group)
                .then(|| (region.level == Level::Sector, text::slug(&region.name)))
        });
        let current = regions.iter().position(|(index, _)| *index == self.region_index());
        let items = regions.into_iter().map(|(index, region)| {
            let country = Country::with_code(&region.key.to_uppercase());
            let code = country.map_or("", |country| &country.iso3);
            let names = country.into_iter().flat_map(|country| country.names());
            Item::new(&region.name, code, Action::Region(Region::Select(index)))
                .also_named(names.chain([region.key.as_str()]))
                .about((self.session.model().regional.members)(results, index).unwrap_or_default())
        });
        (items.collect(), current)
    }

    fn mark_region(&mut self) {
        let Some(key) = self.region().map(|region| region.key.clone()) else { return };
        match self.view.marked.iter().position(|marked| *marked == key) {
            Some(index) => drop(self.view.marked.remove(index)),
            None if self.view.marked.len() == MOST_MARKED => {
                self.complain(format!(
                    "A chart holds {MOST_MARKED} marked regions; x clears them."
                ));
            }
            None => self.view.marked.push(key),
        }
    }

    fn handoff(&self) -> Option<Handoff> {
        self.session.model().regional.handoff?(&self.outcome()?)
    }

    fn manage_region(&mut self) {
        if self.region().is_some_and(|region| region.level != self.view.level) {
            self.move_region(0);
        }
        let Some(region) = self.region() else { return };
        let inputs = &self.session.inputs;
        let own = inputs
            .entries
            .iter()
            .filter(|entry| entry.input.member_of(&entry.key) == Some(&region.key));
        let mut items: Vec<Item> = own
            .map(|entry| {
                let value = entry
                    .value()
                    .map_or("not set".into(), |value| entry.input.show(value, inputs.span()));
                let mark = if *entry.mark() == crate::inputs::Mark::Filled { " ~" } else { "" };
                Item::new(
                    entry.input.with_unit(entry.input.label),
                    value + mark,
                    Action::Edit(Edit::Change(entry.key.clone())),
                )
                .about(entry.input.help)
            })
            .collect();
        let mut others =
            vec![Item::new("Keep on the chart, or take off", "", Action::Region(Region::Mark))];
        if let Some(handoff) = self.handoff() {
            let label = format!("Open in the {}", handoff.model.name);
            others.insert(
                0,
                Item::new(label, "", Action::Region(Region::HandOff)).about(handoff.about),
            );
        }
        // After the few inputs that are changed most.
        let index = items.len().min(4);
        items.splice(index..index, others);
        self.dialog = Some(Dialog::picker(&region.name, items, None));
    }

    fn hand_off(&mut self) {
        let Some(handoff) = self.handoff() else { return };
        let mut scenario = Scenario::starter(Some(handoff.model), Some(handoff.country))
            .dated_like(self.session.scenario());
        let defaults = scenario.resolve();
        for (key, value) in
            handoff.values.into_iter().filter(|(key, value)| defaults.value(key) != Some(value))
        {
            scenario.put(key, value, Giver::Handoff);
        }
        scenario.description = handoff.about.into();
        self.perform(Action::File(File::Start(Box::new(scenario))));
        if self.dialog.is_none() {
            self.say(handoff.about);
        }
    }
}
