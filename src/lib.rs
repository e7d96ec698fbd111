//! The exact minimum or maximum of lines that arrive in slope order and expire oldest first: the
//! convex hull trick with a sliding window. The other collections here use the same exact
//! arithmetic.
//!
//! | your task | type | recipe |
//! | --- | --- | --- |
//! | a DP with a window, and sorted slopes | [`Envelope`] | [a window] |
//! | a DP in which no line leaves | [`LineContainer`] | [a recurrence] |
//! | lines that leave in any order | [`ParametricHeap`] | [unsorted slopes] |
//! | segments, or rollback | [`LiChaoTree`] | [ranges of x] |
//! | the best of a range, with sorted slopes | [`ParametricSegmentTree`] | [any bounds] |
//! | the best of a range, as time passes | [`KineticSegmentTree`] | [a subsequence] |
//! | a priority queue whose keys change with time | [`KineticQueue`] | [a scheduler] |
//! | the same, with keys given as lines | [`KineticTournament`] | [lines] |
//! | the leader of a window, with sorted slopes | [`KineticHeap`] | [a leader] |
//! | the convex hull of a window of sorted points | [`SlidingHull`] | [recent points] |
//! | the hull of points that never leave | [`IncrementalHull`] | [vertices] |
//! | the hull of points that move and leave | [`DynamicHull`] | [late samples] |
//!
//! *Sorted* lines arrive in order of slope, rising or falling, and sorted points in order of rising
//! x. Queries can come in any order. Start from an alias that picks the side, such as
//! [`LowerEnvelope`] or [`MaxKineticQueue`].
//!
//! ```
//! let mut lines = line_envelope::LowerEnvelope::new();
//! lines.extend([(-1, 0), (0, 1), (1, 0)]); // y = -x, y = 1 and y = x
//! assert_eq!(lines.value_at(5), Some(-5));
//! lines.pop_oldest(); // y = 1 was covered, and comes back
//! assert_eq!(lines.value_at(5), Some(1));
//! ```
//!
//! ```
//! let mut jobs = line_envelope::MaxKineticQueue::new(0);
//! jobs.insert_now(1, 10, "routine")?; // its key is 10 now, and gains 1 in each tick
//! jobs.insert_now(6, 0, "urgent")?;
//! jobs.advance(3)?;
//! assert_eq!(jobs.pop().map(|(_, name)| name), Some("urgent"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! These rules hold for every collection. [Numbers](manual::numbers) has the detail, and the rules
//! for ties.
//!
//! - Every decision is exact for every value of the [`Scalar`] type: no epsilon, no wrap-around.
//! - A refused update is an error. It changes nothing, and hands the payload back.
//! - A query argument that is NaN or infinite, or a value that does not fit the type, is a panic.
//! - Equal slopes, duplicates and collinear points are ordinary input.
//! - A method that two types share has the same arguments, results and panics.
//! - Queries through `&self` change nothing. On primitive numbers they allocate only what they
//!   return, apart from `iter_sorted` and a large `values_at`. The arithmetic of a big number in
//!   [`Exact`] does allocate.
//!
//! With the `serde` feature, every collection but [`LiChaoTree`] can be saved and loaded.
//!
//! The algorithm is from Haitao Wang, "Dynamic Convex Hulls under Window-Sliding Updates", WADS
//! 2023.
//!
//! [a window]: manual::dp#a-window-by-count
//! [a recurrence]: manual::dp#turn-a-recurrence-into-lines
//! [unsorted slopes]: manual::dp#a-window-over-unsorted-slopes
//! [ranges of x]: manual::dp#transitions-that-hold-on-a-range
//! [any bounds]: manual::dp#any-bounds-on-j
//! [a subsequence]: manual::dp#the-best-weighted-subsequence
//! [a scheduler]: manual::simulation#a-scheduler
//! [lines]: manual::simulation#keys-given-as-lines
//! [a leader]: manual::simulation#the-leader-of-a-sliding-window
//! [recent points]: manual::geometry#the-hull-of-a-sliding-window
//! [vertices]: manual::geometry#list-a-hulls-vertices
//! [late samples]: manual::geometry#a-window-of-late-and-revised-samples

#![no_std]
#![forbid(unsafe_code)]
#![warn(
    missing_docs,
    missing_debug_implementations,
    clippy::must_use_candidate
)]

extern crate alloc;
#[cfg(test)]
extern crate self as line_envelope;
#[cfg(test)]
extern crate std;

// The layers, from the lowest up. Each knows only those before it.
mod scalar;

mod plane;

mod collection;

mod engine;

mod query;

mod hull;
mod lines;

mod kinetic;
mod ranges;

mod old_names;

#[cfg(feature = "serde")]
mod saved;

#[cfg(test)]
mod support;

pub use collection::{Entry, Handle, PushError, PushErrorKind, QueryError, UpdateError, Vertex};
pub use hull::{ConvexPolygon, DynamicHull, IncrementalHull, PolygonError, SlidingHull};
pub use kinetic::{
    KineticHeap, KineticQueue, KineticTournament, MaxKineticHeap, MaxKineticQueue,
    MaxKineticTournament, MinKineticHeap, MinKineticQueue, MinKineticTournament, QueueEntry,
    TimeError,
};
pub use lines::{
    Envelope, LiChaoTree, LineContainer, LowerEnvelope, MaxEnvelope, MaxLiChaoTree,
    MaxLineContainer, MaxParametricHeap, MinEnvelope, MinLiChaoTree, MinLineContainer,
    MinParametricHeap, ParametricHeap, UpperEnvelope,
};
pub use old_names::{
    KineticMaxHeap, KineticMinHeap, MaxTournament, MinTournament, ParametricMaxHeap,
    ParametricMinHeap,
};
pub use plane::{
    Crossing, Decreasing, Increasing, Line, Lower, Motion, Order, Orientation, Point, Side, Upper,
    compare_slopes, orientation,
};
pub use query::hull::{CommonTangents, Contact, Edge, Fit, LineHit, Location, Span, Tangents};
pub use query::lines::{Apex, Interval, Piece};
pub use ranges::{
    KineticSegmentTree, MaxKineticSegmentTree, MaxParametricSegmentTree, MinKineticSegmentTree,
    MinParametricSegmentTree, ParametricSegmentTree, RangeError,
};
pub use scalar::{Exact, ExactSum, Primitive, Scalar};

/// Recipes, and what is exact. This module is only documentation.
#[cfg(any(doc, doctest))]
pub mod manual {
    #[doc = include_str!("../docs/recipes/dp.md")]
    pub mod dp {}
    #[doc = include_str!("../docs/recipes/simulation.md")]
    pub mod simulation {}
    #[doc = include_str!("../docs/recipes/geometry.md")]
    pub mod geometry {}
    #[doc = include_str!("../docs/numbers.md")]
    pub mod numbers {}
    #[cfg(feature = "serde")]
    #[doc = include_str!("../docs/saving.md")]
    pub mod saving {}

    #[cfg(doctest)]
    #[doc = include_str!("../README.md")]
    struct Readme;
}
