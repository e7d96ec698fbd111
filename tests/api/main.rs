//! The public API against exact brute force. One binary, so that it links once.

mod counted;
mod envelope;
mod envelope_cases;
mod envelope_costs;
mod heap;
mod hull;
mod hull_cases;
mod hull_costs;
mod model;
mod plane;
mod polygon;
mod refusals;
mod shape;
#[path = "../support/mod.rs"]
mod support;
mod tournament;
mod tournament_costs;
