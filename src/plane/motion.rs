//! Keys that change at a constant rate.

use super::Point;
use crate::scalar::{Scalar, assert_finite};

/// A key that changes at a constant rate: at time t it is `key + rate * (t - time)`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Motion<T> {
    /// The change in the key per unit of time.
    pub rate: T,
    /// The key at `time`.
    pub key: T,
    /// When the key is `key`.
    pub time: T,
}

impl<T: Scalar> Motion<T> {
    /// The key at time `t`. O(1).
    ///
    /// An integer result is right whenever it fits, even if `t - time` or the product does not. A
    /// float result is rounded after each of the three operations, so unless it underflows it is
    /// off by less than `2 * EPSILON * (|key| + |rate * (t - time)|)`.
    ///
    /// # Panics
    ///
    /// If a number is not finite or the key does not fit `T`.
    ///
    /// ```
    /// let motion = line_envelope::Motion { rate: 6, key: 1, time: 1_800_000_000_000_000_000_i64 };
    /// assert_eq!(motion.key_at(motion.time + 10), 61);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn key_at(&self, t: T) -> T {
        let Self { rate, key, time } = self;
        assert!(
            self.is_finite(),
            "rate {rate:?}, key {key:?} and time {time:?} must all be finite"
        );
        assert_finite("t", &t);
        let Some(value) = self.checked_key(&t) else {
            let name = core::any::type_name::<T>();
            panic!(
                "overflow: {key:?} + {rate:?} * ({t:?} - {time:?}) does not fit {name}; use a \
                 wider number type"
            )
        };
        value
    }

    /// The line whose dual is `point`.
    #[inline]
    pub(crate) fn of_line(point: Point<T>) -> Self {
        Self {
            rate: point.x,
            key: point.y,
            time: T::zero(),
        }
    }

    #[inline]
    pub(crate) fn is_finite(&self) -> bool {
        T::is_finite_scalar(&self.rate)
            && T::is_finite_scalar(&self.key)
            && T::is_finite_scalar(&self.time)
    }

    #[inline]
    pub(crate) fn checked_key(&self, t: &T) -> Option<T> {
        T::rounded_key(&self.rate, (t, &self.time), &self.key)
    }
}
