//! Bounds on some integer keys and their rates. While the bounds fit the type, so do the keys.

use super::Tag;
use crate::plane::Point;
use crate::scalar::Scalar;

/// Of items whose rates all have one sign. Each pair is the least and the greatest.
#[derive(Clone)]
pub struct RateGroup<T> {
    pub(super) keys: [T; 2],
    pub(super) rates: [T; 2],
}

impl<T: Scalar> RateGroup<T> {
    #[inline]
    fn union(&self, other: &Self) -> Self {
        let span = |a: &[T; 2], b: &[T; 2]| [lesser_of(&a[0], &b[0]), greater_of(&a[1], &b[1])];
        Self {
            keys: span(&self.keys, &other.keys),
            rates: span(&self.rates, &other.rates),
        }
    }

    /// The rates at which a key gains least and most by the tag.
    #[inline]
    fn extreme_rates(&self, tag: &Tag<T>) -> [&T; 2] {
        let [least, greatest] = &self.rates;
        if tag.duration < T::zero() {
            [greatest, least]
        } else {
            [least, greatest]
        }
    }

    /// An update moves all these keys the same way. This is the bound on that side afterwards,
    /// unless it overflows. The tag has an amount or a duration, and not both.
    #[inline]
    fn leading_key_after(&self, tag: &Tag<T>) -> Option<T> {
        let zero = T::zero();
        if tag.duration.is_zero() {
            let key = if tag.amount > zero {
                &self.keys[1]
            } else {
                &self.keys[0]
            };
            return T::checked_affine(&T::one(), &tag.amount, key);
        }
        // The keys rise if the rates and the duration have the same sign.
        let side = usize::from((self.rates[0] > zero) == (tag.duration > zero));
        T::checked_affine(
            self.extreme_rates(tag)[side],
            &tag.duration,
            &self.keys[side],
        )
    }
}

#[inline]
fn lesser_of<T: Scalar>(a: &T, b: &T) -> T {
    if a < b { a.clone() } else { b.clone() }
}

#[inline]
fn greater_of<T: Scalar>(a: &T, b: &T) -> T {
    if a > b { a.clone() } else { b.clone() }
}

/// The keys that fall as time passes, those that stay and those that rise have bounds of their own.
/// So a bound moves toward a limit of the type only if all the keys behind it do.
#[derive(Clone)]
pub struct KeyBounds<T> {
    /// By the sign of the rate.
    pub(super) groups: [Option<RateGroup<T>>; 3],
}

impl<T: Scalar> KeyBounds<T> {
    pub const NO_KEYS: Self = Self {
        groups: [None, None, None],
    };

    /// Takes in the dual point (rate, key).
    #[inline]
    pub fn include_point(&mut self, point: &Point<T>) {
        let new = RateGroup {
            keys: [point.y.clone(), point.y.clone()],
            rates: [point.x.clone(), point.x.clone()],
        };
        // 0 for a key that falls, 1 for one that stays, and 2 for one that rises.
        let sign = usize::from(point.x >= T::zero()) + usize::from(point.x > T::zero());
        self.groups[sign] = Some(match &self.groups[sign] {
            Some(group) => group.union(&new),
            None => new,
        });
    }

    /// Becomes the least bounds that hold both of these.
    #[inline]
    pub fn set_to_union(&mut self, left: &Self, right: &Self) {
        for (sign, group) in self.groups.iter_mut().enumerate() {
            *group = match (&left.groups[sign], &right.groups[sign]) {
                (Some(left), Some(right)) => Some(left.union(right)),
                (Some(only), None) | (None, Some(only)) => Some(only.clone()),
                (None, None) => None,
            };
        }
    }

    /// Whether the bounds fit the type after an update.
    #[inline]
    pub fn can_take(&self, tag: &Tag<T>) -> bool {
        for group in self.groups.iter().flatten() {
            if group.leading_key_after(tag).is_none() {
                return false;
            }
        }
        true
    }

    /// Makes the bounds hold whether or not each key gets an update, and returns whether they
    /// `can_take` it. If not, they still hold the keys as they are.
    #[inline]
    pub fn try_widen(&mut self, tag: &Tag<T>) -> bool {
        for group in self.groups.iter_mut().flatten() {
            let Some(key) = group.leading_key_after(tag) else {
                return false;
            };
            group.keys[0] = lesser_of(&group.keys[0], &key);
            group.keys[1] = greater_of(&group.keys[1], &key);
        }
        true
    }

    /// Follows a tag that every key gets, after which the bounds are known to fit. Its duration
    /// must not have wrapped around, because its sign matters.
    #[inline]
    pub fn follow(&mut self, tag: &Tag<T>) {
        for group in self.groups.iter_mut().flatten() {
            let [lowering, raising] = group.extreme_rates(tag);
            let least = tag.shifted_key(lowering, &group.keys[0]);
            let greatest = tag.shifted_key(raising, &group.keys[1]);
            group.keys = [least, greatest];
        }
    }

    /// Whether time changes no key.
    #[inline]
    pub fn are_still(&self) -> bool {
        matches!(self.groups, [None, _, None])
    }

    /// Whether every key is within half of the type's range.
    pub fn are_moderate(&self) -> bool {
        let can_double = |key| T::checked_affine(&T::one(), key, key).is_some();
        let mut groups = self.groups.iter().flatten();
        groups.all(|group| group.keys.iter().all(can_double))
    }
}
