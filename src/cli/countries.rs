//! `growthpath countries`

use std::io::Write;

use super::{Done, arguments::Output};
use crate::{
    data::{Basis, Country, Facts, Indicator, LATEST_YEAR},
    report::{Cell, Sheet},
    units::Unit,
};

#[derive(clap::Args)]
pub struct Countries {
    #[command(flatten)]
    output: Output,
}

impl Countries {
    pub fn execute(self, out: &mut dyn Write) -> Done {
        let row = |country: &'static Country| {
            let latest = |indicator, unit: Unit| {
                let estimate = Facts::built_in(country, LATEST_YEAR).own(indicator, Basis::Latest);
                Cell::shown(estimate.map(|estimate| estimate.value), |value| unit.show(value))
            };
            vec![
                country.iso3.as_str().into(),
                country.name.as_str().into(),
                country.region.as_str().into(),
                country.income_label().into(),
                latest(Indicator::Population, Unit::MILLIONS),
                latest(Indicator::GdpPerCapita, Unit::DOLLARS),
            ]
        };
        let columns = ["iso3", "name", "region", "income_group", "population", "gdp_per_capita"];
        Ok(Sheet::new(columns, Country::all().iter().map(row)).write(self.output.format, out)?)
    }
}
