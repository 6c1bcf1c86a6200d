//! The SAM that a scenario names, read once for its defaults, its title and its runs.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::published::Published;
use super::sam::Sam;
use crate::error::Result;
use crate::inputs::{Attachment, Given, Value};
use crate::memo::Cache;

#[derive(Clone)]
pub enum OwnSam {
    /// It has the model's 18 accounts, and takes the place of South Africa's and nothing more.
    Ready(Arc<Sam>),
    Published(Arc<Published>),
}

/// By the text of the table of accounts.
type Readings = Cache<Option<String>, Result<OwnSam>>;

impl OwnSam {
    pub fn read(file: &Attachment, accounts: Option<&Attachment>) -> Result<Self> {
        let read = || {
            if accounts.is_none() && Sam::is_layout_of(&file.text) {
                let sam = Sam::parse(&file.text).map_err(|error| error.at(file.name("sam")))?;
                return Ok(Self::Ready(sam.into()));
            }
            Ok(Self::Published(Published::read(file, accounts)?.into()))
        };
        let readings = file.memo.get(|| Ok(Readings::new()))?;
        readings.get(accounts.map(|table| table.text.clone()), read)
    }

    pub fn sam(&self) -> &Sam {
        match self {
            Self::Ready(sam) => sam,
            Self::Published(published) => &published.folded.sam,
        }
    }

    pub fn published(self) -> Option<Arc<Published>> {
        let Self::Published(published) = self else { return None };
        Some(published)
    }
}

/// The published SAM that a scenario gives, if it can be read. The run says why it cannot.
pub fn published(given: &BTreeMap<String, Given>) -> Option<Arc<Published>> {
    let file = |key: &str| match &given.get(key)?.value {
        Value::File(file) => Some(&**file),
        _ => None,
    };
    OwnSam::read(file("sam")?, file("sam_accounts")).ok()?.published()
}

pub fn model_name(given: &BTreeMap<String, Given>) -> Option<String> {
    let country = published(given)?.title.country;
    Some(format!("Ramsey model of {}", country.map_or("your SAM", |country| &country.name)))
}
