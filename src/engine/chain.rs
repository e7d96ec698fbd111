//! What every engine shows to the queries.

use core::ops::{Bound, Range, RangeBounds};

use crate::plane::{Direction, Order, Point, Side, beats_at};
use crate::scalar::{Scalar, finite_bounds};

/// A borrowed view of the strict corners on one side of some points, in order of x. Of points with
/// one x only the best is a vertex, and of equal points the oldest.
///
/// A search takes `passes(from, to)`: whether the wanted vertex lies beyond that edge. It must be
/// true for the first edges and false for the rest. The chain must not be empty.
pub trait Chain<'a, T: Scalar + 'a, V: 'a>: Copy {
    type Side: Side;
    type Order: Order;
    /// Names a vertex until the next update.
    type Place: Copy;

    /// Each vertex is older than the next.
    const IS_BY_AGE: bool = false;

    fn is_empty(self) -> bool;

    fn point(self, place: Self::Place) -> &'a Point<T>;

    /// How many points arrived before this one.
    fn index(self, place: Self::Place) -> u64;

    fn data(self, place: Self::Place) -> &'a V;

    fn next(self, place: Self::Place) -> Option<Self::Place>;

    fn previous(self, place: Self::Place) -> Option<Self::Place>;

    fn search(self, passes: impl Fn(&Point<T>, &Point<T>) -> bool) -> Self::Place;

    /// The vertex with the best `x * point.x + point.y`; of two, the older.
    #[inline(always)]
    fn support(self, x: &T) -> Self::Place {
        self.maximum(|a, b| beats_at::<Self::Side, T>(a, b, x))
    }

    /// The same, searched outward from a vertex where the engine can.
    #[inline]
    fn support_near(self, _: Self::Place, x: &T) -> Self::Place {
        self.support(x)
    }

    /// The vertex that no other `beats` in a linear measure; of two, the older.
    #[inline(always)]
    fn maximum(self, beats: impl Fn(&Point<T>, &Point<T>) -> bool) -> Self::Place {
        self.older_of_tie(self.search(|from, to| beats(to, from)), beats)
    }

    /// Given the first vertex that none `beats`, the next instead if that is level and older.
    #[inline]
    fn older_of_tie(
        self,
        first: Self::Place,
        beats: impl Fn(&Point<T>, &Point<T>) -> bool,
    ) -> Self::Place {
        if Self::IS_BY_AGE {
            return first;
        }
        let Some(next) = self.next(first) else {
            return first;
        };
        let is_level = !beats(self.point(first), self.point(next));
        if is_level && self.index(next) < self.index(first) {
            next
        } else {
            first
        }
    }
}

/// A chain that can count. A *rank* counts vertices along it from 0.
pub trait Ranked<'a, T: Scalar + 'a, V: 'a>: Chain<'a, T, V> {
    /// What an iterator keeps for `place_near`.
    type Cursor: Default;

    /// `place` is O(1).
    const HAS_QUICK_RANKS: bool = true;

    fn len(self) -> usize;

    fn place(self, rank: usize) -> Self::Place;

    /// The same for an iterator, in O(1) if the rank is next to the one that it last read.
    #[inline]
    fn place_near(self, rank: usize, _: &mut Self::Cursor) -> Self::Place {
        self.place(rank)
    }

    fn rank(self, place: Self::Place) -> usize;

    #[inline]
    fn vertex(self, rank: usize) -> &'a Point<T> {
        self.point(self.place(rank))
    }

    /// How many edges a search passes.
    #[inline]
    fn count_edges(self, passes: impl Fn(&Point<T>, &Point<T>) -> bool) -> usize {
        self.rank(self.search(passes))
    }

    /// How many vertices come before the first that is not `early`. The chain can be empty.
    fn count_vertices(self, early: impl Fn(&Point<T>) -> bool) -> usize {
        if self.is_empty() {
            return 0;
        }
        let place = self.search(|from, _| early(from));
        self.rank(place) + usize::from(early(self.point(place)))
    }

    /// The ranks of the vertices whose x is in `range`.
    #[track_caller]
    fn ranks_within(self, range: &impl RangeBounds<T>) -> Range<usize> {
        let (low, high) = finite_bounds(range);
        let from_low = (low, Bound::Unbounded);
        let up_to_high = (Bound::Unbounded, high);
        let (entered, not_left) = if Self::Order::REVERSED {
            (up_to_high, from_low)
        } else {
            (from_low, up_to_high)
        };
        let start = self.count_vertices(|point| !entered.contains(&point.x));
        let end = self.count_vertices(|point| not_left.contains(&point.x));
        // A reversed range is empty.
        start..start.max(end)
    }
}
