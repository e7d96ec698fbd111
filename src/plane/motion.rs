//! Keys that change at a constant rate.

use super::{Lower, Point, Upper};
use crate::scalar::{Round, Scalar, assert_finite};

/// A key that changes at a constant rate: at time t it is `key + rate * (t - time)`.
///
/// It is the item of a [`KineticQueue`](crate::KineticQueue). Unlike a [`Line`](crate::Line), it
/// needs no value at time 0, which could overflow or lose precision on a late clock.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Motion<T> {
    /// The change in the key per unit of time.
    pub rate: T,
    /// The key at `time`.
    pub key: T,
    /// The time at which the key is `key`.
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
        self.assert_finite();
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

    /// When the key reaches `level`. O(1).
    ///
    /// It is the least `T`, not before the motion's `time`, at which the exact key is at `level` or
    /// past it in the direction of the rate. With a rate of 0, the key must equal `level`. It is
    /// `None` if there is no such `T`.
    ///
    /// The key can cross the level between two values of `T`, so [`key_at`](Self::key_at) that time
    /// can be past `level`. In a float it can also be just short of it, because `key_at` rounds.
    /// Compare times, and not keys, to learn whether the level has been reached.
    ///
    /// # Panics
    ///
    /// If a number is not finite, or `T` is an [`Exact`](crate::Exact) decimal and the time has
    /// no finite decimal form.
    ///
    /// ```
    /// let motion = line_envelope::Motion { rate: 3, key: 0, time: 50 };
    /// assert_eq!(motion.time_at(10), Some(54));
    /// assert_eq!(motion.key_at(54), 12);
    /// assert_eq!(motion.time_at(-1), Some(50)); // it is past that level from the start
    /// ```
    #[must_use]
    #[track_caller]
    pub fn time_at(&self, level: T) -> Option<T> {
        self.assert_finite();
        assert_finite("the level", &level);
        let is_rising = self.rate > T::zero();
        let is_falling = self.rate < T::zero();
        let is_past = (is_rising && self.key > level) || (is_falling && self.key < level);
        if is_past || self.key == level {
            return Some(self.time.clone());
        }
        if !is_rising && !is_falling {
            return None;
        }
        // To reach the level is to overtake a key that stands still there.
        let still = Self {
            rate: T::zero(),
            key: level,
            time: self.time.clone(),
        };
        if let Some(crossing) = self.crossing(&still) {
            // `overtaking_time` would give a close time for a decimal that cannot write this one.
            crossing.ceil()
        } else if is_rising {
            self.overtaking_time::<Upper>(&still, &self.time, Round::Up)
        } else {
            self.overtaking_time::<Lower>(&still, &self.time, Round::Up)
        }
    }

    #[inline]
    #[track_caller]
    fn assert_finite(&self) {
        let Self { rate, key, time } = self;
        assert!(
            self.is_finite(),
            "rate {rate:?}, key {key:?} and time {time:?} must all be finite"
        );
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
