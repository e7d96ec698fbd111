//! Stored crossings. A search that compares x with these needs no multiplication.

use core::hint::select_unpredictable;

use super::{Point, Side};
use crate::scalar::{Round, Scalar};

/// The rounded crossing of the lines dual to two points, each given with its index. The rounding
/// gives a tie to the older. `low.x < high.x`.
#[inline(always)]
pub fn divider<S: Side, T: Scalar>(
    (low, low_index): (&Point<T>, u64),
    (high, high_index): (&Point<T>, u64),
) -> T {
    let right_is_older = (high_index < low_index) == S::REVERSED;
    let tie = select_unpredictable(right_is_older, Round::Up, Round::Down);
    T::divider((&low.y, &high.y), (&high.x, &low.x), tie)
}

/// Whether the steeper of a divider's two lines is the better at `x`.
#[inline(always)]
pub fn steeper_wins<S: Side, T: Scalar>(divider: &T, x: &T) -> bool {
    (x > divider) == S::REVERSED
}
