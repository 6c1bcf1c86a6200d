//! A scenario's tour: steps with a caption, the edits to make, and what to show.

use serde::Deserialize;

use super::keys::leaves;
use crate::chart::ChartForm;
use crate::error::{Error, Result};
use crate::inputs::{Kind, Value};
use crate::models::Model;
use crate::text;

const MOST_STEPS: usize = 100;
const LONGEST_CAPTION: usize = 240;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Step {
    pub caption: String,
    #[serde(default)]
    set: toml::Table,
    /// `set`, once it is read.
    #[serde(skip)]
    pub edits: Vec<(String, Value)>,
    /// The input to put the cursor on; by default the first that is set.
    pub select: Option<String>,
    pub series: Option<String>,
    pub region: Option<String>,
    #[serde(default)]
    pub show: ChartForm,
    /// A view of the study, in place of the charts.
    pub view: Option<StudyView>,
    /// The name of the reform to show, or of the baseline.
    pub reform: Option<String>,
}

/// A tour's `view` names one, and so does `export --view`.
#[derive(Clone, Copy, PartialEq, Eq, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "kebab-case")]
pub enum StudyView {
    /// Where growth came from
    History,
    /// The inputs beside the peers'
    Peers,
    /// The peers' paths
    PeerPaths,
    /// The peers' paths, from the year of equal income
    LinedUp,
    /// All scenarios by period
    Table,
}

impl Step {
    fn checked(mut self, model: &Model) -> Result<Self> {
        self.caption = text::printable(&self.caption);
        if self.caption.chars().count() > LONGEST_CAPTION {
            return Err(Error::input(format!(
                "a caption can have up to {LONGEST_CAPTION} characters"
            )));
        }
        for (path, toml) in leaves(&self.set, model) {
            let key = path.join(".");
            let input = model.input(&key)?;
            if matches!(input.kind, Kind::File | Kind::Link(_)) {
                return Err(Error::input(format!(
                    "a tour cannot set {key}; put it under [inputs]"
                )));
            }
            self.edits
                .push((input.spelled(&key)?, input.read(toml).map_err(|error| error.at(&key))?));
        }
        let selected =
            self.select.as_ref().map(|key| model.input(key)?.spelled(key)).transpose()?;
        self.select = selected.or(self.edits.first().map(|(key, _)| key.clone()));
        let keys: Vec<&str> = (model.series)().iter().map(|series| series.key).collect();
        match self.series.as_deref().filter(|key| !keys.contains(key)) {
            Some(key) => Err(Error::input(text::unknown("series", key, keys, "see the reference"))),
            None => Ok(self),
        }
    }
}

pub fn checked(
    steps: Vec<Step>,
    model: &Model,
    find_reform: &dyn Fn(&str) -> Result<()>,
) -> Result<Vec<Step>> {
    if steps.len() > MOST_STEPS {
        return Err(Error::input(format!("a tour can have up to {MOST_STEPS} steps")));
    }
    let check = |(step, number): (Step, usize)| {
        let known = step.reform.as_deref().map_or(Ok(()), find_reform);
        known
            .and_then(|()| step.checked(model))
            .map_err(|error| error.at(format!("tour step {number}")))
    };
    steps.into_iter().zip(1..).map(check).collect()
}
