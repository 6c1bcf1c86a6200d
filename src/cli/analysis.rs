//! What the commands of the analyses share: their flags, and printing an answer.

use std::io::Write;

use super::arguments::{Output, ScenarioArguments, blame};
use super::progress::with_progress;
use super::{Done, say, tell_notices};
use crate::analysis::{Answer, BaseRun, Goal, Metric, Picture};
use crate::error::{Error, Result};
use crate::inputs::Shape;
use crate::report::{Cell, Format, Sheet};
use crate::scenario::Scenario;

#[derive(clap::Args)]
pub struct Common {
    #[command(flatten)]
    pub scenario: ScenarioArguments,
    /// The region to watch, in a model of many
    #[arg(long)]
    region: Option<String>,
    #[command(flatten)]
    output: Output,
}

#[derive(clap::Args)]
pub struct Watched {
    /// The series to watch; by default the scenario's main one
    #[arg(long, value_name = "SERIES[@YEAR]")]
    series: Option<Goal>,
    /// The year to watch; by default the last
    #[arg(long)]
    year: Option<i32>,
}

#[derive(clap::Args)]
pub struct KeepShape {
    /// Move a path as the arrow keys do, rather than making it constant
    #[arg(long)]
    keep_shape: bool,
}

impl KeepShape {
    pub fn shape(&self) -> Shape {
        if self.keep_shape { Shape::Kept } else { Shape::Constant }
    }
}

impl Watched {
    pub fn goal(self) -> Goal {
        let goal = self.series.unwrap_or_default();
        Goal { year: self.year.or(goal.year), ..goal }
    }
}

impl Common {
    pub fn answer(
        &self,
        scenario: Scenario,
        goal: &Goal,
        out: &mut dyn Write,
        work: impl FnOnce(&BaseRun, &Metric) -> Result<Answer>,
    ) -> Done {
        let region = self.region.as_deref().or(self.scenario.changes.region(&scenario));
        let answer = with_progress(|job| {
            let (base, metric) =
                BaseRun::new(scenario.clone(), goal, region, job).map_err(blame(&scenario))?;
            let answer = work(&base, &metric)?;
            Ok::<_, Error>((answer, base.results.notices))
        });
        let (mut answer, mut notices) = answer?;
        notices.retain(|notice| notice.warning && !answer.notices.contains(notice));
        answer.notices.extend(notices);
        print(&answer, self.output.format, out)
    }
}

pub fn print(answer: &Answer, format: Format, out: &mut dyn Write) -> Done {
    if answer.falls_short {
        return Err(Error::no_solution(answer.sentences.join(" ")).into());
    }
    tell_notices(&answer.notices);
    if format != Format::Table {
        return Ok(answer.sheet.print(format, out)?);
    }
    say(&answer.sentences.join(" "), out)?;
    writeln!(out)?;
    let Picture::Heat { axes: [down, across], values, unit } = &answer.picture else {
        for (place, table) in answer.for_reading().iter().enumerate() {
            write!(out, "{}", if place > 0 { "\n" } else { "" })?;
            table.print(format, out)?;
        }
        return Ok(());
    };
    writeln!(out, "Down: {}. Across: {}.", down.0, across.0)?;
    let row = |(label, values): (&String, &Vec<Option<f64>>)| {
        let cells = values.iter().map(|value| Cell::shown(*value, |value| unit.show(value)));
        std::iter::once(label.as_str().into()).chain(cells).collect()
    };
    let columns = std::iter::once("").chain(across.1.iter().map(String::as_str));
    Ok(Sheet::new(columns, down.1.iter().zip(values).map(row)).print(format, out)?)
}
