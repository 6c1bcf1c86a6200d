//! Opening, saving and managing scenarios.

use std::path::{Path, PathBuf};

use crate::{
    error::{Error, Result},
    scenario::{Listing, Place, Scenario},
    text,
    tui::{
        action::{Action, File},
        app::App,
        dialogs::{Dialog, Item, Picker, Purpose, Question},
        solve::Companion,
    },
};

/// More lines than this cannot be told apart on one chart.
const MOST_OVERLAYS: usize = 4;

impl App {
    pub(super) fn file(&mut self, action: File) -> Result<()> {
        match action {
            File::Browse => self.browse(None),
            File::Manage(listing) => self.manage(&listing),
            File::Open(place) => self.file(File::Start(Box::new(self.library.open_at(&place)?)))?,
            File::Start(scenario) => self.unless_unsaved(Action::File(File::StartNow(scenario))),
            File::StartNow(scenario) => {
                self.opened = (*scenario).clone();
                self.open((*scenario).clone(), *scenario);
            }
            File::Overlay(place) => self.overlay(&place)?,
            File::CompareWith(place) => {
                let baseline = self.companion(&place)?.scenario;
                self.say(format!("Comparing with {}; x goes back.", baseline.title()));
                self.session.pin(Some(baseline));
            }
            File::Save(then) => self.ask_name(then),
            File::Write(scenario, path, then) => self.write(&scenario, &path, then)?,
            File::Duplicate(place) => {
                let scenario = Box::new(self.library.open_at(&place)?);
                let name = format!("{} copy", scenario.name);
                let purpose = Purpose::Duplicate(scenario);
                self.dialog = Some(Dialog::prompt(
                    "Duplicate as",
                    &name,
                    "Type a name for the copy.",
                    purpose,
                ));
            }
            File::Rename(place) => {
                let scenario = Box::new(self.library.open_at(&place)?);
                let name = scenario.name.clone();
                self.dialog = Some(Dialog::prompt(
                    "Rename",
                    &name,
                    "Type its new name.",
                    Purpose::Rename(scenario),
                ));
            }
            File::Delete(place) => self.ask_to_delete(place),
            File::DeleteNow(place) => {
                self.library.delete(&place)?;
                self.session.file_changed(&place, None);
                self.say(format!("Deleted {place}."));
                self.browse(None);
            }
        }
        Ok(())
    }

    fn browse(&mut self, selected: Option<&Place>) {
        let listings = self.library.list();
        let selected = selected.unwrap_or(&self.session.scenario().place);
        let selected = listings.iter().position(|listing| listing.place.is(selected));
        let item = |listing: Listing| {
            let key = listing.place.key();
            let open = Action::File(File::Open(listing.place.clone()));
            let item = match &listing.scenario {
                Ok(scenario) => {
                    let kind = if let Place::File(_) = listing.place { "saved" } else { "example" };
                    let overlaid =
                        if self.overlaid(&listing.place).is_some() { ", overlaid" } else { "" };
                    let detail = format!("{}, {kind}{overlaid}", scenario.model.key);
                    Item::new(scenario.title(), detail, open).about(&scenario.description)
                }
                Err(error) => Item::new(text::printable(&key), "cannot be opened", open)
                    .about(error.to_string()),
            };
            let mut item = item.also_named([key.as_str()]);
            item.more = Some(Action::File(File::Manage(Box::new(listing))));
            item
        };
        self.dialog = Some(Picker::dialog("Scenarios", listings.into_iter().map(item), selected));
    }

    fn manage(&mut self, Listing { place, scenario }: &Listing) {
        let item = |label, about, action: fn(Place) -> File| {
            Item::new(label, "", Action::File(action(place.clone()))).about(about)
        };
        let overlay = if self.overlaid(place).is_some() {
            "Remove from the chart"
        } else {
            "Overlay on the chart"
        };
        let mut items = vec![
            item(overlay, "Draws its line beside this scenario's.", File::Overlay),
            item("Use as the baseline", "Measures differences from it.", File::CompareWith),
            item("Open", "Works on it instead of this scenario.", File::Open),
            item("Duplicate", "Saves a copy under another name.", File::Duplicate),
        ];
        if let Place::File(_) = place {
            items.push(item("Rename", "Changes its name.", File::Rename));
            items.push(item("Delete", "Removes its file, after asking.", File::Delete));
        }
        let save_as = Item::new("Save as", "", Action::File(File::Save(None)));
        items.push(save_as.about("Saves the scenario on screen under a name you type."));
        let title = scenario.as_ref().map_or(text::printable(&place.key()), Scenario::title);
        self.dialog = Some(Picker::dialog(title, items, None));
    }

    fn overlaid(&self, place: &Place) -> Option<usize> {
        self.session.overlays.iter().position(|overlay| overlay.scenario.place.is(place))
    }

    fn companion(&self, place: &Place) -> Result<Companion> {
        let scenario = self.library.open_at(place)?;
        if scenario.model != self.session.scenario().model {
            return Err(Error::input(format!("{} belongs to another model", scenario.title())));
        }
        self.session.companion(scenario).map_err(|error| error.at(place))
    }

    fn overlay(&mut self, place: &Place) -> Result<()> {
        match self.overlaid(place) {
            Some(at) => drop(self.session.overlays.remove(at)),
            None if self.session.overlays.len() == MOST_OVERLAYS => {
                return Err(Error::input(format!(
                    "a chart holds {MOST_OVERLAYS} overlays; x clears them"
                )));
            }
            None => {
                let overlay = self.companion(place)?;
                self.say(format!("{} is overlaid; x clears it.", overlay.scenario.title()));
                self.session.overlays.push(overlay);
            }
        }
        Ok(())
    }

    fn ask_name(&mut self, then: Option<Box<Action>>) {
        let scenario = self.session.scenario();
        let folder = self.library.folder.display();
        let (name, advice) = match &scenario.place {
            Place::File(path) => (
                scenario.name.clone(),
                format!("Enter saves to {}. Type another name to save a copy.", path.display()),
            ),
            _ if scenario.name.is_empty() => (
                format!("{}: my scenario", scenario.title()),
                format!("Type a name. It is saved in {folder}."),
            ),
            // Under its own name, it would hide the example.
            Place::Example(_) => (
                format!("{}, my version", scenario.name),
                format!("Type a name. It is saved in {folder}."),
            ),
            _ => (scenario.name.clone(), format!("Type a name. It is saved in {folder}.")),
        };
        self.dialog = Some(Dialog::prompt("Save as", &name, advice, Purpose::Save(then)));
    }

    pub(super) fn save_as(&mut self, name: &str, then: Option<Box<Action>>) -> Result<()> {
        let (scenario, path): (Scenario, PathBuf) =
            self.library.named(self.session.scenario(), name)?;
        let Some(conflict) = self.library.conflict(&scenario, &path)? else {
            return self.write(&scenario, &path, then);
        };
        self.dialog = Some(Dialog::Question(Question {
            title: "Overwrite?",
            text: format!("{conflict} Overwrite it?"),
            answers: vec![
                ('n', "No, choose another name", Action::File(File::Save(then.clone()))),
                (
                    'y',
                    "Yes, overwrite it",
                    Action::File(File::Write(Box::new(scenario), path, then)),
                ),
            ],
        }));
        Ok(())
    }

    fn write(&mut self, scenario: &Scenario, path: &Path, then: Option<Box<Action>>) -> Result<()> {
        self.session.saved_as(self.library.save(scenario, path)?);
        self.say(format!("Saved to {}.", path.display()));
        // Someone who has got this far without the tour needs no more inviting.
        if let Some(tour) = self.tour.as_mut().filter(|tour| !tour.is_under_way()) {
            tour.leave();
        }
        if let Some(action) = then {
            self.perform(*action);
        }
        Ok(())
    }

    pub(super) fn duplicate(&mut self, scenario: &Scenario, name: &str) -> Result<()> {
        let copy = self.library.duplicate(scenario, name)?;
        self.say(format!("Copied to {}.", copy.place));
        self.browse(Some(&copy.place));
        Ok(())
    }

    pub(super) fn rename(&mut self, scenario: &Scenario, name: &str) -> Result<()> {
        // Once the file has moved, two spellings of its old path can no longer be matched.
        let open = &self.session.scenario().place;
        let old = if open.is(&scenario.place) { open.clone() } else { scenario.place.clone() };
        let renamed = self.library.rename(scenario, name)?;
        let place = renamed.place.clone();
        self.session.file_changed(&old, Some(renamed));
        self.say(format!("Renamed; its file is {place}."));
        self.browse(Some(&place));
        Ok(())
    }

    fn ask_to_delete(&mut self, place: Place) {
        let needed = match text::list(self.library.dependents(&place), "and") {
            names if names.is_empty() => names,
            names => format!(" It is needed by {names}."),
        };
        self.dialog = Some(Dialog::Question(Question {
            title: "Delete?",
            text: format!("Delete {place}? This cannot be undone.{needed}"),
            answers: vec![
                ('n', "No, keep it", Action::File(File::Browse)),
                ('y', "Yes, delete it", Action::File(File::DeleteNow(place))),
            ],
        }));
    }
}
