//! The `growthpath` program.

use std::process::ExitCode;

/// A world run takes a fifth less time than with glibc's allocator, mostly for fewer page faults.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// By default mimalloc hands freed memory back after 10 ms, and a sweep then faults it in again. That
/// was a fifth of the time of the world model's tornado.
fn keep_freed_memory_longer() {
    use libmimalloc_sys::{mi_option_get, mi_option_set};

    /// `mi_option_purge_delay`, which the crate does not name.
    const PURGE_DELAY: i32 = 15;
    const USUAL_MILLISECONDS: std::ffi::c_long = 10;
    // SAFETY: these read and write one entry of a table of options, and no other thread runs yet.
    unsafe {
        if mi_option_get(PURGE_DELAY) == USUAL_MILLISECONDS {
            mi_option_set(PURGE_DELAY, 1000);
        }
    }
}

fn main() -> color_eyre::Result<ExitCode> {
    keep_freed_memory_longer();
    // Users' mistakes get one short line from the library. This reports our own.
    color_eyre::install()?;
    Ok(growthpath::main())
}
