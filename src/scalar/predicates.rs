//! The exact comparison of two products, to which nearly every decision reduces.

use core::cmp::Ordering;

use super::Diff;
use super::float::{Pair, close_product_less, widen};
use super::integer::{QuickProducts, slow_product_less};

#[doc(hidden)]
pub trait Predicates {
    /// Whether `a * b < c * d`, exactly.
    fn product_less(a: Diff<Self>, b: Diff<Self>, c: Diff<Self>, d: Diff<Self>) -> bool;

    /// Whether `a * x < c`, exactly: the case of `product_less` that every query runs.
    fn scaled_less(a: Diff<Self>, x: &Self, c: Diff<Self>) -> bool;
}

/// Compares `num / den` with `x`. `den` is positive.
#[inline]
pub fn cmp_quotient<T: Predicates>(num: Diff<T>, den: Diff<T>, x: &T) -> Ordering {
    // `num < den * x` is `-den * x < -num`.
    let is_less = T::scaled_less((den.1, den.0), x, (num.1, num.0));
    ordering(is_less, || T::scaled_less(den, x, num))
}

/// The three-way result of two strict tests. The second runs only if it is needed.
#[inline]
pub fn ordering(is_less: bool, is_greater: impl FnOnce() -> bool) -> Ordering {
    if is_less {
        Ordering::Less
    } else if is_greater() {
        Ordering::Greater
    } else {
        Ordering::Equal
    }
}

/// `cmp` for values that are not NaN.
#[inline]
pub fn compare<T: PartialOrd>(a: &T, b: &T) -> Ordering {
    ordering(a < b, || a > b)
}

macro_rules! integer_predicates {
    ($($int:ty),*) => {$(
        impl Predicates for $int {
            #[inline]
            fn product_less(a: Diff<Self>, b: Diff<Self>, c: Diff<Self>, d: Diff<Self>) -> bool {
                if let Some(left) = Self::quick_difference_product((*a.0, *a.1), (*b.0, *b.1)) {
                    if let Some(right) = Self::quick_difference_product((*c.0, *c.1), (*d.0, *d.1))
                    {
                        return left < right;
                    }
                }
                slow_product_less(a, b, c, d)
            }

            #[inline]
            fn scaled_less(a: Diff<Self>, &x: &Self, c: Diff<Self>) -> bool {
                let factor = a.0.checked_sub(*a.1);
                if let Some(left) = factor.and_then(|factor| Self::quick_product(factor, x)) {
                    if let Some(right) = c.0.checked_sub(*c.1) {
                        return left < right;
                    }
                }
                // Only this copy has its address taken, so `x` can stay in a register.
                let copy = x;
                slow_product_less(a, (&copy, &0), c, (&1, &0))
            }
        }
    )*};
}

integer_predicates!(i8, i16, i32, i64, i128, isize);

/// How far apart two rounded products must be, relative to their sizes, for their order to be sure.
///
/// One rounding has a relative error of at most u = `EPSILON / 2`. A product of two differences is
/// rounded three times, so it is off by at most 3u and some terms in u². A fourth u covers those,
/// and the rounding of the test itself.
const PRODUCT_ERROR: f64 = 2.0 * f64::EPSILON;

#[inline]
fn float_product_less(a: Pair, b: Pair, c: Pair, d: Pair) -> bool {
    let left = (a.0 - a.1) * (b.0 - b.1);
    let right = (c.0 - c.1) * (d.0 - d.1);
    // A product that underflows is off by less than `MIN_POSITIVE`. Overflow makes the bound
    // infinite or NaN, and the test false.
    let error = (left.abs() + right.abs()) * PRODUCT_ERROR + f64::MIN_POSITIVE;
    if (left - right).abs() > error {
        return left < right;
    }
    close_product_less(a, b, c, d)
}

macro_rules! float_predicates {
    ($($float:ty),*) => {$(
        impl Predicates for $float {
            #[inline]
            fn product_less(a: Diff<Self>, b: Diff<Self>, c: Diff<Self>, d: Diff<Self>) -> bool {
                float_product_less(widen(a), widen(b), widen(c), widen(d))
            }

            #[inline]
            fn scaled_less(a: Diff<Self>, x: &Self, c: Diff<Self>) -> bool {
                Self::product_less(a, (x, &0.0), c, (&1.0, &0.0))
            }
        }
    )*};
}

float_predicates!(f32, f64);
