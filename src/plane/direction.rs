//! Type parameters that flip comparisons. Values are never negated: `i64::MIN` has no negative.

/// Selects the minimum: the lower envelope.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Lower;

/// Selects the maximum: the upper envelope.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Upper;

/// Each slope is at least the one before it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Increasing;

/// Each slope is at most the one before it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Decreasing;

/// [`Lower`] or [`Upper`], for code that is generic over both. Sealed.
pub trait Side: Direction {}

/// [`Increasing`] or [`Decreasing`], for code that is generic over both. Sealed.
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
    fn rank(order: core::cmp::Ordering) -> core::cmp::Ordering {
        if Self::REVERSED {
            order.reverse()
        } else {
            order
        }
    }
}

macro_rules! directions {
    ($($name:ident: $role:ident = $reversed:literal),*) => {$(
        impl $role for $name {}

        impl Direction for $name {
            const REVERSED: bool = $reversed;
        }
    )*};
}

directions!(
    Lower: Side = false, Upper: Side = true, Increasing: Order = false, Decreasing: Order = true
);
