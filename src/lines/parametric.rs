//! The envelope of lines that come and go in any order.

use core::fmt::{self, Debug};
use core::iter::FusedIterator;

use crate::collection::{Entry, Indexed, PushError, QueryError, UpdateError};
use crate::engine::bridges::Bridges;
use crate::engine::roster::{Handle, Roster};
use crate::methods::{handle_methods, line_queries};
use crate::plane::{Line, Lower, Point, Side, Upper};
use crate::query::lines::{Apex, LineQueries, Piece, PieceWalk};
use crate::scalar::Scalar;

/// The minimum (`S` = [`Lower`]) or maximum ([`Upper`]), at any x, of lines that come, go and change
/// in any order. Each line can carry a payload `V`.
///
/// Start from [`ParametricMinHeap`] or [`ParametricMaxHeap`]. Costs are in n, the number of lines. They
/// are worst-case for any input, apart from the growth of arrays, which [`reserve`](Self::reserve) avoids.
///
/// ```
/// let mut heap = line_envelope::ParametricMinHeap::new();
/// let flat = heap.insert(0, 4, "flat")?;
/// let steep = heap.insert(2, 0, "steep")?;
/// assert_eq!([heap.handle_at(9), heap.handle_at(-9)], [Some(flat), Some(steep)]);
/// heap.remove(flat);
/// assert_eq!(heap.value_at(9), Some(18));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct ParametricHeap<T, V = (), S = Lower> {
    pub(crate) roster: Roster<V, Bridges<T, S>>,
}

/// A [`ParametricHeap`] that gives the minimum.
pub type ParametricMinHeap<T, V = ()> = ParametricHeap<T, V, Lower>;

/// A [`ParametricHeap`] that gives the maximum.
pub type ParametricMaxHeap<T, V = ()> = ParametricHeap<T, V, Upper>;

impl<T, V, S: Side> ParametricHeap<T, V, S> {
    /// An empty heap. O(1), with no allocation.
    #[must_use]
    pub fn new() -> Self
    where
        T: Scalar,
    {
        Self { roster: Roster::new(Bridges::new()) }
    }
}

impl<T: Scalar, V, S: Side> ParametricHeap<T, V, S> {
    handle_methods!("O(log² n).");
    line_queries!("O(log n).");

    /// The handle of the line that [`best_at`](Self::best_at) names. O(log n).
    ///
    /// # Panics
    ///
    /// If `x` is not finite.
    #[must_use]
    #[track_caller]
    pub fn handle_at(&self, x: T) -> Option<Handle> {
        Some(self.roster.handle(self.chain().best(&x)?))
    }

    /// The pieces, left to right. O(log n) each, and the same for `last`.
    ///
    /// The heap keeps no count of its pieces, so `nth` and `count` step over each, without making it.
    #[must_use]
    pub fn pieces(&self) -> impl FusedIterator<Item = Piece<'_, T, V>> + Clone {
        PieceWalk::new(self.chain())
    }

    /// Removes every line and restarts indices at 0. Every handle goes stale. O(n).
    pub fn clear(&mut self) {
        self.roster.clear();
    }

    /// Frees memory, down to the least power of two that holds the lines. Handles stay valid.
    /// O(n log² n).
    pub fn shrink_to_fit(&mut self) {
        self.roster.shrink_to_fit();
    }

    #[inline]
    fn chain(&self) -> &Roster<V, Bridges<T, S>> {
        &self.roster
    }
}

impl<'a, T: Scalar, V, S: Side> IntoIterator for &'a ParametricHeap<T, V, S> {
    type Item = Entry<'a, T, V>;
    type IntoIter = Indexed<Self, Self::Item>;

    fn into_iter(self) -> Self::IntoIter {
        Indexed::new(self, 0..self.len(), |heap, place| heap.roster.entry_in(heap.roster.taken()[place]))
    }
}

impl<T: Scalar, V, S: Side> Default for ParametricHeap<T, V, S> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T: Scalar, V: Debug, S: Side> Debug for ParametricHeap<T, V, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self).finish()
    }
}
