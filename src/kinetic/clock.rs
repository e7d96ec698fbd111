//! Time, which is finite and only moves forward.

use core::fmt::{self, Debug, Display};

use crate::scalar::Scalar;

/// Why time cannot move to the given value. Nothing has changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TimeError<T> {
    /// The time is in the past.
    Backwards {
        /// The current time.
        now: T,
        /// The time that was asked for.
        requested: T,
    },
    /// The time is NaN or infinite.
    NotFinite(T),
}

impl<T: Debug> Display for TimeError<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Backwards { now, requested } => {
                write!(
                    f,
                    "time cannot go backwards from {now:?} to {requested:?}; give {now:?} or later"
                )
            }
            Self::NotFinite(time) => {
                write!(
                    f,
                    "time {time:?} is not finite; for no limit, give the type's `MAX`"
                )
            }
        }
    }
}

impl<T: Debug> core::error::Error for TimeError<T> {}

/// Returns `time` if a clock can move there from `now`.
#[inline]
pub fn check_time<T: Scalar>(now: &T, time: T) -> Result<T, TimeError<T>> {
    if !T::is_finite_scalar(&time) {
        Err(TimeError::NotFinite(time))
    } else if time < *now {
        Err(TimeError::Backwards {
            now: now.clone(),
            requested: time,
        })
    } else {
        Ok(time)
    }
}
