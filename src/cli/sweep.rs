//! `growthpath sweep`

use std::io::Write;

use super::Done;
use super::analysis::{Common, KeepShape, Watched};
use crate::analysis::sweep::{self, Axis};
use crate::scenario::Library;

#[derive(clap::Args)]
pub struct Sweep {
    #[command(flatten)]
    common: Common,
    #[command(flatten)]
    watched: Watched,
    /// An input and its values, which may also be listed with commas; may be given twice
    #[arg(long, value_name = "KEY[=FROM:TO:COUNT]")]
    vary: Vec<Axis>,
    #[command(flatten)]
    shape: KeepShape,
}

impl Sweep {
    pub fn execute(self, library: &Library, out: &mut dyn Write) -> Done {
        let Self { common, watched, vary, shape } = self;
        let scenario = common.scenario.open_aloud(library)?;
        common.answer(scenario, &watched.goal(), out, |base, metric| {
            sweep::sweep(base, &vary, shape.shape(), metric)
        })
    }
}
