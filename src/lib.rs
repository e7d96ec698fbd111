//! The exact lower or upper envelope of lines that arrive in slope order and expire oldest first.

#![no_std]
#![forbid(unsafe_code)]
#![warn(missing_docs, missing_debug_implementations)]

extern crate alloc;

mod chain;
mod direction;
mod entry;
mod envelope;
mod error;
mod geometry;
mod limit;
mod scalar;
mod window;

pub use direction::{Decreasing, Increasing, Lower, Order, Side, Upper};
pub use entry::Entry;
pub use envelope::{Envelope, LowerEnvelope, QueryError, UpperEnvelope};
pub use error::{PushError, PushErrorKind};
pub use geometry::{Line, Point};
pub use scalar::{Exact, Scalar};
