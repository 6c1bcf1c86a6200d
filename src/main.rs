//! The `growthpath` program.

use std::process::ExitCode;

fn main() -> color_eyre::Result<ExitCode> {
    // Users' mistakes get one short line from the library. This reports our own.
    color_eyre::install()?;
    Ok(growthpath::main())
}
