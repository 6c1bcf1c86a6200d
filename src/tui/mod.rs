//! The dashboard. A key becomes an action, `update` changes the state, and `panes` draw it.

mod action;
mod analysis;
mod app;
mod chart;
mod dialogs;
mod drawing;
mod event_loop;
pub mod headless;
mod input;
mod keys;
mod layouts;
mod league;
mod listing;
mod look;
mod mode;
mod panes;
mod recovery;
mod selection;
mod session;
mod settings;
mod sheets;
mod solve;
mod targets;
mod terminal;
mod tour;
mod update;
mod view;
mod worker;

pub use event_loop::{Options, run};
