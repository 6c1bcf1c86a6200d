//! `growthpath data`

use std::{
    collections::BTreeMap,
    io::Write,
    path::{Path, PathBuf},
};

use super::{Done, arguments::Output, progress::with_progress, tell, tell_notices};
use crate::{
    data::{
        Country,
        import::{self, Digest, Observation, Options},
    },
    error::{Error, Result},
    report::{Cell, Format, Sheet},
    scenario::Library,
    table::Stream,
};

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
    /// List the imports; where two cover the same ground, the first is used
    List(Output),
    /// Forget imports
    Remove {
        #[arg(required = true, value_name = "NAME")]
        names: Vec<String>,
    },
}

#[derive(clap::Args)]
pub struct Reading {
    /// The country, if the file names none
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
                show(&file, &reading.options()?, all_areas, output.format, out)
            }
            Self::Import { files, reading } => {
                let options = reading.options()?;
                files.iter().try_for_each(|file| keep(library, file, &options, out))
            }
            Self::List(output) => {
                let (imports, errors) = library.store.list();
                errors.iter().for_each(|error| tell(&format!("warning: {error}")));
                let rows = imports.iter().map(|import| {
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

pub fn digest(file: &Path, options: &Options) -> Result<Digest> {
    let digest = with_progress(|job| import::digest(file, options, job))?;
    tell_notices(&digest.notices);
    Ok(digest)
}

fn keep(library: &Library, file: &Path, options: &Options, out: &mut dyn Write) -> Done {
    let Digest { import, account, .. } = digest(file, options)?;
    match import.is_empty() {
        true => {
            writeln!(out, "{}: nothing is kept, because no input takes its series.", import.file)?
        }
        false => writeln!(out, "Imported as {}.", library.store.keep(import)?.name)?,
    }
    Ok(account.iter().try_for_each(|(what, words)| writeln!(out, "  {what:<8}{words}"))?)
}

/// A series' extent: its numbers, their areas, and their first year and last.
struct Extent(i32, std::collections::HashSet<String>, i32, i32);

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
            let area = match (area.label(), area.is_country() || everything) {
                ("", _) => options.country.map_or("", |country| &country.iso3),
                (label, true) => label,
                (_, false) => {
                    left_out += 1;
                    return Ok(());
                }
            };
            shown += 1;
            if format == Format::Table {
                let extent = extents.entry(series.label.clone()).or_insert(Extent(
                    0,
                    Default::default(),
                    year,
                    year,
                ));
                extent.1.insert(area.into());
                (extent.0, extent.2, extent.3) =
                    (extent.0 + 1, extent.2.min(year), extent.3.max(year));
                return Ok(());
            }
            failed = stream
                .row(&[area.into(), series.label.as_str().into(), year.into(), Cell::Number(value)])
                .err();
            failed.as_ref().map_or(Ok(()), |_| Err(Error::input("the output failed")))
        };
        let read = import::read(file, options, &Default::default(), &mut take);
        failed.take().map_or(Ok(()), Err)?;
        read.map_err(Error::from)?.iter().for_each(|warning| tell(&format!("warning: {warning}")));
        if shown > 0 {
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
    let row = |(label, Extent(count, areas, first, last)): (String, Extent)| {
        vec![label.into(), (areas.len() as i32).into(), first.into(), last.into(), count.into()]
    };
    let columns = ["indicator", "areas", "from", "to", "numbers"];
    Ok(Sheet::new(columns, extents.into_iter().map(row)).write(format, out)?)
}
