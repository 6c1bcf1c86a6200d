//! `growthpath seek`, `explain`, `sweep`, `fan` and `backtest`, which differ only in their flags.

use std::io::Write;

use super::{
    Done, Failure,
    arguments::{Output, ScenarioArguments, blame, key_and_value},
    progress::with_progress,
    tell_notices,
};
use crate::{
    analysis::{
        Answer, Goal, Picture, Subject, Target,
        backtest::{self, Period},
        explain, fan,
        seek::{self, Shape},
        sweep::{self, Axis},
    },
    error::{Error, Result},
    report::{Cell, Format, Sheet},
    scenario::{Library, Scenario},
};

#[derive(clap::Subcommand)]
pub enum Analysis {
    /// Find the value of an input that meets a goal
    Seek {
        #[command(flatten)]
        common: Common,
        /// The input to vary; give two for the combinations that meet the goal
        #[arg(long, value_name = "KEY", required = true, value_delimiter = ',')]
        vary: Vec<String>,
        /// What to reach, and when
        #[arg(long, value_name = "SERIES@YEAR=VALUE")]
        goal: Goal,
        #[command(flatten)]
        shape: KeepShape,
    },
    /// Split the gap from the baseline among the inputs that differ
    Explain {
        #[command(flatten)]
        common: Common,
        #[command(flatten)]
        watched: Watched,
        /// The scenario to compare with; by default its base, or else the defaults
        #[arg(long, value_name = "SCENARIO")]
        baseline: Option<String>,
    },
    /// Rank the inputs by how much they matter, or run over a range of one or two
    Sweep {
        #[command(flatten)]
        common: Common,
        #[command(flatten)]
        watched: Watched,
        /// An input and its values, which may also be listed with commas; may be given twice
        #[arg(long, value_name = "KEY[=FROM:TO:COUNT]")]
        vary: Vec<Axis>,
        #[command(flatten)]
        shape: KeepShape,
    },
    /// Draw the uncertain inputs many times, for 50% and 80% bands
    Fan {
        #[command(flatten)]
        common: Common,
        #[command(flatten)]
        watched: Watched,
        /// Also give the chance of reaching this value by this year
        #[arg(long, value_name = "SERIES@YEAR=VALUE", conflicts_with_all = ["series", "year"])]
        goal: Option<Goal>,
        /// An input's standard deviation, or its LOW:HIGH or LOW:MODE:HIGH; may be repeated
        #[arg(long, value_name = "KEY=SD", value_parser = key_and_value)]
        uncertain: Vec<(String, String)>,
        /// How many; by default 10,000, or fewer for the larger models
        #[arg(long, value_name = "N")]
        draws: Option<usize>,
        /// The same seed gives the same draws
        #[arg(long, default_value_t = 1)]
        seed: u64,
    },
    /// Start the growth model in a past year, and compare with what happened
    Backtest {
        #[command(flatten)]
        scenario: ScenarioArguments,
        /// The year to start from
        #[arg(long, value_name = "YEAR", default_value_t = 2003)]
        origin: i32,
        /// How many years to project
        #[arg(long, value_name = "N", default_value_t = 20)]
        years: i32,
        #[command(flatten)]
        output: Output,
    },
}

#[derive(clap::Args)]
pub struct Common {
    #[command(flatten)]
    scenario: ScenarioArguments,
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
    fn shape(&self) -> Shape {
        if self.keep_shape { Shape::Kept } else { Shape::Constant }
    }
}

impl Watched {
    fn goal(self) -> Goal {
        let goal = self.series.unwrap_or_default();
        Goal { year: self.year.or(goal.year), ..goal }
    }
}

impl Common {
    fn answer(
        &self,
        scenario: Scenario,
        goal: &Goal,
        out: &mut dyn Write,
        work: impl FnOnce(&Subject, &Target) -> Result<Answer>,
    ) -> Done {
        let region = self.region.as_deref().or(self.scenario.changes.region(&scenario));
        let answer = with_progress(|job| {
            let (subject, target) =
                Subject::new(scenario.clone(), goal, region, job).map_err(blame(&scenario))?;
            let answer = work(&subject, &target)?;
            Ok::<_, Error>((answer, subject.results.notices))
        });
        let (mut answer, mut notices) = answer?;
        notices.retain(|notice| notice.warning && !answer.notices.contains(notice));
        answer.notices.extend(notices);
        print(&answer, self.output.format, out)
    }
}

impl Analysis {
    pub fn execute(self, library: &Library, out: &mut dyn Write) -> Done {
        match self {
            Self::Seek { common, vary, goal, shape } => {
                let no_value = || {
                    Failure::Usage("--goal needs a value, as in gdp_per_capita@2045=14000".into())
                };
                let (value, scenario) =
                    (goal.value.ok_or_else(no_value)?, common.scenario.open_aloud(library)?);
                common.answer(scenario, &goal, out, |subject, target| {
                    seek::seek(subject, &vary, shape.shape(), target, value)
                })
            }
            Self::Explain { common, watched, baseline } => {
                let scenario = common.scenario.open_aloud(library)?;
                let baseline = baseline
                    .map_or_else(|| Ok(scenario.natural_baseline()), |name| library.open(&name))?;
                if baseline.model != scenario.model {
                    return Err(Error::input("the baseline belongs to another model").into());
                }
                let baseline = baseline.run_like(&scenario);
                common.answer(scenario, &watched.goal(), out, |subject, target| {
                    explain::explain(subject, &baseline, target)
                })
            }
            Self::Sweep { common, watched, vary, shape } => {
                let scenario = common.scenario.open_aloud(library)?;
                common.answer(scenario, &watched.goal(), out, |subject, target| {
                    sweep::sweep(subject, &vary, shape.shape(), target)
                })
            }
            Self::Fan { common, watched, goal, uncertain, draws, seed } => {
                let mut scenario = common.scenario.open_aloud(library)?;
                uncertain.iter().try_for_each(|(key, spread)| scenario.set_spread(key, spread))?;
                let goal = goal.unwrap_or_else(|| watched.goal());
                let settings = fan::Settings { draws, seed, goal: goal.value };
                common.answer(scenario, &goal, out, |subject, target| {
                    fan::fan(subject, target, &settings)
                })
            }
            Self::Backtest { scenario: arguments, origin, years, output } => {
                let scenario = arguments.open_for_all(library)?;
                let country = scenario.country.filter(|_| arguments.names_a_country());
                let answer = with_progress(|job| {
                    backtest::backtest(&scenario, country, Period { origin, years }, job)
                })?;
                print(&answer, output.format, out)
            }
        }
    }
}

fn print(answer: &Answer, format: Format, out: &mut dyn Write) -> Done {
    if answer.falls_short {
        return Err(Error::no_solution(answer.sentences.join(" ")).into());
    }
    tell_notices(&answer.notices);
    if format != Format::Table {
        return Ok(answer.sheet.write(format, out)?);
    }
    writeln!(out, "{}\n", crate::text::printable(&answer.sentences.join(" ")))?;
    let Picture::Heat { axes: [down, across], values, unit } = &answer.picture else {
        return Ok(answer.sheet.write(format, out)?);
    };
    writeln!(out, "Down: {}. Across: {}.", down.0, across.0)?;
    let row = |(label, values): (&String, &Vec<Option<f64>>)| {
        let cells = values.iter().map(|value| Cell::shown(*value, |value| unit.show(value)));
        std::iter::once(label.as_str().into()).chain(cells).collect()
    };
    let columns = std::iter::once("").chain(across.1.iter().map(String::as_str));
    Ok(Sheet::new(columns, down.1.iter().zip(values).map(row)).write(format, out)?)
}
