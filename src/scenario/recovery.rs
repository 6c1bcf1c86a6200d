//! Unsaved work, kept on disk in case the program does not end as the user meant it to.
//!
//! Each running dashboard holds a lock beside its draft. The system lets go of it however the
//! program ends, so a draft whose lock is free has been left behind.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use serde::{Deserialize, Serialize};

use super::examples::EXAMPLES;
use super::{Library, Location, Scenario, limits};
use crate::data::Imports;
use crate::error::{Error, Result};
use crate::files;

const LARGEST: u64 = 32 << 20;

#[derive(Serialize, Deserialize)]
struct Contents {
    format: u32,
    name: String,
    /// Where the scenario was opened from, and its text then.
    file: Option<PathBuf>,
    example: Option<String>,
    opened: String,
    scenario: String,
}

/// The place of one dashboard's unsaved work.
pub struct Draft {
    path: PathBuf,
    _lock: File,
}

impl Draft {
    pub fn new(library: &Library) -> Result<Self> {
        let now = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_millis();
        let path = library.drafts.join(format!("{now}-{}.draft", std::process::id()));
        let locked = fs::create_dir_all(&library.drafts).and_then(|()| Self::locked(&path));
        locked.map_err(|cause| Error::file("write in", &library.drafts, &cause))
    }

    fn locked(path: &Path) -> std::io::Result<Self> {
        let lock = File::create(path.with_extension("lock"))?;
        match lock.try_lock() {
            Err(fs::TryLockError::WouldBlock) => Err(std::io::ErrorKind::WouldBlock.into()),
            // Some network drives have no locks, and the work is still worth keeping.
            _ => Ok(Self { path: path.into(), _lock: lock }),
        }
    }

    /// The drafts that no running dashboard holds, the newest first.
    pub fn left_behind(library: &Library) -> impl Iterator<Item = Self> + use<> {
        let paths =
            fs::read_dir(&library.drafts).into_iter().flatten().flatten().map(|entry| entry.path());
        let mut paths: Vec<PathBuf> =
            paths.filter(|path| path.extension().is_some_and(|e| e == "draft")).collect();
        paths.sort();
        paths.into_iter().rev().filter_map(|path| Self::locked(&path).ok())
    }

    pub fn write(&self, library: &Library, scenario: &Scenario) -> Result<()> {
        // Working out which imports it relies on can wait until it is saved.
        let plain = scenario.clone().using(Imports { files: &[], ..scenario.imports });
        let contents = Contents {
            format: 1,
            name: scenario.name.clone(),
            file: if let Location::File(path) = &scenario.location {
                std::path::absolute(path).ok()
            } else {
                None
            },
            example: if let Location::Example(key) = scenario.location {
                Some(key.into())
            } else {
                None
            },
            opened: scenario.text.to_string(),
            scenario: library.text_at(&plain, &Location::File(self.path.clone()))?,
        };
        let (text, next) =
            (toml::to_string(&contents).map_err(Error::input)?, self.path.with_extension("next"));
        // This happens at every key, so it does not wait for the disk.
        let written = fs::write(&next, text).and_then(|()| fs::rename(&next, &self.path));
        written.map_err(|cause| Error::file("write", &self.path, &cause))
    }

    /// The scenario as it was left, still tied to the file that it came from.
    pub fn read(&self, library: &Library) -> Result<Scenario> {
        let text = files::read_text(&self.path, LARGEST)?;
        limits::check(&text).map_err(|error| error.at(self.path.display()))?;
        let Contents { name, file, example, opened, scenario, .. } = toml::from_str(&text)
            .map_err(|_| Error::input("this draft is damaged").at(self.path.display()))?;
        let example = EXAMPLES.iter().find(|(key, _)| Some(*key) == example.as_deref());
        let location = file
            .map(Location::File)
            .or(example.map(|(key, _)| Location::Example(key)))
            .unwrap_or_default();
        let scenario = library.parse(&Location::File(self.path.clone()), &scenario, &[])?;
        Ok(Scenario { name, location, text: opened.into(), ..scenario })
    }

    pub fn discard(self) {
        for path in [self.path.clone(), self.path.with_extension("lock")] {
            let _ = fs::remove_file(path);
        }
    }
}
