//! What the queries on a hull return.

use crate::collection::{Vertex, clone_view};
use crate::plane::{Point, rightward};
use crate::scalar::{Scalar, assert_finite};

/// An edge of a hull, given by the vertices at its ends.
#[derive(Debug, PartialEq, Eq)]
pub struct Edge<'a, T, V = ()> {
    /// Where it starts.
    pub from: Vertex<'a, T, V>,
    /// Where it ends.
    pub to: Vertex<'a, T, V>,
}

impl<T: Scalar, V> Edge<'_, T, V> {
    /// The slope, to within a few units in the last place. O(1).
    ///
    /// That of a vertical edge is infinite: negative if it runs downward.
    #[must_use]
    pub fn slope_f64(&self) -> f64 {
        let from = &self.from.point;
        let to = &self.to.point;
        if from.x == to.x {
            return if to.y < from.y {
                f64::NEG_INFINITY
            } else {
                f64::INFINITY
            };
        }
        let (left, right) = if from.x < to.x {
            (from, to)
        } else {
            (to, from)
        };
        T::quotient_to_f64((&right.y, &left.y), (&right.x, &left.x))
    }

    /// The height of the edge's line at `x`, which need not be between its ends. O(1).
    ///
    /// It is within a few units in the last place, even where it is tiny beside the ends' heights.
    ///
    /// # Panics
    ///
    /// If the edge is vertical, or `x` is not finite.
    #[must_use]
    #[track_caller]
    pub fn y_at_f64(&self, x: T) -> f64 {
        assert_finite("x", &x);
        let (left, right) = rightward(self.from.point.clone(), self.to.point.clone());
        let zero = &T::zero();
        let unit = (&T::one(), zero);
        // The mean of the two heights, each weighted by the distance to the other end.
        let weighted = T::sum_of_products(&[
            [(&left.y, zero), (&right.x, &x), unit],
            [(&right.y, zero), (&x, &left.x), unit],
        ]);
        let run = T::sum_of_products(&[[(&right.x, &left.x), unit, unit]]);
        weighted.ratio(run)
    }
}

/// Where a tangent from a point touches the hull. The two vertices are the same one, unless an edge
/// lies along the tangent.
#[derive(Debug, PartialEq, Eq)]
pub struct Contact<'a, T, V = ()> {
    /// The touching vertex nearest to the point.
    pub near: Vertex<'a, T, V>,
    /// The touching vertex farthest from the point.
    pub far: Vertex<'a, T, V>,
}

/// The two tangents from a point to a hull. Left and right are as seen from the point.
#[derive(Debug, PartialEq, Eq)]
pub struct Tangents<'a, T, V = ()> {
    /// The hull is on or right of the line from the point through here.
    pub left: Contact<'a, T, V>,
    /// The hull is on or left of the line from the point through here.
    pub right: Contact<'a, T, V>,
}

/// The lower and the upper edge of a hull at some x. Both run from left to right.
#[derive(Debug, PartialEq, Eq)]
pub struct Span<'a, T, V = ()> {
    /// The edge of the lower chain.
    pub lower: Edge<'a, T, V>,
    /// The edge of the upper chain.
    pub upper: Edge<'a, T, V>,
}

clone_view!(Edge<T: Clone> { from, to });
clone_view!(Contact<T: Clone> { near, far });
clone_view!(Tangents<T: Clone> { left, right });
clone_view!(Span<T: Clone> { lower, upper });

/// How a directed line meets the hull. Edges run counter-clockwise.
#[derive(Debug, PartialEq, Eq)]
pub enum LineHit<'a, T, V = ()> {
    /// The line misses the hull.
    Miss,
    /// It touches the hull at this vertex only.
    Touch(Vertex<'a, T, V>),
    /// It runs along this edge. In a hull of two vertices, the edge starts at the lesser one.
    Along(Edge<'a, T, V>),
    /// It crosses the hull, which has vertices strictly on both sides of it.
    Cross {
        /// The edge where it enters. That starts strictly left of the line, and ends on it or
        /// right of it.
        enter: Edge<'a, T, V>,
        /// The edge where it leaves. That starts strictly right of the line, and ends on it or
        /// left of it.
        exit: Edge<'a, T, V>,
    },
}

impl<T: Clone, V> Clone for LineHit<'_, T, V> {
    fn clone(&self) -> Self {
        match self {
            Self::Miss => Self::Miss,
            Self::Touch(vertex) => Self::Touch(vertex.clone()),
            Self::Along(edge) => Self::Along(edge.clone()),
            Self::Cross { enter, exit } => Self::Cross {
                enter: enter.clone(),
                exit: exit.clone(),
            },
        }
    }
}

impl<T: Copy, V> Copy for LineHit<'_, T, V> {}

/// Where a point is, relative to a hull. A hull of one or two vertices has no inside.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Location {
    /// Strictly inside.
    Inside,
    /// On a vertex or an edge.
    Boundary,
    /// Strictly outside, as every point is for an empty hull.
    Outside,
}

/// The four lines that touch both a hull and a polygon that are apart.
///
/// Each is a pair of a hull vertex and a polygon vertex, and runs from the first to the second. If
/// an edge lies along a tangent, the pair has the end of it that is nearer to the other shape.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CommonTangents<T> {
    /// Both shapes are on or left of `outer[0]`, and both are on or right of `outer[1]`.
    pub outer: [(Point<T>, Point<T>); 2],
    /// The hull is on or left of `inner[0]`, and the polygon is on or right of it. For `inner[1]`
    /// the sides are swapped.
    pub inner: [(Point<T>, Point<T>); 2],
}
