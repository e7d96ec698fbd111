//! The structures that keep a convex chain of points. They know nothing of lines or time.

pub mod bridges;
mod chain;
pub mod growing;
#[cfg(test)]
mod reference;
pub mod roster;
mod serials;
pub mod sliding;

pub use chain::{Chain, Ranked};
