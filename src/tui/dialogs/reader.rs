//! A page of text to read: help, notes, or all about one input.

use std::cell::Cell;

use super::Dialog;

pub enum Block {
    Heading(String),
    Paragraph(String),
    /// A short term, and what it means.
    Term(String, String),
}

pub struct Reader {
    pub title: String,
    pub blocks: Vec<Block>,
    /// The first line shown. Drawing lowers it, since only then is the page's length known.
    pub scroll: Cell<usize>,
}

impl Reader {
    pub fn dialog(title: impl Into<String>, blocks: Vec<Block>) -> Dialog {
        Dialog::Reader(Self { title: title.into(), blocks, scroll: Cell::new(0) })
    }
}
