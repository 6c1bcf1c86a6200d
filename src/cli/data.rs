//! `growthpath data`

use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::io::Write;
use std::path::{Path, PathBuf};

use super::arguments::Output;
use super::reading::convert;
use super::{Done, say, snapshots, tell, tell_notices};
use crate::data::import::{self, Area, Converted, Observation, Options};
use crate::data::{Country, Imports, Snapshot};
use crate::error::{Error, Result};
use crate::report::{Cell, Format, Sheet};
use crate::scenario::{Library, Scenario};
use crate::sheet::Stream;

#[derive(clap::Subcommand)]
pub enum Data {
    /// Print what the importer reads in a file; a table sums it up, CSV and JSON give every number
    Show {
        file: PathBuf,
        #[command(flatten)]
        reading: Reading,
        /// Also list aggregates, and areas whose names are not known
        #[arg(long)]
        all_areas: bool,
        #[command(flatten)]
        output: Output,
    },
    /// Keep files' data for later runs, in place of the built-in defaults
    Import {
        #[arg(required = true, value_name = "FILE")]
        files: Vec<PathBuf>,
        #[command(flatten)]
        reading: Reading,
    },
    /// Fetch the World Bank's current data and the IMF's forecast, and keep them as a snapshot
    Update(snapshots::Update),
    /// Write a snapshot to one file, for `data import` on a machine with no network
    Export(snapshots::Export),
    /// List the imports and the snapshots; where two are as new, the first is used
    List(Output),
    /// Forget imports or snapshots
    Remove {
        #[arg(required = true, value_name = "NAME")]
        names: Vec<String>,
        /// Do not ask before removing a snapshot that a scenario needs
        #[arg(long, visible_alias = "yes")]
        force: bool,
    },
}

#[derive(clap::Args)]
pub struct Reading {
    /// The country, if the file names none; with show, what the file would change for it
    #[arg(long, value_name = "NAME|ISO3")]
    country: Option<String>,
    #[command(flatten)]
    options: Options,
}

impl Reading {
    fn options(self) -> Result<Options> {
        Ok(Options {
            country: self.country.as_deref().map(Country::find).transpose()?,
            ..self.options
        })
    }
}

impl Data {
    pub fn execute(self, library: &Library, out: &mut dyn Write) -> Done {
        match self {
            Self::Show { file, reading, all_areas, output } => {
                let options = reading.options()?;
                show(&file, &options, all_areas, output.format, out)?;
                preview(library, &file, &options, output.format, out)
            }
            Self::Import { files, reading } => {
                let options = reading.options()?;
                files.iter().try_for_each(|file| keep(library, file, &options, out))
            }
            Self::Update(command) => command.execute(library, out),
            Self::Export(command) => command.execute(library),
            Self::List(output) => Ok(list(library).write(output.format, out)?),
            Self::Remove { names, force } => {
                if !force {
                    names.iter().try_for_each(|name| snapshots::confirm_removal(library, name))?;
                }
                for name in names {
                    library.store.remove(&name)?;
                    writeln!(out, "Removed {name}.")?;
                }
                Ok(())
            }
        }
    }
}

fn list(library: &Library) -> Sheet {
    let Imports { files, snapshots } = library.imports();
    let of_files = files.iter().map(|import| {
        (
            import.damage.clone(),
            [
                import.name.clone(),
                import.file.clone(),
                import.indicators().join(" "),
                "import".into(),
            ],
        )
    });
    let of_snapshots = snapshots.iter().map(|snapshot| {
        (
            snapshot.damage(),
            [
                snapshot.name.clone(),
                format!("update of {}", snapshot.day()),
                snapshot.indicators().join(" "),
                "snapshot".into(),
            ],
        )
    });
    let row = |(damage, cells): (Option<Error>, [String; 4])| {
        damage.iter().for_each(|error| tell(&format!("warning: {error}")));
        damage.is_none().then(|| cells.map(Cell::from).into())
    };
    Sheet::new(["name", "file", "indicators", "kind"], of_files.chain(of_snapshots).filter_map(row))
}

fn keep(library: &Library, file: &Path, options: &Options, out: &mut dyn Write) -> Done {
    if Snapshot::is_in(file) {
        let snapshot = Snapshot::read(file)?;
        library.store.keep_snapshot(&snapshot)?;
        return Ok(writeln!(out, "Imported the snapshot {}.", snapshot.name)?);
    }
    let Converted { import, account, .. } = convert(file, options)?;
    if import.is_empty() {
        writeln!(out, "{}: nothing is kept, because no input takes its series.", import.file)?
    } else {
        writeln!(out, "Imported as {}.", library.store.keep(import)?.name)?
    }
    Ok(account
        .iter()
        .try_for_each(|(what, words)| say(&format!("  {:<8}{words}", what.label()), out))?)
}

/// What importing the file would change for the country named. Beside CSV or JSON it is told as notes.
fn preview(
    library: &Library,
    file: &Path,
    options: &Options,
    format: Format,
    out: &mut dyn Write,
) -> Done {
    let Some(country) = options.country else { return Ok(()) };
    let converted = match import::convert(file, options, &Default::default()) {
        Ok(converted) => converted,
        Err(refusal) => {
            tell(&format!("warning: It cannot be imported as it is: {}", Error::from(refusal)));
            return Ok(());
        }
    };
    tell_notices(&converted.notices);
    let scenario = library.dated(Scenario::starter(None, Some(country)).using(library.imports()));
    let changes = scenario.changes_by(&converted.import);
    if changes.is_empty() {
        tell(&format!("note: Importing it would change no default for {}.", country.name));
    } else if format == Format::Table {
        let rows = changes
            .into_iter()
            .map(|change| vec![change.label.into(), change.old.into(), change.new.into()]);
        writeln!(out)?;
        Sheet::new(
            [format!("What it would change for {}", country.name), "now".into(), "with it".into()],
            rows,
        )
        .print(format, out)?;
    } else {
        for change in changes {
            tell(&format!(
                "note: {} would go from {} to {}.",
                change.label, change.old, change.new
            ));
        }
    }
    Ok(())
}

/// How much of one series a file has.
struct Extent {
    numbers: i32,
    areas: HashSet<String>,
    first_year: i32,
    last_year: i32,
}

impl Extent {
    fn new(year: i32) -> Self {
        Self { numbers: 0, areas: HashSet::new(), first_year: year, last_year: year }
    }

    fn add(&mut self, area: &str, year: i32) {
        self.numbers += 1;
        self.areas.insert(area.into());
        self.first_year = self.first_year.min(year);
        self.last_year = self.last_year.max(year);
    }
}

fn show(
    file: &Path,
    options: &Options,
    all_areas: bool,
    format: Format,
    out: &mut dyn Write,
) -> Done {
    let mut stream = Stream::new(["country", "indicator", "year", "value"], format, out);
    let mut extents = BTreeMap::<String, Extent>::new();
    let (mut shown, mut left_out, mut failed) = (0_u64, BTreeSet::new(), None);
    // A file of aggregates alone is shown as it is.
    for everything in [all_areas, true] {
        left_out.clear();
        let mut take = |Observation { area, series, year, value, .. }: Observation| {
            let area = match area {
                Area::Unnamed => options.country.map_or("", |country| &country.iso3),
                _ if area.is_country() || everything => area.label(),
                _ => {
                    left_out
                        .extend((!left_out.contains(area.name())).then(|| area.name().to_owned()));
                    return Ok(());
                }
            };
            shown += 1;
            if format == Format::Table {
                extents
                    .entry(series.in_words())
                    .or_insert_with(|| Extent::new(year))
                    .add(area, year);
                return Ok(());
            }
            failed = stream
                .row(&[area.into(), series.label.as_str().into(), year.into(), Cell::Number(value)])
                .err();
            failed.as_ref().map_or(Ok(()), |_| Err(Error::input("the output failed")))
        };
        let read = import::read(file, options, &Default::default(), &mut take);
        failed.take().map_or(Ok(()), Err)?;
        let remainder = read.map_err(Error::from)?;
        if shown > 0 {
            tell_notices(&remainder.notices);
            remainder.skipped.iter().for_each(|words| tell(&format!("note: Not read: {words}.")));
            break;
        }
    }
    if let Some(names) = import::some_of(left_out.iter()) {
        tell(&format!("note: Aggregates or unknown areas, which --all-areas lists: {names}."));
    }
    if format != Format::Table {
        return Ok(stream.finish()?);
    }
    let row = |(label, Extent { numbers, areas, first_year, last_year }): (String, Extent)| {
        vec![
            label.into(),
            (areas.len() as i32).into(),
            first_year.into(),
            last_year.into(),
            numbers.into(),
        ]
    };
    let columns = ["indicator", "areas", "from", "to", "numbers"];
    Ok(Sheet::new(columns, extents.into_iter().map(row)).print(format, out)?)
}
