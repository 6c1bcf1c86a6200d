//! `growthpath data`

use std::collections::{BTreeMap, HashSet};
use std::io::Write;
use std::path::{Path, PathBuf};

use super::arguments::Output;
use super::reading::convert;
use super::{Done, tell, tell_notices};
use crate::data::Country;
use crate::data::import::{self, Area, Converted, Observation, Options};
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
    /// List the imports; where two are as new, the first is used
    List(Output),
    /// Forget imports
    Remove {
        #[arg(required = true, value_name = "NAME")]
        names: Vec<String>,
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
            Self::List(output) => {
                let imports = library.store.list();
                for error in imports.iter().filter_map(|import| import.damage.as_ref()) {
                    tell(&format!("warning: {error}"));
                }
                let rows = imports.iter().filter(|import| import.damage.is_none()).map(|import| {
                    vec![
                        import.name.as_str().into(),
                        import.file.as_str().into(),
                        import.indicators().join(" ").into(),
                    ]
                });
                Ok(Sheet::new(["name", "file", "indicators"], rows).write(output.format, out)?)
            }
            Self::Remove { names } => {
                Ok(names.iter().try_for_each(|name| library.store.remove(name))?)
            }
        }
    }
}

fn keep(library: &Library, file: &Path, options: &Options, out: &mut dyn Write) -> Done {
    let Converted { import, account, .. } = convert(file, options)?;
    if import.is_empty() {
        writeln!(out, "{}: nothing is kept, because no input takes its series.", import.file)?
    } else {
        writeln!(out, "Imported as {}.", library.store.keep(import)?.name)?
    }
    Ok(account
        .iter()
        .try_for_each(|(what, words)| writeln!(out, "  {:<8}{words}", what.label()))?)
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
            tell(&format!("warning: It cannot be imported as it is: {}", refusal.error));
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
        .write(format, out)?;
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
    let (mut shown, mut left_out, mut failed) = (0_u64, 0_u64, None);
    // A file of aggregates alone is shown as it is.
    for everything in [all_areas, true] {
        left_out = 0;
        let mut take = |Observation { area, series, year, value, .. }: Observation| {
            let area = match area {
                Area::Unnamed => options.country.map_or("", |country| &country.iso3),
                _ if area.is_country() || everything => area.label(),
                _ => {
                    left_out += 1;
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
    if left_out > 0 {
        tell(&format!(
            "note: {left_out} numbers are of aggregates or unknown areas; see --all-areas."
        ));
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
    Ok(Sheet::new(columns, extents.into_iter().map(row)).write(format, out)?)
}
