//! The segment tree for any rates, in which time only goes forward.

use core::marker::PhantomData;
use core::ops::RangeBounds;

use super::RangeError;
use super::arguments::{assert_position, checked_range, within_limit};
use super::methods::{range_methods, range_traits};
use crate::collection::MAX_LEN;
use crate::engine::ranges::{Certified, GuardedTree, KineticRule};
use crate::plane::{Lower, Point, Side, Upper};
use crate::scalar::ExactSum;

/// The least (`S` = [`Lower`]) or greatest ([`Upper`]) key in a range of positions, where each key
/// has a rate, and time can pass for a range. The rates are in any order, and time only goes
/// forward.
///
/// Start from [`MinKineticSegmentTree`] or [`MaxKineticSegmentTree`]. Each position is empty or
/// holds a rate and a key. Of tied positions the least wins. It takes integers and
/// [`Exact`](crate::Exact), and no floats.
///
/// Queries are O(log n). Updates are O(log³ n) amortized, after O(n log² n) in all for the items
/// that it starts with.
///
/// A key near a limit of an integer type is fine, such as `i64::MAX` for a position that must not
/// win. An update pays for such a key only if it moves it toward that limit. Where an update must
/// be told apart from one that would overflow, the tree keeps bounds on its parts. Those take a few
/// kilobytes for one such key, and at most 304 bytes for each position in `i64`.
///
/// ```
/// let mut tree = line_envelope::MaxKineticSegmentTree::from_items([(1, 10), (4, 0), (0, 12)])?;
/// assert_eq!(tree.best_in(..2), Some((0, 10)));
/// tree.elapse(.., 5)?;
/// tree.add(2..3, 7)?;
/// assert_eq!([tree.best_in(..), tree.best_in(2..)], [Some((1, 20)), Some((2, 19))]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct KineticSegmentTree<T, S = Lower> {
    guarded: GuardedTree<T, Certified<T>, KineticRule<S>>,
}

/// A [`KineticSegmentTree`] that gives the least key.
///
/// For its methods, see [`KineticSegmentTree`](KineticSegmentTree#implementations).
pub type MinKineticSegmentTree<T> = KineticSegmentTree<T, Lower>;

/// A [`KineticSegmentTree`] that gives the greatest key.
///
/// For its methods, see [`KineticSegmentTree`](KineticSegmentTree#implementations).
pub type MaxKineticSegmentTree<T> = KineticSegmentTree<T, Upper>;

impl<T, S: Side> KineticSegmentTree<T, S> {
    /// A tree of `len` empty positions. O(n).
    ///
    /// # Panics
    ///
    /// If `len` is more than 2^31.
    #[must_use]
    #[track_caller]
    pub fn new(len: usize) -> Self
    where
        T: ExactSum,
    {
        assert!(len <= MAX_LEN, "{}", RangeError::<T>::TooLong { len });
        Self::of_points((0..len).map(|_| None))
    }

    /// A tree with a position for each `(rate, key)`. O(n).
    ///
    /// # Errors
    ///
    /// If there are more than 2^31.
    pub fn from_items(items: impl IntoIterator<Item = (T, T)>) -> Result<Self, RangeError<T>>
    where
        T: ExactSum,
    {
        let items = within_limit(items)?;
        Ok(Self::of_points(
            items.into_iter().map(|item| Some(item.into())),
        ))
    }
}

impl<T: ExactSum, S: Side> KineticSegmentTree<T, S> {
    /// Gives a position a rate and a key. O(log n), and O(log³ n) amortized of later updates.
    ///
    /// # Errors
    ///
    /// None for the types that the tree takes, all of whose values are finite.
    ///
    /// # Panics
    ///
    /// If the position is out of bounds.
    #[track_caller]
    pub fn set(&mut self, position: usize, rate: T, key: T) -> Result<(), RangeError<T>> {
        assert_position(position, self.len());
        self.guarded.put(position, Some(Point::new(rate, key)));
        Ok(())
    }

    /// The position with the best key in the range, and that key, or `None` if all are empty.
    /// O(log n).
    ///
    /// # Panics
    ///
    /// If the range is reversed or out of bounds.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn best_in(&self, range: impl RangeBounds<usize>) -> Option<(usize, T)> {
        let range = checked_range(range, self.len());
        self.guarded.tree.best_now(&range)
    }

    range_methods!(guarded, "O(log³ n) amortized.");

    pub(crate) fn of_points(points: impl ExactSizeIterator<Item = Option<Point<T>>>) -> Self {
        Self {
            guarded: GuardedTree::new(KineticRule(PhantomData), points),
        }
    }
}

range_traits!(KineticSegmentTree<T: ExactSum>, guarded);
