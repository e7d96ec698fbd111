//! What the queries on an envelope's shape return.

use crate::collection::{Entry, clone_view};
use crate::plane::Crossing;
use crate::scalar::Scalar;

/// A line of the envelope, with the range of x on which it is the best. That range is always more
/// than a single point.
#[derive(Debug, PartialEq, Eq)]
pub struct Piece<'a, T: Scalar, V = ()> {
    /// The line. Of identical lines, the oldest.
    pub entry: Entry<'a, T, V>,
    /// The left end, or `None` if it reaches minus infinity.
    pub start: Option<Crossing<T>>,
    /// The right end, or `None` if it reaches infinity.
    pub end: Option<Crossing<T>>,
}

clone_view!(Piece<T: Scalar> { entry, start, end });

/// Where a lower envelope is highest, or an upper envelope lowest.
#[derive(Debug, PartialEq, Eq)]
pub enum Apex<'a, T: Scalar, V = ()> {
    /// It is at one x, where two pieces meet.
    Corner {
        /// That x.
        at: Crossing<T>,
        /// The line of the piece that ends there.
        left: Entry<'a, T, V>,
        /// The line of the piece that starts there.
        right: Entry<'a, T, V>,
    },
    /// It is all along this piece, whose slope is zero.
    Flat(Piece<'a, T, V>),
    /// There is none, because the envelope keeps rising (or falling) toward the left.
    UnboundedLeft,
    /// There is none, because the envelope keeps rising (or falling) toward the right.
    UnboundedRight,
}

impl<T: Scalar, V> Clone for Apex<'_, T, V> {
    fn clone(&self) -> Self {
        match self {
            Self::Corner { at, left, right } => Self::Corner {
                at: at.clone(),
                left: left.clone(),
                right: right.clone(),
            },
            Self::Flat(piece) => Self::Flat(piece.clone()),
            Self::UnboundedLeft => Self::UnboundedLeft,
            Self::UnboundedRight => Self::UnboundedRight,
        }
    }
}

impl<T: Scalar + Copy, V> Copy for Apex<'_, T, V> {}

/// The range of x that `improvement` returns. It leaves out its ends, and is never empty.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Interval<T: Scalar> {
    /// The left end, or `None` if it reaches minus infinity.
    pub start: Option<Crossing<T>>,
    /// The right end, or `None` if it reaches infinity.
    pub end: Option<Crossing<T>>,
}
