//! Every number in a file, and an account of all that is none.

use std::ops::ControlFlow;
use std::path::Path;

use super::account::some_of;
use super::options::FiscalYear;
use super::table::{Kind, quoted};
use super::walk::{Leftovers, Observation, Slot, Take, Walk};
use super::{Options, Refusal, container};
use crate::data::delimited::{Decimal, Readings};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::notice::Notice;
use crate::text;

/// What is left of a file once its numbers are taken.
pub struct Remainder {
    /// In words.
    pub skipped: Vec<String>,
    pub notices: Vec<Notice>,
}

/// One series' cells.
#[derive(Clone, Default)]
struct Tally {
    has_numbers: bool,
    /// How many are something else, the first of those, and the series' name.
    others: usize,
    first_other: String,
    name: String,
}

fn walk(path: &Path, options: &Options, job: &Job, take: Take) -> Result<Leftovers> {
    let mut walk = Walk::new(options.fiscal_year.unwrap_or(FiscalYear::Start), take);
    container::visit(path, job, &mut walk).map(|()| walk.leftovers)
}

/// The decimal mark that some cell of the file betrays, if one does.
fn find_mark(path: &Path, options: &Options, job: &Job) -> Result<Option<Decimal>> {
    let mut mark = None;
    walk(path, options, job, &mut |Slot { observation, .. }| {
        mark = mark.or(Readings::of(observation.text)
            .evidence()
            .filter(|_| observation.kind == Kind::Text));
        Ok(if mark.is_some() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) })
    })?;
    Ok(mark)
}

/// Hands every number to `take`.
pub fn read(
    path: &Path,
    options: &Options,
    job: &Job,
    take: &mut dyn FnMut(Observation) -> Result<()>,
) -> Result<Remainder, Refusal> {
    let (mut mark, mut searched, mut ambiguous) = (options.decimal, false, false);
    let mut tallies: Vec<Tally> = Vec::new();
    let walked = walk(path, options, job, &mut |Slot { observation, separator, exponent }| {
        let Observation { text, line, index, .. } = observation;
        let (readings, is_text) = (Readings::of(text), observation.kind == Kind::Text);
        if is_text && mark.is_none() {
            mark = readings.evidence();
            if mark.is_none() && readings.point != readings.comma {
                if !std::mem::replace(&mut searched, true) {
                    mark = find_mark(path, options, job)?;
                }
                // Only where semicolons part the columns are points likely to mark thousands.
                ambiguous = mark.is_none() && (text.contains(',') || separator == b';');
            }
        }
        if ambiguous {
            return Err(Error::input(format!(
                "line {line}: {} could be thousands or decimals",
                quoted(text)
            )));
        }
        tallies.resize(tallies.len().max(index + 1), Tally::default());
        let tally = &mut tallies[index];
        match readings.with(mark.filter(|_| is_text).unwrap_or(Decimal::Point)) {
            Some(value) => {
                tally.has_numbers = true;
                take(Observation { value: value * 10_f64.powi(exponent), ..observation })?;
            }
            None if tally.others > 0 => tally.others += 1,
            None => {
                let (first_other, name) =
                    (format!("{} on line {line}", quoted(text)), observation.series.in_words());
                *tally = Tally { others: 1, first_other, name, ..*tally };
            }
        }
        Ok(ControlFlow::Continue(()))
    });
    let leftovers = walked.map_err(|error| {
        if ambiguous { which_mark(error, options) } else { error.into() }.at(path)
    })?;
    if !tallies.iter().any(|tally| tally.has_numbers) {
        return Err(no_numbers(leftovers).at(path.display()).into());
    }
    Ok(Remainder {
        skipped: skipped(&leftovers, &tallies),
        notices: notices(leftovers, &tallies, options),
    })
}

fn which_mark(reason: Error, options: &Options) -> Refusal {
    let marks = [
        ("1,234.5: a decimal point", Decimal::Point),
        ("1.234,5: a decimal comma", Decimal::Comma),
    ];
    let choice = |(words, mark): (&str, _)| {
        (words.into(), Options { decimal: Some(mark), ..options.clone() })
    };
    Refusal::ambiguous(reason, "add --decimal point or --decimal comma", marks.map(choice))
}

fn no_numbers(leftovers: Leftovers) -> Error {
    let message = "no table of years and numbers was found; it needs a heading with years across, or a column headed year, \
                   within its first 60 rows (an input-output table or a SAM is not imported, but named by the input io_table or sam)";
    let cause = leftovers.undated.map(|(_, why)| why).or(leftovers.warnings.into_iter().next());
    Error::input(cause.unwrap_or(message.into()))
}

fn skipped(leftovers: &Leftovers, tallies: &[Tally]) -> Vec<String> {
    let of_words = tallies.iter().filter(|tally| !tally.has_numbers && tally.others > 0);
    let of_words: std::collections::BTreeSet<String> =
        of_words.map(|tally| quoted(&tally.name)).collect();
    let lines = leftovers.other_lines;
    let listed = [
        some_of(leftovers.parts.iter()),
        some_of(leftovers.columns.iter())
            .map(|columns| format!("columns that give no country, series or year: {columns}")),
        some_of(of_words.iter()).map(|series| format!("words in place of numbers: {series}")),
        (lines > 0).then(|| {
            format!("{} with no numbers, such as titles and notes", text::count(lines, "line"))
        }),
    ];
    listed.into_iter().flatten().collect()
}

fn notices(leftovers: Leftovers, tallies: &[Tally], options: &Options) -> Vec<Notice> {
    let spoiled: Vec<&Tally> =
        tallies.iter().filter(|tally| tally.has_numbers && tally.others > 0).collect();
    let cells = text::count(spoiled.iter().map(|tally| tally.others).sum(), "cell");
    let spoiled = spoiled
        .first()
        .map(|first| format!("Left out {cells} with no number, such as {}.", first.first_other));
    let undated = leftovers.undated.map(|(rows, why)| {
        format!("Left out {} with no single year: {why}.", text::count(rows, "row"))
    });
    let fiscal = (leftovers.has_fiscal_years && options.fiscal_year.is_none()).then(|| {
        Notice::note("A fiscal year counts as the year in which it starts: 2022/23 is 2022. For its end, add --fiscal-year end.")
    });
    leftovers
        .warnings
        .into_iter()
        .chain(spoiled)
        .chain(undated)
        .map(Notice::warning)
        .chain(fiscal)
        .collect()
}
