//! `growthpath params`

use std::io::Write;

use super::arguments::{Output, ScenarioArguments};
use super::{Done, tell_notices};
use crate::data::Country;
use crate::inputs::ListedMembers;
use crate::report::{Cell, Format, sheets};
use crate::scenario::Library;

#[derive(clap::Args)]
pub struct Params {
    #[command(flatten)]
    scenario: ScenarioArguments,
    /// Also list the inputs that the scenario's choices leave out, and every country's
    #[arg(long)]
    all: bool,
    #[command(flatten)]
    output: Output,
}

impl Params {
    pub fn execute(self, library: &Library, out: &mut dyn Write) -> Done {
        let scenario = self.scenario.open_aloud(library)?;
        let region = self
            .scenario
            .changes
            .region(&scenario)
            .map(|name| Country::named(name).map_or(name, |c| &c.iso3));
        let listing = if self.all {
            ListedMembers::All
        } else {
            region.map_or(ListedMembers::Given, ListedMembers::Region)
        };
        let inputs = scenario.resolve_listing(listing);
        tell_notices(&scenario.data_notices().chain(inputs.notices()).collect::<Vec<_>>());
        let format = self.output.format;
        let mut sheet = sheets::parameters(&inputs, format == Format::Table);
        let left_out = scenario.model.inputs().filter(|input| self.all && !inputs.uses(input));
        sheet.rows.extend(left_out.map(|input| {
            vec![
                input.key.into(),
                Cell::Empty,
                input.unit.name.into(),
                inputs.when_used(input).into(),
            ]
        }));
        sheet.print(format, out)?;
        // The list comes first, because it shows what is missing.
        Ok(inputs.check().map_err(super::arguments::blame(&scenario))?)
    }
}
