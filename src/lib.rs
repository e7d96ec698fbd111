//! The exact minimum or maximum of lines that arrive in slope order and expire oldest first: the
//! convex hull trick with a sliding window.
//!
//! Beside it stand the collections for other ways to arrive and leave, on the same exact predicates.
//!
//! | items arrive | items leave | best line at any x | best line now | hull of points |
//! | --- | --- | --- | --- | --- |
//! | sorted | oldest first | [`Envelope`] | [`KineticHeap`] | [`SlidingHull`] |
//! | in any order | never | [`LineContainer`] | | [`IncrementalHull`] |
//! | in any order, segments too | by rollback | [`LiChaoTree`] | | |
//! | in any order | in any order | [`ParametricHeap`] | [`KineticTournament`] | |
//!
//! Start from an alias that picks the side, such as [`LowerEnvelope`] or [`MaxLineContainer`].
//!
//! These rules hold for all of them:
//!
//! - Every decision is exact for every value of the [`Scalar`] type: no epsilon, no wrap-around.
//! - A refused update is an error. It changes nothing, and hands the payload back.
//! - A query argument that is NaN or infinite, or a value that does not fit the type, is a panic.
//! - Equal slopes, duplicates and collinear points are ordinary input.
//! - A method that two types share has the same arguments, results and panics.
//! - Queries through `&self` change nothing. On primitive numbers they allocate only what they return,
//!   apart from a large `values_at`. The arithmetic of a big number in [`Exact`] does allocate.
//!
//! With the `serde` feature, every collection but [`LiChaoTree`] can be saved and loaded.
//!
//! The algorithm is from Haitao Wang, "Dynamic Convex Hulls under Window-Sliding Updates", WADS 2023.

#![no_std]
#![forbid(unsafe_code)]
#![warn(missing_docs, missing_debug_implementations, clippy::must_use_candidate)]

extern crate alloc;
#[cfg(test)]
extern crate self as line_envelope;
#[cfg(test)]
extern crate std;

// The floors, from the ground up. Each knows only those before it.
mod scalar;

mod plane;

mod collection;

mod engine;

mod query;

mod hull;
mod lines;

mod kinetic;
mod ranges;

#[cfg(feature = "serde")]
mod saved;

#[cfg(test)]
mod support;

pub use collection::{Entry, Handle, PushError, PushErrorKind, QueryError, UpdateError, Vertex};
pub use hull::{ConvexPolygon, DynamicHull, IncrementalHull, PolygonError, SlidingHull};
pub use kinetic::{
    KineticHeap, KineticMaxHeap, KineticMinHeap, KineticQueue, KineticTournament, MaxKineticQueue,
    MaxTournament, MinKineticQueue, MinTournament, QueueEntry, TimeError,
};
pub use lines::{
    Envelope, LiChaoTree, LineContainer, LowerEnvelope, MaxLiChaoTree, MaxLineContainer, MinLiChaoTree,
    MinLineContainer, ParametricHeap, ParametricMaxHeap, ParametricMinHeap, UpperEnvelope,
};
pub use plane::{
    Crossing, Decreasing, Increasing, Line, Lower, Motion, Order, Orientation, Point, Side, Upper,
    compare_slopes, orientation,
};
pub use query::hull::{CommonTangents, Contact, Edge, LineHit, Location, Span, Tangents};
pub use query::lines::{Apex, Interval, Piece};
pub use ranges::{
    KineticSegmentTree, MaxKineticSegmentTree, MaxParametricSegmentTree, MinKineticSegmentTree,
    MinParametricSegmentTree, ParametricSegmentTree, RangeError,
};
pub use scalar::{Exact, ExactSum, Primitive, Scalar};

/// Runs the manual's snippets as doctests.
#[cfg(doctest)]
mod manual {
    #[doc = include_str!("../README.md")]
    struct Readme;
    #[doc = include_str!("../docs/numbers.md")]
    struct Numbers;
    #[doc = include_str!("../docs/recipes.md")]
    struct Recipes;
    #[cfg(feature = "serde")]
    #[doc = include_str!("../docs/saving.md")]
    struct Saving;
}
