//! `growthpath data`

use std::{
    collections::{BTreeMap, HashSet},
    io::Write,
    path::{Path, PathBuf},
};

use super::{Done, arguments::Output, reading::convert, tell};
use crate::{
    data::{
        Country,
        import::{self, Converted, Observation, Options},
    },
    error::{Error, Result},
    report::{Cell, Format, Sheet},
    scenario::Library,
    sheet::Stream,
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
                extents
                    .entry(series.label.clone())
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
