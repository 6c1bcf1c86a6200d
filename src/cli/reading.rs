//! Reading a data file for a command, with a progress bar and its notices.

use std::path::Path;

use super::progress::with_progress;
use super::tell_notices;
use crate::data::import::{self, Converted, Options};
use crate::error::Result;

pub fn convert(file: &Path, options: &Options) -> Result<Converted> {
    let convert = with_progress(|job| import::convert(file, options, job))?;
    tell_notices(&convert.notices);
    Ok(convert)
}
