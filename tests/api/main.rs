//! The public API against exact brute force. One binary, so that it links once.

mod counted;
mod envelope;
mod envelope_cases;
mod envelope_costs;
mod heap;
mod model;
mod refusals;
mod shape;
#[path = "../support/mod.rs"]
mod support;
