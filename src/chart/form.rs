//! The choices of how to chart.

use serde::Deserialize;

/// A tour's `show` names one.
#[derive(Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum ChartForm {
    #[default]
    #[serde(rename = "chart")]
    Single,
    Grid,
    Bars,
}

/// How much of the past a chart shows.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Past {
    #[default]
    Recent,
    All,
    None,
}
