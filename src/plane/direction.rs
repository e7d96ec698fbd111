//! Type parameters that flip comparisons. Values are never negated: `i64::MIN` has no negative.

use core::cmp::Ordering;

/// Selects the minimum: the lower envelope.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Lower;

/// Selects the maximum: the upper envelope.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Upper;

/// Selects slopes that never fall: each is at least the one before it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Increasing;

/// Selects slopes that never rise: each is at most the one before it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Decreasing;

/// [`Lower`] or [`Upper`], for code that is generic over both. It is sealed.
pub trait Side: Direction {}

/// [`Increasing`] or [`Decreasing`], for code that is generic over both. It is sealed.
pub trait Order: Direction {}

/// A way to read the number line: best first for a side, oldest first for an order.
#[doc(hidden)]
pub trait Direction: Copy + Send + Sync + 'static {
    const REVERSED: bool;

    #[inline]
    fn precedes<T: PartialOrd>(a: &T, b: &T) -> bool {
        if Self::REVERSED { a > b } else { a < b }
    }

    /// `Less` if the first of two numbers that compare as `order` precedes the second.
    #[inline]
    fn rank(order: Ordering) -> Ordering {
        if Self::REVERSED {
            order.reverse()
        } else {
            order
        }
    }
}

impl Side for Lower {}

impl Direction for Lower {
    const REVERSED: bool = false;
}

impl Side for Upper {}

impl Direction for Upper {
    const REVERSED: bool = true;
}

impl Order for Increasing {}

impl Direction for Increasing {
    const REVERSED: bool = false;
}

impl Order for Decreasing {}

impl Direction for Decreasing {
    const REVERSED: bool = true;
}
