//! Durations that are not negative, among which -1 stands for one that never ends.

#[doc(hidden)]
pub trait Durations {
    fn forever() -> Self;

    fn is_shorter(a: &Self, b: &Self) -> bool;

    /// `duration - by`, unless it never ends.
    fn shortened(duration: &Self, by: &Self) -> Self;
}

/// These have no branch, because the kinetic segment tree could not predict one.
macro_rules! integer_durations {
    ($($int:ty),*) => {$(
        impl Durations for $int {
            #[inline]
            fn forever() -> Self {
                -1
            }

            /// Flipping the sign bits compares them as unsigned numbers, of which -1 is the
            /// greatest.
            #[inline]
            fn is_shorter(a: &Self, b: &Self) -> bool {
                (a ^ Self::MIN) < (b ^ Self::MIN)
            }

            #[inline]
            fn shortened(&duration: &Self, by: &Self) -> Self {
                // Every bit is set if it never ends, and otherwise none.
                let forever_mask = duration >> (Self::BITS - 1);
                duration.wrapping_sub(*by) | forever_mask
            }
        }
    )*};
}

integer_durations!(i8, i16, i32, i64, i128, isize);
