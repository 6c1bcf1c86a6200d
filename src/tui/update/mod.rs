//! The one path by which the state changes: event, action, update. `dispatch` is its start.

mod analyses;
mod baseline;
mod dialog;
mod dispatch;
mod edit;
mod export;
mod fetch;
mod figures;
mod files;
mod find;
mod help;
mod import;
mod members;
mod mouse;
mod pages;
mod palette;
mod present;
mod recovery;
mod regions;
mod show;
mod study;
mod switch;
mod tour;
mod typed_path;
mod vintage;
