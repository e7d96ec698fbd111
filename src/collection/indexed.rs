//! The iterator over anything that can be read by position.

use core::fmt::{self, Debug};
use core::iter::FusedIterator;
use core::ops::Range;

/// Makes an item of type `R` only when it is returned, so that skipping is O(1).
///
/// Each end has a *cursor* of type `K`. A source in which a step is quicker than a search keeps
/// there where that end last read.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Indexed<C, R, K = ()> {
    source: C,
    positions: Range<usize>,
    /// A pointer and not a closure, so that `IntoIterator` can name the type.
    read: fn(&C, usize, &mut K) -> R,
    front: K,
    back: K,
}

impl<C, R, K: Default> Indexed<C, R, K> {
    #[inline]
    pub(crate) fn new(
        source: C,
        positions: Range<usize>,
        read: fn(&C, usize, &mut K) -> R,
    ) -> Self {
        Self {
            source,
            positions,
            read,
            front: K::default(),
            back: K::default(),
        }
    }
}

impl<C: Clone, R, K: Default> Clone for Indexed<C, R, K> {
    fn clone(&self) -> Self {
        Self::new(self.source.clone(), self.positions.clone(), self.read)
    }
}

impl<C, R, K> Debug for Indexed<C, R, K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Indexed({:?})", self.positions)
    }
}

impl<C, R, K> Iterator for Indexed<C, R, K> {
    type Item = R;

    #[inline]
    fn next(&mut self) -> Option<R> {
        let position = self.positions.next()?;
        Some((self.read)(&self.source, position, &mut self.front))
    }

    fn nth(&mut self, n: usize) -> Option<R> {
        let position = self.positions.nth(n)?;
        Some((self.read)(&self.source, position, &mut self.front))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.positions.size_hint()
    }

    fn count(self) -> usize {
        self.len()
    }

    fn last(mut self) -> Option<R> {
        self.next_back()
    }
}

impl<C, R, K> DoubleEndedIterator for Indexed<C, R, K> {
    #[inline]
    fn next_back(&mut self) -> Option<R> {
        self.nth_back(0)
    }

    #[inline]
    fn nth_back(&mut self, n: usize) -> Option<R> {
        let position = self.positions.nth_back(n)?;
        Some((self.read)(&self.source, position, &mut self.back))
    }
}

impl<C, R, K> ExactSizeIterator for Indexed<C, R, K> {}

impl<C, R, K> FusedIterator for Indexed<C, R, K> {}
