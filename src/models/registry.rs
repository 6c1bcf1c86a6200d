//! The models, and which draws on which.

use super::{Model, convergence, ltgm, ramsey, social, world};
use crate::error::{Error, Result};
use crate::inputs::Kind;
use crate::text;

/// The first is the default.
pub static MODELS: &[&Model] =
    &[&ltgm::MODEL, &social::MODEL, &convergence::MODEL, &ramsey::MODEL, &world::MODEL];

impl Model {
    pub fn find(key: &str) -> Result<&'static Self> {
        let keys = || MODELS.iter().map(|model| model.key);
        MODELS.iter().copied().find(|model| model.key.eq_ignore_ascii_case(key)).ok_or_else(|| {
            let all = format!("write {}", text::list(keys(), "or"));
            Error::input(text::unknown("model", key, keys(), &all))
        })
    }

    /// The input that names a scenario of another model to draw on, and that model.
    pub fn link(&self) -> Option<(&'static str, &'static Self)> {
        self.inputs().find_map(|input| match input.kind {
            Kind::Link(model) => Some((input.key, Self::find(model).ok()?)),
            _ => None,
        })
    }

    /// The model that draws on this one's results, if there is one.
    pub fn downstream(&self) -> Option<&'static Self> {
        MODELS.iter().copied().find(|model| model.link().is_some_and(|(_, source)| source == self))
    }
}
