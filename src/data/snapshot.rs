//! What one update brought, kept under the time at which it was made. It never changes.
//!
//! Its text is a heading, each publisher's rows as in an import, and a checksum.

use std::collections::HashSet;
use std::fs::File;
use std::io::{BufReader, Read};
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use super::{Country, History, Import, Indicator};
use crate::error::{Error, Result};
use crate::{files, text};

const KIND: &str = "growthpath snapshot";
const FIRST_LINE: &str = "growthpath snapshot, format 1";
/// Before each publisher's rows.
const PART: &str = "\npart\n";
const LARGEST: u64 = 256 << 20;

/// The IMF's rows, and then the World Bank's. Of two that are as new, the first is used.
type Parts = [Import; 2];

#[derive(Clone)]
pub struct Snapshot {
    /// The day and the time in UTC, as in `2026-12-21-093000`, so that names sort by age.
    pub name: String,
    path: PathBuf,
    parts: OnceLock<Result<Parts>>,
}

impl Snapshot {
    pub fn is_name(name: &str) -> bool {
        let shape = "0000-00-00-000000";
        let fits =
            |(own, model): (u8, u8)| if model == b'-' { own == b'-' } else { own.is_ascii_digit() };
        name.len() == shape.len() && name.bytes().zip(shape.bytes()).all(fits)
    }

    /// `fresh` has the IMF's rows and the World Bank's. What they lack is carried over from `previous`.
    pub fn new(name: String, fresh: [Option<&Import>; 2], previous: Option<&Self>) -> Self {
        let earlier = previous.and_then(|previous| previous.parts().ok());
        let part = |place: usize| {
            let rows = fresh[place].map_or("", |import| &import.rows);
            let renewed: HashSet<_> = rows.lines().map(subject).collect();
            let carried = earlier
                .iter()
                .flat_map(|parts| parts[place].rows.lines())
                .filter(|row| !renewed.contains(&subject(row)));
            let mut all: Vec<&str> = rows.lines().chain(carried).collect();
            all.sort_unstable();
            Import::of_update(day_of(&name), &all.join("\n"))
        };
        Self { parts: Ok([part(0), part(1)]).into(), name, path: PathBuf::new() }
    }

    /// The one kept in this file, still unread.
    pub(super) fn at(path: PathBuf) -> Option<Self> {
        let name = path.file_stem()?.to_str().filter(|name| Self::is_name(name))?.into();
        Some(Self { name, path, parts: OnceLock::new() })
    }

    /// Whether the file starts as a snapshot does.
    pub fn is_in(path: &Path) -> bool {
        let mut start = Vec::new();
        let file = path
            .is_file()
            .then(|| File::open(path).and_then(|file| files::unpacked(BufReader::new(file))));
        file.is_some_and(|file| {
            file.and_then(|file| file.take(KIND.len() as u64).read_to_end(&mut start)).is_ok()
        }) && start == KIND.as_bytes()
    }

    pub fn read(path: &Path) -> Result<Self> {
        let text = files::read_text(path, LARGEST)?;
        let parse = || {
            let (body, checksum) = text.trim_end().rsplit_once("\nend ")?;
            let [heading, imf, world_bank] = body.split(PART).collect::<Vec<_>>()[..] else {
                return None;
            };
            let name = heading
                .strip_prefix(FIRST_LINE)?
                .strip_prefix("\nname: ")
                .filter(|name| Self::is_name(name))?;
            let parts = [imf, world_bank].map(|rows| Import::of_update(day_of(name), rows));
            (text::checksum(body) == checksum).then(|| Self {
                name: name.into(),
                path: path.into(),
                parts: Ok(parts).into(),
            })
        };
        parse().ok_or_else(|| {
            Error::input("this snapshot is damaged or from a newer version").at(path.display())
        })
    }

    pub fn text(&self) -> Result<String> {
        let [imf, world_bank] = self.parts()?;
        let body =
            format!("{FIRST_LINE}\nname: {}{PART}{}{PART}{}", self.name, imf.rows, world_bank.rows);
        Ok(format!("{body}\nend {}\n", text::checksum(&body)))
    }

    fn parts(&self) -> Result<&Parts> {
        let read = || {
            let read = Self::read(&self.path)?;
            let parts = read.parts.into_inner().filter(|_| read.name == self.name);
            parts.unwrap_or_else(|| {
                Err(Error::input("it holds another snapshot").at(self.path.display()))
            })
        };
        self.parts.get_or_init(read).as_ref().map_err(Error::clone)
    }

    /// Why it cannot be read, if it cannot. It then has no data.
    pub fn damage(&self) -> Option<Error> {
        self.parts().err()
    }

    pub fn day(&self) -> &str {
        day_of(&self.name)
    }

    /// The keys of its indicators.
    pub fn indicators(&self) -> Vec<&str> {
        let mut keys: Vec<&str> =
            self.parts().into_iter().flatten().flat_map(Import::indicators).collect();
        keys.sort_unstable();
        keys.dedup();
        keys
    }

    pub fn histories(
        &'static self,
        country: &'static Country,
        indicator: Indicator,
    ) -> impl Iterator<Item = &'static History> {
        self.parts().into_iter().flatten().filter_map(move |part| part.history(country, indicator))
    }
}

impl PartialEq for Snapshot {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

fn day_of(name: &str) -> &str {
    name.rsplit_once('-').map_or(name, |(day, _)| day)
}

/// A row's indicator and country.
fn subject(row: &str) -> Option<(&str, &str)> {
    let mut cells = row.split(',');
    cells.next().zip(cells.next())
}
