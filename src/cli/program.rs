//! The program's arguments, and which command they name.

use std::io::{self, BufWriter, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use super::arguments::ScenarioArguments;
use super::{
    Done, Failure, backtest, compare, countries, data, explain, export, fan, history, manual,
    params, peers, run, scenarios, seek, sweep, tell,
};
use crate::data::Vintage;
use crate::scenario::{Library, SnapshotChoice};
use crate::tui;

/// Long-run growth scenarios in the terminal. With no command, opens the dashboard.
///
/// Rates and shares are in percent everywhere: investment=25, tfp_growth=1.2, gini=40.
#[derive(Parser)]
#[command(version, name = "growthpath", after_help = EXAMPLES)]
struct Arguments {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    scenario: ScenarioArguments,
    /// Draw the dashboard with ASCII characters only
    #[arg(long)]
    ascii: bool,
    /// Show one large chart and a few inputs, for a projector
    #[arg(long)]
    present: bool,
    /// Where named scenarios are kept
    #[arg(long, global = true, value_name = "DIR")]
    scenario_dir: Option<PathBuf>,
    /// Use this vintage of the built-in data and rules, whatever a scenario was saved with
    #[arg(long, global = true, value_name = "NAME")]
    vintage: Option<String>,
    /// Use this update of the data, whatever a scenario was saved with: a name or a day from `data list`, newest, or none
    #[arg(long, global = true, value_name = "NAME")]
    snapshot: Option<String>,
}

const EXAMPLES: &str = "\
Examples:
  growthpath --country Nepal
  growthpath kenya-investment-push
  growthpath tour-ltgm --present
  growthpath run --country IND --set tfp_growth=1.5 --format csv";

#[derive(Subcommand)]
enum Command {
    /// Solve a scenario and print its paths
    Run(run::Run),
    /// Print a scenario's inputs, and where each comes from
    Params(params::Params),
    /// Print where a country's growth came from, by period
    History(history::History),
    /// Print a country's inputs beside its peers', its region's and its income group's
    Peers(peers::Peers),
    /// Print scenarios by period, or two and their differences
    Compare(compare::Compare),
    /// Find the value of an input that meets a goal
    Seek(seek::Seek),
    /// Split the gap from the baseline among the inputs that differ
    Explain(explain::Explain),
    /// Rank the inputs by how much they matter, or run over a range of one or two
    Sweep(sweep::Sweep),
    /// Draw the uncertain inputs many times, for 50% and 80% bands
    Fan(fan::Fan),
    /// Start the growth model in a past year, and compare with what happened
    Backtest(backtest::Backtest),
    /// Write a scenario's results to a file: csv, json, xlsx, svg, png, html, or toml with every input
    Export(export::Export),
    /// Fetch current data, or read your own files, in place of the built-in defaults
    #[command(subcommand)]
    Data(data::Data),
    /// List the countries in the built-in data
    Countries(countries::Countries),
    /// List the saved scenarios and the examples
    Scenarios(scenarios::Scenarios),
    /// Print completions for a shell
    Completions { shell: clap_complete::Shell },
    /// Print the manual page
    Man,
}

/// Runs the program on the process's arguments, as the `growthpath` binary does.
///
/// The exit code is 0 when done, 1 for bad input or no solution, and 2 for bad usage.
pub fn main() -> ExitCode {
    match dispatch(Arguments::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(Failure::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => {
            ExitCode::SUCCESS
        }
        Err(failure) => {
            tell(&format!("growthpath: {failure}"));
            ExitCode::from(if matches!(failure, Failure::Usage(_)) { 2 } else { 1 })
        }
    }
}

fn dispatch(arguments: Arguments) -> Done {
    let mut library = Library::new(arguments.scenario_dir);
    library.vintage = arguments.vintage.as_deref().map(Vintage::find).transpose()?;
    library.snapshot = arguments
        .snapshot
        .map(|name| SnapshotChoice::find(&name, library.imports()))
        .transpose()?;
    let Some(command) = arguments.command else {
        let (scenario, reform) =
            (arguments.scenario.open_study(&library)?, arguments.scenario.reform.as_deref());
        let reform = reform.map(|name| scenario.study.find(name)).transpose()?.flatten();
        let region = arguments.scenario.changes.region(&scenario);
        let (ascii, present, unasked) =
            (arguments.ascii, arguments.present, !arguments.scenario.any_given());
        return Ok(tui::run(
            scenario,
            library,
            &tui::Options { ascii, present, region, reform, unasked },
        )?);
    };
    if arguments.scenario.any_given() {
        return Err(Failure::Usage("put the command first, then its scenario and flags".into()));
    }
    let out = &mut BufWriter::new(io::stdout().lock());
    match command {
        Command::Run(command) => command.execute(&library, out),
        Command::Params(command) => command.execute(&library, out),
        Command::History(command) => command.execute(&library, out),
        Command::Peers(command) => command.execute(&library, out),
        Command::Compare(command) => command.execute(&library, out),
        Command::Seek(command) => command.execute(&library, out),
        Command::Explain(command) => command.execute(&library, out),
        Command::Sweep(command) => command.execute(&library, out),
        Command::Fan(command) => command.execute(&library, out),
        Command::Backtest(command) => command.execute(&library, out),

        Command::Export(command) => command.execute(&library),
        Command::Data(command) => command.execute(&library, out),
        Command::Completions { shell } => manual::completions(Arguments::command(), shell, out),
        Command::Man => manual::man(Arguments::command(), out),
        Command::Countries(command) => command.execute(&library, out),
        Command::Scenarios(command) => command.execute(&library, out),
    }?;
    Ok(out.flush()?)
}
