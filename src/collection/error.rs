//! Why an update or a query was refused.

use core::fmt::{self, Debug, Display};

use super::MAX_LEN;
use crate::plane::{Line, Motion, Point};
use crate::scalar::Scalar;

/// The cause of a [`PushError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PushErrorKind {
    /// The slope, or a point's x, is on the wrong side of the newest live one.
    OutOfOrder,
    /// A number is NaN or infinite.
    NotFinite,
    /// The collection already holds 2^31 items, or a Li Chao tree that many nodes.
    Full,
}

/// What a collection takes, which decides how its errors are worded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ItemKind {
    Line,
    Point,
}

impl ItemKind {
    /// The point or dual point and its payload, if the numbers are finite.
    #[inline(always)]
    pub fn accept<T: Scalar, V>(
        self,
        x: T,
        y: T,
        data: V,
    ) -> Result<(Point<T>, V), PushError<T, V>> {
        let point = Point::new(x, y);
        if point.is_finite() {
            Ok((point, data))
        } else {
            Err(PushError {
                refusal: Refusal::NotFinite(self, point),
                data,
            })
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Refusal<T> {
    OutOfOrder {
        item: ItemKind,
        new: T,
        newest: T,
    },
    NotFinite(ItemKind, Point<T>),
    MotionNotFinite(Motion<T>),
    /// An end of a segment.
    EndNotFinite(T),
    Full,
}

/// A refused push or insert. The collection is unchanged, and the payload is in here.
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct PushError<T, V = ()> {
    pub(crate) refusal: Refusal<T>,
    pub(crate) data: V,
}

impl<T, V> PushError<T, V> {
    /// Why the push was refused. O(1).
    #[must_use]
    pub fn kind(&self) -> PushErrorKind {
        match self.refusal {
            Refusal::OutOfOrder { .. } => PushErrorKind::OutOfOrder,
            Refusal::NotFinite(..) | Refusal::MotionNotFinite(_) | Refusal::EndNotFinite(_) => {
                PushErrorKind::NotFinite
            }
            Refusal::Full => PushErrorKind::Full,
        }
    }

    /// The payload that was to be stored. O(1).
    pub fn into_data(self) -> V {
        self.data
    }

    /// The same error without the payload, so that `?` can box it when the payload borrows. O(1).
    #[must_use]
    pub fn without_data(self) -> PushError<T> {
        PushError {
            refusal: self.refusal,
            data: (),
        }
    }
}

impl<T: Debug + PartialOrd, V> Display for PushError<T, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.refusal {
            Refusal::OutOfOrder {
                item: ItemKind::Line,
                new,
                newest,
            } => write!(
                f,
                "slope {new:?} is out of order: it is {} the newest live slope, {newest:?}; \
                 `new()` takes rising slopes, `decreasing()` falling ones, and for any order use \
                 `LineContainer`, or if lines must leave, `ParametricHeap`, `KineticQueue` or \
                 `KineticTournament`",
                if new < newest { "below" } else { "above" }
            ),
            Refusal::OutOfOrder {
                item: ItemKind::Point,
                new,
                newest,
            } => {
                write!(
                    f,
                    "x = {new:?} is out of order: it is below the newest live x, {newest:?}; sort \
                     the points by x, or use `DynamicHull`, or `IncrementalHull` if none must \
                     leave"
                )
            }
            Refusal::NotFinite(ItemKind::Line, Point { x, y }) => {
                write!(
                    f,
                    "slope {x:?} and intercept {y:?} must both be finite; leave out a line that \
                     can never win"
                )
            }
            Refusal::NotFinite(ItemKind::Point, Point { x, y }) => {
                write!(f, "the point ({x:?}, {y:?}) is not finite; leave it out")
            }
            Refusal::MotionNotFinite(motion) => {
                write!(
                    f,
                    "{motion:?} is not finite; leave out an item that can never win"
                )
            }
            Refusal::EndNotFinite(end) => {
                write!(
                    f,
                    "the segment's end {end:?} must be finite; leave that end open, as in `0.0..`"
                )
            }
            Refusal::Full => write!(
                f,
                "the limit of {MAX_LEN} live items or nodes is reached; remove some, or start \
                 another collection"
            ),
        }
    }
}

// `unwrap` and `?` in `main` print this, so it carries the advice too. `V` needs no bound.
impl<T: Debug + PartialOrd, V> Debug for PushError<T, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "PushError({:?}: {self})", self.kind())
    }
}

impl<T: Debug + PartialOrd, V> core::error::Error for PushError<T, V> {}

/// Why `try_value_at` has no value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum QueryError {
    /// No line is live, or in a Li Chao tree none covers x.
    Empty,
    /// x is NaN or infinite.
    NotFinite,
    /// The best line's value does not fit the number type.
    Overflow,
    /// x is not in the domain of the Li Chao tree.
    OutsideDomain,
}

impl Display for QueryError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Empty => "no line covers x; push one first",
            Self::OutsideDomain => "x is outside the tree's domain; include it in `over` or `at`",
            Self::NotFinite => "x is NaN or infinite; query at a finite x",
            Self::Overflow => {
                "the value overflows; use a wider number type, or `best_at` for the line alone"
            }
        })
    }
}

impl core::error::Error for QueryError {}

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
