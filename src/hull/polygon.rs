//! A fixed convex polygon.

use alloc::vec::Vec;

use super::PolygonError;
use super::methods::{HasChains, hull_queries};
use super::polygon_chain::PolygonChain;
use super::polygon_corners::{corners_of_hull, corners_of_ring};
use crate::plane::{Lower, Point, Upper};
use crate::scalar::Scalar;

/// A convex polygon, a segment or a point, checked once so that queries against it are logarithmic.
///
/// It has the queries of a hull. There h counts its vertices, and the `index` of one is its place
/// in [`vertices`](Self::vertices).
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ConvexPolygon<T> {
    vertices: Vec<Point<T>>,
    /// The place of the greatest vertex.
    top: usize,
}

impl<T: Scalar> ConvexPolygon<T> {
    /// The polygon with this boundary. O(m) for m points.
    ///
    /// It takes either winding, any first vertex, a repeated closing vertex, points repeated in a
    /// row, and points along an edge. Points that are all in one line are a segment.
    ///
    /// # Errors
    ///
    /// If the ring is empty, not finite, concave or self-crossing. The error names a vertex.
    pub fn new(ring: Vec<Point<T>>) -> Result<Self, PolygonError<T>> {
        check_finite(&ring)?;
        Self::from_corners(corners_of_ring(&ring)?).ok_or(PolygonError::Empty)
    }

    /// The convex hull of points in any order. O(m log m) for m points.
    ///
    /// # Errors
    ///
    /// If there is no point, or one is not finite. The error gives its place among them.
    ///
    /// ```
    /// let polygon = line_envelope::ConvexPolygon::hull_of([(4, 0), (1, 1), (0, 4), (0, 0)])?;
    /// assert_eq!(polygon.vertices().len(), 3);
    /// assert!(polygon.contains((2, 2)));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn hull_of(
        points: impl IntoIterator<Item = impl Into<Point<T>>>,
    ) -> Result<Self, PolygonError<T>> {
        let points: Vec<Point<T>> = points.into_iter().map(Into::into).collect();
        check_finite(&points)?;
        Self::from_corners(corners_of_hull(points)).ok_or(PolygonError::Empty)
    }

    hull_queries!((), "ConvexPolygon::hull_of([(0, 0), (0, 2)])?");

    /// The strict corners, counter-clockwise from the least (x, y). O(1).
    #[must_use]
    pub fn vertices(&self) -> &[Point<T>] {
        &self.vertices
    }

    /// From what `vertices` would give, unless that is nothing.
    pub(super) fn from_corners(vertices: Vec<Point<T>>) -> Option<Self> {
        if vertices.is_empty() {
            return None;
        }
        let top = vertices
            .windows(2)
            .take_while(|edge| edge[0] < edge[1])
            .count();
        Some(Self { vertices, top })
    }
}

impl<T: Scalar> HasChains<T, ()> for ConvexPolygon<T> {
    type LowerChain<'a>
        = PolygonChain<'a, T, Lower>
    where
        Self: 'a;
    type UpperChain<'a>
        = PolygonChain<'a, T, Upper>
    where
        Self: 'a;

    #[inline]
    fn chains(&self) -> (Self::LowerChain<'_>, Self::UpperChain<'_>) {
        let lower = PolygonChain::new(&self.vertices, self.top);
        let upper = PolygonChain::new(&self.vertices, self.top);
        (lower, upper)
    }
}

fn check_finite<T: Scalar>(points: &[Point<T>]) -> Result<(), PolygonError<T>> {
    for (index, point) in points.iter().enumerate() {
        if !point.is_finite() {
            let point = point.clone();
            return Err(PolygonError::NotFinite { index, point });
        }
    }
    Ok(())
}
