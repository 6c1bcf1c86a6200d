//! What can open over the panes. These hold state; `panes` draws them.

mod dialog;
mod field;
mod pasted;
mod path_editor;
mod picker;
mod reader;

pub use dialog::{Dialog, Prompt, Purpose, Question};
pub use field::Field;
pub use path_editor::{PathEditor, PathForm};
pub use picker::{Item, Picker};
pub use reader::{Passage, Reader};
