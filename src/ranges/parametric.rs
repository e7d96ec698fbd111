//! The segment tree for sorted rates, which can be asked at any x.

use alloc::vec::Vec;
use core::marker::PhantomData;
use core::ops::RangeBounds;

use super::RangeError;
use super::arguments::{assert_position, checked_range, within_limit};
use super::guard::OverflowGuard;
use super::methods::{range_methods, range_traits};
use crate::engine::ranges::{ParametricRule, RangeTree};
use crate::plane::{Lower, Point, Side, Upper};
use crate::scalar::{Scalar, assert_finite};

/// The least (`S` = [`Lower`]) or greatest ([`Upper`]) `key + rate * x` in a range of positions,
/// for any x. The rates are fixed, and sorted either way, with repeats.
///
/// Start from [`MinParametricSegmentTree`] or [`MaxParametricSegmentTree`]. Each position is empty
/// or holds a key. Of tied positions the least wins. [`add`](Self::add) and
/// [`elapse`](Self::elapse) take integers and [`Exact`](crate::Exact), and the rest takes floats
/// too.
///
/// Every call is O(log² n) at worst, apart from the check for overflow in `add` and `elapse`. That
/// is O(1) amortized while keys stay within `T::MAX / 2`, and each amount, and each duration times
/// the greatest rate, within `T::MAX / (2 n)`. Beyond that it may read every key in the range.
///
/// ```
/// let mut tree = line_envelope::MinParametricSegmentTree::from_items([(0, 9), (1, 4), (2, 0)])?;
/// assert_eq!([tree.best_in_at(.., 0), tree.best_in_at(..2, 6)], [Some((2, 0)), Some((0, 9))]);
/// tree.elapse(1.., -3)?;
/// assert_eq!(tree.best_in(..2), Some((1, 1)));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct ParametricSegmentTree<T, S = Lower> {
    pub(crate) tree: RangeTree<T, [Point<T>; 2], ParametricRule<T, S>>,
    guard: OverflowGuard<T>,
}

/// A [`ParametricSegmentTree`] that gives the minimum.
///
/// For its methods, see [`ParametricSegmentTree`](ParametricSegmentTree#implementations).
pub type MinParametricSegmentTree<T> = ParametricSegmentTree<T, Lower>;

/// A [`ParametricSegmentTree`] that gives the maximum.
///
/// For its methods, see [`ParametricSegmentTree`](ParametricSegmentTree#implementations).
pub type MaxParametricSegmentTree<T> = ParametricSegmentTree<T, Upper>;

impl<T, S: Side> ParametricSegmentTree<T, S> {
    /// A tree with an empty position for each rate. O(n).
    ///
    /// # Errors
    ///
    /// If a rate is not finite, the rates are not sorted, or there are more than 2^31.
    pub fn new(rates: impl IntoIterator<Item = T>) -> Result<Self, RangeError<T>>
    where
        T: Scalar,
    {
        Self::of_positions(rates.into_iter().map(|rate| (rate, None)))
    }

    /// A tree with a position for each `(rate, key)`. O(n).
    ///
    /// # Errors
    ///
    /// If a number is not finite, the rates are not sorted, or there are more than 2^31.
    pub fn from_items(items: impl IntoIterator<Item = (T, T)>) -> Result<Self, RangeError<T>>
    where
        T: Scalar,
    {
        Self::of_positions(items.into_iter().map(|(rate, key)| (rate, Some(key))))
    }
}

fn check_number<T: Scalar>(position: usize, value: &T) -> Result<(), RangeError<T>> {
    if T::is_finite_scalar(value) {
        Ok(())
    } else {
        Err(RangeError::NotFinite {
            position,
            value: value.clone(),
        })
    }
}

impl<T: Scalar, S: Side> ParametricSegmentTree<T, S> {
    const ONLY_FORWARD: bool = false;

    /// Gives a position a key. O(log² n).
    ///
    /// # Errors
    ///
    /// If the key is not finite.
    ///
    /// # Panics
    ///
    /// If the position is out of bounds.
    #[track_caller]
    pub fn set_key(&mut self, position: usize, key: T) -> Result<(), RangeError<T>> {
        assert_position(position, self.len());
        check_number(position, &key)?;
        self.put(
            position,
            Point::new(self.tree.rule.rates[position].clone(), key),
        );
        Ok(())
    }

    /// The position with the best key in the range, and that key, or `None` if all are empty.
    /// O(log² n).
    ///
    /// # Panics
    ///
    /// If the range is reversed or out of bounds.
    #[must_use]
    #[track_caller]
    pub fn best_in(&self, range: impl RangeBounds<usize>) -> Option<(usize, T)> {
        self.tree
            .best_item_at(&checked_range(range, self.len()), &T::zero())
            .map(|(position, point)| (position, point.y))
    }

    /// The position with the best `key + rate * x` in the range, and that value, or `None` if all
    /// are empty. O(log² n).
    ///
    /// # Panics
    ///
    /// If the range is reversed or out of bounds, `x` is not finite, or the value does not fit `T`.
    #[must_use]
    #[track_caller]
    pub fn best_in_at(&self, range: impl RangeBounds<usize>, x: T) -> Option<(usize, T)> {
        assert_finite("x", &x);
        let (position, point) = self
            .tree
            .best_item_at(&checked_range(range, self.len()), &x)?;
        Some((position, point.dual().at(x)))
    }

    range_methods!("O(log² n).");

    /// Each position's rate, and its key if it has one.
    pub(crate) fn of_positions(
        positions: impl Iterator<Item = (T, Option<T>)>,
    ) -> Result<Self, RangeError<T>> {
        let (positions, mut trend) = (within_limit(positions)?, None);
        let mut rates: Vec<T> = Vec::with_capacity(positions.len());
        for (position, (rate, key)) in positions.iter().enumerate() {
            [Some(rate), key.as_ref()]
                .into_iter()
                .flatten()
                .try_for_each(|value| check_number(position, value))?;
            let rises = rates
                .last()
                .filter(|&last| last != rate)
                .map(|last| last < rate);
            if rises.is_some_and(|rises| *trend.get_or_insert(rises) != rises) {
                return Err(RangeError::Unsorted { position });
            }
            rates.push(rate.clone());
        }
        let points = positions
            .into_iter()
            .map(|(rate, key)| Some(Point::new(rate, key?)));
        let tree = RangeTree::new(
            ParametricRule {
                rates,
                side: PhantomData,
            },
            points,
        );
        Ok(Self {
            guard: OverflowGuard::of(&tree),
            tree,
        })
    }
}

range_traits!(ParametricSegmentTree<T: Scalar>);
