//! `growthpath compare`

use std::io::Write;

use super::arguments::{Changes, Filter, Output, blame};
use super::{Done, tell_notices};
use crate::chart::Role;
use crate::comparison::{Comparison, Run};
use crate::error::{Error, Result};
use crate::notice::Notice;
use crate::report::{Format, sheets};
use crate::scenario::{Library, Scenario};

#[derive(clap::Args)]
pub struct Compare {
    /// The scenario to compare with
    a: String,
    /// The scenario whose differences from A are shown
    b: String,
    #[command(flatten)]
    changes: Changes,
    #[command(flatten)]
    filter: Filter,
    #[command(flatten)]
    output: Output,
}

impl Compare {
    pub fn execute(self, library: &Library, out: &mut dyn Write) -> Done {
        let open =
            |name: &str| -> Result<Scenario> { self.changes.apply(library, library.open(name)?) };
        let (a, b) = (open(&self.a)?, open(&self.b)?);
        if a.model != b.model {
            let (a, b) = (a.model.key, b.model.key);
            return Err(
                Error::input(format!("cannot compare the {a} model with the {b} model")).into()
            );
        }
        let (first, second) = (a.run().map_err(blame(&a))?, b.run().map_err(blame(&b))?);
        let comparison = Comparison::new((&b, &second), Some((&a, &first)), []);
        let last_shared = comparison
            .last_shared_year()
            .ok_or_else(|| Error::input("the two scenarios have no year in common"))?;
        let letter = |run: Run| if run.role == Role::Baseline { "A" } else { "B" }.to_owned();
        let format = self.output.format;
        let selection = self.filter.select(&first, self.changes.region(&a), format)?;
        for (name, results) in [("A", &first), ("B", &second)] {
            let named = |n: &Notice| Notice { text: format!("{name}: {}", n.text), ..*n };
            tell_notices(&results.notices.iter().map(named).collect::<Vec<_>>());
        }
        if format != Format::Table {
            return Ok(selection.against(&comparison).write(format, out)?);
        }

        writeln!(out, "A: {}\nB: {}\n", a.title(), b.title())?;
        match sheets::differing_inputs(&comparison, &letter) {
            sheet if sheet.rows.is_empty() => writeln!(out, "No input differs.")?,
            sheet => sheet.write(format, out)?,
        }
        let years =
            if self.filter.every.is_some() { selection.years.clone() } else { vec![last_shared] };
        let all = selection.regions.len() == first.regions.len();
        for region in if all { vec![first.lead_region] } else { selection.regions.clone() } {
            let Some(region) = second.counterpart(&first, region) else { continue };
            for &year in &years {
                writeln!(out)?;
                sheets::side_by_side(&comparison, &letter, &selection.series, region, year)
                    .write(format, out)?;
            }
        }
        Ok(())
    }
}
