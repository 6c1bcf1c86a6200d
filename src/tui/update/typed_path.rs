//! A path typed into a dialog.

use std::path::PathBuf;

use crate::error::{Error, Result};

/// A path as a shell would take it: without its quotes, and with `~` for the home folder.
pub fn typed_path(typed: &str) -> Result<PathBuf> {
    let typed = typed.trim().trim_matches(['"', '\'']);
    match typed.strip_prefix("~/").zip(std::env::home_dir()) {
        _ if typed.is_empty() => Err(Error::input("type a file's name")),
        Some((rest, home)) => Ok(home.join(rest)),
        None => Ok(typed.into()),
    }
}
