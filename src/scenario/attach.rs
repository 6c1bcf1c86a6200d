//! Reading the data files that a scenario names.

use std::path::Path;
use std::sync::Arc;

use super::{Location, Scenario};
use crate::data::import;
use crate::error::Result;
use crate::inputs::{Attachment, Input, Kind, Value};

/// After unpacking, if the file is compressed.
const LARGEST_ATTACHMENT: u64 = 256 << 20;

/// `value` with the file read, if it names one. A relative path starts beside the scenario.
pub fn attached(input: &Input, value: Value, from: &Location) -> Result<Value> {
    let (Kind::File, Value::Text(reference)) = (input.kind, &value) else { return Ok(value) };
    let path = from.folder().join(reference);
    let text = import::as_text(&path, LARGEST_ATTACHMENT)?;
    let path = path.canonicalize().unwrap_or(path);
    Ok(Value::File(Arc::new(Attachment::new(text, Some((reference.clone(), path))))))
}

impl Scenario {
    /// Makes its data files' paths lead to the same files from a new place.
    pub(super) fn keep_attached(&mut self, from: &Location) {
        for given in self.given.values_mut() {
            if let Value::File(file) = &given.value
                && let Some((reference, path)) = &file.origin
                && from.folder().join(reference).canonicalize().ok().as_deref()
                    != Some(Path::new(path))
            {
                let origin = (path.display().to_string(), path.clone());
                given.value =
                    Value::File(Arc::new(Attachment::new(file.text.clone(), Some(origin))));
            }
        }
    }
}
