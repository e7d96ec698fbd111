//! The algorithms behind the public types.

pub mod bridges;
mod chain;
pub mod growing;
pub mod li_chao;
#[cfg(test)]
mod reference;
pub mod sliding;
pub mod tournament;

pub use chain::{Chain, Ranked};
