//! Stored crossings. A search that compares x with these needs no multiplication.

use super::{Order, Point, Side};
use crate::scalar::{Round, Scalar};

/// The rounded crossing of the lines dual to two points whose x runs in order `O`. The rounding gives
/// a tie to the older.
#[inline]
pub fn divider_of<S: Side, O: Order, T: Scalar>(older: &Point<T>, newer: &Point<T>) -> T {
    let (low, high) = if O::REVERSED { (newer, older) } else { (older, newer) };
    let tie = if O::REVERSED == S::REVERSED { Round::Up } else { Round::Down };
    T::divider((&low.y, &high.y), (&high.x, &low.x), tie)
}

/// Whether the steeper of a divider's two lines is the better at `x`.
#[inline]
pub fn steeper_wins<S: Side, T: Scalar>(divider: &T, x: &T) -> bool {
    (x > divider) == S::REVERSED
}
