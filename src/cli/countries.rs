//! `growthpath countries`

use std::io::Write;

use super::Done;
use super::arguments::Output;
use crate::data::{Basis, Country, Dataset, Indicator, Vintage};
use crate::report::{Cell, Sheet};
use crate::scenario::Library;
use crate::units::Unit;

#[derive(clap::Args)]
pub struct Countries {
    #[command(flatten)]
    output: Output,
}

impl Countries {
    pub fn execute(self, library: &Library, out: &mut dyn Write) -> Done {
        let vintage = library.vintage.unwrap_or(Vintage::current());
        let row = |country: &'static Country| {
            let latest = |indicator, unit: Unit| {
                let estimate = Dataset::of(vintage)
                    .facts(country, vintage.latest_year)
                    .own(indicator, Basis::Latest);
                Cell::shown(estimate.map(|estimate| estimate.value), |value| unit.show(value))
            };
            vec![
                country.iso3.as_str().into(),
                country.name.as_str().into(),
                country.region.as_str().into(),
                vintage.income_label(country).into(),
                latest(Indicator::Population, Unit::MILLIONS),
                latest(Indicator::GdpPerCapita, Unit::DOLLARS),
            ]
        };
        let columns = ["iso3", "name", "region", "income_group", "population", "gdp_per_capita"];
        Ok(Sheet::new(columns, vintage.countries().into_iter().map(row))
            .print(self.output.format, out)?)
    }
}
