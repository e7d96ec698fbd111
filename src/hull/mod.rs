//! The convex hull of a sliding window of points, kept as a lower and an upper chain.

mod corners;
mod outline;
pub(crate) mod polygon;
pub(crate) mod query;

use core::fmt::{self, Debug};
use core::ops::RangeBounds;

use crate::chain::Chain;
use crate::direction::{Increasing, Lower, Side, Upper};
use crate::entry::clone_view;
use crate::error::{Item, PushError};
use crate::geometry::Point;
use crate::scalar::Scalar;
use crate::window::Window;

use corners::{Chains, Corners};
use outline::Outline;

/// A live point, with its place in the order of arrival and its payload.
#[derive(Debug, PartialEq, Eq)]
pub struct Vertex<'a, T, V = ()> {
    /// The point.
    pub point: Point<T>,
    /// How many points were accepted before it, since the last `clear`.
    pub index: u64,
    /// Its payload.
    pub data: &'a V,
}

clone_view!(Vertex<T: Clone> { point, index, data });

/// The convex hull of points that arrive with x not decreasing and leave oldest first.
///
/// Vertices are strict corners; of coincident points the oldest is the vertex. One distinct point
/// is a hull of one vertex, and collinear points are a hull of two. Costs are in n, the number of
/// live points, and h, the number of vertices.
///
/// ```
/// use line_envelope::{Location, SlidingHull};
///
/// let mut hull = SlidingHull::new();
/// for (x, y) in [(0, 0), (2, 1), (3, 5), (6, 0)] {
///     hull.push(x, y)?;
/// }
/// assert_eq!(hull.locate((2, 1)), Location::Inside);
/// hull.pop_oldest();
/// assert_eq!(hull.vertices().map(|vertex| vertex.index).collect::<Vec<_>>(), [1, 3, 2]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct SlidingHull<T, V = ()> {
    window: Window<T, V, Chains<T>>,
}

impl<T, V> SlidingHull<T, V> {
    /// An empty hull. O(1), with no allocation.
    pub fn new() -> Self
    where
        T: Scalar,
    {
        Self { window: Window::new(Chains { lower: Chain::new(), upper: Chain::new() }) }
    }
}

impl<T: Scalar> SlidingHull<T> {
    /// Adds the newest point. O(1) amortized.
    ///
    /// # Errors
    ///
    /// As [`push_with`](Self::push_with).
    #[inline(always)]
    pub fn push(&mut self, x: T, y: T) -> Result<(), PushError<T>> {
        self.push_with(x, y, ())
    }
}

impl<T: Scalar, V> SlidingHull<T, V> {
    /// Adds the newest point, with a payload. O(1) amortized.
    ///
    /// # Errors
    ///
    /// If `x` is below the newest live point's, a number is not finite, or 2^31 points are live.
    /// Nothing changes, and the error holds `data`.
    #[inline(always)]
    pub fn push_with(&mut self, x: T, y: T, data: V) -> Result<(), PushError<T, V>> {
        self.window.push::<Increasing>(Item::Point, Point::new(x, y), data)
    }

    /// Removes the oldest point. O(1) amortized; a single call can take O(n).
    #[inline(always)]
    pub fn pop_oldest(&mut self) -> Option<(Point<T>, V)> {
        self.window.pop()
    }

    /// Removes the oldest point for as long as `expired` says so, and returns how many went. O(1)
    /// amortized for each.
    #[inline]
    pub fn pop_while(&mut self, mut expired: impl FnMut(Vertex<'_, T, V>) -> bool) -> usize {
        let before = self.len();
        while self.oldest().is_some_and(&mut expired) {
            self.pop_oldest();
        }
        before - self.len()
    }

    /// The number of live points, vertices or not. O(1).
    pub fn len(&self) -> usize {
        self.window.len()
    }

    /// Whether no point is live. O(1).
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The point that leaves next. O(1).
    pub fn oldest(&self) -> Option<Vertex<'_, T, V>> {
        self.iter().next()
    }

    /// The live point that came last. O(1).
    pub fn newest(&self) -> Option<Vertex<'_, T, V>> {
        self.iter().next_back()
    }

    /// Every live point, on the hull or not, oldest first. O(1) each.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = Vertex<'_, T, V>> + ExactSizeIterator + Clone {
        self.window.iter().map(|(point, index, data)| Vertex { point: point.clone(), index, data })
    }

    /// Removes every point and restarts indices at 0, keeping the memory. O(n) to drop payloads.
    pub fn clear(&mut self) {
        self.window.clear();
    }

    /// Makes room for `additional` more live points. O(n + `additional`) if it has to grow.
    ///
    /// # Panics
    ///
    /// If that is more than 2^31 points in all.
    #[track_caller]
    pub fn reserve(&mut self, additional: usize) {
        self.window.reserve(additional);
    }

    /// Frees memory, down to the least power of two that holds the live points. O(capacity).
    pub fn shrink_to_fit(&mut self) {
        self.window.shrink_to_fit();
    }

    /// The vertices, counter-clockwise from the least (x, y). O(1) each.
    pub fn vertices(&self) -> impl DoubleEndedIterator<Item = Vertex<'_, T, V>> + ExactSizeIterator + Clone {
        self.vertices_between(..)
    }

    /// The vertices with x in `range`, in the order of [`vertices`](Self::vertices). O(log h), then
    /// O(1) each.
    ///
    /// # Panics
    ///
    /// If an end of the range is NaN or infinite. Leave an end open instead, as in `0.0..`.
    #[track_caller]
    pub fn vertices_between(
        &self,
        range: impl RangeBounds<T>,
    ) -> impl DoubleEndedIterator<Item = Vertex<'_, T, V>> + ExactSizeIterator + Clone {
        let corners = Corners::new(&self.window.chains);
        let (lower, upper) = corners.within(&range);
        (0..lower.len() + upper.len()).map(move |i| {
            self.corner(
                &corners,
                if i < lower.len() { lower.start + i } else { upper.start + (i - lower.len()) },
            )
        })
    }

    /// The vertices seen from below, left to right, with no vertical edge. O(1) each.
    pub fn lower_chain(
        &self,
    ) -> impl DoubleEndedIterator<Item = Vertex<'_, T, V>> + ExactSizeIterator + Clone {
        (0..self.lower().len()).map(|rank| self.vertex(self.lower(), rank))
    }

    /// The vertices seen from above, left to right, with no vertical edge. O(1) each.
    pub fn upper_chain(
        &self,
    ) -> impl DoubleEndedIterator<Item = Vertex<'_, T, V>> + ExactSizeIterator + Clone {
        (0..self.upper().len()).map(|rank| self.vertex(self.upper(), rank))
    }

    fn lower(&self) -> &Chain<T, Lower, Increasing> {
        &self.window.chains.lower
    }

    fn upper(&self) -> &Chain<T, Upper, Increasing> {
        &self.window.chains.upper
    }

    /// The outline, unless the hull is empty.
    #[inline]
    fn corners(&self) -> Option<Corners<'_, T>> {
        (!self.is_empty()).then(|| Corners::new(&self.window.chains))
    }

    #[inline]
    fn vertex<S: Side>(&self, chain: &Chain<T, S, Increasing>, rank: usize) -> Vertex<'_, T, V> {
        let index = chain.index(chain.slot(rank), self.window.live().start);
        Vertex { point: chain.vertex(rank).clone(), index, data: self.window.payload(index) }
    }

    /// The outline's vertex `i`.
    #[inline]
    fn corner(&self, corners: &Corners<T>, i: usize) -> Vertex<'_, T, V> {
        let i = corners.wrap(i);
        corners
            .upper_rank(i)
            .map_or_else(|| self.vertex(self.lower(), i), |rank| self.vertex(self.upper(), rank))
    }
}

impl<T: Scalar, V> Default for SlidingHull<T, V> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T: Scalar, V: Debug> Debug for SlidingHull<T, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}
