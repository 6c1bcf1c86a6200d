//! Taking results out.

use std::path::Path;

use super::typed_path::typed_path;
use crate::chart::ChartForm;
use crate::comparison::{Comparison, Run};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::models::Outcome;
use crate::report::sheets::Selection;
use crate::report::{Cell, Contents, FileKind, Report, Sheet};
use crate::results::Results;
use crate::text;
use crate::tui::action::{Action, Export};
use crate::tui::app::{App, Effect};
use crate::tui::dialogs::{Dialog, Item, Purpose, Question};
use crate::tui::league;
use crate::tui::terminal::clipboard;
use crate::tui::view::TableForm;

impl App {
    pub(super) fn export(&mut self, action: Export) -> Result<()> {
        match action {
            Export::ChooseKind => self.choose_kind()?,
            Export::AskName(extension) => {
                let name = format!("{}.{extension}", text::slug(&self.session.study().title()));
                let folder = std::env::current_dir().unwrap_or_default();
                let advice =
                    format!("Type a file's name or path. Names go in {}.", folder.display());
                self.dialog =
                    Some(Dialog::prompt("Export to", &name, advice, Purpose::Export(extension)));
            }
            Export::Write(path) => self.write_export(&path)?,
            Export::Copy => self.copy_table()?,
        }
        Ok(())
    }

    fn current_results(&self) -> Result<&Results> {
        let results = self.session.results.as_ref().filter(|_| !self.session.is_stale());
        results.ok_or_else(|| Error::input("there are no results for these inputs yet"))
    }

    fn choose_kind(&mut self) -> Result<()> {
        self.current_results()?;
        let items = FileKind::ALL.map(|(_, extension, name, about)| {
            let action = Action::Export(Export::AskName(extension));
            Item::new(name, format!(".{extension}"), action).about(about).also_named([extension])
        });
        let copy = Item::new("Clipboard", "Y", Action::Export(Export::Copy));
        let copy = copy.about("The table on screen, to paste into a spreadsheet.");
        self.dialog = Some(Dialog::picker("Export", items.into_iter().chain([copy]), None));
        Ok(())
    }

    pub(super) fn export_as(&mut self, typed: &str, extension: &'static str) -> Result<()> {
        let mut path = typed_path(typed)?;
        if FileKind::of(&path).is_err() {
            path.add_extension(extension);
        }
        if !path.exists() {
            return self.write_export(&path);
        }
        self.dialog = Some(Dialog::Question(Question {
            title: "Overwrite?",
            text: format!("{} already exists. Overwrite it?", path.display()),
            answers: vec![
                ('n', "No, choose another name", Action::Export(Export::AskName(extension))),
                ('y', "Yes, overwrite it", Action::Export(Export::Write(path))),
            ],
            on_interrupt: Action::Close,
        }));
        Ok(())
    }

    fn write_export(&mut self, path: &Path) -> Result<()> {
        self.current_results()?;
        if self.mode.analysis().is_some_and(|analysis| analysis.worker.is_busy()) {
            return Err(Error::input("the analysis on screen is not finished yet"));
        }
        let (session, path) = (&self.session, path.to_owned());
        let Some(comparison) = session.comparison() else { return Ok(()) };
        // A picture is of the one chart on screen, unless that is the grid.
        let is_picture = matches!(FileKind::of(&path)?, FileKind::Svg | FileKind::Png);
        let more = if is_picture && self.view.form != ChartForm::Grid {
            &[]
        } else {
            session.model().charts
        };
        let contents = Contents {
            study: session.study().clone(),
            lineup: session.lineup(),
            model: session.model(),
            region: self.region_index(),
            marked: self.view.marked.clone(),
            charted: [&[self.series_key()], more].concat(),
            past: self.view.past,
            answer: self.answer().cloned(),
            view: self.mode.study_view(),
        };
        let runs = comparison
            .runs()
            .iter()
            .map(|run| (run.scenario.clone(), run.results.clone(), run.role));
        let runs: Vec<_> = runs.collect();
        let write = move |job: &Job| {
            let runs =
                runs.iter().map(|(scenario, results, role)| Run { scenario, results, role: *role });
            let comparison = Comparison::of_runs(runs.collect());
            let selection = Selection::all(comparison.main().results);
            Report::new(comparison, selection, &contents, job).write(&path).map(|()| path)
        };
        if session.scenario().model.is_slow() {
            self.exporter.submit(Job::default(), write);
        } else {
            self.announce_export(&write(&Job::default())?);
        }
        Ok(())
    }

    pub(super) fn announce_export(&mut self, path: &Path) {
        self.say(format!("Exported to {}.", path.display()));
    }

    fn copy_table(&mut self) -> Result<()> {
        let refusal = |why: &str| Error::input(format!("{why}; e exports it to a file"));
        let route = self.look.clipboard;
        let route = route.ok_or_else(|| refusal("this terminal has no clipboard for the table"))?;
        let sheet = self.visible_table()?;
        let (table, rows) = (sheet.for_clipboard(), text::count(sheet.rows.len(), "row"));
        if table.len() > clipboard::MOST {
            return Err(refusal("the table is too large for a terminal's clipboard"));
        }
        self.say(format!(
            "Copied {rows}, if your terminal allows it (OSC 52). Paste them into a spreadsheet."
        ));
        self.effect = Some(Effect::Copy(table, route));
        Ok(())
    }

    /// The table as it is set, with the rows and years that are scrolled out of sight.
    fn visible_table(&self) -> Result<Sheet> {
        let results = self.current_results()?;
        if let Some(sheet) = self
            .answer()
            .map(|answer| answer.tables.last().unwrap_or(&answer.sheet).clone())
            .or(self.sheet().map(|(_, sheet)| sheet))
        {
            return Ok(sheet);
        }
        let mut selection = Selection {
            years: results.years_every(self.view.step.unwrap_or(1)),
            ..Selection::all(results)
        };
        if let (TableForm::League, Some(series)) = (self.table_form(), self.series()) {
            let outcome = Outcome {
                results,
                region: self.region_index(),
                baseline: self.session.differing_baseline(),
            };
            selection.regions = league::standings(&outcome, &self.view, series.key)
                .iter()
                .map(|standing| standing.region)
                .collect();
            return Ok(selection.by_region(series));
        }
        let mut sheet = selection.by_series(self.region_index());
        if let Some(baseline) = self.session.baseline.as_ref().filter(|_| self.view.differences) {
            let outcome =
                Outcome { results, region: self.region_index(), baseline: Some(&baseline.results) };
            for (row, series) in sheet.rows.iter_mut().zip(self.all_series()) {
                let (own, other) = (outcome.track(series.key), outcome.baseline_track(series.key));
                let gap = |&year: &i32| {
                    Cell::from(
                        own.at(year)
                            .zip(other.at(year))
                            .and_then(|(a, b)| series.unit.gap_between(a, b)),
                    )
                };
                *row = std::iter::once(format!("{}, gap from the baseline", series.label).into())
                    .chain(selection.years.iter().map(gap))
                    .collect();
            }
        }
        Ok(sheet)
    }
}
