#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]
#![warn(missing_docs, missing_debug_implementations)]

extern crate alloc;
#[cfg(test)]
extern crate self as line_envelope;
#[cfg(test)]
extern crate std;

mod chain;
mod crossing;
mod direction;
mod entry;
mod envelope;
mod error;
mod geometry;
mod hull;
mod kinetic;
mod limit;
mod scalar;
#[cfg(test)]
#[path = "../tests/support/mod.rs"]
mod support;
mod window;

pub use crossing::Crossing;
pub use direction::{Decreasing, Increasing, Lower, Order, Side, Upper};
pub use entry::Entry;
pub use envelope::shape::{Apex, Interval, Piece};
pub use envelope::{Envelope, LowerEnvelope, QueryError, UpperEnvelope};
pub use error::{PushError, PushErrorKind};
pub use geometry::{Line, Point};
pub use hull::polygon::{CommonTangents, ConvexPolygon, PolygonError};
pub use hull::query::{Contact, Edge, LineHit, Location, Span, Tangents};
pub use hull::{SlidingHull, Vertex};
pub use kinetic::TimeError;
pub use kinetic::heap::{KineticHeap, KineticMaxHeap, KineticMinHeap};
pub use kinetic::tournament::{Handle, KineticTournament, MaxTournament, MinTournament, UpdateError};
pub use scalar::{Exact, Scalar};
