//! Why well-formed data is still no collection.

use core::fmt::{self, Debug, Display};

use crate::{PushError, RangeError};

/// Starts the message of each fault that an error in a float's last digit can cause.
pub const ROUNDED: &str = "the saved data is damaged, or its format rounds floats (turn on the \
                           `float_roundtrip` feature of `serde_json`, or use a binary format): ";

pub enum LoadError<T> {
    /// A field that this kind needs is null, or one that it lacks is not.
    Field(&'static str),
    TimeNotFinite(T),
    CountTooHigh,
    IndexTooHigh {
        index: u64,
        next_index: u64,
    },
    IndexRepeated(u64),
    /// In a window.
    IndexOutOfTurn(u64),
    Refused(u64, PushError<T>),
    /// So many items are not on the envelope or hull.
    Covered(usize),
    /// Of a segment tree.
    Positions {
        len: usize,
        next_index: u64,
    },
    Range(RangeError<T>),
}

impl<T: Debug + PartialOrd> Display for LoadError<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let may_be_rounding = match self {
            Self::Covered(_) | Self::Range(RangeError::Unsorted { .. }) => true,
            Self::Refused(_, error) => error.kind() == crate::PushErrorKind::OutOfOrder,
            _ => false,
        };
        f.write_str(if may_be_rounding {
            ROUNDED
        } else {
            "the saved data is damaged: "
        })?;
        match self {
            Self::Field(name) => write!(f, "`{name}` does not go with its kind"),
            Self::TimeNotFinite(now) => write!(f, "time {now:?} is not finite"),
            Self::CountTooHigh => f.write_str("`next_index`, with `first_handle`, is above 2^63"),
            Self::IndexTooHigh { index, next_index } => {
                write!(f, "index {index} is not below the next index, {next_index}")
            }
            Self::IndexRepeated(index) => write!(f, "two items have index {index}"),
            Self::IndexOutOfTurn(index) => {
                write!(
                    f,
                    "index {index} is out of order: a window's indices count up to the next index"
                )
            }
            Self::Refused(index, error) => write!(f, "at index {index}, {error}"),
            Self::Positions { len, next_index } => {
                write!(
                    f,
                    "it has {len} positions, but `next_index` is {next_index}"
                )
            }
            Self::Range(error) => write!(f, "{error}"),
            Self::Covered(count) => write!(f, "it holds items that others cover: {count}"),
        }
    }
}
