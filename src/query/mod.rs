//! Every query, written once for all engines.

pub mod hull;
pub mod lines;
