//! The x at which a tree can be asked. A *position* numbers them, in order.

use alloc::vec::Vec;
use core::fmt::{self, Display};
use core::ops::Bound::{self, Excluded, Included, Unbounded};

use crate::scalar::{Scalar, ordering};

/// The positions from `first` to `last`, both included.
#[derive(Clone, Copy)]
pub struct Stretch {
    pub first: i128,
    pub last: i128,
}

impl Stretch {
    /// The last position of the left half. It cannot overflow.
    #[inline]
    pub fn middle(self) -> i128 {
        (self.first & self.last) + ((self.first ^ self.last) >> 1)
    }

    /// The left half for 0, and the right for 1. There must be two positions.
    #[inline]
    pub fn half(self, side: usize) -> Self {
        if side == 0 {
            Self { last: self.middle(), ..self }
        } else {
            Self { first: self.middle() + 1, ..self }
        }
    }

    #[inline]
    pub fn clip(self, other: Self) -> Self {
        Self { first: self.first.max(other.first), last: self.last.min(other.last) }
    }

    #[inline]
    pub fn is_empty(self) -> bool {
        self.first > self.last
    }
}

#[derive(Clone)]
pub struct Domain<T> {
    /// Rising. If there are none, a position is an ordinal of `T`.
    listed: Vec<T>,
    pub whole: Stretch,
}

impl<T: Scalar> Domain<T> {
    /// Every value in a range whose ends are finite.
    pub fn range(bounds: (Bound<&T>, Bound<&T>)) -> Self {
        let all = Self { listed: Vec::new(), whole: Stretch { first: T::ORDINALS.0, last: T::ORDINALS.1 } };
        Self { whole: all.within(bounds), ..all }
    }

    /// These finite values.
    pub fn list(mut listed: Vec<T>) -> Self {
        listed.sort_unstable_by(|a, b| ordering(a < b, || a > b));
        listed.dedup();
        listed.shrink_to_fit();
        Self { whole: Stretch { first: 0, last: listed.len() as i128 - 1 }, listed }
    }

    #[inline]
    pub fn x(&self, position: i128) -> T {
        let ordinal = T::from_ordinal(position).filter(|_| self.listed.is_empty());
        ordinal.unwrap_or_else(|| self.listed[position as usize].clone())
    }

    #[inline]
    pub fn position(&self, x: &T) -> Option<i128> {
        let position = match self.ordinal(x) {
            Some(ordinal) => ordinal,
            None => self.listed.binary_search_by(|listed| ordering(listed < x, || listed > x)).ok()? as i128,
        };
        (self.whole.first <= position && position <= self.whole.last).then_some(position)
    }

    /// The positions whose x is within bounds that are finite.
    #[inline]
    pub fn within(&self, (low, high): (Bound<&T>, Bound<&T>)) -> Stretch {
        let count = |holds: &dyn Fn(&T) -> bool| self.listed.partition_point(holds) as i128;
        let first = match low {
            Included(x) => Some(self.ordinal(x).unwrap_or_else(|| count(&|listed| listed < x))),
            Excluded(x) => self.ordinal(x).unwrap_or_else(|| count(&|listed| listed <= x) - 1).checked_add(1),
            Unbounded => Some(self.whole.first),
        };
        let last = match high {
            Included(x) => Some(self.ordinal(x).unwrap_or_else(|| count(&|listed| listed <= x) - 1)),
            Excluded(x) => self.ordinal(x).unwrap_or_else(|| count(&|listed| listed < x)).checked_sub(1),
            Unbounded => Some(self.whole.last),
        };
        let (first, last) = first.zip(last).unwrap_or((0, -1));
        self.whole.clip(Stretch { first, last })
    }

    #[inline]
    fn ordinal(&self, x: &T) -> Option<i128> {
        T::to_ordinal(x).filter(|_| self.listed.is_empty())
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
        write!(f, "{:?}..={:?}", self.x(self.whole.first), self.x(self.whole.last))
    }
}
