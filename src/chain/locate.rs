//! Searches by rank, for the shape of the envelope and for the hull.

use core::ops::{Bound, Range, RangeBounds};

use super::{Chain, first_where};
use crate::direction::{Order, Side};
use crate::scalar::{Scalar, assert_finite};

/// The edges of a convex arc that face a point. O(log len).
///
/// Edge `i` joins vertices `i` and `i + 1`, and `before` says which vertices the arc reaches before
/// it passes the point. Edges that face it are consecutive, and include the one that passes it.
pub fn edges_facing(
    edges: Range<usize>,
    before: impl Fn(usize) -> bool,
    faces: impl Fn(usize) -> bool,
) -> Range<usize> {
    let passing = first_where(edges.clone(), |edge| !before(edge + 1));
    first_where(edges.start..passing, &faces)..first_where(passing..edges.end, |edge| !faces(edge))
}

/// The ends of a range, once they are known to be finite.
#[track_caller]
pub fn finite_bounds<T: Scalar>(range: &impl RangeBounds<T>) -> (Bound<&T>, Bound<&T>) {
    let bounds = (range.start_bound(), range.end_bound());
    for bound in [bounds.0, bounds.1] {
        if let Bound::Included(end) | Bound::Excluded(end) = bound {
            assert_finite("an end of the range", end);
        }
    }
    bounds
}

impl<T: Scalar, S: Side, O: Order> Chain<T, S, O> {
    /// The ranks of the vertices whose x is in `range`. O(log h).
    #[track_caller]
    pub fn ranks_within(&self, range: &impl RangeBounds<T>) -> Range<usize> {
        let (low, high) = finite_bounds(range);
        let (mut entry, mut exit) = ((low, Bound::Unbounded), (Bound::Unbounded, high));
        if O::REVERSED {
            (entry, exit) = (exit, entry);
        }
        let start = first_where(0..self.len(), |rank| entry.contains(&self.vertex(rank).x));
        start..first_where(start..self.len(), |rank| !exit.contains(&self.vertex(rank).x))
    }
}
