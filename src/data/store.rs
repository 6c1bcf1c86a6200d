//! The imports and snapshots that a user has, and the folders in which they are kept.

use std::fs;
use std::path::{Path, PathBuf};

use super::{Country, History, Import, Indicator, Snapshot};
use crate::error::{Error, Result};
use crate::{files, text};

/// Some imports and some snapshots, each the newest first.
#[derive(Clone, Copy, Default)]
pub struct Imports {
    pub files: &'static [&'static Import],
    pub snapshots: &'static [&'static Snapshot],
}

fn same<T>(a: &[&T], b: &[&T]) -> bool {
    a.len() == b.len() && a.iter().zip(b).all(|(a, b)| std::ptr::eq(*a, *b))
}

impl PartialEq for Imports {
    fn eq(&self, other: &Self) -> bool {
        same(self.files, other.files) && same(self.snapshots, other.snapshots)
    }
}

impl Imports {
    pub fn with(self, newest: Import) -> Self {
        let newest: &Import = Box::leak(Box::new(newest));
        let older = self.without(&newest.name).files.iter().copied();
        Self { files: std::iter::once(newest).chain(older).collect::<Vec<_>>().leak(), ..self }
    }

    pub fn with_snapshot(self, snapshot: Snapshot) -> Self {
        let mut snapshots = self.without(&snapshot.name).snapshots.to_vec();
        snapshots.push(Box::leak(Box::new(snapshot)));
        snapshots.sort_by(|a, b| b.name.cmp(&a.name));
        Self { snapshots: snapshots.leak(), ..self }
    }

    /// Without the import or the snapshot of this name.
    pub fn without(self, name: &str) -> Self {
        let files: Vec<_> =
            self.files.iter().copied().filter(|import| import.name != name).collect();
        let snapshots: Vec<_> =
            self.snapshots.iter().copied().filter(|snapshot| snapshot.name != name).collect();
        Self { files: files.leak(), snapshots: snapshots.leak() }
    }

    pub fn named(self, name: &str) -> Option<&'static Import> {
        self.files.iter().copied().find(|import| import.name == name)
    }

    pub fn snapshot(self, name: &str) -> Option<&'static Snapshot> {
        self.snapshots.iter().copied().find(|snapshot| snapshot.name == name)
    }

    pub fn newest_snapshot(self) -> Option<&'static Snapshot> {
        self.snapshots.first().copied()
    }

    /// From each import that has this indicator for this country, the newest first.
    pub fn histories(
        self,
        country: &'static Country,
        indicator: Indicator,
    ) -> impl Iterator<Item = &'static History> {
        self.files.iter().filter_map(move |import| import.history(country, indicator))
    }
}

/// The folder that holds the folders of both.
#[derive(Clone)]
pub struct Store(pub PathBuf);

impl Store {
    /// `kind` is `import` or `snapshot`.
    fn path(&self, kind: &str, name: &str) -> PathBuf {
        self.0.join(format!("{kind}s/{name}.{kind}"))
    }

    fn paths_of(&self, kind: &'static str) -> impl Iterator<Item = PathBuf> + use<> {
        let entries = fs::read_dir(self.0.join(format!("{kind}s"))).into_iter().flatten().flatten();
        entries
            .map(|entry| entry.path())
            .filter(move |path| path.extension().is_some_and(|extension| extension == kind))
    }

    fn paths(&self) -> impl Iterator<Item = PathBuf> {
        self.paths_of("import").chain(self.paths_of("snapshot"))
    }

    /// The newest first. None is read until it is used.
    fn snapshots(&self) -> Vec<Snapshot> {
        let mut snapshots: Vec<Snapshot> =
            self.paths_of("snapshot").filter_map(Snapshot::at).collect();
        snapshots.sort_by(|a, b| b.name.cmp(&a.name));
        snapshots
    }

    /// A snapshot never changes, so one of the same name must hold the same.
    pub fn keep_snapshot(&self, snapshot: &Snapshot) -> Result<()> {
        let (path, text) = (self.path("snapshot", &snapshot.name), snapshot.text()?);
        if Snapshot::read(&path).and_then(|kept| kept.text()).is_ok_and(|kept| kept != text) {
            return Err(Error::input(format!(
                "another snapshot named {} is kept here; remove it first",
                snapshot.name
            )));
        }
        files::write_atomically(&path, text.as_bytes())
    }

    /// Its imports, the newest first.
    pub fn list(&self) -> Vec<Import> {
        let read =
            |path: PathBuf| Import::read(&path).unwrap_or_else(|why| Import::damaged(&path, why));
        let mut imports: Vec<Import> = self.paths_of("import").map(read).collect();
        imports.sort_by(|a, b| (b.order, &a.name).cmp(&(a.order, &b.name)));
        imports
    }

    pub fn load(&self) -> Imports {
        fn leaked<T>(all: Vec<T>) -> &'static [&'static T] {
            all.leak().iter().collect::<Vec<_>>().leak()
        }
        Imports { files: leaked(self.list()), snapshots: leaked(self.snapshots()) }
    }

    /// Keeps `import` as the newest. If another has its name and other data, it takes a number.
    pub fn keep(&self, mut import: Import) -> Result<Import> {
        let (kept, stem) = (self.list(), import.name.clone());
        let path = |name: &str| self.path("import", name);
        for number in 2.. {
            let same = |old: &Import| {
                old.name == import.name && (old.rows == import.rows || old.damage.is_some())
            };
            if !path(&import.name).exists() || kept.iter().any(same) {
                break;
            }
            import.name = format!("{stem}-{number}");
        }
        import.order = kept.first().map_or(1, |newest| newest.order.saturating_add(1));
        files::write_atomically(&path(&import.name), import.text().as_bytes())?;
        Ok(import)
    }

    /// An import or a snapshot by its name, or by that of the file it came from.
    pub fn remove(&self, name: &str) -> Result<()> {
        let name_of =
            |path: &Path| path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        let named = |name: String| self.paths().find(|path| name_of(path) == name);
        let path = named(name.into())
            .or_else(|| named(text::slug(&name_of(Path::new(name)))))
            .ok_or_else(|| {
                let names: Vec<String> = self.paths().map(|path| name_of(&path)).collect();
                let remedy = "`growthpath data list` lists them";
                Error::input(text::unknown(
                    "import",
                    name,
                    names.iter().map(String::as_str),
                    remedy,
                ))
            })?;
        fs::remove_file(&path).map_err(|cause| Error::file("remove", &path, &cause))
    }
}
