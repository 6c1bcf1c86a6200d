//! Opening, saving and managing scenarios.

use std::path::{Path, PathBuf};

use crate::error::Result;
use crate::scenario::{Listing, Location, Scenario};
use crate::text;
use crate::tui::action::{Action, File};
use crate::tui::app::App;
use crate::tui::dialogs::{Dialog, Item, Purpose, Question};

impl App {
    pub(super) fn file(&mut self, action: File) -> Result<()> {
        match action {
            File::Browse => self.browse(None),
            File::Manage(listing) => self.manage(&listing),
            File::Open(location) => {
                self.file(File::Start(Box::new(self.library.open_at(&location)?)))?
            }
            File::Start(scenario) => self.unless_unsaved(Action::File(File::StartNow(scenario))),
            File::StartNow(scenario) => {
                self.opened = (*scenario).clone();
                self.open((*scenario).clone(), *scenario);
            }
            File::Overlay(location) => self.toggle_overlay(&location)?,
            File::CompareWith(location) => self.compare_with(&location)?,
            File::Save(then) => self.ask_name(then),
            File::Write(scenario, path, then) => self.write(&scenario, &path, then)?,
            File::Duplicate(location) => {
                let scenario = Box::new(self.library.open_as_saved(&location)?);
                let name = format!("{} copy", scenario.name);
                let purpose = Purpose::Duplicate(scenario);
                self.dialog = Some(Dialog::prompt(
                    "Duplicate as",
                    &name,
                    "Type a name for the copy.",
                    purpose,
                ));
            }
            File::Rename(location) => {
                let scenario = Box::new(self.library.open_as_saved(&location)?);
                let name = scenario.name.clone();
                self.dialog = Some(Dialog::prompt(
                    "Rename",
                    &name,
                    "Type its new name.",
                    Purpose::Rename(scenario),
                ));
            }
            File::Delete(location) => self.ask_to_delete(location),
            File::DeleteNow(location) => {
                self.library.delete(&location)?;
                self.session.file_changed(&location, None);
                self.say(format!("Deleted {location}."));
                self.browse(None);
            }
        }
        Ok(())
    }

    fn browse(&mut self, selected: Option<&Location>) {
        let listings = self.library.list();
        let selected = selected.unwrap_or(&self.session.study().location);
        let selected = listings.iter().position(|listing| listing.location.is(selected));
        let item = |listing: Listing| {
            let key = listing.location.key();
            let open = Action::File(File::Open(listing.location.clone()));
            let item = match &listing.scenario {
                Ok(scenario) => {
                    let kind =
                        if let Location::File(_) = listing.location { "saved" } else { "example" };
                    let overlaid =
                        if self.is_overlaid(&listing.location) { ", overlaid" } else { "" };
                    let detail = format!("{}, {kind}{overlaid}", scenario.model.short_name);
                    Item::new(scenario.title(), detail, open).about(&scenario.description)
                }
                Err(error) => Item::new(text::printable(&key), "cannot be opened", open)
                    .about(error.to_string()),
            };
            let mut item = item.also_named([key.as_str()]);
            item.more = Some(Action::File(File::Manage(Box::new(listing))));
            item
        };
        self.dialog = Some(Dialog::picker("Scenarios", listings.into_iter().map(item), selected));
    }

    fn manage(&mut self, Listing { location, scenario }: &Listing) {
        let item = |label, about, action: fn(Location) -> File| {
            Item::new(label, "", Action::File(action(location.clone()))).about(about)
        };
        let overlay = if self.is_overlaid(location) {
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
        if let Location::File(_) = location {
            items.push(item("Rename", "Changes its name.", File::Rename));
            items.push(item("Delete", "Removes its file, after asking.", File::Delete));
        }
        let save_as = Item::new("Save as", "", Action::File(File::Save(None)));
        items.push(save_as.about("Saves the scenario on screen under a name you type."));
        let title = scenario.as_ref().map_or(text::printable(&location.key()), Scenario::title);
        self.dialog = Some(Dialog::picker(title, items, None));
    }

    fn ask_name(&mut self, then: Option<Box<Action>>) {
        let scenario = self.session.study();
        let folder = self.library.folder.display();
        let (name, advice) = match &scenario.location {
            Location::File(path) => (
                scenario.name.clone(),
                format!("Enter saves to {}. Type another name to save a copy.", path.display()),
            ),
            _ if scenario.name.is_empty() => (
                format!("{}: my scenario", scenario.title()),
                format!("Type a name. It is saved in {folder}."),
            ),
            // Under its own name, it would hide the example.
            Location::Example(_) => (
                format!("{}, my version", scenario.name),
                format!("Type a name. It is saved in {folder}."),
            ),
            _ => (scenario.name.clone(), format!("Type a name. It is saved in {folder}.")),
        };
        self.dialog = Some(Dialog::prompt("Save as", &name, advice, Purpose::Save(then)));
    }

    pub(super) fn save_as(&mut self, name: &str, then: Option<Box<Action>>) -> Result<()> {
        let (scenario, path): (Scenario, PathBuf) =
            self.library.named(self.session.study(), name)?;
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
            on_interrupt: Action::Close,
        }));
        Ok(())
    }

    fn write(&mut self, scenario: &Scenario, path: &Path, then: Option<Box<Action>>) -> Result<()> {
        self.session.saved_as(self.library.save(scenario, path)?);
        self.say(format!("Saved to {}.", path.display()));
        self.stop_inviting();
        if let Some(action) = then {
            self.perform(*action);
        }
        Ok(())
    }

    pub(super) fn duplicate(&mut self, scenario: &Scenario, name: &str) -> Result<()> {
        let copy = self.library.duplicate(scenario, name)?;
        self.say(format!("Copied to {}.", copy.location));
        self.browse(Some(&copy.location));
        Ok(())
    }

    pub(super) fn rename(&mut self, scenario: &Scenario, name: &str) -> Result<()> {
        // Once the file has moved, two spellings of its old path can no longer be matched.
        let open = &self.session.study().location;
        let old =
            if open.is(&scenario.location) { open.clone() } else { scenario.location.clone() };
        let renamed = self.library.rename(scenario, name)?;
        let location = renamed.location.clone();
        self.session.file_changed(&old, Some(renamed));
        self.say(format!("Renamed; its file is {location}."));
        self.browse(Some(&location));
        Ok(())
    }

    fn ask_to_delete(&mut self, location: Location) {
        let needed =
            match text::list(self.library.dependents(&location).iter().map(Scenario::title), "and")
            {
                names if names.is_empty() => names,
                names => format!(" It is needed by {names}."),
            };
        self.dialog = Some(Dialog::Question(Question {
            title: "Delete?",
            text: format!("Delete {location}? This cannot be undone.{needed}"),
            answers: vec![
                ('n', "No, keep it", Action::File(File::Browse)),
                ('y', "Yes, delete it", Action::File(File::DeleteNow(location))),
            ],
            on_interrupt: Action::Close,
        }));
    }
}
