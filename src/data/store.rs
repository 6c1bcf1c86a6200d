//! The data that a user has imported, and the folder in which they are kept.
//!
//! An import is a few lines of heading, then rows as in the built-in table. Imports are few and
//! are needed to the end of the program, so they are leaked rather than counted.

use std::{
    collections::BTreeMap,
    fmt::Write,
    fs,
    path::{Path, PathBuf},
    sync::OnceLock,
};

use super::{
    Country, History, Indicator, PovertyLine, Provenance, Publisher, rows::Rows, source::Definition,
};
use crate::{
    error::{Error, Result},
    files, text, units,
};

const FIRST_LINE: &str = "growthpath import, format 1";
const LARGEST: u64 = 256 << 20;

pub struct Import {
    pub name: String,
    /// The name of the file that it came from.
    pub file: String,
    /// Later imports have higher numbers, and come first.
    order: u32,
    /// Whether its future years are the user's plan, and so a path to follow.
    planned: bool,
    rows: String,
    table: OnceLock<Rows>,
}

impl Import {
    /// `indicators` holds each one's source, and its values by country code and year.
    pub(super) fn new<'a>(
        path: &Path,
        planned: bool,
        indicators: impl Iterator<
            Item = (Indicator, Provenance, &'a BTreeMap<(&'static str, i32), f64>),
        >,
    ) -> Self {
        let mut rows = String::new();
        for (indicator, provenance, panel) in indicators {
            let mut last = ("", 0);
            for (&(code, year), &value) in panel {
                let _ = if code == last.0 {
                    write!(rows, "{}", " ".repeat((year - last.1) as usize))
                } else {
                    write!(
                        rows,
                        "\n{},{code},{},{year},",
                        indicator.key(),
                        stored_source(&provenance)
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
        Self { name, file: part(path.file_name()), order: 0, planned, rows, table: OnceLock::new() }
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
                table: OnceLock::new(),
            })
        };
        let remedy = "this import is damaged or from a newer version; remove it and import again";
        parse().ok_or_else(|| Error::input(remedy).at(path.display()))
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

/// A row's source: `PUBLISHER`, or `PUBLISHER; LINE line` for poverty.
fn stored_source(provenance: &Provenance) -> String {
    let stored = STORED_PUBLISHERS.iter().find(|(publisher, _)| *publisher == provenance.publisher);
    let publisher = stored.map_or("", |(_, key)| key);
    match &provenance.definition {
        Some(Definition::Poverty(line)) => {
            format!("{publisher}; {} line", line.key().replace(',', ";"))
        }
        _ => publisher.into(),
    }
}

fn read_source(stored: &str) -> Provenance {
    let (key, definition) = stored.split_once("; ").unwrap_or((stored, ""));
    let known = STORED_PUBLISHERS.iter().find(|(_, known)| *known == key);
    let line =
        definition.strip_suffix(" line").map(|line| PovertyLine::parse(&text::printable(line)));
    Provenance {
        definition: line.map(Definition::Poverty),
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

    pub fn has(self, name: &str) -> bool {
        self.0.iter().any(|import| import.name == name)
    }

    /// From the newest import that has this indicator for this country.
    pub fn history(
        self,
        country: &'static Country,
        indicator: Indicator,
    ) -> Option<&'static History> {
        self.0.iter().find_map(|import| import.history(country, indicator))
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

    /// Its imports, the newest first, and what is wrong with any that cannot be read.
    pub fn list(&self) -> (Vec<Import>, Vec<Error>) {
        let (mut imports, mut errors) = (Vec::new(), Vec::new());
        for read in self.paths().map(|path| Import::read(&path)) {
            read.map_or_else(|error| errors.push(error), |import| imports.push(import));
        }
        imports.sort_by(|a, b| (b.order, &a.name).cmp(&(a.order, &b.name)));
        (imports, errors)
    }

    pub fn load(&self) -> Imports {
        self.list().0.into_iter().rev().fold(Imports::default(), Imports::with)
    }

    /// Keeps `import` as the newest. If another has its name and other data, it takes a number.
    pub fn keep(&self, mut import: Import) -> Result<Import> {
        let (kept, stem) = (self.list().0, import.name.clone());
        let path = |name: &str| self.0.join(format!("{name}.import"));
        for number in 2.. {
            let same = |old: &Import| old.name == import.name && old.rows == import.rows;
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
