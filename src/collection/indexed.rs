//! The iterator over anything that can be read by position.

use core::iter::FusedIterator;
use core::ops::Range;

/// Where one end of an iterator last read, for a source in which a step is quicker than a search: a
/// position, and two numbers that the source finds it by.
pub type Cursor = Option<(usize, [u32; 2])>;

/// Makes an item only when it is returned, so that skipping is O(1).
#[must_use = "iterators are lazy and do nothing unless consumed"]
#[derive(Debug)]
pub struct Indexed<C, R> {
    source: C,
    positions: Range<usize>,
    /// A pointer and not a closure, so that `IntoIterator` can name the type.
    read: fn(&C, usize, &mut Cursor) -> R,
    /// Of the front and of the back.
    cursors: [Cursor; 2],
}

impl<C, R> Indexed<C, R> {
    #[inline]
    pub(crate) fn new(
        source: C,
        positions: Range<usize>,
        read: fn(&C, usize, &mut Cursor) -> R,
    ) -> Self {
        Self {
            source,
            positions,
            read,
            cursors: [None; 2],
        }
    }
}

impl<C: Clone, R> Clone for Indexed<C, R> {
    fn clone(&self) -> Self {
        Self::new(self.source.clone(), self.positions.clone(), self.read)
    }
}

impl<C, R> Iterator for Indexed<C, R> {
    type Item = R;

    #[inline]
    fn next(&mut self) -> Option<R> {
        Some((self.read)(
            &self.source,
            self.positions.next()?,
            &mut self.cursors[0],
        ))
    }

    fn nth(&mut self, n: usize) -> Option<R> {
        Some((self.read)(
            &self.source,
            self.positions.nth(n)?,
            &mut self.cursors[0],
        ))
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

impl<C, R> DoubleEndedIterator for Indexed<C, R> {
    #[inline]
    fn next_back(&mut self) -> Option<R> {
        self.nth_back(0)
    }

    #[inline]
    fn nth_back(&mut self, n: usize) -> Option<R> {
        Some((self.read)(
            &self.source,
            self.positions.nth_back(n)?,
            &mut self.cursors[1],
        ))
    }
}

impl<C, R> ExactSizeIterator for Indexed<C, R> {}

impl<C, R> FusedIterator for Indexed<C, R> {}
