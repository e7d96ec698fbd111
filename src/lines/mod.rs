//! Collections of lines, asked for the best at any x.

mod envelope;
mod handles;
mod methods;

pub use envelope::{Envelope, LowerEnvelope, UpperEnvelope};
pub(crate) use handles::handle_methods;
