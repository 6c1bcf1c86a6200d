//! Bringing data files in, and taking results out.

use std::path::{Path, PathBuf};

use crate::{
    data::import::{self, Digest, Options, Refusal},
    error::{Error, Result},
    models::Outcome,
    report::{Cell, FileKind, Report, Sheet, sheets::Selection},
    results::Results,
    text,
    tui::{
        action::{Action, Exchange},
        app::{App, Request},
        dialogs::{Block, Dialog, Item, Picker, Purpose, Question, Reader},
        league,
        view::TableForm,
    },
};

/// A file that has been read on another thread.
pub type Read = (PathBuf, Result<Digest, Refusal>);

impl App {
    pub(super) fn exchange(&mut self, action: Exchange) -> Result<()> {
        match action {
            Exchange::ChooseKind => self.choose_kind()?,
            Exchange::AskName(extension) => {
                let name = format!("{}.{extension}", text::slug(&self.session.scenario().title()));
                let folder = std::env::current_dir().unwrap_or_default();
                let advice =
                    format!("Type a file's name or path. Names go in {}.", folder.display());
                self.dialog =
                    Some(Dialog::prompt("Export to", &name, advice, Purpose::Export(extension)));
            }
            Exchange::Write(path) => self.export(&path)?,
            Exchange::Copy => {
                let sheet = self.visible_table()?;
                let rows = text::count(sheet.rows.len(), "row");
                self.say(format!("Copied {rows}, if your terminal allows it (OSC 52). Paste them into a spreadsheet."));
                self.request = Some(Request::Copy(sheet.for_clipboard()));
            }
            Exchange::Browse(folder) => self.browse_data(&folder.unwrap_or(".".into()))?,
            Exchange::AskPath => {
                let advice = "Type or paste the path of a data file, or of a folder.";
                self.dialog = Some(Dialog::prompt("Import", "", advice, Purpose::Import));
            }
            Exchange::Import(path, options) => {
                let options = Options { country: self.session.scenario().country, ..options };
                self.reader.submit(Default::default(), move |job| {
                    let digest = import::digest(&path, &options, job);
                    (path, digest)
                });
            }
            Exchange::Forget(name) => {
                self.dialog = Some(Dialog::Question(Question {
                    title: "Remove the import?",
                    text: format!("Remove {name}? The file it came from is not touched."),
                    answers: vec![
                        ('n', "No, keep it", Action::Close),
                        ('y', "Yes, remove it", Action::Exchange(Exchange::ForgetNow(name))),
                    ],
                }));
            }
            Exchange::ForgetNow(name) => {
                self.library.set_imports(self.library.imports().without(&name));
                self.session.use_imports(self.library.imports());
                self.library.store.remove(&name)?;
                self.say(format!("Removed {name}."));
            }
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
            let action = Action::Exchange(Exchange::AskName(extension));
            Item::new(name, format!(".{extension}"), action).about(about).also_named([extension])
        });
        let copy = Item::new("Clipboard", "Y", Action::Exchange(Exchange::Copy));
        let copy = copy.about("The table on screen, to paste into a spreadsheet.");
        self.dialog = Some(Picker::dialog("Export", items.into_iter().chain([copy]), None));
        Ok(())
    }

    pub(super) fn export_as(&mut self, typed: &str, extension: &'static str) -> Result<()> {
        let mut path = typed_path(typed)?;
        if FileKind::of(&path).is_err() {
            path.add_extension(extension);
        }
        if !path.exists() {
            return self.export(&path);
        }
        self.dialog = Some(Dialog::Question(Question {
            title: "Overwrite?",
            text: format!("{} already exists. Overwrite it?", path.display()),
            answers: vec![
                ('n', "No, choose another name", Action::Exchange(Exchange::AskName(extension))),
                ('y', "Yes, overwrite it", Action::Exchange(Exchange::Write(path))),
            ],
        }));
        Ok(())
    }

    fn export(&mut self, path: &Path) -> Result<()> {
        let (session, results) = (&self.session, self.current_results()?);
        let baseline = session.baseline.as_ref().map(|baseline| &baseline.scenario);
        let report = Report {
            scenario: session.scenario(),
            inputs: &session.inputs,
            model: session.model(),
            selection: Selection::all(results),
            region: self.view.region,
            charted: [&[self.view.series], session.model().charts].concat(),
            baseline: baseline.zip(session.differing_baseline()),
        };
        report.write(path)?;
        self.say(format!("Exported to {}.", path.display()));
        Ok(())
    }

    /// The table as it is set, with the rows and years that are scrolled out of sight.
    fn visible_table(&self) -> Result<Sheet> {
        let results = self.current_results()?;
        if let Some(sheet) = self
            .answer()
            .map(|answer| answer.sheet.clone())
            .or(self.sheet().map(|(_, sheet)| sheet))
        {
            return Ok(sheet);
        }
        let mut selection = Selection {
            years: results.years_every(self.view.step.unwrap_or(1)),
            ..Selection::all(results)
        };
        if let (TableForm::League, Some(series)) = (self.view.table, self.series()) {
            let outcome = Outcome {
                results,
                region: self.view.region,
                baseline: self.session.differing_baseline(),
            };
            selection.regions = league::standings(&outcome, &self.view, series.key)
                .iter()
                .map(|standing| standing.region)
                .collect();
            return Ok(selection.by_region(series));
        }
        let mut sheet = selection.by_series(self.view.region);
        if let Some(baseline) = self.session.baseline.as_ref().filter(|_| self.view.differences) {
            let outcome =
                Outcome { results, region: self.view.region, baseline: Some(&baseline.results) };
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

    fn browse_data(&mut self, folder: &Path) -> Result<()> {
        const MOST_LISTED: usize = 2000;
        let unreadable = |cause| Error::file("list", folder, &cause);
        let folder = &folder.canonicalize().map_err(unreadable)?;
        let entries = folder.read_dir().map_err(unreadable)?.flatten().take(MOST_LISTED);
        let mut paths: Vec<PathBuf> = entries.map(|entry| entry.path()).collect();
        let name =
            |path: &Path| text::printable(&path.file_name().unwrap_or_default().to_string_lossy());
        paths.retain(|path| !name(path).starts_with('.'));
        paths.sort_by_cached_key(|path| (path.is_dir(), name(path).to_lowercase()));
        let item = |label: String, detail: &str, action| {
            Item::new(label, detail, Action::Exchange(action))
        };

        let mut items = vec![item("Type a path…".into(), "", Exchange::AskPath)
            .about("World Bank, PWT, IMF, UN, ILO, PIP, OWID and EconMap files are read as downloaded, and so is a sheet of your own.")];
        items.extend(paths.into_iter().map(|path| match path.is_dir() {
            true => item(name(&path) + "/", "folder", Exchange::Browse(Some(path))),
            false => item(name(&path), "", Exchange::Import(path, Options::default())),
        }));
        items.extend(
            folder
                .parent()
                .map(|up| item("../".into(), "up a folder", Exchange::Browse(Some(up.into())))),
        );
        items.extend(self.library.imports().0.iter().map(|import| {
            let label = format!("Remove {}", import.name);
            item(label, "imported", Exchange::Forget(import.name.clone()))
                .about(import.indicators().join(", "))
        }));
        self.dialog = Some(Picker::dialog(
            text::printable(&format!("Import from {}", folder.display())),
            items,
            None,
        ));
        if let Some(Dialog::Picker(picker)) = &mut self.dialog {
            picker.takes_paths = true;
        }
        Ok(())
    }

    pub(super) fn import_typed(&mut self, typed: &str) -> Result<()> {
        let path = typed_path(typed)?;
        let about = path.metadata().map_err(|cause| Error::file("read", &path, &cause))?;
        self.exchange(if about.is_dir() {
            Exchange::Browse(Some(path))
        } else {
            Exchange::Import(path, Options::default())
        })
    }

    /// Keeps what was read and says what it was, or asks how an ambiguous file is meant.
    pub(super) fn finish_import(&mut self, (path, read): Read) -> Result<()> {
        let Digest { import, account, notices } = match read {
            Ok(digest) => digest,
            Err(Refusal { error, choices }) => {
                let item = |(words, options)| {
                    Item::new(words, "", Action::Exchange(Exchange::Import(path.clone(), options)))
                };
                if !choices.is_empty() {
                    self.dialog = Some(Picker::dialog(
                        "Which does the file mean?",
                        choices.into_iter().map(item),
                        None,
                    ));
                }
                return Err(error);
            }
        };
        let title = format!(
            "{}: {}",
            if import.is_empty() { "Nothing to use in" } else { "Imported" },
            import.file
        );
        if !import.is_empty() {
            self.library.add_import(self.library.store.keep(import)?);
            self.session.use_imports(self.library.imports());
        }
        let notices =
            notices.into_iter().map(|n| (if n.warning { "Warning" } else { "Note" }, n.text));
        let blocks =
            account.into_iter().chain(notices).map(|(what, words)| Block::Term(what.into(), words));
        self.dialog = Some(Reader::dialog(title, blocks.collect()));
        Ok(())
    }
}

/// A path as a shell would take it: without its quotes, and with `~` for the home folder.
fn typed_path(typed: &str) -> Result<PathBuf> {
    let typed = typed.trim().trim_matches(['"', '\'']);
    match typed.strip_prefix("~/").zip(std::env::home_dir()) {
        _ if typed.is_empty() => Err(Error::input("type a file's name")),
        Some((rest, home)) => Ok(home.join(rest)),
        None => Ok(typed.into()),
    }
}
