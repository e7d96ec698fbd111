//! What the queries on an envelope's shape return.

use crate::collection::{Entry, clone_view};
use crate::plane::Crossing;
use crate::scalar::Scalar;

/// A line, and the stretch of x on which it is the envelope. The stretch has positive width.
#[derive(Debug, PartialEq, Eq)]
pub struct Piece<'a, T: Scalar, V = ()> {
    /// The line. Of identical lines, the oldest.
    pub entry: Entry<'a, T, V>,
    /// The left end, or `None` if there is none.
    pub start: Option<Crossing<T>>,
    /// The right end, or `None` if there is none.
    pub end: Option<Crossing<T>>,
}

clone_view!(Piece<T: Scalar> { entry, start, end });

/// Where a lower envelope is highest, or an upper envelope lowest.
#[derive(Debug, PartialEq, Eq)]
pub enum Apex<'a, T: Scalar, V = ()> {
    /// At one x, between two pieces.
    Corner {
        /// That x.
        at: Crossing<T>,
        /// The line of the piece that ends there.
        left: Entry<'a, T, V>,
        /// The line of the piece that starts there.
        right: Entry<'a, T, V>,
    },
    /// All along a piece of slope zero.
    Flat(Piece<'a, T, V>),
    /// Nowhere: it is ever higher (or lower) to the left.
    UnboundedLeft,
    /// Nowhere: it is ever higher (or lower) to the right.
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

/// An open stretch of x, from `improvement`. It is never empty.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Interval<T: Scalar> {
    /// The left end, or `None` if there is none.
    pub start: Option<Crossing<T>>,
    /// The right end, or `None` if there is none.
    pub end: Option<Crossing<T>>,
}
