//! `growthpath scenarios`

use std::io::Write;

use super::arguments::Output;
use super::{Done, tell};
use crate::report::{Cell, Format, Sheet};
use crate::scenario::{Library, Listing, Location};

#[derive(clap::Args)]
pub struct Scenarios {
    #[command(flatten)]
    output: Output,
}

impl Scenarios {
    pub fn execute(self, library: &Library, out: &mut dyn Write) -> Done {
        let row = |Listing { location, scenario }| {
            let scenario = scenario.inspect_err(|error| tell(&format!("warning: {error}"))).ok()?;
            Some(vec![
                location.key().into(),
                scenario.model.key.into(),
                scenario.country.map_or(Cell::Empty, |country| country.iso3.as_str().into()),
                scenario.name.into(),
                if let Location::File(_) = location {
                    location.to_string().into()
                } else {
                    "built in".into()
                },
                scenario.description.into(),
            ])
        };
        let columns = ["name", "model", "country", "title", "file", "description"];
        let shown = if self.output.format == Format::Table { 4 } else { columns.len() };
        let rows = library.list().into_iter().filter_map(row).map(|row| row[..shown].to_vec());
        Ok(Sheet::new(&columns[..shown], rows).print(self.output.format, out)?)
    }
}
