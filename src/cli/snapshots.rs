//! `growthpath data update` and `data export`, and asking before a snapshot is removed.

use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;
use std::time::Duration;

use super::progress::with_progress;
use super::{Done, tell, tell_notices};
use crate::analysis::peer_choice;
use crate::data::{Country, Dataset, Imports, download};
use crate::error::{Error, Result};
use crate::report::{Format, Sheet};
use crate::scenario::{Library, Scenario, SnapshotChoice};
use crate::{files, text};

const ADDRESSES: &str = "\
This is the only command that uses the network. It sends nothing about you. Ctrl-C cancels it, and keeps nothing.

Environment:
  GROWTHPATH_WORLD_BANK_URL  in place of https://api.worldbank.org/v2
  GROWTHPATH_IMF_URL         in place of https://api.imf.org/external/sdmx/3.0
  HTTPS_PROXY, NO_PROXY      and the like, as for other programs";

#[derive(clap::Args)]
#[command(after_help = ADDRESSES)]
pub struct Update {
    /// Also fetch the IMF's forecast for this country and its peers; may be repeated
    #[arg(long, value_name = "NAME|ISO3")]
    country: Vec<String>,
    /// How long a service may be silent
    #[arg(long, value_name = "SECONDS", default_value_t = download::Services::USUAL_SECONDS, value_parser = clap::value_parser!(u64).range(1..=3600))]
    timeout: u64,
}

impl Update {
    pub fn execute(self, library: &Library, out: &mut dyn Write) -> Done {
        let named: Vec<&'static Country> =
            self.country.iter().map(|name| Country::find(name)).collect::<Result<_>>()?;
        let (before, data) = (library.imports(), Dataset::default());
        let peers = named.iter().flat_map(|country| {
            peer_choice::suggested(data.facts(country, data.vintage.latest_year))
        });
        let countries = peer_choice::countries_of(&named, peers);
        let services = download::Services {
            patience: Duration::from_secs(self.timeout),
            ..library.services.clone()
        };
        let update = with_progress(|job| download::update(&services, &countries, before, job))?;

        tell_notices(&update.notices);
        if let Some(snapshot) = update.snapshot {
            library.store.keep_snapshot(&snapshot)?;
            writeln!(out, "Kept as the snapshot {}.", snapshot.name)?;
            update.account.iter().try_for_each(|line| writeln!(out, "  {line}"))?;
            let after = before.with_snapshot(snapshot);
            named.iter().try_for_each(|country| print_changes(country, before, after, out))?;
            writeln!(
                out,
                "\nNew scenarios use it. A saved one keeps its data until you move it: V in the dashboard."
            )?;
        } else if update.failure.is_none() {
            writeln!(out, "No figures came, so nothing is kept.")?;
        }
        if named.is_empty() && update.failure.is_none() {
            tell(
                "note: The IMF was not asked. For its forecast, and to see what changed, add --country.",
            );
        }
        out.flush()?;
        Ok(update.failure.map_or(Ok(()), Err)?)
    }
}

fn print_changes(
    country: &'static Country,
    before: Imports,
    after: Imports,
    out: &mut dyn Write,
) -> io::Result<()> {
    let changes = Scenario::starter(None, Some(country)).using(before).changes_by_update(after);
    if changes.is_empty() {
        return writeln!(out, "\nNothing changed for {}.", country.name);
    }
    let rows = changes
        .into_iter()
        .map(|change| vec![change.label.into(), change.old.into(), change.new.into()]);
    writeln!(out)?;
    Sheet::new([&format!("What changed for {}", country.name), "was", "now"], rows)
        .print(Format::Table, out)
}

#[derive(clap::Args)]
pub struct Export {
    /// Its name or its day
    #[arg(default_value = "newest")]
    name: String,
    /// The file to write
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// Overwrite the file if it exists
    #[arg(long)]
    force: bool,
}

impl Export {
    pub fn execute(self, library: &Library) -> Done {
        if self.output.exists() && !self.force {
            return Err(Error::input("the file exists; add --force to overwrite it")
                .at(self.output.display())
                .into());
        }
        let snapshot = match SnapshotChoice::find(&self.name, library.imports())? {
            SnapshotChoice::Named(name) => library.imports().snapshot(&name),
            SnapshotChoice::None | SnapshotChoice::Inherited => None,
        };
        let snapshot = snapshot
            .ok_or_else(|| Error::input("name a snapshot; `growthpath data list` lists them"))?;
        files::write_atomically(&self.output, snapshot.text()?.as_bytes())?;
        tell(&format!(
            "Wrote {}. `growthpath data import` keeps it on another machine.",
            self.output.display()
        ));
        Ok(())
    }
}

/// Passes unless scenarios need the snapshot and the user does not say yes.
pub fn confirm_removal(library: &Library, name: &str) -> Result<()> {
    let needing = text::list(
        library.imports().snapshot(name).map(|_| library.needing(name)).unwrap_or_default(),
        "and",
    );
    if needing.is_empty() {
        return Ok(());
    }
    let (why, mut answer) = (format!("the snapshot {name} is needed by {needing}"), String::new());
    if io::stdin().is_terminal() {
        tell(&format!("{}, whose results would change. Remove it? [y/N]", text::capitalized(&why)));
        io::stdin().read_line(&mut answer).map_err(Error::input)?;
    }
    let agrees = ["y", "yes"].contains(&answer.trim().to_lowercase().as_str());
    agrees
        .then_some(())
        .ok_or_else(|| Error::input(format!("{why}; add --force to remove it anyway")))
}
