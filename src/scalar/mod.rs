//! The number types, and the few exact operations that every decision reduces to.

mod big;
mod estimate;
mod float;
mod integer;
mod ordered;
#[cfg(test)]
mod tests;

use core::cmp::Ordering;
use core::fmt::Debug;
use core::ops::{Bound, RangeBounds};

use num_traits::{One, Zero};

pub use big::Exact;
pub use estimate::Estimate;

/// A number type on which every decision is exact, over the type's whole range.
///
/// The trait is sealed. It covers `i8`, `i16`, `i32`, `i64`, `i128`, `isize`, `f32`, `f64`,
/// `OrderedFloat` and `NotNan` of both floats, and [`Exact`] around any type that adds and
/// multiplies exactly.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a number type that line-envelope supports",
    label = "use i8, i16, i32, i64, i128, isize, f32 or f64",
    note = "for unsigned values use a signed type that holds them: i64 for u32, i128 for u64",
    note = "`OrderedFloat` and `NotNan` work too, and big numbers go in `Exact(..)`"
)]
pub trait Scalar: Clone + PartialOrd + Debug + Zero + One + Kernel {}

/// A [`Scalar`] whose values can be counted off, so that a range of them can be halved: every one
/// but [`Exact`]. Sealed.
#[diagnostic::on_unimplemented(
    message = "a range of `{Self}` cannot be the domain of a Li Chao tree",
    note = "`over` takes i8 to i128, isize, f32 and f64; for big numbers, list the x with `at`",
    note = "for unsigned values use a signed type that holds them: i64 for u32, i128 for u64"
)]
pub trait Primitive: Scalar {}

/// A [`Scalar`] whose sums are never rounded: the integers and [`Exact`]. Sealed.
#[diagnostic::on_unimplemented(
    message = "a segment tree cannot add to keys of `{Self}` exactly",
    label = "use i8, i16, i32, i64, i128, isize or `Exact(..)`",
    note = "sums of floats round, so a key would depend on the order of pending updates; scale to \
            integers",
    note = "for unsigned values use a signed type that holds them: i64 for u32, i128 for u64"
)]
pub trait ExactSum: Scalar + Durations {}

/// Durations that are not negative, among which -1 stands for one that never ends.
#[doc(hidden)]
pub trait Durations {
    fn forever() -> Self;

    fn is_shorter(a: &Self, b: &Self) -> bool;

    /// `duration - by`, unless it never ends.
    fn shortened(duration: &Self, by: &Self) -> Self;
}

/// The exact difference `.0 - .1`, left unevaluated because it may not fit `T`.
pub type Diff<'a, T> = (&'a T, &'a T);

/// Which way an inexact quotient goes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Round {
    Down,
    Up,
}

/// What each number type implements. It cannot be named outside the crate, which seals [`Scalar`].
///
/// Arguments are finite, except to `is_finite_scalar` and `checked_affine`.
#[doc(hidden)]
pub trait Kernel: Clone {
    #[inline]
    fn is_finite_scalar(_: &Self) -> bool {
        true
    }

    /// Whether `a * b < c * d`, exactly.
    fn product_less(a: Diff<Self>, b: Diff<Self>, c: Diff<Self>, d: Diff<Self>) -> bool;

    /// Whether `a * x < c`, exactly: the case of `product_less` that every query runs.
    fn scaled_less(a: Diff<Self>, x: &Self, c: Diff<Self>) -> bool;

    /// `slope * x + intercept`, if the type can hold it.
    fn checked_affine(slope: &Self, x: &Self, intercept: &Self) -> Option<Self>;

    /// `change + value`, wrapped around in an integer. A float is never changed, so it stays as it
    /// is.
    #[inline]
    fn wrapping_sum(_change: &Self, value: &Self) -> Self {
        value.clone()
    }

    /// `rate * duration + value`, likewise.
    #[inline]
    fn wrapping_affine(_rate: &Self, _duration: &Self, value: &Self) -> Self {
        value.clone()
    }

    /// `key + rate * elapsed`: in an integer or a big number whenever the type holds it, and in a
    /// float where it is plain that nothing is rounded.
    fn exact_key(rate: &Self, elapsed: Diff<Self>, key: &Self) -> Option<Self>;

    /// The same, but a float may round.
    #[inline]
    fn rounded_key(rate: &Self, elapsed: Diff<Self>, key: &Self) -> Option<Self> {
        Self::exact_key(rate, elapsed, key)
    }

    /// For a primitive, a value near `now + duration` that is not above the least value beyond
    /// that. The duration is not negative, and can be infinite.
    #[inline]
    fn time_after(_now: &Self, _duration: f64) -> Option<Self> {
        None
    }

    /// The least and greatest *ordinal*. Those number the finite values of a `Primitive`, in order.
    const ORDINALS: (i128, i128) = (0, -1);

    /// Whether it is a primitive integer, whose values are exact where they fit.
    const IS_INTEGER: bool = false;

    const IS_PRIMITIVE: bool = Self::ORDINALS.1 > 0;

    #[inline]
    fn to_ordinal(_: &Self) -> Option<i128> {
        None
    }

    /// The ordinal must be within `ORDINALS`.
    #[inline]
    fn from_ordinal(_: i128) -> Option<Self> {
        None
    }

    /// Whether each value has a next one, as integers and floats do. Rationals and decimals do not.
    #[inline]
    fn is_discrete() -> bool {
        true
    }

    /// A value on the given side of `num / den`, if there is one. `den` is positive.
    ///
    /// In a discrete type it is the nearest. A decimal type may have no nearest, and gives a close
    /// one.
    fn round_quotient(num: Diff<Self>, den: Diff<Self>, round: Round) -> Option<Self>;

    /// The same, but the nearest or a panic.
    #[inline]
    #[track_caller]
    fn nearest_quotient(num: Diff<Self>, den: Diff<Self>, round: Round) -> Option<Self> {
        Self::round_quotient(num, den, round)
    }

    /// Whether a search can go by `divider`s at all.
    const HAS_DIVIDERS: bool = true;

    /// A value that x exceeds just when it is past `num / den`; with `Round::Up`, also when it is
    /// level. `den` is positive. In a float it is only near such a value: see `beside`.
    fn divider(num: Diff<Self>, den: Diff<Self>, tie: Round) -> Self;

    /// Whether dividers can be compared with this x.
    #[inline]
    fn trusts_dividers(_: &Self) -> bool {
        Self::HAS_DIVIDERS
    }

    /// A value a little above or below. If a divider is beyond that, its crossing is beyond `x`,
    /// and beyond the crossing of which `x` is the divider, if it is one.
    #[inline]
    fn beside(x: &Self, _up: bool) -> Self {
        x.clone()
    }

    /// The difference, rounded once, if a product of three such cannot underflow. Otherwise NaN.
    #[inline]
    fn rough_difference(_: Diff<Self>) -> f64 {
        f64::NAN
    }

    /// The sum of the products, rounded only at the end.
    fn sum_of_products(terms: &[[Diff<Self>; 3]]) -> Estimate;

    /// `num / den` to within a few units in the last place. `den` is positive.
    fn quotient_to_f64(num: Diff<Self>, den: Diff<Self>) -> f64;
}

/// Compares `num / den` with `x`. `den` is positive.
#[inline]
pub fn cmp_quotient<T: Kernel>(num: Diff<T>, den: Diff<T>, x: &T) -> Ordering {
    ordering(T::scaled_less((den.1, den.0), x, (num.1, num.0)), || {
        T::scaled_less(den, x, num)
    })
}

/// The sign of a sum of up to four products, exactly: the one predicate of degree three.
#[inline]
pub fn sum_sign<T: Kernel, const N: usize>(terms: [[Diff<T>; 3]; N]) -> Ordering {
    let (mut sum, mut size) = (0.0, 0.0);
    for [a, b, c] in terms {
        let term = T::rough_difference(a) * T::rough_difference(b) * T::rough_difference(c);
        (sum, size) = (sum + term, size + term.abs());
    }
    // A term has been rounded five times and the sum three more, by at most `EPSILON / 2` each.
    // Overflow makes the bound infinite or NaN, and the test false.
    let is_clear = f64::abs(sum) > size * (5.0 * f64::EPSILON);
    let sum = if is_clear {
        sum
    } else {
        T::sum_of_products(&terms).mantissa
    };
    ordering(sum < 0.0, || sum > 0.0)
}

/// The three-way result of two strict tests.
#[inline]
pub fn ordering(less: bool, greater: impl FnOnce() -> bool) -> Ordering {
    if less {
        Ordering::Less
    } else {
        greater().cmp(&false)
    }
}

/// Panics unless the query argument called `name` is finite.
#[inline]
#[track_caller]
pub fn assert_finite<T: Scalar>(name: &str, value: &T) {
    if !T::is_finite_scalar(value) {
        not_finite(name, value.clone());
    }
}

/// The ends of a range, once they are known to be finite.
#[track_caller]
pub fn finite_bounds<T: Scalar>(range: &impl RangeBounds<T>) -> (Bound<&T>, Bound<&T>) {
    let bounds = (range.start_bound(), range.end_bound());
    for bound in [bounds.0, bounds.1] {
        if let Bound::Included(end) | Bound::Excluded(end) = bound {
            assert_finite("an end of the range", end);
        }
    }
    bounds
}

#[cold]
#[track_caller]
fn not_finite(name: &str, value: impl Debug) -> ! {
    panic!("{name} must be finite, but it is {value:?}")
}
