//! The x at which a tree can be asked, and their positions.

use alloc::vec::Vec;
use core::fmt::{self, Display};
use core::ops::Bound::{self, Excluded, Included, Unbounded};

use super::span::{Position, Positions};
use crate::scalar::{Scalar, compare};

#[derive(Clone)]
pub struct Domain<T> {
    /// Rising. If there are none, a position is an ordinal of `T`.
    listed: Vec<T>,
    pub whole: Positions,
}

impl<T: Scalar> Domain<T> {
    /// Whether its positions can need more than an `i64`.
    pub const IS_WIDE: bool = matches!(T::ORDINALS, Some(all) if all.greatest > i64::MAX as i128);

    /// Every value in a range whose ends are finite.
    pub fn range(bounds: (Bound<&T>, Bound<&T>)) -> Self {
        let ordinals = T::ORDINALS.expect("a primitive has ordinals");
        let whole = Positions {
            first: ordinals.least,
            last: ordinals.greatest,
        };
        let mut domain = Self {
            listed: Vec::new(),
            whole,
        };
        domain.whole = domain.within(bounds);
        domain
    }

    /// These finite values.
    pub fn list(mut listed: Vec<T>) -> Self {
        listed.sort_unstable_by(compare);
        listed.dedup();
        listed.shrink_to_fit();
        Self {
            whole: Positions {
                first: 0,
                last: listed.len() as i128 - 1,
            },
            listed,
        }
    }

    #[inline]
    pub fn x(&self, position: impl Position) -> T {
        let position: i128 = position.into();
        if self.listed.is_empty() {
            if let Some(x) = T::from_ordinal(position) {
                return x;
            }
        }
        self.listed[position as usize].clone()
    }

    #[inline]
    pub fn position(&self, x: &T) -> Option<i128> {
        let position = match self.ordinal(x) {
            Some(ordinal) => ordinal,
            None => self
                .listed
                .binary_search_by(|listed| compare(listed, x))
                .ok()? as i128,
        };
        (self.whole.first <= position && position <= self.whole.last).then_some(position)
    }

    /// The positions whose x is within bounds that are finite.
    #[inline(always)]
    pub fn within(&self, (low, high): (Bound<&T>, Bound<&T>)) -> Positions {
        let first = match low {
            Included(x) => Some(self.first_from(x)),
            Excluded(x) => self.last_up_to(x).checked_add(1),
            Unbounded => Some(self.whole.first),
        };
        let last = match high {
            Included(x) => Some(self.last_up_to(x)),
            Excluded(x) => self.first_from(x).checked_sub(1),
            Unbounded => Some(self.whole.last),
        };
        match (first, last) {
            (Some(first), Some(last)) => self.whole.clip(Positions { first, last }),
            // An excluded end of `i128` leaves nothing.
            _ => Positions { first: 0, last: -1 },
        }
    }

    /// The first position whose x is not below this one.
    #[inline]
    fn first_from(&self, x: &T) -> i128 {
        match self.ordinal(x) {
            Some(ordinal) => ordinal,
            None => self.listed.partition_point(|listed| listed < x) as i128,
        }
    }

    /// The last position whose x is not above this one.
    #[inline]
    fn last_up_to(&self, x: &T) -> i128 {
        match self.ordinal(x) {
            Some(ordinal) => ordinal,
            None => self.listed.partition_point(|listed| listed <= x) as i128 - 1,
        }
    }

    #[inline]
    fn ordinal(&self, x: &T) -> Option<i128> {
        if self.listed.is_empty() {
            T::to_ordinal(x)
        } else {
            None
        }
    }
}

impl<T: Scalar> Display for Domain<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.whole.is_empty() {
            return f.write_str("no x");
        }
        if !self.listed.is_empty() {
            write!(f, "{} listed x in ", self.listed.len())?;
        }
        write!(
            f,
            "{:?}..={:?}",
            self.x(self.whole.first),
            self.x(self.whole.last)
        )
    }
}
