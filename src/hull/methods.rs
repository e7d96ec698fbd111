//! The public queries that hulls and polygons share.

use crate::engine::Ranked;
use crate::query::hull::Corners;
use crate::scalar::Scalar;

/// A convex shape as its two chains, with payloads of type `V`.
pub(crate) trait HasChains<T: Scalar, V> {
    type LowerChain<'a>: Ranked<'a, T, V>
    where
        Self: 'a,
        T: 'a,
        V: 'a;
    type UpperChain<'a>: Ranked<'a, T, V>
    where
        Self: 'a,
        T: 'a,
        V: 'a;

    fn chains(&self) -> (Self::LowerChain<'_>, Self::UpperChain<'_>);

    #[inline]
    fn corners(&self) -> Corners<'_, T, V, Self::LowerChain<'_>, Self::UpperChain<'_>> {
        Corners::new(self.chains())
    }
}

/// For a `HasChains` type with payloads of type `$data`. `$segment` makes one of the points (0, 0)
/// and (0, 2), for the example.
macro_rules! hull_queries {
    ($data:ty, $segment:literal) => {
        /// The vertex with the greatest `dx * x + dy * y`; of a tied edge, the older end. O(log h).
        ///
        /// # Panics
        ///
        /// If the direction is zero or not finite.
        #[inline(always)]
        #[must_use]
        #[track_caller]
        pub fn extreme(&self, dx: T, dy: T) -> Option<$crate::Vertex<'_, T, $data>> {
            $crate::query::hull::Corners::extreme(self.chains(), $crate::Point::new(dx, dy))
        }

        /// Whether `p` is inside, on the boundary, or outside. O(log h).
        ///
        /// # Panics
        ///
        /// If `p` is not finite.
        #[must_use]
        #[track_caller]
        pub fn locate(&self, p: impl Into<$crate::Point<T>>) -> $crate::Location {
            self.corners().locate(p.into())
        }

        /// Whether `p` is inside or on the boundary. O(log h).
        ///
        /// # Panics
        ///
        /// If `p` is not finite.
        #[must_use]
        #[track_caller]
        pub fn contains(&self, p: impl Into<$crate::Point<T>>) -> bool {
            self.locate(p) != $crate::Location::Outside
        }

        /// The two tangents from `p`, or `None` unless `p` is strictly outside a hull that is not
        /// empty. O(log h).
        ///
        /// # Panics
        ///
        /// If `p` is not finite.
        #[must_use]
        #[track_caller]
        pub fn tangents(
            &self,
            p: impl Into<$crate::Point<T>>,
        ) -> Option<$crate::Tangents<'_, T, $data>> {
            self.corners().tangents(p.into())
        }

        /// Whether the line through `p` and `q` meets the hull. Touching counts. O(log h).
        ///
        /// # Panics
        ///
        /// If `p == q`, or either is not finite.
        #[must_use]
        #[track_caller]
        pub fn intersects_line(
            &self,
            p: impl Into<$crate::Point<T>>,
            q: impl Into<$crate::Point<T>>,
        ) -> bool {
            !matches!(self.line_intersection(p, q), $crate::LineHit::Miss)
        }

        /// How the line directed from `p` to `q` meets the hull. O(log h).
        ///
        /// # Panics
        ///
        /// If `p == q`, or either is not finite.
        #[must_use]
        #[track_caller]
        pub fn line_intersection(
            &self,
            p: impl Into<$crate::Point<T>>,
            q: impl Into<$crate::Point<T>>,
        ) -> $crate::LineHit<'_, T, $data> {
            self.corners().line_intersection(p.into(), q.into())
        }

        /// The edges below and above `x`. O(log h).
        ///
        /// At a vertex it gives the edge to the right, and at the last vertex the one to the left.
        /// It is `None` if `x` is outside the hull or all points share one x.
        ///
        /// # Panics
        ///
        /// If `x` is not finite.
        #[must_use]
        #[track_caller]
        pub fn edges_at(&self, x: T) -> Option<$crate::Span<'_, T, $data>> {
            $crate::query::hull::Corners::edges_at(self.chains(), x)
        }

        /// Whether the hull and the polygon share a point. Touching and nesting count.
        /// O(log h + log m) for a polygon of m vertices.
        #[must_use]
        pub fn intersects_polygon(&self, polygon: &$crate::ConvexPolygon<T>) -> bool {
            self.corners().meets(&polygon.corners())
        }

        /// The four common tangents, or `None` if the shapes meet or the hull is empty.
        /// O(log h + log m) for a polygon of m vertices.
        ///
        /// ```
        /// use line_envelope::*;
        ///
        #[doc = concat!(" let hull = ", $segment, ";")]
        /// let triangle = ConvexPolygon::hull_of([(5, 0), (7, 1), (5, 2)])?;
        /// let tangents = hull.common_tangents(&triangle).unwrap();
        /// assert_eq!(tangents.inner[0], (Point::new(0, 0), Point::new(5, 2)));
        /// # Ok::<(), Box<dyn std::error::Error>>(())
        /// ```
        #[must_use]
        pub fn common_tangents(
            &self,
            polygon: &$crate::ConvexPolygon<T>,
        ) -> Option<$crate::CommonTangents<T>> {
            self.corners().common_tangents(&polygon.corners())
        }
    };
}
pub(crate) use hull_queries;

/// For the same types, where they hold items. `$step` is the cost of reaching a vertex by its rank.
macro_rules! hull_listings {
    ($step:literal) => {
        /// The vertices, counter-clockwise from the least (x, y).
        #[doc = $step]
        #[must_use]
        pub fn vertices(
            &self,
        ) -> impl DoubleEndedIterator<Item = $crate::Vertex<'_, T, V>>
        + ExactSizeIterator
        + core::iter::FusedIterator
        + Clone {
            self.corners().all()
        }

        /// The vertices with x in `range`, in the order of [`vertices`](Self::vertices). O(log h),
        /// then
        #[doc = $step]
        ///
        /// # Panics
        ///
        /// If an end of the range is NaN or infinite. Leave an end open instead, as in `0.0..`.
        #[track_caller]
        #[must_use]
        pub fn vertices_between(
            &self,
            range: impl core::ops::RangeBounds<T>,
        ) -> impl DoubleEndedIterator<Item = $crate::Vertex<'_, T, V>>
        + ExactSizeIterator
        + core::iter::FusedIterator
        + Clone {
            self.corners().within(range)
        }

        /// The vertices seen from below, left to right, with no vertical edge.
        #[doc = $step]
        #[must_use]
        pub fn lower_chain(
            &self,
        ) -> impl DoubleEndedIterator<Item = $crate::Vertex<'_, T, V>>
        + ExactSizeIterator
        + core::iter::FusedIterator
        + Clone {
            $crate::query::hull::chain_vertices(self.chains().0)
        }

        /// The vertices seen from above, left to right, with no vertical edge.
        #[doc = $step]
        #[must_use]
        pub fn upper_chain(
            &self,
        ) -> impl DoubleEndedIterator<Item = $crate::Vertex<'_, T, V>>
        + ExactSizeIterator
        + core::iter::FusedIterator
        + Clone {
            $crate::query::hull::chain_vertices(self.chains().1)
        }

        /// The line whose greatest vertical distance from any point is least, or `None` if the hull
        /// is empty. O(log² h).
        ///
        /// Where several slopes are best, it has the least. If all points share one x, its slope
        /// is 0. See [`Fit`](crate::Fit) for an example.
        #[must_use]
        pub fn minimax_line(&self) -> Option<$crate::Fit<'_, T, V>> {
            $crate::query::hull::Corners::minimax_line(self.chains())
        }

        /// A copy of the hull as it is now, or `None` if it is empty. It lists the vertices once.
        #[must_use]
        pub fn to_polygon(&self) -> Option<$crate::ConvexPolygon<T>> {
            let corners = self.vertices().map(|vertex| vertex.point).collect();
            $crate::ConvexPolygon::from_corners(corners)
        }
    };
}
pub(crate) use hull_listings;
