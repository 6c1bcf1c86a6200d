//! What settles a file that could be read in two ways, and the refusal that asks for it.

use std::fmt::Display;
use std::path::Path;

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
    pub reason: Error,
    /// The flags that would settle an ambiguous file, for one who is not shown the choices.
    advice: Option<String>,
    /// Each way to read an ambiguous file, in words and as options.
    pub choices: Vec<(String, Options)>,
}

impl From<Error> for Refusal {
    fn from(reason: Error) -> Self {
        Self { reason, advice: None, choices: Vec::new() }
    }
}

impl From<Refusal> for Error {
    fn from(Refusal { reason, advice, .. }: Refusal) -> Self {
        match advice {
            Some(advice) => Self::input(format!("{reason}; {advice}")),
            None => reason,
        }
    }
}

impl Refusal {
    pub(super) fn ambiguous(
        reason: impl Display,
        advice: &str,
        choices: impl IntoIterator<Item = (String, Options)>,
    ) -> Self {
        let choices = choices.into_iter().collect();
        Self { reason: Error::input(reason), advice: Some(advice.into()), choices }
    }

    /// Puts the file in front of the reason.
    pub(super) fn at(self, path: &Path) -> Self {
        Self { reason: self.reason.at(path.display()), ..self }
    }
}
