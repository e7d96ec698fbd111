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

/// For a `HasChains` type with payloads of type `$data`. `$of` makes one from an array of points,
/// and `$suffix` follows that call, in the examples.
macro_rules! hull_queries {
    ($data:ty, $of:literal, $suffix:literal) => {
        /// The vertex that is farthest in the direction `(dx, dy)`, which is the one with the
        /// greatest `dx * x + dy * y`. O(log h).
        ///
        /// If a whole edge is farthest, it gives only one end: the one with the lesser index.
        ///
        /// # Panics
        ///
        /// If the direction is zero or not finite.
        ///
        /// ```
        /// use line_envelope::*;
        ///
        #[doc = concat!(" let hull = ", $of, "([(0, 0), (3, 5), (6, 0)])", $suffix, ";")]
        /// assert_eq!(hull.extreme(0, 1).unwrap().point, Point::new(3, 5)); // the highest
        /// ```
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
        ///
        /// ```
        /// use line_envelope::*;
        ///
        #[doc = concat!(" let hull = ", $of, "([(0, 0), (3, 5), (6, 0)])", $suffix, ";")]
        /// assert_eq!(hull.locate((3, 1)), Location::Inside);
        /// assert_eq!(hull.locate((3, 0)), Location::Boundary);
        /// ```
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

        /// The two tangents from `p` to the hull. It is `None` if the hull is empty, or if `p` is
        /// inside it or on its boundary. O(log h).
        ///
        /// # Panics
        ///
        /// If `p` is not finite.
        ///
        /// ```
        /// use line_envelope::*;
        ///
        #[doc = concat!(" let hull = ", $of, "([(0, 0), (3, 5), (6, 0)])", $suffix, ";")]
        /// let tangents = hull.tangents((3, -9)).unwrap(); // looking up from below
        /// assert_eq!(tangents.left.near.point, Point::new(0, 0));
        /// assert_eq!(tangents.right.near.point, Point::new(6, 0));
        /// ```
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
        ///
        /// ```
        /// use line_envelope::*;
        ///
        #[doc = concat!(" let hull = ", $of, "([(0, 0), (3, 5), (6, 0)])", $suffix, ";")]
        /// assert!(matches!(hull.line_intersection((0, 5), (1, 5)), LineHit::Touch(_)));
        /// let LineHit::Cross { enter, .. } = hull.line_intersection((0, 2), (1, 2)) else {
        ///     panic!()
        /// };
        /// assert_eq!([enter.from.point, enter.to.point], [Point::new(3, 5), Point::new(0, 0)]);
        /// ```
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
        ///
        /// ```
        /// use line_envelope::*;
        ///
        #[doc = concat!(" let hull = ", $of, "([(0, 0), (3, 5), (6, 0)])", $suffix, ";")]
        /// let edges = hull.edges_at(4).unwrap();
        /// assert_eq!(edges.lower.y_at_f64(4), 0.0);
        /// assert_eq!(edges.upper.from.point, Point::new(3, 5));
        /// ```
        #[must_use]
        #[track_caller]
        pub fn edges_at(&self, x: T) -> Option<$crate::Span<'_, T, $data>> {
            $crate::query::hull::Corners::edges_at(self.chains(), x)
        }

        /// Whether the hull and the polygon share a point. They do if they only touch, or if one is
        /// inside the other.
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
        #[doc = concat!(" let hull = ", $of, "([(0, 0), (0, 2)])", $suffix, ";")]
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

/// For the same types, where they hold items. `$of` is as above, and `$step` is the cost of
/// reaching a vertex by its rank.
macro_rules! hull_listings {
    ($of:literal, $step:literal) => {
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

        /// The vertices with x in `range`, in the order of [`vertices`](Self::vertices). It takes
        /// O(log h) to find the first, and then
        #[doc = $step]
        ///
        /// # Panics
        ///
        /// If an end of the range is NaN or infinite. Leave an end open instead, as in `0.0..`.
        ///
        /// ```
        #[doc = concat!(" let hull = line_envelope::", $of, "([(0, 0), (1, 5), (2, 4)]);")]
        /// let xs = hull.vertices_between(1..).map(|vertex| vertex.point.x);
        /// assert_eq!(xs.collect::<Vec<_>>(), [2, 1]);
        /// ```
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

        /// The vertices of the hull's lower side, from left to right. Vertical edges are not part
        /// of it.
        #[doc = $step]
        ///
        /// ```
        #[doc = concat!(" let hull = line_envelope::", $of, "([(0, 0), (1, 5), (2, 4)]);")]
        /// let xs = hull.lower_chain().map(|vertex| vertex.point.x);
        /// assert_eq!(xs.collect::<Vec<_>>(), [0, 2]);
        /// ```
        #[must_use]
        pub fn lower_chain(
            &self,
        ) -> impl DoubleEndedIterator<Item = $crate::Vertex<'_, T, V>>
        + ExactSizeIterator
        + core::iter::FusedIterator
        + Clone {
            $crate::query::hull::chain_vertices(self.chains().0)
        }

        /// The vertices of the hull's upper side, from left to right. Vertical edges are not part
        /// of it.
        #[doc = $step]
        ///
        /// ```
        #[doc = concat!(" let hull = line_envelope::", $of, "([(0, 0), (1, 5), (2, 4)]);")]
        /// let xs = hull.upper_chain().map(|vertex| vertex.point.x);
        /// assert_eq!(xs.collect::<Vec<_>>(), [0, 1, 2]);
        /// ```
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
        /// If several slopes are equally good, it takes the least. If all points share one x, the
        /// slope is 0.
        ///
        /// ```
        #[doc = concat!(" let hull = line_envelope::", $of, "([(0, 0), (1, 5), (2, 4)]);")]
        /// let fit = hull.minimax_line().unwrap();
        /// assert_eq!((fit.slope_f64(), fit.error_f64()), (2.0, 1.5));
        /// ```
        #[must_use]
        pub fn minimax_line(&self) -> Option<$crate::Fit<'_, T, V>> {
            $crate::query::hull::Corners::minimax_line(self.chains())
        }

        /// A copy of the hull as it is now, or `None` if it is empty. It takes as long as
        /// listing the [`vertices`](Self::vertices).
        #[must_use]
        pub fn to_polygon(&self) -> Option<$crate::ConvexPolygon<T>> {
            let corners = self.vertices().map(|vertex| vertex.point).collect();
            $crate::ConvexPolygon::from_corners(corners)
        }
    };
}
pub(crate) use hull_listings;
