//! The kinds of dialog, and opening one.

use super::{Field, Item, Passage, PathEditor, PathForm, Picker, Reader};
use crate::scenario::Scenario;
use crate::tui::action::Action;
use crate::tui::analysis::{Backtested, Form};
use crate::tui::keys::Scope;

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
    /// The first year of a new shock with this key and size.
    ShockYear(String, f64),
    /// A name to save under, and what to do afterwards.
    Save(Option<Box<Action>>),
    /// A file to export to, and the extension it gets if it has none.
    Export(&'static str),
    Import,
    /// A goal to seek by varying these inputs.
    SeekGoal(Vec<String>),
    ChanceGoal,
    Period(Backtested),
    /// How uncertain the input with this key is, and the analysis that waits for it.
    Distribution(String, Form),
    /// The country that the selected input should be like.
    Like,
    NewReform,
    ReformName(usize),
    Peers,
    Periods,
    Duplicate(Box<Scenario>),
    Rename(Box<Scenario>),
}

/// Asks for one key.
pub struct Question {
    pub title: &'static str,
    pub text: String,
    /// Each answer's key, words and effect. Enter gives the first, which never loses anything.
    pub answers: Vec<(char, &'static str, Action)>,
    /// What Ctrl-C does.
    pub on_interrupt: Action,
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

    pub fn picker(
        title: impl Into<String>,
        items: impl IntoIterator<Item = Item>,
        selected: Option<usize>,
    ) -> Self {
        Self::Picker(Picker::new(title, items, selected))
    }

    pub fn reader(title: impl Into<String>, passages: Vec<Passage>) -> Self {
        Self::Reader(Reader { title: title.into(), passages, scroll: 0.into() })
    }

    pub fn scopes(&self) -> &'static [Scope] {
        match self {
            Self::Picker(picker) if picker.has_more() => &[Scope::Browser],
            Self::Picker(_) => &[Scope::Picker],
            Self::Prompt(_) | Self::Question(_) => &[Scope::Prompt],
            Self::Path(editor) if editor.form == PathForm::Yearly => {
                &[Scope::Path, Scope::PathByYear]
            }
            Self::Path(_) => &[Scope::Path],
            Self::Reader(_) => &[Scope::Reader],
        }
    }
}
