//! Runs of *positions*, which number the x of a domain in order.

use core::hint::select_unpredictable;

/// `i128`, or `i64` where that holds every position, which is much quicker.
pub trait Position: Copy + Ord + Into<i128> {
    fn from_wide(position: i128) -> Self;

    /// The mean, rounded down.
    fn halfway(self, other: Self) -> Self;

    fn following(self) -> Self;
}

macro_rules! positions {
    ($($int:ty),*) => {$(
        impl Position for $int {
            #[inline]
            fn from_wide(position: i128) -> Self {
                position as Self
            }

            /// The bits that the two share, and half of the others. No sum can overflow.
            #[inline]
            fn halfway(self, other: Self) -> Self {
                (self & other) + ((self ^ other) >> 1)
            }

            #[inline]
            fn following(self) -> Self {
                self + 1
            }
        }
    )*};
}

positions!(i64, i128);

/// The positions from `first` to `last`, both included.
#[derive(Clone, Copy, PartialEq)]
pub struct Positions<P = i128> {
    pub first: P,
    pub last: P,
}

impl<P: Position> Positions<P> {
    #[inline]
    pub fn of(wide: Positions) -> Self {
        Self {
            first: P::from_wide(wide.first),
            last: P::from_wide(wide.last),
        }
    }

    #[inline]
    pub fn is_empty(self) -> bool {
        self.first > self.last
    }

    /// The last position of the left half.
    #[inline]
    pub fn middle(self) -> P {
        self.first.halfway(self.last)
    }

    #[inline]
    pub fn half(self, is_right: bool) -> Self {
        debug_assert!(self.first < self.last);
        Self {
            first: select_unpredictable(is_right, self.middle().following(), self.first),
            last: select_unpredictable(is_right, self.last, self.middle()),
        }
    }

    #[inline]
    pub fn clip(self, other: Self) -> Self {
        Self {
            first: self.first.max(other.first),
            last: self.last.min(other.last),
        }
    }
}
