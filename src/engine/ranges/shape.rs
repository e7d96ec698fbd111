//! The shape of a segment tree. It is complete and in heap order, so n positions take 2n - 1 nodes.
//! The root is node 1, and node i has the children 2i and 2i + 1.

use core::ops::Range;

/// A node, and the positions `start..end` under it.
#[derive(Clone, Copy)]
pub struct Subtree {
    pub node: usize,
    pub start: usize,
    pub end: usize,
    /// The most positions that a child can have, a power of two. It has at least half as many.
    half: usize,
}

impl Subtree {
    #[inline]
    pub fn whole(len: usize) -> Self {
        debug_assert!(len > 0);
        Self {
            node: 1,
            start: 0,
            end: len,
            half: len.next_power_of_two() / 2,
        }
    }

    #[inline]
    pub fn positions(self) -> Range<usize> {
        self.start..self.end
    }

    #[inline]
    pub fn is_leaf(self) -> bool {
        self.end - self.start == 1
    }

    #[inline]
    pub fn is_within(self, range: &Range<usize>) -> bool {
        (range.start <= self.start) & (self.end <= range.end)
    }

    #[inline]
    pub fn overlaps(self, range: &Range<usize>) -> bool {
        range.start < self.end && self.start < range.end
    }

    #[inline]
    pub fn children(self) -> [Self; 2] {
        debug_assert!(!self.is_leaf());
        let half = self.half / 2;
        // The left child takes as many positions as it can, and leaves the right its least.
        let middle = (self.start + self.half).min(self.end - half);
        let left = Self {
            node: 2 * self.node,
            start: self.start,
            end: middle,
            half,
        };
        let right = Self {
            node: 2 * self.node + 1,
            start: middle,
            end: self.end,
            half,
        };
        [left, right]
    }
}

/// The position of a leaf. Those of the last level come first, and then those of the level above.
#[inline]
pub fn position_of_leaf(node: usize, len: usize) -> usize {
    let last_level = len.next_power_of_two();
    if node >= last_level {
        node - last_level
    } else {
        node + len - last_level
    }
}
