//! Priority queues whose keys are linear in time, and the clock and tie rule that they share.

pub(crate) mod heap;
pub(crate) mod tournament;

use core::fmt::{self, Debug, Display};

use crate::plane::{Crossing, Point, Side, beats_at};
use crate::scalar::{Scalar, assert_finite};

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
                write!(f, "time cannot go backwards from {now:?} to {requested:?}; give {now:?} or later")
            }
            Self::NotFinite(time) => {
                write!(f, "time {time:?} is not finite; for no limit, give the type's `MAX`")
            }
        }
    }
}

impl<T: Debug> core::error::Error for TimeError<T> {}

/// A finite time that only moves forward.
#[derive(Clone)]
pub struct Clock<T> {
    now: T,
}

impl<T: Scalar> Clock<T> {
    #[track_caller]
    fn new(start: T) -> Self {
        assert_finite("the start time", &start);
        Self { now: start }
    }

    /// Returns `time` if the clock can move there.
    #[inline]
    fn admit(&self, time: T) -> Result<T, TimeError<T>> {
        if !T::is_finite_scalar(&time) {
            Err(TimeError::NotFinite(time))
        } else if time < self.now {
            Err(TimeError::Backwards { now: self.now.clone(), requested: time })
        } else {
            Ok(time)
        }
    }
}

/// The tie rule: whether `chaser`, which has the better slope, is ahead of `leader` at `time`. Level
/// counts as ahead, because it is better just after. Both are dual points.
#[inline]
fn has_overtaken<S: Side, T: Scalar>(chaser: &Point<T>, leader: &Point<T>, time: &T) -> bool {
    !beats_at::<S, T>(leader, chaser, time)
}

/// From when [`has_overtaken`] holds.
#[inline]
fn overtaking<S: Side, T: Scalar>(chaser: &Point<T>, leader: &Point<T>) -> Crossing<T> {
    if S::REVERSED { Crossing::ordered(leader, chaser) } else { Crossing::ordered(chaser, leader) }
}
