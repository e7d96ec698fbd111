//! The envelope as a function: its pieces, its apex, and where another line would beat it.
//!
//! A *place* counts pieces from the left.

use core::ops::Bound::{Excluded, Included, Unbounded};
use core::ops::{Range, RangeBounds};

use super::Envelope;
use crate::chain::{Chain, edges_facing, finite_bounds, first_where};
use crate::crossing::Crossing;
use crate::direction::{Order, Side};
use crate::entry::{Entry, clone_view};
use crate::geometry::Point;
use crate::scalar::{Scalar, assert_finite};

/// A line, and the stretch of x on which it is the envelope. The stretch has positive width.
#[derive(Debug, PartialEq, Eq)]
pub struct Piece<'a, T: Scalar, V = ()> {
    /// The line. Of identical lines, the oldest.
    pub entry: Entry<'a, T, V>,
    /// The left end, or `None` if there is none.
    pub start: Option<Crossing<T>>,
    /// The right end, or `None` if there is none.
    pub end: Option<Crossing<T>>,
}

clone_view!(Piece<T: Scalar> { entry, start, end });

/// Where a lower envelope is highest, or an upper envelope lowest.
#[derive(Debug, PartialEq, Eq)]
pub enum Apex<'a, T: Scalar, V = ()> {
    /// At one x, between two pieces.
    Corner {
        /// That x.
        at: Crossing<T>,
        /// The line of the piece that ends there.
        left: Entry<'a, T, V>,
        /// The line of the piece that starts there.
        right: Entry<'a, T, V>,
    },
    /// All along a piece of slope zero.
    Flat(Piece<'a, T, V>),
    /// Nowhere: it is ever higher (or lower) to the left.
    UnboundedLeft,
    /// Nowhere: it is ever higher (or lower) to the right.
    UnboundedRight,
}

impl<T: Scalar, V> Clone for Apex<'_, T, V> {
    fn clone(&self) -> Self {
        match self {
            Self::Corner { at, left, right } => {
                Self::Corner { at: at.clone(), left: left.clone(), right: right.clone() }
            }
            Self::Flat(piece) => Self::Flat(piece.clone()),
            Self::UnboundedLeft => Self::UnboundedLeft,
            Self::UnboundedRight => Self::UnboundedRight,
        }
    }
}

impl<T: Scalar + Copy, V> Copy for Apex<'_, T, V> {}

/// An open stretch of x, from [`Envelope::improvement`]. It is never empty.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Interval<T: Scalar> {
    /// The left end, or `None` if there is none.
    pub start: Option<Crossing<T>>,
    /// The right end, or `None` if there is none.
    pub end: Option<Crossing<T>>,
}

impl<T: Scalar, V, S: Side, O: Order> Envelope<T, V, S, O> {
    /// The pieces, left to right. O(1) each.
    ///
    /// A line that only touches the envelope is not a piece.
    ///
    /// ```
    /// let mut envelope = line_envelope::UpperEnvelope::new();
    /// for (slope, intercept) in [(-1, 0), (0, 2), (1, 0)] {
    ///     envelope.push(slope, intercept)?;
    /// }
    /// let corners: Vec<f64> = envelope.pieces().filter_map(|piece| Some(piece.end?.to_f64())).collect();
    /// assert_eq!(corners, [-2.0, 2.0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn pieces(&self) -> impl DoubleEndedIterator<Item = Piece<'_, T, V>> + ExactSizeIterator + Clone {
        self.pieces_at(0..self.chain().len())
    }

    /// The pieces whose closed interval meets `range`, left to right. O(log h), then O(1) each.
    ///
    /// The range is of real numbers, also for integer `T`: `0..1` meets a piece from 0.4 to 0.6. An
    /// empty or reversed range meets nothing.
    ///
    /// # Panics
    ///
    /// If an end of the range is NaN or infinite. Leave an end open instead, as in `0.0..`.
    #[track_caller]
    pub fn pieces_in(
        &self,
        range: impl RangeBounds<T>,
    ) -> impl DoubleEndedIterator<Item = Piece<'_, T, V>> + ExactSizeIterator + Clone {
        let (low, high) = finite_bounds(&range);
        let has_room = match (low, high) {
            (Included(low), Included(high)) => low <= high,
            (Included(low) | Excluded(low), Included(high) | Excluded(high)) => low < high,
            _ => true,
        };
        if !has_room || self.is_empty() {
            return self.pieces_at(0..0);
        }
        let corners = self.chain().len() - 1;
        let order = |place, x: &T| self.corner(place).cmp_x(x.clone());
        let first = first_where(0..corners, |place| match low {
            Included(x) => order(place, x).is_ge(),
            Excluded(x) => order(place, x).is_gt(),
            Unbounded => true,
        });
        let last = first_where(first..corners, |place| match high {
            Included(x) => order(place, x).is_gt(),
            Excluded(x) => order(place, x).is_ge(),
            Unbounded => false,
        });
        self.pieces_at(first..last + 1)
    }

    /// The pieces whose slope is in `slopes`, left to right. O(log h), then O(1) each.
    ///
    /// # Panics
    ///
    /// If an end of the range is NaN or infinite.
    #[track_caller]
    pub fn pieces_with_slopes(
        &self,
        slopes: impl RangeBounds<T>,
    ) -> impl DoubleEndedIterator<Item = Piece<'_, T, V>> + ExactSizeIterator + Clone {
        let (ranks, len) = (self.chain().ranks_within(&slopes), self.chain().len());
        self.pieces_at(if Self::RIGHTWARD { ranks } else { len - ranks.end..len - ranks.start })
    }

    /// Where a lower envelope is highest, or an upper envelope lowest. `None` if it is empty.
    /// O(log h).
    ///
    /// Among the values of `T`, the best x is a corner's `floor` or its `ceil`.
    ///
    /// ```
    /// use line_envelope::{Apex, UpperEnvelope};
    ///
    /// let mut worst_case = UpperEnvelope::new();
    /// worst_case.push(-1, 10)?;
    /// worst_case.push(3, 0)?;
    /// assert!(matches!(worst_case.apex(), Some(Apex::Corner { at, .. }) if at.to_f64() == 2.5));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn apex(&self) -> Option<Apex<'_, T, V>> {
        let slope = |place| &self.chain().point(self.slot_at(place)).x;
        let (len, zero) = (self.chain().len(), T::zero());
        let place = first_where(0..len, |place| !S::precedes(&zero, slope(place)));
        (len > 0).then(|| match place {
            _ if place == len => Apex::UnboundedRight,
            _ if *slope(place) == zero => Apex::Flat(self.piece(place)),
            0 => Apex::UnboundedLeft,
            _ => {
                let [left, right] = [place - 1, place].map(|place| self.entry(self.slot_at(place)));
                Apex::Corner { at: self.corner(place - 1), left, right }
            }
        })
    }

    /// Where the given line is strictly better than the envelope: the ends of the interval are
    /// where it crosses. `None` if it is better nowhere, though it may touch. O(log h).
    ///
    /// The slope need not be in order. An empty envelope is improved everywhere.
    ///
    /// # Panics
    ///
    /// If a number is not finite.
    ///
    /// ```
    /// let mut envelope = line_envelope::LowerEnvelope::new();
    /// envelope.push(-1, 0)?;
    /// envelope.push(1, 0)?;
    /// let better = envelope.improvement(0, -3).unwrap();
    /// assert_eq!([better.start, better.end].map(|end| end?.floor()), [Some(-3), Some(3)]);
    /// assert!(envelope.improvement(0, 0).is_none());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[track_caller]
    pub fn improvement(&self, slope: T, intercept: T) -> Option<Interval<T>> {
        assert_finite("the slope", &slope);
        assert_finite("the intercept", &intercept);
        let (chain, dual) = (self.chain(), Point::new(slope, intercept));
        let Some(last) = chain.len().checked_sub(1) else { return Some(Interval { start: None, end: None }) };
        let before = |rank| O::precedes(&chain.vertex(rank).x, &dual.x);
        let after = |rank| O::precedes(&dual.x, &chain.vertex(rank).x);
        // The corners that the line cuts off. The vertices at the ends of that run are the tangents.
        let cut = edges_facing(0..last, before, |edge| {
            Chain::<T, S, O>::is_convex(chain.vertex(edge), &dual, chain.vertex(edge + 1))
        });
        let beats_only_piece = last == 0 && S::precedes(&dual.y, &chain.vertex(0).y);
        (!cut.is_empty() || after(0) || before(last) || beats_only_piece).then(|| {
            let older = before(cut.start).then(|| Crossing::new(&dual, chain.vertex(cut.start)));
            let newer = after(cut.end).then(|| Crossing::new(&dual, chain.vertex(cut.end)));
            let (start, end) = if Self::RIGHTWARD { (older, newer) } else { (newer, older) };
            Interval { start, end }
        })
    }

    fn slot_at(&self, place: usize) -> u64 {
        self.chain().slot(if Self::RIGHTWARD { place } else { self.chain().len() - 1 - place })
    }

    /// The right end of the piece at `place`, which is not the last.
    fn corner(&self, place: usize) -> Crossing<T> {
        Crossing::new(self.chain().point(self.slot_at(place)), self.chain().point(self.slot_at(place + 1)))
    }

    fn piece(&self, place: usize) -> Piece<'_, T, V> {
        Piece {
            entry: self.entry(self.slot_at(place)),
            start: (place > 0).then(|| self.corner(place - 1)),
            end: (place + 1 < self.chain().len()).then(|| self.corner(place)),
        }
    }

    fn pieces_at(
        &self,
        places: Range<usize>,
    ) -> impl DoubleEndedIterator<Item = Piece<'_, T, V>> + ExactSizeIterator + Clone {
        places.map(|place| self.piece(place))
    }
}
