//! The update of the data that a scenario runs on. A saved one keeps its own until the user moves it.

use super::{Scenario, SnapshotChoice};
use crate::data::{Imports, Snapshot};
use crate::error::{Error, Result};
use crate::notice::Notice;
use crate::text;

impl SnapshotChoice {
    /// A snapshot's name or day, `newest` or `none`.
    pub fn find(typed: &str, kept: Imports) -> Result<Self> {
        let is_it = |snapshot: &&&Snapshot| {
            typed == "newest" || typed == snapshot.name || typed == snapshot.day()
        };
        match kept.snapshots.iter().find(is_it) {
            Some(snapshot) => Ok(Self::Named(snapshot.name.clone())),
            None if typed == "none" => Ok(Self::None),
            None if kept.snapshots.is_empty() => {
                Err(Error::input("there is no snapshot; `growthpath data update` makes one"))
            }
            None => Err(Error::input(text::unknown(
                "snapshot",
                typed,
                [],
                "`growthpath data list` lists them",
            ))),
        }
    }
}

impl Scenario {
    /// Its own, or else its nearest base's.
    pub(super) fn snapshot_choice(&self) -> &SnapshotChoice {
        let mut choices =
            std::iter::once(self).chain(self.bases()).map(|scenario| &scenario.snapshot);
        choices
            .find(|choice| **choice != SnapshotChoice::Inherited)
            .unwrap_or(&SnapshotChoice::Inherited)
    }

    pub(crate) fn snapshot_name(&self) -> Option<&str> {
        match self.snapshot_choice() {
            _ if !self.vintage().rules.takes_updates => None,
            SnapshotChoice::Inherited => {
                self.imports.newest_snapshot().map(|snapshot| &*snapshot.name)
            }
            SnapshotChoice::None => None,
            SnapshotChoice::Named(name) => Some(name),
        }
    }

    /// The choice that keeps it where it is, whatever comes later.
    pub(super) fn fixed_snapshot(&self) -> SnapshotChoice {
        self.snapshot_name().map_or(SnapshotChoice::None, |name| SnapshotChoice::Named(name.into()))
    }

    /// On the other's vintage and snapshot.
    pub(crate) fn dated_like(self, other: &Self) -> Self {
        Self { snapshot: other.fixed_snapshot(), ..self.under(other.vintage()) }
    }

    pub(crate) fn on_newest_snapshot(self) -> Self {
        let newest = self.imports.newest_snapshot();
        Self {
            snapshot: newest
                .map_or(SnapshotChoice::None, |newest| SnapshotChoice::Named(newest.name.clone())),
            ..self
        }
    }

    /// "2026.1", or "2026.1 updated 2026-12-21".
    pub(crate) fn data_in_words(&self) -> String {
        let update = self.data().snapshot.map(|snapshot| format!(" updated {}", snapshot.day()));
        self.vintage().name.to_owned() + &update.unwrap_or_default()
    }

    /// One that is newer than its own.
    pub(crate) fn newer_snapshot(&self) -> Option<&'static Snapshot> {
        self.imports.newest_snapshot().filter(|newest| Some(&*newest.name) > self.snapshot_name())
    }

    pub(super) fn snapshot_notices(&self) -> impl Iterator<Item = Notice> {
        let loss = self.snapshot_name().and_then(|name| {
            let cause = self.imports.snapshot(name).map_or(Some("it is not here".into()), |own| Some(own.damage()?.to_string()))?;
            Some(Notice::warning(format!("The snapshot {name} is not used, so results may differ: {cause}. The built-in data stand in.")))
        });
        let newer = self.newer_snapshot().filter(|_| self.vintage().rules.takes_updates).map(|newer| {
            Notice::note(format!("This keeps the data that it was saved with. V, or --snapshot newest, moves it to the newer ones of {}.", newer.day()))
        });
        loss.into_iter().chain(newer)
    }
}
