//! A page of text to read: help, notes, or all about one input.

use std::cell::Cell;

pub enum Passage {
    Heading(String),
    Paragraph(String),
    /// A short term, and what it means.
    Term(String, String),
}

pub struct Reader {
    pub title: String,
    pub passages: Vec<Passage>,
    /// The first line shown. Drawing lowers it, since only then is the page's length known.
    pub scroll: Cell<usize>,
}
