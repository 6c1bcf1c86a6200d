//! Reading the files that economists download. `container` finds the rows, `layout` what their
//! columns mean, `walk` the cell of each area, series and year, and `cells` its number. `catalog`
//! says which series are of use, and `convert` puts those in our units.

mod account;
mod areas;
mod catalog;
mod cells;
mod container;
mod convert;
mod derive;
mod gather;
mod glossary;
mod headings;
mod known;
mod layout;
mod name;
mod options;
mod own;
mod plain;
mod received;
mod scale;
mod stata;
mod table;
mod walk;
mod workbook;
mod years;

pub use account::{Fate, some_of};
pub use areas::Area;
pub use cells::read;
pub use convert::{Converted, convert};
pub use options::{Options, Refusal};
pub use plain::as_text;
pub use received::{Figure, Received, last_actual_year};
pub use walk::Observation;
