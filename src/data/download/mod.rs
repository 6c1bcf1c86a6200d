//! Asking the World Bank's and the IMF's services for their current data. Nothing else uses the network.

mod http;
mod imf;
mod update;
mod world_bank;

pub use http::Services;
pub use update::{Update, update};
pub use world_bank::poverty_at;
