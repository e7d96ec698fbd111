//! The exact x at which two lines meet.

use core::cmp::Ordering;
use core::fmt::{self, Debug};

use super::Point;
use crate::scalar::{Diff, Round, Scalar, assert_finite, cmp_quotient, ordering};

/// The exact x at which two lines meet. It need not be a value of `T`, nor even in `T`'s range.
///
/// You can compare it exactly with a number or with another crossing, or round it.
///
/// ```
/// let mut envelope = line_envelope::UpperEnvelope::new();
/// envelope.push(0, 0)?;
/// envelope.push(2, 7)?;
/// let crossing = envelope.pieces().next().unwrap().end.unwrap();
/// assert_eq!((crossing.floor(), crossing.to_f64(), crossing.ceil()), (Some(-4), -3.5, Some(-3)));
/// assert!(crossing.cmp_x(-3).is_lt());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy)]
pub struct Crossing<T> {
    /// The lines' duals. `low.x < high.x`, so the denominator is positive.
    low: Point<T>,
    high: Point<T>,
}

impl<T: Scalar> Crossing<T> {
    /// Of the lines dual to two points with different x.
    #[inline]
    pub(crate) fn new(a: &Point<T>, b: &Point<T>) -> Self {
        let (low, high) = if a.x < b.x { (a, b) } else { (b, a) };
        Self {
            low: low.clone(),
            high: high.clone(),
        }
    }

    fn num(&self) -> Diff<'_, T> {
        (&self.low.y, &self.high.y)
    }

    fn den(&self) -> Diff<'_, T> {
        (&self.high.x, &self.low.x)
    }

    /// How the crossing compares with `x`: `Less` if it is to the left. O(1).
    ///
    /// # Panics
    ///
    /// If `x` is not finite.
    #[track_caller]
    #[must_use]
    pub fn cmp_x(&self, x: T) -> Ordering {
        assert_finite("x", &x);
        cmp_quotient(self.num(), self.den(), &x)
    }

    /// The greatest finite `T` that is not above the crossing, if there is one. O(1).
    ///
    /// If `T` is a float or a rational, the result need not be a whole number.
    ///
    /// # Panics
    ///
    /// If `T` is an [`Exact`](crate::Exact) decimal, and the crossing has no finite decimal form.
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn floor(&self) -> Option<T> {
        T::nearest_quotient(self.num(), self.den(), Round::Down)
    }

    /// The least finite `T` that is not below the crossing, if there is one. O(1).
    ///
    /// # Panics
    ///
    /// If `T` is an [`Exact`](crate::Exact) decimal, and the crossing has no finite decimal form.
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn ceil(&self) -> Option<T> {
        T::nearest_quotient(self.num(), self.den(), Round::Up)
    }

    /// A value on one side: `floor` or `ceil` where those have an answer, and else a close one.
    #[inline]
    pub(crate) fn bound(&self, round: Round) -> Option<T> {
        T::round_quotient(self.num(), self.den(), round)
    }

    /// The crossing, to within a few units in the last place. It is infinite if it is beyond the
    /// range of `f64`. O(1).
    #[must_use]
    pub fn to_f64(&self) -> f64 {
        T::quotient_to_f64(self.num(), self.den())
    }

    pub(crate) fn is_before(&self, other: &Self) -> bool {
        T::product_less(self.num(), other.den(), other.num(), self.den())
    }
}

impl<T: Scalar> Ord for Crossing<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        ordering(self.is_before(other), || other.is_before(self))
    }
}

impl<T: Scalar> PartialOrd for Crossing<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<T: Scalar> PartialEq for Crossing<T> {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl<T: Scalar> Eq for Crossing<T> {}

impl<T: Scalar> Debug for Crossing<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Crossing").field(&self.to_f64()).finish()
    }
}
