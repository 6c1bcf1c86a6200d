//! The command line: one file for each command.

mod analyses;
mod arguments;
mod compare;
mod countries;
mod data;
mod export;
mod manual;
mod params;
mod progress;
mod run;
mod scenarios;

use std::{
    io::{self, BufWriter, Write},
    path::PathBuf,
    process::ExitCode,
};

use clap::{Parser, Subcommand};

use crate::{error::Error, results::Notice, scenario::Library, tui};
use arguments::ScenarioArguments;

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
    /// Print two scenarios and their differences
    Compare(compare::Compare),
    #[command(flatten)]
    Analysis(analyses::Analysis),
    /// Write a scenario's results to a file: csv, json, xlsx, svg, html, or toml with every input
    Export(export::Export),
    /// Read your own data files, and keep them in place of the built-in defaults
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

/// Why a command stopped.
#[derive(Debug, thiserror::Error)]
enum Failure {
    #[error(transparent)]
    Refused(#[from] Error),
    #[error("{0}")]
    Usage(String),
    #[error("cannot write the output: {0}")]
    Output(#[from] io::Error),
}

type Done = Result<(), Failure>;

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
    let library = Library::new(arguments.scenario_dir);
    let Some(command) = arguments.command else {
        let scenario = arguments.scenario.open(&library)?;
        let region = arguments.scenario.changes.region(&scenario);
        let (ascii, present, unasked) =
            (arguments.ascii, arguments.present, !arguments.scenario.any_given());
        return Ok(tui::run(scenario, library, &tui::Options { ascii, present, region, unasked })?);
    };
    if arguments.scenario.any_given() {
        return Err(Failure::Usage("put the command first, then its scenario and flags".into()));
    }
    let out = &mut BufWriter::new(io::stdout().lock());
    match command {
        Command::Run(command) => command.execute(&library, out),
        Command::Params(command) => command.execute(&library, out),
        Command::Compare(command) => command.execute(&library, out),
        Command::Analysis(command) => command.execute(&library, out),
        Command::Export(command) => command.execute(&library),
        Command::Data(command) => command.execute(&library, out),
        Command::Completions { shell } => manual::completions(shell, out),
        Command::Man => manual::man(out),
        Command::Countries(command) => command.execute(out),
        Command::Scenarios(command) => command.execute(&library, out),
    }?;
    Ok(out.flush()?)
}

/// Writes a line to standard error, which may be closed.
fn tell(line: &str) {
    let _ = writeln!(io::stderr(), "{}", crate::text::printable(line));
}

fn tell_notices<'a>(notices: impl IntoIterator<Item = &'a Notice>) {
    for notice in notices {
        tell(&format!("{}: {}", if notice.warning { "warning" } else { "note" }, notice.text));
    }
}
