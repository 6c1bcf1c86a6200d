//! What a scenario depended on when it was saved: the `saved_with` line of its file.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct SavedWith {
    pub base: Option<Identity>,
    pub link: Option<Identity>,
    /// Each import's checksum, by its name.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub imports: BTreeMap<String, String>,
}

/// Enough of another scenario to tell it from one that has taken its place.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Identity {
    pub name: String,
    pub country: Option<String>,
    /// Whether it was a built-in example.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub example: bool,
    /// A checksum of its inputs, which an edit changes.
    pub inputs: String,
}
