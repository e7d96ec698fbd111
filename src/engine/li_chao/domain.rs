//! The x at which a tree can be asked. A *position* numbers them, in order.

use alloc::vec::Vec;
use core::fmt::{self, Display};
use core::hint::select_unpredictable;
use core::ops::Bound::{self, Excluded, Included, Unbounded};

use crate::scalar::{Scalar, ordering};

/// `i128`, or `i64` where that holds every position, which is much quicker.
pub trait Position: Copy + Ord + Into<i128> {
    fn from_wide(position: i128) -> Self;

    /// Rounded down. It cannot overflow.
    fn halfway(self, other: Self) -> Self;

    fn following(self) -> Self;
}

macro_rules! positions {
    (Position for $($int:ty),*) => {$(
        impl Position for $int {
            #[inline(always)]
            fn from_wide(position: i128) -> Self {
                position as Self
            }

            #[inline(always)]
            fn halfway(self, other: Self) -> Self {
                (self & other) + ((self ^ other) >> 1)
            }

            #[inline(always)]
            fn following(self) -> Self {
                self + 1
            }
        }
    )*};
}

positions!(Position for i64, i128);

/// The positions from `first` to `last`, both included.
#[derive(Clone, Copy, PartialEq)]
pub struct Positions<P = i128> {
    pub first: P,
    pub last: P,
}

impl<P: Position> Positions<P> {
    #[inline(always)]
    pub fn of(wide: Positions) -> Self {
        Self {
            first: P::from_wide(wide.first),
            last: P::from_wide(wide.last),
        }
    }

    /// The last position of the left half.
    #[inline(always)]
    pub fn middle(self) -> P {
        self.first.halfway(self.last)
    }

    /// There must be two positions.
    #[inline(always)]
    pub fn half(self, is_right: bool) -> Self {
        let first = select_unpredictable(is_right, self.middle().following(), self.first);
        Self {
            first,
            last: select_unpredictable(is_right, self.last, self.middle()),
        }
    }

    #[inline(always)]
    pub fn clip(self, other: Self) -> Self {
        Self {
            first: self.first.max(other.first),
            last: self.last.min(other.last),
        }
    }
}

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
        let all = Self {
            listed: Vec::new(),
            whole: Positions {
                first: ordinals.least,
                last: ordinals.greatest,
            },
        };
        Self {
            whole: all.within(bounds),
            ..all
        }
    }

    /// These finite values.
    pub fn list(mut listed: Vec<T>) -> Self {
        listed.sort_unstable_by(|a, b| ordering(a < b, || a > b));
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

    #[inline(always)]
    pub fn x(&self, position: impl Position) -> T {
        let position: i128 = position.into();
        let ordinal = T::from_ordinal(position).filter(|_| self.listed.is_empty());
        ordinal.unwrap_or_else(|| self.listed[position as usize].clone())
    }

    #[inline]
    pub fn position(&self, x: &T) -> Option<i128> {
        let position = match self.ordinal(x) {
            Some(ordinal) => ordinal,
            None => self
                .listed
                .binary_search_by(|listed| ordering(listed < x, || listed > x))
                .ok()? as i128,
        };
        (self.whole.first <= position && position <= self.whole.last).then_some(position)
    }

    /// The positions whose x is within bounds that are finite.
    #[inline(always)]
    pub fn within(&self, (low, high): (Bound<&T>, Bound<&T>)) -> Positions {
        let count = |holds: &dyn Fn(&T) -> bool| self.listed.partition_point(holds) as i128;
        let first = match low {
            Included(x) => Some(
                self.ordinal(x)
                    .unwrap_or_else(|| count(&|listed| listed < x)),
            ),
            Excluded(x) => self
                .ordinal(x)
                .unwrap_or_else(|| count(&|listed| listed <= x) - 1)
                .checked_add(1),
            Unbounded => Some(self.whole.first),
        };
        let last = match high {
            Included(x) => Some(
                self.ordinal(x)
                    .unwrap_or_else(|| count(&|listed| listed <= x) - 1),
            ),
            Excluded(x) => self
                .ordinal(x)
                .unwrap_or_else(|| count(&|listed| listed < x))
                .checked_sub(1),
            Unbounded => Some(self.whole.last),
        };
        let (first, last) = first.zip(last).unwrap_or((0, -1));
        self.whole.clip(Positions { first, last })
    }

    #[inline]
    fn ordinal(&self, x: &T) -> Option<i128> {
        T::to_ordinal(x).filter(|_| self.listed.is_empty())
    }
}

impl<T: Scalar> Display for Domain<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.whole.first > self.whole.last {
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
