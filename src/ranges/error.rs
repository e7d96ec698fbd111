//! Why a segment tree refused a call.

use core::fmt::{self, Debug, Display};

use crate::collection::MAX_LEN;

/// Why a segment tree was not made or not changed. A refused call changes nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RangeError<T> {
    /// A key would no longer fit the number type.
    Overflow {
        /// The first position whose key would not fit.
        position: usize,
    },
    /// Time cannot go backwards in a kinetic tree.
    NegativeDuration(T),
    /// The rates are not sorted, in either direction.
    Unsorted {
        /// The first position whose rate is out of order.
        position: usize,
    },
    /// A rate or a key is NaN or infinite.
    NotFinite {
        /// Its position.
        position: usize,
        /// The number.
        value: T,
    },
    /// There are more than 2^31 positions.
    TooLong {
        /// How many there are, at least.
        len: usize,
    },
}

impl<T: Debug> Display for RangeError<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Overflow { position } => {
                write!(
                    f,
                    "the key at position {position} would overflow; use a wider number type"
                )
            }
            Self::NegativeDuration(duration) => {
                write!(
                    f,
                    "the duration {duration:?} is negative; `ParametricSegmentTree` takes either \
                     sign"
                )
            }
            Self::Unsorted { position } => {
                write!(
                    f,
                    "the rate at position {position} is out of order; sort the rates, or use \
                     `KineticSegmentTree`"
                )
            }
            Self::NotFinite { position, value } => {
                write!(
                    f,
                    "{value:?} at position {position} is not finite; leave that position empty"
                )
            }
            Self::TooLong { len } => write!(
                f,
                "{len} positions are over the limit of {MAX_LEN}; use fewer"
            ),
        }
    }
}

impl<T: Debug> core::error::Error for RangeError<T> {}
