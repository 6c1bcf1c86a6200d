//! A model's equations as a spreadsheet's formulas, with a row for each year.

pub struct Formulas {
    /// What a reader must know beyond the headings.
    pub notes: Vec<&'static str>,
    pub constants: Vec<Constant>,
    pub columns: Vec<Column>,
    /// The name of the column to chart.
    pub charted: &'static str,
}

pub struct Constant {
    pub name: &'static str,
    pub title: &'static str,
    pub value: f64,
}

pub struct Column {
    pub name: &'static str,
    pub title: &'static str,
    pub decimals: usize,
    /// The formula for the first year, and that for later ones. Without one, the value is an input.
    ///
    /// `{name}` is a constant, or that column in the same year; `{name-1}` is it a year before, and
    /// `{name@0}` in the first year.
    pub formulas: [Option<&'static str>; 2],
    /// For each year: the input, or what the formula comes to.
    pub values: Vec<Option<f64>>,
}
