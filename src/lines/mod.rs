//! Collections of lines, asked for the best at any x.

mod envelope;
mod methods;

pub use envelope::{Envelope, LowerEnvelope, UpperEnvelope};
