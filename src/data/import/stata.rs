//! The rows of a Stata file: its variables' names, and then each observation.

use std::io::{Read, Seek};

use dta::stata::dta::dta_error::Result as DtaResult;
use dta::stata::dta::dta_reader::DtaReader;
use dta::stata::dta::record_reader::RecordReader;
use dta::stata::dta::value::Value;
use dta::stata::dta::value_label_table::ValueLabelTable;
use dta::stata::dta::variable::Variable;

use super::table::{Kind, Row, Visitor, damaged};
use crate::error::Result;
use crate::job::Job;

/// Stata counts dates from its start.
const FIRST_YEAR: f64 = 1960.0;

fn records<R: Read>(file: R) -> DtaResult<RecordReader<R>> {
    let mut characteristics = DtaReader::new().from_reader(file).read_header()?.read_schema()?;
    characteristics.skip_to_end()?;
    characteristics.into_record_reader()
}

/// The words that numbers stand for, such as countries' names. They come last in the file.
fn labels(file: impl Read) -> DtaResult<ValueLabelTable> {
    let mut records = records(file)?;
    records.skip_to_end()?;
    let mut long_strings = records.into_long_string_reader()?;
    long_strings.skip_to_end()?;
    let mut labels = ValueLabelTable::new();
    long_strings.into_value_label_reader()?.read_remaining_into(&mut labels).map(|()| labels)
}

fn push(row: &mut Row, value: &Value, variable: &Variable, labels: &ValueLabelTable) {
    let number = match value {
        Value::String(words) => return row.push(words, Kind::Text),
        Value::LongStringRef(_) => return row.push("(long text)", Kind::Text),
        Value::Byte(number) => number.present().map(f64::from),
        Value::Int(number) => number.present().map(f64::from),
        Value::Long(number) => number.present().map(f64::from),
        Value::Float(number) => number.present().map(f64::from),
        Value::Double(number) => number.present(),
    };
    let Some(number) = number else { return row.push("", Kind::Text) };
    match labels.label_for(variable, number as i32).filter(|_| number.fract() == 0.0) {
        Some(label) => row.push(label, Kind::Text),
        None if variable.format().starts_with("%td") => {
            row.push(&(FIRST_YEAR + number / 365.25).floor().to_string(), Kind::Number);
        }
        None => row.push(&number.to_string(), Kind::Number),
    }
}

pub fn visit(
    mut file: impl Read + Seek,
    name: &str,
    job: &Job,
    visitor: &mut dyn Visitor,
) -> Result<()> {
    let labels = labels(&mut file).map_err(damaged)?;
    file.rewind().map_err(damaged)?;
    let mut records = records(file).map_err(damaged)?;
    let (variables, count) =
        (records.schema().variables().to_vec(), records.header().observation_count());

    visitor.start_table(name, &[]);
    let mut row = Row { line: 1, ..Row::default() };
    variables.iter().for_each(|variable| row.push(variable.name(), Kind::Text));
    while visitor.row(&row)?.is_continue() {
        let Some(record) = records.read_record().map_err(damaged)? else { break };
        job.report("Reading", row.line as f64 / count as f64)?;
        row = Row { line: row.line + 1, ..Row::default() };
        for (value, variable) in record.values().iter().zip(&variables) {
            push(&mut row, value, variable, &labels);
        }
    }
    visitor.end_table()
}
