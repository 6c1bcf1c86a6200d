//! What users see of the four policy blocks: their inputs, their series and their results in words.
//! The equations are in `blocks`.

pub mod effects;
pub mod inputs;
pub mod notices;
pub mod series;
pub mod summary;
