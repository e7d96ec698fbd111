//! Why some points make no polygon.

use core::fmt::{self, Debug, Display};

use crate::plane::Point;

/// Why a ring of points is not a [`ConvexPolygon`](super::ConvexPolygon).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PolygonError<T> {
    /// It has no point.
    Empty,
    /// A coordinate is NaN or infinite.
    NotFinite {
        /// The vertex's place in the ring, from 0.
        index: usize,
        /// The vertex.
        point: Point<T>,
    },
    /// It is concave, doubles back, or crosses itself.
    NotConvex {
        /// The place in the ring, from 0, of a vertex that turns the wrong way or doubles back. If
        /// none does, the ring winds more than once, and this is a vertex of its second turn.
        index: usize,
        /// The vertex.
        point: Point<T>,
    },
}

impl<T: Debug> Display for PolygonError<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Empty => f.write_str("the polygon is empty; give at least one point"),
            Self::NotFinite {
                index,
                point: Point { x, y },
            } => {
                write!(
                    f,
                    "vertex {index}, ({x:?}, {y:?}), is not finite; leave it out"
                )
            }
            Self::NotConvex {
                index,
                point: Point { x, y },
            } => write!(
                f,
                "the ring is not convex at vertex {index}, ({x:?}, {y:?}): it is concave there, \
                 or crosses itself; for the convex hull of the points, call \
                 `ConvexPolygon::hull_of`"
            ),
        }
    }
}

impl<T: Debug> core::error::Error for PolygonError<T> {}
