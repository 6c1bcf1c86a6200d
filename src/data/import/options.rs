//! What settles a file that could be read in two ways, and the refusal that asks for it.

use crate::data::Country;
use crate::data::delimited::Decimal;
use crate::error::Error;

/// What settles a file that could be read in two ways.
#[derive(Clone, Default, clap::Args)]
#[command(about = None, long_about = None)]
pub struct Options {
    /// The decimal mark, where a number such as 1,234 could be read either way
    #[arg(long, value_enum, value_name = "MARK")]
    pub decimal: Option<Decimal>,
    /// The unit of your own sheet, where its numbers leave that in doubt
    #[arg(long, value_enum)]
    pub unit: Option<Scale>,
    /// Which of a file's poverty lines to take, such as 2.15 or national
    #[arg(long, value_name = "LINE")]
    pub poverty_line: Option<String>,
    /// What your own sheet measures, such as investment, if its heading does not say
    #[arg(long, value_name = "KEY")]
    pub indicator: Option<String>,
    /// The heading of the column that holds it, if there are several
    #[arg(long, value_name = "HEADING")]
    pub column: Option<String>,
    /// Whether a fiscal year such as 2022/23 counts as the year of its start, as by default, or its end
    #[arg(long, value_enum, value_name = "WHICH")]
    pub fiscal_year: Option<FiscalYear>,
    /// Which to take of two different values for one country and year
    #[arg(long, value_enum, value_name = "WHICH")]
    pub duplicates: Option<Duplicates>,
    /// Use the file's figures even where newer ones, or outturns, are known
    #[arg(long)]
    pub replace: bool,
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
    /// People are counted one by one
    Persons,
    /// People are counted in thousands
    Thousands,
    /// People are counted in millions
    Millions,
    /// Levels are in the input's own unit, however far from the known ones
    AsGiven,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum FiscalYear {
    Start,
    End,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Duplicates {
    First,
    Last,
}

/// Why a file was not read.
pub struct Refusal {
    pub error: Error,
    /// If it is ambiguous, the message ends in a semicolon and its advice. Here is each way to read it, in words and as options.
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
    /// The reason, for one who is shown the choices in place of the flags that would make them.
    pub fn without_advice(&self) -> String {
        let message = self.error.to_string();
        message.rsplit_once("; ").map_or(&*message, |(reason, _)| reason).into()
    }

    pub(super) fn ambiguous(
        message: String,
        choices: impl IntoIterator<Item = (String, Options)>,
    ) -> Self {
        Self { error: Error::input(message), choices: choices.into_iter().collect() }
    }
}
