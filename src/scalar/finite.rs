//! Panics for a query argument that is NaN or infinite.

use core::fmt::Debug;
use core::ops::{Bound, RangeBounds};

use super::Scalar;

/// Panics unless the query argument called `name` is finite.
#[inline]
#[track_caller]
pub fn assert_finite<T: Scalar>(name: &str, value: &T) {
    if !T::is_finite_scalar(value) {
        // A copy lets the caller keep its own value in a register.
        not_finite(name, value.clone());
    }
}

/// The ends of a range, once they are known to be finite.
#[track_caller]
pub fn finite_bounds<T: Scalar>(range: &impl RangeBounds<T>) -> (Bound<&T>, Bound<&T>) {
    let low = range.start_bound();
    let high = range.end_bound();
    for bound in [low, high] {
        if let Bound::Included(end) | Bound::Excluded(end) = bound {
            assert_finite("an end of the range", end);
        }
    }
    (low, high)
}

#[cold]
#[track_caller]
fn not_finite(name: &str, value: impl Debug) -> ! {
    panic!("{name} must be finite, but it is {value:?}")
}
