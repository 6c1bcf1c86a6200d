//! Shaping an input's path: one value, a goal by a year, or year by year.

use crossterm::event::Event;

use super::{Field, pasted};
use crate::error::{Error, Result};
use crate::inputs::{Entry, Input, Inputs, Value};
use crate::tui::view::{cycled, moved};
use crate::units::{self, Unit, rounded};
use crate::years::YearPath;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum PathForm {
    Constant,
    Reach,
    Yearly,
}

impl PathForm {
    pub const ALL: [Self; 3] = [Self::Constant, Self::Reach, Self::Yearly];

    pub fn label(self) -> &'static str {
        match self {
            Self::Constant => "Constant",
            Self::Reach => "Reach X by year Y",
            Self::Yearly => "Year by year",
        }
    }
}

const GOAL_YEAR: usize = 1;
const START_YEAR: usize = 3;
const REACH_LABELS: [&str; 4] = ["Reach", "by year", "starting from", "in year"];

pub struct PathEditor {
    pub title: String,
    pub input: &'static Input,
    pub span: (i32, i32),
    /// The path in force, for comparison.
    pub before: YearPath,
    pub form: PathForm,
    /// The numbers in the form's rows.
    pub cells: Vec<f64>,
    pub row: usize,
    /// What is being typed into the selected row.
    pub typing: Option<Field>,
    pub error: Option<String>,
    /// What the forms are filled from: the path in force, or the last one shaped here.
    draft: YearPath,
    /// Where a ramp starts and ends, unless the path is just one.
    ramp_years: (i32, i32),
    touched: bool,
    /// The cells before and after each arrow-key step that is not yet known to solve.
    trail: Vec<Vec<f64>>,
}

impl PathEditor {
    pub fn new(entry: &Entry, before: YearPath, inputs: &Inputs) -> Self {
        let (input, span) = (entry.input, inputs.span());
        let form = if before.knots().len() > 2 && input.starts_from.is_none() && !entry.is_ramp {
            PathForm::Yearly
        } else {
            PathForm::Reach
        };
        let ramp_years = match *before.knots() {
            [.., (from, _), (to, _)] if entry.is_ramp => (from, to),
            [_, _, _, ..] if input.starts_from.is_some() => (span.0, span.1.max(span.0 + 1)),
            _ => inputs.ramp_years(),
        };
        let draft = before.clone();
        let (cells, row, typing, error) = (Vec::new(), 0, None, None);
        let mut editor = Self {
            title: entry.title(),
            input,
            span,
            before,
            form,
            cells,
            row,
            typing,
            error,
            draft,
            ramp_years,
            touched: false,
            trail: Vec::new(),
        };
        editor.fill();
        editor
    }

    fn fill(&mut self) {
        let ((first, last), path) = (self.span, &self.draft);
        let (from, to) = match *path.knots() {
            [(from, _), (to, _)] => (from, to),
            _ => self.ramp_years,
        };
        self.cells = match self.form {
            PathForm::Constant => vec![path.at(first)],
            PathForm::Reach => vec![path.at(to), to.into(), path.at(from), from.into()],
            PathForm::Yearly => (first..=last.max(first)).map(|year| path.at(year)).collect(),
        };
        (self.row, self.touched) = (0, false);
        self.trail.clear();
    }

    fn is_year(&self, row: usize) -> bool {
        self.form == PathForm::Reach && [GOAL_YEAR, START_YEAR].contains(&row)
    }

    /// How the number in a row is checked and stepped.
    fn declaration(&self, row: usize) -> Input {
        let (first, last) = (*crate::years::YEARS.start(), *crate::years::YEARS.end());
        if self.is_year(row) {
            Input::year("", "", 0).range(first.into(), last.into())
        } else {
            *self.input
        }
    }

    /// A row's label and value.
    pub fn describe(&self, row: usize) -> (String, String) {
        let label = match self.form {
            PathForm::Constant => "Every year".into(),
            PathForm::Reach => REACH_LABELS[row].into(),
            PathForm::Yearly => (self.span.0 + row as i32).to_string(),
        };
        let number = self.cells[row];
        let unit: Unit = self.input.unit;
        (label, if self.is_year(row) { units::exact(number) } else { unit.say(number) })
    }

    /// The path as it stands, with what is being typed if that is a good number.
    pub fn preview(&self) -> Result<YearPath> {
        let mut cells = self.cells.clone();
        if let Ok(Some(number)) = self.typed() {
            cells[self.row] = number;
        }
        self.path_of(cells)
    }

    fn path_of(&self, cells: Vec<f64>) -> Result<YearPath> {
        let knots: Vec<(i32, f64)> = match (self.form, &cells[..]) {
            (PathForm::Reach, &[_, by, _, from]) if by <= from => {
                return Err(Error::input(format!("the goal's year must come after {from}")));
            }
            (PathForm::Reach, &[goal, by, start, from]) => {
                // A ramp that sets out from the path leaves the years before it alone.
                if start == self.draft.at(from as i32) {
                    return Ok(self.draft.ramped(from as i32, (by as i32, goal)));
                }
                vec![(from as i32, start), (by as i32, goal)]
            }
            (PathForm::Yearly, _) => {
                // What the path holds beyond the horizon is kept for when the horizon grows.
                let later = self.draft.knots().iter().filter(|(year, _)| *year > self.span.1);
                (self.span.0..).zip(cells).chain(later.copied()).collect()
            }
            _ => (self.span.0..).zip(cells).collect(),
        };
        YearPath::through(knots).ok_or_else(|| Error::input("the path is empty"))
    }

    fn typed(&self) -> Result<Option<f64>> {
        let text = self.typing.as_ref().map(|field| field.text().trim()).filter(|t| !t.is_empty());
        text.map(|text| self.declaration(self.row).parse_number(text)).transpose()
    }

    /// Puts what was typed into its row, or else says why it cannot be.
    fn commit(&mut self) -> bool {
        let typed = self.typed();
        self.error = typed.as_ref().err().map(Error::to_string);
        if let Ok(number) = typed {
            self.typing = None;
            number.into_iter().for_each(|number| self.put(number));
        }
        self.error.is_none()
    }

    fn put(&mut self, number: f64) {
        (self.cells[self.row], self.touched) = (number, true);
    }

    /// Fills the years from the selected one on, or those that the pasted cells name.
    fn paste(&mut self, cells: &str) -> Result<()> {
        let from = self.span.0 + if self.form == PathForm::Yearly { self.row as i32 } else { 0 };
        let knots = pasted::knots(cells, self.input, from)?;
        let first = knots.iter().map(|knot| knot.0).min().unwrap_or(from);
        let old = self.preview().unwrap_or(self.draft.clone());
        // A pasted year far ahead is reached in a straight line from the first.
        let kept = (self.span.0..first.min(from + 1)).map(|year| (year, old.at(year)));
        let path =
            YearPath::through(kept.chain(knots.iter().copied())).filter(|_| !knots.is_empty());
        self.draft = path.ok_or_else(|| Error::input("the paste holds no number"))?;
        (self.form, self.typing) = (PathForm::Yearly, None);
        self.fill();
        Ok(())
    }

    pub fn take(&mut self, event: &Event) {
        if let Event::Paste(cells) = event
            && pasted::is_block(cells)
        {
            self.error = self.paste(cells).err().map(|error| error.to_string());
            return;
        }
        let shown = units::exact(rounded(self.cells[self.row], 4));
        let was_typing = self.typing.is_some();
        let mut field = self.typing.take().unwrap_or_else(|| Field::holding(&shown));
        if field.take(event) || was_typing {
            (self.typing, self.error) = (Some(field), None);
        }
    }

    pub fn step(&mut self, by: i32) {
        if self.commit() {
            self.row = moved(self.row, by, self.cells.len());
        }
    }

    pub fn nudge(&mut self, steps: i32) {
        if self.commit() {
            if self.trail.last() != Some(&self.cells) {
                self.trail = vec![self.cells.clone()];
            }
            self.put(self.declaration(self.row).nudged_number(self.cells[self.row], steps, None));
            self.trail.push(self.cells.clone());
        }
    }

    /// The input's value before and after each step on trial. There is none once something else has
    /// changed the cells, or if they make no path.
    pub fn trail(&self) -> Vec<Value> {
        let is_current = self.typing.is_none() && self.trail.last() == Some(&self.cells);
        let value = |cells: &Vec<f64>| Some(self.value_of(self.path_of(cells.clone()).ok()?));
        let values: Option<Vec<Value>> = self.trail.iter().map(value).collect();
        values.filter(|_| is_current).unwrap_or_default()
    }

    /// Ends the trial at one value of the trail, and takes back the steps after it.
    pub fn stop_at(&mut self, index: usize, why: Option<Error>) {
        if let Some(cells) = std::mem::take(&mut self.trail).into_iter().nth(index) {
            (self.cells, self.error) = (cells, why.map(|why| why.to_string()));
        }
    }

    /// Gives every later year the selected year's value.
    pub fn fill_down(&mut self) {
        if self.commit() {
            let number = self.cells[self.row];
            self.cells[self.row..].fill(number);
            self.touched = true;
            self.draft = YearPath::constant(number);
        }
    }

    pub fn switch(&mut self, by: i32) {
        if self.commit() {
            if let (true, Ok(path)) = (self.touched, self.preview()) {
                self.draft = path;
            }
            self.form = cycled(&PathForm::ALL, self.form, by);
            self.fill();
        }
    }

    /// The value to give the input, or `None` with `error` set.
    pub fn finish(&mut self) -> Option<Value> {
        if let Some(typed) =
            self.typing.as_ref().map(Field::text).filter(|typed| typed.contains(" by "))
        {
            let ramp = self.input.parse(typed);
            self.error = ramp.as_ref().err().map(Error::to_string);
            return ramp.ok();
        }
        let path = self.commit().then(|| self.preview())?;
        self.error = path.as_ref().err().map(Error::to_string);
        Some(self.value_of(path.ok()?))
    }

    fn value_of(&self, path: YearPath) -> Value {
        // Six decimals are more than anyone reads, and keep the file tidy.
        match path.simplified() {
            Value::Path(simple) if path != self.before => {
                Value::Path(simple.map(|_, v| rounded(v, 6)))
            }
            Value::Path(_) => Value::Path(path),
            // One number would be a goal for the last year.
            _ if self.input.starts_from.is_some() => Value::Path(path),
            constant => constant,
        }
    }
}
