//! Stored crossings. A search that compares x with these needs no multiplication.

use super::{Order, Point, Side};
use crate::scalar::{Round, Scalar};

/// The rounded crossing of the lines dual to two points whose x runs in order `O`. The rounding
/// gives a tie to the older.
#[inline]
pub fn divider_of<S: Side, O: Order, T: Scalar>(older: &Point<T>, newer: &Point<T>) -> T {
    let (low, high) = if O::REVERSED {
        (newer, older)
    } else {
        (older, newer)
    };
    let tie = if O::REVERSED == S::REVERSED {
        Round::Up
    } else {
        Round::Down
    };
    T::divider((&low.y, &high.y), (&high.x, &low.x), tie)
}

/// Whether the steeper of a divider's two lines is the better at `x`.
#[inline]
pub fn steeper_wins<S: Side, T: Scalar>(divider: &T, x: &T) -> bool {
    (x > divider) == S::REVERSED
}

/// The way in which x moves for steeper lines to win.
#[inline]
fn toward_steeper<S: Side>() -> Round {
    if S::REVERSED { Round::Up } else { Round::Down }
}

/// The divider of a chain's first vertex, which has no edge before it. Nearly every x passes it.
#[inline]
pub fn first_divider<S: Side, T: Scalar>() -> T {
    T::last_value(toward_steeper::<S>().opposite()).unwrap_or_else(T::zero)
}

/// Two stand-ins for `x`: by the first, `steeper_wins` wherever it may at `x`, and by the second
/// only where it surely does.
#[inline]
pub fn with_margins<S: Side, T: Scalar>(x: &T) -> [T; 2] {
    let round = toward_steeper::<S>();
    [
        T::with_margin(x, round),
        T::with_margin(x, round.opposite()),
    ]
}

/// `is_corner` for a point in a float whose edges have these dividers, unless they are too close to
/// tell.
#[inline]
pub fn is_corner_by_dividers<S: Side, O: Order, T: Scalar>(older: &T, newer: &T) -> Option<bool> {
    // At a corner, the dividers go on in the direction in which the pieces do.
    let onward = if O::REVERSED == S::REVERSED {
        Round::Down
    } else {
        Round::Up
    };
    let is_beyond = |round| match round {
        Round::Up => *newer > T::with_margin(older, round),
        Round::Down => *newer < T::with_margin(older, round),
    };
    if is_beyond(onward) {
        Some(true)
    } else if is_beyond(onward.opposite()) {
        Some(false)
    } else {
        None
    }
}
