//! Drawing the state. Nothing here changes it, and nothing here knows which model it shows.

mod analysis;
mod answer_tables;
mod bars;
mod charts;
mod footer;
mod league;
mod parameters;
mod path_editor;
mod picker;
mod popup_parts;
mod popups;
mod reader;
mod screen;
mod sheet;
mod table;
mod title;

pub use screen::draw;
