//! The public API against exact brute force. One binary, so that it links once.

mod additions;
mod any_order;
mod batches;
mod container;
mod counted;
mod decimals;
mod dynamic;
mod envelope;
mod envelope_cases;
mod envelope_costs;
mod geometry;
mod habits;
mod heap;
mod hull;
mod hull_cases;
mod hull_costs;
mod incremental;
mod li_chao;
mod model;
mod panics;
mod parametric;
mod plane;
mod polygon;
mod queue;
mod ranges;
mod refusals;
mod shape;
#[path = "../support/mod.rs"]
mod support;
mod tournament;
mod tournament_costs;
mod unwinding;
