//! The public API against exact brute force. One binary, so that it links once.

mod counted;
mod envelope;
mod envelope_cases;
mod envelope_costs;
mod model;
mod refusals;
#[path = "../support/mod.rs"]
mod support;
