//! What can open over the panes. These hold state; `panes` draws them.

mod field;
mod pasted;
mod path_editor;
mod picker;
mod reader;

pub use field::Field;
pub use path_editor::{Form, PathEditor};
pub use picker::{Item, Picker};
pub use reader::{Block, Reader};

use super::{action::Action, keys::Scope, study::Inquiry};
use crate::scenario::Scenario;

pub enum Dialog {
    Picker(Picker),
    Prompt(Prompt),
    Question(Question),
    Path(PathEditor),
    Reader(Reader),
}

/// Asks for one line of text.
pub struct Prompt {
    pub title: String,
    pub advice: String,
    pub field: Field,
    /// Why the last answer was refused.
    pub error: Option<String>,
    pub purpose: Purpose,
}

pub enum Purpose {
    /// A value for the selected input.
    Value,
    /// The next part of a new member's name, after these.
    Member(Vec<String>),
    /// The value of the new member with this key.
    NewValue(String),
    /// A name to save under, and what to do afterwards.
    Save(Option<Box<Action>>),
    /// A file to export to, and the extension it gets if it has none.
    Export(&'static str),
    Import,
    Goal(Inquiry),
    Period(Inquiry),
    /// How uncertain the input with this key is.
    Spread(String),
    Duplicate(Box<Scenario>),
    Rename(Box<Scenario>),
}

/// Asks for one key.
pub struct Question {
    pub title: &'static str,
    pub text: String,
    /// Each answer's key, words and effect. Enter gives the first, which never loses anything.
    pub answers: Vec<(char, &'static str, Action)>,
}

impl Dialog {
    pub fn prompt(
        title: impl Into<String>,
        text: &str,
        advice: impl Into<String>,
        purpose: Purpose,
    ) -> Self {
        let (title, advice) = (title.into(), advice.into());
        Self::Prompt(Prompt { title, advice, field: Field::holding(text), error: None, purpose })
    }

    pub fn scopes(&self) -> &'static [Scope] {
        match self {
            Self::Picker(picker) if picker.has_more() => &[Scope::Browser],
            Self::Picker(_) => &[Scope::Picker],
            Self::Prompt(_) | Self::Question(_) => &[Scope::Prompt],
            Self::Path(editor) if editor.form == Form::Yearly => &[Scope::Path, Scope::PathByYear],
            Self::Path(_) => &[Scope::Path],
            Self::Reader(_) => &[Scope::Reader],
        }
    }
}
