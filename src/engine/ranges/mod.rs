//! A segment tree over positions, each empty or holding the dual point (rate, key), with lazy tags.
//!
//! The tree is complete and in heap order, so n positions take 2n - 1 nodes. What a node knows of
//! its subtree is its *summary*: in `kinetic` the winner and a certificate, and in `parametric` a
//! bridge.
//!
//! Invariants:
//!
//! - A node's summary is right once the tags of all its ancestors are applied to it.
//! - A tag may wrap around, and so may a key that is still missing some tags. The true key fits the
//!   type, so it comes out right. Keys are compared only once they are true.
//! - The summary of a subtree with no item means nothing.

mod kinetic;
mod parametric;
#[cfg(test)]
mod tests;

use alloc::vec::Vec;
use core::ops::Range;

use crate::plane::Point;
use crate::scalar::Scalar;

pub use kinetic::{Certified, KineticRule};
pub use parametric::ParametricRule;

/// The change `key += amount + rate * duration`.
#[derive(Clone)]
pub struct Tag<T> {
    pub amount: T,
    pub duration: T,
}

impl<T: Scalar> Tag<T> {
    #[inline(always)]
    pub fn none() -> Self {
        Self {
            amount: T::zero(),
            duration: T::zero(),
        }
    }

    #[inline(always)]
    fn plus(&self, other: &Self) -> Self {
        if !T::HAS_EXACT_SUMS {
            return Self::none();
        }
        Self {
            amount: T::wrapping_sum(&self.amount, &other.amount),
            duration: T::wrapping_sum(&self.duration, &other.duration),
        }
    }

    #[inline(always)]
    fn key_of(&self, point: &Point<T>) -> T {
        // A tree of floats takes no tags, and adding their zeros would lose the sign of -0.0.
        if !T::HAS_EXACT_SUMS {
            return point.y.clone();
        }
        T::wrapping_affine(
            &point.x,
            &self.duration,
            &T::wrapping_sum(&self.amount, &point.y),
        )
    }

    #[inline(always)]
    fn moved(&self, point: &Point<T>) -> Point<T> {
        Point::new(point.x.clone(), self.key_of(point))
    }
}

/// How summaries of type `M` are made and changed.
pub trait Rule<T, M> {
    fn of_leaf(point: Point<T>, position: usize) -> M;

    fn leaf_point(summary: &M) -> &Point<T>;

    /// Whether the summary can take the tag without a look at the children.
    fn withstands(summary: &M, tag: &Tag<T>) -> bool;

    fn apply(summary: &mut M, tag: &Tag<T>);

    /// The summary of a branch that has an item. Neither it nor its ancestors have a tag.
    fn combine(&self, nodes: &[RangeNode<T, M>], branch: Subtree) -> M;
}

#[derive(Clone)]
pub struct RangeNode<T, M> {
    summary: M,
    /// It has been applied to this node, and not yet to its children.
    tag: Tag<T>,
    /// The positions in use.
    count: u32,
}

/// A node, and the positions `start..end` under it.
#[derive(Clone, Copy)]
pub struct Subtree {
    node: usize,
    start: usize,
    end: usize,
    /// The most positions that a child can have, a power of two. It has at least half as many.
    half: usize,
}

impl Subtree {
    #[inline(always)]
    fn is_leaf(self) -> bool {
        self.end - self.start == 1
    }

    #[inline(always)]
    fn is_within(self, range: &Range<usize>) -> bool {
        (range.start <= self.start) & (self.end <= range.end)
    }

    #[inline(always)]
    fn children(self) -> [Self; 2] {
        let (node, half) = (2 * self.node, self.half / 2);
        let middle = (self.start + self.half).min(self.end - half);
        [
            Self {
                node,
                end: middle,
                half,
                ..self
            },
            Self {
                node: node + 1,
                start: middle,
                half,
                ..self
            },
        ]
    }
}

#[derive(Clone)]
pub struct RangeTree<T, M, R> {
    /// The root is node 1, and node i has the children 2i and 2i + 1.
    nodes: Vec<RangeNode<T, M>>,
    pub rule: R,
}

impl<T: Scalar, M: Clone, R: Rule<T, M>> RangeTree<T, M, R> {
    /// `items` has one for each position. O(n).
    pub fn new(rule: R, mut items: impl ExactSizeIterator<Item = Option<Point<T>>>) -> Self {
        let mut tree = Self {
            nodes: alloc::vec![Self::leaf(None, 0); 2 * items.len()],
            rule,
        };
        if items.len() > 0 {
            tree.build(tree.root(), &mut items);
        }
        tree
    }

    fn build(&mut self, subtree: Subtree, items: &mut impl Iterator<Item = Option<Point<T>>>) {
        if subtree.is_leaf() {
            self.nodes[subtree.node] = Self::leaf(
                items.next().expect("there is one for each position"),
                subtree.start,
            );
        } else {
            subtree
                .children()
                .into_iter()
                .for_each(|child| self.build(child, items));
            self.pull_up(subtree);
        }
    }

    fn leaf(point: Option<Point<T>>, position: usize) -> RangeNode<T, M> {
        let count = point.is_some().into();
        RangeNode {
            summary: R::of_leaf(point.unwrap_or_else(Point::origin), position),
            tag: Tag::none(),
            count,
        }
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.nodes.len() / 2
    }

    pub fn in_use(&self) -> usize {
        self.nodes.get(1).map_or(0, |root| root.count as usize)
    }

    #[inline]
    fn root(&self) -> Subtree {
        Subtree {
            node: 1,
            start: 0,
            end: self.len(),
            half: self.len().next_power_of_two() / 2,
        }
    }

    pub fn empty_all(&mut self) {
        self.nodes.fill(Self::leaf(None, 0));
    }

    /// O(log n).
    pub fn item_at(&self, position: usize) -> Option<Point<T>> {
        self.find_leaf(|left, _| position >= left.end)
            .map(|(_, point)| point)
    }

    /// The position in use that has `rank` such before it, and its item. O(log n).
    pub fn nth_item(&self, mut rank: usize) -> (usize, Point<T>) {
        let passes = |_, count| rank.checked_sub(count).map(|rest| rank = rest).is_some();
        self.find_leaf(passes)
            .expect("so many positions are in use")
    }

    /// Goes right wherever it `passes` the left child, which has so many items.
    fn find_leaf(
        &self,
        mut passes: impl FnMut(Subtree, usize) -> bool,
    ) -> Option<(usize, Point<T>)> {
        let (mut subtree, mut pending) = (self.root(), Tag::none());
        while !subtree.is_leaf() {
            let [left, right] = subtree.children();
            pending = pending.plus(&self.nodes[subtree.node].tag);
            subtree = if passes(left, self.nodes[left.node].count as usize) {
                right
            } else {
                left
            };
        }
        let leaf = &self.nodes[subtree.node];
        (leaf.count > 0).then(|| (subtree.start, pending.moved(R::leaf_point(&leaf.summary))))
    }

    /// Visits, from the left, the largest subtrees within `range` that have an item and are
    /// `wanted`, each with the tag that it has yet to get.
    #[inline(always)]
    fn visit(
        &self,
        range: &Range<usize>,
        wanted: impl Fn(Subtree) -> bool + Copy,
        mut visit: impl FnMut(Subtree, Tag<T>),
    ) {
        if !range.is_empty() {
            self.visit_below(self.root(), Tag::none(), range, wanted, &mut visit);
        }
    }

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
                return visit(subtree, pending);
            }
            let [left, right] = subtree.children();
            pending = pending.plus(&self.nodes[subtree.node].tag);
            if range.start < left.end && right.start < range.end {
                self.visit_below(left, pending.clone(), range, wanted, visit);
            }
            subtree = if right.start < range.end { right } else { left };
        }
    }

    /// O(log n), and O(1) for each position in the range.
    pub fn for_each_item(&self, range: &Range<usize>, mut visit: impl FnMut(usize, Point<T>)) {
        self.visit(range, Subtree::is_leaf, |leaf, pending| {
            visit(
                leaf.start,
                pending.moved(R::leaf_point(&self.nodes[leaf.node].summary)),
            );
        });
    }

    pub fn put(&mut self, position: usize, point: Option<Point<T>>) {
        self.put_below(self.root(), position, point);
    }

    fn put_below(&mut self, subtree: Subtree, position: usize, point: Option<Point<T>>) {
        if subtree.is_leaf() {
            self.nodes[subtree.node] = Self::leaf(point, position);
        } else {
            let [left, right] = subtree.children();
            self.push_down(subtree.node);
            self.put_below(
                if position < left.end { left } else { right },
                position,
                point,
            );
            self.pull_up(subtree);
        }
    }

    /// Every key in the range must fit afterwards.
    #[inline]
    pub fn shift(&mut self, range: &Range<usize>, tag: &Tag<T>) {
        if !(range.is_empty() || tag.amount.is_zero() && tag.duration.is_zero()) {
            self.shift_subtree(self.root(), range, tag);
        }
    }

    #[inline(always)]
    fn shift_subtree(&mut self, subtree: Subtree, range: &Range<usize>, tag: &Tag<T>) {
        let node = &mut self.nodes[subtree.node];
        if subtree.is_within(range) && R::withstands(&node.summary, tag) {
            Self::tag_node(node, tag);
        } else if node.count > 0 {
            self.shift_children(subtree, range, tag);
        }
    }

    fn shift_children(&mut self, branch: Subtree, range: &Range<usize>, tag: &Tag<T>) {
        let [left, right] = branch.children();
        self.push_down(branch.node);
        if range.start < left.end {
            self.shift_subtree(left, range, tag);
        }
        if right.start < range.end {
            self.shift_subtree(right, range, tag);
        }
        self.pull_up(branch);
    }

    #[inline(always)]
    fn tag_node(node: &mut RangeNode<T, M>, tag: &Tag<T>) {
        R::apply(&mut node.summary, tag);
        node.tag = node.tag.plus(tag);
    }

    #[inline(always)]
    fn push_down(&mut self, branch: usize) {
        let tag = core::mem::replace(&mut self.nodes[branch].tag, Tag::none());
        self.nodes[2 * branch..][..2]
            .iter_mut()
            .for_each(|child| Self::tag_node(child, &tag));
    }

    #[inline(always)]
    fn pull_up(&mut self, branch: Subtree) {
        let count = self.nodes[2 * branch.node].count + self.nodes[2 * branch.node + 1].count;
        let summary = if count > 0 {
            self.rule.combine(&self.nodes, branch)
        } else {
            R::of_leaf(Point::origin(), 0)
        };
        let node = &mut self.nodes[branch.node];
        (node.summary, node.count) = (summary, count);
    }
}
