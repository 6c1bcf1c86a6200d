//! The `growthpath` program.

use std::process::ExitCode;

/// A world run takes a fifth less time than with glibc's allocator, mostly for fewer page faults.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> color_eyre::Result<ExitCode> {
    // Users' mistakes get one short line from the library. This reports our own.
    color_eyre::install()?;
    Ok(growthpath::main())
}
