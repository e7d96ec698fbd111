//! Why a push or an insert was refused.

use core::fmt::{self, Debug, Display};

use super::MAX_LEN;
use crate::plane::{Motion, Point};
use crate::scalar::Scalar;

/// The cause of a [`PushError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PushErrorKind {
    /// The slope, or a point's x, is out of order with that of the newest live item.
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
    #[inline]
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
            Err(Refusal::NotFinite(self, point).with_payload(data))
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

impl<T> Refusal<T> {
    /// The error that hands this payload back.
    #[inline]
    pub fn with_payload<V>(self, data: V) -> PushError<T, V> {
        PushError {
            refusal: self,
            data,
        }
    }
}

/// A refused push or insert. The collection is unchanged, and the payload is in here.
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct PushError<T, V = ()> {
    refusal: Refusal<T>,
    data: V,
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
    ///
    /// ```
    /// let mut lines = line_envelope::LowerEnvelope::new();
    /// lines.push_with(5, 0, "first").unwrap();
    /// let error = lines.push_with(4, 0, "out of order").unwrap_err();
    /// assert_eq!(error.into_data(), "out of order");
    /// ```
    pub fn into_data(self) -> V {
        self.data
    }

    /// The same error without the payload. Use it before `?` if the payload borrows something,
    /// because a `Box<dyn Error>` cannot hold a borrow. O(1).
    #[must_use]
    pub fn without_data(self) -> PushError<T> {
        self.refusal.with_payload(())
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
