//! Reads a tree without pushing its tags down. Each walk adds up the tags that it passes.

use core::ops::Range;

use super::{RangeTree, Rule, Subtree, Tag};
use crate::plane::Point;
use crate::scalar::Scalar;

impl<T: Scalar, M: Clone, R: Rule<T, M>> RangeTree<T, M, R> {
    pub fn in_use(&self) -> usize {
        self.nodes.get(1).map_or(0, |root| root.count as usize)
    }

    /// O(log n).
    pub fn item_at(&self, position: usize) -> Option<Point<T>> {
        let (_, point) = self.find_leaf(|left, _| position >= left.end)?;
        Some(point)
    }

    /// The position in use that has `rank` such before it, and its item. O(log n).
    pub fn nth_item(&self, mut rank: usize) -> (usize, Point<T>) {
        let passes = |_, count| {
            let is_past = rank >= count;
            if is_past {
                rank -= count;
            }
            is_past
        };
        self.find_leaf(passes)
            .expect("so many positions are in use")
    }

    /// Goes right wherever it `passes` the left child, which has so many items.
    fn find_leaf(
        &self,
        mut passes: impl FnMut(Subtree, usize) -> bool,
    ) -> Option<(usize, Point<T>)> {
        let mut subtree = self.root();
        let mut pending = Tag::none();
        while !subtree.is_leaf() {
            let [left, right] = subtree.children();
            let on_left = self.nodes[left.node].count as usize;
            pending = pending.plus(&self.nodes[subtree.node].tag);
            subtree = if passes(left, on_left) { right } else { left };
        }
        let leaf = &self.nodes[subtree.node];
        if leaf.count == 0 {
            return None;
        }
        Some((subtree.start, pending.shifted(R::leaf_point(&leaf.summary))))
    }

    /// Each position in use and its item, in order. O(log n), and O(1) for each in the range.
    pub fn for_each_item(&self, range: &Range<usize>, mut visit: impl FnMut(usize, Point<T>)) {
        self.visit(range, Subtree::is_leaf, |leaf, pending| {
            let point = R::leaf_point(&self.nodes[leaf.node].summary);
            visit(leaf.start, pending.shifted(point));
        });
    }

    /// Visits, from the left, the largest subtrees within `range` that have an item and are
    /// `wanted`, each with the tag that it has yet to get.
    #[inline]
    pub(super) fn visit(
        &self,
        range: &Range<usize>,
        wanted: impl Fn(Subtree) -> bool + Copy,
        mut visit: impl FnMut(Subtree, Tag<T>),
    ) {
        if !range.is_empty() {
            self.visit_below(self.root(), Tag::none(), range, wanted, &mut visit);
        }
    }

    /// It calls itself only where the range lies on both sides, and otherwise loops.
    fn visit_below(
        &self,
        mut subtree: Subtree,
        mut pending: Tag<T>,
        range: &Range<usize>,
        wanted: impl Fn(Subtree) -> bool + Copy,
        visit: &mut impl FnMut(Subtree, Tag<T>),
    ) {
        while self.nodes[subtree.node].count > 0 {
            if subtree.is_within(range) && wanted(subtree) {
                visit(subtree, pending);
                return;
            }
            let [left, right] = subtree.children();
            pending = pending.plus(&self.nodes[subtree.node].tag);
            if range.start < left.end && right.start < range.end {
                self.visit_below(left, pending.clone(), range, wanted, visit);
            }
            subtree = if right.start < range.end { right } else { left };
        }
    }
}
