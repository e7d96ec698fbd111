//! Why a change to an item was refused.

use core::fmt::{self, Debug, Display};

use crate::plane::{Line, Motion, Point};

/// Why `update`, `update_now` or `set_rate` changed nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum UpdateError<T> {
    /// The handle's item is gone.
    StaleHandle,
    /// The slope or the intercept is NaN or infinite.
    NotFinite(Line<T>),
    /// The key of the item with this motion no longer fits the number type, so `set_rate` cannot
    /// carry it over.
    KeyOverflow(Motion<T>),
    /// The rate or the key is NaN or infinite.
    MotionNotFinite(Motion<T>),
    /// A coordinate is NaN or infinite.
    PointNotFinite(Point<T>),
}

impl<T: Debug> Display for UpdateError<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::StaleHandle => {
                f.write_str("the handle is stale: its item is gone; `insert` it again")
            }
            Self::KeyOverflow(motion) => {
                write!(
                    f,
                    "overflow: the key of {motion:?} no longer fits; give a new key with \
                     `update_now`"
                )
            }
            Self::MotionNotFinite(motion) => {
                write!(
                    f,
                    "{motion:?} is not finite; `remove` an item that can never win"
                )
            }
            Self::PointNotFinite(Point { x, y }) => {
                write!(
                    f,
                    "the point ({x:?}, {y:?}) is not finite; `remove` it instead"
                )
            }
            Self::NotFinite(Line { slope, intercept }) => {
                write!(
                    f,
                    "slope {slope:?} and intercept {intercept:?} must both be finite; `remove` an \
                     item that can never win"
                )
            }
        }
    }
}

impl<T: Debug> core::error::Error for UpdateError<T> {}
