//! What settles a file that could be read in two ways, and the refusal that asks for it.

use crate::{
    data::{Country, delimited::Decimal},
    error::Error,
};

/// What settles a file that could be read in two ways.
#[derive(Clone, Default, clap::Args)]
#[command(about = None, long_about = None)]
pub struct Options {
    /// The decimal mark, where a number such as 1,234 could be read either way
    #[arg(long, value_enum, value_name = "MARK")]
    pub decimal: Option<Decimal>,
    /// Whether your own sheet gives rates and shares as fractions or in percent
    #[arg(long, value_enum)]
    pub unit: Option<Scale>,
    /// Which of a file's poverty lines to take, such as 2.15 or national
    #[arg(long, value_name = "LINE")]
    pub poverty_line: Option<String>,
    /// What your own sheet measures, such as investment, if its heading does not say
    #[arg(long, value_name = "KEY")]
    pub indicator: Option<String>,
    /// The country, if the file names none.
    #[arg(skip)]
    pub country: Option<&'static Country>,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Scale {
    /// 0.25 is a quarter
    Fraction,
    /// 25 is a quarter
    Percent,
}

/// Why a file was not read.
pub struct Refusal {
    pub error: Error,
    /// If it is ambiguous: each way to read it, in words and as options.
    pub choices: Vec<(String, Options)>,
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self { error, choices: Vec::new() }
    }
}

impl From<Refusal> for Error {
    fn from(refusal: Refusal) -> Self {
        refusal.error
    }
}

impl Refusal {
    pub(super) fn ambiguous(
        message: String,
        choices: impl IntoIterator<Item = (String, Options)>,
    ) -> Self {
        Self { error: Error::input(message), choices: choices.into_iter().collect() }
    }
}
