//! Bringing data files in.

use std::path::{Path, PathBuf};

use super::typed_path::typed_path;
use crate::{
    data::import::{self, Converted, Options, Refusal},
    error::{Error, Result},
    text,
    tui::{
        action::{Action, Import},
        app::{App, Read},
        dialogs::{Dialog, Item, Passage, Purpose, Question},
    },
};

impl App {
    pub(super) fn import(&mut self, action: Import) -> Result<()> {
        match action {
            Import::Browse(folder) => self.browse_data(&folder.unwrap_or(".".into()))?,
            Import::AskPath => {
                let advice = "Type or paste the path of a data file, or of a folder.";
                self.dialog = Some(Dialog::prompt("Import", "", advice, Purpose::Import));
            }
            Import::Read(path, options) => {
                let options = Options { country: self.session.scenario().country, ..options };
                self.reader.submit(Default::default(), move |job| {
                    let convert = import::convert(&path, &options, job);
                    (path, convert)
                });
            }
            Import::Forget(name) => {
                self.dialog = Some(Dialog::Question(Question {
                    title: "Remove the import?",
                    text: format!("Remove {name}? The file it came from is not touched."),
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
        items.extend(self.library.imports().0.iter().map(|import| {
            let label = format!("Remove {}", import.name);
            item(label, "imported", Import::Forget(import.name.clone()))
                .about(import.indicators().join(", "))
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

    /// Keeps what was read and says what it was, or asks how an ambiguous file is meant.
    pub(super) fn finish_import(&mut self, (path, read): Read) -> Result<()> {
        let Converted { import, account, notices } = match read {
            Ok(convert) => convert,
            Err(Refusal { error, choices }) => {
                let item = |(words, options)| {
                    Item::new(words, "", Action::Import(Import::Read(path.clone(), options)))
                };
                if !choices.is_empty() {
                    self.dialog = Some(Dialog::picker(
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
        let passages = account
            .into_iter()
            .map(|(fate, words)| (fate.label(), words))
            .chain(notices)
            .map(|(what, words)| Passage::Term(what.into(), words));
        self.dialog = Some(Dialog::reader(title, passages.collect()));
        Ok(())
    }
}
