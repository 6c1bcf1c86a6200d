//! Bringing data files in.

use std::path::{Path, PathBuf};

use super::typed_path::typed_path;
use crate::data::Snapshot;
use crate::data::import::{self, Converted, Options};
use crate::error::{Error, Result};
use crate::text;
use crate::tui::action::{Action, Import};
use crate::tui::app::{App, Read};
use crate::tui::dialogs::{Dialog, Item, Passage, Purpose, Question};

impl App {
    pub(super) fn import(&mut self, action: Import) -> Result<()> {
        match action {
            Import::Browse(folder) => self.browse_data(&folder.unwrap_or(".".into()))?,
            Import::AskPath => {
                let advice = "Type or paste the path of a data file, or of a folder.";
                self.dialog = Some(Dialog::prompt("Import", "", advice, Purpose::Import));
            }
            Import::AskUpdate => self.ask_to_update(),
            Import::Update => self.start_update(),
            Import::Read(path, _) if Snapshot::is_in(&path) => {
                self.adopt_snapshot(Snapshot::read(&path)?, Vec::new())?
            }
            Import::Read(path, options) => {
                let options = Options { country: self.session.scenario().country, ..options };
                self.reader.submit(Default::default(), move |job| {
                    let convert = import::convert(&path, &options, job);
                    (path, options, convert)
                });
            }
            Import::Keep(converted) => self.keep_import(*converted)?,
            Import::Forget(name) => {
                let consequence = match text::list(self.library.needing(&name), "and") {
                    _ if self.library.imports().snapshot(&name).is_none() => {
                        "The file it came from is not touched.".into()
                    }
                    names if names.is_empty() => "No saved scenario needs it.".into(),
                    names => format!("It is needed by {names}, whose results would change."),
                };
                self.dialog = Some(Dialog::Question(Question {
                    title: "Remove these data?",
                    text: format!("Remove {name}? {consequence}"),
                    answers: vec![
                        ('n', "No, keep it", Action::Close),
                        ('y', "Yes, remove it", Action::Import(Import::ForgetNow(name))),
                    ],
                    on_interrupt: Action::Close,
                }));
            }
            Import::ForgetNow(name) => {
                self.library.set_imports(self.library.imports().without(&name));
                self.session.use_imports(self.library.imports());
                self.library.store.remove(&name)?;
                self.say(format!("Removed {name}."));
            }
        }
        Ok(())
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
        let item =
            |label: String, detail: &str, action| Item::new(label, detail, Action::Import(action));

        let mut items = vec![item("Type a path…".into(), "", Import::AskPath)
            .about("World Bank, PWT, IMF, UN, ILO, PIP, OWID and EconMap files are read as downloaded, and so is a sheet of your own.")];
        items.extend(paths.into_iter().map(|path| {
            if path.is_dir() {
                item(name(&path) + "/", "folder", Import::Browse(Some(path)))
            } else {
                item(name(&path), "", Import::Read(path, Options::default()))
            }
        }));
        items.extend(
            folder
                .parent()
                .map(|up| item("../".into(), "up a folder", Import::Browse(Some(up.into())))),
        );
        items.extend(self.library.imports().files.iter().map(|import| {
            let label = format!("Remove {}", import.name);
            item(label, "imported", Import::Forget(import.name.clone()))
                .about(import.indicators().join(", "))
        }));
        items.push(
            item("Fetch an update…".into(), "key F", Import::AskUpdate)
                .about("The World Bank's current data, and the IMF's forecast."),
        );
        items.extend(self.library.imports().snapshots.iter().map(|snapshot| {
            item(
                format!("Remove {}", snapshot.name),
                "snapshot",
                Import::Forget(snapshot.name.clone()),
            )
        }));
        self.dialog = Some(Dialog::picker(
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
        self.import(if about.is_dir() {
            Import::Browse(Some(path))
        } else {
            Import::Read(path, Options::default())
        })
    }

    /// Shows what the file would change, or asks how an ambiguous one is meant.
    pub(super) fn finish_import(&mut self, (path, options, read): Read) -> Result<()> {
        let converted = match read {
            Ok(convert) => convert,
            Err(refusal) if refusal.choices.is_empty() => return Err(refusal.reason),
            Err(refusal) => {
                let error = Error::input(format!("{}; choose what it means", refusal.reason));
                let item = |(words, options)| {
                    Item::new(words, "", Action::Import(Import::Read(path.clone(), options)))
                };
                self.dialog = Some(Dialog::picker(
                    "Which does the file mean?",
                    refusal.choices.into_iter().map(item),
                    None,
                ));
                return Err(error);
            }
        };
        if converted.import.is_empty() {
            return self.keep_import(converted);
        }
        let text = self.preview(&converted);
        let replace = Import::Read(path, Options { replace: true, ..options });
        let replace = converted.gives_way.then_some((
            'r',
            "Read it again, to replace newer figures too",
            Action::Import(replace),
        ));
        let keep = ('y', "Yes, keep it", Action::Import(Import::Keep(Box::new(converted))));
        self.dialog = Some(Dialog::Question(Question {
            title: "Keep this import?",
            text,
            answers: [keep]
                .into_iter()
                .chain(replace)
                .chain([('n', "No, change nothing", Action::Close)])
                .collect(),
            on_interrupt: Action::Close,
        }));
        Ok(())
    }

    /// Short enough for the smallest screen.
    fn preview(&self, converted: &Converted) -> String {
        const MOST_CHANGES: usize = 8;
        let scenario = self.session.scenario();
        let (changes, file) =
            (scenario.changes_by(&converted.import), text::shorten(&converted.import.file, 24));
        let whom = scenario.country.map_or(scenario.title(), |country| country.name.clone());
        let lead = if changes.is_empty() {
            format!("{file} changes nothing for {whom}.")
        } else {
            format!("{file} would change, for {whom}:")
        };
        let listed = changes
            .iter()
            .take(MOST_CHANGES)
            .map(|change| format!("  {}: was {}, now {}", change.label, change.old, change.new));
        let more = changes
            .len()
            .checked_sub(MOST_CHANGES + 1)
            .map(|more| format!("  and {} more", more + 1));
        let warning = converted
            .notices
            .iter()
            .find(|notice| notice.warning)
            .map(|notice| text::shorten(&notice.text, 170));
        [lead].into_iter().chain(listed).chain(more).chain(warning).collect::<Vec<_>>().join("\n")
    }

    /// Keeps what was read, and says what became of each part of the file.
    fn keep_import(&mut self, Converted { import, account, notices, .. }: Converted) -> Result<()> {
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
        let passages = account
            .into_iter()
            .map(|(fate, words)| (fate.label(), words))
            .chain(notices)
            .map(|(what, words)| Passage::Term(what.into(), words));
        self.dialog = Some(Dialog::reader(title, passages.collect()));
        Ok(())
    }
}
