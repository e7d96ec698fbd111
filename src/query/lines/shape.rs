//! The queries that count pieces. A *position* counts them from the left.

use core::ops::Bound::{Excluded, Included, Unbounded};
use core::ops::{Range, RangeBounds};

use super::{Interval, LineQueries, Piece};
use crate::collection::Indexed;
use crate::engine::Ranked;
use crate::plane::{Crossing, Direction, Point, beats_at, is_corner};
use crate::scalar::{Scalar, assert_finite, finite_bounds};

pub trait RankedLineQueries<'a, T: Scalar + 'a, V: 'a>: Ranked<'a, T, V> {
    /// Turns a position into a rank, and a rank into a position.
    fn mirror(self, count: usize) -> usize {
        if Self::RIGHTWARD {
            count
        } else {
            self.len() - 1 - count
        }
    }

    fn pieces(self) -> Indexed<Self, Piece<'a, T, V>, Self::Cursor> {
        self.pieces_at(0..self.len())
    }

    fn pieces_at(self, positions: Range<usize>) -> Indexed<Self, Piece<'a, T, V>, Self::Cursor> {
        Indexed::new(self, positions, |chain, position, cursor| {
            chain.piece(chain.place_near(chain.mirror(position), cursor))
        })
    }

    #[track_caller]
    fn pieces_in(self, range: impl RangeBounds<T>) -> Indexed<Self, Piece<'a, T, V>, Self::Cursor> {
        let (low, high) = finite_bounds(&range);
        let has_room = match (low, high) {
            (Included(low), Included(high)) => low <= high,
            (Included(low) | Excluded(low), Included(high) | Excluded(high)) => low < high,
            _ => true,
        };
        if !has_room || self.is_empty() {
            return self.pieces_at(0..0);
        }
        let beats = beats_at::<Self::Side, T>;
        let first = self.search_rightward(|left, right| match low {
            Included(x) => beats(right, left, x),
            Excluded(x) => !beats(left, right, x),
            Unbounded => false,
        });
        let last = self.search_rightward(|left, right| match high {
            Included(x) => !beats(left, right, x),
            Excluded(x) => beats(right, left, x),
            Unbounded => true,
        });
        let position = |place| self.mirror(self.rank(place));
        self.pieces_at(position(first)..position(last) + 1)
    }

    #[track_caller]
    fn pieces_with_slopes(
        self,
        slopes: impl RangeBounds<T>,
    ) -> Indexed<Self, Piece<'a, T, V>, Self::Cursor> {
        let ranks = self.ranks_within(&slopes);
        self.pieces_at(if Self::RIGHTWARD {
            ranks
        } else {
            self.len() - ranks.end..self.len() - ranks.start
        })
    }

    #[track_caller]
    fn improvement(self, slope: T, intercept: T) -> Option<Interval<T>> {
        assert_finite("the slope", &slope);
        assert_finite("the intercept", &intercept);
        let dual = Point::new(slope, intercept);
        let Some(last) = self.len().checked_sub(1) else {
            return Some(Interval {
                start: None,
                end: None,
            });
        };
        let before = |point: &Point<T>| Self::Order::precedes(&point.x, &dual.x);
        let after = |point: &Point<T>| Self::Order::precedes(&dual.x, &point.x);
        // The edges that the line cuts off are consecutive, and include the one that passes its
        // slope. The vertices at the ends of that run are the tangents.
        let is_cut = |from: &Point<T>, to: &Point<T>| {
            is_corner::<Self::Side, Self::Order, T>(from, &dual, to)
        };
        let first_cut = self.count_edges(|from, to| before(to) && !is_cut(from, to));
        let cut = first_cut..self.count_edges(|from, to| before(to) || is_cut(from, to));
        let beats_only_piece = last == 0 && Self::Side::precedes(&dual.y, &self.vertex(0).y);
        let has_new_slope = after(self.vertex(0)) || before(self.vertex(last));
        if cut.is_empty() && !has_new_slope && !beats_only_piece {
            return None;
        }
        let first = self.vertex(cut.start);
        let second = self.vertex(cut.end);
        let earlier = before(first).then(|| Crossing::new(&dual, first));
        let later = after(second).then(|| Crossing::new(&dual, second));
        let (start, end) = if Self::RIGHTWARD {
            (earlier, later)
        } else {
            (later, earlier)
        };
        Some(Interval { start, end })
    }
}

impl<'a, T: Scalar + 'a, V: 'a, C: Ranked<'a, T, V>> RankedLineQueries<'a, T, V> for C {}
