//! A sheet for each scenario whose cells are the model's own formulas.

use rust_xlsxwriter::{
    Chart, ChartFont, ChartType, Format, FormatAlign, Formula, Worksheet, utility,
};

use super::Report;
use super::xlsx_tables::{Written, heading, pattern};
use crate::comparison::Run;
use crate::models::formulas::Formulas;
use crate::{text, units};

const INPUT_COLOR: u32 = 0x0000ff;
const INPUT_BACKGROUND: u32 = 0xfff9e5;
/// Where the constants' values stand, clear of their titles.
const CONSTANTS_COLUMN: u16 = 2;

/// Fails with the reason if any scenario is beyond the formulas.
pub fn sheets(report: &Report) -> Result<Vec<Written<Worksheet>>, &'static str> {
    let runs = report.comparison.reference_first();
    let sheet = |(&run, number): (&Run, usize)| {
        let formulas =
            (report.contents.model.study.formulas)(&run.scenario.resolve(), run.results)?;
        let label = report.comparison.label(run);
        // A sheet's name is short, and bars some signs.
        let name = if runs.len() == 1 {
            "Live".into()
        } else {
            format!("Live {number} {}", text::slug(&label))
        };
        Ok(Live { formulas, run }.sheet(&name.chars().take(31).collect::<String>(), &label))
    };
    runs.iter().zip(1..).map(sheet).collect()
}

struct Live<'a> {
    formulas: Formulas,
    run: Run<'a>,
}

fn input(decimals: usize) -> Format {
    Format::new()
        .set_font_color(INPUT_COLOR)
        .set_background_color(INPUT_BACKGROUND)
        .set_num_format(pattern(decimals))
}

impl Live<'_> {
    fn first_constant(&self) -> u32 {
        self.formulas.notes.len() as u32 + 3
    }

    /// The row of the first year, below the headings.
    fn first_row(&self) -> u32 {
        self.first_constant() + self.formulas.constants.len() as u32 + 2
    }

    fn column(&self, name: &str) -> Option<u16> {
        (1..)
            .zip(&self.formulas.columns)
            .find(|(_, column)| column.name == name)
            .map(|(place, _)| place)
    }

    /// The address for `name`, `name-1` or `name@0`, as seen from a row.
    fn address(&self, reference: &str, row: u32) -> Option<String> {
        let mut constants = (self.first_constant()..).zip(&self.formulas.constants);
        if let Some((row, _)) = constants.find(|(_, constant)| constant.name == reference) {
            return Some(utility::row_col_to_cell_absolute(row, CONSTANTS_COLUMN));
        }
        if let Some(name) = reference.strip_suffix("@0") {
            return Some(utility::row_col_to_cell_absolute(self.first_row(), self.column(name)?));
        }
        let (name, row) =
            reference.strip_suffix("-1").map_or((reference, row), |name| (name, row - 1));
        Some(utility::row_col_to_cell(row, self.column(name)?))
    }

    fn spelled(&self, formula: &str, row: u32) -> String {
        let pieces = formula.split(['{', '}']).zip([false, true].into_iter().cycle());
        let spelled = |(piece, is_name): (&str, bool)| {
            if is_name { self.address(piece, row).unwrap_or("#REF!".into()) } else { piece.into() }
        };
        pieces.map(spelled).collect()
    }

    fn sheet(&self, name: &str, label: &str) -> Written<Worksheet> {
        let mut sheet = Worksheet::new();
        let region = &self.run.results.regions[0].name;
        let title =
            if label.contains(region) { label.into() } else { format!("{region}: {label}") };
        sheet.set_name(name)?.write_string_with_format(
            0,
            0,
            text::printable(&title),
            &Format::new().set_bold().set_font_size(14),
        )?;
        sheet.write_string(1, 0, "Change any blue cell, and the black ones follow.")?;
        sheet.write_column(2, 0, self.formulas.notes.iter().copied())?;
        for (row, constant) in (self.first_constant()..).zip(&self.formulas.constants) {
            sheet.write_string(row, 0, constant.title)?.write_number_with_format(
                row,
                CONSTANTS_COLUMN,
                constant.value,
                &input(2),
            )?;
        }
        self.write_years(&mut sheet)?;
        self.add_chart(&mut sheet, name)?;
        Ok(sheet)
    }

    fn write_years(&self, sheet: &mut Worksheet) -> Written {
        let (top, columns) = (self.first_row(), &self.formulas.columns);
        let titles = std::iter::once("Year").chain(columns.iter().map(|column| column.title));
        sheet
            .write_row_with_format(top - 1, 0, titles, &heading().set_align(FormatAlign::Right))?
            .set_row_height(top - 1, 62)?;
        sheet.set_column_range_width(1, columns.len() as u16, 12)?.set_freeze_panes(top, 1)?;
        sheet.write_column(top, 0, self.run.results.years())?;
        for (place, column) in (1..).zip(columns) {
            let plain = Format::new().set_num_format(pattern(column.decimals));
            for (row, value) in
                (top..).zip(&column.values).filter_map(|(row, value)| Some((row, (*value)?)))
            {
                match column.formulas[usize::from(row > top)] {
                    Some(formula) => {
                        let formula = Formula::new(self.spelled(formula, row))
                            .set_result(units::exact(value));
                        sheet.write_formula_with_format(row, place, formula, &plain)?
                    }
                    None => sheet.write_number_with_format(
                        row,
                        place,
                        units::rounded(value, 12),
                        &input(column.decimals),
                    )?,
                };
            }
        }
        Ok(())
    }

    /// Its value axis is left to the spreadsheet, so that it follows the cells.
    fn add_chart(&self, sheet: &mut Worksheet, name: &str) -> Written {
        let Some(place) = self.column(self.formulas.charted) else { return Ok(()) };
        let (top, years) = (self.first_row(), self.run.results.years().count() as u32);
        let mut chart = Chart::new(ChartType::Line);
        chart.add_series().set_categories((name, top, 0, top + years - 1, 0)).set_values((
            name,
            top,
            place,
            top + years - 1,
            place,
        ));
        chart
            .title()
            .set_name((name, top - 1, place))
            .set_font(ChartFont::new().set_size(11).set_bold());
        chart.legend().set_hidden();
        sheet.insert_chart(top + years + 1, 1, &chart).map(drop)
    }
}
