//! The algorithms behind the public types.

pub mod bridges;
mod chain;
pub mod growing;
#[cfg(test)]
mod reference;
pub mod sliding;
pub mod tournament;

pub use chain::{Chain, Ranked};
