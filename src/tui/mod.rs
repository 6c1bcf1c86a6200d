//! The dashboard. A key becomes an action, `update` changes the state, and `panes` draw it.

mod action;
mod app;
mod chart;
mod dialogs;
mod drawing;
mod event_loop;
pub mod headless;
mod keys;
mod league;
mod look;
mod panes;
mod session;
mod solve;
mod study;
mod terminal;
mod update;
mod view;
mod worker;

pub use event_loop::{Options, run};
