//! The data that a user has imported, and the folder in which they are kept.
//!
//! An import is a few lines of heading, then rows as in the built-in table. Imports are few and
//! are needed to the end of the program, so they are leaked rather than counted.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use super::rows::Rows;
use super::source::Definition;
use super::{Country, History, Indicator, PovertyLine, Provenance, Publisher};
use crate::error::{Error, Result};
use crate::{files, text, units};

const FIRST_LINE: &str = "growthpath import, format 1";
const LARGEST: u64 = 256 << 20;

#[derive(Clone)]
pub struct Import {
    pub name: String,
    /// The name of the file that it came from.
    pub file: String,
    /// Later imports have higher numbers, and come first.
    order: u32,
    /// Whether its future years are the user's plan, and so a path to follow.
    planned: bool,
    rows: String,
    /// Why it cannot be read, if it cannot. It then has no rows.
    pub damage: Option<Error>,
    table: OnceLock<Rows>,
}

impl Import {
    /// `indicators` holds each one's values by country code and year.
    pub(super) fn new(
        path: &Path,
        planned: bool,
        indicators: &BTreeMap<Indicator, BTreeMap<(&'static str, i32), f64>>,
        source: &dyn Fn(Indicator, &str) -> Provenance,
    ) -> Self {
        let mut rows = String::new();
        for (&indicator, panel) in indicators {
            let mut last = ("", 0);
            for (&(code, year), &value) in panel {
                let _ = if code == last.0 {
                    write!(rows, "{}", " ".repeat((year - last.1) as usize))
                } else {
                    write!(
                        rows,
                        "\n{},{code},{},{year},",
                        indicator.key(),
                        stored_source(&source(indicator, code))
                    )
                };
                rows.push_str(&units::exact(value));
                last = (code, year);
            }
        }
        let part = |part: Option<&std::ffi::OsStr>| {
            text::printable(&part.unwrap_or_default().to_string_lossy())
        };
        let name: String = text::slug(&part(path.file_stem())).chars().take(60).collect();
        let name = if name.is_empty() { "import".into() } else { name };
        let rows = rows.trim_start().into();
        Self {
            name,
            file: part(path.file_name()),
            order: 0,
            planned,
            rows,
            damage: None,
            table: OnceLock::new(),
        }
    }

    fn read(path: &Path) -> Result<Self> {
        let text = files::read_text(path, LARGEST)?;
        let parse = || {
            let mut lines =
                text.strip_prefix(FIRST_LINE)?.strip_suffix("\nend\n")?.splitn(5, '\n').skip(1);
            let mut field = |name| lines.next()?.strip_prefix(name);
            Some(Self {
                name: text::printable(path.file_stem()?.to_str()?),
                file: text::printable(field("file: ")?),
                order: field("order: ")?.parse().ok()?,
                planned: field("planned: ")?.parse().ok()?,
                rows: field("")?.into(),
                damage: None,
                table: OnceLock::new(),
            })
        };
        let remedy = "this import is damaged or from a newer version; remove it and import again";
        parse().ok_or_else(|| Error::input(remedy).at(path.display()))
    }

    /// One that stands for a file that cannot be read, so that its loss is not silent.
    fn damaged(path: &Path, why: Error) -> Self {
        let nothing =
            Self::new(path, false, &BTreeMap::new(), &|_, _| Provenance::new(Publisher::User));
        let name = text::printable(&path.file_stem().unwrap_or_default().to_string_lossy());
        Self { name, damage: Some(why), ..nothing }
    }

    /// It tells this import from another of the same name.
    pub fn checksum(&self) -> String {
        text::checksum(&self.rows)
    }

    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    /// The keys of its indicators.
    pub fn indicators(&self) -> Vec<&str> {
        let mut keys: Vec<&str> =
            self.rows.lines().filter_map(|row| row.split(',').next()).collect();
        keys.dedup();
        keys
    }

    fn history(
        &'static self,
        country: &'static Country,
        indicator: Indicator,
    ) -> Option<&'static History> {
        let cite =
            |stored: &str| Provenance { import: Some(self.name.clone()), ..read_source(stored) };
        self.table.get_or_init(|| Rows::of(&self.rows)).history(
            country,
            indicator,
            self.planned,
            cite,
        )
    }
}

/// How format 1 spells each publisher. These are keys of the format, whatever the screen says.
const STORED_PUBLISHERS: [(Publisher, &str); 9] = [
    (Publisher::WorldBank, "World Bank"),
    (Publisher::Pwt, "Penn World Table"),
    (Publisher::Weo, "IMF WEO"),
    (Publisher::Wpp, "UN WPP"),
    (Publisher::Ilo, "ILOSTAT"),
    (Publisher::Pip, "World Bank PIP"),
    (Publisher::Owid, "Our World in Data"),
    (Publisher::EconMap, "CEPII EconMap"),
    (Publisher::User, "your own sheet"),
];

/// A row's source: `PUBLISHER`, then any of `; LINE line`, `; forecast after YEAR` and `; replaces`.
fn stored_source(provenance: &Provenance) -> String {
    let stored = STORED_PUBLISHERS.iter().find(|(publisher, _)| *publisher == provenance.publisher);
    let line = match &provenance.definition {
        Some(Definition::Poverty(line)) => Some(format!("{} line", line.key().replace(',', ";"))),
        _ => None,
    };
    let parts = [
        Some(stored.map_or("", |(_, key)| key).into()),
        line,
        provenance.forecast_after.map(|year| format!("forecast after {year}")),
        provenance.replaces.then(|| "replaces".into()),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join("; ")
}

fn read_source(stored: &str) -> Provenance {
    let (stored, replaces) =
        stored.strip_suffix("; replaces").map_or((stored, false), |rest| (rest, true));
    let (stored, year) = stored.split_once("; forecast after ").unwrap_or((stored, ""));
    let (key, definition) = stored.split_once("; ").unwrap_or((stored, ""));
    let known = STORED_PUBLISHERS.iter().find(|(_, known)| *known == key);
    let line =
        definition.strip_suffix(" line").map(|line| PovertyLine::parse(&text::printable(line)));
    Provenance {
        definition: line.map(Definition::Poverty),
        forecast_after: year.parse().ok(),
        replaces,
        ..Provenance::new(known.map_or(Publisher::User, |(publisher, _)| *publisher))
    }
}

/// Some imports, the newest first.
#[derive(Clone, Copy, Default)]
pub struct Imports(pub &'static [&'static Import]);

impl PartialEq for Imports {
    fn eq(&self, other: &Self) -> bool {
        self.0.len() == other.0.len()
            && self.0.iter().zip(other.0).all(|(a, b)| std::ptr::eq(*a, *b))
    }
}

impl Imports {
    pub fn with(self, newest: Import) -> Self {
        let newest: &Import = Box::leak(Box::new(newest));
        let older = self.0.iter().copied().filter(|older| older.name != newest.name);
        Self(std::iter::once(newest).chain(older).collect::<Vec<_>>().leak())
    }

    pub fn without(self, name: &str) -> Self {
        Self(self.0.iter().copied().filter(|import| import.name != name).collect::<Vec<_>>().leak())
    }

    pub fn named(self, name: &str) -> Option<&'static Import> {
        self.0.iter().copied().find(|import| import.name == name)
    }

    /// From each import that has this indicator for this country, the newest first.
    pub fn histories(
        self,
        country: &'static Country,
        indicator: Indicator,
    ) -> impl Iterator<Item = &'static History> {
        self.0.iter().filter_map(move |import| import.history(country, indicator))
    }
}

/// The folder of imports.
#[derive(Clone)]
pub struct Store(pub PathBuf);

impl Store {
    fn paths(&self) -> impl Iterator<Item = PathBuf> {
        let paths = fs::read_dir(&self.0).into_iter().flatten().flatten().map(|entry| entry.path());
        paths.filter(|path| path.extension().is_some_and(|extension| extension == "import"))
    }

    /// Its imports, the newest first.
    pub fn list(&self) -> Vec<Import> {
        let read =
            |path: PathBuf| Import::read(&path).unwrap_or_else(|why| Import::damaged(&path, why));
        let mut imports: Vec<Import> = self.paths().map(read).collect();
        imports.sort_by(|a, b| (b.order, &a.name).cmp(&(a.order, &b.name)));
        imports
    }

    pub fn load(&self) -> Imports {
        Imports(self.list().leak().iter().collect::<Vec<_>>().leak())
    }

    /// Keeps `import` as the newest. If another has its name and other data, it takes a number.
    pub fn keep(&self, mut import: Import) -> Result<Import> {
        let (kept, stem) = (self.list(), import.name.clone());
        let path = |name: &str| self.0.join(format!("{name}.import"));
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
        let Import { name, file, order, planned, rows, .. } = &import;
        let text = format!(
            "{FIRST_LINE}\nfile: {file}\norder: {order}\nplanned: {planned}\n{rows}\nend\n"
        );
        files::write_atomically(&path(name), text.as_bytes())?;
        Ok(import)
    }

    /// By its name, or by that of the file it came from.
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
