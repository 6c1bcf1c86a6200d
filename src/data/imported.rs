//! The data of one import, and their text.
//!
//! An import is a few lines of heading, then rows as in the built-in table. Imports are few and
//! are needed to the end of the program, so they are leaked rather than counted.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::path::Path;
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
    pub(super) order: u32,
    /// Whether its future years are the user's plan, and so a path to follow.
    planned: bool,
    pub(super) rows: String,
    /// Why it cannot be read, if it cannot. It then has no rows.
    pub damage: Option<Error>,
    /// Whether it is a part of an update, rather than a file of the user's.
    is_update: bool,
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
            is_update: false,
            table: OnceLock::new(),
        }
    }

    pub(super) fn read(path: &Path) -> Result<Self> {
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
                is_update: false,
                table: OnceLock::new(),
            })
        };
        let remedy = "this import is damaged or from a newer version; remove it and import again";
        parse().ok_or_else(|| Error::input(remedy).at(path.display()))
    }

    /// One that stands for a file that cannot be read, so that its loss is not silent.
    pub(super) fn damaged(path: &Path, why: Error) -> Self {
        let nothing =
            Self::new(path, false, &BTreeMap::new(), &|_, _| Provenance::new(Publisher::User));
        let name = text::printable(&path.file_stem().unwrap_or_default().to_string_lossy());
        Self { name, damage: Some(why), ..nothing }
    }

    /// One publisher's part of the update of that day.
    pub(super) fn of_update(day: &str, rows: &str) -> Self {
        let (name, file, rows) = (day.into(), String::new(), rows.into());
        Self {
            name,
            file,
            order: 0,
            planned: false,
            rows,
            damage: None,
            is_update: true,
            table: OnceLock::new(),
        }
    }

    pub(super) fn text(&self) -> String {
        let Self { file, order, planned, rows, .. } = self;
        format!("{FIRST_LINE}\nfile: {file}\norder: {order}\nplanned: {planned}\n{rows}\nend\n")
    }

    /// It tells this import from another of the same name.
    pub fn checksum(&self) -> String {
        text::checksum(&self.rows)
    }

    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    /// How many it has rows for.
    pub fn countries(&self) -> usize {
        self.rows
            .lines()
            .filter_map(|row| row.split(',').nth(1))
            .collect::<std::collections::HashSet<_>>()
            .len()
    }

    /// The keys of its indicators.
    pub fn indicators(&self) -> Vec<&str> {
        let mut keys: Vec<&str> =
            self.rows.lines().filter_map(|row| row.split(',').next()).collect();
        keys.dedup();
        keys
    }

    pub(super) fn history(
        &'static self,
        country: &'static Country,
        indicator: Indicator,
    ) -> Option<&'static History> {
        let name = |is_it: bool| is_it.then(|| self.name.clone());
        let cite = |stored: &str| Provenance {
            import: name(!self.is_update),
            update: name(self.is_update),
            ..read_source(stored)
        };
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
