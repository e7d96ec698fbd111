//! Keys that change at a constant rate, and the exact tests on them.

use core::cmp::Ordering;

use super::{Crossing, Point, Side};
use crate::scalar::{Diff, Round, Scalar, assert_finite, ordering, sum_sign};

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

    #[inline]
    fn unrounded_key(&self, t: &T) -> Option<T> {
        T::exact_key(&self.rate, (t, &self.time), &self.key)
    }

    /// How the two keys compare at time `t`, exactly.
    pub(crate) fn cmp_at(&self, other: &Self, t: &T) -> Ordering {
        let is_same_time = self.time == other.time;
        if is_same_time && self.rate == other.rate {
            return ordering(self.key < other.key, || self.key > other.key);
        }
        if let (Some(a), Some(b)) = (self.unrounded_key(t), other.unrounded_key(t)) {
            return ordering(a < b, || a > b);
        }
        // Where one of the three numbers is shared, two products decide, which is much quicker than
        // a sum.
        let (zero, one) = (&T::zero(), &T::one());
        let [a, b, c, d] = if is_same_time {
            [
                (&self.rate, &other.rate),
                (t, &self.time),
                (&other.key, &self.key),
                (one, zero),
            ]
        } else if self.key == other.key {
            [
                (&self.rate, zero),
                (t, &self.time),
                (&other.rate, zero),
                (t, &other.time),
            ]
        } else {
            return sum_sign(self.gap(other, t, (one, zero)));
        };
        ordering(T::product_less(a, b, c, d), || T::product_less(c, d, a, b))
    }

    /// The terms of this key less the other, at time `t`. `unit` is one less zero.
    fn gap<'a>(&'a self, other: &'a Self, t: &'a T, unit: Diff<'a, T>) -> [[Diff<'a, T>; 3]; 3] {
        [
            [(&self.key, &other.key), unit, unit],
            [(&self.rate, unit.1), (t, &self.time), unit],
            [(&other.rate, unit.1), (&other.time, t), unit],
        ]
    }

    /// Whether this key, which has the better rate, is ahead of `leader` at time `t`. Level counts
    /// as ahead, because it is better just after.
    #[inline]
    pub(crate) fn has_overtaken<S: Side>(&self, leader: &Self, t: &T) -> bool {
        S::rank(self.cmp_at(leader, t)).is_le()
    }

    /// Whether this key would overtake `leader` by `end`, if it took the given rate from `start`
    /// on.
    pub(crate) fn could_overtake<S: Side>(
        &self,
        rate: &T,
        leader: &Self,
        start: &T,
        end: &T,
    ) -> bool {
        if let Some(key) = self.unrounded_key(start) {
            return Self {
                rate: rate.clone(),
                key,
                time: start.clone(),
            }
            .has_overtaken::<S>(leader, end);
        }
        let unit = (&T::one(), &T::zero());
        let [a, b, c] = self.gap(leader, start, unit);
        S::rank(sum_sign([
            a,
            b,
            c,
            [(rate, &leader.rate), (end, start), unit],
        ]))
        .is_le()
    }

    /// When two keys of different rates are level, if `T` holds both intercepts exactly. `Exact`
    /// always does.
    pub(crate) fn crossing(&self, other: &Self) -> Option<Crossing<T>> {
        let dual = |motion: &Self| {
            let is_line = motion.time.is_zero();
            let intercept = if is_line {
                motion.key.clone()
            } else {
                motion.unrounded_key(&T::zero())?
            };
            Some(Point::new(motion.rate.clone(), intercept))
        };
        Some(Crossing::new(&dual(self)?, &dual(other)?))
    }

    /// The least `T` at which this key, which is behind `now`,
    /// [`has_overtaken`](Self::has_overtaken). A decimal that cannot write that time gives a close
    /// one, on the side of `round`.
    pub(crate) fn overtaking_time<S: Side>(
        &self,
        leader: &Self,
        now: &T,
        round: Round,
    ) -> Option<T> {
        if let Some(crossing) = self.crossing(leader) {
            return crossing.bound(round);
        }
        let (unit, closing) = ((&T::one(), &T::zero()), (&leader.rate, &self.rate));
        let duration = match (self.unrounded_key(now), leader.unrounded_key(now)) {
            (Some(a), Some(b)) => T::rough_difference((&a, &b)) / T::rough_difference(closing),
            _ => T::sum_of_products(&self.gap(leader, now, unit))
                .over(T::sum_of_products(&[[closing, unit, unit]])),
        };
        let guess = T::to_ordinal(&T::time_after(now, duration.max(0.0))?)?;
        // Gallops from the guess, and bisects once a step leaves the ordinals that are still open.
        let (mut low, mut high) = (T::to_ordinal(now)?, T::ORDINALS.1);
        let (mut probe, mut step, mut first) = (guess, 1_i128, None);
        loop {
            let time = T::from_ordinal(probe)?;
            if self.has_overtaken::<S>(leader, &time) {
                (first, high, probe) = (Some(time), probe - 1, probe.saturating_sub(step));
            } else {
                (low, probe) = (probe, probe.saturating_add(step));
            }
            if low >= high {
                return first;
            }
            if probe <= low || probe > high {
                probe = (low | high) - ((low ^ high) >> 1);
            }
            step = step.saturating_mul(2);
        }
    }
}
