//! The integration tests, in one program so that they link once.

mod mock;
mod support;

mod analyses;
mod answers;
mod any_table;
mod bad_input;
mod baselines;
mod commands;
mod convergence;
mod dashboard;
mod data;
mod exports;
mod files;
mod imports;
mod labels;
mod layers;
mod looks;
mod ltgm;
mod manual;
mod past_and_peers;
mod policy;
mod policy_use;
mod poverty;
mod properties;
mod ramsey;
mod reading;
mod reports;
mod sams;
mod screens;
mod social;
mod storing;
mod study;
#[cfg(unix)]
mod terminal;
mod tutorial;
mod updates;
mod vintages;
mod walk;
mod workshops;
mod world;
mod world_policy;
mod world_reuse;
mod world_tables;
mod zambia;
