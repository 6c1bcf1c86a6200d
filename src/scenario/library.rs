//! The scenario folder and the examples: finding, listing, saving, renaming and deleting.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use super::attach::attached;
use super::examples::{self, EXAMPLES};
use super::read::{self, File};
use super::saved_with::SavedWith;
use super::titles::{Titles, title_in};
use super::{Link, Location, Scenario, SnapshotChoice, write};
use crate::data::download::Services;
use crate::data::{self, Giver, Import, Imports, Snapshot, Store, Vintage};
use crate::error::{Error, Result};
use crate::inputs::{Input, Kind, Value};
use crate::{files, text};

/// A frozen scenario of the whole world takes about 2 MB.
const LARGEST_FILE: u64 = 8 << 20;
/// How many scenarios may stand behind one, each the base of the last.
const DEEPEST_BASE: usize = 16;

#[derive(Clone)]
pub struct Library {
    pub folder: PathBuf,
    pub store: Store,
    /// Where unsaved work is kept.
    pub drafts: PathBuf,
    /// The vintage that the user has chosen for every scenario, whatever its file says.
    pub vintage: Option<&'static Vintage>,
    /// The snapshot, likewise.
    pub snapshot: Option<SnapshotChoice>,
    pub services: Services,
    /// Read when first needed.
    imports: OnceLock<Imports>,
    /// Kept only while the whole folder is listed, so that each file is not searched for by every other.
    titles: Option<Arc<OnceLock<Titles>>>,
}

/// A scenario in the folder or among the examples, or why it cannot be opened.
#[derive(Clone)]
pub struct Listing {
    pub location: Location,
    pub scenario: Result<Scenario>,
}

impl Library {
    pub fn new(folder: Option<PathBuf>) -> Self {
        let local = Path::new("scenarios");
        let folder = folder.unwrap_or_else(|| match files::chosen_home() {
            None if local.is_dir() => local.into(),
            _ => files::home().join("scenarios"),
        });
        Self::at(folder, &files::home())
    }

    /// `home` holds all that is stored besides scenarios.
    pub fn at(folder: PathBuf, home: &Path) -> Self {
        Self {
            folder,
            store: Store(home.into()),
            drafts: home.join("recovery"),
            vintage: None,
            snapshot: None,
            services: Services::from_environment(),
            imports: OnceLock::new(),
            titles: None,
        }
    }

    pub fn imports(&self) -> Imports {
        *self.imports.get_or_init(|| self.store.load())
    }

    /// Puts `import` in force, ahead of the others.
    pub fn add_import(&mut self, import: Import) {
        self.set_imports(self.imports().with(import));
    }

    pub fn set_imports(&mut self, imports: Imports) {
        self.imports = imports.into();
    }

    /// Keeps a snapshot, and loads it.
    pub fn add_snapshot(&mut self, snapshot: Snapshot) -> Result<()> {
        self.store.keep_snapshot(&snapshot)?;
        self.set_imports(self.imports().with_snapshot(snapshot));
        Ok(())
    }

    /// The saved scenarios that run on the snapshot of this name.
    pub fn needing(&self, snapshot: &str) -> Vec<String> {
        let as_saved = Self { vintage: None, snapshot: None, ..self.clone() };
        let saved = as_saved.list().into_iter().filter_map(|listing| listing.scenario.ok());
        let needs = |scenario: &Scenario| matches!(scenario.snapshot_choice(), SnapshotChoice::Named(name) if name == snapshot);
        saved.filter(needs).map(|scenario| scenario.title()).collect()
    }

    /// `scenario` under the vintage and the snapshot that the user has chosen, if any.
    pub fn dated(&self, mut scenario: Scenario) -> Scenario {
        scenario.snapshot = self.snapshot.clone().unwrap_or(scenario.snapshot);
        match self.vintage {
            Some(vintage) => scenario.under(vintage),
            None => scenario,
        }
    }

    /// Under its own vintage whatever the user has chosen, so that a copy is a true one.
    pub fn open_as_saved(&self, location: &Location) -> Result<Scenario> {
        Self { vintage: None, snapshot: None, ..self.clone() }.open_at(location)
    }

    pub fn open(&self, reference: &str) -> Result<Scenario> {
        self.open_at(&self.locate(reference, &Location::Nowhere)?)
    }

    pub fn open_at(&self, location: &Location) -> Result<Scenario> {
        self.load(location, &[])
    }

    /// Sets an input from typed text, opening the scenario or the file that it may name.
    pub fn set(&self, scenario: &mut Scenario, key: &str, typed: &str) -> Result<()> {
        let input = scenario.model.input(key)?;
        let key = &input.spelled(key)?;
        let set = self.value(input, typed).and_then(|value| match (value, input.kind) {
            (Value::Text(reference), Kind::Link(_)) => {
                scenario.link_to(Link::new(&reference, self.open(&reference)?), Giver::Flag)
            }
            (value, _) => {
                scenario.put(key, value, Giver::Flag);
                Ok(())
            }
        });
        set.map_err(|error| error.at(key))
    }

    /// Reads typed text, and the file that it may name.
    pub fn value(&self, input: &Input, typed: &str) -> Result<Value> {
        attached(input, input.parse(typed)?, &Location::Nowhere)
    }

    /// The folder's scenarios, then the examples that none of them replaces.
    pub fn list(&self) -> Vec<Listing> {
        let library =
            Self { titles: Some(Arc::default()), imports: self.imports().into(), ..self.clone() };
        let listing = |location| Listing { scenario: library.load(&location, &[]), location };
        self.locations().into_iter().map(listing).collect()
    }

    fn locations(&self) -> Vec<Location> {
        let entries = fs::read_dir(&self.folder).into_iter().flatten().flatten();
        let is_scenario =
            |path: &PathBuf| path.extension().is_some_and(|e| e == "toml") && path.is_file();
        let mut paths: Vec<PathBuf> =
            entries.map(|entry| entry.path()).filter(is_scenario).collect();
        paths.sort();
        let mut locations: Vec<Location> = paths.into_iter().map(Location::File).collect();
        let taken: Vec<String> = locations.iter().map(Location::key).collect();
        let examples = EXAMPLES.iter().filter(|(key, _)| !taken.iter().any(|taken| taken == key));
        locations.extend(examples.map(|(key, _)| Location::Example(key)));
        locations
    }

    /// Looks beside the file that refers to it, then in the folder, then among the examples.
    fn locate(&self, reference: &str, from: &Location) -> Result<Location> {
        let beside = from.folder();
        let stem = reference.strip_suffix(".toml").unwrap_or(reference);
        let names = [stem.to_owned(), text::slug(stem)];
        let is_path = reference.contains(std::path::is_separator);
        let names = if is_path { &names[..1] } else { &names[..] };

        // Two names may share a slug, and then each is found by its own spelling.
        let is_title =
            !is_path && names[0] != names[names.len() - 1] && !beside.join(reference).is_file();
        let may_be_titled = is_title
            && !matches!(from, Location::Example(_))
            && !self.folder.join(format!("{stem}.toml")).exists();
        let in_folder = *from == Location::Nowhere
            || Location::File(beside.into()).is(&Location::File(self.folder.clone()));
        if may_be_titled
            && in_folder
            && let Some(location @ Location::File(_)) =
                self.with_titles(|titles| titles.exactly(reference).cloned())
        {
            return Ok(location);
        }
        let mut paths = vec![beside.join(reference)];
        for folder in [beside, &self.folder] {
            if folder == self.folder || is_path || *from != Location::Nowhere {
                paths.extend(names.iter().map(|name| folder.join(format!("{name}.toml"))));
            }
        }
        // An example depends only on other examples, whatever the user has saved.
        let usable = |path: &PathBuf| {
            !matches!(from, Location::Example(_)) && path.exists() && !path.is_dir()
        };
        let file = paths.into_iter().find(usable).map(Location::File);
        let example = || EXAMPLES.iter().find(|(key, _)| names.iter().any(|name| name == key));
        match file.or_else(|| example().map(|(key, _)| Location::Example(key))) {
            Some(location) => Ok(location),
            None if is_path => Err(Error::input(format!("there is no scenario file {reference}"))),
            None => self.locate_by_title(reference),
        }
    }

    fn with_titles<T>(&self, find: impl FnOnce(&Titles) -> T) -> T {
        let titled = |location: Location| Some((title_in(&text_of(&location).ok()?)?, location));
        let titles = self.titles.clone().unwrap_or_default();
        find(titles.get_or_init(|| Titles::of(self.locations().into_iter().filter_map(titled))))
    }

    /// Finds a scenario by the `name` inside it.
    fn locate_by_title(&self, title: &str) -> Result<Location> {
        self.with_titles(|titles| titles.nearly(title).cloned()).ok_or_else(|| {
            // In a list of the whole folder, suggestions for each would take too long.
            let locations = if self.titles.is_some() { Vec::new() } else { self.locations() };
            let keys: Vec<String> = locations.iter().map(Location::key).collect();
            let remedy = match data::Country::named(title) {
                Some(country) => {
                    return Error::input(format!(
                        "\"{title}\" is a country, not a scenario; write --country {}",
                        country.iso3
                    ));
                }
                None => "`growthpath scenarios` lists them",
            };
            Error::input(text::unknown("scenario", title, keys.iter().map(String::as_str), remedy))
        })
    }

    /// `waiting` holds the scenarios that are being opened and need this one.
    fn load(&self, location: &Location, waiting: &[Location]) -> Result<Scenario> {
        Ok(self.parse(location, &text_of(location)?, waiting)?.using(self.imports()))
    }

    pub(super) fn parse(
        &self,
        location: &Location,
        text: &str,
        waiting: &[Location],
    ) -> Result<Scenario> {
        let chain = [waiting, std::slice::from_ref(location)].concat();
        let scenario = File::new(location, text).read(&|reference, saved_with, at_line| {
            // What was built on an example stays on it, whatever has been saved under its name since.
            let example = saved_with
                .filter(|then| then.example)
                .and_then(|_| EXAMPLES.iter().find(|(key, _)| *key == text::slug(reference)));
            let example = example.map(|(key, _)| Ok(Location::Example(key)));
            let next =
                example.unwrap_or_else(|| self.locate(reference, location)).map_err(at_line)?;
            if chain.iter().any(|earlier| earlier.is(&next)) {
                let keys: Vec<String> = chain.iter().chain([&next]).map(Location::key).collect();
                let message = format!(
                    "the chain of scenarios loops ({}); remove a base or link",
                    keys.join(" -> ")
                );
                return Err(at_line(Error::input(message)));
            }
            if chain.len() > DEEPEST_BASE {
                let message = format!("base is nested deeper than the limit of {DEEPEST_BASE}");
                return Err(at_line(Error::input(message)));
            }
            Ok(Link::new(reference, self.load(&next, &chain)?))
        })?;
        Ok(self.dated(scenario))
    }

    /// `scenario` under `name`, and the file it belongs in: its own if the name is the same.
    pub fn named(&self, scenario: &Scenario, name: &str) -> Result<(Scenario, PathBuf)> {
        let name = read::clean_name(name)?;
        let stem = match &scenario.location {
            Location::File(path) if name == scenario.name => {
                return Ok((scenario.clone(), path.clone()));
            }
            Location::Example(key) if name == scenario.name => (*key).into(),
            _ => text::slug(&name).chars().take(100).collect::<String>(),
        };
        if stem.is_empty() {
            return Err(Error::input("a name needs at least one letter or digit"));
        }
        let path = self.file_for(&stem, &name);
        Ok((Scenario { name, ..scenario.clone() }, path))
    }

    /// The file with this stem, or else with a number after it, that holds no scenario of another name.
    fn file_for(&self, stem: &str, name: &str) -> PathBuf {
        let path = |number: u32| {
            self.folder.join(if number == 1 {
                format!("{stem}.toml")
            } else {
                format!("{stem}-{number}.toml")
            })
        };
        let is_anothers = |path: &PathBuf| {
            let title = files::read_text(path, LARGEST_FILE).ok().and_then(|text| title_in(&text));
            title.is_some_and(|title| title.to_lowercase() != name.to_lowercase())
        };
        (1..).map(path).find(|path| !is_anothers(path)).unwrap_or_else(|| path(1))
    }

    /// Why saving `scenario` at `path` would lose something, if it would.
    pub fn conflict(&self, scenario: &Scenario, path: &Path) -> Result<Option<String>> {
        let location = Location::File(path.into());
        spare_bases(scenario, &location)?;
        let is_renamed =
            title_in(&scenario.text).unwrap_or_else(|| location.key()) != scenario.name;
        Ok(if !path.exists() {
            self.would_hide_base(&location)
        } else if !scenario.location.is(&location) || is_renamed {
            Some(format!("{location} already exists."))
        } else {
            let unchanged = text_of(&location).is_ok_and(|text| *text == *scenario.text);
            (!unchanged).then(|| format!("{location} has changed on disk since you opened it."))
        })
    }

    /// A new file hides the example of its name from scenarios that do not record having used that.
    pub(super) fn would_hide_base(&self, new: &Location) -> Option<String> {
        let (key, _) = EXAMPLES.iter().find(|(key, _)| *key == new.key())?;
        let is_exposed = |scenario: &Scenario| {
            let SavedWith { base, link, .. } = &scenario.saved_with;
            matches!(scenario.location, Location::File(_)) && base.is_none() && link.is_none()
        };
        let exposed = self.dependents(&Location::Example(key)).into_iter().filter(is_exposed);
        let names = text::list(exposed.map(|scenario| scenario.name), "and");
        (!names.is_empty()).then(|| {
            format!("This would take the place of the example {key} as the base of {names}.")
        })
    }

    /// Writes the file, and returns the scenario as it now is on disk.
    pub fn save(&self, scenario: &Scenario, path: &Path) -> Result<Scenario> {
        let location = Location::File(path.into());
        spare_bases(scenario, &location)?;
        let text = self.text_at(scenario, &location)?;
        // Never write what could not be opened again.
        let saved = self.parse(&location, &text, &[])?.using(scenario.imports);
        files::write_atomically(path, text.as_bytes())?;
        Ok(saved)
    }

    /// The scenario as a file at `place` must have it, for its links and paths to hold.
    pub(super) fn text_at(&self, scenario: &Scenario, location: &Location) -> Result<String> {
        let mut moved = scenario.clone();
        if let Some(link) = &mut moved.base {
            self.keep_linked(link, location);
        }
        if let Some(mut link) = moved.own_link().cloned() {
            self.keep_linked(&mut link, location);
            moved.link_to(link, Giver::File)?;
            moved.country = scenario.country;
        }
        moved.keep_attached(location);
        write::to_toml(&moved)
    }

    /// Makes a link lead to the same scenario from the file's new place.
    fn keep_linked(&self, link: &mut Link, from: &Location) {
        let target = &link.scenario.location;
        // A draft may be opened from another working folder, where names lead elsewhere.
        let still_found = from.folder() != self.drafts
            && self.locate(&link.reference, from).is_ok_and(|found| found.is(target));
        if let (false, Location::File(path)) = (still_found, target) {
            link.reference = path.canonicalize().unwrap_or(path.clone()).display().to_string();
        }
    }

    /// The scenarios that depend on this one.
    pub fn dependents(&self, location: &Location) -> Vec<Scenario> {
        let scenarios = self.list().into_iter().filter_map(|listing| listing.scenario.ok());
        let depends = |scenario: &Scenario| {
            scenario.dependencies().iter().any(|other| other.location.is(location))
        };
        scenarios.filter(depends).collect()
    }

    /// Saves a copy under a name that is not taken.
    pub fn duplicate(&self, scenario: &Scenario, name: &str) -> Result<Scenario> {
        let (copy, path) = self.named(scenario, name)?;
        let taken = path.exists().then(|| format!("{} exists.", path.display()));
        if let Some(why) = taken.or_else(|| self.would_hide_base(&Location::File(path.clone()))) {
            return Err(Error::input(format!(
                "{}; choose another name",
                why.trim_end_matches('.')
            )));
        }
        self.save(&copy, &path)
    }

    pub fn delete(&self, location: &Location) -> Result<()> {
        let path = own_file(location)?;
        fs::remove_file(path).map_err(|cause| Error::file("delete", path, &cause))
    }
}

/// Refuses a file that would overwrite a scenario that this one depends on, or be found in its stead.
fn spare_bases(scenario: &Scenario, new: &Location) -> Result<()> {
    let replaces =
        |old: &Location| new.is(old) || matches!(old, Location::Example(key) if *key == new.key());
    match scenario.dependencies().into_iter().find(|base| replaces(&base.location)) {
        Some(base) => Err(Error::input(format!(
            "this scenario builds on \"{}\"; choose another name",
            base.name
        ))),
        None => Ok(()),
    }
}

pub(super) fn own_file(location: &Location) -> Result<&Path> {
    match location {
        Location::File(path) => Ok(path),
        _ => Err(Error::input("a built-in example cannot be changed; duplicate it instead")),
    }
}

fn text_of(location: &Location) -> Result<String> {
    match location {
        Location::File(path) => files::read_text(path, LARGEST_FILE),
        Location::Example(key) => Ok(examples::text(key).into()),
        Location::Nowhere => Ok(String::new()),
    }
}
